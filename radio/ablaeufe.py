"""The status sequences that a Regelwerk expects of a crew (S11, S14, S15, S19, S21, S22)."""

from exercises.world import World
from incidents.einsatz import Einsatz
from rules.schema import Regelwerk
from units.fleet import Unit

WITH_KEYS = ("fms", "digital")


def speak_key(regelwerk: Regelwerk, funk: str, *, urgent: bool = False) -> int:
    """The key for a Sprechwunsch. Where there is no urgent one, the normal one serves."""
    keys = {taste.wirkung: key for key, taste in regelwerk.tasten_for(funk).items()}
    normal = keys.get("sprechwunsch", 5)
    return keys.get("sprechwunsch_hoch", normal) if urgent else normal


def order_key(world: World, unit: Unit) -> int:
    """The key that a crew presses to take its order by voice."""
    einsatz, how = world.get(Einsatz, unit.einsatz), world.werte.auftrag_sprechwunsch
    urgent = how == "dringend" or (how == "nach_prioritaet" and einsatz is not None and einsatz.zeitkritisch)
    return speak_key(world.regelwerk, unit.funk, urgent=urgent)


def reports_by_voice(world: World, unit: Unit, status: int) -> bool:
    """Whether the crew has to say that it has this status."""
    if unit.funk == "ohne":
        return status != 2 and (status != 3 or world.werte.ohne_funk_zweiter_anruf)
    leaving_brigade = status == 3 and unit.organisation == "feuerwehr"
    return unit.funk == "sprechfunk" or (leaving_brigade and world.werte.ausruecken_ansagen)


def ablaeufe(regelwerk: Regelwerk, funk: str) -> list[tuple[str, str, list[str]]]:
    """For the crib sheet: the rule, the occasion and its steps."""
    werte = regelwerk.werte
    normal, urgent = (str(speak_key(regelwerk, funk, urgent=each)) for each in (False, True))
    order = {"normal": normal, "dringend": urgent, "nach_prioritaet": f"{normal}, zeitkritisch {urgent}"}
    back = {"formular": ["Formular"], "sprechwunsch": [normal, "J", "2"], "dienstbeginn": ["1", normal, "J", "2"]}
    leaving = ["3", "Ansage"] if werte.ausruecken_ansagen else ["3"]
    covering = ["3", "Fahrt", "4", "1 oder 2"] if werte.absicherung_frei_in_3 else ["3", "4", "1", "Fahrt"]
    drive = [normal, "J", "3", "1 oder 6"] if werte.bewegungsfahrt_anmelden else ["2 bleibt, außerhalb 6"]
    return [
        (
            "S21",
            "Auftrag mündlich übernehmen",
            [order[werte.auftrag_sprechwunsch], "J", "Auftrag", "Wiederholung", *leaving],
        ),
        ("S9", "Transport", ["3", "4", "7", "8", "1", "2"]),
        ("S12", "Abbruch", ["E", "Ansage", "1"]),
        ("S11", "Gebietsabsicherung", [normal, "J", *covering]),
        ("S14", "Außer Dienst", [normal, "J", "Grund", "6"]),
        ("S14", "Wieder in Dienst", back[werte.wiederanmeldung]),
        ("S15", "Bereich verlassen", [normal, "J", *["9"] * werte.bereichswechsel_quittieren, "Gruppenwechsel"]),
        ("S15", "Zurück im Bereich", [normal, "J", *["1, 3 oder 7"] * werte.status_korrigieren]),
        ("S19", "Bewegungsfahrt", drive),
    ]
