"""The Einsatztagebuch: its lines on the board, and the page with all of them."""

from collections.abc import Mapping, Sequence
from html import escape

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import SafeString, mark_safe

from exercises import door, journal
from exercises.actors import Role
from exercises.entries import Entry
from exercises.models import Seat
from exercises.seats import at_desk
from exercises.world import World
from incidents.einsatz import Einsatz

ON_THE_BOARD = 80
PER_PAGE = 300
_NEWEST_FIRST = 10**9


def authors(entries: Sequence[Entry]) -> dict[int, str]:
    seats = {entry.seat for entry in entries if entry.seat}
    return dict(Seat.objects.filter(pk__in=seats).values_list("pk", "name")) if seats else {}


def author(entry: Entry, names: Mapping[int, str]) -> str:
    if entry.role in (Role.SIMULATION, Role.FAHRZEUG):
        return ""  # the text names the unit
    return names.get(entry.seat or 0) or entry.role.label


def line(world: World, entry: Entry, names: Mapping[int, str], prefix: str = "tagebuch") -> str:
    einsatz = world.get(Einsatz, entry.einsatz)
    number = f"<b>{einsatz.id}</b> " if einsatz and prefix == "tagebuch" else ""
    style = ' class="warning"' if entry.kind.warning else ""
    return (
        f'<li data-order="{_NEWEST_FIRST - entry.seq:010d}" id="{prefix}-{entry.seq}"{style}>'
        f"<time>{world.moment(entry.time):%H:%M:%S}</time>"
        f"<span>{number}{escape(entry.text)} <i>{escape(author(entry, names))}</i></span></li>"
    )


def latest(exercise_id: int, world: World, einsatz: str = "") -> SafeString:
    """The newest lines as of `world`, of the whole exercise or of one Einsatz."""
    rows = journal.rows_of(exercise_id, hidden=False).filter(seq__lte=world.seq)
    entries = journal.read((rows.filter(einsatz=einsatz) if einsatz else rows).reverse()[:ON_THE_BOARD])
    names = authors(entries)
    return mark_safe("".join(line(world, entry, names, "verlauf" if einsatz else "tagebuch") for entry in entries))


@at_desk
def page(request: HttpRequest, seat: Seat) -> HttpResponse:
    with door.reading(seat.exercise_id) as (exercise, world):
        einsatz = world.get(Einsatz, request.GET.get("einsatz", ""))
        rows = journal.rows_of(exercise.pk, hidden=False)
        sheet = Paginator(rows.filter(einsatz=einsatz.key) if einsatz else rows, PER_PAGE).get_page(
            request.GET.get("seite")
        )
        entries = journal.read(sheet.object_list)  # type: ignore[arg-type]
        names = authors(entries)
        context = {"exercise": exercise, "world": world, "seat": seat, "einsatz": einsatz, "sheet": sheet}
        context |= {"einsaetze": world.all(Einsatz), "lines": [(entry, author(entry, names)) for entry in entries]}
        return render(request, "desk/tagebuch.html", context)
