"""Backups that earlier releases wrote. Each holds a class in the small region, with a Sprechwunsch waiting."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.processes import ROOT

CARRY_ON = """
import json, os
from pathlib import Path
from django.core.management import call_command
from debrief.results import scores
from exercises import door, journal
from exercises.commands import parse
from exercises.verification import first_fault
from ils.storage import backup

call_command("migrate", verbosity=0)
backup.restore(Path(os.environ["BACKUP"]))
seat = Seat.objects.get()
door.submit(seat.exercise_id, parse({"type": "funk.accept", "einsatzmittel": "Florian Aubach 43/1"}), seat.actor)
exercise = Exercise.objects.get()
texts = [entry.text for entry in journal.read(journal.rows_of(exercise.pk, hidden=False))]
print(json.dumps([first_fault(exercise), exercise.arbeitshilfen, [each[1] for each in scores(exercise)], texts]))
"""


@pytest.mark.parametrize("path", sorted(Path(__file__).with_name("released").glob("*.zip")), ids=lambda path: path.stem)
def test_a_released_backup_opens_whole_and_its_exercise_goes_on(tmp_path, path):
    env = {k: v for k, v in os.environ.items() if k not in ("DATABASE_URL", "REDIS_URL", "DJANGO_SETTINGS_MODULE")}
    command = [sys.executable, "manage.py", "shell", "-v0", "-c", CARRY_ON]
    printed = subprocess.check_output(command, cwd=ROOT, env=env | {"ILS_DATA": str(tmp_path), "BACKUP": str(path)})
    fault, arbeitshilfen, (punkte,), texts = json.loads(printed)
    assert fault is None and arbeitshilfen and punkte > 0
    assert "Repeater in 307 F eingeschaltet" in texts and "Wir rücken aus mit 1/8" in texts[-1]
