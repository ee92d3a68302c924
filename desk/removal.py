"""Deleting an exercise or a class, after asking."""

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.access import for_instructors
from common.errors import Refusal
from exercises import seats
from exercises.actors import Role
from exercises.models import Exercise, Klasse, Seat


def _ask_then_delete(request: HttpRequest, doomed: Exercise | Klasse, exercises: QuerySet[Exercise]) -> HttpResponse:
    if request.method == "POST":
        doomed.delete()
        messages.success(request, f"„{doomed.name}“ ist gelöscht.")
        return redirect("home")
    trainees = Seat.objects.filter(exercise__in=exercises).exclude(role=Role.AUSBILDER).count()
    context = {"name": doomed.name, "trainees": trainees, "running": exercises.filter(rate__gt=0).exists()}
    return render(request, "desk/delete.html", context)


@for_instructors
def exercise(request: HttpRequest, exercise_id: int) -> HttpResponse:
    found = seats.instructed(request.user, exercise_id)
    if found.klasse:
        raise Refusal(f"Diese Übung gehört zur Klasse „{found.klasse.name}“ und lässt sich nur mit ihr löschen.")
    return _ask_then_delete(request, found, Exercise.objects.filter(pk=found.pk))


@for_instructors
def klasse(request: HttpRequest, klasse_id: int) -> HttpResponse:
    found = seats.instructed_klasse(request.user, klasse_id)
    return _ask_then_delete(request, found, found.exercises.all())
