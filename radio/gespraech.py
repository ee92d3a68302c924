"""What a seat is saying and hearing, by radio or telephone."""

from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from common.errors import Refusal
from common.validation import RequiredText
from exercises.actors import CREWS
from exercises.commands import Command, Result
from exercises.entries import Art
from exercises.records import Record
from exercises.world import World
from units.fleet import UnitName, find_unit

Medium = Literal["funk", "telefon"]
LEITSTELLE = "Leitstelle"
LINES_KEPT = 60

FUNKSPRUCH = Art("funkspruch", "{von} an {an}: „{text}“", free=("text",))
FUNK_ENDE = Art("funk_ende", "Gespräch mit {einsatzmittel} beendet")


@dataclass(frozen=True)
class Zeile:
    zeit: float
    von: str
    text: str


@dataclass(kw_only=True)
class Gespraech(Record):
    """A seat has at most one per medium."""

    kind = "gespraech"
    seat: int | None
    medium: Medium
    partner: str  # the unit's Funkrufname, or the key of a call
    seit: float
    zeilen: tuple[Zeile, ...] = ()

    def add_line(self, zeit: float, von: str, text: str) -> None:
        self.zeilen = (*self.zeilen, Zeile(zeit, von, text))[-LINES_KEPT:]

    def topics(self) -> tuple[str, ...]:
        return "gespraech", f"gespraech:{self.seat}"


def gespraech_of(world: World, seat: int | None, medium: Medium) -> Gespraech | None:
    return world.get(Gespraech, f"{seat}:{medium}")


def gespraech_with(world: World, partner: str) -> Gespraech | None:
    return next((each for each in world.all(Gespraech) if each.partner == partner), None)


def begin(world: World, medium: Medium, partner: str) -> Gespraech:
    """Connect the acting seat. Taking the next unit ends the talk with the last (S5)."""
    seat = world.actor.seat
    if world.werte.telefon_oder_funk and gespraech_of(world, seat, "telefon" if medium == "funk" else "funk"):
        first = "Beenden oder halten Sie erst den Anruf" if medium == "funk" else "Beenden Sie erst das Funkgespräch"
        source = world.regelwerk.quelle("telefon_oder_funk")
        raise Refusal(f"Telefon und Funk gehen an einem Platz nicht zugleich. {first}. (Regel S5, {source})")
    if medium == "funk":
        for previous in world.all(Gespraech):
            if previous.medium == "funk" and (previous.seat == seat or previous.partner == partner):
                finish(world, previous)
    return world.add(Gespraech(key=f"{seat}:{medium}", seat=seat, medium=medium, partner=partner, seit=world.now))


def finish(world: World, gespraech: Gespraech) -> None:
    world.remove(gespraech)
    if gespraech.medium == "funk":
        world.log(FUNK_ENDE, einsatzmittel=gespraech.partner)


def speak(world: World, einsatzmittel: str, text: str, *, by_leitstelle: bool = False) -> None:
    """Record what is said between a unit and the ILS, and show it to the seat that has taken the unit."""
    von, an = (LEITSTELLE, einsatzmittel) if by_leitstelle else (einsatzmittel, LEITSTELLE)
    if gespraech := gespraech_with(world, einsatzmittel):
        gespraech.add_line(world.now, von, text)
    einsatz = find_unit(world, einsatzmittel).einsatz
    world.log(FUNKSPRUCH, einsatz=einsatz, einsatzmittel=einsatzmittel, von=von, an=an, text=text)


class Say(Command):
    """The unit speaks."""

    command = "funk.say"
    roles = CREWS
    einsatzmittel: UnitName
    text: Annotated[RequiredText, Field(title="Funkspruch")]

    def run(self, world: World) -> Result:
        speak(world, self.einsatzmittel, self.text)
        return None


class Tell(Command):
    """The ILS speaks."""

    command = "funk.tell"
    label = "Über Funk ansprechen"
    rule = "S20"
    menus = ("einsatzmittel",)
    einsatzmittel: UnitName
    text: Annotated[RequiredText, Field(title="Funkspruch")]

    def run(self, world: World) -> Result:
        speak(world, self.einsatzmittel, self.text, by_leitstelle=True)
        return None


class End(Command):
    command = "funk.end"

    def run(self, world: World) -> Result:
        if gespraech := gespraech_of(world, world.actor.seat, "funk"):
            finish(world, gespraech)
        return None
