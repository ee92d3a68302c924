"""From the alarm to leaving the station."""

from alarms.ausfall import CannotTurnOut
from alarms.confirmation import Confirm
from alarms.eigenstaendig import ALARMIERT_GESETZT
from alarms.escalation import ANSPRACHE
from alarms.records import has_confirmed
from alarms.sending import ALARM
from exercises.entries import Entry, after
from exercises.world import World
from incidents.assignments import GEBUCHT, Book
from incidents.einsatz import Einsatz, find_einsatz, zuteilungen
from incidents.staerke import ReportStaerke, must_report
from radio.ablaeufe import WITH_KEYS, order_key, reports_by_voice
from radio.auftrag import AUFTRAG, GiveOrder, ReadBack
from radio.besatzung import simulated
from radio.keys import Press
from scenarios.crews import pannen
from scenarios.crews.approach import set_course
from scenarios.crews.crew import AT_THE_STATION, Crew, act, dice, enter, muster, say, signal, step, then
from scenarios.crews.meldungen import tell
from scenarios.vorfall import reach, vorfall_of
from units.fleet import Unit, find_unit
from units.position import TURNOUT_SPECIAL_UNITS

NEXT_VEHICLE = 35  # seconds between the vehicles of one volunteer brigade
CONFIRMS_WITHIN = 130, 215
OVERSLEEPS_FOR = 600
# Seconds from the alarm: by day, at night, and in working hours, when volunteers are away from home.
_DELAYS = {
    "rettungsdienst": ((40, 75), (70, 105), (40, 75)),
    "hauptamtlich": ((60, 90), (80, 115), (60, 90)),
    "feuerwehr": ((170, 250), (230, 320), (220, 330)),
    "fuehrung": ((90, 170), (160, 260), (100, 220)),
    "hvo": ((70, 130), (130, 200), (80, 150)),
    "first_responder": ((120, 190), (180, 250), (140, 220)),
}


def delay_for(world: World, unit: Unit, einsatz: Einsatz) -> float:
    rng = world.random(
        "ausruecken", einsatz.id, unit.key if unit.organisation == "rettungsdienst" else unit.dienststelle
    )
    if unit.status not in (2, 6):
        return rng.uniform(12, 30)
    home, moment = world.region.dienststelle.get(unit.dienststelle), world.moment()
    on_duty = home and home.hauptamtlich and unit.organisation != "rettungsdienst"
    special = ((TURNOUT_SPECIAL_UNITS * 0.7, TURNOUT_SPECIAL_UNITS * 1.1),) * 3
    day, night, working = _DELAYS.get("hauptamtlich" if on_duty else unit.organisation, special)
    at_work = moment.weekday() < 5 and 7 <= moment.hour < 17
    delay = rng.uniform(*(night if not 6 <= moment.hour < 22 else working if at_work else day))
    return delay + (0 if einsatz.zeitkritisch else rng.uniform(30, 90))


def call_out(world: World, einsatz: Einsatz, units: list[Unit]) -> None:
    crews = [muster(world, unit, einsatz.key) for unit in units]
    pannen.deal(world, einsatz, crews)
    for index, (crew, unit) in enumerate(zip(crews, units, strict=True)):
        volunteers = unit.organisation != "rettungsdienst"
        delay = delay_for(world, unit, einsatz) + index * NEXT_VEHICLE * volunteers
        then(world, crew, delay, turn_out)
        if index == 0 and volunteers and unit.organisation != "fuehrung":
            at = min(dice(world, crew, "bestaetigen").uniform(*CONFIRMS_WITHIN), delay - 25)
            then(world, crew, at, confirm, aside=True)


