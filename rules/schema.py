"""A Regelwerk: one control centre's rules as data."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, model_validator

from common.validation import Data, Line, Name
from rules.funkplan import KANAELE, NACHBARN, PROBETERMINE, Kanal, Nachbar, Probetermin
from rules.werte import Werte

VOREINSTELLUNG = "Voreinstellung"

Tabelle = Literal["analog", "digital"]
Wirkung = Literal[
    "status",
    "status_ohne_feuerwehr",
    "bedingt_verfuegbar",
    "sprechwunsch",
    "sprechwunsch_hoch",
    "notruf",
    "quittung",
    "keine",
]
STATUSES = (1, 2, 3, 4, 6, 7, 8)
KEPT = ("status", "status_ohne_feuerwehr", "bedingt_verfuegbar")  # the unit keeps the key as its status
AnweisungsWirkung = Literal["keine", "abbruch", "entlassen", "lagemeldung", "melden", "wache"]


def _slug(value: str) -> str:
    if not re.fullmatch(r"[a-z0-9][a-z0-9-]{0,59}", value):
        raise ValueError("Erlaubt sind bis zu 60 Kleinbuchstaben von a bis z, Ziffern und Bindestriche.")
    return value


class Taste(Data):
    wirkung: Wirkung
    text: Name
    quelle: Line = ""


class Anweisung(Data):
    text: Name
    wirkung: AnweisungsWirkung = "keine"
    quelle: Line = ""


class Regelwerk(Data):
    id: Annotated[str, AfterValidator(_slug)]
    name: Name
    kurz: Name
    handbuch: Line = ""
    werte: Werte = Werte()
    tasten: dict[Tabelle, dict[Annotated[int, Field(ge=0, le=9)], Taste]]
    anweisungen: dict[Tabelle, dict[Annotated[str, Field(pattern=r"^[A-Za-z]$")], Anweisung]]
    kanaele: Annotated[tuple[Kanal, ...], Field(max_length=30)] = KANAELE
    nachbarn: Annotated[tuple[Nachbar, ...], Field(max_length=20)] = NACHBARN
    probealarme: Annotated[tuple[Probetermin, ...], Field(max_length=30)] = PROBETERMINE
    # The handbook's section for a value's name or a rule's id. What has none is a Voreinstellung.
    quellen: dict[Name, Line] = {}

    @model_validator(mode="after")
    def _tables_are_complete(self) -> "Regelwerk":
        if "analog" not in self.tasten or "analog" not in self.anweisungen:
            raise ValueError("Die Tabellen tasten.analog und anweisungen.analog sind Pflicht.")
        for rows in (self.kanaele, self.nachbarn, self.probealarme):
            names = [row.name for row in rows]
            if twice := [name for name in names if names.count(name) > 1]:
                raise ValueError(f"„{twice[0]}“ steht zweimal in derselben Liste.")
        for name, table in self.tasten.items():
            if missing := sorted(set(range(10)) - set(table)):
                raise ValueError(f"In tasten.{name} fehlt die Taste {missing[0]}.")
            for key, taste in table.items():
                if taste.wirkung in KEPT and key not in STATUSES:
                    raise ValueError(f"Die Taste {key} in tasten.{name} kann kein bleibender Status sein.")
        return self

    def tasten_for(self, funk: str) -> dict[int, Taste]:
        """The analogue table serves every radio unless there is a digital one."""
        return self.tasten["digital" if funk == "digital" and "digital" in self.tasten else "analog"]

    def anweisungen_for(self, funk: str) -> dict[str, Anweisung]:
        return self.anweisungen["digital" if funk == "digital" and "digital" in self.anweisungen else "analog"]

    def attribute(self, section: str) -> str:
        return f"{self.kurz} {section}" if section else VOREINSTELLUNG

    def quelle(self, name: str) -> str:
        """Where a rule or value comes from: `PA 1.2`, or `Voreinstellung`."""
        return self.attribute(self.quellen.get(name, ""))

    def cite(self, rule: str) -> str:
        return f"Regel {rule}, {self.quelle(rule)}"
