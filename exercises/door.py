"""The one door: every change to a stored exercise goes through `submit`, every look through `reading`."""

import json
import threading
import time
from collections import OrderedDict
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass, field
from typing import Any

from django.db import connection, transaction

from common.errors import NotFound, Refusal
from exercises import history, journal, push
from exercises.actors import SYSTEM, Actor
from exercises.clock import Interrupt
from exercises.commands import Command
from exercises.models import Exercise, Receipt
from exercises.world import Clock, Outbox, World

# A running exercise that nothing has looked at for this long has been through an outage or a clock jump.
OUTAGE_SECONDS = 10
WORLDS_CACHED = 64
_MOVING = ["time", "anchor", "rate", "due_at", "alive_at", "ended", "rev", "seq", "head"]


@dataclass
class _Cached:
    """This process's copy of a world. It is only used once it has caught up with the row."""

    lock: AbstractContextManager[Any] = field(default_factory=threading.RLock)
    world: World | None = None
    rev: int = 0
    identity: object = None

    def synced(self, exercise: Exercise) -> World:
        identity = exercise.created, exercise.restored
        behind = exercise.rev - self.rev
        world, self.world = self.world, None
        if world is None or identity != self.identity or not 0 <= behind <= history.STEPS_PER_SNAPSHOT:
            world = history.world_at_rev(exercise, exercise.rev)
        elif behind:
            history.catch_up(exercise, world, self.rev, exercise.rev)
        world.now = exercise.time
        self.world, self.rev, self.identity = world, exercise.rev, identity
        return world


_cache: OrderedDict[int, _Cached] = OrderedDict()
_cache_lock = threading.Lock()
# SQLite has one writer and makes the others sleep and retry. Queueing here is faster and fairer.
_sqlite_writer = threading.RLock()


def _cached(exercise_id: int) -> _Cached:
    with _cache_lock:
        cached = _cache.setdefault(exercise_id, _Cached())
        _cache.move_to_end(exercise_id)
        if len(_cache) > WORLDS_CACHED:
            _cache.popitem(last=False)
        return cached


def writing() -> AbstractContextManager[Any]:
    """Around a frequent write, so that it takes its turn with the commands."""
    return _sqlite_writer if connection.vendor == "sqlite" else nullcontext()


def _fetch(exercise_id: int, *, lock: bool) -> Exercise:
    rows = Exercise.objects.select_for_update(no_key=True) if lock else Exercise.objects.all()
    try:
        return rows.get(pk=exercise_id)
    except Exercise.DoesNotExist:
        raise NotFound("Diese Übung gibt es nicht.") from None


def interrupted(exercise: Exercise, wall: float) -> bool:
    return bool(exercise.rate) and not -2 < wall - exercise.alive_at < OUTAGE_SECONDS


def current_time(exercise: Exercise) -> float:
    wall = time.time()
    return round(exercise.time_at(exercise.alive_at if interrupted(exercise, wall) else wall), 3)


@contextmanager
def reading(exercise_id: int) -> Iterator[tuple[Exercise, World]]:
    """The current world. Commands in this process wait meanwhile, so render inside and keep nothing."""
    cached = _cached(exercise_id)
    with cached.lock:
        exercise = _fetch(exercise_id, lock=False)
        world = cached.synced(exercise)
        world.now = current_time(exercise)
        yield exercise, world


def submit(exercise_id: int, command: Command | None, actor: Actor = SYSTEM, *, key: str = "") -> dict[str, Any]:
    """Lock, fire what is due, run the command, store, publish. With no command, only fire what is due."""
    cached = _cached(exercise_id)
    with cached.lock:
        if cached.world is None:  # loading is slow, so it happens before others have to wait
            cached.synced(_fetch(exercise_id, lock=False))
        try:
            with writing(), transaction.atomic():
                exercise = _fetch(exercise_id, lock=True)
                world, before, wall = cached.synced(exercise), exercise.rev, time.time()
                _fire_due(exercise, world, wall)
                outcome = _run_once(exercise, world, command, actor, key) if command else {}
                outbox = store(exercise, world, wall)
        except BaseException:
            cached.world = None  # it may be ahead of the database
            raise
        cached.rev = exercise.rev
        if outbox.steps:
            push.publish(exercise, world, outbox, before)
    if isinstance(outcome, Refusal):
        raise outcome
    return outcome


def store(exercise: Exercise, world: World, wall: float) -> Outbox:
    """Write what happened in `world`, inside the caller's transaction."""
    outbox = world.flush()
    history.append(exercise, world, outbox.steps)
    journal.append(exercise, outbox.entries)
    clock, deadline = world.one(Clock), world.next_deadline()
    exercise.time, exercise.anchor, exercise.alive_at = world.now, wall, wall
    exercise.rate, exercise.ended = clock.speed if clock.running else 0, clock.ended
    exercise.due_at = wall + (deadline.due - world.now) / exercise.rate if deadline and exercise.rate else None
    exercise.save(update_fields=_MOVING)
    return outbox


def _fire_due(exercise: Exercise, world: World, wall: float) -> None:
    if interrupted(exercise, wall):
        world.run_until(exercise.time_at(exercise.alive_at))
        if not world.one(Clock).ended:
            world.execute(Interrupt(), SYSTEM)
    else:
        world.run_until(exercise.time_at(wall))


def _run_once(exercise: Exercise, world: World, command: Command, actor: Actor, key: str) -> dict[str, Any] | Refusal:
    """A refusal is returned, not raised, so that the timers fired before it are kept."""
    scoped = f"{actor.seat or 0}:{key}"
    if key and (earlier := exercise.receipts.filter(key=scoped).values_list("result", flat=True)[:1]):
        return json.loads(earlier[0])
    try:
        result = world.execute(command, actor)
    except Refusal as refusal:
        return refusal
    world.run_until(world.now)
    if key:
        Receipt.objects.create(exercise=exercise, key=scoped, result=journal.to_json(result))
    return result
