"""One exercise at a glance, for the console and the wall."""

import time
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from alarms.records import OffenerAlarm
from exercises import door
from exercises.actors import Role
from exercises.aufgaben import Aufgabe
from exercises.models import Exercise, Seat
from exercises.seats import PRESENT_SECONDS
from exercises.world import Clock, World
from incidents.einsatz import open_einsaetze
from radio.sprechfunk import Tonruf
from radio.sprechwunsch import Sprechwunsch
from scenarios.anruf import Anruf, waiting_calls
from scenarios.callers import parties
from scenarios.lektion import Lektion


@dataclass(frozen=True)
class Waiting:
    count: int
    longest: float
    level: str


@dataclass(frozen=True)
class Glance:
    exercise: Exercise
    number: int
    people: list[tuple[Seat, bool]]  # and whether they are connected
    time: str
    state: str
    speed: float
    einsaetze: int
    calls: Waiting
    sprechwuensche: Waiting
    overdue: Waiting
    aufgaben: Waiting
    asks: bool = False  # a caller whom the instructor plays has been asked something

    @property
    def title(self) -> str:
        names = [seat.name for seat, _ in self.people if seat.role == Role.DISPONENT]
        return ", ".join(names) or f"Leitstelle {self.number}"

    @property
    def queues(self) -> tuple[Waiting, ...]:
        return self.calls, self.sprechwuensche, self.overdue, self.aufgaben


def _waiting(world: World, since: list[float], too_long: float) -> Waiting:
    longest = world.now - min(since, default=world.now)
    return Waiting(len(since), longest, "danger" if longest >= too_long else "warn")


def _state(world: World) -> str:
    clock = world.one(Clock)
    if clock.ended:
        return "beendet"
    if world.one(Lektion).fertig is not None:
        return "fertig"
    return "läuft" if clock.running else "unterbrochen" if clock.interrupted else "angehalten"


def _asks(world: World) -> bool:
    voices = (parties(world, each.key)[1] for each in world.all(Anruf) if each.zustand == "gespraech")
    return any(each.gespielt and each.offen is not None for each in voices)


def glances(exercises: Sequence[Exercise]) -> list[Glance]:
    people = defaultdict(list)
    for seat in Seat.objects.filter(exercise__in=exercises).exclude(role=Role.AUSBILDER).order_by("pk"):
        people[seat.exercise_id].append((seat, time.time() - seat.seen_at < PRESENT_SECONDS))
    found = []
    for number, listed in enumerate(exercises, 1):
        with door.reading(listed.pk) as (exercise, world):
            radio = [each.seit for each in world.all(Sprechwunsch)] + [each.seit for each in world.all(Tonruf)]
            glance = Glance(
                exercise=exercise,
                number=number,
                people=people[exercise.pk],
                time=f"{world.moment():%H:%M:%S}",
                state=_state(world),
                speed=world.one(Clock).speed,
                einsaetze=len(open_einsaetze(world)),
                calls=_waiting(world, [each.seit for each in waiting_calls(world)], 20),
                sprechwuensche=_waiting(world, radio, 60),
                overdue=_waiting(world, [each.seit for each in world.all(OffenerAlarm) if each.phase != "wartet"], 0),
                aufgaben=_waiting(world, [each.seit for each in world.all(Aufgabe)], 60),
                asks=_asks(world),
            )
            found.append(glance)
    return found
