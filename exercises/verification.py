"""Checking a journal's hash chain."""

import json

from exercises.journal import chain_hash, sha256, to_json
from exercises.models import Exercise, JournalEntry


def _texts_match(row: JournalEntry) -> bool:
    """An erased text is missing, which is allowed. One that is there must match its digest."""
    try:
        data, texts = json.loads(row.data), json.loads(row.texts or "{}")
        return all(data[name] == {"sha256": sha256(to_json(salted))} for name, salted in texts.items())
    except (ValueError, KeyError, AttributeError, TypeError):
        return False


def first_fault(exercise: Exercise) -> tuple[int, str] | None:
    """The first entry that is altered or missing, and which. Entries added since `exercise` was read are left out."""
    previous, seq = "", 0
    for seq, row in enumerate(exercise.journal.filter(seq__lte=exercise.seq).order_by("seq").iterator(), 1):
        if row.seq != seq:
            return seq, "fehlt"
        if row.hash != chain_hash(previous, row) or not _texts_match(row):
            return seq, "wurde verändert"
        previous = row.hash
    if seq != exercise.seq:
        return seq + 1, "fehlt"
    return None if previous == exercise.head else (seq, "wurde verändert")
