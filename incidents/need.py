"""An Einsatz's need, and how much of it the dispatched units cover (D1, D4)."""

from collections import Counter

from exercises.world import World
from incidents.einsatz import Einsatz, stichworte_of, zuteilungen


def planned(world: World, einsatz: Einsatz) -> Counter[str]:
    """Of each thing, the most that any Stichwort, the Schlagwort or the Einsatzplan asks for."""
    stichworte = stichworte_of(world, einsatz)
    total: Counter[str] = Counter()
    for stichwort in stichworte:
        total |= Counter(stichwort.bedarf)
    if schlagwort := world.region.schlagwort.get(einsatz.schlagwort):
        total |= Counter(schlagwort.zusatzbedarf)
    objekt = world.region.objekt.get(einsatz.ort.objekt)
    if objekt and any(stichwort.art == "brand" for stichwort in stichworte):
        total |= Counter(objekt.zusatzbedarf)
    return total


def need(world: World, einsatz: Einsatz) -> Counter[str]:
    """What is planned, or more where a Nachforderung asks for it."""
    return planned(world, einsatz) | Counter(einsatz.mindestens)


def cover(world: World, einsatz: Einsatz) -> Counter[str]:
    total: Counter[str] = Counter()
    for zuteilung in zuteilungen(world, einsatz):
        if zuteilung.zaehlt:
            total.update(zuteilung.liefert)
    return total


def gap(world: World, einsatz: Einsatz) -> Counter[str]:
    return Counter() if einsatz.gedeckt else need(world, einsatz) - cover(world, einsatz)
