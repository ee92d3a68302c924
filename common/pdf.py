"""What all PDFs share."""

import unicodedata

from django.http import HttpResponse
from django.utils.http import content_disposition_header

EXERCISE_MARK = "ÜBUNG – kein echter Einsatz"
_NO_DECOMPOSITION = str.maketrans("ŁłĐđı", "LlDdi")


def printable(text: str) -> str:
    """The PDF standard fonts know only Western letters; others lose their accent, or become a question mark."""

    def nearest(character: str) -> str:
        exact = character.encode("cp1252", "ignore")
        return (exact or unicodedata.normalize("NFKD", character).encode("cp1252", "ignore") or b"?").decode("cp1252")

    return "".join(map(nearest, text.translate(_NO_DECOMPOSITION)))


def pdf_response(content: bytes, filename: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=False, filename=filename) or "inline"
    return HttpResponse(content, content_type="application/pdf", headers={"Content-Disposition": disposition})
