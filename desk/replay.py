"""The replay: the board and the map at any past moment, and starting again from one."""

from collections.abc import Iterator
from html import escape
from typing import Annotated, Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_POST
from pydantic import Field

from accounts.access import user_of
from alarms.records import Aussendung
from common.throttle import Allowance
from common.validation import Data, Line, validate
from debrief import nochmal
from debrief.access import Zugang, admit
from debrief.results import Auswertung, persons
from desk import board, tagebuch
from exercises import door, history, journal, seats
from exercises.actors import Role
from exercises.notes import NOTIZ
from exercises.records import KINDS
from exercises.state import Change
from exercises.world import World
from incidents.einsatz import Einsatz
from incidents.situation import situation
from scenarios.anruf import Anruf
from units.fleet import Unit

LINES_HEARD = 60
CLOSED_SHOWN = 30
MARKS_SHOWN = 300
SPOKEN = ("anruf", "anruf_frage", "anruf_antwort", "anruf_abgebrochen", "funkspruch", "durchsage", "mitteilung")
FORKS = Allowance("nochmal", 20, 600, "Sie haben gerade sehr viele Wiederholungen begonnen. Bitte warten Sie etwas.")


class _Moment(Data, extra="ignore"):
    t: Annotated[float, Field(ge=0)] = 0
    befund: Line = ""

    def within(self, zugang: Zugang) -> float:
        return min(self.t, door.current_time(zugang.exercise))


def _heard(zugang: Zugang, world: World) -> str:
    """Calls and radio, newest first, with the instructor's private notes among them."""
    arten = (*SPOKEN, NOTIZ.name) if zugang.instructs else SPOKEN
    rows = journal.rows_of(zugang.exercise.pk, hidden=zugang.instructs).filter(art__in=arten, seq__lte=world.seq)
    entries = journal.read(rows.reverse()[:LINES_HEARD])
    names, lines = tagebuch.authors(entries), []
    for entry in entries:
        medium = "Notiz" if entry.art == NOTIZ.name else "Telefon" if entry.art.startswith("anruf") else "Funk"
        lines.append(
            f'<li class="{medium.lower()}"><time>{world.moment(entry.time):%H:%M:%S}</time>'
            f'<span class="tag">{medium}</span>'
            f"<span>{escape(entry.text)} <i>{escape(tagebuch.author(entry, names))}</i></span></li>"
        )
    return "".join(lines)


def _on_screen(changes: list[Change]) -> Iterator[Change]:
    """Most of a long exercise's state is truth, faxes and finished calls, and restoring those would slow a jump."""
    for kind, key, data in changes:
        if not KINDS[kind].hidden and kind != Aussendung.kind:
            yield kind, key, None if kind == Anruf.kind and data and data.get("zustand") == "beendet" else data


def frame(zugang: Zugang, time: float) -> dict[str, Any]:
    exercise = zugang.exercise
    world = history.world_at(exercise, time, _on_screen)
    closed = sorted((each for each in world.all(Einsatz) if not each.offen), key=lambda each: each.abgeschlossen or 0)
    busy = {unit.einsatz for unit in world.all(Unit)}
    world.apply((each.kind, each.key, None) for each in closed[:-CLOSED_SHOWN] if each.key not in busy)
    following = exercise.steps.filter(time__gt=time).order_by("rev").values_list("time", flat=True).first()
    lists = {**board.lists(exercise.pk, world), "gespraeche": _heard(zugang, world)}
    return {"time": time, "next": following, "lists": lists, "lage": situation(world)}


@gzip_page
def state(request: HttpRequest, exercise_id: int) -> JsonResponse:
    zugang = admit(request, exercise_id)
    return JsonResponse(frame(zugang, validate(_Moment, request.GET.dict()).within(zugang)))


def page(request: HttpRequest, exercise_id: int) -> HttpResponse:
    zugang, asked = admit(request, exercise_id), validate(_Moment, request.GET.dict())
    auswertung = Auswertung(zugang.exercise)
    bewertung = auswertung.bewertung
    if not zugang.instructs:
        bewertung = bewertung.of_seats(seat.pk for seat in zugang.own)
    chosen = next((each for each in bewertung.befunde if each.key == asked.befund), None)
    marks = [each for each in bewertung.fehler[:MARKS_SHOWN] if each is not chosen] + ([chosen] if chosen else [])
    context = {
        "exercise": zugang.exercise,
        "auswertung": auswertung,
        "instructs": zugang.instructs,
        "has_result": zugang.instructs or persons(zugang.own),
        "epoch": zugang.exercise.start.timestamp(),
        "time": chosen.time if chosen else asked.within(zugang),
        "end": auswertung.evidence.end,
        "chosen": chosen,
        "marks": sorted(marks, key=lambda each: each.time),
        "notes": auswertung.evidence.of(NOTIZ.name) if zugang.instructs else [],
        "speeds": board.SPEEDS,
    }
    return render(request, "desk/replay/page.html", context)


@require_POST
def again(request: HttpRequest, exercise_id: int) -> HttpResponse:
    zugang = admit(request, exercise_id)
    time = validate(_Moment, request.POST.dict()).within(zugang)
    FORKS.spend(request.session.session_key)
    copy = nochmal.branch(zugang.exercise, time)
    if zugang.instructs:
        seat = seats.instructor_seat(user_of(request), copy)
    else:
        seat = seats.take(request.session, copy, zugang.own[0].name, Role.DISPONENT)
    nochmal.hand_over(copy, seat, time)
    return redirect("seat", seat.pk)


urlpatterns = [
    path("wiedergabe/<int:exercise_id>/", page, name="replay"),
    path("wiedergabe/<int:exercise_id>/stand/", state, name="replay-state"),
    path("wiedergabe/<int:exercise_id>/nochmal/", again, name="replay-again"),
]
