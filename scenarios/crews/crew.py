"""A simulated crew: what it is doing, when it does the next thing, and how it reports a status."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from typing import Literal

from common.errors import Refusal
from common.validation import Name
from exercises.actors import SIMULATION
from exercises.commands import Command, Result
from exercises.records import Record
from exercises.world import World
from incidents.einsatz import Einsatz
from radio.ablaeufe import WITH_KEYS, reports_by_voice
from radio.gespraech import Say
from radio.keys import Press
from radio.sprechfunk import Report
from scenarios.callers import Simulated
from units.fleet import Unit, find_unit
from units.position import WITHOUT_SIREN, drive, home_of

logger = logging.getLogger(__name__)

Phase = Literal[
    "alarmiert", "stumm", "anfahrt", "sucht", "vor_ort", "abholung", "aufnahme", "transport", "uebergabe", "ruesten",
    "abbruch", "heimfahrt", "defekt", "absicherung", "verlegt",
]  # fmt: skip
AT_THE_STATION = ("alarmiert", "stumm")
WITH_PATIENT = ("abholung", "aufnahme", "transport", "uebergabe")
_MEDICAL = ("rettungsdienst", "seg", "hvo", "first_responder")


@dataclass(kw_only=True)
class Crew(Record):
    """Exists while a simulated crew is busy. Its key is the Funkrufname."""

    kind = "crew"
    hidden = True
    einsatz: str = ""
    phase: Phase = "alarmiert"
    seit: float = 0
    panne: str = ""
    patienten: tuple[int, ...] = ()  # indexes into its Vorfall's `betroffene`
    begleitet: bool = False  # a doctor rides along


Action = Callable[[World, Crew, Unit], None]
_ACTIONS: dict[str, Action] = {}


def step(action: Action) -> Action:
    """Make a function schedulable with `then`. Its name is stored in deadlines, so never rename one."""
    _ACTIONS[action.__name__] = action
    return action


class Step(Simulated):
    command = "besatzung.step"
    einsatzmittel: Name
    schritt: Name

    def run(self, world: World) -> Result:
        if crew := world.get(Crew, self.einsatzmittel):
            _ACTIONS[self.schritt](world, crew, find_unit(world, crew.key))
        return None


def then(world: World, crew: Crew, delay: float, action: Action | str, *, aside: bool = False) -> None:
    """Plan the crew's next step, in place of the one planned. One `aside` can run beside it."""
    name = action if isinstance(action, str) else action.__name__
    Step(einsatzmittel=crew.key, schritt=name).later(world, round(delay, 1), f"crew{'+' * aside}:{crew.key}")


def enter(world: World, crew: Crew, phase: Phase) -> None:
    crew.phase, crew.seit = phase, world.now
    world.cancel(f"crew:{crew.key}")


def dismiss(world: World, name: str) -> None:
    for key in (f"crew:{name}", f"crew+:{name}"):
        world.cancel(key)
    if crew := world.get(Crew, name):
        world.remove(crew)


def muster(world: World, unit: Unit, einsatz: str = "") -> Crew:
    dismiss(world, unit.key)
    return world.add(Crew(key=unit.key, einsatz=einsatz, seit=world.now))


def medical(unit: Unit) -> bool:
    return unit.organisation in _MEDICAL or unit.typ == "First Responder"


def dice(world: World, crew: Crew, purpose: str) -> Random:
    einsatz = world.get(Einsatz, crew.einsatz)
    return world.random("crew", crew.key, einsatz.id if einsatz else 0, purpose)


def act(world: World, command: Command) -> bool:
    """Do what a crew would. If the dispatcher has made that pointless meanwhile, it is left undone."""
    try:
        world.execute(command, SIMULATION)
    except Refusal as refusal:
        logger.debug("a crew's %s was overtaken: %s", command.command, refusal)
        return False
    return True


def say(world: World, unit: Unit, text: str) -> None:
    """A remark on the open channel, which needs no answer."""
    act(world, Say(einsatzmittel=unit.key, text=text))


def signal(world: World, unit: Unit, status: int) -> None:
    """Press the key, or say it, as the unit's radio and the Regelwerk demand."""
    if unit.funk in WITH_KEYS:
        act(world, Press(einsatzmittel=unit.key, status=status))
    elif status == 2 or reports_by_voice(world, unit, status):
        act(world, Report(einsatzmittel=unit.key, status=status))


@step
def go_home(world: World, crew: Crew, unit: Unit) -> None:
    enter(world, crew, "heimfahrt")
    if unit.status != 1 or unit.einsatz:
        signal(world, unit, 1)
    then(world, crew, drive(world, unit, home_of(world, unit), slowdown=WITHOUT_SIREN).seconds + 100, back_home)


@step
def back_home(world: World, crew: Crew, unit: Unit) -> None:
    dismiss(world, unit.key)
    if unit.status != 6:
        signal(world, unit, 2)
