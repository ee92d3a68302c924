"""The form that starts a scenario for a class."""

from collections import defaultdict
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.access import for_instructors, user_of
from common.errors import Refusal
from desk.lobby import StartForm
from exercises import regelwerke, seats
from exercises.klassen import MOST_COPIES, form_klasse
from scenarios import library


def _scenarios() -> list[tuple[str, list[tuple[str, str]]]]:
    """Grouped as in the library: an instructor's copy often keeps the title of its original."""
    groups = defaultdict(list)
    for item in sorted(library.library(), key=lambda item: (bool(item.own), item.szenario.stufe)):
        groups["Eigene Szenarien" if item.own else item.szenario.stufe_text].append((item.id, item.szenario.titel))
    return list(groups.items())


class KlasseForm(StartForm):
    szenario = forms.ChoiceField(label="Szenario", choices=_scenarios)
    getrennt = forms.TypedChoiceField(
        label="Aufteilung",
        coerce=lambda value: value == "ja",
        choices=[("ja", "Jeder Teilnehmer hat seine eigene Leitstelle"), ("nein", "Alle arbeiten in einer Leitstelle")],
    )
    kopien = forms.IntegerField(
        label="Eigene Leitstellen",
        help_text="Kommen mehr Teilnehmer, entstehen weitere von selbst.",
        min_value=1,
        max_value=MOST_COPIES,
        initial=12,
    )
    kurs = forms.CharField(
        label="Kurs (freiwillig)",
        help_text="Innerhalb eines Kurses wird der Fortschritt je Name verfolgt.",
        max_length=120,
        required=False,
        widget=forms.TextInput({"list": "kurse"}),
    )
    pruefung = forms.BooleanField(
        label="Prüfung: keine Hinweise, Ergebnisse erst nach Ihrer Freigabe",
        required=False,
        help_text="Die mitgelieferten Szenarien kann jeder vorher allein üben. Geheim bleibt ein eigenes, "
        "das Sie nicht zum Üben freigeben.",
    )
    ohne_hilfen = forms.BooleanField(
        label="Ohne Arbeitshilfen: keine vorgeschlagene nächste Frage, keine Liste der Pflichten im Einsatz",
        required=False,
    )
    field_order = ["szenario", "getrennt", "region", "regelwerk", "kopien", "kurs", "name", "start"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        del self.fields["simulation"]
        self.fields["start"].label = "Beginn (leer: laut Szenario)"


@for_instructors
def new(request: HttpRequest) -> HttpResponse:
    form = KlasseForm(request.POST or None, initial=request.GET.dict())
    if form.is_valid():
        chosen = form.cleaned_data
        if chosen["pruefung"] and not chosen["name"]:
            chosen["name"] = "Prüfung"  # the scenario's title would give it away
        try:
            first = library.start(
                library.find(chosen["szenario"]),
                chosen["region"],
                regelwerke.find(chosen["regelwerk"]),
                owner=user_of(request),
                **{name: chosen[name] for name in ("name", "start", "automatik")},
            )
        except Refusal as refusal:
            form.add_error("szenario", refusal.message)
        else:
            copies = chosen["kopien"] if chosen["getrennt"] else 0
            about = {name: chosen[name] for name in ("kurs", "szenario", "pruefung")}
            klasse = form_klasse(first, copies=copies, arbeitshilfen=not chosen["ohne_hilfen"], **about)
            return redirect("console", klasse.pk)
    kurse = seats.exercises_of(request.user).exclude(klasse=None).values_list("klasse__kurs", flat=True).distinct()
    return render(request, "desk/console/new.html", {"form": form, "kurse": sorted(filter(None, kurse))})
