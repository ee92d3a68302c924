"""The timers, switches and wording of a Regelwerk. A default here is the product's Voreinstellung."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import Field, ValidationInfo, field_validator

from common.validation import Data, Line, Name

Seconds = Annotated[int, Field(ge=1, le=86_400)]
Hour = Annotated[int, Field(ge=0, le=23)]
Days = Annotated[int, Field(ge=0, le=365)]
Count = Annotated[int, Field(ge=1, le=99)]
Names = Annotated[tuple[Name, ...], Field(max_length=40)]
DurchsageTeil = Literal["einheiten", "stichwort", "schlagwort", "ort", "hinweise"]

DURCHSAGE_TEILE = {
    "einheiten": "Einheiten",
    "stichwort": "Stichwort",
    "schlagwort": "Schlagwort",
    "ort": "Einsatzort",
    "hinweise": "Hinweise",
}


def wert(default: Any, rule: str, title: str, unit: str = "", choices: Mapping[str, str] | None = None) -> Any:
    extra: dict[str, Any] = {"regel": rule, "einheit": unit, "auswahl": dict(choices or {})}
    return Field(default=default, title=title, json_schema_extra=extra)


def seconds(default: int, rule: str, title: str) -> Any:
    return wert(default, rule, title, "Sekunden")


class Werte(Data):
    leitstelle: Name = wert("Leitstelle", "A6", "Funkrufname der Leitstelle")

    frist_notfall: Seconds = seconds(120, "A1", "Bestätigungsfrist Rettungsdienst, zeitkritisch")
    frist_krankentransport: Seconds = seconds(300, "A1", "Bestätigungsfrist Krankentransport")
    frist_seg: Seconds = seconds(300, "A1", "Bestätigungsfrist Schnelleinsatzgruppen und First Responder")
    frist_thw: Seconds = seconds(300, "A1", "Bestätigungsfrist THW")
    frist_hvo: Seconds = seconds(300, "A1", "Bestätigungsfrist Helfer vor Ort (nur nachts)")
    nacht_beginn: Hour = wert(22, "A1", "Die Nacht beginnt um", "Uhr")
    nacht_ende: Hour = wert(6, "A1", "Die Nacht endet um", "Uhr")
    frist_feuerwehr: Seconds = seconds(300, "A1", "Bestätigungsfrist Feuerwehr")
    feuerwehr_immer_ansprechen: bool = wert(
        False, "A1", "Feuerwehr auch bei Priorität 3 über Funk ansprechen statt erneut alarmieren"
    )
    frist_ansprache: Seconds = seconds(60, "A3", "Wartezeit nach der Ansprache über Funk")
    durchsage_folge: Annotated[tuple[DurchsageTeil, ...], Field(min_length=1, max_length=5)] = wert(
        ("schlagwort", "ort", "hinweise", "einheiten"), "A6", "Reihenfolge der Alarmdurchsage", choices=DURCHSAGE_TEILE
    )
    durchsage_wiederholen: bool = wert(False, "A6", "Alarmdurchsage einmal wiederholen")
    sms_an_fuehrung: bool = wert(False, "A7", "Führungsdienstgrade erhalten zusätzlich eine SMS")
    sms_verzoegerung: Seconds = seconds(60, "A7", "Verzögerung der SMS")
    probealarm_abbrechen: bool = wert(False, "A10", "Ein Einsatzalarm auf dem Kanal bricht den Probealarm ab")
    zusatz_alarmuebung: Name = wert("Alarmübung", "A11", "Zusatz in der Durchsage einer Übung")
    polizei_bei_uebung: bool = wert(True, "A11", "Die Leitstelle verständigt bei Übungen die Polizei")

    telefon_oder_funk: bool = wert(True, "S5", "Ein Platz kann nicht zugleich telefonieren und funken")
    status_3_ohne_auftrag: Literal["anhaengen", "nicht_anhaengen", "ignorieren"] = wert(
        "anhaengen",
        "S6",
        "Status 3 eines nicht disponierten Fahrzeugs",
        choices={
            "anhaengen": "wird dem Einsatz hinzugebucht",
            "nicht_anhaengen": "gilt, die Leitstelle teilt zu",
            "ignorieren": "gilt erst nach der Buchung",
        },
    )
    status_7_einmal: bool = wert(False, "S9", "K-Schutz-Einheiten: 7 nur einmal je Patient, 2 nur an der Heimatwache")
    vorlauf_krankentransport: Seconds = seconds(1800, "S9", "Vorbestellte Transporte werden fällig vor dem Termin")
    absicherung_frei_in_3: bool = wert(True, "S11", "Zur Gebietsabsicherung bleibt ein Fahrzeug in 3 disponierbar")
    wiederanmeldung: Literal["formular", "sprechwunsch", "dienstbeginn"] = wert(
        "dienstbeginn",
        "S14",
        "Ein abgemeldetes Fahrzeug kommt zurück",
        choices={"formular": "mit Formular", "sprechwunsch": "mit 5, J, 2", "dienstbeginn": "mit 1, 5, J, 2"},
    )
    bereichswechsel_quittieren: bool = wert(False, "S15", "Der Wechsel zur Nachbarleitstelle wird mit 9 quittiert")
    status_korrigieren: bool = wert(True, "S15", "Nach dem Bereichswechsel sendet das Fahrzeug seinen Status neu")
    notruf_mindestens: Seconds = seconds(30, "S16", "Ein Notruf belegt die Gruppe mindestens")
    notruf_hoechstens: Seconds = seconds(180, "S16", "Ein Notruf belegt die Gruppe höchstens")
    bewegungsfahrt_anmelden: bool = wert(False, "S19", "Eine Bewegungsfahrt beginnt mit 5, J und 3")
    besatzung_trupp: Count = wert(2, "S19", "Mindestbesatzung für Status 1, Truppfahrzeug", "Personen")
    besatzung_staffel: Count = wert(4, "S19", "Mindestbesatzung für Status 1, Staffelfahrzeug", "Personen")
    besatzung_gruppe: Count = wert(6, "S19", "Mindestbesatzung für Status 1, Gruppenfahrzeug", "Personen")
    auftrag_sprechwunsch: Literal["normal", "dringend", "nach_prioritaet"] = wert(
        "normal",
        "S21",
        "Sprechwunsch zur mündlichen Einsatzübernahme",
        choices={"normal": "normal", "dringend": "dringend", "nach_prioritaet": "dringend, wenn zeitkritisch"},
    )
    ausruecken_ansagen: bool = wert(False, "S21", "Die Feuerwehr meldet das Ausrücken auch mit FMS über Sprache")
    ohne_funk_zweiter_anruf: bool = wert(True, "S22", "Eine Einheit ohne Funk ruft beim Ausrücken noch einmal an")

    naechstes_anbieten: bool = wert(False, "D6", "Zu einem namentlich verlangten Fahrzeug das nächstgelegene anbieten")
    erhoehen_nach_eintreffen: bool = wert(True, "D7", "Der Disponent darf nach dem Eintreffen von sich aus erhöhen")
    mitausruecken: Literal["fuehrungsfahrzeug", "begleitfahrzeug"] = wert(
        "fuehrungsfahrzeug",
        "D8",
        "Ohne Disposition darf mit ausrücken",
        choices={
            "fuehrungsfahrzeug": "überörtlich nur ein Führungsfahrzeug",
            "begleitfahrzeug": "nur die Begleitung eines Truppfahrzeugs",
        },
    )
    fuehrungsfahrzeuge: Names = wert(("ELW", "MZF", "KdoW"), "D8", "Führungsfahrzeuge (Anfang des Typs)")
    truppfahrzeuge: Names = wert(("DLK", "RW", "GW"), "D8", "Truppfahrzeuge (Anfang des Typs)")
    abmeldung_formular: bool = wert(True, "D9", "Eine längere Abmeldung braucht das Formular")
    abmeldung_kurz: Seconds = seconds(10_800, "D9", "Kurz ist eine Abmeldung unter")
    abmeldung_kurz_weg: Literal["funk", "telefon"] = wert(
        "funk", "D9", "Eine kurze Abmeldung geht auch über", choices={"funk": "Funk", "telefon": "Telefon"}
    )
    geraete_abmelden: bool = wert(False, "D9", "Auch einzelne Geräte werden abgemeldet")
    zusatz_flaechenlage: Line = wert(
        "Flächenlage, nehmen Sie Verbindung mit der KEZ auf", "D10", "Zusatz in der Durchsage bei Flächenlage"
    )
    ohne_kez: Names = wert((), "D10", "Landkreise, die auch bei Flächenlage ohne KEZ arbeiten")
    kez_notbetrieb: bool = wert(False, "D10", "Im Notbetrieb darf die KEZ auf Anweisung alarmieren")

    frist_lagemeldung: Seconds = seconds(3600, "L1", "Abstand der Lagemeldungen")
    staerke_erfragen: bool = wert(False, "L3", "Der Disponent muss eine fehlende Stärkemeldung erfragen")
    auskunft_einmal: bool = wert(False, "L4", "Der Einsatzleiter erhält die Kräfteübersicht nur einmal")
    adresse_abgleichen: bool = wert(True, "L5", "Der Rettungsdienst gleicht nach Status 3 die Adresse ab")
    nacherfassung: Days = wert(28, "L7", "Ein Einsatz lässt sich nacherfassen innerhalb von", "Tage")

    vorlauf_verrauchung: Seconds = seconds(3600, "V1", "Vorlauf einer Übung mit Verrauchung")
    vorlauf_alarmuebung: Days = wert(1, "V1", "Vorlauf einer Übung mit Alarm", "Tage")
    vorlauf_grossuebung: Days = wert(1, "V1", "Vorlauf einer Großübung", "Tage")
    uebung_genehmigen: bool = wert(False, "V1", "Übungen mit Alarm genehmigt die Kreisbrandinspektion")
    sondergruppen: Count = wert(10, "V3", "Zahl der Sondergruppen")
    tbz_meldung: Seconds = seconds(3600, "V3", "Eine TBZ-Gruppe wird gemeldet nach")
    vorlauf_tbz: Days = wert(7, "V3", "Vorlauf für eine geplante TBZ-Gruppe", "Tage")

    @field_validator("*", mode="before")
    @classmethod
    def _switches_are_not_numbers(cls, value: Any, info: ValidationInfo) -> Any:
        kind = cls.model_fields[info.field_name or ""].annotation
        if kind is int and isinstance(value, bool):
            raise ValueError("Erwartet wird eine ganze Zahl.")
        if kind is bool and isinstance(value, str):
            return {"ja": True, "nein": False}.get(value.lower(), value)
        return value
