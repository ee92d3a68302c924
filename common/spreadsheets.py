"""Writing CSV and XLSX in which text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

# Exports put an apostrophe before what a spreadsheet would run, and before text that already looks so guarded.
_FORMULA = re.compile(r"'*[=+\-@]")
GUARDED = re.compile(r"'+[=+\-@]")


def write_csv(rows: Iterable[Sequence[Any]]) -> str:
    def cell(value: Any) -> str:
        if isinstance(value, str):
            return f"'{value}" if _FORMULA.match(value) else value
        return "" if value is None else str(value).replace(".", ",")

    out = io.StringIO()
    csv.writer(out, delimiter=";").writerows(map(cell, row) for row in rows)
    return out.getvalue()


def write_xlsx(title: str, rows: Sequence[Sequence[Any]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    book.properties.creator, book.properties.version = "ILS-Trainer", "1"
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "B2"
    for index, values in enumerate(zip(*rows[:200], strict=True), 1):
        column = sheet.column_dimensions[get_column_letter(index)]
        column.width = min(60, 3 + max(len(str(value or "")) for value in values))
        if not any(isinstance(value, int | float) for value in values):
            column.number_format = "@"  # so that Excel leaves alone what is typed below

    def cell(value: Any, heading: bool) -> Any:
        if not isinstance(value, str) or not value:
            return None if value == "" else value
        text = WriteOnlyCell(sheet, f"'{value}" if GUARDED.match(value) else value)
        text.data_type, text.number_format = "s", "@"  # openpyxl would take "=..." for a formula
        if heading:
            text.font = Font(bold=True)
        return text

    for number, row in enumerate(rows):
        sheet.append([cell(value, number == 0) for value in row])
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def write(title: str, rows: Sequence[Sequence[Any]], suffix: str) -> bytes:
    # Excel needs the byte-order mark to see UTF-8.
    return write_xlsx(title, rows) if suffix == "xlsx" else write_csv(rows).encode("utf-8-sig")
