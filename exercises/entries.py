"""Journal entries: a kind plus data, put into German only when shown."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from exercises.actors import Role

if TYPE_CHECKING:
    from exercises.world import World

Listener = Callable[["World", "Entry"], None]

ARTEN: dict[str, "Art"] = {}
LISTENERS: defaultdict[str, list[Listener]] = defaultdict(list)


@dataclass(frozen=True)
class Art:
    """A kind of entry. `wording` is a format string over the entry's data, or a function of it."""

    name: str
    wording: str | Callable[[Mapping[str, Any]], str]
    free: tuple[str, ...] = ()  # fields that people type, which can be erased later
    hidden: bool = False  # shown to instructors only
    warning: bool = False

    def __post_init__(self) -> None:
        if ARTEN.setdefault(self.name, self) is not self:
            raise TypeError(f"two kinds of entry are called {self.name}")


@dataclass(frozen=True)
class Entry:
    seq: int
    time: float
    art: str
    role: Role
    seat: int | None
    data: Mapping[str, Any]

    def __getitem__(self, field: str) -> Any:
        return self.data[field]

    @property
    def einsatz(self) -> str:
        return self.data.get("einsatz") or ""

    @property
    def kind(self) -> Art:
        return ARTEN[self.art]

    @property
    def text(self) -> str:
        wording = self.kind.wording
        return wording.format_map(self.data) if isinstance(wording, str) else wording(self.data)


def after(*arten: Art) -> Callable[[Listener], Listener]:
    """React to an entry inside the same command. This is how a package hears from those below it."""

    def register(listener: Listener) -> Listener:
        for art in arten:
            LISTENERS[art.name].append(listener)
            # The order must not depend on which module a process happens to import first.
            LISTENERS[art.name].sort(key=lambda each: (each.__module__, each.__name__))
        return listener

    return register


def aside(text: object, prefix: str = "") -> str:
    """An optional remark in a wording."""
    return f" ({prefix}{text})" if text else ""
