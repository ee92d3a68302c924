import json
import os
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing

import pytest

from common.errors import Invalid
from exercises import door
from exercises.actors import AUSBILDER
from exercises.commands import parse
from exercises.verification import first_fault
from ils.cli.classroom import announce_classroom
from ils.storage import backup
from tests.support.processes import ROOT


@pytest.fixture
def journal(exercise):
    for notiz in ("erste", "zweite", "dritte"):
        opening = {"type": "einsatz.open", "zone": "Aubach", "stichworte": ["B 2"], "notiz": notiz}
        door.submit(exercise.pk, parse(opening), AUSBILDER)
    exercise.refresh_from_db()
    return exercise.journal.filter(art="einsatz").order_by("seq")


@pytest.mark.parametrize("change", [{"time": 5}, {"seat": 9}, {"data": "{}"}, {"texts": '{"notiz":["00","andere"]}'}])
def test_verify_names_the_first_altered_entry(exercise, journal, change):
    assert first_fault(exercise) is None
    second = journal[1].seq
    journal.filter(seq__gte=second).update(**change)
    assert first_fault(exercise) == (second, "wurde verändert")


@pytest.mark.parametrize("index", [1, 2])
def test_verify_notices_a_missing_entry_even_at_the_end(exercise, journal, index):
    row = journal[index]
    row.delete()
    assert first_fault(exercise) == (row.seq, "fehlt")


def test_erasing_free_text_leaves_the_chain_whole(exercise, journal):
    assert journal.exclude(texts="").update(texts="") == 3
    assert first_fault(exercise) is None


@pytest.mark.parametrize(
    ("manifest", "cause"),
    [
        (None, "keine Sicherung"),
        ({"format": "anderes"}, "keine Sicherung"),
        ({"format": "ils-backup", "version": 2}, "Version"),
    ],
)
def test_what_is_no_backup_of_this_release_is_refused(tmp_path, manifest, cause):
    path = tmp_path / "x.zip"
    path.write_text("kein Archiv")
    if manifest:
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("manifest.json", json.dumps(manifest))
    with pytest.raises(Invalid, match=cause):
        backup.restore(path)


def test_an_upgrade_backs_up_first_and_that_older_backup_restores(tmp_path):
    env = {k: v for k, v in os.environ.items() if k not in ("DATABASE_URL", "REDIS_URL", "DJANGO_SETTINGS_MODULE")}

    def python(*arguments):
        subprocess.run([sys.executable, *arguments], cwd=ROOT, env=env | {"ILS_DATA": str(tmp_path)}, check=True)

    def usernames():
        with closing(sqlite3.connect(tmp_path / "ils.sqlite3")) as database, database:
            found = database.execute("SELECT username FROM accounts_user").fetchall()
            database.execute("DELETE FROM accounts_user")
        return found

    older = "from django.core.management import call_command as c; c('migrate', 'exercises', '0001', verbosity=0)"
    python("manage.py", "shell", "-v0", "-c", f"{older}; User.objects.create(username='alt')")
    python("-m", "ils", "verify")
    (safeguard,) = (tmp_path / "sicherungen").glob("*vor-aktualisierung.zip")
    assert usernames() == [("alt",)]
    python("-m", "ils", "restore", safeguard)
    assert usernames() == [("alt",)]


def test_lan_prints_the_address_and_a_qr_code(capsys):
    announce_classroom(["http://klassenzimmer.invalid:8112"])
    printed = capsys.readouterr().out
    assert "http://klassenzimmer.invalid:8112" in printed
    assert printed.count("█") > 50
