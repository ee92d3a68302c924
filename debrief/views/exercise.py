"""One exercise's debrief, its files, and the instructor's say on its findings."""

import secrets
from datetime import datetime, timedelta
from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from accounts.access import for_instructors
from common.errors import NotFound
from common.pdf import pdf_response
from common.validation import Data, Name, Text, storable, validate
from debrief import charts, exports, pdf, report, timelines
from debrief.access import Zugang, admit
from debrief.assessment import level_of
from debrief.criteria import BEREICHE, NOT_OFFICIAL
from debrief.findings import Befund
from debrief.models import Anmerkung
from debrief.results import URTEILE, Auswertung, Person
from exercises import seats
from rules.regeln import REGELN

FINDINGS_PER_PAGE = 60
EINSAETZE_PER_PAGE = 12
CHART_WIDTH = 1180


class FindingForm(forms.Form):
    zeit = forms.TimeField(
        label="Uhrzeit in der Übung", widget=forms.TimeInput({"type": "time", "step": 1}, "%H:%M:%S")
    )
    urteil = forms.ChoiceField(label="Urteil", choices=URTEILE.items())
    bereich = forms.ChoiceField(label="Bereich", choices=BEREICHE.items())
    seat = forms.TypedChoiceField(label="Platz", coerce=int, empty_value=None, required=False)
    einsatz = forms.ChoiceField(label="Einsatz", required=False)
    regel = forms.ChoiceField(
        label="Regel",
        required=False,
        choices=[("", "keine"), *((key, f"{key} {each.titel}") for key, each in REGELN.items())],
    )
    text = forms.CharField(label="Was ist geschehen?", max_length=600)
    erwartet = forms.CharField(label="Was war erwartet?", max_length=600, required=False)

    def __init__(self, auswertung: Auswertung, person: Person | None, data: Any = None) -> None:
        super().__init__(data, initial={"zeit": auswertung.moment().time(), "seat": person and person.id})
        self.auswertung = auswertung
        choices = {
            "seat": [("", "alle Plätze"), *((each.id, each.name) for each in auswertung.persons)],
            "einsatz": [("", "keiner"), *((each.einsatz, each.einsatz) for each in auswertung.evidence.of("einsatz"))],
        }
        for name, offered in choices.items():
            self.fields[name].choices = offered  # type: ignore[attr-defined]

    def clean_zeit(self) -> float:
        """As exercise time. An exercise may run past midnight."""
        start, end = (
            self.auswertung.moment().replace(microsecond=0),
            self.auswertung.moment(self.auswertung.evidence.end),
        )
        moment = datetime.combine(start.date(), self.cleaned_data["zeit"], start.tzinfo)
        moment += timedelta(days=moment < start)
        if moment > end + timedelta(seconds=1):
            raise forms.ValidationError(f"Die Übung lief von {start:%H:%M:%S} bis {end:%H:%M:%S} Uhr.")
        return moment.timestamp() - start.timestamp()


def replay_link(exercise_id: int, befund: Befund) -> str:
    return f"{reverse('replay', args=[exercise_id])}?befund={befund.key}"


def _open(request: HttpRequest, exercise_id: int) -> tuple[Zugang, Person | None, Auswertung]:
    zugang = admit(request, exercise_id)
    return zugang, zugang.person(request.GET.get("platz", "")), Auswertung(zugang.exercise)


def _courses(request: HttpRequest, auswertung: Auswertung, person: Person | None, *, play: bool) -> dict[str, Any]:
    sheet = Paginator(timelines.courses(auswertung.evidence, auswertung.faelle), EINSAETZE_PER_PAGE).get_page(
        request.GET.get("einsaetze")
    )
    shown, bewertung, exercise = list(sheet), auswertung.of(person), auswertung.exercise
    compared = not shown or timelines.with_model(auswertung, shown, play=play)
    ablaeufe = report.ablaeufe(auswertung, bewertung, shown, lambda each: replay_link(exercise.pk, each), CHART_WIDTH)
    return {
        "exercise": exercise,
        "einsaetze": sheet,
        "compared": compared,
        "ablaeufe": list(ablaeufe),
        "hilfsfrist": charts.hilfsfrist(shown, bewertung.kriterien.grenzen, CHART_WIDTH),
        "hilfsfrist_note": report.hilfsfrist_note(bewertung),
    }


