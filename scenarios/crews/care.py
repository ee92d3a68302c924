"""The Rettungsdienst at a scene: treating, transporting, handing over and restocking."""

from exercises.commands import Command
from exercises.world import World
from geo.points import Ort
from incidents.einsatz import Einsatz, find_einsatz, stichworte_of
from incidents.krankenhaeuser import is_closed, nearest_open
from incidents.patientenname import ReportName
from incidents.patients import ESCORTS, Destination, Ortstaste, carries, in_care, patients_of
from incidents.transport import Escort, halte, on_board
from radio.keys import SetStatus
from scenarios.crews.crew import Crew, act, dice, enter, go_home, medical, say, signal, step, then
from scenarios.crews.meldungen import tell
from scenarios.crews.stelle import Stelle, crews_of, is_ambulance, on_the_way, work_seconds
from scenarios.vorfall import Betroffener, Vorfall, hospital_for, reach
from units.fleet import Unit
from units.position import WITHOUT_SIREN, drive, position

AT_LEAST, WITH_DOCTOR, WAITS_AT_MOST = 5 * 60, 4 * 60, 25 * 60
LOOKS_AROUND, KTW_WAITS = 100, 10 * 60
PICKING_UP, HANDOVER, RESTOCKING = (200, 320), (330, 600), (420, 720)


def _unclaimed(vorfall: Vorfall, stelle: Stelle, *, transport: bool) -> list[int]:
    people = enumerate(vorfall.betroffene)
    return [index for index, each in people if index not in stelle.vergeben and each.angaben.transport == transport]


def take_on_patients(world: World, vorfall: Vorfall, stelle: Stelle) -> None:
    """RTWs take patients first. A KTW takes a grave case, and a helicopter any, only if nothing better comes."""
    present = [(crew, unit) for crew, unit in crews_of(world, vorfall, "vor_ort") if not crew.patienten]
    coming = [unit for unit in on_the_way(world, vorfall, medics=True) if is_ambulance(unit)]
    last_resort = world.now - stelle.beginn >= KTW_WAITS and all(unit.typ == "KTW" for unit in coming)
    for crew, unit in sorted(present, key=lambda each: (each[1].fliegt, each[1].typ == "KTW")):
        waiting = _unclaimed(vorfall, stelle, transport=True)
        if not (is_ambulance(unit) or (unit.fliegt and len(waiting) > len(coming))):
            continue
        if not waiting:
            crew.patienten = tuple(_unclaimed(vorfall, stelle, transport=False))
        elif unit.typ == "KTW" and not last_resort:
            light = [index for index in reversed(waiting) if not vorfall.betroffene[index].angaben.arztbegleitung]
            crew.patienten = tuple(sorted(light[: max(len(in_care(world, unit)), 1)]))
        else:
            crew.patienten = tuple(waiting[: max(len(in_care(world, unit)), 1)])
        stelle.vergeben += crew.patienten


def _ready_to_leave(
    world: World, vorfall: Vorfall, stelle: Stelle, crew: Crew, *, duration: float, awaited: bool
) -> bool:
    if world.now < max(stelle.beginn + duration, crew.seit + min(AT_LEAST, duration)):
        return False
    doctors = [each for each, unit in crews_of(world, vorfall, "vor_ort") if "Notarzt" in unit.liefert]
    if doctors:
        return world.now - doctors[0].seit >= WITH_DOCTOR
    expected = awaited or any("Notarzt" in unit.liefert for unit in on_the_way(world, vorfall, medics=True))
    return not expected or len(vorfall.betroffene) > 1 or world.now - crew.seit >= duration + WAITS_AT_MOST


def treat(world: World, vorfall: Vorfall, stelle: Stelle, einsatz: Einsatz, *, standby: bool, awaited: bool) -> None:
    """Let each medical crew leave when its part is done. With `standby`, one ambulance stays for the Feuerwehr."""
    share = 0.5 if len(vorfall.betroffene) > 3 else 0.7 if standby or stelle.arbeit_seit is not None else 1
    duration = work_seconds(world, vorfall, einsatz) * share
    for crew, unit in sorted(crews_of(world, vorfall, "vor_ort"), key=lambda each: each[0].patienten):
        if crew.patienten and _ready_to_leave(world, vorfall, stelle, crew, duration=duration, awaited=awaited):
            _leave_with(world, vorfall, stelle, crew, unit)
            break  # one at a time, the gravest first
    medics = [(crew, unit) for crew, unit in crews_of(world, vorfall, "vor_ort") if medical(unit)]
    unclaimed = len(stelle.vergeben) < len(vorfall.betroffene)
    ambulances = [*on_the_way(world, vorfall, medics=True), *(unit for _, unit in medics)]
    busy = any(crew.patienten for crew, _ in medics) or (unclaimed and (awaited or any(map(is_ambulance, ambulances))))
    idle = [(crew, unit) for crew, unit in medics if not crew.patienten and world.now - crew.seit >= LOOKS_AROUND]
    reserve = next((crew for crew, unit in medics if standby and is_ambulance(unit) and not crew.patienten), None)
    for crew, unit in idle:
        if crew is not reserve and (not unclaimed if is_ambulance(unit) else not busy):
            leave_scene(world, crew, unit)


@step
def leave_scene(world: World, crew: Crew, unit: Unit) -> None:
    einsatz = find_einsatz(world, crew.einsatz, offen=False)
    name_expected = any(each.art == "rd" for each in stichworte_of(world, einsatz)) and not patients_of(
        world, einsatz.key
    )
    if carries(unit) and name_expected:
        say(world, unit, "Kein Patient für uns, wir sind wieder frei.")
        act(world, ReportName(einsatzmittel=unit.key, niemand=True))
    go_home(world, crew, unit)


