"""A Regelwerk's values in German, for the crib sheet, the comparison and the editor."""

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
            size, unit = next(each for each in ((3600, "h"), (60, "min"), (1, "s")) if value % each[0] == 0)
            return f"{value // size} {unit}"
        if self.einheit:
            return f"{value} {SINGULAR.get(self.einheit, self.einheit) if value == 1 else self.einheit}"
        return self.auswahl.get(value, str(value))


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
