"""Finding places in a region, and the zone that is responsible for them."""

from random import Random
from typing import TYPE_CHECKING

from common.text import fold
from geo import autobahn
from geo import store as karten
from geo.coordinates import read_coordinates
from geo.points import Ort, Point, distance
from regions.objektarten import OBJEKTARTEN
from regions.schema import RegionData, Zone

if TYPE_CHECKING:
    from regions.directory import Directory

# What `pick_place` can choose.
PLACE_KINDS = OBJEKTARTEN | {
    "wohnhaus": "Wohnhaus",
    "wohnhaus_dorf": "Wohnhaus im Dorf",
    "wohnhaus_stadt": "Wohnhaus in der Stadt",
    "kreuzung": "Kreuzung",
    "landstrasse": "Landstraße",
    "autobahn": "Autobahn",
    "wald": "Wald",
    "gewaesser": "Gewässer",
    "bahnstrecke": "Bahnstrecke",
    "doppelte_strasse": "Straße, die es in mehreren Orten gibt",
}


def zone_of(region: RegionData, ort: Ort) -> Zone:
    """The zone of the place's name, or else the nearest."""
    named = region.zone.get(ort.ort) or _renamed(region, ort.ort)
    return named or min(region.zonen, key=lambda zone: distance(zone.point, ort.point))


def _renamed(region: RegionData, name: str) -> Zone | None:
    """Addresses keep the Karte's name for their place. Its zone is then known by lying at the very same point."""
    places = karten.load(region.karte).siedlungen if name else ()
    points = [(place.lat, place.lon) for place in places if place.name == name]
    return next((zone for point in points for zone in region.zonen if zone.point == point), None)


def centre_of(zone: Zone) -> Ort:
    return Ort(lat=zone.lat, lon=zone.lon, ort=zone.name)


def place_at(region: RegionData, point: Point) -> Ort:
    """What to call the place that someone clicked on: an object, an address, a kilometre, a road or coordinates."""
    return _directory(region).at(point)


def find_places(region: RegionData, query: str, limit: int = 8) -> list[Ort]:
    """Places for what a dispatcher typed, best first."""
    directory, query = _directory(region), query[:300]
    if point := read_coordinates(query, near=region.zonen[0].point):
        return [directory.at(point)] if directory.covers(point) else []
    marks = autobahn.find_kilometres(directory.karte.kilometer, query, limit)
    found = directory.search(query, limit)
    if marks:  # only a street such as An der Autobahn goes before them
        found = [ort for ort in found if "autobahn" in fold(ort.strasse) and fold(ort.strasse) in fold(query)]
    return [*found, *(directory.in_zone(autobahn.as_ort(mark)) for mark in marks)][:limit]


def pick_place(region: RegionData, kind: str, rng: Random) -> Ort | None:
    """A place of one of the `PLACE_KINDS`, or None if the region has none. `find_places` finds it by its label."""
    return _directory(region).pick(kind, rng)


def _directory(region: RegionData) -> "Directory":
    from regions.directory import directory_of  # scipy is slow to import

    return directory_of(region)
