"""The instructor's console (Regie): a whole class on one screen, with one copy or all of them as the target."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts import links
from accounts.access import for_instructors, user_of
from common.errors import NotFound, Refusal
from desk import menus
from desk.board import SKIPS, SPEEDS
from desk.overview import glances
from desk.truth import caller_knows, happenings
from exercises import codes, door, journal, seats
from exercises.actors import DESK, Role
from exercises.clock import Advance, End, Pause, Run
from exercises.commands import Command
from exercises.creation import fresh_code
from exercises.forms import fields_of, read_command
from exercises.klassen import form_klasse
from exercises.models import Exercise, Klasse, Seat
from exercises.notes import NOTIZ
from exercises.sweep import timers_alive
from exercises.views import idempotency_key
from exercises.world import World
from scenarios.anruf import Anruf
from scenarios.callers import parties
from scenarios.lektion import Regie
from scenarios.steering import Inject
from scenarios.timeline import pending

EVENTS_SHOWN = 30
NOTES_SHOWN = 8
# These have a place of their own on the console.
PLACED = (
    "ereignis.",
    "anruf.take_over",
    "anruf.speak",
    "anruf.hand_back",
    "vorfall.inject_panne",
    "notiz.pin",
    "exercise.end",
)


def _targets(request: HttpRequest, klasse_id: int, exercise_id: int | None) -> tuple[Klasse, list[Exercise]]:
    klasse = seats.instructed_klasse(request.user, klasse_id)
    targets = [each for each in klasse.exercises.order_by("pk") if exercise_id in (None, each.pk)]
    if not targets:
        raise NotFound("Diese Leitstelle gehört nicht zur Klasse.")
    return klasse, targets


def _invitation(request: HttpRequest, klasse: Klasse, first: Exercise) -> dict[str, Any]:
    holder = klasse if klasse.getrennt else first
    expired = not holder.code_expires or holder.code_expires < timezone.now()
    address = links.public_url(request, reverse("join"))
    return {"code": holder.code, "expired": expired, "address": address, "local": links.is_local(address)}


def _joined(exercises: list[Exercise]) -> list[Exercise]:
    ids = set(Seat.objects.filter(exercise__in=exercises, role=Role.DISPONENT).values_list("exercise", flat=True))
    return [each for each in exercises if each.pk in ids]


def _sample(targets: list[Exercise]) -> Exercise:
    """The copy whose details stand for all targets: the first that someone works in."""
    joined = _joined(targets)
    return min(joined or targets, key=lambda each: each.ended)


def _receivers(targets: list[Exercise], given: Command) -> list[Exercise]:
    """Once the lesson has begun, a copy that nobody has joined is left alone: a latecomer starts at the start."""
    live = [each for each in targets if given.after_end or not each.ended] or targets
    begun = isinstance(given, Run | Advance) or any(each.time or each.rate for each in targets)
    if begun and not isinstance(given, Pause | End) and (joined := _joined(targets)):
        return [each for each in joined if each in live] or joined
    return live


def _behind_the_scenes(exercise: Exercise, world: World, *, single: bool) -> dict[str, Any]:
    notes = journal.rows_of(exercise.pk, hidden=True).filter(art=NOTIZ.name).reverse()[:NOTES_SHOWN]
    talks = [each for each in world.all(Anruf) if single and each.zustand != "beendet"]
    return {
        "world": world,
        "regie": world.one(Regie),
        "events": pending(world)[:EVENTS_SHOWN],
        "happenings": happenings(world),
        "talks": [(*each, caller_knows(world, *each[1:])) for each in (parties(world, talk.key) for talk in talks)],
        "notes": journal.read(notes),
    }


def _tools(world: World) -> dict[str, Any]:
    own = [each for each in menus.offered(world, Role.AUSBILDER, None) if not each.roles >= DESK]
    templates = next(field.options for field in fields_of(Inject, world, {}) if field.name == "vorlage")
    return {
        "tools": [(each.command, each.label) for each in own if not each.command.startswith(PLACED)],
        "templates": sorted(templates.items(), key=lambda item: item[1]),
    }


@for_instructors
def page(
    request: HttpRequest, klasse_id: int, exercise_id: int | None = None, template: str = "desk/console/page.html"
) -> HttpResponse:
    klasse, targets = _targets(request, klasse_id, exercise_id)
    everyone = glances(list(klasse.exercises.order_by("pk")))
    aimed = [glance for glance in everyone if glance.exercise in targets]
    sample = aimed[targets.index(_sample(targets))]
    context = {
        "klasse": klasse,
        "glances": everyone,
        "chosen": sample if exercise_id else None,
        "sample": sample,
        "single": len(targets) == 1,
        "running": any(glance.exercise.rate for glance in aimed),
        "ended": all(glance.exercise.ended for glance in aimed),
        "base": reverse("console", args=[klasse.pk, exercise_id] if exercise_id else [klasse.pk]),
        "speeds": SPEEDS,
        "skips": SKIPS,
        "timers": timers_alive(),
        **_invitation(request, klasse, everyone[0].exercise),
    }
    with door.reading(sample.exercise.pk) as (exercise, world):
        context |= _behind_the_scenes(exercise, world, single=len(targets) == 1)
        return render(request, template, context | (_tools(world) if template.endswith("page.html") else {}))


@require_POST
@for_instructors
def command(request: HttpRequest, klasse_id: int, exercise_id: int | None = None) -> JsonResponse:
    """Run one command in every target. A copy whose situation forbids it does not hold up the others."""
    aimed, given = _targets(request, klasse_id, exercise_id)[1], read_command(request.POST, Role.AUSBILDER)
    targets, results, refusals = _receivers(aimed, given), [], []
    for exercise in targets:
        try:
            actor = seats.instructor_seat(user_of(request), exercise).actor
            results.append(door.submit(exercise.pk, given, actor, key=idempotency_key(request)))
        except Refusal as refusal:
            refusals.append(refusal)
    if not results:
        raise refusals[0]
    skipped = (
        f" In {len(refusals)} von {len(targets)} Leitstellen ging das nicht: {refusals[0].message}" if refusals else ""
    )
    # The console does not show the effect of most tools, so say that something happened.
    done = f"{given.label}: ausgeführt." if given.label and not given.command.startswith(PLACED) else ""
    return JsonResponse({"meldung": (results[0].get("meldung", done) + skipped).strip()})


@for_instructors
def form(request: HttpRequest, klasse_id: int, name: str, exercise_id: int | None = None) -> HttpResponse:
    targets = _targets(request, klasse_id, exercise_id)[1]
    return menus.render_form(request, seats.instructor_seat(user_of(request), _sample(targets)), name)


@for_instructors
def of_exercise(request: HttpRequest, exercise_id: int) -> HttpResponse:
    """An exercise that was started by itself becomes a class of one when its console is first opened."""
    exercise = seats.instructed(request.user, exercise_id)
    return redirect("console", (exercise.klasse or form_klasse(exercise)).pk)


@require_POST
@for_instructors
def renew_code(request: HttpRequest, klasse_id: int) -> HttpResponse:
    klasse = seats.instructed_klasse(request.user, klasse_id)
    (Klasse.objects.filter(pk=klasse.pk) if klasse.getrennt else klasse.exercises.all()).update(**fresh_code())
    return redirect("console", klasse.pk)


@for_instructors
def wall(request: HttpRequest, klasse_id: int) -> HttpResponse:
    """For a projector, so it shows nothing that trainees may not know."""
    klasse, exercises = _targets(request, klasse_id, None)
    if not klasse.getrennt:
        return redirect(
            reverse("seat", args=[seats.instructor_seat(user_of(request), exercises[0]).pk]) + "?fenster=wand"
        )
    context = {"klasse": klasse, "glances": [each for each in glances(exercises) if each.people]}
    context |= _invitation(request, klasse, exercises[0]) | {"pruefung": exercises[0].pruefung}
    image = codes.qr_image(f"{context['address']}?{codes.invitation(klasse.code)}")
    return render(request, "desk/console/wall.html", context | {"image": image})
