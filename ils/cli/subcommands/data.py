"""`ils backup`, `ils restore` and `ils verify`."""

import json
from argparse import Namespace
from pathlib import Path
from typing import Any

from common.errors import Refusal
from exercises.models import Exercise
from exercises.verification import first_fault
from ils.cli.prepare import prepare
from ils.storage import backup


def add(subparsers: Any) -> None:
    for name, run, purpose in (
        ("backup", save, "alle Daten in eine Datei sichern"),
        ("restore", restore, "alle Daten durch eine Sicherung ersetzen"),
        ("verify", verify, "die Hash-Kette jedes Einsatztagebuchs prüfen"),
    ):
        parser = subparsers.add_parser(name, help=purpose)
        if run is not verify:
            parser.add_argument("file", type=Path, metavar="DATEI")
        parser.add_argument("--json", action="store_true", help="das Ergebnis als JSON ausgeben")
        parser.set_defaults(run=run)


def _report(options: Namespace, sentence: str, **facts: object) -> None:
    print(json.dumps(facts) if options.json else sentence)


def save(options: Namespace) -> None:
    prepare()
    backup.write(options.file.resolve())
    _report(options, f"Gesichert nach {options.file}.", datei=str(options.file))


def restore(options: Namespace) -> None:
    prepare()
    replaced = backup.restore(options.file)
    _report(options, f"Wiederhergestellt. Der bisherige Stand liegt in {replaced}.", vorher=str(replaced))


def verify(options: Namespace) -> None:
    prepare()
    exercises = list(Exercise.objects.order_by("pk"))
    faults = [(exercise, *fault) for exercise in exercises if (fault := first_fault(exercise))]
    entries = sum(exercise.seq for exercise in exercises)
    if options.json or not faults:
        listed = [{"uebung": exercise.pk, "seq": seq, "befund": what} for exercise, seq, what in faults]
        sentence = f"Alles unverändert. Übungen: {len(exercises)}, Einträge: {entries}."
        _report(options, sentence, uebungen=len(exercises), eintraege=entries, fehler=listed)
    if faults:
        raise Refusal("\n".join(f"Übung {e.pk} „{e.name}“: Eintrag {seq} {what}." for e, seq, what in faults))
