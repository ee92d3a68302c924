"""The drive to the address that the dispatcher gave, and what a crew does if nothing is there."""

from exercises.entries import Entry, after
from exercises.world import World
from geo.points import Ort
from incidents.assignments import Release
from incidents.einsatz import find_einsatz
from incidents.lagemeldung import Lagemeldung
from incidents.opening import ORT_KORRIGIERT
from incidents.transport import halte
from scenarios.crews import scene
from scenarios.crews.crew import Crew, dismiss, enter, go_home, say, signal, step, then
from scenarios.crews.meldungen import tell
from scenarios.crews.stelle import truth_of
from scenarios.places import same_place
from units.fleet import Unit, find_unit
from units.position import WITHOUT_SIREN, drive, place, position

LOOKS_AROUND, WAITS_FOR_ADDRESS = 70, 330
PARKING, REPAIR_TAKES = 25, 90 * 60


def set_course(world: World, crew: Crew, unit: Unit) -> None:
    einsatz, stops = find_einsatz(world, crew.einsatz, offen=False), halte(world, unit)
    first = stops[0].ort if stops and stops[0].art == "aufnahme" else None
    fahrt = drive(world, unit, (first or einsatz.ort).point, slowdown=1 if einsatz.zeitkritisch else WITHOUT_SIREN)
    if crew.panne == "defekt":
        then(world, crew, fahrt.seconds * 0.4, break_down)
    else:
        then(world, crew, fahrt.seconds + PARKING, arrive)


def _finds(sent_to: Ort, truth: Ort) -> bool:
    """Sent to the right street with no house number, a crew looks until it finds the house."""
    same_street = (sent_to.ort, sent_to.strasse) == (truth.ort, truth.strasse) and bool(truth.hausnummer)
    return same_place(sent_to, truth) or (same_street and not sent_to.hausnummer)


@step
def arrive(world: World, crew: Crew, unit: Unit) -> None:
    einsatz = find_einsatz(world, crew.einsatz, offen=False)
    if not einsatz.offen:
        go_home(world, crew, unit)
        return
    vorfall = truth_of(world, einsatz)
    if crew.panne != "status_vergessen":
        signal(world, unit, 4)
    if _finds(einsatz.ort, vorfall.ort):
        scene.join(world, crew, unit, vorfall)
        return
    searching = any(each.einsatz == crew.einsatz and each.phase == "sucht" for each in world.all(Crew))
    enter(world, crew, "sucht")
    then(
        world,
        crew,
        LOOKS_AROUND + 2 * WAITS_FOR_ADDRESS if searching else LOOKS_AROUND,
        go_home if searching else find_nothing,
    )


def _report_nothing(world: World, crew: Crew, unit: Unit, text: str) -> None:
    einsatz = find_einsatz(world, crew.einsatz, offen=False)
    form = Lagemeldung(einsatz=einsatz.key, einsatzmittel=unit.key, text=text, auf_sicht=True)
    tell(world, unit, "nichts_gefunden", text, form, einsatz=einsatz.key, urgent=einsatz.zeitkritisch)


@step
def find_nothing(world: World, crew: Crew, unit: Unit) -> None:
    ort = find_einsatz(world, crew.einsatz, offen=False).ort
    _report_nothing(
        world, crew, unit, f"Wir stehen in {ort}. Hier ist nichts feststellbar. Bitte fragen Sie beim Anrufer nach."
    )
    then(world, crew, WAITS_FOR_ADDRESS, still_nothing)


@step
def still_nothing(world: World, crew: Crew, unit: Unit) -> None:
    _report_nothing(world, crew, unit, "Wir finden weiterhin nichts. Ohne neue Adresse rücken wir in fünf Minuten ein.")
    then(world, crew, WAITS_FOR_ADDRESS, go_home)


@after(ORT_KORRIGIERT)
def change_course(world: World, entry: Entry) -> None:
    for crew in world.all(Crew):
        if crew.einsatz == entry.einsatz and crew.phase in ("anfahrt", "sucht"):
            then(world, crew, 10, drive_on)


@step
def drive_on(world: World, crew: Crew, unit: Unit) -> None:
    if crew.phase == "sucht":
        enter(world, crew, "anfahrt")
        say(world, unit, "Neue Adresse verstanden, wir fahren weiter.")
        signal(world, unit, 3)
    set_course(world, crew, find_unit(world, crew.key))


@step
def break_down(world: World, crew: Crew, unit: Unit) -> None:
    place(world, unit, position(world, unit))
    enter(world, crew, "defekt")
    form = Release(einsatzmittel=unit.key, ersetzen=True, grund="Motorschaden")
    text = "Wir sind mit Motorschaden liegen geblieben und kommen nicht an. Schicken Sie Ersatz."
    tell(world, unit, "defekt", text, form, urgent=True)
    signal(world, unit, 6)
    then(world, crew, REPAIR_TAKES, repaired)


@step
def repaired(world: World, crew: Crew, unit: Unit) -> None:
    dismiss(world, unit.key)
    signal(world, unit, 2)
