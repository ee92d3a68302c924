"""Which crew makes which mistake: on a scenario's cue, on an instructor's, or at the set rate."""

from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from common.errors import Refusal
from common.validation import Line, Name
from exercises.actors import INSTRUCTORS
from exercises.commands import Result, fixed
from exercises.entries import Art
from exercises.records import Record
from exercises.world import World
from incidents.einsatz import Einsatz
from incidents.staerke import must_report
from radio.ablaeufe import WITH_KEYS
from radio.besatzung import simulated
from scenarios.callers import Simulated
from scenarios.crews.crew import AT_THE_STATION, Crew, then
from scenarios.lektion import Regie
from scenarios.schema import PANNEN, PannenArt
from scenarios.values import identifier
from scenarios.vorfall import find_vorfall, vorfall_of
from units.fleet import ForUnit, Unit, by_dienststelle, find_unit

NOT_TURNING_OUT = ("keine_bestaetigung", "verspaetet", "kann_nicht")
# How often each is drawn at the set rate.
_CHANCES: dict[PannenArt, int] = {
    "keine_bestaetigung": 2,
    "verspaetet": 5,
    "kann_nicht": 2,
    "status_vergessen": 6,
    "ohne_auftrag": 3,
    "unterbesetzt": 4,
    "ohne_staerke": 4,
    "defekt": 1,
    "notruf": 1,
}
# What `can_have` asks of a unit, for a refusal.
_NEEDS = {
    **dict.fromkeys(NOT_TURNING_OUT, "eine Feuerwehr oder den Rettungsdienst"),
    "ohne_auftrag": "eine Feuerwehr, die noch ein freies Fahrzeug mit Statustasten hat",
    "unterbesetzt": "ein Fahrzeug mit mindestens sechs Plätzen",
    "ohne_staerke": "eine Einheit, die ihre Stärke melden muss",
}

PANNE = Art("panne", lambda d: f"Panne: {d['einsatzmittel']} {PANNEN[d['pannenart']]}", hidden=True)


@dataclass(kw_only=True)
class Vorgemerkt(Record):
    """A mistake that waits for a unit's next alarm. Its key is the Funkrufname."""

    kind = "vorgemerkt"
    hidden = True
    art: PannenArt


def companion(world: World, unit: Unit) -> Unit | None:
    """A vehicle of the same Dienststelle that could come along unasked."""
    idle = [each for each in by_dienststelle(world)[unit.dienststelle] if each.disponierbar and each is not unit]
    return next((e for e in idle if e.funk in WITH_KEYS and simulated(world, e) and not world.get(Crew, e.key)), None)


def can_have(world: World, unit: Unit, art: PannenArt) -> bool:
    if art in NOT_TURNING_OUT:
        return unit.organisation in ("feuerwehr", "rettungsdienst")
    if art == "ohne_auftrag":
        return unit.organisation == "feuerwehr" and companion(world, unit) is not None
    if art == "unterbesetzt":
        return unit.liefert.get("Personal", 0) >= 6
    if art == "ohne_staerke":
        return must_report(world, unit)
    return unit.funk in WITH_KEYS and not unit.fliegt


def _is_meant(unit: Unit, wer: str) -> bool:
    return not wer or wer == unit.typ or identifier(wer) == unit.organisation


def inflict(world: World, crew: Crew, art: PannenArt) -> None:
    crew.panne = art
    unit = find_unit(world, crew.key)
    world.log(PANNE, einsatz=crew.einsatz, einsatzmittel=crew.key, dienststelle=unit.dienststelle, pannenart=art)


