"""A crew on Gebietsabsicherung (S11)."""

from exercises.entries import Entry, after
from exercises.world import World
from radio.absicherung import ABSICHERUNG, ABSICHERUNG_ENDE, covering
from radio.besatzung import simulated
from scenarios.crews.crew import Crew, dismiss, enter, go_home, muster, signal, step, then
from units.fleet import Unit, find_unit
from units.position import Fahrt


@after(ABSICHERUNG)
def take_order(world: World, entry: Entry) -> None:
    unit = find_unit(world, entry["einsatzmittel"])
    if simulated(world, unit):
        crew = muster(world, unit)
        enter(world, crew, "absicherung")
        then(world, crew, 70 if unit.status == 2 else 15, move_up)


@step
def move_up(world: World, crew: Crew, unit: Unit) -> None:
    enter(world, crew, "verlegt")
    signal(world, unit, 3)
    if not world.werte.absicherung_frei_in_3:  # only this keeps it dispatchable on the way
        signal(world, unit, 4)
        signal(world, unit, 1)
    fahrt = world.get(Fahrt, unit.key)
    then(world, crew, fahrt.seconds + 10 if fahrt else 300, take_post)


@step
def take_post(world: World, crew: Crew, unit: Unit) -> None:
    dismiss(world, unit.key)
    if auftrag := covering(world, unit):
        if unit.status == 3:
            signal(world, unit, 4)
        if unit.status != auftrag.soll:
            signal(world, unit, auftrag.soll)


@after(ABSICHERUNG_ENDE)
def return_from_post(world: World, entry: Entry) -> None:
    unit = find_unit(world, entry["einsatzmittel"])
    if simulated(world, unit) and not unit.einsatz and unit.status != 6:
        then(world, muster(world, unit), 30, go_home)
