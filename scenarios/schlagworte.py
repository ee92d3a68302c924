"""What a scenario's Schlagwort means in a region."""

from collections import Counter
from functools import cache

from common.text import fold
from regions import catalog
from regions.schema import RegionData, Schlagwort, Stichwort
from regions.schlagwort_search import Index


@cache
def _shipped() -> dict[str, Schlagwort]:
    """By code, and by each synonym that stands for one Schlagwort alone."""
    rows = catalog.schlagworte()
    uses = Counter(fold(word) for row in rows for word in row.synonyme)
    named = {fold(word): row for row in rows for word in row.synonyme if uses[fold(word)] == 1}
    return named | {fold(row.code): row for row in rows}


def schlagwort_named(name: str, region: RegionData | None = None) -> Schlagwort | None:
    """The region's version of it, or else the catalogue's."""
    shipped = _shipped().get(fold(name))
    own = region.schlagwort if region else {}
    return own.get(name) or (shipped and own.get(shipped.code, shipped))


def suggestions(name: str) -> str:
    """The catalogue's Schlagworte that `name` may stand for."""
    found = _index().search(name[:60])[:3] if fold(name[:60]) else []
    return "; ".join(f"{each.code} ({each})" for each in found)


@cache
def _index() -> Index:
    return Index(catalog.schlagworte())


def stichworte_of(region: RegionData, name: str) -> list[Stichwort]:
    schlagwort = schlagwort_named(name, region)
    return [region.stichwort[each] for each in schlagwort.stichworte if each in region.stichwort] if schlagwort else []


def bedarf_of(region: RegionData, name: str) -> Counter[str]:
    schlagwort = schlagwort_named(name, region)
    total = Counter(schlagwort.zusatzbedarf if schlagwort else {})
    for stichwort in stichworte_of(region, name):
        total |= Counter(stichwort.bedarf)
    return total
