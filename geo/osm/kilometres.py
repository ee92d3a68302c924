"""Kilometre marks along the Autobahnen of an extract."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from geo.karte import Kilometer
from geo.osm import tags as meaning
from geo.osm.extract import Extract, Road
from geo.plane import Floats, Nearest, Plane, along, at
from geo.points import Point

_SPACING = 100
_BESIDE = 120  # metres within which a milestone or the other carriageway belongs to the same road


def kilometres(extract: Extract) -> Iterator[Kilometer]:
    """The longest carriageway is measured, and the others take their kilometres from it."""
    autobahnen: dict[str, list[Road]] = defaultdict(list)
    for road in extract.roads:
        if meaning.klasse(road.tags) == "autobahn" and (number := meaning.road_number(road.tags)):
            autobahnen[number].append(road)
    for number, roads in autobahnen.items():
        plane = Plane(roads[0].points[0])
        lanes = sorted((plane.metres(lane) for lane in _carriageways(roads)), key=lambda lane: -along(lane)[-1])
        metres = np.arange(0, along(lanes[0])[-1] + 1, 10)
        ruler = Nearest(plane.points(at(lanes[0], metres)))
        if not (scale := _scale(extract, number, ruler, metres)):
            extract.report.guessed(
                "Autobahnkilometer ab dem Rand der Karte gezählt, weil Kilometertafeln fehlen", number
            )
        start, sign = scale or (0, 1)
        names = _directions(lanes[0])
        marks: dict[tuple[str, float], Point] = {}
        for lane in lanes:
            points = plane.points(at(lane, np.arange(0, along(lane)[-1], 10)))
            gaps, nearest = ruler.each(points)
            near = np.flatnonzero(gaps < _BESIDE)
            for index in near:
                covered = start + sign * metres[nearest[index]]
                if 0 <= covered < 9e6 and covered % _SPACING < 20:
                    richtung = names[int(nearest[near[-1]] < nearest[near[0]])]
                    marks.setdefault((richtung, float(covered // _SPACING / 10)), points[index])
        yield from (Kilometer(number, *key, *point) for key, point in sorted(marks.items()))


def _carriageways(roads: list[Road]) -> Iterator[list[Point]]:
    starting = {road.nodes[0]: road for road in roads}
    continued = {road.nodes[-1] for road in roads}
    for node in sorted(starting, key=lambda each: each in continued):
        lane: list[Point] = []
        while road := starting.pop(node, None):
            lane += road.points
            node = road.nodes[-1]
        if lane:
            yield lane


def _scale(extract: Extract, number: str, ruler: Nearest, metres: Floats) -> tuple[float, int] | None:
    """From the milestones: the metre at which the carriageway begins, and whether it counts up or down."""
    stones = []
    for tags, point in extract.features:
        if tags.get("highway") == "milestone" and meaning.road_number(tags) in ("", number):
            gap, index = ruler.one(point)
            if gap < _BESIDE and (km := re.match(r"\d{1,4}([.,]\d+)?", tags.get("distance", ""))):
                stones.append((metres[index], 1000 * float(km[0].replace(",", "."))))
    if len({km for _, km in stones}) < 2:
        return None
    sign = 1 if max(stones)[1] > min(stones)[1] else -1
    return round(float(np.median([km - sign * covered for covered, km in stones])), -1), sign


def _directions(lane: Floats) -> tuple[str, str]:
    """The compass direction of this carriageway, and of the opposite one."""
    compass = ("Osten", "Norden", "Westen", "Süden")
    east, north = lane[-1] - lane[0]
    quarter = round(math.atan2(north, east) / (math.pi / 2))
    return compass[quarter % 4], compass[(quarter + 2) % 4]
