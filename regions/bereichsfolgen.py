"""Proposing each zone's Bereichsfolge by travel time."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from geo.points import distance
from geo.travel import Travel, times_to_each
from regions.schema import Dienststelle, RegionData, Zone

LOCAL_ONLY = ("hvo", "first_responder")
LOCAL_SECONDS = 420  # farther from home, first aiders would not be there before the Rettungsdienst
_OWN_METRES = 3000  # a Feuerwehr farther from the place of its name belongs to a namesake
_PER_ORGANISATION = 40  # beyond them a Dienststelle is listed only for a type that none before it has

Ranking = list[tuple[Dienststelle, Travel]]


def with_bereichsfolgen(region: RegionData) -> RegionData:
    """The Rettungsdienst is left out: it is sent from wherever it is."""
    types: dict[str, set[str]] = defaultdict(set)
    for unit in region.einsatzmittel:
        types[unit.dienststelle].add(unit.typ)
    stations = [each for each in region.dienststellen if each.organisation != "rettungsdienst"]
    table = times_to_each(region.karte, [each.point for each in stations], [zone.point for zone in region.zonen])
    return region.replace(
        zonen=[
            zone.model_copy(update={"bereichsfolge": _listed(ranking(zone, stations, times), types)})
            for zone, times in zip(region.zonen, table, strict=True)
        ]
    )


def ranking(zone: Zone, stations: Sequence[Dienststelle], times: Sequence[Travel]) -> Ranking:
    """The place's own Feuerwehr or else the nearest, local first aiders, the other Feuerwehren, then all others."""

    def rank(pair: tuple[Dienststelle, Travel]) -> tuple[bool, bool, Travel]:
        station, travel = pair
        return station.organisation != "feuerwehr", not is_own(zone, station), travel

    ranked = sorted(zip(stations, times, strict=True), key=rank)
    ranked[1:] = sorted(ranked[1:], key=lambda pair: not _helps_first(*pair))
    return ranked


def is_own(zone: Zone, station: Dienststelle) -> bool:
    return station.name == f"FF {zone.name}" and distance(station.point, zone.point) <= _OWN_METRES


def _helps_first(station: Dienststelle, travel: Travel) -> bool:
    return station.organisation in LOCAL_ONLY and travel.seconds <= LOCAL_SECONDS


def _listed(ranked: Ranking, types: Mapping[str, set[str]]) -> tuple[str, ...]:
    listed: list[str] = []
    counts: dict[str, int] = defaultdict(int)
    present: set[str] = set()
    for station, travel in ranked:
        if station.organisation in LOCAL_ONLY and not _helps_first(station, travel):
            continue
        counts[station.organisation] += 1
        if counts[station.organisation] <= _PER_ORGANISATION or types[station.name] - present:
            listed.append(station.name)
            present |= types[station.name]
    return tuple(listed)
