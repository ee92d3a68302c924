"""The library, practising alone, and the scenario's bar on the board."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from common.errors import Forbidden, Refusal
from common.throttle import Allowance
from common.validation import storable
from exercises import door, regelwerke, seats
from exercises.actors import Role
from exercises.clock import Run
from exercises.commands import Command
from exercises.models import Seat
from exercises.world import Clock
from regions import store
from regions.models import Region
from rules.schema import Regelwerk
from scenarios import guide, library
from scenarios.editor import may_edit
from scenarios.forms import PracticeForm
from scenarios.lektion import Lektion
from scenarios.outline import outline
from scenarios.steering import SetLoad

GUIDED = "einfuehrung"
SPEEDS = (1, 2, 4, 8)
REMEMBERED = "ueben"
# A classroom shares one address.
STARTS = Allowance("ueben", 120, 600, "Aus diesem Netz wurden zu viele Übungen gestartet. Bitte warten Sie etwas.")


def _instructs(request: HttpRequest) -> bool:
    return getattr(request.user, "may_instruct", False)


def _refuse_in_an_exam(request: HttpRequest) -> None:
    """The library would name the exam's scenario, and practising it would show its solution."""
    own = Seat.objects.filter(pk__in=seats.remembered(request.session))
    if not _instructs(request) and own.filter(exercise__pruefung=True, exercise__rate__gt=0).exists():
        raise Forbidden("Solange Ihre Prüfung läuft, sind die Szenarien gesperrt.")


def overview(request: HttpRequest) -> HttpResponse:
    _refuse_in_an_exam(request)
    items = library.library(for_trainees=not _instructs(request))
    course = sorted((item for item in items if not item.own), key=lambda item: item.szenario.stufe)
    return render(request, "scenarios/library.html", {"course": course, "own": [item for item in items if item.own]})


def _practise(
    request: HttpRequest,
    item: library.Item,
    region: Region,
    regelwerk: Regelwerk,
    *,
    name: str = "",
    automatik: bool = True,
    last: int | None = None,
) -> HttpResponse:
    STARTS.spend(request.META.get("REMOTE_ADDR", ""))
    then: list[Command] = [SetLoad(last=last), Run()] if last else [Run()]
    exercise = library.start(item, region, regelwerk, automatik=automatik, allein=True, then=then)
    return redirect("seat", seats.take(request.session, exercise, storable(name) or "Disponent", Role.DISPONENT).pk)


def detail(request: HttpRequest, szenario_id: str) -> HttpResponse:
    _refuse_in_an_exam(request)
    item = library.find(szenario_id, for_trainees=not _instructs(request))
    schicht = item.szenario.schicht
    initial = request.session.get(REMEMBERED, {}) | {"last": round(schicht.last) if schicht else None}
    form = PracticeForm(request.POST or None, initial=initial)
    if not schicht:
        del form.fields["last"]
    if form.is_valid():
        chosen = form.cleaned_data
        region, regelwerk = chosen.pop("region"), regelwerke.find(chosen.pop("regelwerk"))
        request.session[REMEMBERED] = {"name": chosen["name"], "region": region.pk, "regelwerk": regelwerk.id}
        try:
            return _practise(request, item, region, regelwerk, **chosen)
        except Refusal as refusal:
            form.add_error(None, refusal.message)
    context = {"item": item, "szenario": item.szenario, "form": form}
    if _instructs(request):
        context |= {"outline": outline(item.szenario), "editable": item.own and may_edit(request, item.own)}
    return render(request, "scenarios/detail.html", context)


@require_POST
def guided(request: HttpRequest) -> HttpResponse:
    return _practise(request, library.find(GUIDED), store.find(None), regelwerke.find("bayern"))


@seats.at_desk
def bar(request: HttpRequest, seat: Seat) -> HttpResponse:
    with door.reading(seat.exercise_id) as (_, world):
        lektion = world.get(Lektion, "")
        context = {"world": world, "seat": seat, "lektion": lektion, "clock": world.one(Clock), "speeds": SPEEDS}
        if lektion and lektion.gefuehrt:
            stage, name = guide.hint(world, seat.pk)
            context |= {"stage": stage, "stages": guide.STAGES, "hint": name}
        return render(request, "scenarios/bar.html", context)
