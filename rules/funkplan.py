"""A Regelwerk's channels, talk groups, neighbouring centres and Probealarme."""

import re
from datetime import time
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from common.validation import Data, Line, Name

Dienst = Literal["feuerwehr", "rettungsdienst", "katastrophenschutz"]
Wochentag = Literal["Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag", "Samstag", "Sonntag"]

DIENSTE = {"feuerwehr": "Feuerwehr", "rettungsdienst": "Rettungsdienst", "katastrophenschutz": "Katastrophenschutz"}
ALARMMITTEL = {"melder": "Funkmeldeempfänger", "sirene": "Sirenen", "alle": "Sirenen und Funkmeldeempfänger"}
AN_FEIERTAGEN = {
    "ungeregelt": "nicht geregelt",
    "findet_statt": "findet statt",
    "entfaellt": "entfällt",
    "folgewoche": "eine Woche später",
}


def _as_written(value: Any) -> Any:
    """`9.30 Uhr` and `9 Uhr`."""
    found = isinstance(value, str) and re.fullmatch(r"(\d\d?)(?:[.:](\d\d))? ?(?:Uhr)?", value.strip())
    return f"{found[1]:0>2}:{found[2] or '00'}" if found else value


def _local(value: time) -> time:
    if value.tzinfo:
        raise ValueError("Bitte die Ortszeit ohne Zeitzone angeben.")
    return value


class Kanal(Data):
    """An analogue channel or a digital talk group. A unit uses the first that fits its radio, service and Kreis."""

    name: Name
    digital: bool = False
    dienst: Dienst
    kreis: Line = ""
    quelle: Line = ""


class Nachbar(Data):
    name: Name
    kanal: Line = ""
    gruppe: Line = ""
    quelle: Line = ""


class Probetermin(Data):
    name: Name
    dienst: Dienst = "feuerwehr"
    kreis: Line = ""
    mittel: Literal["melder", "sirene", "alle"] = "melder"
    wochentag: Wochentag
    wochen: tuple[Annotated[int, Field(ge=1, le=5)], ...] = ()  # of the month; none: every week
    monate: tuple[Annotated[int, Field(ge=1, le=12)], ...] = ()
    uhrzeit: Annotated[time, BeforeValidator(_as_written), AfterValidator(_local)]
    feiertag: Literal["ungeregelt", "findet_statt", "entfaellt", "folgewoche"] = "ungeregelt"
    quelle: Line = ""


KANAELE = (
    Kanal(name="Kanal Feuerwehr", dienst="feuerwehr"),
    Kanal(name="Kanal Rettungsdienst", dienst="rettungsdienst"),
    Kanal(name="Kanal Katastrophenschutz", dienst="katastrophenschutz"),
    Kanal(name="Gruppe Feuerwehr", digital=True, dienst="feuerwehr"),
    Kanal(name="Gruppe Rettungsdienst", digital=True, dienst="rettungsdienst"),
    Kanal(name="Gruppe Katastrophenschutz", digital=True, dienst="katastrophenschutz"),
)
NACHBARN = tuple(Nachbar(name=f"Nachbarleitstelle {side}") for side in ("Nord", "Ost", "Süd", "West"))
PROBETERMINE = (
    Probetermin(
        name="Feuerwehr", mittel="alle", wochentag="Samstag", wochen=(1,), uhrzeit=time(11, 30), feiertag="entfaellt"
    ),
)
