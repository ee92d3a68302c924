"""Moving a unit on the map by its status, where no simulated crew drives it."""

from exercises.entries import Entry, after
from exercises.world import World
from incidents.assignments import GEBUCHT
from incidents.einsatz import active, einsatz_of, find_einsatz
from incidents.opening import ORT_KORRIGIERT
from incidents.transport import halte
from radio.besatzung import simulated
from units.fleet import Unit, find_unit
from units.position import WITHOUT_SIREN, drive, place, position
from units.status import STATUS, STATUS_GESETZT


def _set_off(world: World, unit: Unit) -> None:
    """In 3 to the Einsatzort or the first patient; in 7 to the next stop, if one has been named."""
    if simulated(world, unit) or not unit.einsatz or unit.status not in (3, 7):
        return
    einsatz, stops = einsatz_of(world, unit), halte(world, unit)
    ahead = stops[0].ort if stops and (unit.status == 7 or stops[0].art == "aufnahme") else None
    if ziel := ahead or (einsatz.ort if unit.status == 3 else None):
        drive(world, unit, ziel.point, slowdown=1 if einsatz.zeitkritisch else WITHOUT_SIREN)


@after(STATUS, STATUS_GESETZT)
def follow_status(world: World, entry: Entry) -> None:
    unit = find_unit(world, entry["einsatzmittel"])
    # A Gebietsabsicherung may send its 1 on leaving, and drives on (S11).
    if not entry["wirksam"] or unit.auftrag or simulated(world, unit):
        return
    if unit.status in (1, 6):
        place(world, unit, position(world, unit))
    else:
        _set_off(world, unit)


@after(GEBUCHT)
def join_from_the_road(world: World, entry: Entry) -> None:
    _set_off(world, find_unit(world, entry["einsatzmittel"]))


@after(ORT_KORRIGIERT)
def turn_to_the_new_address(world: World, entry: Entry) -> None:
    for zuteilung in active(world, find_einsatz(world, entry.einsatz)):
        _set_off(world, find_unit(world, zuteilung.einsatzmittel))