@after(ALARM)
def hear_alarm(world: World, entry: Entry) -> None:
    if not world.setup.simulation:
        return
    if vorfall := vorfall_of(world, entry.einsatz):
        reach(world, vorfall, "alarmiert")
    units = [find_unit(world, name) for name in entry["einsatzmittel"]]
    units = [unit for unit in units if unit.einsatz == entry.einsatz and simulated(world, unit)]
    if entry["wiederholung"]:
        _wake(world, entry.einsatz, entry["dienststelle"])
    elif units:
        call_out(world, find_einsatz(world, entry.einsatz), units)


@after(ALARMIERT_GESETZT, GEBUCHT)
def join_unalarmed(world: World, entry: Entry) -> None:
    names = entry["einsatzmittel"]
    for unit in (find_unit(world, name) for name in ([names] if isinstance(names, str) else names)):
        crew = world.get(Crew, unit.key)
        if not simulated(world, unit):
            continue
        if crew is None or crew.einsatz != entry.einsatz or crew.phase == "heimfahrt":
            then(world, muster(world, unit, entry.einsatz), 20, turn_out)
        elif unit.status == 2 and crew.phase in ("anfahrt", "vor_ort"):  # its 3 counts only now
            then(world, crew, 8, "correct_status", aside=True)


@after(ANSPRACHE)
def hear_call_by_radio(world: World, entry: Entry) -> None:
    _wake(world, entry.einsatz, entry["dienststelle"])


def _wake(world: World, einsatz: str, dienststelle: str) -> None:
    own = [
        each
        for each in world.all(Crew)
        if each.einsatz == einsatz and find_unit(world, each.key).dienststelle == dienststelle
    ]
    for index, crew in enumerate(each for each in own if each.panne == "verspaetet" and each.phase in AT_THE_STATION):
        crew.panne = ""
        enter(world, crew, "alarmiert")
        then(world, crew, 45 + index * NEXT_VEHICLE, turn_out)
        if index == 0 and find_unit(world, crew.key).organisation != "rettungsdienst":
            then(world, crew, 12, confirm, aside=True)


@step
def confirm(world: World, crew: Crew, unit: Unit) -> None:
    if crew.phase == "alarmiert" and crew.panne == "kann_nicht":
        _stay(world, crew, unit)
    if crew.phase != "alarmiert" or crew.panne in pannen.NOT_TURNING_OUT:
        return
    confirmation = Confirm(einsatz=crew.einsatz, dienststelle=unit.dienststelle)
    home = world.region.dienststelle.get(unit.dienststelle)
    if unit.funk in WITH_KEYS and not unit.gps and home and not home.fax:  # no fax and no data: by voice (S21)
        urgent = order_key(world, unit) != 5
        tell(
            world,
            unit,
            "auftrag",
            "Wir sind einsatzbereit. Bitte um den Auftrag.",
            GiveOrder(einsatzmittel=unit.key),
            urgent=urgent,
        )
    elif has_confirmed(world, crew.einsatz, unit.dienststelle):
        return
    elif unit.funk in WITH_KEYS:
        say(world, unit, f"{unit.dienststelle} hat den Alarm erhalten.")
        act(world, confirmation)
    else:
        tell(world, unit, "bestaetigung", "Wir haben den Alarm erhalten und rücken gleich aus.", confirmation)


@after(AUFTRAG)
def repeat_order(world: World, entry: Entry) -> None:
    if crew := world.get(Crew, entry["einsatzmittel"]):
        then(world, crew, 4, read_back, aside=True)


@step
def read_back(world: World, crew: Crew, unit: Unit) -> None:
    if crew.phase in ("alarmiert", "anfahrt"):
        act(world, ReadBack(einsatzmittel=unit.key))


