"""Gebietsabsicherung and Wachbesetzung (S11)."""

from typing import Annotated

from pydantic import Field

from common.errors import Invalid, Refusal
from common.validation import Line
from exercises.actors import REPORTED
from exercises.commands import Result
from exercises.entries import Art, Entry, after
from exercises.world import World
from geo.points import Ort
from incidents.assignments import require_available
from radio.gespraech import speak
from radio.instructions import instruct_to
from units.auftrag import Auftrag, end_auftrag, give_auftrag
from units.fleet import DIENSTSTELLEN, ForUnit, Unit, find_dienststelle, find_unit
from units.position import WITHOUT_SIREN, drive, place
from units.status import STATUS, STATUS_GESETZT

ARTEN = ("abrufplatz", "wachbesetzung")

ABSICHERUNG = Art("absicherung", "{einsatzmittel}: {text}")
ABSICHERUNG_ENDE = Art("absicherung_ende", "{einsatzmittel}: Gebietsabsicherung beendet")


def covering(world: World, unit: Unit) -> Auftrag | None:
    auftrag = world.get(Auftrag, unit.key)
    return auftrag if auftrag and auftrag.art in ARTEN else None


class Cover(ForUnit):
    command = "gebiet.cover"
    label = "Gebietsabsicherung"
    explanation = "Das Fahrzeug fährt zu einem Abrufplatz oder besetzt eine Wache und wird von dort disponiert."
    rule = "S11"
    roles = REPORTED
    dienststelle: Annotated[Line, DIENSTSTELLEN, Field(title="Gebiet dieser Wache")] = ""
    wachbesetzung: Annotated[bool, Field(title="Die Wache besetzen (Status 2) statt am Abrufplatz stehen")] = False
    ort: Annotated[Ort | None, Field(title="oder dieser Abrufplatz")] = None

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return unit.disponierbar

    def run(self, world: World) -> Result:
        require_available(world, unit := find_unit(world, self.einsatzmittel))
        wache = find_dienststelle(world, self.dienststelle) if self.dienststelle else None
        if self.ort and not self.wachbesetzung:
            ziel = self.ort
        elif wache:
            ziel = Ort(lat=wache.lat, lon=wache.lon, objekt=wache.name)
        else:
            raise Invalid("Bitte eine Wache oder einen Abrufplatz wählen.", field="dienststelle")
        if self.wachbesetzung:
            auftrag = give_auftrag(world, unit, "wachbesetzung", f"Wachbesetzung {ziel}", ziel=ziel, soll=2)
        else:
            auftrag = give_auftrag(world, unit, "abrufplatz", f"Gebietsabsicherung {ziel}", ziel=ziel, soll=1)
        unit.frei_in_3 = world.werte.absicherung_frei_in_3
        facts = {"punkt": list(ziel.point), "wachbesetzung": self.wachbesetzung, "dienststelle": self.dienststelle}
        world.log(ABSICHERUNG, einsatzmittel=unit.key, text=auftrag.text, **facts)
        speak(world, unit.key, f"Fahren Sie zur {auftrag.text}.", by_leitstelle=True)
        return None


class EndCover(ForUnit):
    command = "gebiet.end"
    label = "Gebietsabsicherung beenden"
    explanation = "Das Fahrzeug fährt zu seiner Wache zurück."
    rule = "S11"
    roles = REPORTED

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return covering(world, unit) is not None

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        if not covering(world, unit):
            raise Refusal(f"{unit.key} sichert kein Gebiet ab.", field="einsatzmittel")
        _end(world, unit)
        instruct_to(world, unit, "wache")
        return None


def _end(world: World, unit: Unit) -> None:
    end_auftrag(world, unit)
    world.log(ABSICHERUNG_ENDE, einsatzmittel=unit.key)


@after(STATUS, STATUS_GESETZT)
def follow_cover(world: World, entry: Entry) -> None:
    unit, status = find_unit(world, entry["einsatzmittel"]), entry["status"]
    auftrag = covering(world, unit)
    if not (auftrag and auftrag.ziel and entry["wirksam"]):
        return
    if status == 3 and not auftrag.unterwegs:
        auftrag.unterwegs = True
        unit.standort = auftrag.ziel.point if auftrag.art == "wachbesetzung" else None
        drive(world, unit, auftrag.ziel.point, slowdown=WITHOUT_SIREN)
    elif status == 4 and unit.frei_in_3:  # elsewhere the 4 is sent on leaving
        place(world, unit, auftrag.ziel.point)
    elif status == 6 or (status == 2 and auftrag.unterwegs and auftrag.art == "abrufplatz"):
        _end(world, unit)
