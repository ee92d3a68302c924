"""Changing one record of a region, with all that refers to it, and saying what differs."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from common.errors import Invalid, Refusal
from regions import integrity
from regions.integrity import KEYS, key_of
from regions.schema import RegionData
from upkeep.tables.spec import TABLES

USES_SHOWN = 8
_AMOUNTS = [(table.name, table.amounts.field) for table in TABLES.values() if table.amounts]
# Types and equipment may be named without being listed, so `integrity` does not know these references.
_REFERRERS: dict[str, list[tuple[str, str]]] = {
    name: [(table, field) for table, field, target in integrity.REFERENCES if target == name] for name in KEYS
} | {"typen": [("einsatzmittel", "typ"), *_AMOUNTS], "geraete": _AMOUNTS}
ORDERS = {"bereichsfolge": "Bereichsfolge", "reihenfolge": "Reihenfolge der Einsatzmittel"}

Fields = Mapping[str, Any]


class Difference(NamedTuple):
    label: str
    before: str
    after: str


class Edit(NamedTuple):
    table: str
    before: Any
    after: Any

    @property
    def key(self) -> str:
        return key_of(self.table, self.after or self.before)

    @property
    def kind(self) -> str:
        return kind_of(self.before, self.after)

    @property
    def differences(self) -> list[Difference]:
        return differences(self.table, self.before and dict(self.before), self.after and dict(self.after))


def kind_of(before: object, after: object) -> str:
    return "neu" if before is None else "gelöscht" if after is None else "geändert"


def fingerprint(*things: object) -> str:
    """Tells whether what is about to be saved is still what was shown."""
    return hashlib.sha256(repr(things).encode(errors="replace")).hexdigest()


def find(region: RegionData, table: str, key: str) -> Any:
    return next((row for row in getattr(region, table) if key_of(table, row) == key), None)


def _named(value: Any) -> Iterable[str]:
    return (value,) if isinstance(value, str) else value


def uses(region: RegionData, table: str, rows: Sequence[Any]) -> dict[str, list[str]]:
    """For each of these records that is in use, the records that name it."""
    keys, found = {key_of(table, row) for row in rows}, defaultdict(list)
    for other, field in _REFERRERS[table] if keys else ():
        what = "Bereichsfolge" if field == "bereichsfolge" else TABLES[other].singular
        for row in getattr(region, other):
            for name in _named(getattr(row, field)):
                if name in keys:
                    found[name].append(f"{what} {key_of(other, row)}")
    return found


def in_use(key: str, where: list[str]) -> str:
    more = f" und {len(where) - USES_SHOWN} weitere" if len(where) > USES_SHOWN else ""
    return f"„{key}“ lässt sich nicht löschen. Es wird noch verwendet: {', '.join(where[:USES_SHOWN])}{more}."


def renamed(region: RegionData, edit: Edit) -> RegionData:
    """The region with only the record's new name, there and wherever it is named."""
    if not (edit.before and edit.after) or key_of(edit.table, edit.before) == edit.key:
        return region
    old, new = key_of(edit.table, edit.before), edit.key
    if edit.table in ("typen", "geraete") and new in region.bedarfsarten:
        raise Invalid(f"„{new}“ ist schon als Typ oder Gerät in Gebrauch.", field="name")

    def swap(value: Any) -> Any:
        if isinstance(value, dict):
            return {swap(name): count for name, count in value.items()}
        return tuple(map(swap, value)) if isinstance(value, tuple) else new if value == old else value

    name = {field: getattr(edit.after, field) for field in KEYS[edit.table]}
    own = [row.model_copy(update=name) if row == edit.before else row for row in getattr(region, edit.table)]
    tables = {edit.table: own}
    for table, field in _REFERRERS[edit.table]:
        tables[table] = [
            row.model_copy(update={field: swap(getattr(row, field))}) if old in _named(getattr(row, field)) else row
            for row in tables.get(table, getattr(region, table))
        ]
    return region.replace(**tables)


def apply(region: RegionData, edit: Edit) -> RegionData:
    table = edit.table
    if edit.after is None:
        return _without(region, edit)
    if find(region, table, edit.key) not in (None, edit.before):
        raise Invalid(f"„{edit.key}“ gibt es schon. Wählen Sie einen anderen Namen.", field=KEYS[table][-1])
    region = renamed(region, edit)
    rows = {key_of(table, row): row for row in getattr(region, table)} | {edit.key: edit.after}
    result = region.replace(**{table: tuple(rows.values())})
    for problem in integrity.problems(result):
        raise Invalid(problem.message, field=problem.field)
    return result


def unranked(region: RegionData, table: str, leaving: Sequence[Any]) -> RegionData:
    """Dienststellen that are deleted leave the Bereichsfolgen: nobody could take them out of every one by hand."""
    if table != "dienststellen" or not (names := {row.name for row in leaving}):
        return region
    return region.replace(
        zonen=[
            zone.model_copy(update={"bereichsfolge": tuple(n for n in zone.bereichsfolge if n not in names)})
            for zone in region.zonen
        ]
    )


def _without(region: RegionData, edit: Edit) -> RegionData:
    if edit.table == "zonen" and len(region.zonen) == 1:
        raise Refusal("Die letzte Zone einer Region lässt sich nicht löschen.")
    region = unranked(region, edit.table, [edit.before])
    for key, where in uses(region, edit.table, [edit.before]).items():
        raise Refusal(in_use(key, where))
    return region.replace(**{edit.table: [row for row in getattr(region, edit.table) if row != edit.before]})


def between(old: RegionData, new: RegionData, rename: Edit | None = None) -> Iterator[Edit]:
    """Every record that differs. `rename` tells which two are one."""
    for table in KEYS:
        before = {key_of(table, row): row for row in getattr(old, table)}
        if rename and rename.table == table and rename.before and rename.after:
            before[rename.key] = before.pop(key_of(table, rename.before))
        for row in getattr(new, table):
            if (was := before.pop(key_of(table, row), None)) != row:
                yield Edit(table, was, row)
        yield from (Edit(table, row, None) for row in before.values())


def differences(table: str, before: Fields | None, after: Fields | None) -> list[Difference]:
    found = []
    for column in TABLES[table].columns:
        old, new = ((fields or {}).get(column.field) for fields in (before, after))
        if old == new or (not (before and after) and not (old or new)):
            continue
        if isinstance(old, dict) and isinstance(new, dict):
            names = [name for name in old | new if old.get(name) != new.get(name)]
            found += [Difference(name, str(old.get(name, "")), str(new.get(name, ""))) for name in names]
        else:
            shown = ("" if value is None else column.kind.show(value) for value in (old, new))
            found.append(Difference(column.label, *shown))
    for field, label in ORDERS.items():
        old, new = (list((fields or {}).get(field, ())) for fields in (before, after))
        if old != new:
            found.append(Difference(label, *_moved(old, new)))
    return found


def _moved(old: list[str], new: list[str]) -> Iterator[str]:
    """Both orders with their ranks, without the start and the end that they share."""
    shortest = min(len(old), len(new))
    start = next((at for at in range(shortest) if old[at] != new[at]), shortest)
    end = next((at for at in range(shortest - start) if old[-1 - at] != new[-1 - at]), shortest - start)
    for names in (old, new):
        ranked = [f"{rank}. {name}" for rank, name in enumerate(names[start : len(names) - end], start + 1)]
        yield "\n".join(ranked if len(ranked) <= USES_SHOWN else [*ranked[:5], "…", *ranked[-2:]])
