"""Bringing a data folder up to date. Every subcommand that uses the database calls this first."""

import sys

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from filelock import FileLock

from ils.storage import backup
from regions.builtin import ensure_builtin


def progress(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def prepare() -> None:
    with FileLock(settings.DATA_DIR / "prepare.lock"):
        executor = MigrationExecutor(connection)
        backup.require_known(executor.loader, "Die Datenbank")
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            if executor.loader.applied_migrations:
                progress(f"Vor der Aktualisierung wurde gesichert: {backup.safeguard('vor-aktualisierung')}")
            progress("Die Datenbank wird eingerichtet ...")
            call_command("migrate", verbosity=0, interactive=False)
        ensure_builtin()
