"""Storing a world as steps and snapshots, and rebuilding it for any moment."""

import json
import zlib
from collections.abc import Callable, Iterable
from functools import lru_cache

from django.conf import settings

from common import documents
from exercises.journal import to_json
from exercises.models import Exercise, Seat, Snapshot, StoredStep
from exercises.state import Change
from exercises.world import Setup, Step, World
from regions import store as regions
from rules.schema import Regelwerk

STEPS_PER_SNAPSHOT = 400
Sift = Callable[[list[Change]], Iterable[Change]]  # lets a reader leave out records that it has no use for


@lru_cache(maxsize=32)
def _regelwerk(digest: str) -> Regelwerk:
    return Regelwerk.model_validate_json(documents.load(digest))


def _seat_name(seat_id: int) -> str:
    return Seat.objects.filter(pk=seat_id).values_list("name", flat=True).first() or f"Platz {seat_id}"


def setup_of(exercise: Exercise) -> Setup:
    return Setup(
        region=regions.load(exercise.region_id),
        regelwerk=_regelwerk(exercise.regelwerk_id),
        start=exercise.start,
        seed=exercise.seed,
        automatik=exercise.automatik,
        simulation=exercise.simulation,
    )


def append(exercise: Exercise, world: World, steps: list[Step]) -> None:
    """Store steps and move the exercise's `rev`. The caller holds the lock and saves the row."""
    before = exercise.rev
    exercise.rev += len(steps)
    StoredStep.objects.bulk_create(
        StoredStep(exercise=exercise, rev=rev, time=step.time, seq=step.seq, changes=to_json(step.changes))
        for rev, step in enumerate(steps, before + 1)
    )
    if exercise.rev // STEPS_PER_SNAPSHOT > before // STEPS_PER_SNAPSHOT:
        compressed = zlib.compress(to_json(world.snapshot()).encode(), 1)
        Snapshot.objects.create(exercise=exercise, rev=exercise.rev, compressed=compressed)


def catch_up(exercise: Exercise, world: World, have: int, want: int, sift: Sift = iter) -> None:
    """Apply the steps after `have` up to `want`."""
    steps = exercise.steps.filter(rev__gt=have, rev__lte=want).order_by("rev")
    for time, seq, changes in steps.values_list("time", "seq", "changes"):
        world.apply(sift(json.loads(changes)))
        world.now, world.seq = max(world.now, time), seq


def world_at_rev(exercise: Exercise, rev: int, sift: Sift = iter) -> World:
    world = World(setup_of(exercise), strict=settings.STRICT_TIMERS)
    world.seat_name = _seat_name
    # An earlier snapshot, so that at least one step follows and sets the time.
    snapshot = exercise.snapshots.filter(rev__lt=rev).order_by("-rev").first()
    if snapshot:
        world.apply(sift(json.loads(zlib.decompress(snapshot.compressed))))
    catch_up(exercise, world, snapshot.rev if snapshot else 0, rev, sift)
    return world


def world_at(exercise: Exercise, time: float, sift: Sift = iter) -> World:
    """The world as it stood at an exercise time, after everything that happened in that moment."""
    rev = exercise.steps.filter(time__lte=time).order_by("-rev").values_list("rev", flat=True).first()
    world = world_at_rev(exercise, rev or 1, sift)
    world.now = max(world.now, time)
    return world
