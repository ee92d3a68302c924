"""Rate limits, counted per process."""

from contextlib import suppress
from typing import NamedTuple

from django.core.cache import cache

from common.errors import TooFrequent


class Allowance(NamedTuple):
    """At most `most` of something within `seconds` of the first."""

    name: str
    most: int
    seconds: int
    refusal: str

    def _key(self, who: object) -> str:
        return f"{self.name}:{who}"

    def check(self, who: object) -> None:
        if cache.get(self._key(who), 0) >= self.most:
            raise TooFrequent(self.refusal)

    def note(self, who: object) -> None:
        if not cache.add(self._key(who), 1, self.seconds):
            with suppress(ValueError):  # the window has just ended
                cache.incr(self._key(who))

    def spend(self, who: object) -> None:
        self.check(who)
        self.note(who)
