"""The backup file: a ZIP of a manifest and an SQLite database, whichever database it came from.

Restoring first migrates that database, so a backup of any earlier release opens like its data folder would.
"""

import json
import shutil
import sqlite3
import tempfile
import time
import zipfile
import zlib
from contextlib import closing
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.db import DatabaseError, connection, connections, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from common.errors import Invalid, Refusal
from exercises.models import Exercise
from ils.storage.transfer import replace_rows, side_database

MANIFEST, DATABASE = "manifest.json", "ils.sqlite3"
FORMAT, VERSION = "ils-backup", 1


def require_known(loader: MigrationLoader, what: str) -> None:
    if set(loader.applied_migrations) - set(loader.disk_migrations):
        raise Refusal(
            f"{what} stammt von einer neueren Version des ILS-Trainers. Aktualisieren Sie zuerst das Programm."
        )


def _snapshot_sqlite(target: Path) -> None:
    with closing(sqlite3.connect(connection.settings_dict["NAME"])) as live, closing(sqlite3.connect(target)) as copy:
        live.backup(copy)
        copy.execute("PRAGMA journal_mode=DELETE")


def _snapshot_postgres(target: Path) -> None:
    """With the schema that is applied now, which before an upgrade is not the code's."""
    applied = list(MigrationLoader(connection).applied_migrations)
    with side_database(target) as side:
        executor = MigrationExecutor(connections[side])
        ordered = executor.migration_plan(executor.loader.graph.leaf_nodes())
        state = executor.migrate(
            applied, plan=[step for step in ordered if (step[0].app_label, step[0].name) in applied]
        )
        with transaction.atomic(), transaction.atomic(side), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            replace_rows(state.apps.get_models(include_auto_created=True), "default", side)


def write(path: Path) -> None:
    """Consistent even while exercises run. An earlier file of that name stays until the new one is whole."""
    if not path.parent.is_dir() or path.is_dir():
        raise Refusal(f"Nach {path} lässt sich nicht sichern: Geben Sie eine Datei in einem vorhandenen Ordner an.")
    if path.exists() and not zipfile.is_zipfile(path) and path.stat().st_size:
        raise Refusal(f"{path} gibt es schon und ist keine Sicherung. Wählen Sie einen anderen Namen.")
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        database, archive = Path(folder, DATABASE), Path(folder, "backup.zip")
        (_snapshot_sqlite if connection.vendor == "sqlite" else _snapshot_postgres)(database)
        archive.touch(mode=0o600)
        with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as out:
            out.writestr(MANIFEST, json.dumps({"format": FORMAT, "version": VERSION, "created": str(timezone.now())}))
            out.write(database, DATABASE)
        archive.replace(path)


def safeguard(occasion: str) -> Path:
    """Back up into the data folder before something that cannot be undone."""
    path = settings.DATA_DIR / "sicherungen" / f"{timezone.localtime():%Y-%m-%d-%H%M%S}-{occasion}.zip"
    path.parent.mkdir(exist_ok=True)
    write(path)
    return path


def _unpack(path: Path, target: Path) -> None:
    if not path.is_file():
        raise Invalid(f"Die Datei {path} gibt es nicht.")
    try:
        with zipfile.ZipFile(path) as archive:
            manifest = json.loads(archive.read(MANIFEST))
            if manifest["format"] != FORMAT:
                raise KeyError(FORMAT)
            if manifest["version"] != VERSION:
                raise Invalid(f"{path} hat eine unbekannte Version. Aktualisieren Sie zuerst das Programm.")
            with archive.open(DATABASE) as packed, target.open("wb") as out:
                shutil.copyfileobj(packed, out)
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError):
        raise Invalid(
            f"{path} ist keine Sicherung des ILS-Trainers oder ist beschädigt. Nichts wurde geändert."
        ) from None


def restore(path: Path) -> Path:
    """Replace all data in one transaction. Returns where what it replaced was saved."""
    with tempfile.TemporaryDirectory(dir=settings.DATA_DIR) as folder:
        _unpack(path, Path(folder, DATABASE))
        with side_database(Path(folder, DATABASE)) as side:
            try:
                executor = MigrationExecutor(connections[side])
                if not executor.loader.applied_migrations:
                    raise DatabaseError
                require_known(executor.loader, "Die Sicherung")
                executor.migrate(executor.loader.graph.leaf_nodes())
            except DatabaseError:
                raise Invalid(f"Die Datenbank in {path} ist beschädigt. Nichts wurde geändert.") from None
            replaced = safeguard("vor-wiederherstellung")
            # Commands lock the exercise first, so emptying its table first cannot deadlock with them.
            models = sorted(apps.get_models(include_auto_created=True), key=lambda model: model is not Exercise)
            with transaction.atomic():
                replace_rows(models, side, "default")
                Exercise.objects.update(restored=time.time())
    return replaced
