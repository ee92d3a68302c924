"""The region document: all master data of one Leitstelle. Rows refer to each other by name."""

from functools import cached_property
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from common.validation import Amount, Data, Line, Name, Text
from geo.points import Located, Ort

Organisation = Literal[
    "feuerwehr", "rettungsdienst", "seg", "hvo", "first_responder", "thw", "wasserwacht", "bergwacht", "fuehrung"
]
Funk = Literal["ohne", "sprechfunk", "fms", "digital"]
StichwortArt = Literal["brand", "thl", "abc", "rd", "sonstige", "info"]
Prio = Annotated[int, Field(ge=1, le=3, title="Priorität")]
Bedarf = dict[Name, Amount]

ORGANISATIONEN = {
    "feuerwehr": "Feuerwehr",
    "rettungsdienst": "Rettungsdienst",
    "seg": "SEG",
    "hvo": "Helfer vor Ort",
    "first_responder": "First Responder",
    "thw": "THW",
    "wasserwacht": "Wasserwacht",
    "bergwacht": "Bergwacht",
    "fuehrung": "Führungsdienstgrade",
}
FUNKARTEN = {"ohne": "ohne Funk", "sprechfunk": "Sprechfunk", "fms": "FMS (analog)", "digital": "Digitalfunk"}
PRIORITAETEN = {1: "Notfall", 2: "dringend", 3: "nicht zeitkritisch"}


def _five_digits(value: str) -> str:
    if value and not (len(value) == 5 and value.isascii() and value.isdigit()):
        raise ValueError(f"„{value}“ ist keine Schleife: Sie besteht aus fünf Ziffern.")
    return value


Schleife = Annotated[Line, AfterValidator(_five_digits), Field(title="Schleife")]


class Zone(Located):
    name: Name
    kreis: Line = ""
    bereichsfolge: tuple[Name, ...] = ()


class Dienststelle(Located):
    name: Name
    organisation: Organisation
    kreis: Line = ""
    schleife: Schleife = ""  # serves when no Alarmweg is listed
    fax: Line = ""
    hauptamtlich: bool = False
    platzhalter: bool = False


class Alarmweg(Data):
    dienststelle: Name
    name: Name
    art: Literal["melder", "sirene"] = "melder"
    schleife: Schleife
    personal: Amount  # how many people it calls in; this orders the Alarmwege from small to large
    einsatzmittel: tuple[Name, ...] = ()  # empty: all of the Dienststelle's


class Typ(Data):
    name: Name
    bezeichnung: Line = ""
    kennzahl: Line = ""
    liefert: Bedarf = {}  # what a new Einsatzmittel of this type starts with


class Geraet(Data):
    name: Name
    einheit: Line = ""


class Einsatzmittel(Data):
    funkrufname: Name
    dienststelle: Name
    typ: Name
    funk: Funk
    liefert: Bedarf = {}
    gps: bool = False
    fliegt: bool = False
    kennzeichen: Line = ""
    platzhalter: bool = False


class Stichwort(Data):
    name: Name
    art: StichwortArt
    prio: Prio
    bedarf: Bedarf = {}


class Schlagwort(Data):
    code: Name
    kategorie: Line = ""
    name: Name
    stichworte: tuple[Name, ...] = Field(min_length=1)
    prio: Prio | None = None  # overrides the Stichworte's
    zusatzbedarf: Bedarf = {}
    synonyme: tuple[Name, ...] = ()

    def __str__(self) -> str:
        return self.name if self.kategorie in self.name else f"{self.kategorie}: {self.name}"


class Objekt(Located):
    name: Name
    art: Line = ""
    ort: Line = ""
    plz: Line = ""
    strasse: Line = ""
    hausnummer: Line = ""
    bma: bool = False
    hinweis: Text = ""
    einsatzplan: Line = ""
    zusatzbedarf: Bedarf = {}  # what the Einsatzplan asks for at a fire

    def as_ort(self) -> Ort:
        return Ort(objekt=self.name, **self.model_dump(include={"lat", "lon", "ort", "plz", "strasse", "hausnummer"}))


class Krankenhaus(Located):
    name: Name
    ort: Line = ""
    ortstaste: Line = ""
    fachrichtungen: tuple[Name, ...] = ()

    def as_ort(self) -> Ort:
        return Ort(lat=self.lat, lon=self.lon, ort=self.ort, objekt=self.name)


class Sonderplan(Data):
    name: Name
    art: Literal["sonderplan", "kontingent"] = "sonderplan"
    einsatzmittel: tuple[Name, ...] = Field(min_length=1)
    hinweis: Text = ""


class RegionData(Data):
    """Build a changed region with `replace`: `model_copy` would keep the stale indexes below."""

    format: Literal["ils-region"] = "ils-region"
    version: Literal[1] = 1
    name: Name
    kennung: Name = "1.1"  # the centre's part of an Einsatznummer
    karte: Line = ""  # digest of the stored Karte; roads and addresses are shared between versions
    zonen: tuple[Zone, ...] = Field(min_length=1)
    dienststellen: tuple[Dienststelle, ...] = ()
    alarmwege: tuple[Alarmweg, ...] = ()
    typen: tuple[Typ, ...] = ()
    geraete: tuple[Geraet, ...] = ()
    einsatzmittel: tuple[Einsatzmittel, ...] = ()
    stichworte: tuple[Stichwort, ...] = ()
    schlagworte: tuple[Schlagwort, ...] = ()
    objekte: tuple[Objekt, ...] = ()
    krankenhaeuser: tuple[Krankenhaus, ...] = ()
    sonderplaene: tuple[Sonderplan, ...] = ()

    def replace(self, **changes: object) -> "RegionData":
        return RegionData.model_validate({name: getattr(self, name) for name in RegionData.model_fields} | changes)

    @cached_property
    def zone(self) -> dict[str, Zone]:
        return {row.name: row for row in self.zonen}

    @cached_property
    def dienststelle(self) -> dict[str, Dienststelle]:
        return {row.name: row for row in self.dienststellen}

    @cached_property
    def stichwort(self) -> dict[str, Stichwort]:
        return {row.name: row for row in self.stichworte}

    @cached_property
    def schlagwort(self) -> dict[str, Schlagwort]:
        return {row.code: row for row in self.schlagworte}

    @cached_property
    def objekt(self) -> dict[str, Objekt]:
        return {row.name: row for row in self.objekte}

    @cached_property
    def krankenhaus(self) -> dict[str, Krankenhaus]:
        return {row.name: row for row in self.krankenhaeuser}

    @cached_property
    def kreise(self) -> tuple[str, ...]:
        return tuple(sorted(({row.kreis for row in self.zonen} | {row.kreis for row in self.dienststellen}) - {""}))

    @cached_property
    def bedarfsarten(self) -> tuple[str, ...]:
        """Everything that can be asked for: types and equipment."""
        supplied = {name for unit in self.einsatzmittel for name in (unit.typ, *unit.liefert)}
        needed = {name for stichwort in self.stichworte for name in stichwort.bedarf}
        listed = {row.name for row in self.typen} | {row.name for row in self.geraete}
        return tuple(sorted(supplied | needed | listed, key=str.casefold))
