"""The truth of an incident. It lives in hidden records and hidden journal entries, and nowhere else."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from common.errors import NotFound
from common.text import enumerate_german
from exercises.commands import Options
from exercises.entries import Art
from exercises.records import Record
from exercises.world import World
from geo.points import Ort, Point, distance
from regions.schema import RegionData
from scenarios import people, places
from scenarios.schema import STAENDE, Ortswahl, Patient, Stand, Vorlage
from scenarios.schlagworte import bedarf_of, schlagwort_named, stichworte_of
from scenarios.values import PLACEHOLDER, identifier
from scenarios.wortlaute import reworded


def _truth_wording(data: Mapping[str, Any]) -> str:
    return f"Vorfall „{data['titel']}“: {data['ort']}; erwartet: {' / '.join(data['stichworte']) or 'kein Einsatz'}"


VORFALL = Art("vorfall", _truth_wording, hidden=True)
VORFALL_STAND = Art("vorfall_stand", lambda d: f"Vorfall „{d['titel']}“ ist {STAENDE[d['stand']]}", hidden=True)


@dataclass(frozen=True)
class Betroffener:
    name: str
    angaben: Patient
    ziel: Ort | None


@dataclass(kw_only=True)
class Vorfall(Record):
    """Drawn up when its scenario is loaded, so that every copy of an exercise has the same places and people."""

    kind = "vorfall"
    hidden = True
    vorlage: Vorlage
    ort: Ort
    betroffene: tuple[Betroffener, ...] = ()
    beginn: float | None = None
    staende: tuple[Stand, ...] = ()
    einsaetze: tuple[str, ...] = ()
    pannen: tuple[int, ...] = ()  # those of its template that have happened
    nachfragen: int = 0  # how often the caller has asked where help is
    improvisiert: bool = False  # made up for an Einsatz that no call led to

    @property
    def laeuft(self) -> bool:
        return self.beginn is not None and "erledigt" not in self.staende


@dataclass(kw_only=True)
class Anlass(Record):
    """Which Vorfall an Einsatz is about. Its key is the Einsatznummer."""

    kind = "anlass"
    hidden = True
    vorfall: str


def find_vorfall(world: World, key: str) -> Vorfall:
    vorfall = world.get(Vorfall, key)
    if vorfall is None:
        raise NotFound(f"Den Vorfall „{key}“ gibt es nicht.", field="vorfall")
    return vorfall


def vorfall_of(world: World, einsatz: str) -> Vorfall | None:
    anlass = world.get(Anlass, einsatz)
    return world.get(Vorfall, anlass.vorfall) if anlass else None


def hospital_for(region: RegionData, point: Point, fach: str = "") -> Ort | None:
    """The nearest that has the department, or else the nearest. A transfer never ends where it began."""
    others = [each for each in region.krankenhaeuser if distance(each.point, point) > places.SAME_HOUSE]
    fitting = [each for each in others if fach in each.fachrichtungen] or others or region.krankenhaeuser
    return min(fitting, key=lambda each: distance(each.point, point)).as_ort() if fitting else None


def draw_up(world: World, key: str, vorlage: Vorlage, *, taken: Sequence[Ort] = (), ort: Ort | None = None) -> Vorfall:
    """Choose its place and people. It does not happen until it begins."""
    vorlage = reworded(vorlage, sum(each.vorlage.vorlage == vorlage.vorlage for each in world.all(Vorfall)))
    rng, wahl = world.random("vorfall", key), vorlage.ort
    twin, neighbour = (world.get(Vorfall, name) for name in (wahl.wie, wahl.nahe))
    near = neighbour.ort.point if neighbour else None
    ort = ort or (
        twin.ort
        if twin
        else places.choose(world.region, wahl, rng, taken, near, bma=vorlage.anrufe[0].leitung == "bma")
    )
    betroffene: list[Betroffener] = []
    for number, patient in enumerate(each for each in vorlage.patienten for _ in range(each.anzahl)):
        ziel = hospital_for(world.region, ort.point, patient.fach) if patient.ziel == "krankenhaus" else None
        if ziel and number > 1:  # no hospital takes everyone at once
            ziel = rng.choice(world.region.krankenhaeuser).as_ort()
        if ziel is None and patient.transport:
            art = ("wohnhaus",) if patient.ziel == "wohnung" else ("arztpraxis",)
            ziel = places.choose(world.region, Ortswahl(art=art), rng, [ort])
        name = people.person(rng, patient.wer, taken=[each.name for each in betroffene])
        betroffene.append(Betroffener(name, patient, ziel if patient.transport else None))
    return world.add(Vorfall(key=key, vorlage=vorlage, ort=ort, betroffene=tuple(betroffene)))


def record_truth(world: World, vorfall: Vorfall) -> None:
    vorlage, region = vorfall.vorlage, world.region
    schlagwort = schlagwort_named(vorlage.schlagwort, region)

    def names(of: str) -> list[str]:
        return [stichwort.name for stichwort in stichworte_of(region, of)]

    right = [names(each) for each in (vorlage.schlagwort, *vorlage.auch, vorlage.lage.schlagwort) if each]
    vorfall.beginn = world.now
    world.log(
        VORFALL,
        vorfall=vorfall.key,
        titel=vorlage.titel,
        ort=str(vorfall.ort),
        punkt=list(vorfall.ort.point),
        schlagwort=schlagwort.code if schlagwort else "",
        stichworte=names(vorlage.schlagwort),
        akzeptiert=[each for index, each in enumerate(right) if each and each not in right[:index]],
        lage_stichworte=names(vorlage.lage.schlagwort or vorlage.schlagwort),
        notarzt="Notarzt" in bedarf_of(region, vorlage.schlagwort),
        fragen=list(vorlage.fragen),
        hinweise=list(vorlage.hinweise),
        patienten=len(vorfall.betroffene),
    )


def reach(world: World, vorfall: Vorfall, stand: Stand) -> None:
    """Note how far the Vorfall has come. Events of the timeline may be waiting for it."""
    if stand not in vorfall.staende:
        vorfall.staende += (stand,)
        if not vorfall.improvisiert:
            world.log(VORFALL_STAND, vorfall=vorfall.key, titel=vorfall.vorlage.titel, stand=stand)


def fill_in(world: World, vorfall: Vorfall, text: str, anrufer: str = "") -> str:
    """Put the chosen place and people into a scenario's sentence."""
    ort, named = vorfall.ort, vorfall.betroffene[:3]
    goals = dict.fromkeys(each.ziel.objekt or places.spoken(each.ziel) for each in named if each.ziel)
    values = {
        "adresse": places.spoken(ort),
        "strasse": places.street_of(ort),
        "ort": ort.ort,
        "objekt": ort.objekt or places.street_of(ort),
        "name": anrufer,
        "patient": enumerate_german(each.name for each in named),
        "ziel": enumerate_german(goals),
        "wehr": places.local_brigade(world.region, ort),
    }
    return PLACEHOLDER.sub(lambda found: values.get(identifier(found[1]), found[0]), text)


def _running(world: World) -> dict[str, str]:
    running = [each for each in world.all(Vorfall) if each.laeuft and not each.improvisiert]
    return {each.key: f"{each.vorlage.titel} · {each.ort}" for each in running}


RUNNING = Options(_running)
