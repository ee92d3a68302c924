"""Editing the weights and limits."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.access import for_instructors, user_of
from common.errors import Invalid
from common.validation import Data, validate
from debrief.criteria import NOT_OFFICIAL, Abzuege, Gewichte, Grenzen, Kriterien
from debrief.models import Massstab
from debrief.results import criteria_of, usual_criteria
from exercises import seats

GROUPS: dict[str, type[Data]] = {"gewichte": Gewichte, "grenzen": Grenzen, "abzuege": Abzuege}


class GroupForm(forms.Form):
    """One group of the criteria. Its bounds are checked where they are declared."""

    def __init__(self, group: str, data: Any, current: Kriterien) -> None:
        super().__init__(data, prefix=group, initial=getattr(current, group).model_dump())
        self.model, self.title = GROUPS[group], Kriterien.model_fields[group].title
        for name, info in self.model.model_fields.items():
            self.fields[name] = forms.IntegerField(label=info.title, help_text=f"Voreinstellung {info.default}")

    def clean(self) -> None:
        if not self.errors:
            try:
                validate(self.model, self.cleaned_data)
            except Invalid as refusal:
                for name, message in refusal.fields.items():
                    self.add_error(name or None, message)


@for_instructors
def edit(request: HttpRequest, exercise_id: int | None = None) -> HttpResponse:
    user = user_of(request)
    exercise = None if exercise_id is None else seats.instructed(user, exercise_id)
    current = criteria_of(exercise) if exercise else usual_criteria(user.pk)
    groups = {name: GroupForm(name, request.POST or None, current) for name in GROUPS}
    reset = "voreinstellung" in request.POST
    if reset or all(form.is_valid() for form in groups.values()):
        chosen = validate(Kriterien, {} if reset else {name: form.cleaned_data for name, form in groups.items()})
        klasse = exercise.klasse if exercise else None
        Massstab.objects.create(
            owner=user, klasse=klasse, exercise=None if klasse else exercise, content=chosen.model_dump_json()
        )
        messages.success(request, "Der Maßstab ist gespeichert.")
        if klasse:
            return redirect("debrief-klasse", klasse.pk)
        return redirect("debrief", exercise.pk) if exercise else redirect("debrief-criteria")
    return render(
        request,
        "debrief/criteria.html",
        {"exercise": exercise, "groups": groups.values(), "not_official": NOT_OFFICIAL},
    )
