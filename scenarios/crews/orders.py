"""How a crew reacts to the ILS: to instructions, to questions, to being released, and to a person taking over."""

from typing import Annotated

from pydantic import Field

from common.text import fold
from common.validation import RequiredText
from exercises.actors import INSTRUCTORS
from exercises.commands import Result
from exercises.entries import Entry, after
from exercises.world import World
from incidents.assignments import FREI
from incidents.einsatz import find_einsatz
from incidents.lagemeldung import LAGE_ANGEFORDERT
from incidents.patients import in_care
from incidents.staerke import STAERKE_ERFRAGT
from radio.abbruch import ABBRUCH
from radio.besatzung import BESETZT, VERLASSEN, simulated
from radio.gespraech import FUNKSPRUCH, LEITSTELLE
from radio.instructions import ANWEISUNG
from regions.places import place_at
from scenarios.crews import approach, care, lage, scene, turnout
from scenarios.crews.crew import (
    AT_THE_STATION,
    WITH_PATIENT,
    Crew,
    dismiss,
    enter,
    go_home,
    muster,
    say,
    signal,
    step,
    then,
)
from scenarios.crews.meldungen import tell
from scenarios.crews.stelle import Stelle, truth_of
from scenarios.places import same_place
from scenarios.vorfall import reach, vorfall_of
from units.fleet import ForUnit, Unit, find_unit
from units.position import position
from units.status import STATUS

REACTS_AFTER = 8
_STATUS_IN = {
    "anfahrt": 3,
    "sucht": 4,
    "vor_ort": 4,
    "aufnahme": 4,
    "abholung": 7,
    "transport": 7,
    "uebergabe": 8,
    "heimfahrt": 1,
}
_DOING = {
    "alarmiert": "Wir rücken gleich aus.",
    "anfahrt": "Wir sind auf Anfahrt.",
    "sucht": "Wir finden an der angegebenen Adresse nichts.",
    "vor_ort": "Wir sind an der Einsatzstelle.",
    "transport": "Wir sind mit Patient unterwegs.",
    "uebergabe": "Wir übergeben den Patienten.",
    "heimfahrt": "Wir sind frei und auf dem Rückweg.",
    "defekt": "Wir warten auf den Abschleppdienst.",
}


def _turn_back(world: World, crew: Crew, unit: Unit) -> None:
    if crew.phase in WITH_PATIENT:
        say(world, unit, "Wir haben einen Patienten an Bord und bringen ihn erst ans Ziel.")
    elif crew.phase in AT_THE_STATION:
        if crew.phase == "alarmiert":
            then(world, crew, REACTS_AFTER, "back_home")
    elif crew.phase in ("anfahrt", "sucht", "vor_ort"):
        if (vorfall := vorfall_of(world, crew.einsatz)) and (stelle := world.get(Stelle, vorfall.key)):
            stelle.vergeben = tuple(index for index in stelle.vergeben if index not in crew.patienten)
        enter(world, crew, "abbruch")
        then(world, crew, REACTS_AFTER, go_home)


@after(ABBRUCH)
def obey_abort(world: World, entry: Entry) -> None:
    if crew := world.get(Crew, entry["einsatzmittel"]):
        unit = find_unit(world, crew.key)
        if not any(each.wirkung == "abbruch" for each in world.regelwerk.anweisungen_for(unit.funk).values()):
            _turn_back(world, crew, unit)


@after(FREI)
def obey_release(world: World, entry: Entry) -> None:
    crew = world.get(Crew, entry["einsatzmittel"])
    if crew is None or crew.einsatz != entry.einsatz:
        return
    if crew.phase in AT_THE_STATION:
        unit = find_unit(world, crew.key)
        dismiss(world, crew.key)
        if unit.status == 1:  # it was called while on its way home
            then(world, muster(world, unit), REACTS_AFTER, go_home)
    elif crew.phase not in WITH_PATIENT:
        _turn_back(world, crew, find_unit(world, crew.key))


@after(ANWEISUNG)
def obey_instruction(world: World, entry: Entry) -> None:
    unit, crew = find_unit(world, entry["einsatzmittel"]), world.get(Crew, entry["einsatzmittel"])
    if not simulated(world, unit) or (crew and crew.phase == "stumm"):
        return
    if entry["wirkung"] == "melden":
        tell(world, unit, "standort", _whereabouts(world, crew, unit))
    elif crew is None:
        return
    elif entry["wirkung"] == "abbruch":
        _turn_back(world, crew, unit)
    elif entry["wirkung"] == "lagemeldung":
        then(world, crew, REACTS_AFTER, give_lage, aside=True)
    elif "status" in fold(entry["bedeutung"]):
        then(world, crew, REACTS_AFTER, correct_status, aside=True)


@after(LAGE_ANGEFORDERT, STAERKE_ERFRAGT)
def answer_request(world: World, entry: Entry) -> None:
    if crew := world.get(Crew, entry["einsatzmittel"]):
        then(world, crew, REACTS_AFTER, give_lage if entry.kind is LAGE_ANGEFORDERT else give_staerke, aside=True)


