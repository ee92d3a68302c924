"""Commands: the only way to change an exercise."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, Literal

from pydantic import ValidationInfo, field_validator

from common.errors import Forbidden, Invalid
from common.validation import Data, no_flag, storable, validate
from exercises.actors import DESK, Role

if TYPE_CHECKING:
    from exercises.world import World

Result = dict[str, Any] | None
Menu = Literal["einsatz", "einsatzmittel", "dienststelle", "allgemein"]

COMMANDS: dict[str, type["Command"]] = {}


@dataclass(frozen=True)
class Options:
    """Annotates a field with what a form offers for it: values, or a mapping from value to label."""

    source: Callable[["World"], Iterable[str] | Mapping[Any, str]]

    def labelled(self, world: "World") -> dict[str, str]:
        options = self.source(world)
        if isinstance(options, Mapping):
            return {str(value): label for value, label in options.items()}
        return {value: value for value in options}


def fixed(labels: Mapping[Any, str]) -> Options:
    return Options(lambda _world: labels)


class Command(Data):
    """Subclass with a `command` name, fields with German titles, and `run`.

    A command that lists `menus` appears there and in the palette, with a form built from its fields.
    In the menu of an Einsatz, Einsatzmittel or Dienststelle, the field of that name is filled in.
    """

    command: ClassVar[str]
    label: ClassVar[str] = ""
    explanation: ClassVar[str] = ""
    rule: ClassVar[str] = ""
    roles: ClassVar[frozenset[Role]] = DESK
    menus: ClassVar[tuple[Menu, ...]] = ()
    after_end: ClassVar[bool] = False

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        if "command" in vars(cls) and COMMANDS.setdefault(cls.command, cls) is not cls:
            raise TypeError(f"two commands are called {cls.command}")

    @field_validator("*", mode="before")
    @classmethod
    def _a_flag_is_no_number(cls, value: Any, info: ValidationInfo) -> Any:
        return no_flag(value) if cls.model_fields[info.field_name or ""].annotation in (int, float) else value

    @classmethod
    def require_role(cls, role: Role) -> None:
        if role is not Role.SYSTEM and role not in cls.roles:
            raise Forbidden(f"Das ist in der Rolle „{role.label}“ nicht erlaubt.")

    @classmethod
    def offered(cls, world: "World", subject: Any) -> bool:
        """Whether the menu of `subject` (a record, a Dienststelle, or None in the palette) shows it now."""
        return True

    @classmethod
    def initial(cls, world: "World", subject: Any) -> dict[str, Any]:
        """What the form starts with."""
        return {}

    def run(self, world: "World") -> Result:
        """Check, change and journal. Raising a `Refusal` undoes it all. A `meldung` in the result is shown."""
        raise NotImplementedError

    def payload(self) -> dict[str, Any]:
        return {"type": self.command, **self.model_dump(mode="json", exclude_defaults=True)}


def parse(payload: Mapping[str, Any]) -> Command:
    name = payload.get("type")
    if not isinstance(name, str) or name not in COMMANDS:
        raise Invalid(f"Den Befehl „{storable(str(name)[:80])}“ gibt es nicht.", field="type")
    return validate(COMMANDS[name], {field: value for field, value in payload.items() if field != "type"})
