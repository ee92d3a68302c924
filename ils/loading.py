"""Importing without the garbage collector."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def loading() -> Iterator[None]:
    """What is loaded here lives as long as the process. Scanning it slows the start, and later stalls commands."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()
