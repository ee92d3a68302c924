"""The report that a trainee takes home."""

import io
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from typing import Any

from common.pdf import EXERCISE_MARK, printable
from debrief import charts, report, timelines
from debrief.assessment import Bewertung
from debrief.criteria import NOT_OFFICIAL
from debrief.figures import INKS, Box, Figure, Label
from debrief.findings import Befund
from debrief.results import Auswertung, Person

PAGE_WIDTH, PAGE_HEIGHT = 595.27, 841.89  # A4
MARGIN = 46
WIDTH = PAGE_WIDTH - 2 * MARGIN - 12
CHART_WIDTH, TALLEST = 820, 600
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {},
    "small": {"fontSize": 8, "leading": 10.5, "textColor": INKS["muted"]},
    "cell": {"fontSize": 8.5, "leading": 11},
    "bold": {"fontName": "Helvetica-Bold"},
    "title": {"fontName": "Helvetica-Bold", "fontSize": 19, "leading": 24},
    "score": {"fontName": "Helvetica-Bold", "fontSize": 46, "leading": 52},
    "section": {
        "fontName": "Helvetica-Bold",
        "fontSize": 12,
        "leading": 15,
        "spaceBefore": 16,
        "spaceAfter": 5,
    },
    "einsatz": {"fontName": "Helvetica-Bold", "spaceBefore": 10, "spaceAfter": 4},
}


def _text(content: str, style: str = "plain", **more: Any) -> Any:
    from reportlab.lib.styles import ParagraphStyle
    from reportlab.platypus import Paragraph

    settings: dict[str, Any] = {"fontName": "Helvetica", "fontSize": 9.5, "leading": 12.5, "textColor": INKS["text"]}
    markup = escape(printable(content.replace("→", ">"))).replace("\n", "<br/>")
    return Paragraph(markup, ParagraphStyle(style, **settings | _STYLES[style] | more))


def _table(rows: Sequence[Sequence[Any]], shares: Sequence[float], *, ruled: bool = True, head: int = 0) -> Any:
    from reportlab.platypus import Table

    style: list[Any] = [("VALIGN", (0, 0), (-1, -1), "TOP"), ("LEFTPADDING", (0, 0), (-1, -1), 0)]
    style += [("LINEBELOW", (0, 0), (-1, -1), 0.5, INKS["grid"])] * ruled
    widths = [WIDTH * share / sum(shares) for share in shares]
    return Table([list(row) for row in rows], widths, style=style, repeatRows=head, splitInRow=1)


def _bereiche(bewertung: Bewertung) -> Figure:
    figure = Figure(440, 18 * len(bewertung.bereiche), "Bereiche")
    for index, each in enumerate(bewertung.bereiche):
        y = 9 + 18 * index
        figure.add(Label(0, y, each.name, "muted" if each.prozent is None else "text"))
        if each.prozent is None:
            figure.add(Label(160, y, "kam nicht vor", "muted"))
        else:
            figure.add(Box(160, y - 4, 230, 8, "grid"), Box(160, y - 4, 2.3 * each.prozent, 8, each.level))
            figure.add(Label(440, y, f"{each.prozent} %", "text", "end"))
    return figure


def _summary(auswertung: Auswertung, bewertung: Bewertung) -> Iterator[Any]:
    score = [_text("–" if bewertung.punkte is None else str(bewertung.punkte), "score")]
    score += [_text("von 100 Punkten", "bold", spaceAfter=6), _text(report.tally(bewertung), "small")]
    score += [_text(report.extent_note(bewertung), "cell", fontName="Helvetica-Bold", spaceBefore=4)]
    yield _table([[score, "", _bereiche(bewertung).drawing(WIDTH * 0.66, TALLEST)]], (28, 5, 67), ruled=False)
    if bewertung.lehren:
        yield _text("Das bringt Sie am weitesten", "section")
        rows = []
        for number, (about, found) in enumerate(bewertung.lehren, 1):
            first = found[0]
            lesson = [
                _text(about.titel + f" ({len(found)}×)" * (len(found) > 1), "bold"),
                _text(about.tipp or first.erwartet),
                _text(f"{auswertung.moment(first.time):%H:%M:%S} {first.text} ({first.beleg})", "small", spaceBefore=2),
            ]
            rows.append([_text(str(number), "title", textColor=INKS["muted"]), lesson])
        yield _table(rows, (1, 17))
    if bewertung.staerken:
        yield _text("Das lief gut", "section")
        cells = [_text(f"• {lob} ({good} von {total})", "cell") for lob, good, total in bewertung.staerken]
        yield _table([[*cells[index : index + 2], ""][:2] for index in range(0, len(cells), 2)], (1, 1), ruled=False)


