"""Server mode's long jobs."""

from celery import shared_task

from regions.osm import jobs


@shared_task(name=jobs.TASK)
def import_osm(job_id: int) -> None:
    jobs.run(job_id)