def _name_destination(world: World, unit: Unit, vorfall: Vorfall, patient: Betroffener) -> None:
    """Unless the ILS has set one. A hospital that does not admit is passed over."""
    own = in_care(world, unit)
    if own and all(each.ziel for each in own):
        return
    ziel = patient.ziel or hospital_for(world.region, vorfall.ort.point) or vorfall.ort
    if is_closed(world, ziel.objekt, patient.angaben.fach) and (
        other := nearest_open(world, vorfall.ort.point, patient.angaben.fach)
    ):
        ziel = other.as_ort()
    hospital = world.region.krankenhaus.get(ziel.objekt)
    if not (hospital and hospital.ortstaste and act(world, Ortstaste(einsatzmittel=unit.key, code=hospital.ortstaste))):
        act(world, Destination(einsatzmittel=unit.key, zielort=ziel))


def _leave_with(world: World, vorfall: Vorfall, stelle: Stelle, crew: Crew, unit: Unit) -> None:
    last = not _unclaimed(vorfall, stelle, transport=True) and not on_the_way(world, vorfall, medics=True)
    staying = _unclaimed(vorfall, stelle, transport=False) if last else []
    stelle.vergeben += tuple(staying)
    people = [vorfall.betroffene[index] for index in (*crew.patienten, *staying)]
    carried = [each for each in people if each.angaben.transport]
    forms: list[Command] = []
    if crew.panne == "status_vergessen" and unit.status == 3 and not carried:
        forms.append(SetStatus(einsatzmittel=unit.key, status=4))
    if carried:
        _name_destination(world, unit, vorfall, carried[0])
    goal = next((each.ort for each in halte(world, unit) if each.art == "abgabe"), None)
    doctors = [each for each in crews_of(world, vorfall, "vor_ort") if "Notarzt" in each[1].liefert]
    doctor = min(doctors, key=lambda each: each[1].fliegt, default=None)
    crew.begleitet = bool(carried and doctor and carried[0].angaben.arztbegleitung)
    known = {each.name for each in patients_of(world, crew.einsatz)}
    sentences = []
    for each in people:
        fate = f"Transportziel {goal.objekt or goal}" if each.angaben.transport and goal else "bleibt vor Ort"
        sentences.append(", ".join(filter(None, [f"Patient: {each.name}", each.angaben.diagnose, fate])) + ".")
        if each.name not in known:
            stays = {} if each.angaben.transport else {"ohne_transport": True}
            forms.append(
                ReportName.model_validate(
                    {"einsatzmittel": unit.key, "name": each.name, "einsatz": crew.einsatz, **stays}
                )
            )
    text = " ".join(sentences) + " Der Notarzt begleitet." * crew.begleitet
    if forms:
        tell(world, unit, "patient", text, *forms, einsatz=crew.einsatz, namen=len(people))
    else:
        say(world, unit, text)
    if not carried:
        enter(world, crew, "abbruch")
        then(world, crew, 90, go_home)
        return
    reach(world, vorfall, "transport")
    set_off(world, crew, unit)
    if crew.begleitet and doctor and doctor[1].typ in ESCORTS and goal:
        _accompany(world, *doctor, unit, goal)


def _accompany(world: World, crew: Crew, nef: Unit, carrier: Unit, goal: Ort) -> None:
    act(world, Escort(einsatzmittel=nef.key, rettungsmittel=carrier.key))
    enter(world, crew, "transport")
    signal(world, nef, 7)
    then(world, crew, drive(world, nef, goal.point).seconds + 15, deliver)


@step
def set_off(world: World, crew: Crew, unit: Unit) -> None:
    """Drive to the next stop that the ILS has set: a further patient, or a destination."""
    signal(world, unit, 7)
    stops = halte(world, unit)
    if unit.status != 7:  # a crew without status keys is not followed stop by stop
        stops = [each for each in stops if each.art == "abgabe"]
    fetching = bool(stops) and stops[0].art == "aufnahme"
    fallback = hospital_for(world.region, position(world, unit))
    goal = (stops[0].ort if stops else None) or fallback
    enter(world, crew, "abholung" if fetching else "transport")
    seconds = drive(world, unit, goal.point, slowdown=1 if crew.begleitet else WITHOUT_SIREN).seconds if goal else 0
    then(world, crew, seconds + 15, pick_up if fetching else deliver)


@step
def pick_up(world: World, crew: Crew, unit: Unit) -> None:
    enter(world, crew, "aufnahme")
    signal(world, unit, 4)
    then(world, crew, dice(world, crew, "aufnahme").uniform(*PICKING_UP), set_off)


@step
def deliver(world: World, crew: Crew, unit: Unit) -> None:
    enter(world, crew, "uebergabe")
    signal(world, unit, 8)
    more = unit.status == 8 and carries(unit) and on_board(world, unit)
    then(
        world,
        crew,
        dice(world, crew, "uebergabe").uniform(*HANDOVER),
        set_off if more else restock if crew.begleitet else go_home,
    )


@step
def restock(world: World, crew: Crew, unit: Unit) -> None:
    enter(world, crew, "ruesten")
    say(world, unit, "Wir müssen reinigen und auffüllen, etwa zehn Minuten.")
    signal(world, unit, 6)
    then(world, crew, dice(world, crew, "ruesten").uniform(*RESTOCKING), go_home)
