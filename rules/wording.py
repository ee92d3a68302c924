"""A Regelwerk's values in German, for the crib sheet, the comparison and the editor."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple, cast

from common.text import enumerate_german
from rules.funkplan import ALARMMITTEL, Probetermin
from rules.werte import Werte

WIRKUNGEN = {
    "status": "wird zum Status",
    "status_ohne_feuerwehr": "Status, nicht für die Feuerwehr",
    "bedingt_verfuegbar": "Status, bedingt verfügbar",
    "sprechwunsch": "Sprechwunsch",
    "sprechwunsch_hoch": "dringender Sprechwunsch",
    "notruf": "Notruf",
    "quittung": "Quittung",
    "keine": "keine",
}
ANWEISUNGS_WIRKUNGEN = {
    "keine": "wird nur angezeigt",
    "abbruch": "Einsatz abbrechen",
    "entlassen": "trennt vom Einsatz",
    "lagemeldung": "fordert die Lage an",
    "melden": "Fahrzeug soll sich melden",
    "wache": "Fahrzeug soll zur Wache",
}
MONATE = ("Jan.", "Feb.", "März", "April", "Mai", "Juni", "Juli", "Aug.", "Sept.", "Okt.", "Nov.", "Dez.")
SINGULAR = {"Tage": "Tag", "Personen": "Person"}
SECONDS = {"h": 3600, "min": 60, "s": 1}
KEYPAD = (1, 2, 3, 4, 5, 6, 7, 8, 9, 0)


class Wert(NamedTuple):
    name: str
    titel: str
    regel: str
    einheit: str
    auswahl: Mapping[str, str]
    default: Any

    def show(self, value: Any) -> str:
        if isinstance(value, bool):
            return "ja" if value else "nein"
        if isinstance(value, tuple):
            return ", ".join(self.auswahl.get(each, each) for each in value) or "keine"
        if self.einheit == "Sekunden":
            return next(f"{value // size} {unit}" for unit, size in SECONDS.items() if value % size == 0)
        if self.einheit:
            return f"{value} {SINGULAR.get(self.einheit, self.einheit) if value == 1 else self.einheit}"
        return self.auswahl.get(value, str(value))

    def number(self, text: str) -> int | str:
        """`3.600`, or a duration as `show` writes it. Anything else stays as it is, to be refused."""
        found = re.fullmatch(r"(\d{1,3}\.\d{3}|\d{1,9}) ?([a-z]*)", text.lower(), re.ASCII)
        sizes = {"": 1} | (SECONDS if self.einheit == "Sekunden" else {})
        return int(found[1].replace(".", "")) * sizes[found[2]] if found and found[2] in sizes else text


WERTE = [
    Wert(name, info.title or name, default=info.default, **cast("dict[str, Any]", info.json_schema_extra))
    for name, info in Werte.model_fields.items()
]


def rhythm(termin: Probetermin) -> str:
    """`1. Samstag im Monat, 11:30 Uhr: Sirenen`."""
    weeks = enumerate_german(f"{week}." for week in termin.wochen)
    months = enumerate_german(MONATE[month - 1] for month in termin.monate)
    day = (
        f"{weeks} {termin.wochentag} im {months or 'Monat'}"
        if weeks
        else f"jeden {termin.wochentag}{months and ' im ' + months}"
    )
    return f"{day}, {termin.uhrzeit:%H:%M} Uhr: {ALARMMITTEL[termin.mittel]}"
