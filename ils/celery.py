"""The Celery application of server mode: `celery -A ils.celery worker` and `celery -A ils.celery beat`."""

import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "ils.settings")

app = Celery("ils")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
