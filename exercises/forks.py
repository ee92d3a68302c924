"""A new exercise that shares another's past."""

from collections.abc import Iterable
from typing import Any, TypeVar

from django.db import transaction

from exercises import door
from exercises.clock import Pause
from exercises.creation import fresh_code
from exercises.models import Exercise, JournalEntry, Snapshot, StoredStep

Row = TypeVar("Row", StoredStep, Snapshot, JournalEntry)
_KEPT = ("name", "owner_id", "region_id", "regelwerk_id", "start", "seed", "automatik", "simulation")


def _copy(model: type[Row], rows: Iterable[Row], exercise: Exercise) -> None:
    copies = list(rows)
    for row in copies:
        row.pk, row.exercise = None, exercise
    model.objects.bulk_create(copies, batch_size=500)


def fork(original: Exercise, rev: int, **fields: Any) -> Exercise:
    """A paused copy of `original` as it stood after step `rev`. `fields` are set on the copy."""
    step = original.steps.get(rev=rev)
    values = {name: getattr(original, name) for name in _KEPT} | fresh_code() | fields
    with transaction.atomic():
        head = original.journal.get(seq=step.seq).hash
        copy = Exercise.objects.create(time=step.time, rev=rev, seq=step.seq, head=head, **values)
        _copy(StoredStep, original.steps.filter(rev__lte=rev), copy)
        _copy(Snapshot, original.snapshots.filter(rev__lte=rev), copy)
        _copy(JournalEntry, original.journal.filter(seq__lte=step.seq), copy)
    if rev > 1:  # the first step is always paused
        door.submit(copy.pk, Pause())
        copy.refresh_from_db()
    return copy
