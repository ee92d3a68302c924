"""Importing without the garbage collector."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

THRESHOLDS = (10_000, 10, 50)  # a full collection scans every cached world, so it must be rare


@contextmanager
def loading() -> Iterator[None]:
    """What is loaded here lives as long as the process. Scanning it slows the start, and later stalls commands."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.set_threshold(*THRESHOLDS)
        gc.enable()
