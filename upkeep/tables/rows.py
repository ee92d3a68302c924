"""From cells of text to one validated record. Forms and imports both come through here."""

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from common.validation import Data, german
from regions.places import find_places
from upkeep.tables import cells
from upkeep.tables.headings import ADDRESS, Target
from upkeep.tables.names import Names
from upkeep.tables.spec import Column, Table

MAX_CELL = 30_000


class RowReader:
    """Reads one row. A column that is absent keeps the stored value. `errors` and `notes` tell how it went."""

    def __init__(self, table: Table, names: Names, texts: Mapping[Target, str]) -> None:
        self.table, self.names, self.texts = table, names, texts
        self.errors: dict[Target, str] = {}
        self.notes: list[str] = []

    def cell(self, column: Column, stored: Any = None) -> Any:
        text = self.texts[Target(column.field)]
        shown = None if stored is None else column.kind.show(stored)
        if shown is not None and (text == shown or (text.isdigit() and text == shown.lstrip("0"))):
            return stored
        if not column.kind.multiline and not isinstance(text, cells.ExcelDate):
            text = " ".join(text.split())
        try:
            if len(text) > MAX_CELL:
                raise ValueError("Der Inhalt ist zu lang.")
            cells.refuse_damage(text)
            return column.kind.read(text, self.names)
        except ValueError as error:
            self.errors[Target(column.field)] = str(error)
            return None

    def read(self, stored: Data | None, *, fixed: Mapping[str, Any] = {}, from_type: bool = True) -> Data | None:
        """`fixed` fields are not read again. With `from_type`, equipment that is not stated is the type's."""
        values = dict(stored or {})
        for column in self.table.columns:
            if column.field in fixed:
                values[column.field] = fixed[column.field]
            elif Target(column.field) in self.texts and column is not self.table.amounts:
                values[column.field] = self.cell(column, values.get(column.field))
            if values.get(column.field) is None:
                values.pop(column.field, None)
                if column.default is not None:
                    values[column.field] = getattr(stored, column.field, column.default)
        if self.table.name == "einsatzmittel":
            self._complete_unit(values, stored)
        if self.table.located and not self.errors and not {"lat", "lon"} & values.keys():
            self._locate(values, stored)
        if amounts := self.table.amounts:
            values[amounts.field] = self._amounts(amounts, values, stored, from_type)
        try:
            row = self.table.model.model_validate(values)
        except ValidationError as failure:
            for error in failure.errors():
                name, *inner = map(str, error["loc"])
                wide = Target(name, inner[0] if inner else "")
                self.errors.setdefault(wide if wide in self.texts else Target(name), german(error))
            return None
        return None if self.errors else row

    def _complete_unit(self, values: dict[str, Any], stored: Data | None) -> None:
        if "dienststelle" not in values and Target("dienststelle") not in self.errors:
            home = getattr(stored, "dienststelle", None) or self.names.home_in(values.get("funkrufname", ""))
            if home:
                values["dienststelle"] = home
            if home and stored is None and Target("dienststelle") in self.texts:
                self.notes.append("Wo die Dienststelle leer ist, gilt die Feuerwehr, die der Funkrufname nennt.")
        if Target("platzhalter") not in self.texts:
            values["platzhalter"] = False
        typ = values.get("typ")
        if stored is None and typ == "RTH" and not self.texts.get(Target("fliegt")):
            values["fliegt"] = True
        if typ and not self.names["typen"].find(typ):
            self.notes.append(f"Der Typ „{typ}“ ist unbekannt und bringt keine Ausstattung mit.")

    def _locate(self, values: dict[str, Any], stored: Any) -> None:
        address = " ".join(filter(None, (self.texts.get(Target(part)) for part in ADDRESS)))[:200]
        if stored is not None:
            values.update(lat=stored.lat, lon=stored.lon)
        elif address and (found := find_places(self.names.region, address, limit=1)):
            values.update(lat=found[0].lat, lon=found[0].lon)
            self.notes.append(f"„{values.get('name')}“ hat keine Koordinaten und liegt nun bei: {found[0]}.")
        elif address:
            self.errors[Target("lat")] = f"Die Koordinaten fehlen, und „{address}“ ist auf der Karte nicht zu finden."

    def _amounts(self, column: Column, values: dict[str, Any], stored: Any, from_type: bool) -> dict[str, int]:
        typ = self.names.typen.get(values.get("typ", "")) if from_type else None
        standard = typ.liefert if typ else {}
        if Target(column.field) in self.texts:
            found = standard | (self.cell(column, getattr(stored, column.field, None)) or {})
        elif stored is None or getattr(stored, "typ", None) != values.get("typ"):
            found = dict(standard)
        else:
            found = dict(getattr(stored, column.field))
        for target, text in self.texts.items():
            name = target.equipment
            if typ and name == "Personal" and name not in standard and cells.CREW.fullmatch(text):
                # Vehicle lists give every vehicle's seats, and the proposal would then send a Drehleiter for hands.
                self.notes.append(
                    "Eine Stärke wie 1/2 zählt nur bei Löschfahrzeugen zum Personal, nicht etwa bei DLK oder MTW. "
                    "Soll sie auch dort zählen, schreiben Sie eine Zahl: 3 statt 1/2."
                )
            elif name:
                try:
                    found[name] = cells.amount(name, text) if text else standard.get(name, 0)
                except ValueError as error:
                    self.errors[target] = str(error)
        return {name: count for name, count in found.items() if count}