def _draw(world: World, einsatz: Einsatz, units: list[Unit]) -> tuple[Unit, PannenArt] | None:
    for unit in units:
        if noted := world.get(Vorgemerkt, unit.key):
            world.remove(noted)
            return unit, noted.art
    vorfall = vorfall_of(world, einsatz.key)
    for index, panne in enumerate(vorfall.vorlage.pannen if vorfall else ()):
        hit = next((each for each in units if _is_meant(each, panne.wer) and can_have(world, each, panne.art)), None)
        if vorfall and hit and index not in vorfall.pannen:
            vorfall.pannen += (index,)
            return hit, panne.art
    rng = world.random("panne", vorfall.key if vorfall else einsatz.id, units[0].dienststelle)
    if rng.uniform(0, 100) < world.one(Regie).fehlerquote:
        possible = [art for art in _CHANCES if can_have(world, units[0], art)]
        if possible:
            return units[0], rng.choices(possible, [_CHANCES[art] for art in possible])[0]
    return None


def deal(world: World, einsatz: Einsatz, crews: list[Crew]) -> None:
    """At most one mistake for the crews that one alarm has called at one Dienststelle."""
    if drawn := _draw(world, einsatz, [find_unit(world, crew.key) for crew in crews]):
        unit, art = drawn
        whole_brigade = art in NOT_TURNING_OUT and unit.organisation != "rettungsdienst"
        for crew in crews:
            if whole_brigade or crew.key == unit.key:
                inflict(world, crew, art)


def _strike_now(world: World, crew: Crew, art: PannenArt) -> bool:
    """Whether the mistake can still happen on this Einsatz."""
    possible = {"defekt": ("alarmiert", "anfahrt"), "status_vergessen": ("alarmiert", "anfahrt")}
    if crew.phase not in (possible | {"notruf": ("alarmiert", "anfahrt", "vor_ort")}).get(art, ("alarmiert",)):
        return False
    unit = find_unit(world, crew.key)
    whole_brigade = art in NOT_TURNING_OUT and unit.organisation != "rettungsdienst"
    for each in world.all(Crew):
        same = each.einsatz == crew.einsatz and find_unit(world, each.key).dienststelle == unit.dienststelle
        if each is crew or (whole_brigade and same and each.phase in AT_THE_STATION):
            inflict(world, each, art)
    if (art, crew.phase) == ("defekt", "anfahrt"):
        then(world, crew, 1, "break_down")
    elif (art, crew.phase) == ("notruf", "vor_ort"):
        then(world, crew, 1, "press_emergency", aside=True)
    return True


class InjectPanne(ForUnit):
    command = "besatzung.panne"
    label = "Panne einspielen"
    explanation = "Sie geschieht im laufenden Einsatz, wenn das noch geht, sonst beim nächsten Alarm."
    roles = INSTRUCTORS
    art: Annotated[
        PannenArt, fixed({art: f"Das Fahrzeug {text}" for art, text in PANNEN.items()}), Field(title="Panne")
    ]

    @classmethod
    def offered(cls, world: World, subject: object) -> bool:
        return simulated(world, subject) if isinstance(subject, Unit) else world.setup.simulation

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        if not simulated(world, unit):
            raise Refusal(f"{unit.key} wird gerade nicht simuliert.", field="einsatzmittel")
        if not can_have(world, unit, self.art):
            needs = _NEEDS.get(self.art, "ein Landfahrzeug mit Statustasten")
            raise Refusal(f"Diese Panne passt nicht zu {unit.key} ({unit.typ}). Sie braucht {needs}.", field="art")
        crew = world.get(Crew, unit.key)
        if crew and crew.einsatz and _strike_now(world, crew, self.art):
            return {"meldung": f"{unit.key} {PANNEN[self.art]}."}
        world.add(Vorgemerkt(key=unit.key, art=self.art))
        return {"meldung": f"Vorgemerkt für den nächsten Alarm von {unit.key}."}


class Befall(Simulated):
    command = "vorfall.panne"
    vorfall: Name
    art: PannenArt
    wer: Line = ""

    def run(self, world: World) -> Result:
        einsaetze = find_vorfall(world, self.vorfall).einsaetze
        for crew in world.all(Crew):
            unit = find_unit(world, crew.key)
            fits = crew.einsatz in einsaetze and _is_meant(unit, self.wer) and can_have(world, unit, self.art)
            if fits and _strike_now(world, crew, self.art):
                return None
        raise Refusal("Kein passendes Fahrzeug ist in diesem Einsatz.")
