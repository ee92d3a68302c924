"""The start page: beginning an exercise, and joining one."""

from typing import Any

from django import forms
from django.db.models import Count, Max, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts import links
from accounts.access import for_instructors, user_of
from common.errors import Refusal
from common.validation import storable
from exercises import codes, klassen, regelwerke, seats
from exercises.actors import Role
from exercises.clock import Run
from exercises.creation import create_exercise, fresh_code
from exercises.models import Exercise, Klasse, Seat
from exercises.moments import plausible_start
from scenarios.forms import SettingForm

EXERCISES_LISTED = 40
JOINABLE = {Role.DISPONENT: "Disponent", Role.FAHRZEUG: "Fahrzeug (Funkgerät)", Role.KEZ: "Kreiseinsatzzentrale (KEZ)"}


class StartForm(SettingForm):
    name = forms.CharField(label="Name (freiwillig)", max_length=120, required=False)
    start = forms.DateTimeField(
        label="Beginn (leer: jetzt)",
        required=False,
        widget=forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M"),
    )
    simulation = forms.BooleanField(label="Besatzungen simulieren", required=False, initial=True)

    def clean_start(self) -> Any:
        try:
            return self.cleaned_data["start"] and plausible_start(self.cleaned_data["start"])
        except ValueError as error:
            raise forms.ValidationError(str(error)) from None


class JoinForm(forms.Form):
    code = forms.CharField(
        label="Code der Übung", max_length=20, widget=forms.TextInput({"autocapitalize": "characters"})
    )
    name = forms.CharField(label="Ihr Name", max_length=60)
    rolle = forms.ChoiceField(label="Platz", choices=JOINABLE.items())


def _home(request: HttpRequest, start: StartForm) -> HttpResponse:
    own = Seat.objects.filter(pk__in=seats.remembered(request.session)).select_related("exercise").order_by("-pk")
    instructed = seats.exercises_of(request.user)
    klassen_run = Klasse.objects.filter(pk__in=instructed.values("klasse")).annotate(
        copies=Count("exercises"),
        open=Count("exercises", filter=Q(exercises__ended=False)),
        rate=Max("exercises__rate"),
    )
    context = {
        "start": start,
        "join": JoinForm(auto_id="join_%s"),
        "exercises": instructed.filter(klasse=None).order_by("ended", "-pk")[:EXERCISES_LISTED],
        "klassen": klassen_run.order_by("-pk")[:EXERCISES_LISTED],
        "own_seats": own[:EXERCISES_LISTED],
    }
    return render(request, "desk/home.html", context)


def home(request: HttpRequest) -> HttpResponse:
    return _home(request, StartForm(initial={"region": request.GET.get("region")}))


@require_POST
@for_instructors
def start(request: HttpRequest) -> HttpResponse:
    form = StartForm(request.POST)
    if not form.is_valid():
        return _home(request, form)
    chosen = form.cleaned_data
    region, regelwerk = chosen.pop("region"), regelwerke.find(chosen.pop("regelwerk"))
    return redirect("instruct", create_exercise(region, regelwerk, owner=user_of(request), first=[Run()], **chosen).pk)


@for_instructors
def instruct(request: HttpRequest, exercise_id: int) -> HttpResponse:
    return redirect("seat", seats.instructor_seat(user_of(request), seats.instructed(request.user, exercise_id)).pk)


def join(request: HttpRequest) -> HttpResponse:
    form = JoinForm(request.POST or None, initial=request.GET.dict())
    if form.is_valid():
        try:
            found = codes.redeem(request, form.cleaned_data["code"])
            name, role = storable(form.cleaned_data["name"]), Role(form.cleaned_data["rolle"])
            if isinstance(found, Klasse):
                return redirect("seat", klassen.join(request.session, found, name, role).pk)
            return redirect("seat", seats.take(request.session, found, name, role).pk)
        except Refusal as refusal:
            form.add_error("name" if "name" in refusal.fields else "code", refusal.message)
    form.fields["name" if request.GET.get("code") else "code"].widget.attrs["autofocus"] = True
    return render(request, "desk/join.html", {"form": form})


@for_instructors
def invite(request: HttpRequest, exercise_id: int) -> HttpResponse:
    """The code, large enough for a projector, with QR codes for desks and phones."""
    exercise = seats.instructed(request.user, exercise_id)
    if request.method == "POST":
        Exercise.objects.filter(pk=exercise.pk).update(**fresh_code())
        return redirect("invite", exercise.pk)
    address = links.public_url(request, reverse("join"))
    images = [
        (JOINABLE[role], codes.qr_image(f"{address}?{codes.invitation(exercise.code)}&rolle={role}"))
        for role in (Role.DISPONENT, Role.FAHRZEUG)
    ]
    context = {"exercise": exercise, "address": address, "codes": images, "seats": exercise.seats.order_by("pk")}
    context |= {"expired": exercise.code_expires < timezone.now(), "local": links.is_local(address)}
    return render(request, "desk/invite.html", context)
