"""People across exercises, and all that is stored about one."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from django.db.models import QuerySet

from debrief.access import withheld
from debrief.results import Auswertung, persons
from exercises.actors import Role
from exercises.models import Exercise, Seat
from exercises.seats import name_key

FORMAT, VERSION = "ils-person", 1
_BEFUND = ("time", "einsatz", "urteil", "text", "erwartet", "regel", "quelle", "kommentar")


def course_name(exercise: Exercise) -> str:
    return getattr(exercise.klasse or getattr(exercise, "wiederholung", None), "kurs", "")


def grouped(seats: QuerySet[Seat]) -> list[list[Seat]]:
    """Trainees have no accounts: a person is a name within one instructor's Kurs."""
    people = defaultdict(list)
    for seat in (
        seats.exclude(role=Role.AUSBILDER).select_related("exercise__klasse", "exercise__wiederholung").order_by("pk")
    ):
        # Those who practise alone are strangers to each other, whatever they call themselves.
        scope = (seat.exercise.owner_id, 0) if seat.exercise.owner_id else (0, seat.exercise_id)
        people[name_key(seat.name), name_key(course_name(seat.exercise)), scope].append(seat)
    return [people[key] for key in sorted(people)]


def _participation(seats: Sequence[Seat], *, instructs: bool) -> dict[str, Any]:
    exercise, ids = seats[0].exercise, {seat.pk for seat in seats}
    auswertung = Auswertung(exercise)
    entries = [each for each in auswertung.entries if each.seat in ids and not each.kind.hidden]
    data = {
        "uebung": exercise.name,
        "kurs": course_name(exercise),
        "beginn": exercise.start.isoformat(),
        "plaetze": [{"name": seat.name, "rolle": Role(seat.role).label} for seat in seats],
        "eintraege": [{**each.data, "seq": each.seq, "time": each.time, "wortlaut": each.text} for each in entries],
    }
    if not (persons(seats) and (instructs or not withheld(exercise))):
        return data
    bewertung = auswertung.bewertung.of_seats(ids)
    befunde = [{name: getattr(each, name) for name in _BEFUND} for each in bewertung.befunde]
    return data | {"punkte": bewertung.punkte, "gespielt": bewertung.umfang.gespielt, "befunde": befunde}


def export(seats: Sequence[Seat], *, instructs: bool) -> dict[str, Any]:
    by_exercise = defaultdict(list)
    for seat in seats:
        by_exercise[seat.exercise_id].append(seat)
    uebungen = [_participation(each, instructs=instructs) for each in by_exercise.values()]
    return {"format": FORMAT, "version": VERSION, "uebungen": uebungen}
