"""The stored journal: append-only, numbered and hash-chained."""

import hashlib
import json
import secrets
from collections.abc import Iterable
from typing import Any

from django.db.models import QuerySet

from exercises.actors import Role
from exercises.entries import ARTEN, Entry
from exercises.models import Exercise, JournalEntry

ERASED = "[gelöscht]"
TYPED_NAMES = ("fachrichtung", "gruppe", "kennzeichen")  # can be erased in whichever kind of entry they stand


def to_json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def sha256(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def chain_hash(previous: str, row: JournalEntry) -> str:
    return sha256(to_json([previous, row.seq, f"{row.time:.3f}", row.art, row.role, row.seat, row.einsatz, row.data]))


def append(exercise: Exercise, entries: Iterable[Entry]) -> None:
    """Store entries and move the exercise's `seq` and `head`. The caller holds the lock and saves the row."""
    rows = []
    for entry in entries:
        free = (*entry.kind.free, *TYPED_NAMES)
        texts = {name: (secrets.token_hex(8), entry[name]) for name in free if entry.data.get(name)}
        digests = {name: {"sha256": sha256(to_json(salted))} for name, salted in texts.items()}
        row = JournalEntry(
            exercise=exercise,
            seq=entry.seq,
            time=entry.time,
            art=entry.art,
            role=entry.role.value,
            seat=entry.seat,
            einsatz=entry.einsatz,
            data=to_json({**entry.data, **digests}),
            texts=to_json(texts) if texts else "",
        )
        exercise.head = row.hash = chain_hash(exercise.head, row)
        exercise.seq = row.seq
        rows.append(row)
    JournalEntry.objects.bulk_create(rows)


def rows_of(exercise_id: int, *, hidden: bool) -> QuerySet[JournalEntry]:
    """An exercise's entries in order. Only instructors and the assessment may ask for the `hidden` ones."""
    rows = JournalEntry.objects.filter(exercise_id=exercise_id).order_by("seq")
    return rows if hidden else rows.exclude(art__in=[art.name for art in ARTEN.values() if art.hidden])


def read(rows: QuerySet[JournalEntry]) -> list[Entry]:
    entries = []
    for seq, time, art, role, seat, stored, texts in rows.values_list(
        "seq", "time", "art", "role", "seat", "data", "texts"
    ):
        data, kept = json.loads(stored), json.loads(texts) if texts else {}
        for name, value in data.items():
            if isinstance(value, dict) and isinstance(value.get("sha256"), str):
                data[name] = kept[name][1] if name in kept else ERASED
        entries.append(Entry(seq, time, art, Role(role), seat, data))
    return entries
