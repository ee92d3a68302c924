"""The work at a scene. It is looked at once a minute for as long as a simulated crew is there."""

from collections import Counter

from common.validation import Name
from exercises.commands import Result
from exercises.world import Deadline, World
from incidents.einsatz import Einsatz, find_einsatz
from incidents.lagemeldung import Lagemeldung
from incidents.opening import Note
from radio.keys import Press
from radio.notruf import PressEmergency
from scenarios import people
from scenarios.callers import Simulated
from scenarios.crews import care, lage
from scenarios.crews.crew import Crew, act, dice, enter, medical, step, then
from scenarios.crews.meldungen import tell
from scenarios.crews.stelle import (
    MEDICAL_NEEDS,
    Stelle,
    crews_of,
    false_alarm,
    is_ambulance,
    missing,
    on_the_way,
    truth_of,
    work_seconds,
)
from scenarios.schema import Patient
from scenarios.schlagworte import stichworte_of
from scenarios.vorfall import Betroffener, Vorfall, find_vorfall, hospital_for, reach
from units.fleet import Unit

LOOK_EVERY = 60
ASKS_AGAIN_AFTER = 240
MOST_REQUESTS = 3
WAITS_FOR_OTHERS = 15 * 60
INTERIM_REPORT_AFTER = 45 * 60
TRIAGE_FROM, TRIAGE_TAKES = 4, 180

Member = tuple[Crew, Unit]


def join(world: World, crew: Crew, unit: Unit, vorfall: Vorfall) -> None:
    enter(world, crew, "vor_ort")
    reach(world, vorfall, "eingetroffen")
    stelle = world.get(Stelle, vorfall.key) or world.add(Stelle(key=vorfall.key, beginn=world.now))
    if not medical(unit) and stelle.arbeit_seit is None:
        stelle.arbeit_seit = world.now
    present = [each for each, _ in crews_of(world, vorfall, "vor_ort") if each is not crew]
    if present and all(each.einsatz != crew.einsatz for each in present):
        text = f"Hier arbeitet schon {present[0].key}. Das ist derselbe Einsatz, er wurde zweimal angelegt."
        tell(world, unit, "doppelt", text, Note(einsatz=crew.einsatz, text=text), einsatz=crew.einsatz)
    if crew.panne == "notruf":
        then(world, crew, 200, press_emergency, aside=True)
    if not world.get(Deadline, f"stelle:{vorfall.key}"):
        Look(vorfall=vorfall.key).later(
            world, round(dice(world, crew, "erkunden").uniform(55, 85)), f"stelle:{vorfall.key}"
        )


def _leader(members: list[Member]) -> Member:
    """The first to arrive, the Feuerwehr before the Rettungsdienst, and one with status keys before one without."""
    return min(members, key=lambda each: (medical(each[1]), each[1].funk == "ohne", each[1].funk == "sprechfunk"))


class Look(Simulated):
    command = "stelle.look"
    vorfall: Name

    def run(self, world: World) -> Result:
        vorfall, stelle = find_vorfall(world, self.vorfall), world.get(Stelle, self.vorfall)
        if not stelle or not (present := crews_of(world, vorfall, "vor_ort")):
            return None
        crew, unit = _leader(present)
        einsatz = find_einsatz(world, crew.einsatz, offen=False)
        care.take_on_patients(world, vorfall, stelle)
        awaited = _report(world, vorfall, stelle, einsatz, present)
        if (
            not medical(unit)
            and not stelle.arbeit_fertig
            and _work_is_done(world, vorfall, stelle, einsatz, awaited=awaited)
        ):
            stelle.arbeit_fertig = True
            lage.report(world, vorfall, stelle, crew, unit, art="abschluss")
        working = not stelle.arbeit_fertig and (not medical(unit) or bool(on_the_way(world, vorfall, medics=False)))
        care.treat(world, vorfall, stelle, einsatz, standby=working and not false_alarm(vorfall), awaited=awaited)
        for crew, unit in crews_of(world, vorfall, "vor_ort"):
            if stelle.arbeit_fertig and not medical(unit):
                enter(world, crew, "abbruch")
                then(world, crew, dice(world, crew, "abruecken").uniform(45, 110), "leave_scene")
        if crews_of(world, vorfall, "vor_ort"):
            self.later(world, LOOK_EVERY, f"stelle:{vorfall.key}")
        return None


