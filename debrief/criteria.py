"""The weights and limits of the assessment. All are Voreinstellungen: no handbook sets them."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from common.validation import Data

NOT_OFFICIAL = "Die Punktzahl ist eine Lernhilfe nach eigenen Kriterien und keine amtliche Bewertung."

BEREICHE = {
    "annahme": "Notrufannahme",
    "abfrage": "Abfrage und Hinweise",
    "ort": "Einsatzort",
    "stichwort": "Stichwort",
    "alarmierung": "Alarmierung",
    "bestaetigung": "Fehlende Bestätigungen",
    "funk": "Sprechwünsche",
    "lage": "Lage und Nachforderung",
    "dokumentation": "Dokumentation",
}
SHORT_NAMES = ("Annahme", "Abfrage", "Ort", "Stichwort", "Alarm", "Bestätigung", "Funk", "Lage", "Doku")
Weight = Annotated[int, Field(ge=0, le=100)]
Percent = Annotated[int, Field(ge=0, le=100)]
Seconds = Annotated[int, Field(ge=1, le=7200)]


def _weight(default: int, bereich: str) -> Any:
    return Field(default=default, title=BEREICHE[bereich])


class Gewichte(Data):
    annahme: Weight = _weight(8, "annahme")
    abfrage: Weight = _weight(12, "abfrage")
    ort: Weight = _weight(14, "ort")
    stichwort: Weight = _weight(16, "stichwort")
    alarmierung: Weight = _weight(14, "alarmierung")
    bestaetigung: Weight = _weight(10, "bestaetigung")
    funk: Weight = _weight(10, "funk")
    lage: Weight = _weight(9, "lage")
    dokumentation: Weight = _weight(7, "dokumentation")

    @model_validator(mode="after")
    def _something_counts(self) -> "Gewichte":
        if not any(self.model_dump().values()):
            raise ValueError("Mindestens ein Bereich braucht ein Gewicht über 0.")
        return self


class Grenzen(Data):
    notruf: Seconds = Field(15, title="Notruf oder Brandmeldeanlage annehmen")
    anruf: Seconds = Field(60, title="Anderen Anruf annehmen")
    rueckruf: Seconds = Field(120, title="Zurückrufen oder gehaltenen Anruf fortsetzen")
    alarm: Seconds = Field(120, title="Von der Annahme zum Alarm, zeitkritisch")
    alarm_sonst: Seconds = Field(600, title="Von der Annahme zum Alarm, sonst")
    bestaetigung: Seconds = Field(45, title="Auf eine fehlende Bestätigung reagieren")
    funk_notruf: Seconds = Field(10, title="Notruf eines Fahrzeugs annehmen")
    funk_hoch: Seconds = Field(30, title="Dringenden Sprechwunsch annehmen")
    funk_normal: Seconds = Field(90, title="Sprechwunsch oder Tonruf annehmen")
    nachforderung: Seconds = Field(120, title="Nachforderung oder Ersatz alarmieren")
    aufgabe: Seconds = Field(180, title="Aufgabe erledigen, Gehörtes eintragen")
    pflicht: Seconds = Field(300, title="Stärke erfragen und andere Pflichten")
    abschluss: Seconds = Field(600, title="Einsatz abschließen, wenn alle frei sind")
    telefonat: Seconds = Field(180, title="So lange entschuldigt ein Telefonat anderes Warten")
    funkspruch: Seconds = Field(45, title="So lange entschuldigt ein Funkgespräch anderes Warten")
    hilfsfrist_feuerwehr: Seconds = Field(600, title="Hilfsfrist Feuerwehr, ab Anruf (nur Diagramm)")
    hilfsfrist_rettungsdienst: Seconds = Field(720, title="Fahrzeit Rettungsdienst (nur Diagramm)")


class Abzuege(Data):
    zu_niedrig: Percent = Field(100, title="Stichwort zu niedrig")
    zu_hoch: Percent = Field(40, title="Stichwort zu hoch")
    korrigiert: Percent = Field(50, title="Ort oder Stichwort erst nach dem Alarm berichtigt")
    schwer: Percent = Field(40, title="Vom Ergebnis, wenn jeder Fall einen schweren Fehler hat")


class Kriterien(Data):
    version: Literal[1] = 1
    gewichte: Gewichte = Field(Gewichte(), title="Gewichte der Bereiche")
    grenzen: Grenzen = Field(Grenzen(), title="Richtwerte in Sekunden")
    abzuege: Abzuege = Field(Abzuege(), title="Abzüge in Prozent")