@step
def correct_status(world: World, crew: Crew, unit: Unit) -> None:
    if _STATUS_IN.get(crew.phase, unit.status) != unit.status:
        signal(world, unit, _STATUS_IN[crew.phase])


@step
def give_staerke(world: World, crew: Crew, unit: Unit) -> None:
    if unit.einsatz and crew.phase not in AT_THE_STATION:
        turnout.report_staerke(world, crew, unit, asked=True)


@step
def give_lage(world: World, crew: Crew, unit: Unit) -> None:
    vorfall = vorfall_of(world, crew.einsatz)
    if crew.phase == "vor_ort" and vorfall and (stelle := world.get(Stelle, vorfall.key)):
        lage.report(world, vorfall, stelle, crew, unit, art="lage")
    else:
        tell(world, unit, "standort", _whereabouts(world, crew, unit))


def _whereabouts(world: World, crew: Crew | None, unit: Unit) -> str:
    if crew is None:
        return "Wir sind einsatzbereit." if unit.status != 6 else "Wir sind nicht einsatzbereit."
    goal = next((each.ziel for each in in_care(world, unit) if each.ziel), None)
    where = f"Standort {place_at(world.region, position(world, unit))}."
    return " ".join(
        filter(None, [_DOING.get(crew.phase), where, f"Transportziel {goal.objekt or goal}." if goal else ""])
    )


@after(FUNKSPRUCH)
def answer_by_voice(world: World, entry: Entry) -> None:
    """Answers what a dispatcher types. An order, an abort and an overview get their own reactions."""
    if entry["von"] != LEITSTELLE or not world.setup.simulation:
        return
    unit, crew, words = (
        find_unit(world, entry["einsatzmittel"]),
        world.get(Crew, entry["einsatzmittel"]),
        fold(entry["text"]),
    )
    if (
        not simulated(world, unit)
        or (crew and crew.phase == "stumm")
        or words.startswith(("einsatz fuer sie", "alarmiert sind"))
    ):
        return
    asks = "?" in entry["text"] or words.startswith(("frage", "bitte", "geben", "melden"))
    if crew and any(word in words for word in ("abbrechen", "einruecken", "abbruch")) and "nicht" not in words.split():
        if crew.phase not in WITH_PATIENT:
            _turn_back(world, crew, unit)
    elif crew and asks and "lage" in words:
        give_lage(world, crew, unit)
    elif crew and asks and "staerke" in words:
        give_staerke(world, crew, unit)
    elif crew and "status" in words:
        then(world, crew, REACTS_AFTER, correct_status, aside=True)
    elif asks:
        say(world, unit, _whereabouts(world, crew, unit))
    elif not crew or crew.phase != "abbruch":
        say(world, unit, "Verstanden.")


@after(BESETZT)
def make_way(world: World, entry: Entry) -> None:
    if crew := world.get(Crew, entry["einsatzmittel"]):
        if crew.phase == "vor_ort":
            _turn_back(world, crew, find_unit(world, crew.key))  # gives its patients back
        dismiss(world, crew.key)


@after(VERLASSEN)
def take_over_again(world: World, entry: Entry) -> None:
    """Carry on from the status that the person left the vehicle in."""
    unit = find_unit(world, entry["einsatzmittel"])
    if not world.setup.simulation or (not unit.einsatz and unit.status in (2, 6)):
        return
    crew = muster(world, unit, unit.einsatz)
    if not unit.einsatz or unit.status in (6, 8):
        enter(world, crew, "abbruch")
        then(world, crew, 60, go_home)
    elif unit.status == 3:
        enter(world, crew, "anfahrt")
        approach.set_course(world, crew, unit)
    elif unit.status == 4:
        scene.join(world, crew, unit, truth_of(world, find_einsatz(world, unit.einsatz, offen=False)))
    elif unit.status == 7:
        enter(world, crew, "transport")
        then(world, crew, 5, care.set_off)
    else:
        then(world, crew, 20, turnout.turn_out)


@after(STATUS)
def follow_a_person(world: World, entry: Entry) -> None:
    """The timeline goes on when a person plays the vehicle."""
    vorfall = vorfall_of(world, entry.einsatz) if entry["wirksam"] and entry.seat else None
    if vorfall and entry["status"] == 3:
        reach(world, vorfall, "ausgerueckt")
    elif (
        vorfall
        and entry["status"] in (4, 7)
        and same_place(find_einsatz(world, entry.einsatz, offen=False).ort, vorfall.ort)
    ):
        reach(world, vorfall, "eingetroffen" if entry["status"] == 4 else "transport")


class SpeakForCrew(ForUnit):
    command = "besatzung.speak"
    label = "Für die Besatzung sprechen"
    explanation = "Das Fahrzeug meldet einen Sprechwunsch an und sagt dies, sobald ein Platz ihn annimmt."
    roles = INSTRUCTORS
    text: Annotated[RequiredText, Field(title="Funkspruch")]
    dringend: Annotated[bool, Field(title="Dringend")] = False

    def run(self, world: World) -> Result:
        tell(world, find_unit(world, self.einsatzmittel), "frei", self.text, urgent=self.dringend)
        return None
