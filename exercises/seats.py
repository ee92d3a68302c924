"""Taking a seat, and who may sit where."""

import time
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.sessions.backends.base import SessionBase
from django.db.models import QuerySet
from django.http import HttpRequest
from django.http.response import HttpResponseBase

from accounts.access import View
from accounts.links import public_url as public_url  # callers may import it from here
from accounts.models import User
from common.errors import Forbidden, NotFound, Refusal
from common.text import fold
from exercises.actors import Role
from exercises.models import Exercise, Klasse, Seat

SESSION_KEY = "seats"
SEATS_REMEMBERED = 200
MOST_SEATS = 500
PRESENT_SECONDS = 25


def exercises_of(user: Any) -> QuerySet[Exercise]:
    """The exercises that a user instructs."""
    if not (isinstance(user, User) and user.may_instruct):
        return Exercise.objects.none()
    return Exercise.objects.all() if user.is_superuser else Exercise.objects.filter(owner=user)


def instructed(user: Any, exercise_id: int) -> Exercise:
    exercise = exercises_of(user).filter(pk=exercise_id).first()
    if exercise is None:
        raise NotFound("Diese Übung gibt es nicht, oder sie gehört einem anderen Ausbilder.")
    return exercise


def name_key(name: str) -> str:
    """Names with the same key are one person's."""
    return fold(name) or name.casefold()


def remembered(session: SessionBase) -> list[int]:
    return session.get(SESSION_KEY, [])


def is_own(session: SessionBase, seat: Seat) -> bool:
    """False while an instructor looks into a trainee's seat."""
    return seat.pk in remembered(session) or seat.role == Role.AUSBILDER


def take(session: SessionBase, exercise: Exercise, name: str, role: Role) -> Seat:
    """A seat for this browser: the one it already has under that name and role, or a new one."""
    seat = exercise.seats.filter(pk__in=remembered(session), name=name, role=role).first()
    if seat is None:
        if exercise.seats.count() >= MOST_SEATS:
            raise Forbidden(f"Diese Übung ist voll: Sie hat schon {MOST_SEATS} Plätze.")
        seat = exercise.seats.create(name=name, role=role)
        # The retention period runs from `anchor`, and a waiting copy may be old or never have been changed.
        Exercise.objects.filter(pk=exercise.pk, rate=0).update(anchor=time.time())
        session[SESSION_KEY] = [*remembered(session), seat.pk][-SEATS_REMEMBERED:]
    return seat


def instructed_klasse(user: Any, klasse_id: int) -> Klasse:
    klasse = Klasse.objects.filter(pk=klasse_id, exercises__in=exercises_of(user)).first()
    if klasse is None:
        raise NotFound("Diese Klasse gibt es nicht, oder sie gehört einem anderen Ausbilder.")
    return klasse


def instructor_seat(user: User, exercise: Exercise) -> Seat:
    seat = exercise.seats.filter(user=user, role=Role.AUSBILDER).first()
    return seat or exercise.seats.create(user=user, role=Role.AUSBILDER, name=user.get_full_name() or user.username)


def authorised(session: SessionBase, user: Any, seat_id: int) -> Seat:
    """The seat, if this browser took it or its user instructs the exercise."""
    seat = Seat.objects.filter(pk=seat_id).first()
    if seat and (seat.pk in remembered(session) or exercises_of(user).filter(pk=seat.exercise_id).exists()):
        return seat
    raise Forbidden("Dieser Platz gehört nicht zu diesem Browser. Treten Sie der Übung mit ihrem Code bei.")


def require_open_desk(seat: Seat) -> None:
    """Work in a pause would take no exercise time. That may help in practice, but not in an exam."""
    exercise = seat.exercise
    if exercise.pruefung and not (exercise.rate or exercise.ended) and seat.role in (Role.DISPONENT, Role.KEZ):
        raise Refusal("Die Prüfung ist angehalten. Sie arbeiten weiter, sobald der Ausbilder die Uhr startet.")


def at_seat(*roles: Role) -> Callable[[View], View]:
    """Turns a view's `seat_id` into the `seat`, which must be the visitor's and have one of the roles."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, seat_id: int, **kwargs: Any) -> HttpResponseBase:
            seat = authorised(request.session, request.user, seat_id)
            if seat.role not in roles:
                raise Forbidden(f"Diese Seite gibt es in der Rolle „{Role(seat.role).label}“ nicht.")
            return view(request, seat, **kwargs)

        return guarded

    return decorate


at_desk = at_seat(Role.DISPONENT, Role.KEZ, Role.AUSBILDER)
at_any_seat = at_seat(*Role)
