"""The instructor's commands for the clock."""

from typing import Annotated

from pydantic import Field

from common.text import minutes
from exercises.actors import INSTRUCTORS, TIMERS
from exercises.commands import Command, Result
from exercises.entries import Art
from exercises.world import Clock, World

MAX_SPEED = 16  # what the screens offer
MAX_SCRIPT_SPEED = 3600

UHR_LAEUFT = Art("uhr_laeuft", lambda d: f"Übung läuft (Tempo {d['speed']:g}×)")
UHR_STEHT = Art("uhr_steht", "Übung angehalten")
UHR_VORGESTELLT = Art("uhr_vorgestellt", lambda d: f"Uhr um {minutes(d['seconds'])} vorgestellt")
UHR_UNTERBROCHEN = Art("uhr_unterbrochen", "Übung nach einer Unterbrechung des Servers angehalten", warning=True)
ENDE = Art("ende", "Übung beendet")
CLOCK_ARTEN = frozenset(art.name for art in (UHR_LAEUFT, UHR_STEHT, UHR_VORGESTELLT, UHR_UNTERBROCHEN))


class Run(Command):
    command = "clock.run"
    roles = INSTRUCTORS
    speed: Annotated[float, Field(ge=0.1, le=MAX_SCRIPT_SPEED, title="Tempo")] | None = None

    def run(self, world: World) -> Result:
        clock = world.one(Clock)
        clock.running, clock.interrupted, clock.speed = True, False, self.speed or clock.speed
        world.log(UHR_LAEUFT, speed=clock.speed)
        return None


class Pause(Command):
    command = "clock.pause"
    roles = INSTRUCTORS

    def run(self, world: World) -> Result:
        clock = world.one(Clock)
        if clock.running:
            clock.running = False
            world.log(UHR_STEHT)
        return None


class Advance(Command):
    command = "clock.advance"
    roles = INSTRUCTORS
    seconds: Annotated[float, Field(ge=0, le=86_400, title="Sekunden")]

    def run(self, world: World) -> Result:
        world.log(UHR_VORGESTELLT, seconds=self.seconds)
        world.run_until(world.now + self.seconds)
        return None


class Interrupt(Command):
    command = "clock.interrupt"
    roles = TIMERS

    def run(self, world: World) -> Result:
        clock = world.one(Clock)
        clock.running, clock.interrupted = False, True
        world.log(UHR_UNTERBROCHEN)
        return None


class End(Command):
    command = "exercise.end"
    label = "Übung beenden"
    explanation = "Danach lässt sich nichts mehr ändern."
    roles = INSTRUCTORS
    menus = ("allgemein",)

    def run(self, world: World) -> Result:
        clock = world.one(Clock)
        clock.running, clock.ended = False, True
        world.log(ENDE)
        return None
