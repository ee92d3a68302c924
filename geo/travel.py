"""Travel time between points."""

from collections.abc import Sequence
from typing import NamedTuple

from geo.points import Point, distance

DETOUR = 1.3
ROAD_SPEED = 60 / 3.6
AIR_SPEED = 210 / 3.6


class Travel(NamedTuple):
    seconds: float
    estimated: bool  # from distance, not over roads


class Route(NamedTuple):
    points: tuple[Point, ...]
    seconds: float
    estimated: bool


def flight(origin: Point, target: Point) -> Route:
    return Route((origin, target), distance(origin, target) / AIR_SPEED, estimated=False)


def route(karte: str, origin: Point, target: Point) -> Route:
    """The way from `origin` to `target`. `karte` is the digest of the region's Karte, or empty."""
    return Route((origin, target), distance(origin, target) * DETOUR / ROAD_SPEED, estimated=True)


def travel_times(karte: str, origins: Sequence[Point], target: Point) -> list[Travel]:
    return [Travel(*route(karte, origin, target)[1:]) for origin in origins]
