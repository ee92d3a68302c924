"""The records of one exercise, with an undo log and change sets."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeVar, cast

from exercises.records import Assigned, Record, dump, restore

R = TypeVar("R", bound=Record)
Change = tuple[str, str, dict[str, Any] | None]  # kind, key, and the data or None for a removal


class _Added(NamedTuple):
    record: Record


class _Removed(NamedTuple):
    record: Record
    order: tuple[str, ...]


class State:
    """Records keep the order they were added in, also when restored, because rules depend on it."""

    def __init__(self) -> None:
        self._tables: defaultdict[str, dict[str, Record]] = defaultdict(dict)
        self._undo: list[Assigned | _Added | _Removed] = []

    def all(self, kind: type[R]) -> list[R]:
        return cast("list[R]", list(self._tables[kind.kind].values()))

    def get(self, kind: type[R], key: str) -> R | None:
        return cast("R | None", self._tables[kind.kind].get(key))

    def one(self, kind: type[R]) -> R:
        """The only record of its kind. Until a field is assigned it has its defaults and is not stored."""
        return self.get(kind, "") or cast("R", self._attach(kind(key="")))

    def add(self, record: R) -> R:
        """Add a record, in place of any with the same key."""
        if existing := self.get(type(record), record.key):
            self.remove(existing)
        self._undo.append(_Added(self._attach(record)))
        return record

    def remove(self, record: Record) -> None:
        table = self._tables[record.kind]
        self._undo.append(_Removed(record, tuple(table)))
        del table[record.key]

    def mark(self) -> int:
        return len(self._undo)

    def roll_back(self, mark: int) -> None:
        while len(self._undo) > mark:
            step = self._undo.pop()
            table = self._tables[step.record.kind]
            if isinstance(step, Assigned):
                vars(step.record)[step.field] = step.previous
            elif isinstance(step, _Added):
                del table[step.record.key]
            else:
                self._tables[step.record.kind] = {key: table.get(key, step.record) for key in step.order}

    def changed_fields(self) -> set[tuple[str, str]]:
        """Kinds and fields assigned since the last `take_changes`. An empty field is an addition or removal."""
        return {(step.record.kind, step.field if isinstance(step, Assigned) else "") for step in self._undo}

    def take_changes(self) -> tuple[list[Change], list[Record]]:
        """What changed since the last call: as data to store, and as the records concerned."""
        removals: dict[tuple[str, str], Change] = {}
        touched: dict[tuple[str, str], Record] = {}
        for step in self._undo:
            identity = step.record.kind, step.record.key
            if isinstance(step, _Removed):
                removals[identity] = (*identity, None)
            elif isinstance(step, _Added):
                touched.pop(identity, None)
            touched[identity] = step.record
        self._undo.clear()
        present = [(kind, key, dump(r)) for kind, key in touched if (r := self._tables[kind].get(key))]
        return [*removals.values(), *present], list(touched.values())

    def apply(self, changes: Iterable[Change]) -> None:
        for kind, key, data in changes:
            if data is None:
                self._tables[kind].pop(key, None)
            else:
                self._attach(restore(kind, data))

    def snapshot(self) -> list[Change]:
        """The whole state as one change set. A singleton that was only read leaves no trace."""
        everything = [(kind, key, dump(r)) for kind in sorted(self._tables) for key, r in self._tables[kind].items()]
        return [change for change in everything if change[2] != {"key": ""}]

    def _attach(self, record: Record) -> Record:
        vars(record)["_undo"] = self._undo
        self._tables[record.kind][record.key] = record
        return record
