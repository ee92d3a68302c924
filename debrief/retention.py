"""Erasing people once the retention period has passed."""

import logging
import threading
import time

from django.db import connection
from django.db.models import QuerySet

from debrief import people
from debrief.erasure import erase, is_anonymous
from debrief.models import Aufbewahrung
from exercises.models import Seat

logger = logging.getLogger(__name__)

DAY = 86_400
EMBEDDED_INTERVAL = 600


def setting() -> Aufbewahrung:
    return Aufbewahrung.objects.filter(pk=1).first() or Aufbewahrung(pk=1)


def overdue(days: int) -> QuerySet[Seat]:
    """An exercise's `anchor` is the wall time of its last change."""
    return Seat.objects.filter(exercise__anchor__lt=time.time() - days * DAY)


def enforce() -> int:
    """Returns how many people it erased."""
    rule = setting()
    if rule.tage is None:
        return 0
    due = [each for each in people.grouped(overdue(rule.tage)) if rule.loeschen or not is_anonymous(each[0])]
    for seats in due:
        erase(seats, delete=rule.loeschen)
    return len(due)


def run_embedded(stop: threading.Event) -> None:
    stop.wait(30)  # start-up has better things to do
    while not stop.is_set():
        try:
            enforce()
        except Exception:
            logger.exception("retention failed")
        connection.close()
        stop.wait(EMBEDDED_INTERVAL)
