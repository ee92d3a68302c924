"""The list of results, a class, and a course."""

from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from accounts.access import for_instructors
from common.pdf import pdf_response
from debrief import charts, classes, exports, pdf
from debrief.access import withheld
from debrief.assessment import level_of
from debrief.criteria import BEREICHE, NOT_OFFICIAL, SHORT_NAMES
from debrief.results import Auswertung, Stand, standings
from exercises import seats
from exercises.actors import Role
from exercises.models import Klasse, Seat

PER_PAGE = 40


def _own_result(seat: Seat) -> Stand | None:
    if withheld(seat.exercise):
        return None
    stand = next(each for each in standings(seat.exercise) if seat.pk in each.person.seats)
    if stand.person.seats == (seat.pk,):
        return stand
    # Another browser has joined under the same name; its work is not this one's to see.
    return stand._replace(punkte=Auswertung(seat.exercise).bewertung.of_seats([seat.pk]).punkte)


def index(request: HttpRequest) -> HttpResponse:
    mine = Seat.objects.filter(pk__in=seats.remembered(request.session), role=Role.DISPONENT)
    own = [(seat, _own_result(seat)) for seat in mine.select_related("exercise").order_by("-pk")[:PER_PAGE]]
    exercises = seats.exercises_of(request.user)
    trainees = Count("exercises__seats", filter=Q(exercises__seats__role=Role.DISPONENT))
    klassen = Klasse.objects.filter(pk__in=exercises.values("klasse")).annotate(teilnehmer=trainees).order_by("-pk")
    single = exercises.filter(klasse=None).prefetch_related("seats").order_by("-pk")
    context = {
        "own": own,
        "progress": charts.progress([stand.punkte if stand else None for _, stand in reversed(own)]),
        "klassen": Paginator(klassen, PER_PAGE).get_page(request.GET.get("klassen")),
        "single": Paginator(single, PER_PAGE).get_page(request.GET.get("einzeln")),
    }
    return render(request, "debrief/index.html", context)


@for_instructors
def klasse(request: HttpRequest, klasse_id: int) -> HttpResponse:
    found = seats.instructed_klasse(request.user, klasse_id)
    exercises = classes.joined(found)
    rows = classes.results(exercises)
    means = [classes.mean(row.bewertung.bereiche[column].prozent for row in rows) for column in range(len(BEREICHE))]
    exams = found.exercises.filter(pruefung=True)
    context = {
        "klasse": found,
        "rows": [(row, level_of(row.bewertung.punkte)) for row in rows],
        "bereiche": zip(SHORT_NAMES, BEREICHE.values(), strict=True),
        "mean": classes.mean(row.bewertung.punkte for row in rows),
        "means": means,
        "commonest": classes.commonest(rows),
        "first": (exercises or found.exercises.order_by("pk"))[0],
        "pruefung": exams.exists(),
        "freigegeben": not exams.filter(freigegeben=False, seats__role=Role.DISPONENT).exists()
        and exams.filter(freigegeben=True).exists(),
        "running": any(not each.ended for each in exercises),
        "not_official": NOT_OFFICIAL,
    }
    return render(request, "debrief/klasse.html", context)


@require_POST
@for_instructors
def release(request: HttpRequest, klasse_id: int) -> HttpResponse:
    seats.instructed_klasse(request.user, klasse_id).exercises.update(freigegeben="freigeben" in request.POST)
    return redirect("debrief-klasse", klasse_id)


@for_instructors
def reports(request: HttpRequest, klasse_id: int) -> HttpResponse:
    found = seats.instructed_klasse(request.user, klasse_id)
    content = pdf.write((row.auswertung, row.person) for row in classes.results(classes.joined(found)))
    return pdf_response(content, exports.filename("Auswertungen", found.name, suffix="pdf"))


@for_instructors
def table(request: HttpRequest, klasse_id: str, subject: str, suffix: str) -> HttpResponse:
    found = seats.instructed_klasse(request.user, int(klasse_id))
    if subject == "kurs":
        klassen = classes.course_of(found)
        return exports.table("Kurs", found.kurs, exports.course(klassen, classes.progress(klassen)), suffix)
    exercises = classes.joined(found)
    if subject == "ergebnisse":
        content = exports.results(classes.results(exercises))
    elif subject == "befunde":
        content = exports.findings((each, each.bewertung) for each in map(Auswertung, exercises))
    else:
        content = exports.journals(map(Auswertung, exercises), hidden=True)
    return exports.table(subject.capitalize(), found.name, content, suffix)


@for_instructors
def kurs(request: HttpRequest, klasse_id: int) -> HttpResponse:
    found = seats.instructed_klasse(request.user, klasse_id)
    klassen = classes.course_of(found)
    people = classes.progress(klassen)
    rows = [
        (
            each.name,
            classes.mean(each.punkte),
            charts.progress(each.punkte),
            [cell and (*cell, level_of(cell[2])) for cell in each.cells],
        )
        for each in people
    ]
    means = [classes.mean(each.punkte[column] for each in people) for column in range(len(klassen))]
    context = {"klasse": found, "klassen": klassen, "rows": rows, "means": means, "not_official": NOT_OFFICIAL}
    return render(request, "debrief/kurs.html", context)