def _findings(auswertung: Auswertung, befunde: Sequence[Befund]) -> Iterator[Any]:
    from reportlab.platypus import CondPageBreak

    yield from (CondPageBreak(110), _text("Befunde", "section"))
    if not befunde:
        yield _text("Nichts zu beanstanden.")
        return
    rows: list[list[Any]] = [[_text(each, "small") for each in ("Zeit", "Urteil", "Geschehen und erwartet", "Quelle")]]
    for each in befunde:
        when = [_text(f"{auswertung.moment(each.time):%H:%M:%S}", "cell")]
        when += [_text(auswertung.platz(each.seat), "small")] if len(auswertung.persons) != 1 else []
        when += [_text(f"Einsatz {each.nummer}", "small")] if each.einsatz else []
        what = [_text(each.text, "cell")] + [_text(f"Erwartet: {each.erwartet}", "small")] * bool(each.erwartet)
        what += [_text(f"Ausbilder: {each.kommentar}", "cell", fontName="Helvetica-Oblique")] * bool(each.kommentar)
        verdict = _text(each.urteil, "cell", fontName="Helvetica-Bold", textColor=INKS[each.level or "muted"])
        rows.append([when, verdict, what, _text(each.beleg.replace(", ", "\n", 1), "small")])
    yield _table(rows, (13, 11, 61, 15), head=1)


def _story(auswertung: Auswertung, person: Person | None) -> Iterator[Any]:
    from reportlab.platypus import KeepTogether

    bewertung, verlaeufe = auswertung.of(person), timelines.courses(auswertung.evidence, auswertung.faelle)
    timelines.with_model(auswertung, verlaeufe, play=bool(verlaeufe))
    yield _text(f"Auswertung für {person.name}" if person else "Auswertung der Leitstelle", "title")
    yield _text(auswertung.exercise.name, "plain", fontSize=12, leading=17)
    yield _text(report.facts(auswertung), "small", spaceAfter=16)
    yield from _summary(auswertung, bewertung)
    yield from _findings(auswertung, [each for each in bewertung.befunde if each.noteworthy])
    for start in range(0, len(verlaeufe), 30):
        if chart := charts.hilfsfrist(verlaeufe[start : start + 30], bewertung.kriterien.grenzen, CHART_WIDTH):
            note = _text(report.hilfsfrist_note(bewertung), "small", spaceBefore=3)
            yield KeepTogether([_text("Hilfsfrist", "section"), chart.drawing(WIDTH, TALLEST), note])
    heading = [_text("Verlauf der Einsätze", "section")]
    for verlauf, figure, table in report.ablaeufe(auswertung, bewertung, verlaeufe, lambda each: "", CHART_WIDTH):
        title = " · ".join(filter(None, [f"Nr. {verlauf.nummer}", verlauf.stichwort, verlauf.titel, verlauf.ort]))
        times = _table(
            [[_text(cell, "cell" if index else "small") for cell in row] for index, row in enumerate(table)], [1] * 6
        )
        yield KeepTogether([*heading, _text(title, "einsatz"), figure.drawing(WIDTH, TALLEST), times])
        heading = []


def _frame(canvas: Any, whose: str, page: int) -> None:
    canvas.setFont("Helvetica-Bold", 8.5)
    canvas.setFillColor(INKS["text"])
    canvas.drawString(MARGIN + 6, PAGE_HEIGHT - 30, EXERCISE_MARK)
    canvas.setFont("Helvetica", 7.5)
    canvas.setFillColor(INKS["muted"])
    canvas.drawRightString(PAGE_WIDTH - MARGIN - 6, PAGE_HEIGHT - 30, printable(whose))
    canvas.drawString(MARGIN + 6, 26, NOT_OFFICIAL)
    canvas.drawRightString(PAGE_WIDTH - MARGIN - 6, 26, f"Seite {page}")


def write(reports: Iterable[tuple[Auswertung, Person | None]]) -> bytes:
    """One file to print and hand out: each report has pages of its own, and each page says whose it is."""
    from reportlab.platypus import PageBreak, SimpleDocTemplate

    story: list[Any] = []
    owners: dict[Any, str] = {}  # by the paragraph that a report begins with
    for auswertung, person in reports:
        own = list(_story(auswertung, person))
        owners[own[0]] = f"{person.name} · ILS-Trainer" if person else "ILS-Trainer"
        story += [PageBreak()] * bool(story) + own

    class Document(SimpleDocTemplate):
        whose, first_page = "ILS-Trainer", 1

        def afterFlowable(self, flowable: Any) -> None:
            if flowable in owners:
                self.whose, self.first_page = owners[flowable], self.page

        def afterPage(self) -> None:
            _frame(self.canv, self.whose, self.page - self.first_page + 1)

    out = io.BytesIO()
    margins: dict[str, Any] = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), MARGIN)
    document = Document(out, pagesize=(PAGE_WIDTH, PAGE_HEIGHT), title="Auswertung (ÜBUNG)", **margins)
    document.build(story or [_text("Noch hat niemand teilgenommen.")])
    return out.getvalue()
