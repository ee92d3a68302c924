from celery import shared_task

from debrief import retention


@shared_task(name="debrief.retention")
def enforce_retention() -> None:
    retention.enforce()
