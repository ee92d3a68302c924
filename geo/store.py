"""Storing a Karte once under its digest, and reading it once per process."""

import hashlib

from common import documents
from geo.caching import built_once
from geo.karte import Karte

_kept: dict[str, Karte] = {"": Karte()}


def save(karte: Karte) -> str:
    return documents.store(karte.model_dump_json().encode())


def keep(karte: Karte) -> str:
    """Make a Karte usable in this process without a database. Its digest is the one that `save` gives."""
    digest = hashlib.sha256(karte.model_dump_json().encode()).hexdigest()
    _kept[digest] = karte
    return digest


def load(digest: str) -> Karte:
    """The Karte of that digest. No digest gives an empty one."""
    return _kept[digest] if digest in _kept else _read(digest)


@built_once
def _read(digest: str) -> Karte:
    return Karte.model_validate_json(documents.load(digest))
