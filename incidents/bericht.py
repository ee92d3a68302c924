"""The Einsatzbericht, filled in from the Einsatz and its journal (L7)."""

import io
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

from common.pdf import EXERCISE_MARK, printable
from common.text import minutes
from exercises.entries import Entry
from exercises.world import World
from incidents.einsatz import Einsatz, Zuteilung, zuteilungen
from incidents.patients import patients_of
from regions.schema import PRIORITAETEN

MARGIN = 42
ROUTINE = ("status", "status_gesetzt", "frei", "anweisung", "durchsage", "funk_ende", "transport")
TO_FILL_IN = ("Einsatzleiter", "Tätigkeit", "Verbrauchtes Material", "Datum, Unterschrift")


class Section(NamedTuple):
    title: str
    widths: Sequence[int]  # shares of the page
    head: Sequence[str]
    rows: Sequence[Sequence[str]]


def sections(world: World, einsatz: Einsatz, entries: Sequence[Entry]) -> Iterator[Section]:
    def clock(time: float | None) -> str:
        return "" if time is None else f"{world.moment(time):%H:%M}"

    def stamp(time: float | None) -> str:
        return "" if time is None else f"{world.moment(time):%d.%m.%Y, %H:%M:%S} Uhr"

    def unit_row(each: Zuteilung) -> list[str]:
        times = [each.seit, *(each.zeiten.get(status) for status in (3, 4, 7, 8)), each.ende]
        return [each.einsatzmittel, each.staerke, *map(clock, times), minutes(each.ruestzeit) if each.ruestzeit else ""]

    facts = {
        "Einsatzort": str(einsatz.ort),
        "Stichwort": " ".join([einsatz.stichwort_text, einsatz.schlagwort_text]),
        "Priorität": f"{einsatz.prio} ({PRIORITAETEN[einsatz.prio]})",
        "Mitteiler": f"{einsatz.anrufer} {einsatz.rufnummer}".strip(),
        "Hinweise": einsatz.notiz,
        "Eröffnet": stamp(einsatz.eroeffnet),
        "Erster Alarm": stamp(next((entry.time for entry in entries if entry.art == "alarm"), None)),
        "Erstes Eintreffen": stamp(einsatz.eingetroffen),
        "Abgeschlossen": stamp(einsatz.abgeschlossen) or "Der Einsatz läuft noch.",
        "Abschlussmeldung": einsatz.abschlussmeldung,
    }
    yield Section("Einsatz", (1, 4), (), [row for row in facts.items() if row[1]])
    head = ("Einsatzmittel", "Stärke", "Alarm", "aus", "an", "Status 7", "Status 8", "frei", "Rüstzeit")
    yield Section("Kräfte", (16, 8, 5, 5, 5, 6, 6, 5, 7), head, [unit_row(z) for z in zuteilungen(world, einsatz)])
    patients = [
        [
            f"{each.key} {each.name} {each.sichtung_text}",
            ", ".join(filter(None, [each.einsatzmittel, each.notarzt])),
            "kein Transport" if each.ohne_transport else str(each.ziel or ""),
            *map(clock, each.times),
        ]
        for each in patients_of(world, einsatz.key)
    ]
    yield Section("Patienten", (4, 4, 5, 2, 2, 2), ("Patient", "Fahrzeug", "Ziel", "an", "ab", "am Ziel"), patients)
    yield Section(
        "Verlauf", (1, 11), (), [(clock(each.time), each.text) for each in entries if each.art not in ROUTINE]
    )
    yield Section("Von der Einheit zu ergänzen", (1, 4), (), [(label, "\n\xa0") for label in TO_FILL_IN])


def bericht_pdf(nummer: str, content: Sequence[Section]) -> bytes:
    from reportlab.lib.pagesizes import A4
    from reportlab.lib.styles import ParagraphStyle
    from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

    plain = ParagraphStyle("plain", fontName="Helvetica", fontSize=8.5, leading=11)
    bold = ParagraphStyle("bold", plain, fontName="Helvetica-Bold")
    heading = ParagraphStyle("heading", bold, fontSize=11, leading=14, spaceBefore=12, spaceAfter=3)

    def text(content: str, style: ParagraphStyle = plain) -> Paragraph:
        return Paragraph(escape(printable(content.replace("→", ">"))).replace("\n", "<br/>"), style)

    def mark(canvas: Any, document: Any) -> None:
        canvas.setFont("Helvetica-Bold", 10)
        canvas.drawString(MARGIN, A4[1] - 28, EXERCISE_MARK)
        canvas.setFont("Helvetica", 8.5)
        canvas.drawRightString(A4[0] - MARGIN, 24, f"Seite {document.page}")

    story: list[Any] = [text(f"Einsatzbericht {nummer}", ParagraphStyle("title", bold, fontSize=16, leading=20))]
    lines: list[Any] = [("VALIGN", (0, 0), (-1, -1), "TOP"), ("LINEBELOW", (0, 0), (-1, -1), 0.25, "#999999")]
    lines.append(("LEFTPADDING", (0, 0), (-1, -1), 0))
    for title, shares, head, rows in content:
        if rows:
            cells = [[text(cell, bold) for cell in head]] * bool(head) + [[text(cell) for cell in row] for row in rows]
            widths = [(A4[0] - 2 * MARGIN - 12) * share / sum(shares) for share in shares]
            story += [text(title, heading), Table(cells, widths, style=lines, repeatRows=int(bool(head)), splitInRow=1)]
    buffer = io.BytesIO()
    margins: dict[str, Any] = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), MARGIN)
    document = SimpleDocTemplate(buffer, pagesize=A4, title="Einsatzbericht (ÜBUNG)", **margins)
    document.build(story, onFirstPage=mark, onLaterPages=mark)
    return buffer.getvalue()
