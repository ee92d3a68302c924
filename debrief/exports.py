"""Results, findings and journals as tables."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from common import spreadsheets
from common.text import fold
from debrief.assessment import Bewertung
from debrief.classes import Ergebnis, Werdegang
from debrief.criteria import BEREICHE
from debrief.results import Auswertung
from exercises.models import Klasse

Rows = list[list[Any]]
_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
}


def filename(*parts: str, suffix: str) -> str:
    return f"{fold(' '.join(parts)).replace(' ', '-')[:100]}.{suffix}"


def download(content: bytes, name: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=name) or "attachment"
    return HttpResponse(
        content, content_type=_TYPES[name.rpartition(".")[2]], headers={"Content-Disposition": disposition}
    )


def table(title: str, subject: str, rows: Rows, suffix: str) -> HttpResponse:
    return download(spreadsheets.write(title, rows, suffix), filename(title, subject, suffix=suffix))


def _when(auswertung: Auswertung, time: float = 0) -> str:
    return f"{auswertung.moment(time):%d.%m.%Y %H:%M:%S}"


def results(rows: Sequence[Ergebnis]) -> Rows:
    head = [
        "Name",
        "Übung",
        "Beginn",
        "Regelwerk",
        "Punkte (nicht amtlich)",
        "Fehler",
        "davon schwer",
        *BEREICHE.values(),
        "Gespielt",
    ]
    return [
        head,
        *(
            [
                *(person.name, each.exercise.name, _when(each), each.setup.regelwerk.name),
                *(bewertung.punkte, len(bewertung.fehler), bewertung.schwere),
                *(bereich.prozent for bereich in bewertung.bereiche),
                bewertung.umfang.gespielt,
            ]
            for each, person, bewertung in rows
        ),
    ]


def course(klassen: Sequence[Klasse], people: Sequence[Werdegang]) -> Rows:
    """How much was played stands in a block of its own, so that the scores stay numbers."""
    titles = [f"{each.created:%d.%m.%Y} {each.name}" for each in klassen]
    rows: Rows = [["Name", *titles], *([each.name, *each.punkte] for each in people)]
    partial: Rows = [[each.name, *each.umfaenge] for each in people if any(each.umfaenge)]
    return [*rows, [], ["Nur zum Teil gespielt", *titles], *partial] if partial else rows


def findings(results: Iterable[tuple[Auswertung, Bewertung]]) -> Rows:
    rows: Rows = [
        [
            "Zeit",
            "Platz",
            "Einsatz",
            "Bereich",
            "Urteil",
            "Erfüllt in %",
            "Geschehen",
            "Erwartet",
            "Regel",
            "Quelle",
            "Kommentar",
        ]
    ]
    for auswertung, bewertung in results:
        for each in bewertung.befunde:
            about = [
                _when(auswertung, each.time),
                auswertung.platz(each.seat),
                each.einsatz,
                BEREICHE[each.about.bereich],
            ]
            verdict = [each.urteil, int(each.erfuellt * 100), each.text, each.erwartet]
            rows.append([*about, *verdict, each.regel, each.quelle, each.kommentar])
    return rows


def journals(auswertungen: Iterable[Auswertung], *, hidden: bool) -> Rows:
    rows: Rows = [
        ["Leitstelle", "Nr.", "Zeit", "Sekunde", "Einsatz", "Eintrag", "Von", *["Nur für Ausbilder"] * hidden]
    ]
    for each in auswertungen:
        room = each.persons[0].name if len(each.persons) == 1 else each.exercise.name
        for entry in each.entries:
            if hidden or not entry.kind.hidden:
                author = each.names.get(entry.seat or 0, entry.role.label)
                row = [room, entry.seq, _when(each, entry.time), entry.time, entry.einsatz, entry.text, author]
                rows.append(row + ["ja" if entry.kind.hidden else "nein"] * hidden)
    return rows