@step
def turn_out(world: World, crew: Crew, unit: Unit) -> None:
    if crew.panne in pannen.NOT_TURNING_OUT:
        _stay(world, crew, unit)
        return
    enter(world, crew, "anfahrt")
    signal(world, unit, 3)
    if vorfall := vorfall_of(world, crew.einsatz):
        reach(world, vorfall, "ausgerueckt")
    if (must_report(world, unit) and crew.panne != "ohne_staerke") or crew.panne == "unterbesetzt":
        report_staerke(world, crew, unit, asked=False)
    elif unit.funk in WITH_KEYS and reports_by_voice(world, unit, 3):
        say(world, unit, "Wir rücken aus.")
    if unit.organisation == "rettungsdienst" and unit.gps and world.werte.adresse_abgleichen:
        then(world, crew, 15, read_back, aside=True)
    if crew.panne == "ohne_auftrag" and (other := pannen.companion(world, unit)):
        then(world, muster(world, other, crew.einsatz), 25, come_along)
    set_course(world, crew, unit)


def _stay(world: World, crew: Crew, unit: Unit) -> None:
    brigade = [
        e
        for e in world.all(Crew)
        if e.einsatz == crew.einsatz and find_unit(world, e.key).dienststelle == unit.dienststelle
    ]
    alone = unit.organisation == "rettungsdienst"
    first = alone or not any(each.phase == "stumm" for each in brigade)
    enter(world, crew, "stumm")
    if crew.panne == "verspaetet":
        then(world, crew, OVERSLEEPS_FOR, notice_at_last)
    elif crew.panne == "kann_nicht" and first:
        grund = "Das Fahrzeug springt nicht an" if alone else "Es sind nur zwei Leute gekommen und kein Maschinist"
        form = CannotTurnOut(
            einsatz=crew.einsatz, dienststelle=unit.dienststelle, einsatzmittel=unit.key if alone else "", grund=grund
        )
        tell(world, unit, "ausfall", f"Wir können nicht ausrücken. {grund}.", form, urgent=True)


@step
def notice_at_last(world: World, crew: Crew, unit: Unit) -> None:
    _wake(world, crew.einsatz, unit.dienststelle)


@step
def come_along(world: World, crew: Crew, unit: Unit) -> None:
    enter(world, crew, "anfahrt")
    act(world, Press(einsatzmittel=unit.key, status=3))
    if not unit.einsatz:
        text = f"Wir haben noch Leute und fahren mit nach {find_einsatz(world, crew.einsatz, offen=False).ort}."
        tell(
            world, unit, "ohne_auftrag", text, Book(einsatz=crew.einsatz, einsatzmittel=unit.key), einsatz=crew.einsatz
        )
    elif must_report(world, unit):
        report_staerke(world, crew, unit, asked=False)
    set_course(world, crew, unit)


def headcount(crew: Crew, unit: Unit) -> int:
    return 3 if crew.panne == "unterbesetzt" else unit.liefert.get("Personal") or 2


def report_staerke(world: World, crew: Crew, unit: Unit, *, asked: bool) -> None:
    """So as not to drown the dispatcher, only an urgent Einsatz's first vehicle and a weak one ask to speak."""
    einsatz, people = find_einsatz(world, crew.einsatz, offen=False), headcount(crew, unit)
    weak, sets = crew.panne == "unterbesetzt", unit.liefert.get("Pressluftatmer")
    wearers = None if sets is None else 1 if weak else sets
    form = ReportStaerke(einsatzmittel=unit.key, staerke=f"1/{people - 1}", atemschutz=wearers)
    text = (
        f"Wir rücken aus mit {form.staerke}" + ("" if wearers is None else f", {wearers} Atemschutzgeräteträger") + "."
    )
    others = [find_unit(world, each.einsatzmittel) for each in zuteilungen(world, einsatz) if each.ausgerueckt]
    first = "Personal" in unit.liefert and not any(
        each is not unit and must_report(world, each) and "Personal" in each.liefert for each in others
    )
    if weak or asked or (first and einsatz.zeitkritisch and unit.funk in WITH_KEYS):
        tell(world, unit, "staerke", text + " Mehr sind nicht gekommen." * weak, form, unterbesetzt=weak)
    else:
        say(world, unit, text)
        act(world, form)
