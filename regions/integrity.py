"""What must hold across the rows of a region: unique names, and references that resolve."""

from collections.abc import Iterator
from typing import NamedTuple

from common.errors import Invalid
from regions.schema import RegionData

# The fields that identify a row of each table.
KEYS: dict[str, tuple[str, ...]] = {
    "zonen": ("name",),
    "dienststellen": ("name",),
    "alarmwege": ("dienststelle", "name"),
    "typen": ("name",),
    "geraete": ("name",),
    "einsatzmittel": ("funkrufname",),
    "stichworte": ("name",),
    "schlagworte": ("code",),
    "objekte": ("name",),
    "krankenhaeuser": ("name",),
    "sonderplaene": ("name",),
}
# Table, field, and the table that the field names.
REFERENCES = (
    ("zonen", "bereichsfolge", "dienststellen"),
    ("alarmwege", "dienststelle", "dienststellen"),
    ("alarmwege", "einsatzmittel", "einsatzmittel"),
    ("einsatzmittel", "dienststelle", "dienststellen"),
    ("schlagworte", "stichworte", "stichworte"),
    ("sonderplaene", "einsatzmittel", "einsatzmittel"),
)


class Problem(NamedTuple):
    table: str
    row: int  # counted from 0
    field: str
    message: str


def key_of(table: str, row: object) -> str:
    return " / ".join(getattr(row, field) for field in KEYS[table])


def problems(region: RegionData) -> Iterator[Problem]:
    known: dict[str, set[str]] = {table: set() for table in KEYS}
    for table, seen in known.items():
        for index, row in enumerate(getattr(region, table)):
            key = key_of(table, row)
            if key in seen:
                yield Problem(table, index, KEYS[table][-1], f"„{key}“ kommt doppelt vor.")
            seen.add(key)
    for table, field, target in REFERENCES:
        for index, row in enumerate(getattr(region, table)):
            value = getattr(row, field)
            names = (value,) if isinstance(value, str) else value
            for name in names:
                if name not in known[target]:
                    yield Problem(table, index, field, f"„{name}“ fehlt in der Tabelle {target.capitalize()}.")
            if len(set(names)) < len(names):
                yield Problem(table, index, field, "Ein Name steht doppelt in der Liste.")


def check(region: RegionData) -> None:
    if found := list(problems(region)):
        raise Invalid(" ".join(f"{p.table}, Eintrag {p.row + 1}, {p.field}: {p.message}" for p in found[:10]))