def page(request: HttpRequest, exercise_id: int) -> HttpResponse:
    zugang, person, auswertung = _open(request, exercise_id)
    form = FindingForm(auswertung, person, request.POST or None) if zugang.instructs else None
    if form and form.is_valid():
        values = {name: storable(value) for name, value in form.cleaned_data.items()}
        key = f"ausbilder-{secrets.token_hex(4)}"
        Anmerkung.objects.create(exercise=zugang.exercise, key=key, time=values.pop("zeit"), **values)
        return redirect(f"{request.get_full_path()}#{key}")
    bewertung, everything = auswertung.of(person), "alle" in request.GET
    listed = [each for each in bewertung.befunde if everything or each.noteworthy]
    sheet = Paginator(listed, FINDINGS_PER_PAGE).get_page(request.GET.get("seite"))
    context = {
        "auswertung": auswertung,
        "bewertung": bewertung,
        "person": person,
        "instructs": zugang.instructs,
        "facts": report.facts(auswertung),
        "tally": report.tally(bewertung),
        "extent": report.extent_note(bewertung),
        "level": level_of(bewertung.punkte),
        "not_official": NOT_OFFICIAL,
        "everything": everything,
        "sheet": sheet,
        "befunde": [(each, auswertung.platz(each.seat)) for each in sheet],
        "own_seat": zugang.own[0] if zugang.own else None,
        "form": form,
    }
    return render(request, "debrief/page.html", context | _courses(request, auswertung, person, play=False))


def courses(request: HttpRequest, exercise_id: int) -> HttpResponse:
    """The timelines again, once the model dispatcher has played. The page does not wait for that."""
    _, person, auswertung = _open(request, exercise_id)
    return render(request, "debrief/courses.html", _courses(request, auswertung, person, play=True))


def report_pdf(request: HttpRequest, exercise_id: int) -> HttpResponse:
    zugang, person, auswertung = _open(request, exercise_id)
    name = exports.filename("Auswertung", person.name if person else "", zugang.exercise.name, suffix="pdf")
    return pdf_response(pdf.write([(auswertung, person)]), name)


def table(request: HttpRequest, exercise_id: str, subject: str, suffix: str) -> HttpResponse:
    zugang, person, auswertung = _open(request, int(exercise_id))
    if subject == "tagebuch":
        rows = exports.journals([auswertung], hidden=zugang.instructs)
    else:
        rows = exports.findings([(auswertung, auswertung.of(person))])
    return exports.table(subject.capitalize(), zugang.exercise.name, rows, suffix)


class _Remark(Data, extra="ignore"):
    befund: Name
    kommentar: Text = ""
    gestrichen: bool = False
    entfernen: bool = False


@require_POST
@for_instructors
def annotate(request: HttpRequest, exercise_id: int) -> HttpResponse:
    exercise, remark = seats.instructed(request.user, exercise_id), validate(_Remark, request.POST.dict())
    befund = next((each for each in Auswertung(exercise).bewertung.befunde if each.key == remark.befund), None)
    if befund is None:
        raise NotFound("Diesen Befund gibt es nicht mehr. Bitte laden Sie die Auswertung neu.")
    if remark.entfernen:
        exercise.anmerkungen.filter(key=befund.key).delete()
    else:
        values = {"seat": befund.seat, "gestrichen": remark.gestrichen, "kommentar": remark.kommentar}
        exercise.anmerkungen.update_or_create(key=befund.key, defaults=values)
    return redirect(f"{reverse('debrief', args=[exercise.pk])}?{request.GET.urlencode()}#{befund.key}")


@require_POST
@for_instructors
def release(request: HttpRequest, exercise_id: int) -> HttpResponse:
    exercise = seats.instructed(request.user, exercise_id)
    exercise.freigegeben = "freigeben" in request.POST
    exercise.save(update_fields=["freigegeben"])
    return redirect("debrief", exercise.pk)
