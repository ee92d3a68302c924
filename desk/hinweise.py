"""On the board: hints as a mistake happens, and the way to the debrief."""

import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from debrief import access
from debrief.assessment import examine
from debrief.findings import Befund
from debrief.results import criteria_of
from exercises import door, history, journal
from exercises.actors import Role
from exercises.entries import Entry
from exercises.models import Exercise, Seat
from exercises.seats import at_desk, at_seat

SENT = 8  # the board shows them a few at a time
TELLING = ("notarzt",)  # even the name of this check gives the answer away; the Stichwort's hint serves
RESTS = 250  # times as long as an assessment took, so that a class of 24 takes a tenth of a core at most
SHORTEST_REST = 1.5  # seconds

# Several assessments at once would starve the commands. A board that finds one running asks again later.
_one_at_a_time = threading.Lock()


@dataclass
class _Watch:
    """One exercise's journal as read so far, and its mistakes in the order that they came to light."""

    entries: list[Entry] = field(default_factory=list)
    mistakes: dict[str, Befund] = field(default_factory=dict)
    judged: tuple[int, float] = (0, 0)
    rests_until: float = 0

    def look(self, exercise: Exercise) -> Sequence[Befund]:
        """It reads the journal and not the world, so no command ever waits for it."""
        now = (exercise.seq, door.current_time(exercise))
        if now != self.judged and time.monotonic() >= self.rests_until and _one_at_a_time.acquire(blocking=False):
            try:
                self._judge(exercise, now)
            finally:
                _one_at_a_time.release()
        return list(self.mistakes.values())

    def _judge(self, exercise: Exercise, now: tuple[int, float]) -> None:
        self.entries += journal.read(journal.rows_of(exercise.pk, hidden=True).filter(seq__gt=len(self.entries)))
        setup, kriterien = history.setup_of(exercise), criteria_of(exercise)
        began = time.thread_time()
        found = examine(self.entries, setup.regelwerk, setup.region, kriterien, end=now[1])[0].fehler
        self.judged = now
        self.rests_until = time.monotonic() + max(SHORTEST_REST, RESTS * (time.thread_time() - began))
        current = {each.key: each for each in found}
        self.mistakes = {key: current[key] for key in self.mistakes if key in current} | current


@lru_cache(maxsize=door.WORLDS_CACHED)
def _watch(exercise_id: int, identity: object) -> _Watch:
    return _Watch()


@at_seat(Role.DISPONENT)
def hints(request: HttpRequest, seat: Seat) -> HttpResponse:
    exercise = seat.exercise
    own: list[Befund] = []
    if not exercise.pruefung and not exercise.ended:
        found = _watch(exercise.pk, (exercise.created, exercise.restored)).look(exercise)
        own = [each for each in found if each.seat in (None, seat.pk) and each.punkt not in TELLING][-SENT:]
    return render(request, "desk/hinweise/list.html", {"hints": own})


@at_desk
def debrief_link(request: HttpRequest, seat: Seat) -> HttpResponse:
    exercise = seat.exercise
    over = access.is_over(exercise)
    waits = over and seat.role != Role.AUSBILDER and exercise.pruefung and not exercise.freigegeben
    return render(request, "desk/hinweise/link.html", {"seat": seat, "over": over, "waits": waits})


urlpatterns = [
    path("hinweise/", hints, name="board-hinweise"),
    path("auswertung/", debrief_link, name="board-auswertung"),
]
