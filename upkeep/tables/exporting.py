"""A table as CSV or XLSX, in a form that imports again unchanged."""

from typing import Any

from common import spreadsheets
from regions.schema import RegionData
from upkeep.rights import EVERYTHING, Scope
from upkeep.tables import cells
from upkeep.tables.headings import Target, Vocabulary
from upkeep.tables.names import Names
from upkeep.tables.spec import PRIO, Column, Table

MAX_EQUIPMENT_COLUMNS = 150


def _cell(column: Column, value: Any) -> Any:
    numeric = isinstance(column.kind, cells.Degrees | cells.Number) or column.kind is PRIO
    return value if numeric else column.kind.show(value)


def grid(region: RegionData, table: Table, scope: Scope = EVERYTHING) -> list[list[Any]]:
    """The heading row, then one row per record."""
    headings = [column.label for column in table.columns]
    if table.name == "bereichsfolgen":
        zones = scope.visible(region, "zonen")
        return [headings, *([z.name, rank, name] for z in zones for rank, name in enumerate(z.bereichsfolge, 1))]
    rows = scope.visible(region, table.name)
    if not table.wide:
        return [headings, *([_cell(column, getattr(row, column.field)) for column in table.columns] for row in rows)]

    names = Names(region)
    vocabulary = Vocabulary(table, names)
    used = dict.fromkeys([*(geraet.name for geraet in region.geraete), *(name for row in rows for name in row.liefert)])
    own = [name for name in used if vocabulary.target(name) == (Target("liefert", name), 0)][:MAX_EQUIPMENT_COLUMNS]
    *plain, rest = table.columns
    lines: list[list[Any]] = [[*headings[:-1], *own, "Weitere Ausstattung"]]
    for row in rows:
        typ = names.typen.get(getattr(row, "typ", ""))
        # An empty cell means "as the type has it", so what this unit lacks is an explicit 0.
        amounts = dict.fromkeys(typ.liefert if typ else (), 0) | row.liefert
        counts = [amounts.pop(name, None) for name in own]
        lines.append([*(_cell(each, getattr(row, each.field)) for each in plain), *counts, rest.kind.show(amounts)])
    return lines


def as_file(region: RegionData, table: Table, suffix: str, scope: Scope = EVERYTHING) -> bytes:
    return spreadsheets.write(table.title, grid(region, table, scope), suffix)
