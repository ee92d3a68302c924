"""A job that a unit has without being on an Einsatz."""

from dataclasses import dataclass
from typing import Literal

from exercises.records import Record
from exercises.world import World
from geo.points import Ort
from units.fleet import Unit

AuftragsArt = Literal["abrufplatz", "wachbesetzung", "bewegungsfahrt", "ueberlandhilfe"]
LABELS = {
    "abrufplatz": "Gebiet",
    "wachbesetzung": "Wache",
    "bewegungsfahrt": "Fahrt",
    "ueberlandhilfe": "verliehen",
}


@dataclass(kw_only=True)
class Auftrag(Record):
    """Its key is the Funkrufname."""

    kind = "auftrag"
    art: AuftragsArt
    text: str
    seit: float
    ziel: Ort | None = None
    soll: int = 0  # the status that the unit should settle in
    unterwegs: bool = False


def give_auftrag(
    world: World, unit: Unit, art: AuftragsArt, text: str, *, ziel: Ort | None = None, soll: int = 0
) -> Auftrag:
    end_auftrag(world, unit)
    unit.auftrag = LABELS[art]
    return world.add(Auftrag(key=unit.key, art=art, text=text, seit=world.now, ziel=ziel, soll=soll))


def end_auftrag(world: World, unit: Unit) -> None:
    if auftrag := world.get(Auftrag, unit.key):
        world.remove(auftrag)
        if unit.gebunden == auftrag.text:
            unit.gebunden = ""
        unit.auftrag, unit.frei_in_3, unit.standort = "", False, None
