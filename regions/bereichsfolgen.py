"""Proposing each zone's Bereichsfolge by travel time."""

from collections import defaultdict
from collections.abc import Mapping

from geo.travel import travel_times
from regions.schema import RegionData, Zone

LOCAL_ONLY = ("hvo", "first_responder")
LOCAL_SECONDS = 420  # farther from home, first aiders would not be there before the Rettungsdienst
_PER_ORGANISATION = 40  # beyond them a Dienststelle is listed only for a type that none before it has


def with_bereichsfolgen(region: RegionData) -> RegionData:
    """The nearest Feuerwehr, local first aiders, the other Feuerwehren, then all others.

    The Rettungsdienst is left out: it is sent from wherever it is.
    """
    types: dict[str, set[str]] = defaultdict(set)
    for unit in region.einsatzmittel:
        types[unit.dienststelle].add(unit.typ)
    return region.replace(
        zonen=[zone.model_copy(update={"bereichsfolge": _bereichsfolge(region, zone, types)}) for zone in region.zonen]
    )


def _bereichsfolge(region: RegionData, zone: Zone, types: Mapping[str, set[str]]) -> tuple[str, ...]:
    stations = [each for each in region.dienststellen if each.organisation != "rettungsdienst"]
    times = travel_times(region.karte, [each.point for each in stations], zone.point)
    ranked = sorted(zip(stations, times, strict=True), key=lambda pair: (pair[0].organisation != "feuerwehr", pair[1]))
    ranked[1:] = sorted(ranked[1:], key=lambda pair: pair[0].organisation not in LOCAL_ONLY)
    listed: list[str] = []
    counts: dict[str, int] = defaultdict(int)
    present: set[str] = set()
    for station, travel in ranked:
        if station.organisation in LOCAL_ONLY and travel.seconds > LOCAL_SECONDS:
            continue
        counts[station.organisation] += 1
        if counts[station.organisation] <= _PER_ORGANISATION or types[station.name] - present:
            listed.append(station.name)
            present |= types[station.name]
    return tuple(listed)
