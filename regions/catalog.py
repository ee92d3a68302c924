"""The defaults that a new region starts with: types, equipment, and the ABek's Stichworte and Schlagworte.

Names and codes follow the Alarmierungsbekanntmachung as of 15.03.2017. Needs, priorities and synonyms are this
project's editable, unofficial defaults.
"""

import tomllib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, get_args

from regions.schema import Geraet, Schlagwort, Stichwort, StichwortArt, Typ

DATA = Path(__file__).parent / "data"


def read_data(name: str) -> dict[str, Any]:
    return tomllib.loads((DATA / f"{name}.toml").read_text(encoding="utf-8"))


def _abek() -> Iterator[tuple[StichwortArt, str, dict[str, Any]]]:
    for art in get_args(StichwortArt):
        for name, entry in read_data(f"abek/{art}")["stichwort"].items():
            yield art, name, entry


@cache
def typen() -> tuple[Typ, ...]:
    return tuple(Typ(name=name, **fields) for name, fields in read_data("ausstattung")["typen"].items())


@cache
def geraete() -> tuple[Geraet, ...]:
    return tuple(Geraet(name=name, einheit=einheit) for name, einheit in read_data("ausstattung")["geraete"].items())


@cache
def stichworte() -> tuple[Stichwort, ...]:
    return tuple(
        Stichwort(name=name, art=art, prio=entry["prio"], bedarf=entry.get("bedarf", {}))
        for art, name, entry in _abek()
    )


@cache
def schlagworte() -> tuple[Schlagwort, ...]:
    rows = []
    for _, name, entry in _abek():
        for code, fields in entry["schlagwort"].items():
            second = fields.pop("dazu", None)  # the Rettungsdienst's Stichwort, where people are in danger
            rows.append(Schlagwort(code=code, stichworte=(name, second) if second else (name,), **fields))
    return tuple(rows)
