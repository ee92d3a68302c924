"""Travel time between points: over the roads of a Karte, or estimated from distance where there are none."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from geo.points import Point, distance

if TYPE_CHECKING:
    from geo.network import Network, Spots

DETOUR = 1.3
ROAD_SPEED = 60 / 3.6
AIR_SPEED = 210 / 3.6
OFF_ROAD_SPEED = 20 / 3.6
ON_NETWORK = 150  # metres from a road; beyond them a time is marked as an estimate
_ROUTE_TOLERANCE = 4  # metres; routes are stored and sent to browsers


class Travel(NamedTuple):
    seconds: float
    estimated: bool  # wholly or partly from distance, not over roads


class Route(NamedTuple):
    points: tuple[Point, ...]
    seconds: float
    estimated: bool


def flight(origin: Point, target: Point) -> Route:
    return Route((origin, target), distance(origin, target) / AIR_SPEED, estimated=False)


@lru_cache(maxsize=1024)
def route(karte: str, origin: Point, target: Point) -> Route:
    """The way from `origin` to `target`. `karte` is the digest of the region's Karte, or empty."""
    if network := _network(karte):
        from geo.plane import simplify

        start = network.spots(network.plane.metres(origin), leaving=True)
        if travel := _over_roads(network, [origin], start, target)[0]:
            line = simplify(network.path(start, network.approach(target)), _ROUTE_TOLERANCE)
            return Route((origin, *network.plane.points(line), target), *travel)
    return Route((origin, target), *_estimate(karte, origin, target))


def travel_times(karte: str, origins: Sequence[Point], target: Point) -> list[Travel]:
    return next(times_to_each(karte, origins, [target]))


def times_to_each(karte: str, origins: Sequence[Point], targets: Iterable[Point]) -> Iterator[list[Travel]]:
    """`travel_times` for target after target. Placing the origins on the roads costs most, and is done once."""
    network = _network(karte)
    spots = network.spots(network.plane.metres(origins), leaving=True) if network and origins else None
    for target in targets:
        found = _over_roads(network, origins, spots, target) if network and spots else [None] * len(origins)
        yield [travel or _estimate(karte, origin, target) for origin, travel in zip(origins, found, strict=True)]


def times_from(karte: str, origin: Point, targets: Sequence[Point]) -> list[Travel]:
    """The counterpart of `travel_times`: from one place to many."""
    if (network := _network(karte)) is None or not targets:
        return [_estimate(karte, origin, target) for target in targets]
    start = network.spots(network.plane.metres(origin), leaving=True)
    ends = network.spots(network.plane.metres(targets), leaving=False)
    return [
        _door_to_door(origin, target, seconds, float(start.gap[0]), gap) or _estimate(karte, origin, target)
        for target, seconds, gap in zip(targets, network.spread(start, ends).tolist(), ends.gap.tolist(), strict=True)
    ]


def _network(karte: str) -> "Network | None":
    if not karte:
        return None
    from geo.network import network_of  # scipy is slow to import

    return network_of(karte)


def _estimate(karte: str, origin: Point, target: Point) -> Travel:
    metres = distance(origin, target)
    return Travel(metres * DETOUR / ROAD_SPEED, estimated=not karte or metres > ON_NETWORK)


def _over_roads(network: "Network", origins: Sequence[Point], spots: "Spots", target: Point) -> list[Travel | None]:
    approach = network.approach(target)
    last_gap = float(approach.target.gap[0])
    on_road = network.choices(spots, approach).min(axis=0).tolist()
    return [
        _door_to_door(origin, target, seconds, gap, last_gap)
        for origin, seconds, gap in zip(origins, on_road, spots.gap.tolist(), strict=True)
    ]


def _door_to_door(origin: Point, target: Point, on_road: float, first_gap: float, last_gap: float) -> Travel | None:
    """None if the two points lie closer to each other than to the roads."""
    if first_gap + last_gap >= distance(origin, target):
        return None
    return Travel(round(on_road + _off_road(first_gap) + _off_road(last_gap), 2), max(first_gap, last_gap) > ON_NETWORK)


def _off_road(metres: float) -> float:
    """The first metres are a yard or a field. Beyond them there will be roads that the Karte does not know."""
    return min(metres, ON_NETWORK) / OFF_ROAD_SPEED + max(metres - ON_NETWORK, 0) * DETOUR / ROAD_SPEED
