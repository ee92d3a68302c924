"""Server mode's timers. No task carries a deadline, so losing one in Redis loses nothing."""

import gc
from contextlib import suppress

from celery import shared_task
from celery.signals import worker_init
from django.db import DatabaseError, connection

from common.errors import NotFound
from exercises import door
from exercises.sweep import due_exercises
from regions import store
from regions.warmth import warm_up

EXPIRES = 2


@worker_init.connect
def prepare_worker(**_: object) -> None:
    """Before the worker forks. A first timer would otherwise load the Karte while it holds its exercise's lock."""
    with suppress(DatabaseError, NotFound):  # the web process has yet to migrate
        warm_up(store.find(None).document_id)
    connection.close()
    connection.close_pool()  # type: ignore[attr-defined]
    gc.freeze()


@shared_task(name="exercises.sweep")
def sweep() -> None:
    for exercise_id in due_exercises():
        fire.apply_async((exercise_id,), expires=EXPIRES)


@shared_task(name="exercises.fire")
def fire(exercise_id: int) -> None:
    door.submit(exercise_id, None)
