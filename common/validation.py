"""One way to validate outside data: pydantic, with its errors put into German."""

import json
import re
from collections.abc import Mapping
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints, ValidationError

from common.errors import Invalid

M = TypeVar("M", bound=BaseModel)

# PostgreSQL cannot store NUL, spreadsheets no control character, UTF-8 no lone surrogate.
_UNSTORABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_ERRORS_SHOWN = 10
_MESSAGES = {
    "missing": "Die Angabe fehlt.",
    "extra_forbidden": "Dieses Feld ist unbekannt.",
    "unexpected_keyword_argument": "Dieses Feld ist unbekannt.",
    "string_too_short": "Bitte ausfüllen.",
    "string_too_long": "Erlaubt sind höchstens {max_length} Zeichen.",
    "string_pattern_mismatch": "Die Schreibweise passt nicht.",
    "too_short": "Bitte mindestens {min_length} angeben.",
    "too_long": "Erlaubt sind höchstens {max_length} Einträge.",
    "greater_than": "Der Wert muss größer als {gt} sein.",
    "greater_than_equal": "Der Wert muss mindestens {ge} sein.",
    "less_than": "Der Wert muss kleiner als {lt} sein.",
    "less_than_equal": "Der Wert darf höchstens {le} sein.",
    "literal_error": "Erlaubt ist: {expected}.",
    "enum": "Erlaubt ist: {expected}.",
    "value_error": "{error}",
    "finite_number": "Erwartet wird eine Zahl.",
}
_EXPECTED = {
    "int": "eine ganze Zahl",
    "float": "eine Zahl",
    "bool": "ja oder nein",
    "string": "ein Text",
    "list": "eine Liste",
    "tuple": "eine Liste",
    "dict": "eine Zuordnung aus Namen und Werten",
    "model": "eine Zuordnung aus Namen und Werten",
    "dataclass": "eine Zuordnung aus Namen und Werten",
    "datetime": "ein Datum mit Uhrzeit",
    "date": "ein Datum",
    "time": "eine Uhrzeit",
}


def storable(value: Any) -> Any:
    return _UNSTORABLE.sub("", value) if isinstance(value, str) else value


def no_flag(value: Any) -> Any:
    """To Python `true` is 1, but nobody means a number by it."""
    if isinstance(value, bool):
        raise ValueError("Erwartet wird eine Zahl.")
    return value


Name = Annotated[str, StringConstraints(min_length=1, max_length=120), BeforeValidator(storable)]
Line = Annotated[str, StringConstraints(max_length=200), BeforeValidator(storable)]
Text = Annotated[str, StringConstraints(max_length=2000), BeforeValidator(storable)]
RequiredText = Annotated[str, StringConstraints(min_length=1, max_length=2000), BeforeValidator(storable)]
Amount = Annotated[int, Field(gt=0, le=1_000_000), BeforeValidator(no_flag)]


class Data(BaseModel):
    """Immutable, validated data. An unknown field is an error, because it is usually a typo."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", str_strip_whitespace=True, allow_inf_nan=False, defer_build=True
    )


def german(error: Mapping[str, Any]) -> str:
    """One pydantic error as a German sentence."""
    kind = error["type"]
    if kind in _MESSAGES:
        context = {k: int(v) if isinstance(v, float) and v.is_integer() else v for k, v in error.get("ctx", {}).items()}
        if "expected" in context:
            context["expected"] = str(context["expected"]).replace(" or ", " oder ").replace("'", "")
        return _MESSAGES[kind].format(**context)
    expected = _EXPECTED.get(kind.split("_")[0])
    return f"Erwartet wird {expected}." if expected else "Der Wert ist ungültig."


def validate(model: type[M], data: Any) -> M:
    """Parse `data`, or raise `Invalid` with a message per field."""
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        errors = [(error["loc"], german(error)) for error in failure.errors()]
    lines = [f"{_path(loc)}: {message}" if loc else message for loc, message in errors[:_ERRORS_SHOWN]]
    if len(errors) > _ERRORS_SHOWN:
        lines.append(f"Dazu kommen {len(errors) - _ERRORS_SHOWN} weitere Fehler.")
    refusal = Invalid(" ".join(lines))
    refusal.fields = {str(loc[0]) if loc else "": message for loc, message in reversed(errors)}
    raise refusal


def parse_json(raw: bytes | str) -> Any:
    try:
        return json.loads(raw)
    except json.JSONDecodeError as error:
        raise Invalid(f"Kein gültiges JSON: Fehler in Zeile {error.lineno}, Spalte {error.colno}.") from None
    except RecursionError:
        raise Invalid("Das JSON ist zu tief verschachtelt.") from None
    except ValueError:
        raise Invalid("Kein gültiges JSON: Die Zeichenkodierung oder eine Zahl ist nicht lesbar.") from None


def _path(loc: tuple[int | str, ...]) -> str:
    return storable(", ".join(f"Eintrag {part + 1}" if isinstance(part, int) else part[:80] for part in loc))
