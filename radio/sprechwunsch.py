"""The queue of Sprechwünsche (S3 to S5)."""

from dataclasses import dataclass
from typing import Literal

from common.errors import Refusal
from common.text import minutes
from exercises.commands import Command, Result
from exercises.entries import Art
from exercises.records import Record
from exercises.world import World
from radio import gespraech
from radio.instructions import instruct
from units.fleet import Unit, UnitName, find_unit

Dringlichkeit = Literal["notruf", "hoch", "normal"]
RANK = {"notruf": 0, "hoch": 1, "normal": 2}
LABELS = {"notruf": "Notruf", "hoch": "dringend", "normal": "Sprechwunsch"}

ANGENOMMEN = Art(
    "sprechwunsch_angenommen",
    lambda d: f"Sprechwunsch von {d['einsatzmittel']} nach {minutes(d['gewartet'])} angenommen",
)


@dataclass(kw_only=True)
class Sprechwunsch(Record):
    """Its key is the Funkrufname: one entry per unit."""

    kind = "sprechwunsch"
    prio: Dringlichkeit
    seit: float

    @property
    def label(self) -> str:
        return LABELS[self.prio]


def queue(world: World) -> list[Sprechwunsch]:
    return sorted(world.all(Sprechwunsch), key=lambda each: (RANK[each.prio], each.seit))


def ask_to_speak(world: World, unit: Unit, prio: Dringlichkeit) -> None:
    waiting = world.get(Sprechwunsch, unit.key)
    if waiting is None:
        world.add(Sprechwunsch(key=unit.key, prio=prio, seit=world.now))
    elif RANK[prio] < RANK[waiting.prio]:
        waiting.prio = prio


class Accept(Command):
    command = "funk.accept"
    label = "Sprechwunsch annehmen"
    rule = "S5"
    einsatzmittel: UnitName

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        waiting = world.get(Sprechwunsch, unit.key)
        if waiting is None:
            talk = gespraech.gespraech_with(world, unit.key)
            who = f" {world.seat_name(talk.seat)} hat ihn angenommen." if talk and talk.seat else ""
            raise Refusal(f"Von {unit.key} steht kein Sprechwunsch an.{who}")
        gespraech.begin(world, "funk", unit.key)
        world.remove(waiting)
        waited = round(world.now - waiting.seit, 3)
        world.log(ANGENOMMEN, einsatz=unit.einsatz, einsatzmittel=unit.key, prio=waiting.prio, gewartet=waited)
        if "J" in world.regelwerk.anweisungen_for(unit.funk):
            instruct(world, unit, "J")
        return {"einsatz": unit.einsatz} if unit.einsatz else None
