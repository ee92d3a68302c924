"""The handset: a vehicle's radio on a phone."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from alarms.nachrichten import nachrichten_of
from alarms.records import Aussendung
from common.validation import validate
from exercises import door, journal
from exercises.actors import Role
from exercises.models import Exercise, Seat
from exercises.seats import at_seat
from exercises.views import live_context
from exercises.world import World
from incidents.einsatz import Einsatz
from incidents.patients import carries
from incidents.transport import halte
from radio.besatzung import Besatzung, Board, Leave
from radio.gespraech import FUNKSPRUCH
from radio.gruppen import working_group
from radio.sprechwunsch import Sprechwunsch
from rules.schema import STATUSES
from rules.wording import KEYPAD
from units.auftrag import Auftrag
from units.fleet import Unit, by_dienststelle

KEY_COMMANDS = {"ohne": "funk.report", "sprechfunk": "funk.tonruf"}  # these crews say their status
RADIO_TRAFFIC_SEARCHED = 100

at_handset = at_seat(Role.FAHRZEUG)


def _context(seat: Seat, exercise: Exercise, world: World, unit: Unit) -> dict[str, Any]:
    tasten = world.regelwerk.tasten_for(unit.funk)
    spoken = journal.rows_of(exercise.pk, hidden=False).filter(art=FUNKSPRUCH.name).reverse()[:RADIO_TRAFFIC_SEARCHED]
    faxes = [
        each for each in world.all(Aussendung) if each.einsatz == unit.einsatz and unit.dienststelle in each.fax_an
    ]
    return live_context(seat, exercise, world) | {
        "unit": unit,
        "keypad": [(key, tasten[key].text) for key in (STATUSES if unit.funk in KEY_COMMANDS else KEYPAD)],
        "key_command": KEY_COMMANDS.get(unit.funk, "funk.status"),
        "kanal": working_group(world, unit),
        "auftrag": world.get(Auftrag, unit.key),
        "halte": halte(world, unit),
        "nachrichten": [each for each in nachrichten_of(world, unit) if each.einsatz in ("", unit.einsatz)],
        "kliniken": [each for each in world.region.krankenhaeuser if each.ortstaste and carries(unit)],
        "bedeutung": tasten[unit.status].text,
        "anweisung": world.regelwerk.anweisungen_for(unit.funk).get(unit.anweisung),
        "einsatz": world.get(Einsatz, unit.einsatz),
        "wunsch": world.get(Sprechwunsch, unit.key),
        "fax": faxes[-1] if faxes else None,
        "spoken": [entry for entry in journal.read(spoken) if entry["einsatzmittel"] == unit.key][:3],
    }


@at_handset
def page(request: HttpRequest, seat: Seat, template: str = "radio/handset.html") -> HttpResponse:
    with door.reading(seat.exercise_id) as (exercise, world):
        if unit := world.get(Unit, seat.einsatzmittel):
            return render(request, template, _context(seat, exercise, world, unit))
        taken = {each.key for each in world.all(Besatzung)}
        context = {
            "alarmed": [each for each in world.all(Unit) if each.einsatz and each.key not in taken],
            "stations": sorted(by_dienststelle(world).items()),
            "taken": taken,
        }
        return render(request, "radio/choose.html", live_context(seat, exercise, world) | context)


def _seat_in(seat: Seat, einsatzmittel: str) -> None:
    seat.einsatzmittel = einsatzmittel
    seat.save(update_fields=["einsatzmittel"])


@at_handset
def choose(request: HttpRequest, seat: Seat) -> HttpResponse:
    """Hand the vehicle back, and take another if one is named."""
    if request.method == "POST":
        previous, name = seat.einsatzmittel, request.POST.get("einsatzmittel", "")
        board = validate(Board, {"einsatzmittel": name}) if name else None
        if previous:
            door.submit(seat.exercise_id, Leave(einsatzmittel=previous), seat.actor)
            _seat_in(seat, "")
        if board:
            door.submit(seat.exercise_id, board, seat.actor._replace(einsatzmittel=board.einsatzmittel))
            _seat_in(seat, board.einsatzmittel)
    return redirect("handset", seat.pk)
