"""The state of the work at a scene, and what it still needs."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from exercises.records import Record
from exercises.world import World
from incidents.einsatz import Einsatz, Zuteilung, stichworte_of, zuteilungen
from incidents.patients import carries, in_care
from incidents.proposal import candidates
from scenarios.course import einsaetze_of, link
from scenarios.crews.crew import Crew, medical
from scenarios.files import vorlagen
from scenarios.schema import Anrufer, Lage, Patient, Vorlage
from scenarios.schlagworte import bedarf_of
from scenarios.schlagworte import stichworte_of as stichworte_for
from scenarios.vorfall import Vorfall, draw_up, vorfall_of
from units.fleet import Unit, find_unit

AMBULANCES = ("RTW", "KTW", "NAW", "ITW", "N-KTW")
MEDICAL_NEEDS = ("RTW", "KTW", "Notarzt")
NOT_WORTH_ASKING_FOR = ("Ersthelfer", "Fachberater THW")
_MINUTES = {"brand": 22, "thl": 16, "abc": 25, "rd": 15}


@dataclass(kw_only=True)
class Stelle(Record):
    """Its key is the Vorfall's, so that two Einsätze for one incident share a scene."""

    kind = "stelle"
    hidden = True
    beginn: float
    arbeit_seit: float | None = None  # of the Feuerwehr and other technical units
    arbeit_fertig: bool = False
    gemeldet: float | None = None  # the last Lagemeldung
    gesichtet: bool = False
    forderungen: int = 0
    gefordert_um: float | None = None
    vergeben: tuple[int, ...] = ()  # patients whom a crew has taken on
    zusatz: Mapping[str, int] = field(default_factory=dict)  # needs that arose on scene


def truth_of(world: World, einsatz: Einsatz) -> Vorfall:
    """The Vorfall behind an Einsatz. One that no call led to is taken to be what its Stichwort says."""
    if known := vorfall_of(world, einsatz.key):
        return known
    stichworte = stichworte_of(world, einsatz)
    same = [each for each in vorlagen().values() if each.schlagwort and each.schlagwort == einsatz.schlagwort]
    lage, patienten = Lage(), tuple[Patient, ...]()
    if same := [each for each in same if not each.lage.schlagwort]:
        chosen = world.random("improvisiert", einsatz.id).choice(same)
        lage, patienten = chosen.lage, chosen.patienten
    elif stichworte[0].art == "rd" or any(each.bedarf.get("Notarzt") for each in stichworte):
        vehicles = max(each.bedarf.get("RTW", 0) or each.bedarf.get("KTW", 0) for each in stichworte)
        patienten = (Patient(anzahl=min(vehicles, 50)),) if vehicles else ()
    titel = (einsatz.schlagwort_text or einsatz.stichwort_text)[:120]
    vorlage = Vorlage(titel=titel, anrufe=(Anrufer(),), lage=lage, patienten=patienten)
    vorfall = draw_up(world, f"einsatz {einsatz.id}", vorlage, ort=einsatz.ort)
    vorfall.improvisiert, vorfall.beginn = True, world.now
    link(world, einsatz, vorfall)
    return vorfall


def false_alarm(vorfall: Vorfall) -> bool:
    return vorfall.vorlage.lage.entwarnung or not (vorfall.vorlage.schlagwort or vorfall.improvisiert)


def true_schlagwort(world: World, vorfall: Vorfall, einsatz: Einsatz) -> str:
    """What the crews would call it. Where the dispatcher's choice is one of the acceptable ones, that."""
    vorlage = vorfall.vorlage
    if vorlage.lage.schlagwort:
        return vorlage.lage.schlagwort
    for name in vorlage.auch:
        if {each.name for each in stichworte_for(world.region, name)} == set(einsatz.stichworte):
            return name
    return vorlage.schlagwort


def work_seconds(world: World, vorfall: Vorfall, einsatz: Einsatz) -> float:
    if vorfall.vorlage.lage.dauer:
        return vorfall.vorlage.lage.dauer
    art = (stichworte_for(world.region, vorfall.vorlage.schlagwort) or stichworte_of(world, einsatz))[0].art
    minutes = 7 if false_alarm(vorfall) else _MINUTES.get(art, 15)
    return minutes * 60 * world.random("dauer", vorfall.key).uniform(0.85, 1.2)


def is_ambulance(unit: Unit) -> bool:
    return carries(unit) and unit.typ in AMBULANCES


def crews_of(world: World, vorfall: Vorfall, *phases: str) -> list[tuple[Crew, Unit]]:
    """In the order in which they entered their phase."""
    found = [each for each in world.all(Crew) if each.einsatz in vorfall.einsaetze and each.phase in phases]
    return [(crew, find_unit(world, crew.key)) for crew in sorted(found, key=lambda each: each.seit)]


def on_the_way(world: World, vorfall: Vorfall, *, medics: bool) -> list[Unit]:
    return [unit for _, unit in crews_of(world, vorfall, "alarmiert", "anfahrt") if medical(unit) == medics]


def _helps(zuteilung: Zuteilung) -> bool:
    if zuteilung.angekommen:
        return True
    coming = zuteilung.zaehlt or zuteilung.art == "gebucht"
    return coming and not zuteilung.abbruch and 6 not in zuteilung.zeiten


def missing(world: World, vorfall: Vorfall, stelle: Stelle, einsatz: Einsatz) -> Counter[str]:
    """What the scene needs, is not on its way, and could be had."""
    wanted: Counter[str] = Counter()
    if not false_alarm(vorfall) and not vorfall.improvisiert:
        wanted = bedarf_of(world.region, true_schlagwort(world, vorfall, einsatz))
    elif vorfall.improvisiert and vorfall.vorlage.lage.bedarf:
        for stichwort in stichworte_of(world, einsatz):
            wanted |= Counter(stichwort.bedarf)
    wanted += Counter(vorfall.vorlage.lage.bedarf) + Counter(stelle.zusatz)
    coming: Counter[str] = Counter()
    seats = 0
    for zuteilung in (each for e in einsaetze_of(world, vorfall) for each in zuteilungen(world, e) if _helps(each)):
        unit, crew = find_unit(world, zuteilung.einsatzmittel), world.get(Crew, zuteilung.einsatzmittel)
        weak = {"Personal": 3, "Pressluftatmer": 1} if crew and crew.panne == "unterbesetzt" else {}
        coming.update({name: min(amount, weak.get(name, amount)) for name, amount in zuteilung.liefert.items()})
        if is_ambulance(unit) and zuteilung.ende is None and not (crew and crew.patienten):
            seats += max(len(in_care(world, unit)), 1)
    coming["KTW"] += max(coming["RTW"] - wanted["RTW"], 0)
    lacking = wanted - coming
    waiting = [e for i, e in enumerate(vorfall.betroffene) if e.angaben.transport and i not in stelle.vergeben]
    vehicle = "KTW" if wanted["KTW"] and not wanted["RTW"] else "RTW"
    if len(waiting) - seats > lacking["RTW"] + lacking["KTW"]:
        lacking[vehicle] = len(waiting) - seats
    if stelle.arbeit_fertig:
        lacking = Counter({name: lacking[name] for name in MEDICAL_NEEDS if lacking[name] and waiting})
    useful = [name for name in lacking if name not in NOT_WORTH_ASKING_FOR]
    free = [unit for unit, _ in candidates(world, einsatz, useful, einsatz.ausgefallen)] if useful else []
    return Counter({name: lacking[name] for name in useful if any(name in unit.supply for unit in free)})
