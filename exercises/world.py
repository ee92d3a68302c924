"""The world: one exercise's state and the rules' view of it. It knows no database and no wall time."""

import logging
import random
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from common.errors import Forbidden, NotFound, Refusal
from exercises.actors import SYSTEM, Actor, Role
from exercises.commands import Command, parse
from exercises.entries import LISTENERS, Art, Entry
from exercises.records import Record
from exercises.state import Change, R, State
from regions.schema import RegionData
from rules.schema import Regelwerk

logger = logging.getLogger(__name__)

BAVARIA = ZoneInfo("Europe/Berlin")
BEGINN = Art("beginn", "Übung angelegt: {region}, Regelwerk {regelwerk}")
PROGRAMMFEHLER = Art(
    "programmfehler", "Ein automatischer Schritt ist an einem Programmfehler gescheitert", warning=True
)


@dataclass(frozen=True)
class Setup:
    """What an exercise freezes at its start."""

    region: RegionData
    regelwerk: Regelwerk
    start: datetime
    seed: int = 0
    automatik: bool = True
    simulation: bool = False


@dataclass(kw_only=True)
class Clock(Record):
    kind = "clock"
    running: bool = False
    speed: float = 1
    ended: bool = False
    interrupted: bool = False  # paused by an outage, not by a person


@dataclass(kw_only=True)
class Deadline(Record):
    kind = "deadline"
    hidden = True
    due: float
    payload: Mapping[str, Any]
    role: Role = Role.SYSTEM
    seat: int | None = None


@dataclass(kw_only=True)
class Counter(Record):
    kind = "counter"
    hidden = True
    value: int = 0


class Step(NamedTuple):
    """What changed at one moment. `seq` is the journal's length after it."""

    time: float
    seq: int
    changes: list[Change]


@dataclass
class Outbox:
    """What has happened and is not stored yet."""

    steps: list[Step] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    records: dict[tuple[str, str], Record] = field(default_factory=dict)
    fields: set[tuple[str, str]] = field(default_factory=set)


