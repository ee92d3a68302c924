"""The timers, switches and wording of a Regelwerk. A default here is the product's Voreinstellung."""

from typing import Annotated, Any, Literal

from pydantic import Field

from common.validation import Data, Name

Seconds = Annotated[int, Field(ge=1, le=86_400)]
Hour = Annotated[int, Field(ge=0, le=23)]
DurchsageTeil = Literal["einheiten", "stichwort", "schlagwort", "ort", "hinweise"]


def wert(default: Any, rule: str, title: str) -> Any:
    return Field(default=default, title=title, json_schema_extra={"regel": rule})


class Werte(Data):
    leitstelle: Name = wert("Leitstelle", "A6", "Funkrufname der Leitstelle")

    frist_notfall: Seconds = wert(120, "A1", "Bestätigungsfrist Rettungsdienst, zeitkritisch")
    frist_krankentransport: Seconds = wert(300, "A1", "Bestätigungsfrist Krankentransport")
    frist_seg: Seconds = wert(300, "A1", "Bestätigungsfrist SEG, Wasser- und Bergrettung, First Responder")
    frist_thw: Seconds = wert(300, "A1", "Bestätigungsfrist THW")
    frist_hvo: Seconds = wert(300, "A1", "Bestätigungsfrist Helfer vor Ort (nur nachts)")
    nacht_beginn: Hour = wert(22, "A1", "Die Nacht beginnt um (Stunde)")
    nacht_ende: Hour = wert(6, "A1", "Die Nacht endet um (Stunde)")
    frist_feuerwehr: Seconds = wert(300, "A1", "Bestätigungsfrist Feuerwehr")
    feuerwehr_immer_ansprechen: bool = wert(
        False, "A1", "Feuerwehr auch bei Priorität 3 über Funk ansprechen statt erneut alarmieren"
    )
    frist_ansprache: Seconds = wert(60, "A3", "Wartezeit nach der Ansprache über Funk")

    durchsage_folge: tuple[DurchsageTeil, ...] = wert(
        ("schlagwort", "ort", "hinweise", "einheiten"), "A6", "Reihenfolge der Alarmdurchsage"
    )
    durchsage_wiederholen: bool = wert(False, "A6", "Alarmdurchsage einmal wiederholen")

    telefon_oder_funk: bool = wert(True, "S5", "Ein Platz kann nicht zugleich telefonieren und funken")
    status_3_ohne_auftrag: Literal["anhaengen", "nicht_anhaengen", "ignorieren"] = wert(
        "anhaengen", "S6", "Status 3 eines nicht disponierten Fahrzeugs"
    )
    frist_lagemeldung: Seconds = wert(3600, "L1", "Abstand der Lagemeldungen")
