"""Where a unit is, and how long it needs to get somewhere."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from exercises.records import Record
from exercises.world import World
from geo import travel
from geo.points import Point, distance
from units.fleet import Unit

# Planning values for the time from alarm to leaving the station.
TURNOUT_ON_DUTY = 60
TURNOUT_VOLUNTEERS = {"feuerwehr": 240, "fuehrung": 120, "hvo": 120, "first_responder": 180}
TURNOUT_SPECIAL_UNITS = 600
TAKE_OFF_AND_LANDING = 240
WITHOUT_SIREN = 1.25


@dataclass(kw_only=True)
class Fahrt(Record):
    """A unit's drive, stored once so that browsers can move it along. Its key is the Funkrufname."""

    kind = "fahrt"
    start: float
    seconds: float
    points: tuple[Point, ...]

    def point_at(self, time: float) -> Point:
        legs = list(pairwise(self.points))
        ends = list(accumulate(distance(a, b) for a, b in legs))
        if not legs or not ends[-1] or time >= self.start + self.seconds:
            return self.points[-1]
        covered = max(time - self.start, 0) / self.seconds * ends[-1]
        (a, b), end = next((leg, end) for leg, end in zip(legs, ends, strict=True) if end > covered)
        left = (end - covered) / distance(a, b)
        return b[0] + (a[0] - b[0]) * left, b[1] + (a[1] - b[1]) * left


class Arrival(NamedTuple):
    turnout: float
    travel: float
    estimated: bool

    @property
    def seconds(self) -> float:
        return self.turnout + self.travel


def position(world: World, unit: Unit) -> Point:
    fahrt = world.get(Fahrt, unit.key)
    return fahrt.point_at(world.now) if fahrt else (unit.lat, unit.lon)


def home_of(world: World, unit: Unit) -> Point:
    home = world.region.dienststelle.get(unit.dienststelle)
    return unit.standort or (home.point if home else (unit.lat, unit.lon))


def place(world: World, unit: Unit, point: Point) -> None:
    """Stop the unit at `point`."""
    if fahrt := world.get(Fahrt, unit.key):
        world.remove(fahrt)
    unit.lat, unit.lon = point


def drive(world: World, unit: Unit, target: Point, *, slowdown: float = 1) -> Fahrt:
    """Set off from where the unit is now. `slowdown` is `WITHOUT_SIREN` for a drive without Sondersignal."""
    origin = position(world, unit)
    if unit.fliegt:
        route = travel.flight(origin, target)
        seconds = route.seconds + TAKE_OFF_AND_LANDING
    else:
        route = travel.route(world.region.karte, origin, target)
        seconds = route.seconds * slowdown
    points = tuple((round(lat, 5), round(lon, 5)) for lat, lon in route.points)
    return world.add(Fahrt(key=unit.key, start=world.now, seconds=round(seconds, 1), points=points))


def turnout_time(world: World, unit: Unit) -> float:
    home = world.region.dienststelle.get(unit.dienststelle)
    if unit.status not in (2, 6):
        return 0
    if unit.organisation == "rettungsdienst" or (home and home.hauptamtlich):
        return TURNOUT_ON_DUTY
    return TURNOUT_VOLUNTEERS.get(unit.organisation, TURNOUT_SPECIAL_UNITS)


def arrivals(world: World, units: Sequence[Unit], target: Point) -> dict[str, Arrival]:
    origins = {unit.key: position(world, unit) for unit in units}
    driving = [unit.key for unit in units if not unit.fliegt]
    times = travel.travel_times(world.region.karte, [origins[name] for name in driving], target) if driving else []
    ways = dict(zip(driving, times, strict=True))
    for unit in units:
        if unit.fliegt:
            ways[unit.key] = travel.Travel(
                travel.flight(origins[unit.key], target).seconds + TAKE_OFF_AND_LANDING, False
            )
    return {unit.key: Arrival(turnout_time(world, unit), *ways[unit.key]) for unit in units}
