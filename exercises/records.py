"""Records: the typed pieces that an exercise's state is made of."""

from dataclasses import dataclass
from functools import cache
from typing import Any, ClassVar, NamedTuple

from pydantic import TypeAdapter

KINDS: dict[str, type["Record"]] = {}


class Assigned(NamedTuple):
    """An undo log's note of a field's previous value."""

    record: "Record"
    field: str
    previous: Any


@dataclass(kw_only=True)
class Record:
    """Subclass as a `@dataclass(kw_only=True)` with a `kind`.

    Assigning a field is noticed, stored and undone on a refusal. Changing a value in place is not,
    so fields hold tuples, `Mapping`s and frozen data. Kinds, fields and defaults are a stored format:
    add fields with defaults, and never rename one or change its default.
    """

    kind: ClassVar[str]
    hidden: ClassVar[bool] = False  # scenario truth, which no push may hint at

    key: str

    def __init_subclass__(cls) -> None:
        if KINDS.setdefault(cls.kind, cls) is not cls:
            raise TypeError(f"two records are called {cls.kind}")

    def __setattr__(self, field: str, value: Any) -> None:
        state = self.__dict__
        if "_undo" in state and state[field] != value:
            state["_undo"].append(Assigned(self, field, state[field]))
        state[field] = value

    def topics(self) -> tuple[str, ...]:
        """What open pages listen for to learn that this record changed."""
        return (self.kind,)


@cache
def _adapter(kind: str) -> TypeAdapter[Record]:
    return TypeAdapter(KINDS[kind])


def dump(record: Record) -> dict[str, Any]:
    fields = {name: value for name, value in vars(record).items() if name != "_undo"}
    bare = object.__new__(type(record))
    vars(bare).update(fields)
    return _adapter(record.kind).dump_python(bare, mode="json", exclude_defaults=True)


def restore(kind: str, data: dict[str, Any]) -> Record:
    return _adapter(kind).validate_python(data)
