"""The Regelwerk file: TOML in which each value stands beside its source."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any, Literal

from common.errors import Invalid
from common.text import decode
from common.validation import Data, Line, validate
from rules.schema import Regelwerk

FOLDER = Path(__file__).with_name("data")


class _Wert(Data):
    wert: Any
    quelle: Line = ""


class _Envelope(Data, extra="allow"):
    format: Literal["ils-regelwerk"]
    version: Literal[1]
    werte: dict[str, _Wert] = {}
    quellen: dict[str, Line] = {}


def parse(raw: bytes) -> Regelwerk:
    try:
        envelope = validate(_Envelope, tomllib.loads(decode(raw)))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        place = str(error).rpartition("(at line ")[2].rstrip(")").replace("column", "Spalte")
        where = f" in Zeile {place}" if place[:1].isdigit() else ""
        raise Invalid(f"Die Datei ist kein gültiges TOML: Fehler{where or ' am Ende der Datei'}.") from None
    werte = {name: entry.wert for name, entry in envelope.werte.items()}
    quellen = envelope.quellen | {name: entry.quelle for name, entry in envelope.werte.items() if entry.quelle}
    return validate(Regelwerk, {**(envelope.model_extra or {}), "werte": werte, "quellen": quellen})


@cache
def shipped() -> dict[str, Regelwerk]:
    regelwerke = [parse(path.read_bytes()) for path in sorted(FOLDER.glob("*.toml"), reverse=True)]
    return {regelwerk.id: regelwerk for regelwerk in regelwerke}
