"""What the assessment looks at, and what it finds."""

from dataclasses import dataclass
from typing import NamedTuple

from debrief.criteria import BEREICHE
from rules.regeln import REGELN


class Punkt(NamedTuple):
    """One thing that is checked. `tipp` and `lob` hold for any exercise, so they give nothing away."""

    bereich: str
    regel: str  # empty where each finding brings its own
    titel: str
    tipp: str
    lob: str
    geheim: bool = False  # its findings name the scenario's truth


# fmt: off
PUNKTE = {
    "annahme": Punkt("annahme", "N1", "Anruf wartet zu lange",
        "Nehmen Sie den Notruf zuerst an. Ein laufendes Gespräch lässt sich halten.", "Anrufe zügig angenommen"),
    "rueckruf": Punkt("annahme", "N2", "Anrufer nicht wieder erreicht",
        "Rufen Sie nach einem Abbruch zurück, und lassen Sie niemanden lange im Halten.", "Am Anrufer drangeblieben"),
    "fragen": Punkt("abfrage", "N3", "Abfrage unvollständig",
        "Fragen Sie ab, was über Stichwort und Kräfte entscheidet, bevor Sie auflegen.", "Vollständig abgefragt", True),
    "hinweise": Punkt("abfrage", "N4", "Hinweis an den Anrufer fehlt",
        "Sagen Sie dem Anrufer, was er bis zum Eintreffen tun kann.", "Anrufer richtig angeleitet", True),
    "ort": Punkt("ort", "N5", "Einsatzort falsch",
        "Gleichen Sie Ortschaft, Straße und Hausnummer mit dem Anrufer ab.", "Einsatzort richtig erfasst", True),
    "stichwort": Punkt("stichwort", "N6", "Stichwort passt nicht",
        "Wählen Sie das Schlagwort nach der Abfrage. Im Zweifel ist zu hoch besser als zu niedrig.",
        "Passendes Stichwort gewählt", True),
    "notarzt": Punkt("stichwort", "N7", "Notarzt fehlt",
        "Prüfen Sie bei jedem Patienten Bewusstsein, Atmung, Kreislauf und Schmerz, und danach die Notarztindikation.",
        "Notarzt gleich mitalarmiert", True),
    "doppelt": Punkt("alarmierung", "N8", "Einsatz doppelt angelegt",
        "Sehen Sie vor dem Anlegen nach Einsätzen in der Nähe, und ordnen Sie weitere Anrufe zu.",
        "Weitere Anrufe zum selben Ereignis erkannt", True),
    "anlass": Punkt("stichwort", "N9", "Alarm ohne Anlass",
        "Klären Sie erst, ob Hilfe nötig ist. Achten Sie auf angemeldete Übungen.",
        "Erkannt, dass kein Einsatz nötig war", True),
    "alarmzeit": Punkt("alarmierung", "N10", "Alarm kommt zu spät",
        "Alarmieren Sie, sobald Ort und Anlass feststehen. Weiterfragen können Sie danach.", "Zügig alarmiert", True),
    "hilfe": Punkt("alarmierung", "N11", "Keine Hilfe geschickt",
        "Prüfen Sie nach jedem Anruf, ob er zu einem Einsatz gehört und ob alarmiert ist.", "", True),
    "bedarf": Punkt("alarmierung", "D1", "Bedarf nicht gedeckt",
        "Wer ein Einsatzmittel aus dem Vorschlag nimmt, schickt gleichwertigen Ersatz.",
        "Bedarf trotz Abweichung gedeckt"),
    "abweichung": Punkt("alarmierung", "D2", "Abweichung nicht begründet",
        "Schreiben Sie den Grund so, dass ihn später jeder versteht.", "Abweichungen begründet"),
    "unverlangt": Punkt("lage", "D7", "Nach dem Eintreffen ungefragt alarmiert",
        "Ist das erste Fahrzeug vor Ort, entscheidet die Einsatzleitung über weitere Kräfte.", ""),
    "bestaetigung": Punkt("bestaetigung", "", "Auf fehlende Bestätigung nicht reagiert",
        "Behalten Sie die Fristen im Blick: erneut alarmieren, ansprechen, dann Ersatz schicken.",
        "Auf fehlende Bestätigungen richtig reagiert"),
    "sprechwunsch": Punkt("funk", "", "Sprechwunsch wartet zu lange",
        "Arbeiten Sie Sprechwünsche laufend ab. Hinter jedem kann eine Nachforderung stecken.",
        "Sprechwünsche zügig angenommen"),
    "reihenfolge": Punkt("funk", "S4", "Dringenderen Sprechwunsch übergangen",
        "Erst Notruf, dann dringende Sprechwünsche, dann die übrigen.", "Dringende Sprechwünsche vorgezogen"),
    "nachforderung": Punkt("lage", "", "Weitere Kräfte nicht alarmiert",
        "Eintragen genügt nicht: Alarmieren Sie nach einer Nachforderung oder einem Ausfall den neuen Vorschlag.",
        "Nachforderungen und Ersatz alarmiert"),
    "lagemeldung": Punkt("lage", "L1", "Überfällige Lagemeldung nicht angefordert",
        "Schweigt die Einsatzstelle zu lange, fragen Sie nach der Lage.", "Überfällige Lagemeldungen angefordert"),
    "klinik": Punkt("lage", "S9", "Abgemeldete Klinik gewählt",
        "Sehen Sie vor dem Transportziel nach, welche Klinik aufnimmt.", ""),
    "meldung": Punkt("dokumentation", "", "Gehörtes nicht eingetragen",
        "Tragen Sie jede Meldung sofort ein. Was nicht im Einsatztagebuch steht, weiß kein anderer Platz.",
        "Meldungen eingetragen"),
    "aufgabe": Punkt("dokumentation", "", "Aufgabe liegen geblieben",
        "Sehen Sie zwischen zwei Gesprächen in die Aufgaben.", "Aufgaben zügig erledigt"),
    "pflicht": Punkt("dokumentation", "", "Pflicht aus dem Regelwerk versäumt",
        "Im Einsatz steht, was das Regelwerk noch von Ihnen erwartet, etwa Stärke oder Patientenname.",
        "Pflichten aus dem Regelwerk erfüllt"),
    "abschluss": Punkt("dokumentation", "L6", "Einsatz nicht richtig abgeschlossen",
        "Schließen Sie mit einer Abschlussmeldung ab, sobald die Kräfte fertig sind, und nicht vorher.",
        "Einsätze sauber abgeschlossen"),
    **{f"ausbilder_{key}": Punkt(key, "", f"Befund des Ausbilders: {name}", "", f"Lob des Ausbilders: {name}")
       for key, name in BEREICHE.items()},
}
# fmt: on


