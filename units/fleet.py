"""The Einsatzmittel of an exercise."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, ClassVar

from pydantic import Field

from common.errors import NotFound
from common.validation import Name
from exercises.commands import Command, Menu, Options
from exercises.entries import Entry, after
from exercises.records import Record
from exercises.world import BEGINN, World
from geo.points import Point
from regions.schema import Dienststelle, Funk, Organisation

FREE = (1, 2)


@dataclass(kw_only=True)
class Unit(Record):
    """An Einsatzmittel as it stands now. Its key is the Funkrufname; its master data may change in an exercise."""

    kind = "unit"
    id: int
    dienststelle: str
    organisation: Organisation
    typ: str
    funk: Funk
    lat: float
    lon: float
    liefert: Mapping[str, int] = field(default_factory=dict)
    gps: bool = False
    fliegt: bool = False
    status: int = 2
    seit: float = 0
    einsatz: str = ""
    zuteilung: str = ""
    gebunden: str = ""  # why it is unavailable although free and on no Einsatz
    anweisung: str = ""
    anweisung_um: float = 0
    kennzeichen: str = ""
    abgemeldet: str = ""  # why; it can still be booked if it turns out all the same
    bedingt: str = ""  # why it is only "bedingt einsatzbereit"
    auftrag: str = ""  # the label of its `Auftrag`
    frei_in_3: bool = False
    standort: Point | None = None  # where status 2 is, while it staffs another station
    bereich: str = ""  # the neighbouring centre whose area it is in
    kanal: str = ""  # if not its usual one
    fremd: bool = False  # borrowed from a neighbouring centre
    gesperrt: bool = False  # its radio is blocked

    @property
    def disponierbar(self) -> bool:
        ready = self.status in FREE or (self.status == 3 and self.frei_in_3)
        return ready and not (self.einsatz or self.gebunden or self.abgemeldet or self.bereich)

    @property
    def supply(self) -> Counter[str]:
        """What its `liefert` lists, and one of its type."""
        return Counter(self.liefert) | Counter({self.typ: 1})

    @property
    def vermerke(self) -> list[str]:
        """What a dispatcher should know beside its status."""
        remarks = [
            self.gebunden,
            self.abgemeldet and f"abgemeldet: {self.abgemeldet}",
            self.bereich and f"im Bereich der {self.bereich}",
            self.bedingt and f"bedingt einsatzbereit: {self.bedingt}",
            "Funkgerät gesperrt" * self.gesperrt,
        ]
        return [remark for remark in remarks if remark]

    def topics(self) -> tuple[str, ...]:
        return "unit", f"unit:{self.id}"


@after(BEGINN)
def muster(world: World, entry: Entry) -> None:
    for row in world.region.einsatzmittel:
        home = world.region.dienststelle[row.dienststelle]
        world.add(
            Unit(
                key=row.funkrufname,
                id=world.number("unit"),
                dienststelle=home.name,
                organisation=home.organisation,
                typ=row.typ,
                funk=row.funk,
                lat=home.lat,
                lon=home.lon,
                liefert=row.liefert,
                gps=row.gps,
                fliegt=row.fliegt,
                kennzeichen=row.kennzeichen,
            )
        )


def find_unit(world: World, name: str) -> Unit:
    return world.require(Unit, name, f"Das Einsatzmittel „{name}“ gibt es nicht.", field="einsatzmittel")


def find_dienststelle(world: World, name: str) -> Dienststelle:
    if name not in world.region.dienststelle:
        raise NotFound(f"Die Dienststelle „{name}“ gibt es nicht.", field="dienststelle")
    return world.region.dienststelle[name]


def by_dienststelle(world: World) -> defaultdict[str, list[Unit]]:
    """Each Dienststelle's units in their stored order."""
    grouped: defaultdict[str, list[Unit]] = defaultdict(list)
    for unit in world.all(Unit):
        grouped[unit.dienststelle].append(unit)
    return grouped


UNITS = Options(lambda world: {unit.key: f"{unit.key} · {unit.typ}" for unit in world.all(Unit)})
DIENSTSTELLEN = Options(lambda world: list(world.region.dienststelle))
UnitName = Annotated[Name, UNITS, Field(title="Einsatzmittel")]
DienststelleName = Annotated[Name, DIENSTSTELLEN, Field(title="Dienststelle")]


class ForUnit(Command):
    """A command in the menu of the units that it `suits`."""

    menus: ClassVar[tuple[Menu, ...]] = ("einsatzmittel",)
    einsatzmittel: UnitName

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return True

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return not isinstance(subject, Unit) or cls.suits(world, subject)
