"""What importing a file would do to a region. Nothing is saved here."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from common.errors import Forbidden
from regions import integrity
from regions.schema import RegionData
from upkeep import changes, ordering
from upkeep.rights import EVERYTHING, Scope
from upkeep.tables.headings import Layout, Target, find_layout
from upkeep.tables.names import Lookup, Names, loose
from upkeep.tables.rows import RowReader
from upkeep.tables.spec import Table

# What becomes of stored rows that the file lacks.
MISSING = {
    "keep": "Alle behalten",
    "placeholders": "Platzhalter der Dienststellen entfernen, die in der Datei vorkommen",
    "all-placeholders": "Alle Platzhalter entfernen",
    "delete": "Alle löschen",
}
MAX_FAULTS = 5000
_FOOTER = re.compile(
    r"(summe|gesamt|gesamtsumme|insgesamt|total)(:?$|:? ?\d)|(stand|quelle):|(stand|seite) \d|# ", re.IGNORECASE
)


class Fault(NamedTuple):
    line: int  # 0 for the file as a whole
    column: str
    message: str

    def __str__(self) -> str:
        place = [f"Zeile {self.line}" if self.line else "", f"Spalte {self.column}" if self.column else ""]
        return ": ".join(filter(None, [", ".join(filter(None, place)), self.message]))


@dataclass
class Plan:
    result: RegionData
    edits: list[changes.Edit] = field(default_factory=list)
    unchanged: int = 0
    faults: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    new_stations: dict[str, None] = field(default_factory=dict)  # named in the file, but not stored

    @property
    def counts(self) -> dict[str, int]:
        kinds = Counter(edit.kind for edit in self.edits)
        return {
            "neu": kinds["neu"],
            "geaendert": kinds["geändert"],
            "unveraendert": self.unchanged,
            "geloescht": kinds["gelöscht"],
        }

    @property
    def summary(self) -> str:
        return "{neu} neu, {geaendert} geändert, {unveraendert} unverändert, {geloescht} gelöscht".format(**self.counts)


def plan_import(
    region: RegionData, table: Table, raw: bytes, *, scope: Scope = EVERYTHING, missing: str = "keep"
) -> Plan:
    """Raises a refusal if the file as a whole is unreadable. With any fault, `result` is the region as it was."""
    names = Names(region)
    layout, other_sheets = find_layout(table, names, raw)
    importer = _Importer(region, table, names, layout, scope)
    plan = importer.plan
    if other_sheets:
        plan.notes.append(f"Gelesen wird nur das Blatt „{layout.sheet.name}“, nicht: {', '.join(other_sheets)}.")
    if layout.ignored:
        plan.notes.append(f"Diese Spalten werden nicht gelesen: {', '.join(layout.ignored)}.")
    result = importer.bereichsfolgen() if table.name == "bereichsfolgen" else importer.records(missing)
    if not (plan.edits or plan.unchanged or plan.faults):
        plan.notes.append("Unter der Überschrift steht kein Eintrag.")
    plan.notes = list(dict.fromkeys(plan.notes))
    plan.faults.sort(key=lambda fault: fault.line)
    if not plan.faults:
        plan.result = result
    return plan


class _Importer:
    def __init__(self, region: RegionData, table: Table, names: Names, layout: Layout, scope: Scope) -> None:
        self.region, self.table, self.names, self.layout, self.scope = region, table, names, layout, scope
        self.plan = Plan(region)

    def fault(self, line: int, target: Target, message: str) -> None:
        at = self.layout.columns.get(target)
        column = f"„{self.table.label(target.field)}“" if at is None else self.layout.place(at)
        if at is None and message == "Die Angabe fehlt.":
            message = "Für einen neuen Eintrag braucht die Datei diese Spalte."
        self.plan.faults.append(Fault(line, column if target.field else "", message))

    def readers(self) -> Iterator[tuple[int, RowReader]]:
        """A reader for each row. Its errors and notes are collected once the caller is done with it."""
        width = len(self.layout.headings)
        for line, row in self.layout.rows():
            filled = [text for text in row if text]
            if len(self.plan.faults) >= MAX_FAULTS:
                self.fault(line, Target(""), f"Nach {MAX_FAULTS} Fehlern wird nicht weiter geprüft.")
                return
            if width > 2 and _FOOTER.match(filled[0]) and not any(map(str.isalpha, "".join(filled[1:]))):
                self.plan.notes.append(f"Zeile {line} („{filled[0][:60]}“) ist kein Eintrag und wird übergangen.")
            elif self.layout.sheet.delimiter and any(row[width:]):
                self.fault(
                    line,
                    Target(""),
                    f"Die Zeile hat mehr Zellen als die Überschrift. Ein Wert, der das Trennzeichen "
                    f"{self.layout.sheet.delimiter!r} enthält, muss in Anführungszeichen stehen.",
                )
            else:
                texts = {target: row[at] if at < len(row) else "" for target, at in self.layout.columns.items()}
                reader = RowReader(self.table, self.names, texts)
                yield line, reader
                self.plan.notes += reader.notes
                station = texts.get(Target("dienststelle"))
                if station and not self.names.find("dienststellen", station):
                    self.plan.new_stations[station] = None
                for target, message in reader.errors.items():
                    self.fault(line, target, message)

    def note(self, line: int, edit: changes.Edit) -> None:
        if edit.before == edit.after:
            self.plan.unchanged += 1
            return
        try:
            self.scope.check(self.region, edit.table, edit.before, edit.after)
            self.plan.edits.append(edit)
        except Forbidden as refusal:
            self.fault(line, Target(""), refusal.message)

    def records(self, missing: str) -> RegionData:
        name, keys = self.table.name, self.table.keys
        stored = {integrity.key_of(name, row): row for row in getattr(self.region, name)}
        known = self.names[name] if name in ("einsatzmittel", "dienststellen") else Lookup(stored)
        key_columns = [column for column in self.table.columns if column.field in keys]
        rows, lines = dict(stored), {}
        spellings: dict[str, int] = {}
        for line, reader in self.readers():
            typed = " / ".join(reader.texts[Target(key)] for key in keys)
            key = typed if typed in stored else " / ".join(reader.cell(column) or "" for column in key_columns)
            before = stored.get(known.find(key) or "")
            if before and loose(integrity.key_of(name, before)) != loose(key) and _other_service(reader, before):
                before = None
            key = integrity.key_of(name, before) if before else key
            row = reader.read(before, fixed={each: getattr(before, each) for each in keys} if before else {})
            first = spellings.setdefault(key if before else loose(key), line)
            if first != line and key.strip(" /"):
                reader.errors.setdefault(Target(keys[-1]), f"„{key}“ steht schon in Zeile {first}.")
            elif row:
                rows[key], lines[key] = before if row == before else row, line
                self.note(line, changes.Edit(name, before, row))
        if self.plan.faults:
            return self.region
        if not lines and missing != "keep":
            self.fault(0, Target(""), "Die Datei enthält keine Einträge. Deshalb wird auch nichts gelöscht.")
            return self.region
        return self._finish(rows, lines, missing)

    def _finish(self, rows: dict[str, Any], lines: dict[str, int], missing: str) -> RegionData:
        name = self.table.name
        homes = {getattr(rows[key], "dienststelle", None) for key in lines}
        gone = [
            row
            for key, row in rows.items()
            if key not in lines and _goes(row, missing, homes) and self.scope.may_edit(self.region, name, row)
        ]
        for row in gone:
            del rows[integrity.key_of(name, row)]
            self.plan.edits.append(changes.Edit(name, row, None))
        result = changes.unranked(self.region, name, gone).replace(**{name: tuple(rows.values())})
        for key, where in changes.uses(result, name, gone).items():
            self.fault(0, Target(""), changes.in_use(key, where))
        order = list(rows)
        for problem in integrity.problems(result) if not self.plan.faults else ():
            line = lines.get(order[problem.row], 0) if problem.table == name else 0
            self.fault(line, Target(problem.field), problem.message)
        if self.plan.faults:
            return self.region
        result, note = ordering.include_new(self.region, result, self.scope)
        self.plan.notes += filter(None, [note])
        return result

    def bereichsfolgen(self) -> RegionData:
        """Each zone that the file names gets the file's Bereichsfolge."""
        places: defaultdict[str, dict[str, tuple[int, int]]] = defaultdict(dict)
        ranks: dict[tuple[str, int], int] = {}
        for line, reader in self.readers():
            row: Any = reader.read(None)
            if row is None:
                continue
            rank = row.rang if Target("rang") in reader.texts else line
            if rank is None:
                reader.errors[Target("rang")] = "Die Angabe fehlt."
            elif earlier := places[row.zone].get(row.dienststelle):
                reader.errors[Target("dienststelle")] = f"„{row.dienststelle}“ steht schon in Zeile {earlier[1]}."
            elif (first := ranks.setdefault((row.zone, rank), line)) != line:
                reader.errors[Target("rang")] = f"Rang {rank} ist für „{row.zone}“ schon in Zeile {first} vergeben."
            else:
                places[row.zone][row.dienststelle] = rank, line
        zones = dict(self.region.zone)
        for name, folge in places.items():
            if folge:
                zones[name] = zones[name].model_copy(
                    update={"bereichsfolge": tuple(sorted(folge, key=folge.__getitem__))}
                )
                self.note(next(iter(folge.values()))[1], changes.Edit("zonen", self.region.zone[name], zones[name]))
        return self.region.replace(zonen=tuple(zones.values()))


def _other_service(reader: RowReader, stored: Any) -> bool:
    """`Aubach` stands for FF Aubach, but not in a row of the Rettungsdienst."""
    columns = [
        each for each in reader.table.columns if each.field == "organisation" and Target(each.field) in reader.texts
    ]
    return any(reader.cell(column) not in (None, stored.organisation) for column in columns)


def _goes(row: Any, missing: str, homes: set[str | None]) -> bool:
    if missing == "placeholders":
        return getattr(row, "platzhalter", False) and getattr(row, "dienststelle", "") in homes
    return missing == "delete" or (missing == "all-placeholders" and getattr(row, "platzhalter", False))
