"""The kinds of cell: how each is read as offices write it, and how it is shown. A bad value raises ValueError."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from common.text import fold
from regions.objektarten import OBJEKTARTEN
from upkeep.tables.names import Names, call_sign

YES = ("ja", "j", "x", "1", "wahr", "true", "yes", "y", "✓", "✔")
NO = ("nein", "n", "0", "falsch", "false", "no", "-", "–", "—", "")
CREW = re.compile(r"\d{1,3}( ?[/:+] ?\d{1,3}){1,3}")
LARGEST_CREW = 1000  # Excel's day numbers lie far above it

GARBLED = re.compile("\ufffd|Ã[\xa1-\xbfŸ„–œ]")  # UTF-8 read as cp1252, or bytes that fit neither
_EXCEL_ERROR = re.compile(r"#(NV|N/A|BEZUG!|REF!|WERT!|VALUE!|NAME\?|DIV/0!|ZAHL!|NUM!|NULL!|#{2,})")
_MONTH = "(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[kc]t|nov|de[zc])[a-z]{0,6}"
_DATE = re.compile(
    rf"(\d\d?\.\d\d?\.(\d\d){{0,2}}|\d\d?/\d\d?/\d{{4}}|\d{{4}}-\d\d-\d\d)([ T][\d:]+)?"
    rf"|\d\d?[. -]+{_MONTH}([. -]+\d+)?|{_MONTH}[. -]+\d+",
    re.IGNORECASE,
)
_WHOLE = re.compile(r"([1-9]\d{0,2}(?:[. '’]\d{3}){1,3}|\d{1,12})(?:[.,]00?|,-)?", re.ASCII)
_MEASURE = re.compile(r" ?(l|ltr|liter|kg|stk|stück|x|satz|personen)\.?$", re.IGNORECASE)


class ExcelDate(str):
    """The text of a cell that a workbook holds as a date or time."""


def refuse_date(text: str) -> None:
    if isinstance(text, ExcelDate) or _DATE.fullmatch(text):
        raise ValueError(
            f"„{text}“ ist ein Datum oder eine Uhrzeit. Excel wandelt Eingaben wie „1/8“ von selbst um. "
            "Formatieren Sie die Spalte als Text und geben Sie den Wert neu ein."
        )


def refuse_damage(text: str) -> None:
    if _EXCEL_ERROR.fullmatch(text):
        raise ValueError(f"„{text}“ ist eine Fehlermeldung von Excel, kein Wert.")
    if GARBLED.search(text):
        raise ValueError(f"In „{text}“ sind Umlaute zerstört. Speichern Sie die Tabelle als XLSX oder als CSV UTF-8.")


def refuse_conversion(text: str) -> None:
    refuse_date(text)
    if re.fullmatch(r"\d([.,]\d+)?E\+\d+", text, re.IGNORECASE):
        raise ValueError(
            f"Excel hat den Wert zu „{text}“ gekürzt und vielleicht gerundet. Formatieren Sie die Spalte als Text."
        )


def whole_number(text: str) -> int:
    refuse_conversion(text)
    if match := _WHOLE.fullmatch(text):
        return int(re.sub(r"\D", "", match[1]))
    if re.fullmatch(r"\d{1,3},\d{3}", text):
        raise ValueError(
            f"„{text}“ ist mehrdeutig: Das Komma kann Tausender oder Nachkommastellen abtrennen. "
            "Schreiben Sie die ganze Zahl ohne Komma."
        )
    raise ValueError(f"„{text}“ ist keine ganze Zahl ab 0.")


def amount(name: str, text: str) -> int:
    """How much of `name`: `1.600 l`, `x` for one, or a crew as `1/8` or `1/8/9`."""
    refuse_damage(text)
    refuse_date(text)
    if text.casefold() in (*YES, *NO):
        return int(text.casefold() in YES)
    if name == "Personal" and CREW.fullmatch(text):
        *parts, last = map(int, re.findall(r"\d+", text))
        return last if len(parts) > 1 and sum(parts) == last else sum(parts) + last
    number = whole_number(_MEASURE.sub("", text) or text)
    if name == "Personal" and number > LARGEST_CREW:
        raise ValueError(f"„{text}“ ist keine Stärke. Vermutlich hat Excel eine Angabe wie „1/8“ als Datum gelesen.")
    return number


def split(text: str) -> list[str]:
    parts = re.findall(r"(?:\\[;\\]|[^;\n])+", text)
    return [item for part in parts if (item := re.sub(r"\\([;\\])", r"\1", " ".join(part.split())))]


def join(items: Any) -> str:
    return "; ".join(re.sub(r"([;\\])", r"\\\1", item) for item in items)


class Kind:
    """One line of text."""

    multiline = False

    def read(self, text: str, names: Names) -> Any:
        if isinstance(text, ExcelDate):
            refuse_date(text)
        return text

    def show(self, value: Any) -> str:
        return "" if value is None else str(value)


class Paragraph(Kind):
    multiline = True


class Numbering(Kind):
    """Text that Excel likes to take for a date or a large number."""

    def read(self, text: str, names: Names) -> str:
        refuse_conversion(text)
        return re.sub(r"^(\d+)[.,]0$", r"\1", text)


@dataclass
class Digits(Numbering):
    """A code of fixed length, whose leading zero Excel drops."""

    width: int

    def read(self, text: str, names: Names) -> str:
        text = super().read(text, names)
        if not _WHOLE.fullmatch(text):
            return text
        digits = text if text.isdigit() else str(whole_number(text))
        return digits.zfill(self.width) if len(digits) == self.width - 1 else digits


class CallSign(Numbering):
    def read(self, text: str, names: Names) -> str:
        return call_sign(super().read(text, names))


class TypName(Kind):
    def read(self, text: str, names: Names) -> str:
        return names.typ(super().read(text, names)[:200])


class Kreis(Kind):
    def read(self, text: str, names: Names) -> str:
        return names["kreise"].find(super().read(text, names)) or text


class Objektart(Kind):
    """Any text, but the kinds by which scenarios choose their places are recognised."""

    known = {fold(text): art for art, label in OBJEKTARTEN.items() for text in (art, label)}

    def read(self, text: str, names: Names) -> str:
        return self.known.get(fold(super().read(text, names)), text)

    def show(self, value: Any) -> str:
        return OBJEKTARTEN.get(value, super().show(value))


class Number(Kind):
    def read(self, text: str, names: Names) -> int | None:
        return whole_number(text.removesuffix(".")) if text else None


class Degrees(Kind):
    def read(self, text: str, names: Names) -> float | None:
        refuse_date(text)
        if not text:
            return None
        plain = re.sub(r" ?°? ?[NOE]?$", "", text).replace(",", ".").replace("−", "-")
        if re.fullmatch(r"[+-]?(\d{1,3}(\.\d{3}){2,}|\d{4,})", plain):
            raise ValueError(
                f"„{text}“ ist keine Koordinate. Vermutlich hat Excel den Dezimalpunkt als Tausenderpunkt gelesen. "
                "Schreiben Sie den Wert mit Komma, etwa 49,1234."
            )
        if not re.fullmatch(r"[+-]?\d{1,3}(\.\d+)?([eE][+-]?\d\d?)?", plain):
            raise ValueError(f"„{text}“ ist keine Koordinate in Dezimalgrad wie 49,1234.")
        return float(plain)

    def show(self, value: Any) -> str:
        return super().show(value).replace(".", ",")


class Flag(Kind):
    def read(self, text: str, names: Names) -> bool:
        if text.casefold() not in (*YES, *NO):
            raise ValueError(f"„{text}“ ist weder ja noch nein.")
        return text.casefold() in YES

    def show(self, value: Any) -> str:
        return "ja" if value else "nein"


@dataclass
class Choice(Kind):
    labels: Mapping[Any, str]
    aliases: Mapping[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        own = {fold(str(text)): value for value, label in self.labels.items() for text in (value, label)}
        self.known = own | {fold(text): value for text, value in self.aliases.items()}

    def read(self, text: str, names: Names) -> Any:
        if not text:
            return None
        spelling = fold(re.sub(r"[.,]0+$", "", text))
        if spelling not in self.known or re.match(r"-\d", text):
            raise ValueError(f"„{text}“ ist unbekannt. Erlaubt ist: {', '.join(self.labels.values())}.")
        return self.known[spelling]

    def show(self, value: Any) -> str:
        return self.labels.get(value, "")


@dataclass
class Reference(Kind):
    target: str
    title: str

    def read(self, text: str, names: Names) -> Any:
        found = names.find(self.target, text)
        if text and not found:
            raise ValueError(f"„{text}“ fehlt in der Tabelle {self.title}.{names[self.target].suggestion(text)}")
        return found


@dataclass
class Listing(Kind):
    """Several entries in one cell, separated by semicolons or line breaks."""

    of: Reference | None = None
    multiline = True

    def read(self, text: str, names: Names) -> tuple[str, ...]:
        items = split(text)
        if self.of is None:
            return tuple(items)
        known = names[self.of.target]
        parts = [part for item in items for part in ([item] if known.find(item) else item.split(","))]
        return tuple(self.of.read(part.strip(), names) for part in parts if part.strip())

    def show(self, value: Any) -> str:
        return join(value)


class Amounts(Kind):
    """`Personal: 9; Löschwasser: 1600`. `2 RTW`, `RTW 2` and a bare `DLK` are read too."""

    multiline = True

    def read(self, text: str, names: Names) -> dict[str, int]:
        found: dict[str, int] = {}
        for item in split(text):
            name, count = self._parts(item, names)
            if name in found:
                raise ValueError(f"„{name}“ steht doppelt in der Liste.")
            found[name] = amount(name, count)
        return found

    def _parts(self, item: str, names: Names) -> tuple[str, str]:
        known = names["bedarf"]
        if name := known.find(item):
            return name, "1"
        if match := re.fullmatch(r"(.{1,200}?) ?[:=] ?([^:=]+)", item):
            return known.find(match[1]) or match[1], match[2]
        for pattern in (r"(?P<n>[\d.]+( ?(x|l|kg))?) (?P<name>.+)", r"(?P<name>.+) (?P<n>[\d.]+( ?(l|kg))?)"):
            if (match := re.fullmatch(pattern, item)) and (name := known.find(match["name"])):
                return name, match["n"]
        raise ValueError(
            f"„{item}“ ist unbekannt.{known.suggestion(item)} Schreiben Sie Name und Menge so: „Personal: 9; DLK: 1“."
        )

    def show(self, value: Any) -> str:
        return join(f"{name}: {count}" for name, count in value.items())
