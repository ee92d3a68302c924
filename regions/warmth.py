"""Loading a Karte ahead of its first use, so that no search, proposal or timer waits for it."""

import threading
from functools import lru_cache

from django.db import connection

from geo.travel import travel_times
from regions import store
from regions.places import find_places


def warm_up(digest: str) -> None:
    region = store.load(digest)
    find_places(region, region.zonen[0].name)
    travel_times(region.karte, [region.zonen[0].point], region.zonen[-1].point)


@lru_cache(maxsize=4)
def warm_up_in_background(digest: str) -> None:
    def work() -> None:
        try:
            warm_up(digest)
        finally:
            connection.close()

    threading.Thread(target=work, name="warm-up", daemon=True).start()
