"""The scenario file. docs/scenarios.md describes every field."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from common.validation import Data, Line, Name, Text
from regions.places import PLACE_KINDS
from regions.schema import Bedarf, Funk
from scenarios.values import (
    Dauer,
    Frage,
    Hinweis,
    JaNein,
    Kennung,
    Last,
    Namen,
    Prozent,
    Satz,
    ThemaId,
    Uhrzeit,
    identifier,
    listed,
    one_of,
)

FORMAT, VERSION = "ils-szenario", 1
MOST_EVENTS = 400
MOST_PANNEN = 12

Leitung = Literal["112", "service", "polizei", "bma"]
LEITUNGEN = {"112": "Notruf 112", "service": "Serviceleitung", "polizei": "Polizei", "bma": "Brandmeldeanlage"}
Typ = Literal["ruhig", "aufgeregt", "panisch", "kind", "ortsfremd", "zeuge", "profi", "hosentasche"]
Stand = Literal["angenommen", "eroeffnet", "alarmiert", "ausgerueckt", "eingetroffen", "transport", "erledigt"]
STAENDE = {
    "angenommen": "am Telefon angenommen",
    "eroeffnet": "als Einsatz eröffnet",
    "alarmiert": "alarmiert",
    "ausgerueckt": "angefahren",
    "eingetroffen": "erreicht",
    "transport": "im Transport",
    "erledigt": "erledigt",
}
PannenArt = Literal[
    "keine_bestaetigung", "verspaetet", "kann_nicht", "status_vergessen", "ohne_auftrag", "unterbesetzt",
    "ohne_staerke", "defekt", "notruf",
]  # fmt: skip
PANNEN: dict[PannenArt, str] = {
    "keine_bestaetigung": "bestätigt den Alarm nicht und rückt nicht aus",
    "verspaetet": "überhört den ersten Alarm",
    "kann_nicht": "meldet, dass es nicht ausrücken kann",
    "status_vergessen": "vergisst den Status 4",
    "ohne_auftrag": "rückt mit einem weiteren Fahrzeug ohne Auftrag aus",
    "unterbesetzt": "rückt mit zu wenig Personal aus",
    "ohne_staerke": "meldet keine Stärke",
    "defekt": "bleibt auf der Anfahrt liegen",
    "notruf": "drückt die Notruftaste",
}
AnliegenArt = Literal["abmeldung", "gebietsabsicherung", "uebung", "sicherheitswache", "flaechenlage", "entwarnung"]
STUFEN = {1: "Einstieg", 2: "Grundlagen", 3: "Aufbau", 4: "Fortgeschritten", 5: "Großlage"}

Ortsart = Annotated[Kennung, AfterValidator(one_of("Die Ortsart", PLACE_KINDS))]
_as_identifier = BeforeValidator(identifier)


def _short(field: str) -> BeforeValidator:
    """A bare text stands for this one field."""
    return BeforeValidator(lambda value: {field: value} if isinstance(value, str | list) else value)


class Ortswahl(Data):
    art: Annotated[tuple[Ortsart, ...], BeforeValidator(listed), Field(min_length=1, max_length=12)] = ("wohnhaus",)
    adresse: Line = ""  # where the region does not have it, `art` serves
    nahe: Kennung = ""  # close to another Vorfall
    wie: Kennung = ""  # at the very place of another Vorfall
    funk: Funk | None = None  # of the local Feuerwehr


class Anrufer(Data):
    sagt: Satz = ""
    nach: Dauer = 0
    leitung: Annotated[Leitung, _as_identifier] = "112"
    typ: Annotated[Typ, _as_identifier] = "ruhig"
    wer: Annotated[Literal["frau", "mann"] | None, _as_identifier] = None
    abbruch_nach: Annotated[int, Field(ge=0, le=30)] = 0  # answers until the line drops; 0 for never
    antworten: dict[ThemaId, Satz] = {}


class Patient(Data):
    diagnose: Line = ""
    wer: Annotated[Literal["frau", "mann"] | None, _as_identifier] = None
    transport: JaNein = True
    arztbegleitung: JaNein = False
    fach: Line = ""
    ziel: Annotated[Literal["krankenhaus", "wohnung", "praxis"], _as_identifier] = "krankenhaus"
    anzahl: Annotated[int, Field(ge=1, le=50)] = 1


class Lage(Data):
    """What the crews find."""

    text: Satz = ""
    schlagwort: Line = ""  # what it really is, if that is more than any caller could tell
    bedarf: Bedarf = {}  # needed on top of the Stichwort
    entwarnung: JaNein = False  # the first unit copes alone
    dauer: Dauer = 0  # of the work on scene; 0 takes it from the Stichwort
    abschluss: Satz = ""


class Panne(Data):
    art: Annotated[PannenArt, _as_identifier]
    wer: Line = ""  # an organisation or a type of vehicle; empty for the first that can have it


class Vorlage(Data):
    """An incident: its truth, who calls about it, and what a good dispatcher does."""

    name: Kennung = ""
    vorlage: Kennung = ""
    titel: Name
    gruppe: Line = ""
    gewicht: Annotated[int, Field(ge=0, le=100)] = 1  # in the endless shift
    ort: Annotated[Ortswahl, _short("art")] = Ortswahl()
    schlagwort: Line = ""  # empty if no Einsatz is called for
    auch: Namen = ()
    fragen: Annotated[tuple[Frage, ...], BeforeValidator(listed)] = ()
    hinweise: Annotated[tuple[Hinweis, ...], BeforeValidator(listed)] = ()
    anrufe: Annotated[tuple[Anrufer, ...], Field(min_length=1, max_length=20)]
    antworten: dict[ThemaId, Satz] = {}
    lage: Annotated[Lage, _short("text")] = Lage()
    patienten: Annotated[tuple[Patient, ...], BeforeValidator(listed), Field(max_length=20)] = ()
    pannen: Annotated[
        tuple[Annotated[Panne, _short("art")], ...], BeforeValidator(listed), Field(max_length=MOST_PANNEN)
    ] = ()


class Nachruf(Anrufer):
    """A further call about a Vorfall."""

    zu: Kennung

    @property
    def rolle(self) -> Anrufer:
        return Anrufer(**self.model_dump(exclude={"zu"}))


class SpaetePanne(Panne):
    bei: Kennung


class Serie(Data):
    vorlagen: Annotated[tuple[Kennung, ...], BeforeValidator(listed), Field(min_length=1, max_length=60)]
    anzahl: Annotated[int, Field(ge=1, le=200)]
    dauer: Dauer
    nahe: Kennung = ""


class Anliegen(Data):
    """A call on the service line that asks for something other than an Einsatz."""

    art: Annotated[AnliegenArt, _as_identifier]
    typ: Line = ""  # of the vehicle concerned
    bei: Kennung = ""  # the Vorfall whose place it is about
    dauer: Dauer = 3600


def _condition(value: Any) -> Any:
    if isinstance(value, str):
        vorfall, _, stand = value.strip().rpartition(" ")
        if not vorfall:
            raise ValueError(f"Nennen Sie einen Vorfall und seinen Stand: {', '.join(STAENDE)}.")
        return {"vorfall": vorfall, "ist": stand}
    return value


class Bedingung(Data):
    vorfall: Kennung
    ist: Annotated[Stand, _as_identifier]


class Ereignis(Data):
    zeit: Dauer = 0  # from the start, or from when the condition is met
    wenn: Annotated[Bedingung | None, BeforeValidator(_condition)] = None
    vorfall: Vorlage | None = None
    anruf: Nachruf | None = None
    serie: Serie | None = None
    panne: SpaetePanne | None = None
    anliegen: Annotated[Anliegen | None, _short("art")] = None
    mitteilung: Annotated[Text, Field(max_length=400)] = ""

    @model_validator(mode="after")
    def _does_one_thing(self) -> "Ereignis":
        if sum(map(bool, (self.vorfall, self.anruf, self.serie, self.panne, self.anliegen, self.mitteilung))) != 1:
            raise ValueError("Ein Ereignis hat genau eines von: vorfall, anruf, serie, panne, anliegen, mitteilung.")
        return self


class Schicht(Data):
    last: Last  # Vorfälle an hour
    dauer: Dauer = 0  # 0 for no end


class Szenario(Data):
    format: Literal["ils-szenario"]
    version: Annotated[int, Field(ge=VERSION, le=VERSION)]
    titel: Name
    stufe: Annotated[int, Field(ge=min(STUFEN), le=max(STUFEN))] = 1
    minuten: Annotated[int, Field(ge=0, le=1440)] = 0
    plaetze: Annotated[int, Field(ge=1, le=12)] = 1  # dispatchers that it is meant for
    beschreibung: Text = ""
    lernziele: Annotated[tuple[Line, ...], Field(max_length=12)] = ()
    regeln: Namen = ()
    loesung: Text = ""  # for instructors: what a good dispatcher does
    uhrzeit: Uhrzeit = ""
    gefuehrt: JaNein = False
    fehlerquote: Prozent = 0
    schicht: Schicht | None = None
    ablauf: Annotated[tuple[Ereignis, ...], Field(max_length=MOST_EVENTS)] = ()

    @property
    def stufe_text(self) -> str:
        return STUFEN[self.stufe]

    @property
    def vorfaelle(self) -> list[Vorlage]:
        return [ereignis.vorfall for ereignis in self.ablauf if ereignis.vorfall]
