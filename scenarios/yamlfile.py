"""Reading YAML that anyone may have written: bounded, with every value as text and the line of every field."""

from typing import Any

import yaml

from common.errors import Invalid, TooLarge
from common.validation import storable

LONGEST = 300_000  # characters
DEEPEST = 12
MOST_VALUES = 30_000  # counted with aliases written out

Path = tuple[str | int, ...]
Lines = dict[Path, int]

_Loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})
_KEPT_AS_WRITTEN = ("bedarf",)  # their keys are names from the region
_ADVICE = {
    "mapping values are not allowed": "Ein Text mit Doppelpunkt gehört in Anführungszeichen.",
    "cannot start any token": "Rücken Sie mit Leerzeichen ein, und setzen Sie Sonderzeichen in Anführungszeichen.",
    "tab character": "Rücken Sie mit Leerzeichen ein, nicht mit der Tabulatortaste.",
    "end of stream": "Ein Anführungszeichen oder eine Klammer wird nicht geschlossen.",
    "expected ','": "Eine Klammer wird nicht geschlossen, oder ein Text darin braucht Anführungszeichen.",
}


def fault(line: int, message: str) -> Invalid:
    return Invalid(f"Zeile {line}: {message}", field="text")


class _Builder:
    """Builds values from parser events, so that no tag is ever acted on and nothing recurses without a bound."""

    def __init__(self, text: str) -> None:
        self.events = yaml.parse(text, Loader=_Loader)
        self.lines: Lines = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def document(self) -> Any:
        values = [self.value(event, ()) for event in self.events if isinstance(event, yaml.NodeEvent)]
        filled = [value for value in values if value != ""]
        if len(filled) > 1:
            raise fault(self.lines[()], "Die Datei enthält mehrere Dokumente. Entfernen Sie die Trennzeile „---“.")
        return filled[0] if filled else ""

    def value(self, event: Any, path: Path) -> Any:
        line, before = event.start_mark.line + 1, self.count
        self.lines.setdefault(path, line)
        self.count += 1
        if len(path) > DEEPEST:
            raise fault(line, "Die Angaben sind zu tief verschachtelt.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise fault(line, "Ein Text, der mit * beginnt, gehört in Anführungszeichen.")
            value, size = self.anchors[event.anchor]
            self.count += size
        elif isinstance(event, yaml.ScalarEvent):
            value = storable(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.value(item, (*path, len(value))))
        else:
            value = self.mapping(path)
        if self.count > MOST_VALUES:
            raise fault(line, f"Die Datei enthält mehr als {MOST_VALUES} Angaben.")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = value, self.count - before
        return value

    def mapping(self, path: Path) -> dict[str, Any]:
        found: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            line = event.start_mark.line + 1 if event.start_mark else 1
            if not isinstance(event, yaml.ScalarEvent):
                raise fault(line, "Hier fehlt ein Feldname. Ein Text, der mit { beginnt, gehört in Anführungszeichen.")
            key = storable(event.value).strip()
            if not path or path[-1] not in _KEPT_AS_WRITTEN:
                key = key.lower().translate(_UMLAUTS)
            if key in found:
                raise fault(line, f"Das Feld „{key[:60]}“ steht hier zum zweiten Mal.")
            self.lines[*path, key] = line
            found[key] = self.value(next(self.events), (*path, key))
        return found


def _tidied(text: str) -> str:
    """Word processors put in no-break spaces, editors tabs, and chat programs a fence around it all."""
    lines = []
    for line in text.split("\n"):
        plain = "" if line.startswith("```") else line.replace("\xa0", " ")
        body = plain.lstrip(" \t")
        lines.append(plain[: len(plain) - len(body)].replace("\t", "  ") + body)
    return "\n".join(lines)


def read(text: str) -> tuple[Any, Lines]:
    if len(text) > LONGEST:
        raise TooLarge(f"Ein Szenario darf höchstens {LONGEST // 1000} 000 Zeichen lang sein.", field="text")
    clean = storable(text.replace("\r\n", "\n").replace("\r", "\n")).lstrip("\ufeff")
    try:
        builder = _Builder(_tidied(clean))
        return builder.document(), builder.lines
    except yaml.MarkedYAMLError as error:
        problem = error.problem or ""
        advice = next((each for sign, each in _ADVICE.items() if sign in problem), "")
        opened = "end of stream" in problem or "expected ','" in problem or "expected ':'" in problem
        mark = (error.context_mark if opened else None) or error.problem_mark
        general = "Prüfen Sie Einrückung, Doppelpunkte und Anführungszeichen."
        raise fault(mark.line + 1 if mark else 1, f"Das ist kein gültiges YAML. {advice or general}") from None
    except (yaml.YAMLError, ValueError):
        raise Invalid("Die Datei enthält Zeichen, die in keinen Text gehören.", field="text") from None


def line_of(lines: Lines, path: Path) -> int:
    """The line of a field, or of the nearest thing around it that is written down."""
    return next((lines[path[:length]] for length in range(len(path), -1, -1) if path[:length] in lines), 1)
