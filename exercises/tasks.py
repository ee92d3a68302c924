"""Server mode's timers. No task carries a deadline, so losing one in Redis loses nothing."""

from celery import shared_task

from exercises import door
from exercises.sweep import due_exercises

EXPIRES = 2


@shared_task(name="exercises.sweep")
def sweep() -> None:
    for exercise_id in due_exercises():
        fire.apply_async((exercise_id,), expires=EXPIRES)


@shared_task(name="exercises.fire")
def fire(exercise_id: int) -> None:
    door.submit(exercise_id, None)
