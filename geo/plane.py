"""Geometry in metres on a flat sheet laid over one region."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from geo.points import METRES_PER_DEGREE, Point

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]


class Plane:
    """Converts between latitude and longitude, and metres east and north of an origin."""

    def __init__(self, origin: Point) -> None:
        self.origin = np.array(origin)
        self.scale = METRES_PER_DEGREE * np.array([1, math.cos(math.radians(origin[0]))])

    @classmethod
    def around(cls, points: ArrayLike) -> "Plane":
        lat, lon = np.median(np.reshape(points, (-1, 2)), axis=0)
        return cls((lat, lon))

    def metres(self, points: ArrayLike) -> Floats:
        return ((np.reshape(points, (-1, 2)) - self.origin) * self.scale)[:, ::-1]

    def points(self, metres: ArrayLike) -> list[Point]:
        degrees = np.reshape(metres, (-1, 2))[:, ::-1] / self.scale + self.origin
        return [(lat, lon) for lat, lon in degrees.round(6).tolist()]


class Nearest:
    """Finds which of many points lies closest."""

    def __init__(self, points: Sequence[Point]) -> None:
        from scipy.spatial import KDTree

        self.plane = Plane.around(points or [(0, 0)])
        self.tree = KDTree(self.plane.metres(points))

    def each(self, points: ArrayLike) -> tuple[Floats, Ints]:
        """Metres to the closest point, and its index. With no points the distance is infinite."""
        return self.tree.query(self.plane.metres(points))

    def one(self, point: Point) -> tuple[float, int]:
        metres, index = self.each([point])
        return float(metres[0]), int(index[0])


def along(line: Floats) -> Floats:
    """The distance from the start of a line to each of its points."""
    return np.concatenate([[0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])


def at(line: Floats, distances: ArrayLike) -> Floats:
    """The points at these distances from the start of a line."""
    covered, wanted = along(line), np.asarray(distances, dtype=float)
    return np.column_stack([np.interp(wanted, covered, line[:, 0]), np.interp(wanted, covered, line[:, 1])])


def evenly(line: Floats, step: float) -> Floats:
    length = along(line)[-1]
    return at(line, np.linspace(0, length, max(round(length / step), 1) + 1))


def simplify(line: Floats, tolerance: float) -> Floats:
    """Drop the points that bend the line by less than `tolerance` (Douglas and Peucker)."""
    points = line.tolist()
    kept, spans = {0, len(points) - 1}, [(0, len(points) - 1)]
    while spans:
        first, last = spans.pop()
        (x, y), (end_x, end_y) = points[first], points[last]
        dx, dy = end_x - x, end_y - y
        square = dx * dx + dy * dy or 1
        worst, farthest = tolerance, 0
        for index in range(first + 1, last):
            px, py = points[index][0] - x, points[index][1] - y
            share = (px * dx + py * dy) / square
            share = 0 if share < 0 else 1 if share > 1 else share
            if (away := math.hypot(px - share * dx, py - share * dy)) > worst:
                worst, farthest = away, index
        if farthest:
            kept.add(farthest)
            spans += [(first, farthest), (farthest, last)]
    return line[sorted(kept)]


def inside(points: Floats, rings: Sequence[Floats]) -> NDArray[np.bool_]:
    """Which points lie in the area that the rings bound. A ring within a ring is a hole."""
    order = np.argsort(points[:, 1])
    x, y = points[order].T
    odd = np.zeros(len(points), dtype=bool)
    for ring in rings:
        ranks = np.searchsorted(y, ring[:, 1])
        for index in np.flatnonzero(ranks != np.roll(ranks, 1)):
            (x1, y1), (x2, y2) = ring[index - 1], ring[index]
            level = slice(*sorted((ranks[index - 1], ranks[index])))
            odd[level] ^= x[level] < x1 + (y[level] - y1) * (x2 - x1) / (y2 - y1)
    return odd[np.argsort(order)]


def interior_point(rings: Sequence[Floats]) -> Floats:
    """A point of the area near its middle, also where the middle itself lies outside it."""
    low, high = rings[0].min(axis=0), rings[0].max(axis=0)
    grid = low + (high - low) * (np.indices((7, 7)).reshape(2, -1).T + 1) / 8
    within = grid[inside(grid, rings)]
    return within[np.hypot(*(within - within.mean(axis=0)).T).argmin()] if len(within) else rings[0][0]
