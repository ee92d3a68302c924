"""What a web process does besides answering requests."""

import asyncio
import atexit
import threading
from functools import cache

from django.conf import settings
from django.db import connection

from debrief import retention
from exercises import push, sweep
from ils.loading import loading
from regions import store
from regions.builtin import ensure_builtin
from regions.warmth import warm_up


@cache
def start() -> None:
    """Call it on the server's event loop. Only the first call does anything."""
    push.use_loop(asyncio.get_event_loop())
    if not settings.SERVER_MODE:
        stop = threading.Event()
        atexit.register(stop.set)
        for loop in (sweep.run_embedded, retention.run_embedded):
            threading.Thread(target=loop, args=[stop], name=loop.__module__, daemon=True).start()
    threading.Thread(target=_warm_up, name="warm-up", daemon=True).start()


def _warm_up() -> None:
    with loading():
        ensure_builtin()
        warm_up(store.find(None).document_id)
    connection.close()
