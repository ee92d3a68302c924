"""Sicherheitswachen and Sanitätswachdienste (V2)."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field

from common.errors import Invalid, Refusal
from common.text import enumerate_german
from common.validation import Name
from exercises.actors import REPORTED, TIMERS
from exercises.commands import Command, Options, Result, fixed
from exercises.entries import Art
from exercises.moments import Minutes, Moment
from exercises.records import Record
from exercises.world import World
from units.auftrag import Auftrag
from units.fleet import UNITS, Unit, find_unit

ARTEN = {"sicherheitswache": "Sicherheitswache", "sanitaet": "Sanitätswachdienst"}

WACHE = Art("wache", lambda d: f"{d['text']} ab {d['wann']}: {enumerate_german(d['einsatzmittel'])}", free=("text",))
WACHE_BEGINN = Art("wache_beginn", "{text} beginnt", free=("text",))
WACHE_ENDE = Art("wache_ende", "{text} ist beendet", free=("text",))


@dataclass(kw_only=True)
class Wache(Record):
    """Its key is its number."""

    kind = "wache"
    text: str
    einsatzmittel: tuple[str, ...]
    beginn: float
    ende: float

    @property
    def cause(self) -> str:
        return f"wache:{self.key}"


class Announce(Command):
    command = "wache.announce"
    label = "Sicherheitswache oder Sanitätswachdienst"
    explanation = "Die Fahrzeuge sind für die Dauer gebunden und werden nicht vorgeschlagen."
    rule = "V2"
    roles = REPORTED
    menus = ("allgemein",)
    art: Annotated[Literal["sicherheitswache", "sanitaet"], fixed(ARTEN), Field(title="Art")] = "sicherheitswache"
    anlass: Annotated[Name, Field(title="Veranstaltung")]
    einsatzmittel: Annotated[list[Name], UNITS, Field(title="Einsatzmittel", min_length=1, max_length=50)]
    beginn: Annotated[Moment | None, Field(title="Beginn", description="Leer: sofort.")] = None
    minuten: Annotated[Minutes, Field(title="Dauer in Minuten")] = 180

    def run(self, world: World) -> Result:
        names = tuple(find_unit(world, name).key for name in dict.fromkeys(self.einsatzmittel))
        begin = world.time_of(self.beginn) if self.beginn else world.now
        end = begin + self.minuten * 60
        if end <= world.now:
            raise Invalid("Diese Wache wäre schon vorbei.", field="beginn")
        for other in world.all(Wache):
            if other.beginn < end and begin < other.ende and (both := [n for n in names if n in other.einsatzmittel]):
                raise Refusal(f"{both[0]} ist dann schon eingeteilt: {other.text}.", field="einsatzmittel")
        number, text = world.number("wache"), f"{ARTEN[self.art]} {self.anlass}"
        wache = world.add(Wache(key=str(number), text=text, einsatzmittel=names, beginn=begin, ende=end))
        wann = f"{world.moment(begin):%d.%m. %H:%M} Uhr"
        world.log(WACHE, wache=number, text=text, einsatzmittel=list(names), beginn=begin, ende=end, wann=wann)
        world.schedule(begin - world.now, Begin(wache=number), key=wache.cause)
        return {"wache": number}


class ForWache(Command):
    rule = "V2"
    wache: Annotated[int, Options(lambda w: {each.key: each.text for each in w.all(Wache)}), Field(title="Wache")]

    def find(self, world: World) -> Wache:
        return world.require(Wache, self.wache, "Diese Wache ist schon beendet.", field="wache")


class Begin(ForWache):
    command = "wache.begin"
    roles = TIMERS

    def run(self, world: World) -> Result:
        wache = self.find(world)
        for name in wache.einsatzmittel:
            if not (unit := find_unit(world, name)).fremd:
                unit.gebunden = wache.text
        world.log(WACHE_BEGINN, wache=self.wache, text=wache.text, einsatzmittel=list(wache.einsatzmittel))
        world.schedule(wache.ende - world.now, End(wache=self.wache), key=wache.cause)
        return None


def _still_bound(world: World, unit: Unit) -> str:
    if (auftrag := world.get(Auftrag, unit.key)) and auftrag.art == "ueberlandhilfe":
        return auftrag.text
    running = (each for each in world.all(Wache) if each.beginn <= world.now)
    return next((each.text for each in running if unit.key in each.einsatzmittel), "")


class End(ForWache):
    command = "wache.end"
    label = "Wache beenden oder absagen"
    roles = REPORTED
    menus = ("allgemein",)

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(world.all(Wache))

    def run(self, world: World) -> Result:
        wache = self.find(world)
        world.cancel(wache.cause)
        world.remove(wache)
        for name in wache.einsatzmittel:
            if (unit := find_unit(world, name)).gebunden == wache.text:
                unit.gebunden = _still_bound(world, unit)
        world.log(WACHE_ENDE, wache=self.wache, text=wache.text, einsatzmittel=list(wache.einsatzmittel))
        return None
