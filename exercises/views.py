"""The one address that every seat's forms and buttons post to."""

from typing import Any

from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_POST

from accounts.access import user_of
from common.throttle import Allowance
from common.validation import storable
from exercises import door
from exercises.forms import read_command
from exercises.models import Exercise, Seat
from exercises.seats import at_any_seat, instructor_seat, is_own, require_open_desk
from exercises.world import Clock, World

COMMANDS_PER_SEAT = Allowance("befehle", 200, 10, "Von diesem Platz kommen zu viele Befehle. Bitte kurz warten.")


def idempotency_key(request: HttpRequest) -> str:
    return storable(request.POST.get("key", ""))[:100]


@require_POST
@at_any_seat
def command(request: HttpRequest, seat: Seat) -> JsonResponse:
    COMMANDS_PER_SEAT.spend(seat.pk)
    # What an instructor does while looking into a trainee's seat is not the trainee's doing.
    acting = seat if is_own(request.session, seat) else instructor_seat(user_of(request), seat.exercise)
    require_open_desk(acting)
    given = read_command(request.POST, acting.actor.role)
    return JsonResponse(door.submit(seat.exercise_id, given, acting.actor, key=idempotency_key(request)))


def live_context(seat: Seat, exercise: Exercise, world: World, audience: str = "hints") -> dict[str, Any]:
    """What a template that extends `live.html` needs."""
    return {
        "seat": seat,
        "exercise": exercise,
        "world": world,
        "clock": world.one(Clock),
        "audience": audience,
        "epoch": exercise.start.timestamp(),
    }
