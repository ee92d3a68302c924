"""Lagemeldungen and their hourly reminder (L1)."""

from typing import Annotated, Any

from pydantic import Field

from common.errors import Refusal
from common.validation import RequiredText
from exercises import aufgaben
from exercises.actors import TIMERS
from exercises.commands import Result
from exercises.entries import Art, Entry, after
from exercises.world import Deadline, World
from incidents.einsatz import Einsatz, active, find_einsatz, zuteilungen
from incidents.opening import ForOpenEinsatz
from units.fleet import Unit, UnitName, find_unit
from units.status import STATUS, STATUS_GESETZT

LAGEMELDUNG = Art("lagemeldung", "Lagemeldung von {einsatzmittel}: {text}", free=("text",))
LAGE_ANGEFORDERT = Art("lage_angefordert", "Lagemeldung bei {einsatzmittel} angefordert")


def on_scene(world: World, einsatz: Einsatz) -> list[Unit]:
    """The units at the Einsatzstelle, the first to arrive first."""
    arrived = sorted((each for each in active(world, einsatz) if 4 in each.zeiten), key=lambda each: each.zeiten[4])
    return [unit for each in arrived if (unit := find_unit(world, each.einsatzmittel)).status == 4]


def reminder_key(einsatz: str) -> str:
    return f"lage:{einsatz}"


def restart_reminder(world: World, einsatz: str) -> None:
    aufgaben.withdraw(world, reminder_key(einsatz))
    world.schedule(world.werte.frist_lagemeldung, LageDue(einsatz=einsatz), key=reminder_key(einsatz))


@after(STATUS, STATUS_GESETZT)
def start_reminder(world: World, entry: Entry) -> None:
    key = reminder_key(entry.einsatz)
    arrived = entry["status"] == 4 and entry["wirksam"] and entry.einsatz
    if arrived and not world.get(Deadline, key) and not world.get(aufgaben.Aufgabe, key):
        restart_reminder(world, entry.einsatz)


class Lagemeldung(ForOpenEinsatz):
    command = "einsatz.lagemeldung"
    label = "Lagemeldung"
    rule = "L1"
    einsatzmittel: UnitName
    text: Annotated[RequiredText, Field(title="Lage")]

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        units = on_scene(world, subject) if subject else []
        return {"einsatzmittel": units[0].key} if units else {}

    def run(self, world: World) -> Result:
        einsatz, unit = find_einsatz(world, self.einsatz), find_unit(world, self.einsatzmittel)
        if unit.key not in {zuteilung.einsatzmittel for zuteilung in zuteilungen(world, einsatz)}:
            raise Refusal(
                f"{unit.key} gehört nicht zu diesem Einsatz. Buchen Sie es zuerst hinzu.", field="einsatzmittel"
            )
        einsatz.lage, einsatz.lage_um = self.text, world.now
        world.log(LAGEMELDUNG, einsatz=einsatz.key, einsatzmittel=unit.key, text=self.text)
        restart_reminder(world, einsatz.key)
        return None


class LageDue(ForOpenEinsatz):
    command = "einsatz.lage_due"
    roles = TIMERS
    menus = ()

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        if on_scene(world, einsatz):
            aufgaben.assign(
                world,
                reminder_key(einsatz.key),
                "lagemeldung",
                f"Seit {world.werte.frist_lagemeldung // 60} Minuten keine Lagemeldung von {einsatz.ort}.",
                rule="L1",
                action=AskLage(einsatz=einsatz.key),
                button="Lage anfordern",
                einsatz=einsatz.key,
            )
        return None


class AskLage(ForOpenEinsatz):
    command = "einsatz.ask_lage"
    label = "Lagemeldung anfordern"
    rule = "L1"

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        units = on_scene(world, einsatz)
        if not units:
            raise Refusal("An der Einsatzstelle ist kein Einsatzmittel, das eine Lagemeldung geben könnte.")
        world.log(LAGE_ANGEFORDERT, einsatz=einsatz.key, einsatzmittel=units[0].key)
        restart_reminder(world, einsatz.key)
        return None
