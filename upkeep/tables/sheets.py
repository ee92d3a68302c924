"""CSV and XLSX files as rows of text."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from common.errors import Invalid, Refusal, TooLarge
from common.spreadsheets import GUARDED
from common.text import decode
from common.validation import storable
from upkeep.tables.cells import Degrees, ExcelDate

MAX_MEGABYTES = 20
MAX_BYTES = MAX_MEGABYTES * 1024 * 1024
MAX_UNPACKED = 5 * MAX_BYTES
MAX_ROWS = 250_000
MAX_COLUMNS = 250
MAX_CELLS = 3_000_000
MAX_SHEETS = 30
HEAD_ROWS = 50
DELIMITERS = ";\t,|"

_UNCALCULATED = re.compile(rb"</f>(<v ?/>|<v></v>)?</c>")
_MERGED = re.compile(rb'<mergeCell ref="([A-Z]{1,2})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_SPACES = str.maketrans(dict.fromkeys("\xa0\u2007\u2009\u202f", " ") | dict.fromkeys("\u200b\ufeff\xad", ""))

Row = list[str]


class Sheet(NamedTuple):
    """One way to read a file: a worksheet, or the text split at one delimiter."""

    head: list[Row]
    rest: Iterator[Row]
    name: str = ""
    delimiter: str = ""


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise TooLarge(f"Die Datei ist zu groß: Eine Tabelle darf höchstens {MAX_MEGABYTES} MB haben.")


def sheets_of(raw: bytes) -> Iterator[Sheet]:
    check_size(len(raw))
    if raw.startswith(b"PK\x03\x04"):
        return _worksheets(raw)
    if raw.startswith(b"\xd0\xcf\x11\xe0"):
        raise Invalid(
            "Die Datei hat das alte Excel-Format (.xls) oder ein Kennwort. Speichern Sie sie ohne Kennwort als .xlsx."
        )
    text = decode(raw)
    if not text.strip():
        raise Invalid("Die Datei ist leer.")
    if "\x00" in text[:2000].rstrip("\x00") or text.startswith("%PDF"):
        raise Invalid("Die Datei enthält Binärdaten und ist keine Tabelle. Gelesen werden CSV und XLSX.")
    if text.count("\n") > MAX_ROWS + HEAD_ROWS:
        raise _too_long()
    return (_sheet(_delimited(text, delimiter), delimiter=delimiter) for delimiter in DELIMITERS)


def _too_long() -> TooLarge:
    limits = f"{MAX_ROWS:,} Zeilen und {MAX_CELLS:,} Zellen".replace(",", ".")
    return TooLarge(f"Die Tabelle ist zu lang: Erlaubt sind höchstens {limits}.")


def _sheet(rows: Iterable[Sequence[Any]], **about: str) -> Sheet:
    def cleaned() -> Iterator[Row]:
        cells = 0
        for count, row in enumerate(rows):
            cells += len(row)
            if count > MAX_ROWS + HEAD_ROWS or cells > MAX_CELLS:
                raise _too_long()
            if any(row[MAX_COLUMNS:]):
                raise TooLarge(f"Zeile {count + 1} ist zu breit: Erlaubt sind höchstens {MAX_COLUMNS} Spalten.")
            yield [_text(value) for value in row[:MAX_COLUMNS]]

    lines = cleaned()
    head: list[Row] = []
    try:
        head.extend(islice(lines, HEAD_ROWS))
    except Refusal as refusal:  # may come from the wrong delimiter, so it counts only if this sheet is chosen
        return Sheet(head, _failing(refusal), **about)
    return Sheet(head, lines, **about)


def _failing(refusal: Refusal) -> Iterator[Row]:
    yield from ()
    raise refusal


def _text(value: Any) -> str:
    if value is None or value == "":
        return ""
    if isinstance(value, bool):
        return "ja" if value else "nein"
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else Degrees().show(value)
    if isinstance(value, datetime.date):
        return ExcelDate(f"{value:%d.%m.%Y}")
    if isinstance(value, datetime.time | datetime.timedelta):
        return ExcelDate(value)
    text = storable(str(value)).translate(_SPACES).strip()
    if match := re.fullmatch(r'="(\d*)"', text):  # how some programs keep a leading zero
        return match[1]
    return text[1:] if GUARDED.match(text) else text


def _delimited(text: str, delimiter: str) -> Iterator[Row]:
    exhausted = False

    def lines() -> Iterator[str]:
        nonlocal exhausted
        yield from io.StringIO(text)
        exhausted = True

    count = 0
    try:
        for count, row in enumerate(csv.reader(lines(), delimiter=delimiter, skipinitialspace=True), 1):
            if exhausted:  # the reader looks past the last line only from inside quotes
                raise Invalid(f"Zeile {count}: Ein Anführungszeichen wird geöffnet, aber nicht geschlossen.")
            yield row
    except csv.Error:
        raise Invalid(f"Zeile {count + 1}: Eine Zelle ist zu lang. Fehlt ein schließendes Anführungszeichen?") from None


def _worksheets(raw: bytes) -> Iterator[Sheet]:
    from openpyxl import load_workbook

    unreadable = Invalid("Die Datei ist beschädigt oder keine Excel-Arbeitsmappe. Speichern Sie sie als XLSX oder CSV.")

    def rows(worksheet: Any) -> Iterator[Sequence[Any]]:
        try:
            worksheet.reset_dimensions()  # some programs state a wrong size
            # openpyxl knows merged cells only if it loads the whole workbook into memory.
            yield from _unmerged(worksheet.iter_rows(values_only=True), archive.read(worksheet._worksheet_path))
        except Exception:
            raise unreadable from None

    try:
        _inspect(archive := zipfile.ZipFile(io.BytesIO(raw)))
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(raw), read_only=True, data_only=True, keep_links=False)
    except Refusal:
        raise
    except Exception:  # openpyxl lets through whatever zip, XML and its own parsers raise
        raise unreadable from None
    visible = [worksheet for worksheet in book.worksheets if worksheet.sheet_state == "visible"]
    return (_sheet(rows(worksheet), name=worksheet.title) for worksheet in visible[:MAX_SHEETS])


def _unmerged(rows: Iterable[Sequence[Any]], xml: bytes) -> Iterator[Sequence[Any]]:
    """A cell that is merged downwards, such as a Feuerwehr beside its vehicles, holds for each row that is in use."""
    from openpyxl.utils import column_index_from_string

    beginning: defaultdict[int, dict[int, int]] = defaultdict(dict)
    for letters, first, last in _MERGED.findall(xml):
        beginning[int(first)][column_index_from_string(letters.decode()) - 1] = int(last)
    held: dict[int, tuple[Any, int]] = {}  # by column: the value, and the last row that it holds for
    for number, row in enumerate(rows, 1):
        held = {at: merged for at, merged in held.items() if merged[1] >= number}
        if held and any(value is not None for value in row):
            padded = [*row, *[None] * (max(held) + 1 - len(row))]
            row = [held[at][0] if at in held else value for at, value in enumerate(padded)]
        held |= {at: (row[at], last) for at, last in beginning.pop(number, {}).items() if at < len(row)}
        yield row


def _inspect(archive: zipfile.ZipFile) -> None:
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
        raise TooLarge(f"Die Arbeitsmappe ist zu groß: Entpackt darf sie höchstens {5 * MAX_MEGABYTES} MB haben.")
    for name in archive.namelist():
        if name.startswith("xl/worksheets/"):
            xml = archive.read(name)
            if xml.count(b"<row ") > MAX_ROWS + HEAD_ROWS:
                raise _too_long()
            for match in _UNCALCULATED.finditer(xml):
                if b't="str"' not in xml[xml.rfind(b"<c ", 0, match.start()) : match.start()]:  # "" is a result
                    raise Invalid(
                        "Die Arbeitsmappe enthält Formeln ohne berechnetes Ergebnis. "
                        "Öffnen Sie sie in Excel und speichern Sie sie erneut."
                    )
