"""The Regelwerk editor: a Regelwerk as the texts of form fields, and back."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from common.errors import Invalid
from common.text import fold
from common.validation import Data, Line, Name, validate
from rules.funkplan import ALARMMITTEL, AN_FEIERTAGEN, DIENSTE, Kanal, Nachbar, Probetermin
from rules.kalender import WOCHENTAGE
from rules.regeln import GRUPPEN, REGELN
from rules.schema import KEPT, STATUSES, Anweisung, Regelwerk, Taste
from rules.werte import Werte
from rules.wording import ANWEISUNGS_WIRKUNGEN, KEYPAD, WERTE, WIRKUNGEN, Wert

Texts = Mapping[str, str]
YES_NO = {"false": "nein", "true": "ja"}
BLANK_ROWS = 2


class Column(NamedTuple):
    name: str
    label: str
    choices: Texts = {}
    listed: bool = False  # values separated by commas


class Table(NamedTuple):
    name: str
    title: str
    model: type[Data]
    columns: tuple[Column, ...]
    help: str = ""

    @property
    def keyed(self) -> bool:
        return self.columns[0].name == "key"

    def rows_of(self, regelwerk: Regelwerk) -> list[dict[str, Any]]:
        field, _, radio = self.name.partition("_")
        rows = regelwerk.model_dump(mode="json", include={field})[field]
        if not radio:
            return rows
        keys = [str(key) for key in KEYPAD] if field == "tasten" and radio in rows else rows.get(radio, {})
        return [{"key": key, **rows[radio][key]} for key in keys]


class Head(Data):
    name: Name
    kurz: Name
    handbuch: Line = ""


NAME, QUELLE, TEXT = Column("name", "Name"), Column("quelle", "Quelle"), Column("text", "Bedeutung")
DIENST, KREIS = Column("dienst", "Dienst", DIENSTE), Column("kreis", "Landkreis")
HEAD = (NAME, Column("kurz", "Kürzel in Quellenangaben"), Column("handbuch", "Handbuch"))
KEYS = (Column("key", "Taste"), TEXT, Column("wirkung", "Wirkung", WIRKUNGEN), QUELLE)
CODES = (Column("key", "Buchstabe"), TEXT, Column("wirkung", "Wirkung", ANWEISUNGS_WIRKUNGEN), QUELLE)
OPTIONAL = "Ohne Bedeutungen gilt die Tabelle des Analogfunks."
REMOVE = "Eine Zeile ohne Namen entfällt."
TABLES = (
    Table("tasten_analog", "Tasten im Analogfunk", Taste, KEYS),
    Table("tasten_digital", "Tasten im Digitalfunk", Taste, KEYS, OPTIONAL),
    Table("anweisungen_analog", "Anweisungen im Analogfunk", Anweisung, CODES, "Eine Zeile ohne Bedeutung entfällt."),
    Table("anweisungen_digital", "Anweisungen im Digitalfunk", Anweisung, CODES, OPTIONAL),
    Table(
        "kanaele",
        "Kanäle und Gruppen",
        Kanal,
        (NAME, Column("digital", "Digital", YES_NO), DIENST, KREIS, QUELLE),
        REMOVE,
    ),
    Table(
        "nachbarn",
        "Nachbarleitstellen",
        Nachbar,
        (NAME, Column("kanal", "Kanal"), Column("gruppe", "Gruppe"), QUELLE),
        REMOVE,
    ),
    Table(
        "probealarme",
        "Probealarme",
        Probetermin,
        (
            NAME,
            DIENST,
            KREIS,
            Column("mittel", "Ausgelöst werden", ALARMMITTEL),
            Column("wochentag", "Wochentag", {day: day for day in WOCHENTAGE}),
            Column("wochen", "Wochen", listed=True),
            Column("monate", "Monate", listed=True),
            Column("uhrzeit", "Uhrzeit"),
            Column("feiertag", "An Feiertagen", AN_FEIERTAGEN),
            QUELLE,
        ),
        f"{REMOVE} Wochen und Monate sind Zahlen mit Komma, etwa 1, 3; leer heißt: alle.",
    ),
)


def _text(value: Any, labels: Texts | None = None) -> str:
    if isinstance(value, list | tuple):
        return ", ".join((labels or {}).get(each, str(each)) for each in value)
    return str(value).lower() if isinstance(value, bool) else str(value)


def _items(text: str) -> list[str]:
    return [item.strip() for item in text.split(",") if item.strip()]


def texts_of(regelwerk: Regelwerk) -> dict[str, str]:
    texts = {column.name: getattr(regelwerk, column.name) for column in HEAD}
    texts |= {f"wert.{w.name}": _text(getattr(regelwerk.werte, w.name), w.auswahl) for w in WERTE}
    texts |= {f"quelle.{name}": section for name, section in regelwerk.quellen.items()}
    for table in TABLES:
        for index, row in enumerate(table.rows_of(regelwerk)):
            row = row | {"uhrzeit": row["uhrzeit"][:5]} if "uhrzeit" in row else row
            texts |= {f"{table.name}.{index}.{name}": _text(value) for name, value in row.items()}
    return texts


@dataclass
class Editor:
    """`texts` is what the fields hold. `read` fills `errors`, by field name."""

    original: Regelwerk
    texts: Texts

    def __post_init__(self) -> None:
        self.errors: dict[str, str] = {}
        self._labels: dict[str, str] = {}

    def _get(self, name: str) -> str:
        return self.texts.get(name, "").strip()

    def _field(self, name: str, label: str, choices: Texts | None = None) -> dict[str, Any]:
        self._labels[name] = label
        return {
            "name": name,
            "label": label,
            "choices": choices,
            "value": self._get(name),
            "error": self.errors.get(name),
        }

    def _indexes(self, table: Table) -> range:
        if table.model is Taste:
            return range(len(KEYPAD))
        used = [index for index in range(60) if self._get(f"{table.name}.{index}.{'text' if table.keyed else 'name'}")]
        return range(max(used, default=-1) + 1 + BLANK_ROWS)

    def _wert_field(self, wert: Wert) -> dict[str, Any]:
        listed = isinstance(wert.default, tuple)
        choices = YES_NO if isinstance(wert.default, bool) else None if listed else wert.auswahl
        return self._field(f"wert.{wert.name}", wert.titel, choices) | {"unit": "mit Komma" if listed else wert.einheit}

    def _row_fields(self, table: Table, index: int) -> Iterator[dict[str, Any]]:
        for column in table.columns:
            label = f"{table.title}, Zeile {index + 1}: {column.label}"
            field = self._field(f"{table.name}.{index}.{column.name}", label, column.choices) | {"column": column.name}
            yield field | {"fixed": str(KEYPAD[index])} if table.model is Taste and column.name == "key" else field

    def layout(self) -> dict[str, Any]:
        def source(name: str, title: str) -> dict[str, Any]:
            return self._field(f"quelle.{name}", f"Quelle für {title}")

        groups: dict[str, list[Any]] = {title: [] for title in GRUPPEN.values()}
        for rule, regel in REGELN.items():
            values = [(self._wert_field(w), source(w.name, w.titel)) for w in WERTE if w.regel == rule]
            groups[GRUPPEN[rule[0]]].append((rule, regel.titel, source(rule, regel.titel), values))
        return {
            "head": [self._field(column.name, column.label) for column in HEAD],
            "groups": groups,
            "tables": [(each, [list(self._row_fields(each, i)) for i in self._indexes(each)]) for each in TABLES],
            "errors": [(name, self._labels.get(name), message) for name, message in self.errors.items()],
        }

    def _validate(self, model: type[Data], data: Mapping[str, Any], prefix: str) -> Any:
        try:
            return validate(model, data)
        except Invalid as refusal:
            self.errors |= {name and prefix + name: message for name, message in refusal.fields.items()}
            return None

    def _werte(self) -> Werte | None:
        data: dict[str, Any] = {}
        for wert in WERTE:
            data[wert.name] = text = self._get(f"wert.{wert.name}")
            if isinstance(wert.default, tuple):
                by_label = {fold(label): value for value, label in wert.auswahl.items()}
                data[wert.name] = [by_label.get(fold(item), item) for item in _items(text)]
            elif wert.einheit:
                data[wert.name] = wert.number(text)
        werte = self._validate(Werte, data, "wert.")
        for wert in WERTE:
            if wert.auswahl and f"wert.{wert.name}" in self.errors:
                self.errors[f"wert.{wert.name}"] = f"Erlaubt ist: {', '.join(wert.auswahl.values())}."
        return werte

    def _rows(self, table: Table) -> dict[str, Any]:
        """By key or name. A row that was changed loses a source that was not: the handbook does not say that."""
        known = [{k: v for k, v in row.items() if k != "key"} for row in table.rows_of(self.original)]
        before, rows = texts_of(self.original), {}
        for index in self._indexes(table):
            prefix = f"{table.name}.{index}."
            data: dict[str, Any] = {
                c.name: (_items if c.listed else str)(self._get(prefix + c.name)) for c in table.columns
            }
            key = str(KEYPAD[index]) if table.model is Taste else self._get(prefix + table.columns[0].name)
            data.pop("key", None)
            if not data["text" if table.keyed else "name"]:
                continue
            if table.model is Anweisung and not (len(key) == 1 and key.isascii() and key.isalpha()):
                self.errors[f"{prefix}key"] = "Bitte genau einen Buchstaben von A bis Z."
            elif table.model is Taste and data["wirkung"] in KEPT and int(key) not in STATUSES:
                self.errors[f"{prefix}wirkung"] = "5, 9 und 0 können kein bleibender Status sein."
            elif key in rows:
                self.errors[prefix + table.columns[0].name] = "Das steht schon in einer anderen Zeile."
            rows[key] = row = self._validate(table.model, data, prefix)
            if row and row.model_dump(mode="json") not in known and row.quelle == before.get(f"{prefix}quelle"):
                rows[key] = row.model_copy(update={"quelle": ""})
        if table.model is Taste and (rows or table.name.endswith("analog")):
            missing = [index for index, key in enumerate(KEYPAD) if str(key) not in rows]
            self.errors |= {f"{table.name}.{index}.text": "Bitte ausfüllen." for index in missing}
        return rows

    def _quellen(self, werte: Werte) -> dict[str, str]:
        old, quellen = self.original, {}
        for name in [*REGELN, *(wert.name for wert in WERTE)]:
            section = self._get(f"quelle.{name}")
            changed = name not in REGELN and getattr(werte, name) != getattr(old.werte, name)
            if section and not (changed and section == old.quellen.get(name)):
                quellen[name] = section[:200]
        return quellen

    def read(self, names_taken: Container[str] = ()) -> Regelwerk | None:
        if self._get("name") != self.original.name and self._get("name") in names_taken:
            self.errors["name"] = "So heißt schon ein anderes Regelwerk."
        head = self._validate(Head, {column.name: self._get(column.name) for column in HEAD}, "")
        werte, tables = self._werte(), {table.name: self._rows(table) for table in TABLES}
        if self.errors or werte is None:
            return None
        data = {"id": self.original.id, **head.model_dump(), "werte": werte, "quellen": self._quellen(werte)}
        for name, rows in tables.items():
            field, _, radio = name.partition("_")
            if not radio:
                data[field] = list(rows.values())
            elif rows or radio == "analog":
                data.setdefault(field, {})[radio] = rows
        regelwerk = self._validate(Regelwerk, data, "")
        if regelwerk is None:
            self.errors = {"": " ".join(self.errors.values())}
        return regelwerk
