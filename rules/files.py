"""The Regelwerk file: TOML in which each value stands beside its source."""

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal

from pydantic import model_validator

from common.errors import Invalid, TooLarge
from common.text import decode
from common.validation import Data, Line, validate
from rules.regeln import REGELN
from rules.schema import Regelwerk
from rules.wording import WERTE

FOLDER = Path(__file__).with_name("data")
FORMAT, VERSION = "ils-regelwerk", 1
LARGEST_FILE = 256 * 1024


class _Wert(Data):
    wert: Any
    quelle: Line = ""

    @model_validator(mode="before")
    @classmethod
    def _may_stand_alone(cls, value: Any) -> Any:
        return value if isinstance(value, dict) else {"wert": value}


class _Envelope(Data, extra="allow"):
    format: Literal["ils-regelwerk"]
    version: Literal[1]
    werte: dict[str, _Wert] = {}
    quellen: dict[str, Line] = {}


def _toml(raw: bytes) -> dict[str, Any]:
    if len(raw) > LARGEST_FILE:
        raise TooLarge(f"Ein Regelwerk ist höchstens {LARGEST_FILE // 1024} KB groß.")
    # Editors and mail programs leave no-break spaces, and DOS its end-of-file mark.
    text = decode(raw).replace("\xa0", " ").rstrip("\x1a\x00")
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        place = str(error).rpartition("(at line ")[2].rstrip(")").replace("column", "Spalte")
        where = f" in Zeile {place}" if place[:1].isdigit() else " am Ende der Datei"
        hint = ' Texte stehen in geraden Anführungszeichen (").' if any(mark in text for mark in "„“”") else ""
        raise Invalid(f"Die Datei ist kein gültiges TOML: Fehler{where}.{hint}") from None


def parse(raw: bytes) -> Regelwerk:
    content = _toml(raw)
    if content.get("format") != FORMAT:
        raise Invalid(f'Das ist kein Regelwerk: Die Datei muss mit format = "{FORMAT}" beginnen.')
    if isinstance(version := content.get("version"), int) and version > VERSION:
        raise Invalid("Dieses Regelwerk stammt aus einer neueren Fassung des Programms. Bitte aktualisieren.")
    envelope = validate(_Envelope, content)
    if unknown := [name for name in envelope.quellen if name not in REGELN]:
        raise Invalid(f"quellen: Eine Regel {unknown[0][:40]!r} gibt es nicht.")
    werte = {name: entry.wert for name, entry in envelope.werte.items()}
    quellen = envelope.quellen | {name: entry.quelle for name, entry in envelope.werte.items() if entry.quelle}
    return validate(Regelwerk, {**(envelope.model_extra or {}), "werte": werte, "quellen": quellen})


def dump(regelwerk: Regelwerk) -> str:
    """The whole Regelwerk, Voreinstellungen included, with each value's title as a comment."""
    import tomlkit

    def inline(row: Mapping[str, Any]) -> Any:
        table = tomlkit.inline_table()
        table.update({name: value for name, value in row.items() if name == "wert" or value not in ("", [])})
        return table

    content, document = regelwerk.model_dump(mode="json"), tomlkit.document()
    document.update({"format": FORMAT, "version": VERSION})
    document.update({name: content[name] for name in ("id", "name", "kurz", "handbuch")})
    for name in ("kanaele", "nachbarn", "probealarme"):
        rows = tomlkit.array()
        rows.extend(inline(row) for row in content[name])
        document[name] = rows.multiline(True)
    werte = tomlkit.table()
    for wert in WERTE:
        werte.add(tomlkit.comment(f"{wert.regel}: {wert.titel}{wert.einheit and f' ({wert.einheit})'}"))
        werte[wert.name] = inline({"wert": content["werte"][wert.name], "quelle": regelwerk.quellen.get(wert.name, "")})
    document["werte"] = werte
    document["quellen"] = {rule: regelwerk.quellen[rule] for rule in REGELN if rule in regelwerk.quellen}
    for name in ("tasten", "anweisungen"):
        document[name] = {
            radio: {key: inline(row) for key, row in rows.items()} for radio, rows in content[name].items()
        }
    return tomlkit.dumps(document)


@cache
def shipped() -> dict[str, Regelwerk]:
    regelwerke = [parse(path.read_bytes()) for path in sorted(FOLDER.glob("*.toml"), reverse=True)]
    return {regelwerk.id: regelwerk for regelwerk in regelwerke}
