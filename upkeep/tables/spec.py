"""The tables and their columns. Lists, forms, the history, import and export all follow this one description."""

from dataclasses import dataclass
from typing import Any

from common.errors import NotFound
from common.text import fold
from common.validation import Data, Name
from regions import schema
from regions.integrity import KEYS
from upkeep.tables import cells

TEXT = cells.Kind()


@dataclass(frozen=True)
class Column:
    field: str
    label: str
    kind: cells.Kind = TEXT
    aliases: str = ""  # other headings, separated by commas
    help: str = ""
    listed: bool = True
    default: Any = None  # for a new row, where the schema has none


@dataclass(frozen=True)
class Table:
    name: str
    title: str
    singular: str
    model: type[Data]
    about: str
    columns: tuple[Column, ...]
    wide: bool = False  # exports a column for each piece of equipment

    @property
    def keys(self) -> tuple[str, ...]:
        return KEYS.get(self.name, ("zone", "dienststelle"))

    @property
    def amounts(self) -> Column | None:
        return next((column for column in self.columns if isinstance(column.kind, cells.Amounts)), None)

    @property
    def located(self) -> bool:
        return LAT in self.columns

    def label(self, name: str) -> str:
        return next((column.label for column in self.columns if column.field == name), "")


class Platz(Data):
    """One line of the table Bereichsfolgen."""

    zone: Name
    rang: int | None = None
    dienststelle: Name


DIENSTSTELLE = cells.Reference("dienststellen", "Dienststellen")
UNITS = cells.Listing(cells.Reference("einsatzmittel", "Einsatzmittel"))
ORGANISATION = cells.Choice(
    schema.ORGANISATIONEN,
    dict.fromkeys(("FW", "FF", "FFW", "BF", "WF", "Freiwillige Feuerwehr", "Berufsfeuerwehr"), "feuerwehr")
    | {"Werkfeuerwehr": "feuerwehr", "RD": "rettungsdienst", "DLRG": "wasserwacht", "FR": "first_responder"},
)
FUNK = cells.Choice(
    schema.FUNKARTEN, {"TETRA": "digital", "analog": "fms", "kein": "ohne", "keiner": "ohne", "nein": "ohne"}
)
PRIO = cells.Choice(
    {number: f"{number} {text}" for number, text in schema.PRIORITAETEN.items()},
    {text: number for number, text in schema.PRIORITAETEN.items()},
)
ARTEN = {"brand": "Brand", "thl": "THL", "abc": "ABC", "rd": "Rettungsdienst", "sonstige": "Sonstige", "info": "Info"}

LAT = Column("lat", "Breitengrad", cells.Degrees(), "Breite, Latitude", listed=False)
LON = Column("lon", "Längengrad", cells.Degrees(), "Länge, Longitude, lng", listed=False)
KREIS = Column("kreis", "Kreis", cells.Kreis(), "Landkreis", "Bestimmt, wer den Eintrag pflegen darf.")
HOME = Column("dienststelle", "Dienststelle", DIENSTSTELLE, "Feuerwehr, Wehr, Wache, Standort, Einheit")
PLATZHALTER = Column(
    "platzhalter", "Platzhalter", cells.Flag(), help="Geschätzt, nicht aus echten Daten.", listed=False
)
HINWEIS = Column("hinweis", "Hinweis", cells.Paragraph(), "Hinweise", listed=False)
LOOP = "Schleifennummer, Alarmschleife, ZVEI"

