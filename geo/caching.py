"""Keeping what is costly to build."""

import threading
from collections.abc import Callable, Hashable
from functools import lru_cache, wraps
from typing import TypeVar

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")
_KEPT = 6


def built_once(build: Callable[[K], V]) -> Callable[[K], V]:
    """A small cache whose callers wait for a build that is under way: tiles and keystrokes arrive in bursts."""
    cached, lock = lru_cache(maxsize=_KEPT)(build), threading.Lock()

    @wraps(build)
    def get(key: K) -> V:
        with lock:
            return cached(key)

    return get
