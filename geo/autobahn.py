"""Places on an Autobahn: number, kilometre and direction."""

import re
from collections.abc import Sequence

from rapidfuzz import fuzz

from common.text import fold
from geo.karte import Kilometer
from geo.points import Ort

_AUTOBAHN = re.compile(r"\b(?:(?:bab|autobahn)\s*a?|a)\s*(\d{1,3})(?!\d)|\b(?:bab|autobahn)\b")
_NUMBER = r"(\d{1,4}(?:[.,]\d{1,3})?)"
_KM = re.compile(rf"(?:km|kilometer)\.?\s*{_NUMBER}")
_DIRECTION = re.compile(r"\b(?:fahrtrichtung|richtung|ri|fr)\b")
_REACH_KM = 0.5  # how far a kilometre may lie from the nearest mark


def as_ort(mark: Kilometer) -> Ort:
    km = f"{mark.km:.1f}".replace(".", ",")
    return Ort(lat=mark.lat, lon=mark.lon, strasse=mark.autobahn, zusatz=f"km {km} Richtung {mark.richtung}")


def find_kilometres(marks: Sequence[Kilometer], query: str, limit: int) -> list[Kilometer]:
    """The marks for "A 9 km 371,5 München": the named direction first. With no kilometre, a choice along the road."""
    text = query.casefold()
    if not (road := _AUTOBAHN.search(text)):
        return []
    rest = text[: road.start()] + " " + text[road.end() :]
    number = _KM.search(rest) or re.search(_NUMBER, rest)
    words = fold(re.sub(r"\d|km|kilometer", " ", _DIRECTION.split(rest)[-1])).split()
    lanes: dict[tuple[str, str], list[Kilometer]] = {}
    for mark in marks:
        if not road[1] or mark.autobahn.replace(" ", "") == f"A{road[1]}":
            lanes.setdefault((mark.autobahn, mark.richtung), []).append(mark)

    def named(lane: tuple[str, str]) -> float:
        return max((fuzz.partial_ratio(word, fold(lane[1])) for word in words), default=0)

    found = []
    for lane in sorted(lanes, key=named, reverse=True):
        if number:
            km = float(number[1].replace(",", "."))
            closest = min(lanes[lane], key=lambda mark: abs(mark.km - km))
            found += [closest._replace(km=km)] if abs(closest.km - km) <= _REACH_KM else []
        else:
            whole = [mark for mark in lanes[lane] if mark.km.is_integer()] or lanes[lane]
            found += whole[:: -(-len(whole) // max(limit // len(lanes), 1))]
    return found[:limit]
