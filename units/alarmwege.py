"""Choosing the Alarmweg (A8)."""

from collections.abc import Collection

from regions.schema import Alarmweg, Dienststelle, RegionData


def alarmwege_of(region: RegionData, dienststelle: Dienststelle) -> list[Alarmweg]:
    """From small to large."""
    ways = sorted((way for way in region.alarmwege if way.dienststelle == dienststelle.name), key=lambda w: w.personal)
    return ways or [
        Alarmweg(dienststelle=dienststelle.name, name="Vollalarm", schleife=dienststelle.schleife, personal=1)
    ]


def smallest_alarmweg(
    region: RegionData,
    dienststelle: Dienststelle,
    units: Collection[str] = (),
    personal: int = 0,
    faulty: Collection[str] = (),
) -> Alarmweg:
    """The smallest one that reaches these units and this many people, or else the largest.

    Loops that are `faulty` are passed over. One with no loop stands for the telephone.
    """
    ways = [way for way in alarmwege_of(region, dienststelle) if way.schleife not in faulty]
    if not ways:
        return Alarmweg(dienststelle=dienststelle.name, name="Telefon", schleife="", personal=1)
    reaching = [way for way in ways if not way.einsatzmittel or set(units) <= set(way.einsatzmittel)] or ways[-1:]
    return next((way for way in reaching if way.personal >= personal), reaching[-1])
