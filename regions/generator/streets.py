"""Streets that branch off the through roads of a place, and the houses along them."""

import math
from collections import deque
from itertools import pairwise

from geo.karte import Adresse, Weg
from regions.generator import names
from regions.generator.land import XY, Land, Place

_STEP = 32
_JOIN = 50  # a street that comes this close to another ends on it
_SETBACK, _FRONTAGE = 17, 21


def grow_streets(land: Land, place: Place) -> None:
    rng = land.rng
    fresh = names.street_names(rng, urban=place.art != "dorf")
    lobes = rng.uniform(0, math.tau), rng.uniform(0, math.tau)

    def within(point: XY) -> bool:
        angle = math.atan2(point[1] - place.centre[1], point[0] - place.centre[0])
        edge = 0.85 + 0.16 * math.sin(2 * angle + lobes[0]) + 0.12 * math.sin(3 * angle + lobes[1])
        return math.dist(point, place.centre) < place.radius * edge

    waiting = deque(place.streets)
    while waiting:
        parent = waiting.popleft().knoten
        index = rng.randint(2, 3)
        while index < len(parent):
            (x1, y1), (x2, y2) = land.nodes[parent[index - 1]], land.nodes[parent[index]]
            for turn in (1, -1):
                heading = math.atan2(y2 - y1, x2 - x1) + turn * math.pi / 2 + rng.gauss(0, 0.1)
                points, joins = _walk(land, parent[index], heading, rng.randint(8, 24), place.art == "dorf")
                kept = next((count for count, point in enumerate(points) if not within(point)), len(points))
                ending = joins if kept == len(points) else []
                if kept + len(ending) >= (3 if ending else 4) and rng.random() < 0.88:
                    knoten = (parent[index], *land.add_nodes(points[:kept]), *ending)
                    # A dead end cannot be one-way.
                    einbahn = bool(ending) and place.art != "dorf" and rng.random() < 0.12
                    street = Weg("wohnstrasse", knoten, next(fresh), "", place.name, True, einbahn)
                    land.wege.append(street)
                    place.streets.append(street)
                    waiting.append(street)
            index += rng.randint(3, 5)


def _walk(land: Land, start: int, heading: float, steps: int, crooked: bool) -> tuple[list[XY], list[int]]:
    """The points of a new street, and the node it ends on if it meets another."""
    origin = x, y = land.nodes[start]
    curve = land.rng.gauss(0, 0.09 if crooked else 0.04)
    points: list[XY] = []
    for step in range(steps):
        x, y = x + _STEP * math.cos(heading), y + _STEP * math.sin(heading)
        heading += curve
        if land.barriers.taken((x, y), 48):
            break
        if not step:
            if land.road_nodes.taken((x, y), _STEP - 5):
                break
        elif near := min(land.road_nodes.within((x, y), _JOIN), default=None):
            other = land.nodes[near[1]]
            bend = math.atan2(other[1] - y, other[0] - x) - heading
            if math.cos(bend) < 0.6 or math.dist(other, origin) < 80:
                break  # it would run alongside
            return [*points, (x, y)], [near[1]]
        points.append((x, y))
    return points, []


def build_houses(land: Land, place: Place) -> None:
    """Odd numbers on the left and even ones on the right, counted from the middle of the place."""
    built: list[tuple[str, str, XY]] = []
    for street in place.streets:
        numbers, covered = {1: 1, -1: 2}, 12.0
        annexes: set[str] = set()
        for a, b in pairwise(land.nodes[node] for node in street.knoten):
            length = math.dist(a, b)
            dx, dy = (b[0] - a[0]) / length, (b[1] - a[1]) / length
            while covered < length:
                for side in (1, -1):
                    back = side * (_SETBACK + land.rng.uniform(-2, 3))
                    point = a[0] + dx * covered - dy * back, a[1] + dy * covered + dx * back
                    if _free(land, place, point):
                        land.plots.add(point)
                        annex = f"{numbers[side] - 2}a"
                        if numbers[side] > 2 and annex not in annexes and land.rng.random() < 0.04:
                            annexes.add(annex)
                            built.append((street.name, annex, point))
                        else:
                            built.append((street.name, str(numbers[side]), point))
                            numbers[side] += 2
                covered += _FRONTAGE + land.rng.uniform(-2, 4)
            covered -= length
    points = land.plane.points([point for _, _, point in built])
    place.houses = [Adresse(place.name, *house[:2], *point) for house, point in zip(built, points, strict=True)]


def _free(land: Land, place: Place, point: XY) -> bool:
    """Gaps between houses become more frequent towards the edge."""
    if land.rng.random() < 0.3 * (math.dist(point, place.centre) / place.radius) ** 3:
        return False
    return not (land.plots.taken(point, 18) or land.road_nodes.taken(point, 15) or land.barriers.taken(point, 42))
