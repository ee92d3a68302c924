"""Reading coordinates as telephones and GPS receivers show them."""

import re

from geo.points import Point, distance

_DECIMAL = r"(-?\d{1,3}[.,]\d{2,12})\s*°?"
_SEXAGESIMAL = r"(\d{1,3})\s*°\s*(\d{1,2}(?:[.,]\d{1,8})?)\s*['′’]?(?:\s*(\d{1,2}(?:[.,]\d{1,8})?)\s*(?:[\"″”]|''))?"
_BETWEEN = r"[\sNEO,;/]{1,8}"
_PAIRS = [re.compile(rf"(?<![\d.,]){one}{_BETWEEN}{one}", re.IGNORECASE) for one in (_SEXAGESIMAL, _DECIMAL)]


def read_coordinates(text: str, near: Point) -> Point | None:
    """The position that the text names. Of the two orders, the one closer to `near` is taken."""
    for pattern in _PAIRS:
        if found := pattern.search(text):
            parts = [float((part or "0").replace(",", ".")) for part in found.groups()]
            half = len(parts) // 2
            a, b = (sum(part / 60**rank for rank, part in enumerate(each)) for each in (parts[:half], parts[half:]))
            valid = [
                (round(lat, 6), round(lon, 6)) for lat, lon in ((a, b), (b, a)) if abs(lat) <= 90 and abs(lon) <= 180
            ]
            return min(valid, key=lambda point: distance(point, near), default=None)
    return None


def write_coordinates(point: Point) -> str:
    return f"{point[0]:.5f}, {point[1]:.5f}"
