"""The board's telephone, and forms that are filled with what was just heard by telephone or radio."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from common.errors import NotFound
from desk.menus import describe
from desk.rows import fields, row, row_list
from exercises import door
from exercises.commands import parse
from exercises.forms import FormField, fields_of
from exercises.models import Seat
from exercises.seats import at_desk
from exercises.world import World
from incidents.einsatz import Einsatz
from scenarios.abfrage import place_answers
from scenarios.anruf import Anruf, Formular, last_call
from scenarios.crews.meldungen import heard_at
from scenarios.dispatcher.place import suggested_question
from scenarios.themen import THEMEN
from units.fleet import Unit


@row_list("anrufe", Anruf)
def anruf_row(world: World, anruf: Anruf, html_id: str) -> str:
    if not anruf.wartet:
        return ""
    signal = "notruf112" if anruf.leitung in ("112", "bma") else "anruf"
    context = {
        "anruf": anruf,
        "fields": fields(anruf=anruf.key),
        "signal": signal if anruf.zustand == "klingelt" else "",
    }
    return row("desk/rows/anruf.html", world, html_id, anruf.rank, **context)


@at_desk
def own_call(request: HttpRequest, seat: Seat) -> HttpResponse:
    """The seat's present or last call. It differs between seats, so it is fetched and not pushed."""
    with door.reading(seat.exercise_id) as (_, world):
        anruf = last_call(world, seat.pk)
        context = {"world": world, "seat": seat, "anruf": anruf}
        if anruf:
            connected = anruf.zustand == "gespraech"
            aided = connected and seat.exercise.arbeitshilfen
            context |= {
                "connected": connected,
                "einsatz": world.get(Einsatz, anruf.einsatz),
                "place": list(dict.fromkeys(place_answers(anruf)))[-2:] if len(anruf.zeilen) > 5 else [],
                "suggestion": suggested_question(world.region, anruf) if aided else "",
                "fields": fields(anruf=anruf.key),
            }
        return render(request, "desk/anruf.html", context)


@at_desk
def questions(request: HttpRequest, seat: Seat) -> HttpResponse:
    return render(request, "desk/fragen.html", {"themen": THEMEN.values()})


@at_desk
def radio_forms(request: HttpRequest, seat: Seat) -> HttpResponse:
    with door.reading(seat.exercise_id) as (_, world):
        return render(request, "desk/gehoert.html", {"seat": seat, "gehoert": heard_at(world, seat.pk)})


@at_desk
def filled_form(request: HttpRequest, seat: Seat, medium: str, number: int) -> HttpResponse:
    with door.reading(seat.exercise_id) as (_, world):
        source = last_call(world, seat.pk) if medium == "telefon" else heard_at(world, seat.pk)
        if source is None or number >= len(source.formulare):
            raise NotFound("Diese Meldung ist schon eingetragen.")
        context = form_context(world, source.formulare[number]) | {"seat": seat, "said": source.zuletzt}
        return render(request, "desk/dialogs/gehoert.html", context)


def form_context(world: World, formular: Formular) -> dict[str, Any]:
    """What was heard comes first. The command's other fields are folded away."""
    command = parse(formular.payload)
    values = dict(command)
    given = {name: values[name] for name in command.menus if values.get(name)}
    asked = [each for each in fields_of(type(command), world, values) if each.name not in given]
    told = [each for each in asked if each.name in formular.payload and each.name != "einsatz"] or asked
    return {
        "world": world,
        "command": describe(type(command)),
        "given": given,
        "subject": world.get(Einsatz, given.get("einsatz", "")) or world.get(Unit, given.get("einsatzmittel", "")),
        "fields": [(each, *_picked(world, each)) for each in told],
        "further": [each for each in asked if each not in told],
        "source": world.regelwerk.cite(command.rule) if command.rule else "",
    }


def _picked(world: World, field: FormField) -> tuple[str, str]:
    """The label and the value that a search field starts with."""
    if field.widget == "ort" and field.value:
        return str(field.value), field.value.model_dump_json(exclude_defaults=True)
    if field.widget == "schlagwort" and field.value:
        return str(world.region.schlagwort[field.value]), field.value
    return "", ""


urlpatterns = [
    path("telefon/", own_call, name="telefon"),
    path("telefon/fragen/", questions, name="telefon-fragen"),
    path("gehoert/", radio_forms, name="funk-gehoert"),
    path("gehoert/<slug:medium>/<int:number>/", filled_form, name="gehoert-form"),
]
