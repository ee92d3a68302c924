"""The dispatcher's board: the page, its catch-up and its pushes."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils.safestring import SafeString

from common.errors import Forbidden, NotFound
from desk import banners, rows, tableau, tagebuch
from exercises import door, push
from exercises.actors import Role
from exercises.models import Exercise, Seat
from exercises.seats import at_any_seat, at_desk, is_own
from exercises.views import live_context
from exercises.world import Outbox, World
from radio.gespraech import gespraech_of
from units.fleet import Unit

WINDOWS = {
    "einsaetze": "Einsätze",
    "funk": "Funk und Aufgaben",
    "tableau": "Statustableau",
    "karte": "Karte",
    "tagebuch": "Einsatztagebuch",
    "wand": "Wandanzeige",
}
SKIPS = {"1 min": 60, "5 min": 300, "30 min": 1800}
SPEEDS = (1, 2, 4, 8, 16)


def lists(exercise_id: int, world: World) -> dict[str, SafeString]:
    """The content of every pushed list, by its element's id."""
    return {**rows.whole_lists(world), "tableau": tableau.whole(world), "tagebuch": tagebuch.latest(exercise_id, world)}


def render_push(exercise: Exercise, world: World, outbox: Outbox) -> dict[str, Any]:
    entries = [entry for entry in outbox.entries if not entry.kind.hidden][-tagebuch.ON_THE_BOARD :]
    names = tagebuch.authors(entries)
    lines = [("tagebuch", f"tagebuch-{entry.seq}", tagebuch.line(world, entry, names)) for entry in entries]
    tiles, regrouped = tableau.changes(world, outbox)
    message = {"patches": [*rows.patches(world, outbox), *tiles, *lines], **banners.durchsagen(world, outbox)}
    return message | {"lists": {"tableau": tableau.whole(world)}} if regrouped else message


push.AUDIENCES["board"] = render_push


def _context(seat: Seat, exercise: Exercise, world: World) -> dict[str, Any]:
    talk = gespraech_of(world, seat.pk, "funk")
    return live_context(seat, exercise, world, "board") | {
        "instructs": seat.role == Role.AUSBILDER,
        "skips": SKIPS,
        "speeds": SPEEDS,
        "talk": talk,
        "partner": world.get(Unit, talk.partner) if talk else None,
    }


@at_any_seat
def page(request: HttpRequest, seat: Seat) -> HttpResponse:
    if seat.role == Role.FAHRZEUG:
        return redirect("handset", seat.pk)
    if seat.role == Role.KEZ:
        return redirect("kez", seat.pk)
    window = request.GET.get("fenster", "")
    if window and window not in WINDOWS:
        raise NotFound("Dieses Fenster gibt es nicht.")
    with door.reading(seat.exercise_id) as (exercise, world):
        context = _context(seat, exercise, world) | {"window": window, "title": WINDOWS.get(window)}
        context |= {"lists": lists(exercise.pk, world), "looks_in": not is_own(request.session, seat)}
        return render(request, "desk/wall.html" if window == "wand" else "desk/board.html", context)


@at_any_seat
def state(request: HttpRequest, seat: Seat, audience: str) -> JsonResponse:
    """What a page needs after it has missed a push."""
    if audience == "board" and seat.role == Role.FAHRZEUG:
        raise Forbidden("Ein Funkgerät sieht das Tableau nicht.")
    with door.reading(seat.exercise_id) as (exercise, world):
        content = lists(exercise.pk, world) if audience == "board" else {}
        return JsonResponse({"rev": exercise.rev, "time": world.now, "rate": exercise.rate, "lists": content})


@at_desk
def part(request: HttpRequest, seat: Seat, template: str) -> HttpResponse:
    """A part of the board that differs between seats, and is therefore fetched and not pushed."""
    with door.reading(seat.exercise_id) as (exercise, world):
        return render(request, template, _context(seat, exercise, world))
