"""The procedures, by the ids that refusals, the journal and a Regelwerk's sources use.

The sentences say what the trainer does under any Regelwerk. What differs is in the values beside them.
"""

from typing import NamedTuple


class Regel(NamedTuple):
    titel: str
    text: str


GRUPPEN = {
    "S": "Status und Funk",
    "A": "Alarmierung",
    "D": "Disposition",
    "L": "Einsatzstelle und Abschluss",
    "V": "Meldungen",
}
_REGELN = {
    "S1": ("Statustasten", "Eine Taste ohne Bedeutung steht im Tagebuch und ändert nichts."),
    "S2": ("Anweisungen", "Groß- und Kleinbuchstaben bedeuten Verschiedenes."),
    "S3": ("Sprechwunsch und Status", "Ein Sprechwunsch ändert den Status nie."),
    "S4": ("Warteschlange", "Dringende Sprechwünsche stehen oben. Jeder bleibt, bis er angenommen ist."),
    "S5": ("Sprechwunsch annehmen", "Die Annahme sendet J und gibt das Gespräch einem Platz."),
    "S6": ("Ausrücken ohne Disposition", "Ein Fahrzeug, das nicht alarmiert war, muss gebucht werden."),
    "S7": (
        "Freiwerden und Rüstzeit",
        "1 oder 2 trennt vom Einsatz. In 6 bleibt das Fahrzeug dabei, die Rüstzeit läuft.",
    ),
    "S8": ("Nicht ausgerückt", "Das Fahrzeug bleibt gebunden, bis es 1 oder 2 sendet oder getrennt wird."),
    "S9": ("Transport", "7 mit Patient, 8 am Ziel; auch das NEF, wenn der Notarzt mitfährt."),
    "S10": ("Sammeltransport", "Die Leitstelle gibt die Reihenfolge der Abholorte und Ziele vor."),
    "S11": ("Gebietsabsicherung", "Das Fahrzeug wird vom Abrufplatz oder der besetzten Wache aus disponiert."),
    "S12": ("Abbruch", "E senden und ansagen. Frei ist das Fahrzeug erst mit seiner 1."),
    "S13": ("Status von Hand", "Die Leitstelle kann jeden Status eintragen und „bedingt einsatzbereit“ vermerken."),
    "S14": ("In und außer Dienst", "Vor Status 6 nennt das Fahrzeug den Grund."),
    "S15": ("Nachbarleitstellen", "Wer den Bereich wechselt, meldet es und schaltet um."),
    "S16": ("Notruf", "Er geht allem vor und nennt den Standort. Aus dem Direktbetrieb kommt er nicht an."),
    "S17": ("Tonruf", "Er zeigt nur den Kanal, kein Fahrzeug und keinen Status."),
    "S18": ("Sammeldurchsage", "Ein Auftrag an mehrere Fahrzeuge; ihre Sprechwünsche entfallen."),
    "S19": ("Bewegungsfahrt", "Außerhalb des eigenen Bereichs gilt Status 6."),
    "S20": ("Dokumentation", "Jede Meldung steht mit ihrer Zeit im Einsatztagebuch."),
    "S21": ("Einsatzübernahme", "Ein mündlicher Auftrag wird wiederholt. Die 3 kommt erst beim Verlassen der Wache."),
    "S22": ("Einheiten ohne Funk", "Sie bestätigen am Telefon; den Status trägt die Leitstelle ein."),
    "S23": ("Übungsdienst", "Er läuft ohne die Leitstelle, in Status 1 oder 6."),
    "A1": ("Bestätigungsfristen", "Ohne Bestätigung wird erneut alarmiert oder die Feuerwehr angesprochen."),
    "A2": ("Alarmbestätigung", "Eine Feuerwehr bestätigt einmal für alle Fahrzeuge."),
    "A3": ("Ansprache und Nachalarmierung", "Einmal über Funk ansprechen, dann nach Bereichsfolge weiter alarmieren."),
    "A4": ("Rücksprache", "Hat eine andere Feuerwehr bestätigt, wird erst nach Rücksprache weiter alarmiert."),
    "A5": ("Zweiter Alarm ohne Antwort", "Das Einsatzmittel wird ersetzt."),
    "A6": ("Alarmdurchsage", "Sie nennt Anlass, Ort, Hinweise und Einheiten."),
    "A7": ("Fax, SMS und Daten", "Dienststellen mit Fax erhalten das Alarmfax, Fahrzeuge mit GPS die Einsatzdaten."),
    "A8": ("Alarmwege", "Melder- und Sirenenschleifen, von klein nach groß."),
    "A9": ("Eigenständige Übernahme", "Die Einheit meldet den Einsatz vor dem Ausrücken; der Melder bleibt stumm."),
    "A10": ("Probealarm", "Er folgt dem Kalender."),
    "A11": ("Alarmübung", "Die Einheiten melden sich nicht und behalten ihren Status."),
    "A12": ("Kann nicht ausrücken", "Die Feuerwehr muss es melden."),
    "D1": ("Einsatzmittelvorschlag", "Das Stichwort ergibt den Bedarf, die Bereichsfolge die Einsatzmittel."),
    "D2": ("Abweichung", "Wer vom Vorschlag abweicht, begründet es."),
    "D3": (
        "Status 6 und Ortsfeuerwehr",
        "Fahrzeuge in 6 werden nicht vorgeschlagen, die Ortsfeuerwehr trotzdem alarmiert.",
    ),
    "D4": ("Stichwort erhöhen", "Vorgeschlagen wird, was dazukommt. Gebuchte Fahrzeuge zählen nicht mit."),
    "D5": ("Nachforderung", "Am besten nach Typ oder Gerät; dann wählt die Bereichsfolge."),
    "D6": ("Nächstgelegenes Einsatzmittel", "Über ein namentlich verlangtes Fahrzeug entscheidet der Einsatzleiter."),
    "D7": ("Nach dem Eintreffen", "Die Einsatzleitung muss wissen, was alarmiert wird."),
    "D8": ("Ausrückeordnung", "Nicht disponierte Fahrzeuge fahren nur in Grenzen mit."),
    "D9": ("Abmeldung", "Was abgemeldet ist, kommt nicht von selbst zurück."),
    "D10": ("Kreiseinsatzzentrale", "Bei Flächenlage übernimmt sie nicht zeitkritische Einsätze."),
    "D11": ("Sonderpläne und Kontingente", "Festgelegte Einsatzmittel werden gemeinsam alarmiert."),
    "D12": ("Fahrzeugtausch und Wachverlegung", "Beim Tausch wechselt das Fahrzeug, bei der Verlegung die Wache."),
    "L1": ("Lagemeldung", "Regelmäßig, und sofort, wenn die Lage vom Stichwort abweicht."),
    "L2": ("Ergebnis der Lagemeldung", "Die Kräfte reichen, Anfahrende brechen ab, oder weitere sind nötig."),
    "L3": ("Stärkemeldung", "Sie kommt beim Ausrücken, etwa 1/5."),
    "L4": ("Auskunft und Erreichbarkeit", "Der Einsatzleiter erfährt auf Wunsch, wer kommt, und bleibt erreichbar."),
    "L5": ("Patientenname", "Der Rettungsdienst gleicht ihn mit der Leitstelle ab."),
    "L6": ("Abschluss", "Ein Einsatz endet mit der Abschlussmeldung."),
    "L7": ("Einsatzbericht", "Die Grunddaten kommen aus dem Einsatztagebuch."),
    "V1": ("Übungen anmelden", "So lässt sich ein Notruf von dort einordnen."),
    "V2": ("Sicherheitswachen", "Ihre Einsatzmittel sind für die Dauer gebunden."),
    "V3": ("Kanäle und Gruppen", "Jedes Fahrzeug arbeitet auf dem Kanal oder der Gruppe seines Dienstes."),
    "V4": (
        "Digitalfunk",
        "Ein Repeater je Einsatzstelle und Gruppe, ein Gateway je Gruppe. Störungen werden gemeldet.",
    ),
    "V5": ("Stammdaten", "Dauerhafte Änderungen gehen über die Kreisbrandinspektion."),
}
REGELN = {rule: Regel(*row) for rule, row in _REGELN.items()}
