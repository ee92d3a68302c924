"""Hospitals, and their closing to admissions (S9)."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field

from common.errors import NotFound, Refusal
from common.validation import Line, Name
from exercises.actors import REPORTED, TIMERS
from exercises.commands import Command, Options, Result
from exercises.entries import Art, aside
from exercises.moments import Minutes
from exercises.records import Record
from exercises.world import World
from geo.points import Point, distance
from regions.schema import Krankenhaus

KLINIK_ABGEMELDET = Art(
    "klinik_abgemeldet",
    lambda d: f"{d['krankenhaus']} nimmt nicht auf{aside(d['fachrichtung'])}{aside(d['grund'])}",
    free=("grund",),
    warning=True,
)
KLINIK_ANGEMELDET = Art("klinik_angemeldet", lambda d: f"{d['krankenhaus']} nimmt wieder auf{aside(d['fachrichtung'])}")


@dataclass(kw_only=True)
class Aufnahmestopp(Record):
    kind = "aufnahmestopp"
    krankenhaus: str
    fachrichtung: str  # empty: the whole hospital
    grund: str
    bis: float | None = None


def stopps(world: World, name: str) -> list[Aufnahmestopp]:
    return [each for each in world.all(Aufnahmestopp) if each.krankenhaus == name]


def is_closed(world: World, name: str, fachrichtung: str = "") -> bool:
    return any(each.fachrichtung in ("", fachrichtung) for each in stopps(world, name))


def nearest_open(world: World, point: Point, fachrichtung: str = "") -> Krankenhaus | None:
    """The nearest hospital that admits, among those with the speciality if there are any."""
    admitting = [each for each in world.region.krankenhaeuser if not is_closed(world, each.name, fachrichtung)]
    suitable = [each for each in admitting if fachrichtung in each.fachrichtungen] or admitting
    return min(suitable, key=lambda each: distance(each.point, point), default=None)


def find_krankenhaus(world: World, name: str) -> Krankenhaus:
    if name not in world.region.krankenhaus:
        raise NotFound(f"Das Krankenhaus „{name}“ gibt es nicht.", field="krankenhaus")
    return world.region.krankenhaus[name]


def _label(world: World, krankenhaus: Krankenhaus) -> str:
    closed = ", ".join(each.fachrichtung or "ganzes Haus" for each in stopps(world, krankenhaus.name))
    return f"{krankenhaus.name}{aside(closed, 'abgemeldet: ')}"


KRANKENHAEUSER = Options(lambda world: {each.name: _label(world, each) for each in world.region.krankenhaeuser})
FACHRICHTUNGEN = Options(lambda world: sorted({f for each in world.region.krankenhaeuser for f in each.fachrichtungen}))
KrankenhausName = Annotated[Name, KRANKENHAEUSER, Field(title="Krankenhaus")]
Fachrichtung = Annotated[Line, FACHRICHTUNGEN, Field(title="Fachrichtung")]


class OpenKrankenhaus(Command):
    command = "krankenhaus.open"
    label = "Krankenhaus wieder anmelden"
    explanation = "Ohne Fachrichtung nimmt das ganze Haus wieder auf."
    rule = "S9"
    roles = REPORTED
    menus = ("allgemein",)
    krankenhaus: KrankenhausName
    fachrichtung: Fachrichtung = ""

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(world.all(Aufnahmestopp))

    def run(self, world: World) -> Result:
        ended = [each for each in stopps(world, self.krankenhaus) if self.fachrichtung in ("", each.fachrichtung)]
        if not ended:
            raise Refusal(f"{self.krankenhaus}{aside(self.fachrichtung)} ist nicht abgemeldet.", field="krankenhaus")
        for stopp in ended:
            lift(world, stopp)
        return None


def lift(world: World, stopp: Aufnahmestopp) -> None:
    world.cancel(stopp.key)
    world.remove(stopp)
    world.log(KLINIK_ANGEMELDET, krankenhaus=stopp.krankenhaus, fachrichtung=stopp.fachrichtung)


class StoppExpires(Command):
    command = "krankenhaus.expire"
    roles = TIMERS
    stopp: str

    def run(self, world: World) -> Result:
        if stopp := world.get(Aufnahmestopp, self.stopp):
            lift(world, stopp)
        return None


class CloseKrankenhaus(Command):
    command = "krankenhaus.close"
    label = "Krankenhaus abmelden"
    explanation = "Ohne Fachrichtung gilt es für das ganze Haus, ohne Dauer bis zur Wiederanmeldung."
    rule = "S9"
    roles = REPORTED
    menus = ("allgemein",)
    krankenhaus: KrankenhausName
    fachrichtung: Fachrichtung = ""
    minuten: Annotated[Minutes | None, Field(title="Dauer in Minuten")] = None
    grund: Annotated[Line, Field(title="Grund")] = ""

    def run(self, world: World) -> Result:
        about = {"krankenhaus": find_krankenhaus(world, self.krankenhaus).name, "fachrichtung": self.fachrichtung}
        key, bis = f"klinik:{self.krankenhaus}|{self.fachrichtung}", self.minuten and world.now + self.minuten * 60
        world.add(Aufnahmestopp(key=key, grund=self.grund, bis=bis, **about))
        world.cancel(key)
        if self.minuten:
            world.schedule(self.minuten * 60, StoppExpires(stopp=key), key=key)
        world.log(KLINIK_ABGEMELDET, grund=self.grund, bis=bis, **about)
        return None
