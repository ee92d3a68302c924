"""Pieces of a scenario file that the editor writes for its user."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from common.errors import Invalid
from scenarios.files import raw_vorlagen
from scenarios.values import unknown

BLANK = """\
format: ils-szenario
version: 1
titel: Mein Szenario
stufe: 2
minuten: 15
uhrzeit: 14:30
beschreibung: Das lesen die Teilnehmer vor dem Start. Verraten Sie hier nicht zu viel.
lernziele:
  - Den Notfallort sicher erfragen
loesung: Das lesen nur Ausbilder. Was tut ein guter Disponent?
ablauf:
  - zeit: 0:10
    vorfall:
      name: leiter
      titel: Sturz von der Leiter
      ort: bauernhof
      schlagwort: R6000  # Trauma; so soll der Einsatz angelegt werden
      fragen: ort, bewusstsein  # ohne diese Fragen ist die Abfrage unvollständig
      anrufe:
        - typ: aufgeregt
          sagt: Mein Vater ist von der Leiter gefallen!
      antworten:  # das erfährt nur, wer danach fragt
        was: Beim Apfelpflücken, aus zwei Metern.
        bewusstsein: Er ist wach und schimpft.
        verletzung: Das Handgelenk ist dick.
      patienten:
        - wer: mann
          diagnose: Verdacht auf Handgelenksbruch
"""
_ABLAUF = re.compile(r"^ablauf:.*\n?((?:(?:[ \t#-].*)?(?:\n|$))*)", re.MULTILINE)


def line_in(message: str) -> int:
    return int(found[1]) if (found := re.match(r"Zeile (\d+)", message)) else 1


def _scalar(text: str) -> str:
    plain = re.fullmatch(r"[\w<„][^#\n]*", text) and ": " not in text and not text.endswith(":")
    return text if plain else json.dumps(text, ensure_ascii=False)


def _lines(value: Any) -> Iterator[str]:
    """Block style, with every text on one line. PyYAML would quote each number and time."""
    if isinstance(value, list):
        for item in value:
            first, *rest = _lines(item)
            yield from (f"- {first}", *(f"  {line}" for line in rest))
    elif isinstance(value, dict):
        for key, item in value.items():
            nested = [f"{key}:", *(f"  {line}" for line in _lines(item))]
            yield from [f"{key}: {_scalar(item)}"] if isinstance(item, str) else nested
    else:
        yield _scalar(value)


def with_event(text: str, choices: Mapping[str, Any]) -> str:
    """Append a Vorfall from a template to the timeline, leaving the rest of the text as it is."""
    name = choices.get("vorlage", "")
    if name not in raw_vorlagen():
        raise Invalid(unknown("Die Vorlage", name, raw_vorlagen()))
    template = {key: value for key, value in raw_vorlagen()[name].items() if key not in ("gruppe", "gewicht")}
    vorfall = template if choices.get("ausschreiben") else {"vorlage": name}
    if typ := choices.get("typ"):
        vorfall["anrufe"] = [{**template["anrufe"][0], "typ": typ}, *template["anrufe"][1:]]
    vorfall |= {key: choices[key] for key in ("ort", "pannen") if choices.get(key)}
    event = [{"zeit": choices.get("zeit", "").strip() or "0:10", "vorfall": vorfall}]
    if not (found := _ABLAUF.search(text)):
        return with_event(f"{text.rstrip()}\nablauf:\n", choices)
    indent = first[1] if (first := re.search(r"^( *)- ", found[1], re.MULTILINE)) else "  "
    added = "".join(f"{indent}{line}\n" for line in _lines(event))
    return f"{text[: found.end()].rstrip()}\n{added}{text[found.end() :]}"
