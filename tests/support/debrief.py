"""Scenarios played by the model dispatcher or a mistaken one, in memory or into the database."""

import time
from functools import cache

from django.db import transaction
from django.test import Client

from debrief.assessment import assess
from exercises import door, history, seats
from exercises.actors import Role
from regions import store
from rules.files import shipped
from scenarios import headless, library
from scenarios.dispatcher.desk import Room
from scenarios.dispatcher.mistakes import FEHLER
from scenarios.dispatcher.model import ModelDispatcher


def item(szenario):
    return next(each for each in _library() if each.id == szenario)


_library = cache(library.shipped)


def judged(region, szenario, regelwerk="untermain", fehler="", **options):
    rules, dispatcher = shipped()[regelwerk], FEHLER[fehler] if fehler else ModelDispatcher
    world = headless.play(item(szenario).text, region, rules, dispatcher=dispatcher, **options)
    return assess(world.outbox.entries, rules, region)


def start(szenario, owner=None, regelwerk="untermain", region=None, **options):
    return library.start(
        item(szenario), region or store.find(None), shipped()[regelwerk], owner=owner, seed=0, **options
    )


def work(exercise, *names, fehler=(), until=None):
    """Seat these people, let them work the exercise to its end, and store each of their commands as it happens."""
    taken = [exercise.seats.create(name=name, role=Role.DISPONENT) for name in names]

    class Seated(*[FEHLER[name] for name in fehler] or [ModelDispatcher]):
        def __init__(self, world, seat, room):
            super().__init__(world, taken[seat - 1].pk, room)

        def do(self, command):
            result = super().do(command)
            door.store(exercise, self.world, time.time())
            return result

    with transaction.atomic():
        world = headless.work_off(history.world_at_rev(exercise, exercise.rev), len(taken), Seated, Room(), until)
        door.store(exercise, world, time.time())
    return taken


def browser_of(*taken):
    """A client whose session remembers these seats."""
    client = Client()
    session = client.session
    session[seats.SESSION_KEY] = [seat.pk for seat in taken]
    session.save()
    return client
