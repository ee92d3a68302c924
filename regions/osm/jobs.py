"""Imports that run in the background: in a thread of the embedded server, or in a Celery worker.

The file waits in the database, because a worker may run on another machine.
"""

import logging
import tempfile
import threading
from collections.abc import Iterable
from datetime import timedelta
from pathlib import Path

from celery import current_app
from django.conf import settings
from django.db import connection
from django.utils import timezone

from common.errors import Refusal
from regions.models import OsmImport, OsmImportPart
from regions.osm.order import Order

TASK = "regions.import_osm"
SILENCE = timedelta(minutes=10)  # after which the process that ran a job is taken to be gone
logger = logging.getLogger(__name__)


def create(order: Order, filename: str, chunks: Iterable[bytes]) -> OsmImport:
    order.check()
    job = OsmImport.objects.create(order=order.model_dump(), filename=filename[:200], updated=timezone.now())
    for chunk in chunks:  # each in a transaction of its own, so that running exercises need not wait
        OsmImportPart.objects.create(job=job, content=chunk)
    return job


def start(job: OsmImport) -> None:
    if not settings.SERVER_MODE:
        threading.Thread(target=_run_in_thread, args=(job.pk,), daemon=True).start()
        return
    try:
        current_app.send_task(TASK, (job.pk,))
    except Exception:
        logger.exception("Could not queue import %s", job.pk)
        _finish(job.pk, state="failed", error="Der Hintergrunddienst ist nicht erreichbar. Versuchen Sie es später.")


def _run_in_thread(job_id: int) -> None:
    try:
        run(job_id)
    finally:
        connection.close()


def run(job_id: int) -> None:
    from regions.osm.importing import import_region  # osmium and scipy are slow to import

    jobs = OsmImport.objects.filter(pk=job_id)
    if not jobs.filter(state="waiting").update(state="running", updated=timezone.now()):
        return  # delivered twice, or given up

    def progress(share: float, step: str) -> None:
        jobs.update(percent=round(100 * share), step=step, updated=timezone.now())

    try:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            path = Path(folder) / "karte"
            with path.open("wb") as file:
                for part in list(OsmImportPart.objects.filter(job=job_id).order_by("pk").values_list("pk", flat=True)):
                    file.write(OsmImportPart.objects.get(pk=part).content)
            region, result = import_region(path, Order(**jobs.get().order), progress)
    except Refusal as refusal:
        _finish(job_id, state="failed", error=refusal.message)
    except Exception:
        logger.exception("Import %s failed", job_id)
        _finish(
            job_id,
            state="failed",
            error="Der Import ist an einem Programmfehler gescheitert. Näheres steht im Protokoll.",
        )
    else:
        _finish(job_id, state="done", percent=100, error="", region=region, result=result)


def give_up_silent_jobs() -> None:
    silent = OsmImport.objects.filter(state__in=("waiting", "running"), updated__lt=timezone.now() - SILENCE)
    for job_id in list(silent.values_list("pk", flat=True)):
        _finish(
            job_id,
            state="failed",
            error="Der Import wurde unterbrochen, wohl durch einen Neustart. Starten Sie ihn neu.",
        )


def _finish(job_id: int, **fields: object) -> None:
    OsmImportPart.objects.filter(job=job_id).delete()
    OsmImport.objects.filter(pk=job_id).update(updated=timezone.now(), **fields)
