"""The status keys (S1, S6), and the status that a dispatcher enters by hand (S13)."""

from typing import Annotated

from pydantic import Field

from exercises import aufgaben
from exercises.actors import CREWS
from exercises.commands import Command, Result
from exercises.entries import Entry, after
from exercises.world import World
from incidents.assignments import GEBUCHT, book, take_status
from incidents.einsatz import open_einsaetze
from incidents.transport import objection
from radio.nachbarn import Bereichswechsel
from radio.netz import cut_off
from radio.sprechwunsch import Dringlichkeit, ask_to_speak
from rules.schema import KEPT, STATUSES
from units.fleet import FREE, Unit, UnitName, find_unit
from units.status import STATUS, STATUS_GESETZT

SPRECHWUENSCHE: dict[str, Dringlichkeit] = {"sprechwunsch": "normal", "sprechwunsch_hoch": "hoch", "notruf": "notruf"}


def _task_key(einsatzmittel: str) -> str:
    return f"ohne_auftrag:{einsatzmittel}"


def _needs_no_einsatz(world: World, unit: Unit) -> bool:
    """The 3 of a Gebietsabsicherung, a change of area or an announced Bewegungsfahrt (S11, S15, S19)."""
    if unit.auftrag or unit.bereich or world.get(Bereichswechsel, unit.key):
        return True
    has_called = unit.anweisung == "J" and unit.anweisung_um >= unit.seit
    alarmed = any(unit.dienststelle in einsatz.dienststellen for einsatz in open_einsaetze(world))
    return world.werte.bewegungsfahrt_anmelden and has_called and not alarmed


def _turn_out_undispatched(world: World, unit: Unit) -> tuple[bool, str]:
    """Whether the 3 is processed, and a remark for the journal (S6)."""
    policy = world.werte.status_3_ohne_auftrag
    if policy == "ignorieren":
        return False, "nicht verarbeitet, weil das Fahrzeug nicht gebucht ist"
    alarmed_to = [einsatz for einsatz in open_einsaetze(world) if unit.dienststelle in einsatz.dienststellen]
    if policy == "anhaengen" and len(alarmed_to) == 1 and not (unit.gebunden or alarmed_to[0].uebung):
        book(world, alarmed_to[0], unit)
    else:
        text = f"{unit.key} ist ohne Auftrag ausgerückt. Nachfragen und gegebenenfalls hinzubuchen."
        aufgaben.assign(world, _task_key(unit.key), "ohne_auftrag", text, rule="S6", dienststelle=unit.dienststelle)
    return True, "nicht disponiert"


@after(GEBUCHT)
def booking_settles_it(world: World, entry: Entry) -> None:
    aufgaben.withdraw(world, _task_key(entry["einsatzmittel"]))


@after(STATUS, STATUS_GESETZT)
def coming_home_settles_it(world: World, entry: Entry) -> None:
    if entry["wirksam"] and entry["status"] in (*FREE, 6):
        aufgaben.withdraw(world, _task_key(entry["einsatzmittel"]))


def press(world: World, unit: Unit, key: int) -> None:
    taste = world.regelwerk.tasten_for(unit.funk)[key]
    wirkung, vermerk = taste.wirkung, ""
    if wirkung == "status_ohne_feuerwehr" and unit.organisation in ("feuerwehr", "fuehrung"):
        wirkung, vermerk = "keine", "für die Feuerwehr ohne Bedeutung"
    elif lost := cut_off(world, unit):
        wirkung, vermerk = "keine", f"nicht verarbeitet: {lost}"
    elif objected := objection(world, unit, key):
        wirkung, vermerk = "keine", objected
    wirksam = wirkung in KEPT
    if wirksam and key == 3 and not unit.einsatz and not _needs_no_einsatz(world, unit):
        wirksam, vermerk = _turn_out_undispatched(world, unit)
    world.log(
        STATUS,
        einsatz=unit.einsatz,
        einsatzmittel=unit.key,
        status=key,
        bedeutung=taste.text,
        wirkung=wirkung,
        wirksam=wirksam,
        vermerk=vermerk,
    )
    if wirksam:
        take_status(world, unit, key)
    elif wirkung in SPRECHWUENSCHE:
        ask_to_speak(world, unit, SPRECHWUENSCHE[wirkung])


def set_status(world: World, unit: Unit, status: int) -> None:
    bedeutung = world.regelwerk.tasten_for(unit.funk)[status].text
    world.log(
        STATUS_GESETZT, einsatz=unit.einsatz, einsatzmittel=unit.key, status=status, bedeutung=bedeutung, wirksam=True
    )
    take_status(world, unit, status)


class Press(Command):
    command = "funk.status"
    roles = CREWS
    einsatzmittel: UnitName
    status: Annotated[int, Field(ge=0, le=9, title="Status")]

    def run(self, world: World) -> Result:
        press(world, find_unit(world, self.einsatzmittel), self.status)
        return None


class SetStatus(Command):
    command = "funk.set_status"
    label = "Status eintragen"
    rule = "S13"
    einsatzmittel: UnitName
    status: Annotated[int, Field(ge=0, le=9, title="Status")]

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        if self.status not in STATUSES:
            raise world.refusal("S13", f"{self.status} ist kein Status, den ein Fahrzeug behält.", field="status")
        set_status(world, unit, self.status)
        return None
