"""Personal data: who is stored, exporting and erasing them, and the retention period."""

import json
from collections.abc import Sequence

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from accounts.access import for_instructors, user_of
from common.errors import Forbidden, NotFound
from debrief import exports, people, retention
from debrief.erasure import erase
from exercises import seats
from exercises.models import Seat

PER_PAGE = 50


class RetentionForm(forms.Form):
    tage = forms.IntegerField(
        label="Tage nach der letzten Änderung einer Übung",
        min_value=1,
        max_value=3650,
        required=False,
        help_text="Leer: unbegrenzt.",
    )
    loeschen = forms.BooleanField(label="Löschen statt anonymisieren: Auch die Ergebnisse entfallen", required=False)


def _known(request: HttpRequest) -> list[list[Seat]]:
    return people.grouped(Seat.objects.filter(exercise__in=seats.exercises_of(request.user)))


def _person(request: HttpRequest, seat_id: int) -> list[Seat]:
    found = next((each for each in _known(request) if any(seat.pk == seat_id for seat in each)), None)
    if found is None:
        raise NotFound("Diese Person gibt es in Ihren Übungen nicht.")
    return found


def _json(chosen: Sequence[Seat], name: str, *, instructs: bool) -> HttpResponse:
    content = json.dumps(people.export(chosen, instructs=instructs), ensure_ascii=False, indent=1)
    return exports.download(content.encode(), exports.filename("Daten", name, suffix="json"))


@for_instructors
def index(request: HttpRequest) -> HttpResponse:
    rule = retention.setting()
    form = RetentionForm(request.POST or None, initial={"tage": rule.tage, "loeschen": rule.loeschen})
    if form.is_bound and not user_of(request).is_superuser:
        raise Forbidden("Die Aufbewahrungsfrist legt ein Administrator fest.")
    affected = 0
    if form.is_valid():
        rule.tage, rule.loeschen = form.cleaned_data["tage"], form.cleaned_data["loeschen"]
        affected = len(people.grouped(retention.overdue(rule.tage))) if rule.tage else 0
        if not affected or request.POST.get("bestaetigt") == str(affected):
            rule.save()
            messages.success(request, "Die Aufbewahrungsfrist ist gespeichert.")
            return redirect("debrief-people")
    wanted = seats.name_key(request.GET.get("name", ""))
    found = [each for each in _known(request) if wanted in seats.name_key(each[0].name)]
    sheet = Paginator(found, PER_PAGE).get_page(request.GET.get("seite"))
    return render(
        request,
        "debrief/people.html",
        {"sheet": sheet, "form": form, "rule": retention.setting(), "affected": affected},
    )


@for_instructors
def person(request: HttpRequest, seat_id: int) -> HttpResponse:
    chosen = _person(request, seat_id)
    action = request.POST.get("aktion")
    if action in ("anonymisieren", "loeschen") and request.POST.get("sicher"):
        erase(chosen, delete=action == "loeschen")
        messages.success(request, f"Die Person ist {'gelöscht' if action == 'loeschen' else 'anonymisiert'}.")
        return redirect("debrief-people")
    if request.method == "POST":
        messages.error(request, "Bitte bestätigen Sie mit dem Haken, dass sich das nicht zurücknehmen lässt.")
    return render(request, "debrief/person.html", {"seats": chosen})


@for_instructors
def export(request: HttpRequest, seat_id: int) -> HttpResponse:
    chosen = _person(request, seat_id)
    return _json(chosen, chosen[0].name, instructs=True)


def _own(request: HttpRequest) -> list[Seat]:
    return list(Seat.objects.filter(pk__in=seats.remembered(request.session)).select_related("exercise").order_by("pk"))


def export_own(request: HttpRequest) -> HttpResponse:
    return _json(_own(request), "eigene", instructs=False)


@require_POST
def delete_own(request: HttpRequest) -> HttpResponse:
    """Only what was practised alone: a class's results are its instructor's to delete."""
    for seat in _own(request) if request.POST.get("sicher") else ():
        if seat.exercise.owner_id is None and seat.exercise.klasse_id is None:
            erase([seat], delete=True)
    return redirect("debriefs")
