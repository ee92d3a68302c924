"""The Alarmfax on paper."""

import io
import textwrap

from common.pdf import EXERCISE_MARK, printable

MARGIN, FONT_SIZE, LEADING = 48, 10, 12.5
COLUMNS, LINES_PER_PAGE = 82, 58


def fax_pdf(text: str) -> bytes:
    from reportlab.lib.pagesizes import A4
    from reportlab.pdfgen.canvas import Canvas

    lines = [part for line in printable(text).splitlines() for part in textwrap.wrap(line, COLUMNS) or [""]]
    buffer = io.BytesIO()
    canvas = Canvas(buffer, pagesize=A4)
    canvas.setTitle("Alarmfax (ÜBUNG)")
    width, height = A4
    for page, first in enumerate(range(0, len(lines), LINES_PER_PAGE), 1):
        canvas.setFont("Helvetica-Bold", 14)
        canvas.drawCentredString(width / 2, height - MARGIN, EXERCISE_MARK)
        canvas.setFont("Courier", FONT_SIZE)
        for index, line in enumerate(lines[first : first + LINES_PER_PAGE], 2):
            canvas.drawString(MARGIN, height - MARGIN - index * LEADING, line)
        canvas.drawRightString(width - MARGIN, MARGIN / 2, f"Seite {page}")
        canvas.showPage()
    canvas.save()
    return buffer.getvalue()
