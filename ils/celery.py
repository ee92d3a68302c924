"""The Celery application of server mode: `celery -A ils.celery worker` and `celery -A ils.celery beat`."""

import os
from datetime import datetime, timedelta

from celery import Celery
from celery.schedules import schedule
from celery.signals import task_postrun
from django.db import connections

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "ils.settings")


class Steady(schedule):
    """After the system clock is set back, a plain schedule would wait until it has caught up."""

    def remaining_estimate(self, last_run_at: datetime) -> timedelta:
        remaining = super().remaining_estimate(last_run_at)
        return remaining if remaining <= self.run_every else timedelta(0)


app = Celery("ils")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.conf.beat_schedule = {"sweep": {"task": "exercises.sweep", "schedule": Steady(0.5), "options": {"expires": 2}}}
app.conf.CELERY_DB_REUSE_MAX = 10**9  # Celery would close the whole pool after every task
app.conf.beat_schedule["retention"] = {
    "task": "debrief.retention",
    "schedule": Steady(600),
    "options": {"expires": 600},
}
app.autodiscover_tasks()


@task_postrun.connect
def return_connection(**_: object) -> None:
    connections.close_all()  # back to the pool, which replaces a broken one
