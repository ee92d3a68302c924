"""A seat that a program works. Each of its steps is a generator that yields the seconds it takes."""

from collections.abc import Generator, Iterator
from dataclasses import dataclass, field
from typing import Any, ClassVar, TypeVar

from common.errors import Refusal
from exercises.actors import Actor, Role
from exercises.commands import Command
from exercises.world import World

T = TypeVar("T")
Steps = Generator[float, None, T]
Job = tuple[str, Steps[Any]]  # what it is about, so that no colleague takes it too, and the work

GLANCE = 2  # seconds between looks at an idle board
LOOKS_AGAIN_AFTER = 20  # even if nothing was journalled


@dataclass
class Room:
    """What colleagues know of each other by sitting side by side."""

    taken: set[str] = field(default_factory=set)
    not_before: dict[str, float] = field(default_factory=dict)
    sent: list[tuple[float, Command, Actor]] = field(default_factory=list)


class Desk:
    role: ClassVar[Role] = Role.DISPONENT

    def __init__(self, world: World, seat: int, room: Room) -> None:
        self.world, self.seat, self.room = world, seat, room
        self.actor = Actor(self.role, seat)

    def do(self, command: Command) -> dict[str, Any] | None:
        """The command's result, or None if it was refused."""
        try:
            result = self.world.execute(command, self.actor)
        except Refusal:
            return None
        self.room.sent.append((self.world.now, command, self.actor))
        self.world.run_until(self.world.now)
        return result

    def is_free(self, subject: str) -> bool:
        return subject not in self.room.taken and self.room.not_before.get(subject, 0) <= self.world.now

    def put_off(self, subject: str, seconds: float) -> None:
        self.room.not_before[subject] = self.world.now + seconds

    def jobs(self) -> Iterator[Job]:
        """What waits, the most pressing first."""
        raise NotImplementedError

    def work(self) -> Iterator[float]:
        looked = (-1, 0.0)
        while True:
            stale = looked[0] != self.world.seq or self.world.now - looked[1] >= LOOKS_AGAIN_AFTER
            job = next((each for each in self.jobs() if self.is_free(each[0])), None) if stale else None
            if job is None:
                looked = (self.world.seq, self.world.now) if stale else looked
                yield GLANCE
                continue
            subject, steps = job
            self.room.taken.add(subject)
            yield from steps
            self.room.taken.discard(subject)
            looked = (-1, 0.0)
            yield 0.5
