"""Erasing the talk groups, Fachrichtungen and number plates that a person typed. Some are part of a record's key."""

import secrets
from collections.abc import Iterable
from typing import Any

from exercises.journal import ERASED
from exercises.state import Change

# Kind of record: the field that holds such a name, and whether the key is made from it.
_HOLDERS = {"schaltung": ("gruppe", True), "aufnahmestopp": ("fachrichtung", True), "unit": ("kennzeichen", False)}


def _bare(name: str) -> str:
    return "".join(name.upper().split())


class TypedNames:
    """They are matched whole and only in their own fields, because "Chirurgie" elsewhere is nobody's data."""

    def __init__(self, names: Iterable[str]) -> None:
        self._names = set(map(_bare, names))
        self._new_keys: dict[str, str] = {}

    def __contains__(self, name: str) -> bool:
        return _bare(name) in self._names

    def scrubbed(self, changes: list[Change]) -> list[Change]:
        """Call it for the steps in order: a removal or a deadline names a key that an earlier step brought."""
        for kind, key, data in changes:
            field, keyed = _HOLDERS.get(kind, ("", False))
            if data and data.get(field, "") in self:
                data[field] = ERASED
                if keyed:
                    self._new_keys.setdefault(key, f"{kind}:{secrets.token_hex(4)}")
        return self._rekeyed(changes) if self._new_keys else changes

    def _rekeyed(self, value: Any) -> Any:
        if isinstance(value, dict):
            return {name: self._rekeyed(each) for name, each in value.items()}
        if isinstance(value, list):
            return list(map(self._rekeyed, value))
        return self._new_keys.get(value, value)
