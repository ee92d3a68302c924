"""What a web process does besides answering requests."""

import asyncio
import threading
from functools import cache

from django.conf import settings
from django.db import connection

from exercises import push, sweep
from geo.travel import travel_times
from ils.loading import loading
from regions import store
from regions.builtin import ensure_builtin
from regions.places import find_places


@cache
def start() -> None:
    """Call it on the server's event loop. Only the first call does anything."""
    push.use_loop(asyncio.get_event_loop())
    if not settings.SERVER_MODE:
        threading.Thread(target=sweep.run_embedded, name="timers", daemon=True).start()
    threading.Thread(target=_warm_up, name="warm-up", daemon=True).start()


def _warm_up() -> None:
    """Load the built-in Karte now, so that the first search and proposal do not wait for it."""
    with loading():
        ensure_builtin()
        region = store.data_of(store.find(None))
        find_places(region, region.zonen[0].name)
        travel_times(region.karte, [region.zonen[0].point], region.zonen[-1].point)
    connection.close()
