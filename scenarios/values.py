"""The small values of a scenario file, as instructors write them."""

import re
from collections.abc import Callable, Collection
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints
from rapidfuzz import process

from common.text import fold
from common.validation import Line, Name, storable
from scenarios.themen import FRAGEN, HINWEISE

PLACEHOLDER = re.compile(r"<([^<>\s]{1,30})>")
PLACEHOLDERS = ("adresse", "strasse", "ort", "objekt", "name", "patient", "ziel", "wehr")
_CLOCK = re.compile(r"(?:(\d{1,2}):)?(\d{1,3}):([0-5]\d)")
_WITH_UNIT = re.compile(r"(\d{1,5}(?:[.,]\d+)?) ?(s|sek|min|h|std)\.?", re.IGNORECASE)
_SECONDS = {"s": 1, "sek": 1, "min": 60, "h": 3600, "std": 3600}


def _duration(value: Any) -> Any:
    if not isinstance(value, str) or value.strip() == "0":
        return value
    if found := _CLOCK.fullmatch(value.strip()):
        return int(found[1] or 0) * 3600 + int(found[2]) * 60 + int(found[3])
    if found := _WITH_UNIT.fullmatch(value.strip()):
        return float(found[1].replace(",", ".")) * _SECONDS[found[2].lower()]
    raise ValueError("Schreiben Sie eine Dauer als Minuten und Sekunden (2:30) oder mit Einheit (45 s, 5 min, 1 h).")


def _yes_or_no(value: Any) -> Any:
    return {"ja": True, "nein": False}.get(value.strip().lower(), value) if isinstance(value, str) else value


def _decimal(value: Any) -> Any:
    return value.replace(",", ".").removesuffix("%").strip() if isinstance(value, str) else value


def listed(value: Any) -> Any:
    """One value, or several with commas, stand for a list."""
    if isinstance(value, str):
        return [item.strip() for item in value.split(",") if item.strip()]
    return [value] if isinstance(value, dict) else value


def identifier(value: Any) -> Any:
    return fold(value).replace(" ", "_") if isinstance(value, str) else value


def unknown(what: str, value: str, known: Collection[str]) -> str:
    """Says that `value` is not among the `known`, and names them, or the closest if they are many."""
    if len(known) > 14:
        close = [name for name, _, _ in process.extract(value[:60], list(known), limit=3)]
        return f"{what} „{value[:60]}“ gibt es nicht. Ähnlich sind: {', '.join(close)}."
    return f"{what} „{value[:60]}“ gibt es nicht." + (f" Möglich sind: {', '.join(known)}." if known else "")


def one_of(what: str, known: Collection[str]) -> Callable[[str], str]:
    def check(value: str) -> str:
        if value not in known:
            raise ValueError(unknown(what, value, known))
        return value

    return check


def _known_placeholders(text: str) -> str:
    for name in PLACEHOLDER.findall(text):
        one_of("Den Platzhalter", PLACEHOLDERS)(identifier(name))
    return text


def _time_of_day(value: str) -> str:
    if value and not re.fullmatch(r"([01]?\d|2[0-3]):[0-5]\d", value):
        raise ValueError("Schreiben Sie die Uhrzeit wie 14:30.")
    return value


Dauer = Annotated[float, Field(ge=0, le=86_400), BeforeValidator(_duration)]
JaNein = Annotated[bool, BeforeValidator(_yes_or_no)]
Prozent = Annotated[float, Field(ge=0, le=100), BeforeValidator(_decimal)]
Last = Annotated[float, Field(ge=0, le=120), BeforeValidator(_decimal)]
Uhrzeit = Annotated[Line, AfterValidator(_time_of_day)]
Satz = Annotated[str, StringConstraints(max_length=600), BeforeValidator(storable), AfterValidator(_known_placeholders)]
Kennung = Annotated[Line, BeforeValidator(identifier)]
Frage = Annotated[Kennung, AfterValidator(one_of("Die Frage", FRAGEN))]
Hinweis = Annotated[Kennung, AfterValidator(one_of("Den Hinweis", HINWEISE))]
ThemaId = Annotated[Kennung, AfterValidator(one_of("Die Frage", [*FRAGEN, *HINWEISE]))]
Namen = Annotated[tuple[Name, ...], BeforeValidator(listed), Field(max_length=60)]
