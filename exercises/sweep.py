"""Finding the exercises in which something is due. Both modes run this; they differ in who calls it."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import close_old_connections
from django.db.models import Q

from exercises import door
from exercises.models import Exercise, Pulse

logger = logging.getLogger(__name__)

PULSE_SECONDS = 2
EMBEDDED_INTERVAL = 0.05


def due_exercises() -> list[int]:
    """Also notes that the timers are alive, which is what tells an outage from a quiet spell."""
    wall = time.time()
    running = Exercise.objects.filter(rate__gt=0)
    alive = Q(alive_at__gt=wall - door.OUTAGE_SECONDS, alive_at__lt=wall + 2)
    if not Pulse.objects.filter(at__range=(wall - PULSE_SECONDS, wall + PULSE_SECONDS)).exists():
        Pulse.objects.bulk_create([Pulse(1, wall)], update_conflicts=True, update_fields=["at"], unique_fields=["id"])
        running.filter(alive, alive_at__lt=wall - 1).update(alive_at=wall)
    return list(running.filter(Q(due_at__lte=wall) | ~alive).order_by("due_at").values_list("pk", flat=True))


def timers_alive() -> bool:
    return Pulse.objects.filter(at__gt=time.time() - door.OUTAGE_SECONDS).exists()


def run_embedded(stop: threading.Event) -> None:
    while not stop.wait(EMBEDDED_INTERVAL):
        due: list[int] = []
        with _surviving(stop):
            due = due_exercises()
        for exercise_id in due:
            with _surviving(stop):  # one broken exercise must not stop the others' timers
                door.submit(exercise_id, None)


@contextmanager
def _surviving(stop: threading.Event) -> Iterator[None]:
    try:
        yield
    except Exception:
        logger.exception("sweep failed")
        close_old_connections()
        stop.wait(0.5)