_TABLES = (
    Table(
        "dienststellen", "Dienststellen", "Dienststelle", schema.Dienststelle,
        "Feuerwehren, Rettungswachen und alle anderen Stellen, die alarmiert werden.",
        (
            Column("name", "Name", aliases="Dienststelle, Feuerwehr, Wache, Bezeichnung"),
            Column("organisation", "Organisation", ORGANISATION, "Fachdienst, Org"),
            KREIS,
            Column("schleife", "Schleife", cells.Digits(5), LOOP, "Fünf Ziffern. Gilt, solange kein Alarmweg besteht."),
            Column("fax", "Fax", cells.Numbering(), "Faxnummer, Alarmfax", "Mit Eintrag gibt es ein Alarmfax."),
            LAT, LON,
            Column("hauptamtlich", "Hauptamtlich", cells.Flag(), help="Rückt schneller aus."),
            PLATZHALTER,
        ),
    ),
    Table(
        "einsatzmittel", "Einsatzmittel", "Einsatzmittel", schema.Einsatzmittel,
        "Fahrzeuge und Führungsdienstgrade mit Funkrufname, Besatzung und Ausstattung.",
        (
            Column("funkrufname", "Funkrufname", cells.CallSign(), "Rufname, Funkkenner, Funkname, Einsatzmittel"),
            HOME,
            Column("typ", "Typ", cells.TypName(), "Fahrzeugtyp, Fahrzeugart, Fahrzeug, Art"),
            Column("funk", "Funk", FUNK, "Funkart, Funkausstattung", default="digital"),
            Column("kennzeichen", "Kennzeichen", aliases="Kfz-Kennzeichen, amtl. Kennzeichen", listed=False),
            Column("gps", "GPS", cells.Flag(), help="Erhält den Auftrag als Datensatz.", listed=False),
            Column("fliegt", "Fliegt", cells.Flag(), "Luftfahrzeug", "Anflug auf der Luftlinie.", listed=False),
            PLATZHALTER,
            Column("liefert", "Ausstattung", cells.Amounts(), "Weitere Ausstattung"),
        ),
        wide=True,
    ),
    Table(
        "alarmwege", "Alarmwege", "Alarmweg", schema.Alarmweg,
        "Melder- und Sirenenschleifen. Ausgelöst wird die kleinste, die den Bedarf deckt.",
        (
            HOME,
            Column("name", "Name", aliases="Alarmweg, Bezeichnung"),
            Column("art", "Art", cells.Choice({"melder": "Melder", "sirene": "Sirene"}, {"FME": "melder"})),
            Column("schleife", "Schleife", cells.Digits(5), LOOP, "Fünf Ziffern."),
            Column("personal", "Personal", cells.Number(), "Stärke", "So viele Kräfte ruft die Schleife."),
            Column("einsatzmittel", "Einsatzmittel", UNITS, "Fahrzeuge", "Ohne Eintrag: alle der Dienststelle."),
        ),
    ),
    Table(
        "zonen", "Zonen", "Zone", schema.Zone,
        "Orte und Ortsteile. Jede Zone hat ihre eigene Bereichsfolge.",
        (Column("name", "Name", aliases="Zone, Ort, Ortsteil"), KREIS, LAT, LON),
    ),
    Table(
        "bereichsfolgen", "Bereichsfolgen", "Bereichsfolge", Platz,
        "In dieser Reihenfolge werden die Dienststellen für eine Zone herangezogen.",
        (
            Column("zone", "Zone", cells.Reference("zonen", "Zonen"), "Ort, Ortsteil"),
            Column("rang", "Rang", cells.Number(), "Reihenfolge, Platz, Position, Folge"),
            HOME,
        ),
    ),
    Table(
        "objekte", "Objekte", "Objekt", schema.Objekt,
        "Schulen, Heime und Betriebe, auf Wunsch mit eigenem Einsatzplan.",
        (
            Column("name", "Name", aliases="Objekt, Objektname, Bezeichnung"),
            Column("art", "Art", cells.Objektart(), "Objektart", "Szenarien wählen ihre Orte nach der Art."),
            Column("strasse", "Straße", aliases="Str"),
            Column("hausnummer", "Hausnummer", cells.Numbering(), "Hausnr, HNr"),
            Column("plz", "PLZ", cells.Digits(5), "Postleitzahl", listed=False),
            Column("ort", "Ort"),
            LAT, LON,
            Column("einsatzplan", "Einsatzplan", cells.Numbering()),
            Column("bma", "BMA", cells.Flag(), "Brandmeldeanlage", "Hat eine Brandmeldeanlage."),
            HINWEIS,
            Column("zusatzbedarf", "Zusatzbedarf", cells.Amounts(), help="Gilt bei einem Brand.", listed=False),
        ),
    ),
    Table(
        "krankenhaeuser", "Krankenhäuser", "Krankenhaus", schema.Krankenhaus,
        "Transportziele des Rettungsdienstes.",
        (
            Column("name", "Name", aliases="Krankenhaus, Klinik"),
            Column("ort", "Ort"),
            Column("ortstaste", "Ortstaste", cells.Digits(2), help="Code, mit dem ein Fahrzeug dieses Ziel meldet."),
            LAT, LON,
            Column("fachrichtungen", "Fachrichtungen", cells.Listing()),
        ),
    ),
    Table(
        "sonderplaene", "Sonderpläne", "Sonderplan", schema.Sonderplan,
        "Feste Gruppen von Einsatzmitteln, auch Hilfeleistungskontingente.",
        (
            Column("name", "Name", aliases="Sonderplan, Bezeichnung"),
            Column("art", "Art", cells.Choice({"sonderplan": "Sonderplan", "kontingent": "Kontingent"})),
            Column("einsatzmittel", "Einsatzmittel", UNITS, "Fahrzeuge"),
            HINWEIS,
        ),
    ),
    Table(
        "stichworte", "Stichworte", "Stichwort", schema.Stichwort,
        "Der Bedarf eines Stichworts bestimmt den Vorschlag. Die Voreinstellungen sind nicht amtlich.",
        (
            Column("name", "Name", aliases="Stichwort"),
            Column("art", "Art", cells.Choice(ARTEN, {"B": "brand", "SON": "sonstige", "INF": "info"})),
            Column("prio", "Priorität", PRIO),
            Column("bedarf", "Bedarf", cells.Amounts(), help="Ohne Bedarf wird kein Einsatzmittel vorgeschlagen."),
        ),
    ),
    Table(
        "schlagworte", "Schlagworte", "Schlagwort", schema.Schlagwort,
        "Was der Disponent auswählt, und zu welchen Stichworten es führt.",
        (
            Column("code", "Code"),
            Column("kategorie", "Kategorie"),
            Column("name", "Name", aliases="Schlagwort"),
            Column("stichworte", "Stichworte", cells.Listing(cells.Reference("stichworte", "Stichworte")), "Stichwort"),
            Column("prio", "Priorität", PRIO, help="Ohne Angabe gilt die der Stichworte.", listed=False),
            Column("zusatzbedarf", "Zusatzbedarf", cells.Amounts(), help="Gilt als Mindestbedarf.", listed=False),
            Column("synonyme", "Synonyme", cells.Listing(), help="Auch unter diesen Wörtern findet es die Suche."),
        ),
    ),
    Table(
        "typen", "Typen", "Typ", schema.Typ,
        "Fahrzeugtypen mit der Ausstattung, die ein neues Einsatzmittel übernimmt.",
        (
            Column("name", "Name", aliases="Typ"),
            Column("bezeichnung", "Bezeichnung"),
            Column("kennzahl", "Kennzahl", cells.Digits(2), help="Die Zahl im Funkrufnamen, etwa 40."),
            Column("liefert", "Ausstattung", cells.Amounts(), "Weitere Ausstattung", "Gilt für neue Einsatzmittel."),
        ),
        wide=True,
    ),
    Table(
        "geraete", "Geräte", "Gerät", schema.Geraet,
        "Alles, was ein Stichwort außer Fahrzeugtypen verlangen kann.",
        (Column("name", "Name", aliases="Gerät"), Column("einheit", "Einheit", help="Etwa l, kg oder Stück.")),
    ),
)  # fmt: skip
TABLES = {table.name: table for table in _TABLES}


def find_table(name: str) -> Table:
    if fold(name) not in TABLES:
        raise NotFound(f"Die Tabelle „{name}“ gibt es nicht. Vorhanden sind: {', '.join(TABLES)}.")
    return TABLES[fold(name)]
