"""An Alarmfax as a page, as text and as PDF."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from alarms.fax_pdf import fax_pdf
from alarms.records import Aussendung
from common.errors import NotFound
from common.pdf import pdf_response
from exercises import door
from exercises.models import Seat
from exercises.seats import at_any_seat


@at_any_seat
def fax(request: HttpRequest, seat: Seat, number: int, form: str = "html") -> HttpResponse:
    with door.reading(seat.exercise_id) as (_, world):
        aussendung = world.get(Aussendung, str(number))
    if aussendung is None or not aussendung.fax:
        raise NotFound("Dieses Alarmfax gibt es nicht.")
    if form == "pdf":
        return pdf_response(fax_pdf(aussendung.fax), f"Alarmfax {number}.pdf")
    if form == "txt":
        return HttpResponse(aussendung.fax, content_type="text/plain; charset=utf-8")
    return render(request, "alarms/fax.html", {"seat": seat, "aussendung": aussendung})
