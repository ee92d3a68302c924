"""Finding the heading row in a file, and what each column holds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from common.errors import Invalid
from common.text import enumerate_german, fold
from upkeep.tables.cells import GARBLED, refuse_damage
from upkeep.tables.names import Names
from upkeep.tables.sheets import Row, Sheet, sheets_of
from upkeep.tables.spec import Table

EQUIPMENT = {
    **dict.fromkeys(("besatzung", "staerke", "mannschaft", "besatzungsstaerke"), "Personal"),
    **dict.fromkeys(("wasser", "tank", "wassertank", "tankinhalt", "loeschwassertank"), "Löschwasser"),
    **dict.fromkeys(("pa", "atemschutz", "atemschutzgeraete"), "Pressluftatmer"),
    "wbk": "Wärmebildkamera",
    "schaum": "Schaummittel",
}
ADDRESS = ("strasse", "hausnummer", "ort", "adresse", "anschrift")  # stand in for missing coordinates
_RULER = re.compile(r"[-–_=*`\s]*")
_UNIT = re.compile(r"\s*(\([^()]*\)|\[[^\[\]]*\]| in (l|liter|kg))$", re.IGNORECASE)


class Target(NamedTuple):
    """What a column holds: a field, or the amount of one piece of equipment."""

    field: str
    equipment: str = ""


def _squeeze(text: str) -> str:
    return fold(text).replace(" ", "")


class Vocabulary:
    def __init__(self, table: Table, names: Names) -> None:
        self.table, self.names = table, names
        self.own = {_squeeze(text): each.field for each in table.columns for text in (each.label, each.field)}
        aliases = {_squeeze(text): Target(each.field) for each in table.columns for text in each.aliases.split(",")}
        aliases.pop("", None)
        if table.amounts:
            aliases |= {word: Target(table.amounts.field, name) for word, name in EQUIPMENT.items()}
        self.aliases = {word: (target, rank) for rank, (word, target) in enumerate(aliases.items(), 1)}

    def target(self, heading: str) -> tuple[Target, int] | None:
        """What the heading means, and how remotely: 0 is the proper name, which wins over any other."""
        if not heading or len(heading) > 200:
            return None
        amounts = self.table.amounts
        for text in (heading, _UNIT.sub("", heading)):
            word = _squeeze(text)
            if word in self.own:
                return Target(self.own[word]), 0
            if amounts and (name := self.names["bedarf"].find(text)):
                return Target(amounts.field, name), 0
            if word in self.aliases:
                return self.aliases[word]
            if self.table.located and word in ADDRESS:
                return Target(word), 0
        return None


@dataclass
class Layout:
    sheet: Sheet
    index: int  # of the heading row
    columns: dict[Target, int] = field(default_factory=dict)
    doubled: list[tuple[int, int]] = field(default_factory=list)

    @property
    def headings(self) -> Row:
        return self.sheet.head[self.index]

    @property
    def ignored(self) -> list[str]:
        return [text[:60] for at, text in enumerate(self.headings) if text and at not in self.columns.values()]

    def place(self, at: int) -> str:
        letters = (chr(64 + at // 26) if at >= 26 else "") + chr(65 + at % 26)
        return f"{letters} ({' '.join(self.headings[at].split())})"

    def rows(self) -> Iterator[tuple[int, Row]]:
        """Rows under the heading with their numbers, without empty ones, rulers and repeated headings."""
        for number, row in enumerate(chain(self.sheet.head[self.index + 1 :], self.sheet.rest), self.index + 2):
            if not _RULER.fullmatch("".join(row)) and row != self.headings:
                yield number, row


def _layout(vocabulary: Vocabulary, sheet: Sheet, index: int) -> Layout:
    layout = Layout(sheet, index)
    found = [(hit, at) for at, text in enumerate(sheet.head[index]) if (hit := vocabulary.target(text))]
    best = dict(sorted((hit for hit, _ in found), reverse=True))
    for (target, rank), at in found:
        if rank == best[target]:
            if target in layout.columns:
                layout.doubled.append((layout.columns[target], at))
            layout.columns.setdefault(target, at)
    return layout


def find_layout(table: Table, names: Names, raw: bytes) -> tuple[Layout, list[str]]:
    """The row that names most columns, and the other worksheets that would fit too."""

    def lacking(layout: Layout) -> list[str]:
        return [f"„{table.label(key)}“" for key in table.keys if Target(key) not in layout.columns]

    vocabulary, sheets, layouts = Vocabulary(table, names), list(sheets_of(raw)), []
    for sheet in sheets:
        if rows := [_layout(vocabulary, sheet, at) for at, row in enumerate(sheet.head) if any(row)]:
            layouts.append(max(rows, key=lambda each: (len(each.columns), not lacking(each))))
    if not layouts:
        for sheet in sheets:
            next(sheet.rest, None)  # an unreadable file says so here
        raise Invalid("Die Datei ist leer.")
    best = max(
        layouts, key=lambda each: (not lacking(each), _squeeze(each.sheet.name) == table.name, len(each.columns))
    )
    if lacking(best):
        raise Invalid(
            f"In der Datei fehlt die Überschrift {enumerate_german(lacking(best))}. Ist es die Tabelle {table.title}? "
            f"Deren Spalten heißen: {', '.join(column.label for column in table.columns)}."
        )
    for first, second in best.doubled:
        raise Invalid(
            f"Zeile {best.index + 1}: Die Spalten {best.place(first)} und {best.place(second)} meinen dasselbe. "
            "Entfernen Sie eine oder benennen Sie sie um."
        )
    try:
        for heading in filter(GARBLED.search, best.headings):
            refuse_damage(heading)
    except ValueError as error:
        raise Invalid(f"Zeile {best.index + 1}: {error}") from None
    return best, [each.sheet.name for each in layouts if not lacking(each) and each.sheet.name != best.sheet.name]
