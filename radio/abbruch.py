"""Turning units back: `E` and a voice message (S12, L2)."""

from typing import Annotated

from pydantic import Field

from alarms.confirmation import stop_waiting_for_unit
from common.validation import Line
from exercises.commands import Result
from exercises.entries import Art, Entry, after, aside
from exercises.world import World
from incidents import pflichten
from incidents.assignments import FREI, release
from incidents.einsatz import active, find_einsatz, zuteilung_of
from incidents.lagemeldung import LAGEMELDUNG
from radio.gespraech import FUNKSPRUCH, LEITSTELLE, speak
from radio.instructions import ANWEISUNG, instruct_to
from units.fleet import FREE, ForUnit, Unit, find_unit

ABBRUCH = Art("abbruch", lambda d: f"Abbruch für {d['einsatzmittel']}{aside(d['grund'])}", free=("grund",))


def abort(world: World, unit: Unit, grund: str) -> None:
    zuteilung_of(world, unit).abbruch = True
    world.log(ABBRUCH, einsatz=unit.einsatz, einsatzmittel=unit.key, grund=grund)
    instruct_to(world, unit, "abbruch")
    speak(world, unit.key, f"Einsatz abbrechen{aside(grund)}, einrücken.", by_leitstelle=True)


class Abort(ForUnit):
    command = "funk.abort"
    label = "Einsatz abbrechen lassen"
    explanation = "Sendet E und sagt es an. Frei ist das Fahrzeug erst, wenn es mit Status 1 quittiert."
    rule = "S12"
    grund: Annotated[Line, Field(title="Grund")] = ""

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return bool(unit.einsatz)

    def run(self, world: World) -> Result:
        abort(world, find_unit(world, self.einsatzmittel), self.grund)
        return None


@after(LAGEMELDUNG)
def turn_back_those_under_way(world: World, entry: Entry) -> None:
    if entry["ergebnis"] != "abbruch":
        return
    for zuteilung in active(world, find_einsatz(world, entry.einsatz)):
        unit = find_unit(world, zuteilung.einsatzmittel)
        if not zuteilung.angekommen and unit.key != entry["einsatzmittel"] and unit.status in (*FREE, 3):
            abort(world, unit, "keine weiteren Kräfte erforderlich")
            if unit.status in FREE:
                release(world, unit, "nicht mehr erforderlich")


@after(ANWEISUNG)
def do_not_alarm_again(world: World, entry: Entry) -> None:
    if entry["wirkung"] == "abbruch":
        stop_waiting_for_unit(world, entry)


@after(ANWEISUNG)
def expect_voice_message(world: World, entry: Entry) -> None:
    name = entry["einsatzmittel"]
    if entry["wirkung"] == "abbruch" and entry.einsatz and find_einsatz(world, entry.einsatz, offen=False).offen:
        pflichten.owe(world, entry.einsatz, "abbruch", f"{name} den Abbruch auch ansagen", Abort, einsatzmittel=name)


@after(FUNKSPRUCH)
def voice_message_given(world: World, entry: Entry) -> None:
    if entry["von"] == LEITSTELLE:
        pflichten.settle(world, entry.einsatz, "abbruch", entry["einsatzmittel"])


@after(FREI)
def voice_message_missed(world: World, entry: Entry) -> None:
    pflichten.settle(world, entry.einsatz, "abbruch", entry["einsatzmittel"], pflichten.PFLICHT_VERSAEUMT)
