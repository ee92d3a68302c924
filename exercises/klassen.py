"""Forming a class, and giving each trainee who joins it a copy."""

from django.contrib.sessions.backends.base import SessionBase
from django.db import transaction

from common.errors import Forbidden
from exercises import door, seats
from exercises.actors import Role
from exercises.clock import Run
from exercises.creation import fresh_code
from exercises.forks import fork
from exercises.models import Exercise, Klasse, Seat

MOST_COPIES = 48


def _add_copy(first: Exercise) -> Exercise:
    return fork(first, 1, klasse=first.klasse, pruefung=first.pruefung, arbeitshilfen=first.arbeitshilfen)


def form_klasse(
    first: Exercise,
    *,
    copies: int = 0,
    kurs: str = "",
    szenario: str = "",
    pruefung: bool = False,
    arbeitshilfen: bool = True,
) -> Klasse:
    """Make a new exercise the first of `copies` identical ones, or with none, the control room for all."""
    with transaction.atomic():
        own_code = fresh_code() if copies else {}
        first.klasse = Klasse.objects.create(
            name=first.name, owner=first.owner, kurs=kurs, szenario=szenario, getrennt=bool(copies), **own_code
        )
        first.pruefung = pruefung or first.pruefung
        first.arbeitshilfen = arbeitshilfen and first.arbeitshilfen
        first.save(update_fields=["klasse", "pruefung", "arbeitshilfen"])
        for _ in range(copies - 1):
            _add_copy(first)
    return first.klasse


def join(session: SessionBase, klasse: Klasse, name: str, role: Role) -> Seat:
    """The seat that this browser has in the class, or the next free copy. A latecomer gets a new one."""
    if role is not Role.DISPONENT:
        raise Forbidden(
            "In dieser Klasse hat jeder seine eigene Leitstelle. Ein Fahrzeug oder eine KEZ braucht deren Code."
        )
    taken = Seat.objects.filter(exercise__klasse=klasse, role=Role.DISPONENT)
    with transaction.atomic():
        Klasse.objects.select_for_update().get(pk=klasse.pk)  # two who join at once must not get one copy
        if own := taken.filter(pk__in=seats.remembered(session)).first():
            return own
        if seats.name_key(name) in {seats.name_key(each.name) for each in taken}:
            raise Forbidden(
                f"„{name}“ ist schon beigetreten. Ergänzen Sie Ihren Namen, oder lassen Sie sich vom Ausbilder "
                "den Code Ihres bisherigen Platzes geben.",
                field="name",
            )
        copies = list(klasse.exercises.order_by("pk"))
        free = klasse.exercises.filter(ended=False).exclude(pk__in=taken.values("exercise")).order_by("pk").first()
        if free is None and len(copies) >= MOST_COPIES:
            raise Forbidden(f"Diese Klasse ist voll: Sie hat schon {MOST_COPIES} Plätze.")
        seat = seats.take(session, free or _add_copy(copies[0]), name, role)
    if rate := max(each.rate for each in copies):
        door.submit(seat.exercise_id, Run(speed=rate))
    return seat
