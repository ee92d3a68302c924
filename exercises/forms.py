"""Forms for commands, built from their fields, and commands read back from such forms."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from django.http import QueryDict
from pydantic.fields import FieldInfo

from common.errors import Invalid
from common.text import fold
from common.validation import parse_json
from exercises.actors import Role
from exercises.commands import COMMANDS, Command, Options, parse
from exercises.world import World
from geo.points import Ort

Widget = Literal["text", "textarea", "number", "checkbox", "datetime", "choice", "list", "bedarf", "ort", "schlagwort"]
LONGEST_SELECT = 40  # a longer list is typed into, not scrolled
_CHOSEN_BY_LABEL = ("einsatz", "ereignis", "vorfall", "vorlage")  # however many: nobody knows their keys
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?")
_BY_TYPE: dict[Any, Widget] = {
    bool: "checkbox",
    int: "number",
    float: "number",
    datetime: "datetime",
    list: "list",
    tuple: "list",
    dict: "bedarf",
    Ort: "ort",
}


@dataclass(frozen=True)
class FormField:
    name: str
    label: str
    help: str
    widget: Widget
    required: bool
    value: Any
    options: Mapping[str, str]

    @property
    def as_select(self) -> bool:
        return 0 < len(self.options) <= LONGEST_SELECT or self.name in _CHOSEN_BY_LABEL


def _unwrap(annotation: Any) -> tuple[Any, list[Any]]:
    """The bare type behind `Annotated` and `| None`, and the metadata met on the way."""
    if get_origin(annotation) is Annotated:
        inner, *metadata = get_args(annotation)
        bare, more = _unwrap(inner)
        return bare, [*metadata, *more]
    if get_origin(annotation) in (Union, UnionType):
        return _unwrap(next(each for each in get_args(annotation) if each is not NoneType))
    return get_origin(annotation) or annotation, []


def _describe(name: str, info: FieldInfo) -> tuple[Widget, Options | None]:
    bare, inner = _unwrap(info.annotation)
    metadata = [*info.metadata, *inner]
    options = next((each for each in metadata if isinstance(each, Options)), None)
    widget = _BY_TYPE.get(bare, "text")
    if name == "schlagwort":
        return "schlagwort", None
    if options and widget in ("text", "number"):
        return "choice", options
    long = any((getattr(each, "max_length", 0) or 0) > 500 for each in metadata)
    return "textarea" if widget == "text" and long else widget, options


def fields_of(command: type[Command], world: World, initial: Mapping[str, Any]) -> list[FormField]:
    fields = []
    for name, info in command.model_fields.items():
        widget, options = _describe(name, info)
        value = initial.get(name, None if info.is_required() else info.get_default(call_default_factory=True))
        if isinstance(value, datetime):
            value = f"{value:%Y-%m-%dT%H:%M}"
        elif value is None or (isinstance(value, int | float) and widget != "checkbox"):
            value = "" if value is None else f"{value:g}"
        labelled = options.labelled(world) if options else {}
        label = info.title or name.capitalize()
        fields.append(FormField(name, label, info.description or "", widget, info.is_required(), value, labelled))
    return fields


def command_named(name: str) -> type[Command]:
    if name not in COMMANDS:
        raise Invalid("Diesen Befehl gibt es nicht.")
    return COMMANDS[name]


def _number(typed: str) -> str:
    """As Germans write it: 2.400 or 1,5."""
    return (typed.replace(".", "") if _THOUSANDS.fullmatch(typed) else typed).replace(",", ".")


def _bedarf(form: QueryDict, name: str) -> dict[str, int]:
    bedarf: dict[str, int] = {}
    for thing, typed in zip(map(str.strip, form.getlist(name)), form.getlist(f"{name}.menge"), strict=False):
        if thing:
            amount = _number(typed.strip()) or "1"
            if not re.fullmatch(r"[0-9]{1,9}", amount):
                raise Invalid(f"Die Menge „{typed[:20]}“ ist keine ganze Zahl über 0.", field=name)
            bedarf[thing] = bedarf.get(thing, 0) + int(amount)
    return bedarf


def read_command(form: QueryDict, role: Role) -> Command:
    """An empty field counts as left out, unless emptying it is a change."""
    command = command_named(form.get("type", ""))
    command.require_role(role)
    payload: dict[str, Any] = {"type": command.command}
    for name, info in command.model_fields.items():
        if name not in form:
            continue
        widget, text = _describe(name, info)[0], form.get(name, "").strip()
        typed = form.get(f"{name}.text", "").strip()
        if widget in ("ort", "schlagwort") and fold(typed) and not text:
            raise Invalid(
                f"Zu „{typed[:80]}“ ist nichts ausgewählt. Wählen Sie einen Treffer aus der Liste.", field=name
            )
        if widget == "list":
            payload[name] = [item for item in form.getlist(name) if item.strip()]
        elif widget == "bedarf":
            payload[name] = _bedarf(form, name)
        elif widget == "ort" and text:
            payload[name] = parse_json(text)
        elif widget == "number" and text:
            payload[name] = _number(text)
        elif text or (widget in ("text", "textarea") and (info.default is None or info.is_required())):
            payload[name] = text
    return parse(payload)
