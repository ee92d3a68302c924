"""The Stärkemeldung (L3). A vehicle counts towards the need with the crew it really has."""

import re
from typing import Annotated

from pydantic import AfterValidator, Field

from common.validation import Line, Name
from exercises.actors import REPORTED, Role
from exercises.commands import Result
from exercises.entries import Art, Entry, after, aside
from exercises.world import World
from incidents import pflichten
from incidents.assignments import FREI
from incidents.einsatz import zuteilung_of
from units.fleet import ForUnit, Unit, find_unit
from units.status import STATUS, STATUS_GESETZT

STAERKE = Art("staerke", "{einsatzmittel} aus mit {staerke}", free=("staerke",))
STAERKE_ERFRAGT = Art("staerke_erfragt", "Stärke bei {einsatzmittel} erfragt")


def headcount(staerke: str) -> int:
    """`1/5`, `0/1/5` and `0/1/5/6` are all six people."""
    parts = [int(part) for part in staerke.split("/")]
    return sum(parts[:3])


def _as_spoken(value: str) -> str:
    compact = re.sub(r"\s", "", value).replace(":", "/")
    if not re.fullmatch(r"[0-9]{1,2}(/[0-9]{1,2}){0,3}", compact):
        raise ValueError("Bitte wie am Funk schreiben, zum Beispiel 1/5.")
    return compact


def must_report(world: World, unit: Unit) -> bool:
    """The public Rettungsdienst, a brigade on permanent duty and single officers are exempt."""
    home = world.region.dienststelle.get(unit.dienststelle)
    return unit.organisation not in ("rettungsdienst", "fuehrung") and not (home and home.hauptamtlich)


class ForCrew(ForUnit):
    rule = "L3"

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return bool(unit.einsatz) and unit.organisation != "rettungsdienst"


class ReportStaerke(ForCrew):
    command = "einsatz.staerke"
    label = "Stärkemeldung eintragen"
    explanation = "Fehlt dadurch Personal oder Atemschutz, zeigt es der Vorschlag."
    roles = REPORTED | {Role.FAHRZEUG}
    staerke: Annotated[Name, AfterValidator(_as_spoken), Field(title="Stärke, zum Beispiel 1/5")]
    atemschutz: Annotated[int | None, Field(title="Atemschutzgeräteträger", ge=0, le=99)] = None
    funktionen: Annotated[Line, Field(title="Weitere Funktionen, zum Beispiel 3 Taucher")] = ""

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        zuteilung, personal = zuteilung_of(world, unit), headcount(self.staerke)
        atemschutz = "" if self.atemschutz is None else f", {self.atemschutz} AT"
        zuteilung.staerke = f"{self.staerke}{atemschutz}{aside(self.funktionen)}"
        supply = dict(unit.supply)
        if "Personal" in supply:
            supply["Personal"] = personal
        if "Pressluftatmer" in supply and self.atemschutz is not None:
            supply["Pressluftatmer"] = min(supply["Pressluftatmer"], self.atemschutz)
        zuteilung.liefert = supply
        counts = {"personal": personal, "atemschutz": self.atemschutz}
        world.log(STAERKE, einsatz=unit.einsatz, einsatzmittel=unit.key, staerke=zuteilung.staerke, **counts)
        pflichten.settle(world, unit.einsatz, "staerke", unit.key)
        return None


class AskStaerke(ForCrew):
    command = "einsatz.ask_staerke"
    label = "Stärke erfragen"

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        world.log(STAERKE_ERFRAGT, einsatz=zuteilung_of(world, unit).einsatz, einsatzmittel=unit.key)
        pflichten.settle(world, unit.einsatz, "staerke", unit.key)
        return None


@after(STATUS, STATUS_GESETZT)
def expect_staerke(world: World, entry: Entry) -> None:
    unit = find_unit(world, entry["einsatzmittel"])
    if not (world.werte.staerke_erfragen and entry["status"] == 3 and entry["wirksam"] and unit.einsatz):
        return
    zuteilung = zuteilung_of(world, unit)
    if must_report(world, unit) and not zuteilung.staerke and zuteilung.zeiten.get(3) == world.now:
        text = f"Stärke von {unit.key} erfragen"
        pflichten.owe(world, unit.einsatz, "staerke", text, AskStaerke, einsatzmittel=unit.key)


@after(FREI)
def too_late_to_ask(world: World, entry: Entry) -> None:
    name = entry["einsatzmittel"]
    outcome = pflichten.PFLICHT_VERSAEUMT if entry["angekommen"] else pflichten.PFLICHT_ENTFALLEN
    pflichten.settle(world, entry.einsatz, "staerke", name, outcome)
