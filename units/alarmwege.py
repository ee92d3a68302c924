"""Choosing the Alarmweg (A8)."""

from collections.abc import Collection

from regions.schema import Alarmweg, Dienststelle, RegionData


def smallest_alarmweg(
    region: RegionData, dienststelle: Dienststelle, units: Collection[str] = (), personal: int = 0
) -> Alarmweg:
    """The smallest one that reaches these units and this many people, or else the largest."""
    ways = sorted((way for way in region.alarmwege if way.dienststelle == dienststelle.name), key=lambda w: w.personal)
    if not ways:
        return Alarmweg(dienststelle=dienststelle.name, name="Vollalarm", schleife=dienststelle.schleife, personal=1)
    reaching = [way for way in ways if not way.einsatzmittel or set(units) <= set(way.einsatzmittel)] or ways[-1:]
    return next((way for way in reaching if way.personal >= personal), reaching[-1])
