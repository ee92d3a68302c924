"""What the debrief page and the PDF both show."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from debrief import charts
from debrief.assessment import Bewertung
from debrief.evidence import duration
from debrief.extent import WHOLE
from debrief.figures import Figure
from debrief.findings import Befund
from debrief.results import Auswertung
from debrief.timelines import MARKS, Verlauf, Zeiten


class Ablauf(NamedTuple):
    verlauf: Verlauf
    figure: Figure
    table: list[list[str]]  # with a heading row


def facts(auswertung: Auswertung) -> str:
    exercise, einsaetze = auswertung.exercise, len(auswertung.evidence.of("einsatz"))
    taken_over = auswertung.evidence.of("nochmal")[-1:]
    return " · ".join(
        [
            f"{auswertung.moment():%d.%m.%Y, %H:%M} Uhr",
            duration(auswertung.evidence.end),
            f"{einsaetze} {'Einsatz' if einsaetze == 1 else 'Einsätze'}",
            f"Regelwerk {auswertung.setup.regelwerk.name}",
            f"Automatik {'an' if exercise.automatik else 'aus'}",
            *(["Prüfung"] if exercise.pruefung else []),
            *([] if exercise.arbeitshilfen else ["ohne Arbeitshilfen"]),
            *(["Szenario nicht zu Ende gespielt"] if auswertung.cut_short else []),
            *(f"gewertet ab {auswertung.moment(each.time):%H:%M:%S} Uhr" for each in taken_over),
        ]
    )


def tally(bewertung: Bewertung) -> str:
    checked, faults = sum(each.geprueft for each in bewertung.bereiche), len(bewertung.fehler)
    text = f"{checked - faults} von {checked} Prüfpunkten ohne Beanstandung."
    if bewertung.abzug_prozent:
        grave = "Ein schwerer Fehler kostet" if bewertung.schwere == 1 else f"{bewertung.schwere} schwere Fehler kosten"
        text += f" {grave} zusätzlich {bewertung.abzug_prozent} %."
    return text if checked else "Bisher gab es nichts zu bewerten."


def extent_note(bewertung: Bewertung) -> str:
    umfang = bewertung.umfang
    if not umfang.text:
        return ""
    said = f"{umfang.text[0].upper()}{umfang.text[1:]}."
    if umfang.anteil == 1 or bewertung.punkte is None:
        return f"{said} Gewertet ist nur, was bis dahin geschah."
    played = replace(bewertung, umfang=WHOLE).punkte
    return (
        f"{said} Selbst vorzeitig beendet: Von {played} Punkten für das Gespielte zählen {umfang.anteil * 100:.0f} %."
    )


def _row(name: str, zeiten: Zeiten) -> list[str]:
    return [name, *("–" if time is None else duration(time - zeiten.anruf) for time in zeiten[1:])]


def ablaeufe(
    auswertung: Auswertung,
    bewertung: Bewertung,
    verlaeufe: Sequence[Verlauf],
    link: Callable[[Befund], str],
    width: int,
) -> Iterator[Ablauf]:
    found = defaultdict(list)
    for each in bewertung.fehler:
        found[each.einsatz].append(each)
    for verlauf in verlaeufe:
        table = [["Ab Anruf", *MARKS[1:]], _row("Leitstelle", verlauf.zeiten)]
        table += [_row("Musterdisponent", verlauf.muster)] if verlauf.muster else []
        yield Ablauf(
            verlauf, charts.timeline(verlauf, found[verlauf.einsatz], auswertung.evidence.end, link, width), table
        )


def hilfsfrist_note(bewertung: Bewertung) -> str:
    grenzen = bewertung.kriterien.grenzen
    return (
        f"Feuerwehr: {duration(grenzen.hilfsfrist_feuerwehr)} ab Anruf. "
        f"Rettungsdienst: {duration(grenzen.hilfsfrist_rettungsdienst)} Fahrzeit. "
        "Ausrücke- und Fahrzeit gehen nicht in die Punktzahl ein."
    )
