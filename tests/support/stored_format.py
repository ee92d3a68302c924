"""What stored exercises rely on. `python -m tests.support.stored_format` adds what is new to the record of it."""

import dataclasses
import os
from pathlib import Path

RECORD = Path(__file__).parents[1] / "exercises" / "stored_format.txt"


def facts():
    from exercises.commands import COMMANDS
    from exercises.entries import ARTEN
    from exercises.records import KINDS

    found = {f"entry {name}" for name in ARTEN}
    for name, command in COMMANDS.items():
        found |= {f"command {name} {field}".strip() for field in command.model_fields or [""]}
    for kind, record in KINDS.items():
        for field in dataclasses.fields(record):
            plain = isinstance(field.default, str | int | float | tuple | None)
            found.add(f"record {kind} {field.name}" + (f" = {field.default!r}" if plain else ""))
    return found


def recorded():
    return set(RECORD.read_text(encoding="utf-8").splitlines())


if __name__ == "__main__":
    import django

    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    RECORD.write_text("\n".join(sorted(recorded() | facts())) + "\n", encoding="utf-8")
