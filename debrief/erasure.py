"""Taking a person out of what is stored. The hash chain covers only digests of free text, and so stays whole."""

import json
import re
import time
import zlib
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from django.db import connection, transaction

from debrief.models import Anmerkung
from debrief.typed_names import TypedNames
from exercises import door
from exercises.actors import Role
from exercises.clock import End
from exercises.journal import ERASED, TYPED_NAMES, to_json
from exercises.models import Exercise, JournalEntry, Klasse, Seat, Snapshot, StoredStep

# The fields of records and pending commands that hold, or quote, what someone typed.
FREE_FIELDS = frozenset({
    "abgemeldet", "abschlussmeldung", "anrufer", "bedingt", "durchsage", "fax", "gebunden", "grund", "lage",
    "meldungen", "mitteilung", "name", "notiz", "rufnummer", "staerke", "text", "zuletzt", "zweck",
})  # fmt: skip
_SCRIPTED = ("vorfall", "stimme", "ereignis", "ungesagt")  # records that only the simulation writes
_QUOTING = ("durchsage", "funkspruch", "angaben", "einsatz", "aufgabe", "aufgabe_erledigt", "aufgabe_entfallen")
_NOTHING = re.compile(r"(?!)")


def pseudonym(seat: Seat) -> str:
    return f"Anonym {seat.pk}"


def is_anonymous(seat: Seat) -> bool:
    return bool(re.fullmatch(r"Anonym \d+", seat.name))


def _pattern(texts: Iterable[str], flags: int = 0) -> re.Pattern[str]:
    """Whole words, however a fax or a Durchsage has wrapped or ended them."""
    trimmed = {text.strip().rstrip(".") for text in texts} - {"", ERASED}
    choices = [r"\s+".join(map(re.escape, text.split())) for text in sorted(trimmed, key=len, reverse=True)]
    return re.compile(rf"(?<!\w)(?:{'|'.join(choices)})(?!\w)", flags) if choices else _NOTHING


def _scrubbed(value: Any, patterns: Sequence[re.Pattern[str]], field: str = "") -> Any:
    if isinstance(value, dict):
        return {name: each if name == "formulare" else _scrubbed(each, patterns, name) for name, each in value.items()}
    if isinstance(value, list):
        return [_scrubbed(each, patterns, field) for each in value]
    if isinstance(value, str) and field in FREE_FIELDS:
        for pattern in patterns:
            value = pattern.sub(ERASED, value)
    return value


def _scrub_changes(stored: str, patterns: Sequence[re.Pattern[str]], names: TypedNames) -> str:
    changes = names.scrubbed(json.loads(stored))
    return to_json(
        [[kind, key, data if kind in _SCRIPTED else _scrubbed(data, patterns)] for kind, key, data in changes]
    )


def _erase_journal(
    exercise: Exercise, ids: Collection[int], named: re.Pattern[str], *, alone: bool
) -> tuple[re.Pattern[str], TypedNames]:
    """Erase their texts, and those that quote or name them. Returns what has gone, to be looked for in the state."""
    rows = list(exercise.journal.exclude(texts=""))
    texts = {row.pk: json.loads(row.texts) for row in rows}
    own = [(field, text) for row in rows if row.seat in ids for field, (_, text) in texts[row.pk].items()]
    typed = _pattern(text for field, text in own if field not in TYPED_NAMES)
    names = TypedNames(text for field, text in own if field in TYPED_NAMES)
    gone, changed = [], []
    for row in rows:
        theirs = row.seat in ids or (alone and row.art == "notiz")
        quotes = row.seat is None or row.art in _QUOTING
        kept = {
            field: salted
            for field, salted in texts[row.pk].items()
            if not (theirs or named.search(salted[1]) or (quotes and typed.search(salted[1])))
            and not (field in TYPED_NAMES and salted[1] in names)
        }
        if kept != texts[row.pk]:
            gone += [text for field, (_, text) in texts[row.pk].items() if theirs and field not in TYPED_NAMES]
            row.texts = to_json(kept) if kept else ""
            changed.append(row)
    JournalEntry.objects.bulk_update(changed, ["texts"], batch_size=200)
    return _pattern(gone), names


def _erase_state(exercise: Exercise, patterns: Sequence[re.Pattern[str]], names: TypedNames) -> None:
    steps = []
    for step in exercise.steps.order_by("rev"):
        if (scrubbed := _scrub_changes(step.changes, patterns, names)) != step.changes:
            step.changes = scrubbed
            steps.append(step)
    StoredStep.objects.bulk_update(steps, ["changes"], batch_size=200)
    for pk, compressed in exercise.snapshots.values_list("pk", "compressed"):
        scrubbed = _scrub_changes(zlib.decompress(compressed).decode(), patterns, names)
        Snapshot.objects.filter(pk=pk).update(compressed=zlib.compress(scrubbed.encode(), 1))
    exercise.receipts.update(result="{}")  # the keys stay, so that a repeated command still does nothing


def _erase_notes(exercise: Exercise, ids: Collection[int], named: re.Pattern[str], *, alone: bool) -> None:
    for row in Anmerkung.objects.filter(exercise=exercise):
        for field in ("kommentar", "text", "erwartet"):
            if text := getattr(row, field):
                setattr(row, field, ERASED if alone or row.seat in ids or named.search(text) else text)
        row.save()


def erase(seats: Sequence[Seat], *, delete: bool) -> None:
    """Anonymise one person's seats, wherever their entries were copied to. With `delete` their results go too."""
    ids, names = {seat.pk for seat in seats}, {seat.name for seat in seats if not is_anonymous(seat)}
    surnames = [word for name in names for word in name.split()[-1:] if len(word) >= 4]
    named = _pattern([*names, *surnames], re.IGNORECASE)
    own = {seat.exercise_id for seat in seats}
    forks = set(JournalEntry.objects.filter(seat__in=ids).values_list("exercise", flat=True).distinct())
    if connection.vendor == "sqlite":
        connection.cursor().execute("PRAGMA secure_delete = ON")  # or the text would linger in freed pages
    for exercise_id in sorted(own | forks):
        with transaction.atomic():
            exercise = Exercise.objects.select_for_update(no_key=True).get(pk=exercise_id)
            alone = exercise_id in own and not exercise.seats.exclude(pk__in=ids).filter(role=Role.DISPONENT).exists()
            typed, typed_names = _erase_journal(exercise, ids, named, alone=alone)
            _erase_state(exercise, [typed, named], typed_names)
            _erase_notes(exercise, ids, named, alone=alone)
            whole = _pattern(names, re.IGNORECASE)
            # `restored` makes every process and page drop what it holds of this exercise.
            Exercise.objects.filter(pk=exercise_id).update(
                restored=time.time(), name=whole.sub(ERASED, exercise.name)[:200]
            )
            if exercise.klasse:
                Klasse.objects.filter(pk=exercise.klasse.pk).update(name=whole.sub(ERASED, exercise.klasse.name)[:200])
        if delete and alone and not exercise.ended and any(seat.role == Role.DISPONENT for seat in seats):
            door.submit(exercise_id, End())  # or the next to join the class would be given this copy
    rows = Seat.objects.filter(pk__in=ids)
    if delete:
        Anmerkung.objects.filter(seat__in=ids).delete()
        rows.delete()
    else:
        rows.update(name=pseudonym(seats[0]), user=None)