class World(State):
    def __init__(self, setup: Setup, *, strict: bool = True) -> None:
        """Unless `strict`, a timer that hits a bug is journalled and skipped, so the exercise goes on."""
        super().__init__()
        self.setup = setup
        self.region = setup.region
        self.regelwerk = setup.regelwerk
        self.werte = setup.regelwerk.werte
        self.strict = strict
        self.now = 0.0
        self.seq = 0
        self.actor = SYSTEM
        self.seat_name: Callable[[int], str] = "Platz {}".format  # for refusals only: names are never stored
        self.outbox = Outbox()
        self._cut_seq: int | None = None
        self._unheard: deque[Entry] = deque()

    # What rules use

    def moment(self, time: float | None = None) -> datetime:
        """Exercise time as a date and time in Bavaria."""
        seconds = self.now if time is None else time
        return (self.setup.start.astimezone(UTC) + timedelta(seconds=seconds)).astimezone(BAVARIA)

    def time_of(self, moment: datetime) -> float:
        aware = moment if moment.tzinfo else moment.replace(tzinfo=BAVARIA)
        return aware.timestamp() - self.setup.start.timestamp()

    def number(self, counter: str) -> int:
        record = self.get(Counter, counter) or self.add(Counter(key=counter))
        record.value += 1
        return record.value

    def random(self, *purpose: object) -> random.Random:
        """The same purpose gives the same numbers, whatever else has happened in the exercise."""
        return random.Random(repr((self.setup.seed, *purpose)))

    def log(self, art: Art, /, **data: Any) -> Entry:
        """Append to the journal. `data` is plain JSON: use lists, not tuples."""
        self.seq += 1
        entry = Entry(self.seq, self.now, art.name, self.actor.role, self.actor.seat, data)
        self.outbox.entries.append(entry)
        self._unheard.append(entry)
        return entry

    def require(self, kind: type[R], key: object, missing: str, *, field: str = "") -> R:
        """The record, or a refusal that says what is `missing`."""
        record = self.get(kind, str(key))
        if record is None:
            raise NotFound(missing, field=field)
        return record

    def refusal(self, rule: str, message: str, *, field: str = "") -> Refusal:
        return Refusal(f"{message} ({self.regelwerk.cite(rule)})", field=field)

    def schedule(self, delay: float, command: Command, *, key: str = "", actor: Actor = SYSTEM) -> None:
        """Run `command` after `delay` seconds, in place of any deadline with the same key."""
        key = key or f"#{self.number('deadline')}"
        due = round(self.now + max(delay, 0), 3)
        self.add(Deadline(key=key, due=due, payload=command.payload(), role=actor.role, seat=actor.seat))

    def cancel(self, key: str) -> None:
        if deadline := self.get(Deadline, key):
            self.remove(deadline)

    @contextmanager
    def acting_as(self, actor: Actor) -> Iterator[None]:
        previous, self.actor = self.actor, actor
        try:
            yield
        finally:
            self.actor = previous

    # What drives the world

    def begin(self) -> "World":
        self.log(BEGINN, region=self.region.name, regelwerk=self.regelwerk.name)
        self._tell_listeners()
        return self

    def execute(self, command: Command, actor: Actor) -> dict[str, Any]:
        """Run one command: all of it, with its listeners, or nothing."""
        command.require_role(actor.role)
        if actor.role is Role.FAHRZEUG and getattr(command, "einsatzmittel", None) != actor.einsatzmittel:
            raise Forbidden("Ein Funkgerät meldet nur für sein eigenes Fahrzeug.")
        if self.one(Clock).ended and not command.after_end:
            raise Refusal("Die Übung ist beendet und lässt sich nicht mehr ändern.")
        mark, seq = self.mark(), self.seq
        outer, self._unheard = self._unheard, deque()
        try:
            with self.acting_as(actor):
                result = command.run(self)
                self._tell_listeners()
        except Exception:
            self._undo_since(mark, seq)
            raise
        finally:
            self._unheard = outer
        return result or {}

    def would_accept(self, command: Command, actor: Actor) -> bool:
        """Try the command, and leave no trace of it."""
        mark, seq = self.mark(), self.seq
        try:
            self.execute(command, actor)
        except Refusal:
            return False
        self._undo_since(mark, seq)
        return True

    def _undo_since(self, mark: int, seq: int) -> None:
        self.roll_back(mark)
        del self.outbox.entries[len(self.outbox.entries) - (self.seq - seq) :]
        self.seq = seq

    def next_deadline(self) -> Deadline | None:
        return None if self.one(Clock).ended else min(self.all(Deadline), key=lambda each: each.due, default=None)

    def run_until(self, time: float) -> None:
        """Fire what falls due up to and including `time`, each at its own moment."""
        while (deadline := self.next_deadline()) and deadline.due <= time:
            self._move_to(deadline.due)
            self.remove(deadline)
            try:
                self.execute(parse(deadline.payload), Actor(deadline.role, deadline.seat))
            except Refusal as refusal:
                logger.debug("deadline %s was overtaken: %s", deadline.key, refusal)
            except Exception:
                if self.strict:
                    raise
                logger.exception("deadline %s failed", deadline.key)
                with self.acting_as(SYSTEM):
                    self.log(PROGRAMMFEHLER, befehl=deadline.payload["type"])
        if not self.one(Clock).ended:
            self._move_to(round(time, 3))

    def flush(self) -> Outbox:
        self._cut()
        outbox, self.outbox = self.outbox, Outbox()
        return outbox

    def _move_to(self, time: float) -> None:
        if time > self.now:
            self._cut()
            self.now = time

    def _cut(self) -> None:
        self.outbox.fields |= self.changed_fields()
        changes, records = self.take_changes()
        if changes or (self.outbox.entries and self._cut_seq != self.seq):
            self.outbox.steps.append(Step(self.now, self.seq, changes))
            self.outbox.records.update({(record.kind, record.key): record for record in records})
            self._cut_seq = self.seq

    def _tell_listeners(self) -> None:
        while self._unheard:
            entry = self._unheard.popleft()
            for listener in LISTENERS.get(entry.art, ()):
                listener(self, entry)
