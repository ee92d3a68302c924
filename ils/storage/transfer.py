"""Copying all rows between two databases with the same schema."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from django.core.management.color import no_style
from django.db import connections
from django.db.models import Model

BATCH = 500


@contextmanager
def side_database(path: Path) -> Iterator[str]:
    """An SQLite file as a second database, under the alias that is yielded."""
    alias = str(path)
    config: Any = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": path}}
    connections.settings[alias] = connections.configure_settings(config)["default"]
    try:
        yield alias
    finally:
        connections[alias].close()
        del connections[alias], connections.settings[alias]


def replace_rows(models: Sequence[type[Model]], source: str, target: str) -> None:
    """Inside the caller's transaction. Plain inserts, because saving would renew automatic dates."""
    connection = connections[target]
    quote = connection.ops.quote_name
    tables = [model._meta.db_table for model in models]
    with connection.cursor() as cursor:
        for statement in connection.ops.sql_flush(no_style(), tables):
            cursor.execute(statement)
        for model in models:
            fields = list(model._meta.concrete_fields)
            columns = ", ".join(quote(field.column or "") for field in fields)
            insert = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
            rows = model._base_manager.using(source).values_list(*(field.attname for field in fields)).iterator(BATCH)
            while batch := list(islice(rows, BATCH)):
                prepared = [
                    [f.get_db_prep_save(v, connection) for f, v in zip(fields, row, strict=True)] for row in batch
                ]
                cursor.executemany(insert, prepared)
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)
