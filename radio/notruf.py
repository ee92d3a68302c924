"""The emergency key (S16)."""

from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from common.errors import Refusal
from common.validation import Name
from exercises.actors import CREWS, DESK, TIMERS
from exercises.commands import Command, Result
from exercises.entries import Art, Entry, after, aside
from exercises.records import Record
from exercises.world import World
from radio.gespraech import FUNK_ENDE, FUNKSPRUCH
from radio.gruppen import working_group
from radio.netz import cut_off, require_digital
from radio.sprechwunsch import ask_to_speak
from regions.places import place_at
from units.fleet import ForUnit, Unit, find_unit
from units.position import position
from units.status import STATUS

NOTRUF = Art("notruf", lambda d: f"NOTRUF von {d['einsatzmittel']}: {d['ort']}{aside(d['gruppe'])}", warning=True)
NOTRUF_DMO = Art(
    "notruf_dmo", "Notruf von {einsatzmittel} im Direktbetrieb; er erreicht die Leitstelle nicht", hidden=True
)
NOTRUF_ENDE = Art("notruf_ende", "Der Notruf von {einsatzmittel} belegt die Gruppe nicht mehr")


@dataclass(kw_only=True)
class Notruf(Record):
    """For as long as it holds its group. Its key is the Funkrufname."""

    kind = "notruf"
    gruppe: str
    ort: str
    seit: float
    bis: float


def holding(world: World, unit: Unit) -> Notruf | None:
    """Another unit's Notruf that keeps this one from speaking."""
    others = [each for each in world.all(Notruf) if each.key != unit.key and each.gruppe]
    return next((each for each in others if each.gruppe == working_group(world, unit)), None)


def _hold_until(world: World, notruf: Notruf, time: float) -> None:
    notruf.bis = max(time, world.now)
    world.schedule(notruf.bis - world.now, Expire(einsatzmittel=notruf.key), key=f"notruf:{notruf.key}")


def _sound(world: World, unit: Unit) -> None:
    point = position(world, unit)
    near = place_at(world.region, point)
    where = ", ".join(filter(None, [near.ort, near.strasse, f"{point[0]:.5f} / {point[1]:.5f}"]))
    notruf = world.add(
        Notruf(key=unit.key, gruppe=working_group(world, unit), ort=where, seit=world.now, bis=world.now)
    )
    _hold_until(world, notruf, world.now + world.werte.notruf_hoechstens)
    world.log(NOTRUF, einsatz=unit.einsatz, einsatzmittel=unit.key, ort=where, punkt=list(point), gruppe=notruf.gruppe)


@after(STATUS)
def emergency_by_status_key(world: World, entry: Entry) -> None:
    if entry["wirkung"] == "notruf":
        _sound(world, find_unit(world, entry["einsatzmittel"]))


@after(FUNK_ENDE)
def release_after_the_talk(world: World, entry: Entry) -> None:
    if notruf := world.get(Notruf, entry["einsatzmittel"]):
        _hold_until(world, notruf, notruf.seit + world.werte.notruf_mindestens)


@after(FUNKSPRUCH)
def keep_the_group_clear(world: World, entry: Entry) -> None:
    """Only a person at a handset is stopped. The ILS has precedence, and simulated crews have waited their turn."""
    unit = find_unit(world, entry["einsatzmittel"])
    if world.actor.einsatzmittel == unit.key:
        if unit.gesperrt:
            raise world.refusal("V4", "Dieses Funkgerät ist gesperrt.")
        if notruf := holding(world, unit):
            raise world.refusal("S16", f"{notruf.gruppe} ist durch den Notruf von {notruf.key} belegt.")


class PressEmergency(ForUnit):
    """The red button of a digital radio."""

    command = "funk.notruf"
    roles = CREWS
    menus = ()
    dmo: Annotated[bool, Field(title="Im Direktbetrieb")] = False

    def run(self, world: World) -> Result:
        require_digital(world, unit := find_unit(world, self.einsatzmittel), "S16")
        if unit.gesperrt:
            raise world.refusal("V4", f"Kein Notruf möglich: {cut_off(world, unit)}.")
        if self.dmo:
            world.log(NOTRUF_DMO, einsatz=unit.einsatz, einsatzmittel=unit.key)
        else:
            ask_to_speak(world, unit, "notruf")
            _sound(world, unit)
        return None


class Withdraw(ForUnit):
    command = "funk.notruf_end"
    label = "Notruf beenden"
    explanation = "Die Gruppe wird frei, sobald die Mindestdauer um ist. Der Sprechwunsch bleibt."
    rule = "S16"
    roles = CREWS | DESK

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return world.get(Notruf, unit.key) is not None

    def run(self, world: World) -> Result:
        notruf = world.get(Notruf, self.einsatzmittel)
        if notruf is None:
            raise Refusal(f"Von {self.einsatzmittel} läuft kein Notruf.", field="einsatzmittel")
        _hold_until(world, notruf, notruf.seit + world.werte.notruf_mindestens)
        return None


class Expire(Command):
    command = "funk.notruf_expire"
    roles = TIMERS
    einsatzmittel: Name

    def run(self, world: World) -> Result:
        if notruf := world.get(Notruf, self.einsatzmittel):
            world.remove(notruf)
            world.log(NOTRUF_ENDE, einsatzmittel=notruf.key)
        return None