def _report(world: World, vorfall: Vorfall, stelle: Stelle, einsatz: Einsatz, present: list[Member]) -> bool:
    """Say what there is to say. Returns whether the scene is waiting for something that it has asked for."""
    crew, unit = _leader(present)
    medics = [each for each in present if medical(each[1])]
    if (
        medics
        and not stelle.gesichtet
        and len(vorfall.betroffene) >= TRIAGE_FROM
        and world.now - medics[0][0].seit >= TRIAGE_TAKES
    ):
        stelle.gesichtet = True
        lage.report_triage(world, vorfall, *medics[0])
        stelle.gefordert_um = world.now
    lacking = missing(world, vorfall, stelle, einsatz)
    if medical(unit) and on_the_way(world, vorfall, medics=False):  # the Feuerwehr will speak for itself
        lacking = Counter({name: lacking[name] for name in MEDICAL_NEEDS if lacking[name]})
    rested = stelle.gefordert_um is None or world.now - stelle.gefordert_um >= ASKS_AGAIN_AFTER
    if lacking:
        if rested and stelle.forderungen < MOST_REQUESTS:
            lage.ask_for_more(world, vorfall, stelle, crew, unit, lacking)
            return True
        return not rested
    # A routine job is reported when it is done, and the Rettungsdienst alone reports only its patient.
    urgent = (
        any(each.prio <= 2 for each in stichworte_of(world.region, vorfall.vorlage.schlagwort)) or einsatz.zeitkritisch
    )
    others_coming = on_the_way(world, vorfall, medics=False) or on_the_way(world, vorfall, medics=True)
    first = stelle.gemeldet is None and (
        (urgent and not medical(unit)) or (false_alarm(vorfall) and not vorfall.vorlage.schlagwort and others_coming)
    )
    overdue = world.now - (stelle.gemeldet or stelle.beginn) >= INTERIM_REPORT_AFTER
    if (first or overdue) and not stelle.arbeit_fertig:
        lage.report(world, vorfall, stelle, crew, unit)
    return False


def _work_is_done(world: World, vorfall: Vorfall, stelle: Stelle, einsatz: Einsatz, *, awaited: bool) -> bool:
    over = world.now - (stelle.arbeit_seit or world.now) - work_seconds(world, vorfall, einsatz)
    reinforced = stelle.forderungen and on_the_way(world, vorfall, medics=False)
    unattended = len(stelle.vergeben) < len(vorfall.betroffene) and on_the_way(world, vorfall, medics=True)
    return over >= (WAITS_FOR_OTHERS if awaited or reinforced or unattended else 0)


@step
def press_emergency(world: World, crew: Crew, unit: Unit) -> None:
    if crew.phase != "vor_ort":
        return
    crew.panne = ""
    keys = [key for key, taste in world.regelwerk.tasten_for(unit.funk).items() if taste.wirkung == "notruf"]
    if unit.funk == "digital" or keys:
        act(
            world,
            PressEmergency(einsatzmittel=unit.key)
            if unit.funk == "digital"
            else Press(einsatzmittel=unit.key, status=keys[0]),
        )
    vorfall = truth_of(world, find_einsatz(world, crew.einsatz, offen=False))
    stelle = world.get(Stelle, vorfall.key)
    if medical(unit) or stelle is None:
        text = "Wir werden von einem Angehörigen bedroht und brauchen sofort die Polizei!"
        tell(
            world,
            unit,
            "notruf",
            text,
            Note(einsatz=crew.einsatz, text=f"{unit.key} wird bedroht. Polizei verständigt."),
            urgent=True,
        )
        return
    injured = Patient(diagnose="verletzte Einsatzkraft", wer="mann")
    name = people.person(dice(world, crew, "verletzt"), "mann")
    vorfall.betroffene += (Betroffener(name, injured, hospital_for(world.region, vorfall.ort.point)),)
    stelle.gefordert_um = world.now
    reserve = any(is_ambulance(each) and not own.patienten for own, each in crews_of(world, vorfall, "vor_ort"))
    text = "Eigenunfall! Ein Kamerad ist gestürzt. "
    text += (
        "Der RTW vor Ort versorgt ihn, wir brauchen einen weiteren zur Absicherung."
        if reserve
        else "Wir brauchen einen RTW."
    )
    form = Lagemeldung(einsatz=crew.einsatz, einsatzmittel=unit.key, text=text, bedarf={"RTW": 1})
    tell(world, unit, "notruf", text, form, urgent=True, bedarf={"RTW": 1})
