"""Rate limits, counted per process."""

import time
from typing import NamedTuple

from django.core.cache import cache

from common.errors import TooFrequent


class Allowance(NamedTuple):
    """At most `most` of something in each window of `seconds`."""

    name: str
    most: int
    seconds: int
    refusal: str

    def _key(self, who: object) -> str:
        return f"{self.name}:{who}:{int(time.monotonic() // self.seconds)}"

    def check(self, who: object) -> None:
        if cache.get(self._key(who), 0) >= self.most:
            raise TooFrequent(self.refusal)

    def note(self, who: object) -> None:
        key = self._key(who)
        cache.set(key, cache.get(key, 0) + 1, self.seconds)

    def spend(self, who: object) -> None:
        self.check(who)
        self.note(who)
