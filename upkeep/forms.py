"""A record's form. Its values go through the same reader as the cells of an imported table."""

from collections.abc import Iterable, Mapping
from itertools import zip_longest
from typing import Any

from django import forms
from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from common.validation import Data, storable
from regions.objektarten import OBJEKTARTEN
from regions.schema import RegionData
from upkeep.rights import Scope
from upkeep.tables import cells
from upkeep.tables.headings import Target
from upkeep.tables.names import Names
from upkeep.tables.rows import RowReader
from upkeep.tables.spec import Column, Table


class Suggesting(forms.TextInput):
    def __init__(self, options: Iterable[str]) -> None:
        super().__init__({"autocomplete": "off"})
        self.options = list(options)

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        field = super().render(name, value, {**(attrs or {}), "list": f"{name}-options"}, renderer)
        return field + render_to_string("upkeep/widgets/options.html", {"name": name, "options": self.options})


class Entries(forms.Widget):
    """One line of inputs per entry of a list. Its value is the text of the table's cell."""

    def __init__(self, label: str, options: Iterable[str], *, counted: bool) -> None:
        super().__init__()
        self.label, self.options, self.counted = label, list(options), counted

    def value_from_datadict(self, data: Any, files: Any, name: str) -> str:
        pairs = zip_longest(data.getlist(name), data.getlist(f"{name}-menge"), fillvalue="")
        lines = [(entry.strip(), count.strip()) for entry, count in pairs if entry.strip()]
        return cells.join(f"{entry}: {count or 1}" if self.counted else entry for entry, count in lines)

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        entries = [item.rpartition(": ")[::2] if self.counted else (item, "") for item in cells.split(value or "")]
        context = {"name": name, "entries": [*entries, ("", "")], "widget": self, "options": self.options}
        return mark_safe(render_to_string("upkeep/widgets/entries.html", context))


def texts_of(table: Table, fields: Mapping[str, Any]) -> dict[str, str]:
    return {column.field: column.kind.show(fields[column.field]) for column in table.columns if column.field in fields}


class RecordForm(forms.Form):
    use_required_attribute = False

    def __init__(self, region: RegionData, table: Table, scope: Scope, data: Any = None, **options: Any) -> None:
        super().__init__(data, **options)
        self.region, self.table, self.scope, self.names = region, table, scope, Names(region)
        self.notes: list[str] = []
        self.initial = dict(self.initial)
        for column in table.columns:
            field = self.fields[column.field] = self._field(column)
            field.label, field.help_text, field.required = column.label, column.help, False
            if isinstance(column.kind, cells.Flag):
                self.initial[column.field] = self.initial.get(column.field) in (True, "ja")

    def _field(self, column: Column) -> forms.Field:
        kind, region = column.kind, self.region
        widget: forms.Widget = forms.TextInput({"autocomplete": "off"})
        if isinstance(kind, cells.Flag):
            return forms.BooleanField()
        if isinstance(kind, cells.Choice):
            widget = _select(kind.labels.values())
        elif isinstance(kind, cells.Reference):
            widget = _select(sorted(row.name for row in self.scope.visible(region, kind.target)))
        elif isinstance(kind, cells.Amounts):
            widget = Entries(column.label, region.bedarfsarten, counted=True)
        elif isinstance(kind, cells.Listing):
            widget = Entries(column.label, self.names[kind.of.target].names if kind.of else (), counted=False)
        elif isinstance(kind, cells.TypName):
            widget = Suggesting(self.names["typen"].names)
        elif isinstance(kind, cells.Objektart):
            widget = Suggesting(sorted(OBJEKTARTEN.values()))
        elif isinstance(kind, cells.Kreis):
            widget = Suggesting(region.kreise if self.scope.whole else self.scope.kreise)
        elif isinstance(kind, cells.Paragraph):
            widget = forms.Textarea({"rows": 3})
        return forms.CharField(widget=widget)

    @property
    def sections(self) -> dict[str, list[forms.BoundField]]:
        found: dict[str, list[forms.BoundField]] = {"short": [], "flags": [], "long": []}
        for column in self.table.columns:
            section = "flags" if isinstance(column.kind, cells.Flag) else "long" if column.kind.multiline else "short"
            found[section].append(self[column.field])
        return found

    def texts(self) -> dict[str, str]:
        values = {name: self[name].data for name in self.fields}
        return {
            name: cells.Flag().show(value) if isinstance(value, bool) else storable(value or "").strip()
            for name, value in values.items()
        }

    def record(self, stored: Data | None) -> Data | None:
        """The record as typed, or None with the errors at their fields."""
        if not self.is_valid():
            return None
        texts = self.texts()
        reader = RowReader(self.table, self.names, {Target(name): text for name, text in texts.items()})
        row = reader.read(stored, from_type=stored is None and not texts.get("liefert"))
        for target, message in reader.errors.items():
            self.refuse(target.field, message)
        self.notes = reader.notes
        return row

    def refuse(self, field: str, message: str) -> None:
        self.add_error(field if field in self.fields else None, message)


def _select(options: Iterable[str]) -> forms.Select:
    return forms.Select(choices=[("", ""), *((option, option) for option in options)])
