"""The sheet that a region is drawn on, in metres: its river, Autobahn, railway and places, and the roads so far."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from random import Random

import numpy as np

from geo.karte import Adresse, Siedlung, SiedlungArt, Weg
from geo.plane import Floats, Plane, along, evenly
from regions.generator import names

XY = tuple[float, float]
_CELL = 70


@dataclass(eq=False)
class Place:
    name: str
    art: SiedlungArt
    centre: XY
    radius: float
    plz: str = ""
    gemeinde: str = ""
    streets: list[Weg] = field(default_factory=list)
    houses: list[Adresse] = field(default_factory=list)

    def siedlung(self, plane: Plane) -> Siedlung:
        return Siedlung(self.name, self.art, *plane.points(self.centre)[0], self.plz, self.gemeinde)


class Grid:
    """Points by square, for asking what lies within one square's width."""

    def __init__(self, cell: float) -> None:
        self.cell = cell
        self._squares: dict[tuple[int, int], list[tuple[XY, int]]] = defaultdict(list)

    def add(self, point: XY, label: int = 0) -> None:
        self._squares[int(point[0] // self.cell), int(point[1] // self.cell)].append((point, label))

    def within(self, point: XY, reach: float) -> Iterator[tuple[float, int]]:
        x, y = point
        for column in range(int((x - reach) // self.cell), int((x + reach) // self.cell) + 1):
            for row in range(int((y - reach) // self.cell), int((y + reach) // self.cell) + 1):
                for other, label in self._squares.get((column, row), ()):
                    if (apart := math.dist(point, other)) < reach:
                        yield apart, label

    def taken(self, point: XY, reach: float) -> bool:
        return next(self.within(point, reach), None) is not None


def waves(rng: Random, positions: Floats, *shapes: tuple[float, float]) -> Floats:
    """A sum of sine waves, each given as height and length, at random phases."""
    return np.sum(
        [h * np.sin(positions / length * math.tau + rng.uniform(0, math.tau)) for h, length in shapes], axis=0
    )


def wind(rng: Random, start: XY, end: XY, step: float, bend: float = 1) -> Floats:
    """A line from start to end that swings to both sides."""
    line = evenly(np.array([start, end]), 20)
    covered = along(line)
    length = covered[-1]
    shapes = (length * 0.06, length * rng.uniform(0.9, 1.8)), (rng.uniform(35, 80), 1500), (rng.uniform(6, 16), 560)
    offset = waves(rng, covered, *shapes) * np.minimum(np.minimum(covered, length - covered) / 650, 1) * bend
    sideways = np.array([start[1] - end[1], end[0] - start[0]]) / length
    return evenly(line + offset[:, None] * sideways, step)


def pairs(line: Floats) -> list[XY]:
    return [(x, y) for x, y in line.tolist()]


class Land:
    def __init__(self, rng: Random, scale: int) -> None:
        self.rng = rng
        self.plane = Plane((48.95, 12.35))
        self.east, self.north = 15_000 * math.sqrt(scale), 12_500 * math.sqrt(scale)
        self.nodes: list[XY] = []
        self.wege: list[Weg] = []
        self.road_nodes = Grid(_CELL)
        self.barriers = Grid(_CELL)  # nothing is built on them, and only country roads cross them
        self.plots = Grid(25)

        x, y = np.arange(-self.east, self.east + 1, 40), np.arange(-self.north, self.north + 1, 100)
        valley = waves(rng, x, (1500, 27_000), (350, 9000)) - 0.12 * x
        self.river = np.column_stack([x, valley + waves(rng, x, (230, 3300), (75, 1250), (14, 470))])
        self.railway = np.column_stack([x, valley + 720])
        self.autobahn = np.column_stack([4200 + 0.2 * y + waves(rng, y, (900, 21_000), (190, 7500)), y])
        self.places: list[Place] = []
        self._settle(scale)
        self.brooks = list(self._brooks(9 * scale))
        for line in (self.river, self.railway, self.autobahn, *self.brooks):
            for point in pairs(evenly(line, 30)):
                self.barriers.add(point)

    def above_river(self, points: Floats) -> Floats:
        return points[..., 1] - np.interp(points[..., 0], *self.river.T)

    def beside_autobahn(self, points: Floats) -> Floats:
        return points[..., 0] - np.interp(points[..., 1], self.autobahn[:, 1], self.autobahn[:, 0])

    def add_nodes(self, points: Iterable[XY], *, joinable: bool = True) -> list[int]:
        first = len(self.nodes)
        for point in points:
            if joinable:
                self.road_nodes.add(point, len(self.nodes))
            self.nodes.append(point)
        return list(range(first, len(self.nodes)))

    def kreis_of(self, place: Place) -> str:
        city = self.places[0].name
        return f"Stadt {city}" if place.gemeinde == city else f"Landkreis {city}"

    def _settle(self, scale: int) -> None:
        rng, fresh = self.rng, names.village_names(self.rng)
        # The city and two towns lie on the railway.
        for name, x, radius in ((names.CITY, 300, 1500), (names.TOWNS[2], -9800, 680), (names.TOWNS[3], 10_400, 700)):
            centre = x, float(np.interp(x, *self.railway.T)) - 260
            self.places.append(Place(name, "kleinstadt" if self.places else "stadt", centre, radius))
        for name, centre in zip(names.TOWNS, ((-4300, 8300), (-2600, -8200)), strict=False):
            self.places.append(Place(name, "kleinstadt", centre, 700))
        wanted: tuple[tuple[SiedlungArt, int, int, int], ...] = (
            ("stadt", scale - 1, 1100, 1400),
            ("kleinstadt", 4 * scale - 4, 550, 700),
            ("dorf", 26 * scale, 250, 430),
        )
        for art, count, smallest, largest in wanted:
            for _ in range(count):
                size = rng.uniform(smallest, largest)
                self.places.append(Place(next(fresh), art, self._free_spot(size), size))
        seats = [place for place in self.places if place.art != "dorf"]
        for place in self.places:
            seat = min(seats, key=lambda each: math.dist(each.centre, place.centre))
            own = place.art == "dorf" and math.dist(seat.centre, place.centre) > 4800
            place.gemeinde = place.name if own else seat.name
            place.plz = str(93_801 + 2 * self.places.index(place if own else seat))

    def _free_spot(self, radius: float) -> XY:
        """Of some random spots clear of river, railway and Autobahn, the one farthest from all places."""
        spots = np.array([[self.rng.uniform(-1, 1) for _ in range(2)] for _ in range(16)])
        spots *= self.east - 1300, self.north - 1300
        centres = np.array([place.centre for place in self.places])
        room = (np.linalg.norm(spots[:, None] - centres, axis=2) - [place.radius for place in self.places]).min(axis=1)
        clear = np.minimum(abs(self.above_river(spots) - 350) - 500, abs(self.beside_autobahn(spots))) > radius + 350
        return pairs(spots)[(room * clear).argmax()]

    def _brooks(self, count: int) -> Iterator[Floats]:
        """Each runs from the hills into the river, past the places rather than through their middle."""
        centres = np.array([place.centre for place in self.places])
        for number, mouth in enumerate(pairs(evenly(self.river, 2 * self.east / count))[1:-1]):
            for _ in range(6):
                reach = self.rng.uniform(0.4, 0.75) * self.north * (-1) ** number
                line = wind(self.rng, (mouth[0] + self.rng.uniform(-2500, 2500), mouth[1] + reach), mouth, 45, bend=1.6)
                if np.linalg.norm(line[::3, None] - centres, axis=2).min() > 260:
                    yield line[: np.argmax(self.above_river(line) * reach < 15 * abs(reach)) + 1]
                    break
