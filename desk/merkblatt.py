"""The crib sheet of one Regelwerk, and the comparison of several. Both are generated from the data."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any, NamedTuple

from radio.ablaeufe import ablaeufe
from rules.funkplan import AN_FEIERTAGEN, DIENSTE
from rules.kalender import next_due
from rules.regeln import GRUPPEN, REGELN
from rules.schema import Regelwerk
from rules.wording import KEYPAD, WERTE, rhythm

RADIOS = {"fms": "Analogfunk", "digital": "Digitalfunk"}


class Cell(NamedTuple):
    text: str
    quelle: str = ""


class Row(NamedTuple):
    regel: str
    titel: str
    cells: list[Cell]

    @property
    def differs(self) -> bool:
        return len({cell.text for cell in self.cells}) > 1


def _value(regelwerk: Regelwerk, wert: Any) -> Cell:
    return Cell(wert.show(getattr(regelwerk.werte, wert.name)), regelwerk.quelle(wert.name))


def _key(regelwerk: Regelwerk, funk: str, key: int) -> Cell:
    taste = regelwerk.tasten_for(funk)[key]
    remark = " (nicht für die Feuerwehr)" if taste.wirkung == "status_ohne_feuerwehr" else ""
    return Cell(taste.text + remark, regelwerk.attribute(taste.quelle))


def _instruction(regelwerk: Regelwerk, funk: str, code: str) -> Cell:
    anweisung = regelwerk.anweisungen_for(funk).get(code)
    return Cell(anweisung.text, regelwerk.attribute(anweisung.quelle)) if anweisung else Cell("–")


def calendar(regelwerk: Regelwerk, now: datetime) -> list[dict[str, Any]]:
    return [
        {
            "name": termin.name,
            "rhythm": rhythm(termin),
            "feiertag": AN_FEIERTAGEN[termin.feiertag],
            "next": next_due(termin, now),
            "quelle": regelwerk.attribute(termin.quelle),
        }
        for termin in regelwerk.probealarme
    ]


def crib_sheet(regelwerk: Regelwerk, now: datetime) -> dict[str, Any]:
    two_tables = "digital" in regelwerk.tasten or "digital" in regelwerk.anweisungen
    radios = [
        {
            "name": name,
            "tasten": [(key, _key(regelwerk, funk, key)) for key in KEYPAD],
            "anweisungen": [(code, _instruction(regelwerk, funk, code)) for code in regelwerk.anweisungen_for(funk)],
            "ablaeufe": ablaeufe(regelwerk, funk),
        }
        for funk, name in (RADIOS if two_tables else {"fms": "Alle Funkgeräte"}).items()
    ]
    groups: dict[str, list[Any]] = {title: [] for title in GRUPPEN.values()}
    for rule, regel in REGELN.items():
        values = [(wert.titel, _value(regelwerk, wert)) for wert in WERTE if wert.regel == rule]
        groups[GRUPPEN[rule[0]]].append((rule, regel, regelwerk.quelle(rule), values))
    return {
        "regelwerk": regelwerk,
        "radios": radios,
        "groups": groups,
        "kanaele": [(each, DIENSTE[each.dienst], regelwerk.attribute(each.quelle)) for each in regelwerk.kanaele],
        "nachbarn": [(each, regelwerk.attribute(each.quelle)) for each in regelwerk.nachbarn],
        "calendar": calendar(regelwerk, now),
    }


def comparison(regelwerke: Sequence[Regelwerk]) -> dict[str, list[Row]]:
    sections: dict[str, list[Row]] = {title: [] for title in GRUPPEN.values()}
    for wert in WERTE:
        sections[GRUPPEN[wert.regel[0]]].append(
            Row(wert.regel, wert.titel, [_value(each, wert) for each in regelwerke])
        )
    for funk, name in RADIOS.items():
        codes = sorted({code for each in regelwerke for code in each.anweisungen_for(funk)})
        sections[f"Tasten im {name}"] = [
            Row("S1", f"Taste {key}", [_key(each, funk, key) for each in regelwerke]) for key in KEYPAD
        ]
        sections[f"Anweisungen im {name}"] = [
            Row("S2", f"Anweisung {code}", [_instruction(each, funk, code) for each in regelwerke]) for code in codes
        ]
    return sections
