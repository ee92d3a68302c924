"""Who may see an exercise's results and replay, and from when."""

from typing import NamedTuple

from django.http import HttpRequest

from common.errors import Forbidden, NotFound
from debrief.results import Person, persons
from exercises import seats
from exercises.actors import Role
from exercises.models import Exercise, Seat

NOT_RELEASED = "Das ist eine Prüfung. Auswertung und Wiedergabe sehen Sie, sobald der Ausbilder sie freigibt."
STILL_RUNNING = "Auswertung und Wiedergabe sehen Sie, sobald die Übung beendet oder das Szenario abgearbeitet ist."


class Zugang(NamedTuple):
    exercise: Exercise
    instructs: bool
    own: list[Seat]  # this browser's, the newest first

    def person(self, wanted: str = "") -> Person | None:
        """Whose results to show; None is the whole room. A name proves nothing, so a trainee's are this browser's."""
        if self.instructs:
            people = persons(self.exercise.seats.all())
            if not wanted:
                return people[0] if len(people) == 1 else None
        else:
            people = persons(self.own)
        if person := next((each for each in reversed(people) if not wanted or wanted in map(str, each.seats)), None):
            return person
        if self.instructs:
            raise NotFound("Diesen Platz gibt es in der Übung nicht.")
        raise Forbidden("Sie sehen nur die Ergebnisse Ihres eigenen Disponentenplatzes.")


def is_over(exercise: Exercise) -> bool:
    if exercise.ended:
        return True
    last = exercise.journal.filter(art__in=("szenario_fertig", "anruf")).order_by("-seq").values_list("art", flat=True)
    return last.first() == "szenario_fertig"


def withheld(exercise: Exercise) -> str:
    """Why its trainees see nothing yet. The results name the truth, so even in practice they wait for the end."""
    if exercise.pruefung and not exercise.freigegeben:
        return NOT_RELEASED
    return "" if is_over(exercise) else STILL_RUNNING


def admit(request: HttpRequest, exercise_id: int) -> Zugang:
    if exercise := Exercise.objects.filter(pk=exercise_id).first():
        mine = exercise.seats.filter(pk__in=seats.remembered(request.session))
        own = list(mine.filter(role__in=(Role.DISPONENT, Role.KEZ)).order_by("-pk"))
        if seats.exercises_of(request.user).filter(pk=exercise.pk).exists():
            return Zugang(exercise, True, own)
        if own:
            if reason := withheld(exercise):
                raise Forbidden(reason)
            return Zugang(exercise, False, own)
    raise NotFound("Diese Übung gibt es nicht, oder Sie haben an diesem Browser nicht an ihr teilgenommen.")
