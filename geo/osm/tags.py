"""What OpenStreetMap's tags mean for a Karte."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache

from geo.karte import FlaechenArt, Klasse, LinienArt, SiedlungArt

Tags = Mapping[str, str]

# An element with none of these keys is not read.
KEYS = (
    "highway", "addr:housenumber", "place", "amenity", "emergency", "landuse", "natural", "leisure", "waterway",
    "railway", "shop", "tourism", "man_made",
)  # fmt: skip
PLACES: dict[str, SiedlungArt] = {
    "city": "stadt",
    "town": "kleinstadt",
    "suburb": "ortsteil",
    "village": "dorf",
    "hamlet": "weiler",
}
_ROADS: dict[Klasse, str] = {
    "autobahn": "motorway",
    "rampe": "motorway_link",
    "bundesstrasse": "trunk trunk_link primary primary_link",
    "staatsstrasse": "secondary secondary_link",
    "kreisstrasse": "tertiary tertiary_link",
    "nebenstrasse": "unclassified road",
    "wohnstrasse": "residential",
    "zufahrt": "service living_street pedestrian",
    "feldweg": "track",
    "fussweg": "footway path cycleway steps",
}
_KLASSEN = {value: klasse for klasse, values in _ROADS.items() for value in values.split()}
_AREAS: dict[FlaechenArt, str] = {
    "wald": "landuse=forest natural=wood",
    "wasser": "natural=water waterway=riverbank landuse=reservoir",
    "siedlung": "landuse=residential landuse=farmyard",
    "gewerbe": "landuse=industrial landuse=commercial landuse=retail",
    "sport": "leisure=pitch leisure=sports_centre leisure=stadium",
    "wiese": "landuse=meadow landuse=cemetery landuse=allotments leisure=park",
}
_LINES: dict[LinienArt, str] = {
    "fluss": "waterway=river waterway=canal",
    "bach": "waterway=stream",
    "bahn": "railway=rail",
}
_UNPRINTABLE = re.compile(r"[\s\x00-\x1f\x7f\ufffe\uffff]+")
_LONGEST = 70  # leaves room for the additions that make a name unique


def text(tags: Tags, *keys: str) -> str:
    """The first of these tags that has a value, as one clean line."""
    for key in keys:
        if value := tags.get(key):
            return _clean(value)
    return ""


@lru_cache(maxsize=4096)  # street and place names recur at every house
def _clean(value: str) -> str:
    return _UNPRINTABLE.sub(" ", unicodedata.normalize("NFC", value)).strip()[:_LONGEST].strip()


def has(tags: Tags, choices: str) -> bool:
    """Whether one of the `key=value` pairs is set."""
    return any(tags.get(key) == value for key, _, value in (choice.partition("=") for choice in choices.split()))


def klasse(tags: Tags) -> Klasse | None:
    """Access restrictions do not bind emergency vehicles. Footpaths are kept only for their names."""
    found = _KLASSEN.get(tags.get("highway", ""))
    return None if found == "fussweg" and "name" not in tags else found


def direction(tags: Tags) -> int:
    """1 for one-way in the order of the nodes, -1 against it, 0 for both ways."""
    implied = has(tags, "highway=motorway highway=motorway_link junction=roundabout junction=circular")
    return {"yes": 1, "true": 1, "1": 1, "-1": -1, "reverse": -1, "no": 0}.get(tags.get("oneway", ""), int(implied))


def road_number(tags: Tags) -> str:
    return re.sub(r"^([A-Za-z]+)(\d)", r"\1 \2", text(tags, "ref").split(";")[0].strip())


def area_art(tags: Tags) -> FlaechenArt | None:
    return next((art for art, choices in _AREAS.items() if has(tags, choices)), None)


def line_art(tags: Tags) -> LinienArt | None:
    return next((art for art, choices in _LINES.items() if has(tags, choices)), None)