@dataclass(frozen=True, kw_only=True)
class Befund:
    """One check's outcome, good or bad."""

    key: str  # stays the same as the journal grows and the criteria change
    punkt: str
    regel: str
    quelle: str
    time: float
    text: str
    erwartet: str
    erfuellt: float  # 0 to 1
    seat: int | None = None  # None if it lies with the whole room
    einsatz: str = ""
    fall: str = ""
    gewicht: float = 1
    schwer: bool = False  # somebody would have gone without help
    gestrichen: bool = False
    kommentar: str = ""

    @property
    def about(self) -> Punkt:
        return PUNKTE[self.punkt]

    @property
    def fehler(self) -> bool:
        return self.erfuellt < 1

    @property
    def vom_ausbilder(self) -> bool:
        return self.punkt.startswith("ausbilder_")

    @property
    def noteworthy(self) -> bool:
        return self.fehler or self.vom_ausbilder or self.gestrichen or bool(self.kommentar)

    @property
    def nummer(self) -> str:
        return self.einsatz.rpartition(" ")[2]

    @property
    def urteil(self) -> str:
        if self.gestrichen:
            return "gestrichen"
        return "gut" if not self.fehler else "schwer" if self.schwer else "Fehler" if self.erfuellt < 0.5 else "leicht"

    @property
    def level(self) -> str:
        return {"gut": "ok", "schwer": "danger", "Fehler": "warn"}.get(self.urteil, "")

    @property
    def beleg(self) -> str:
        return f"{self.grundlage}, {self.quelle}" if self.regel else self.quelle

    @property
    def grundlage(self) -> str:
        return self.regel and f"{'Regel' if self.regel in REGELN else 'Kriterium'} {self.regel}"
