"""Cutting a Karte into square tiles of lines and areas, which the browser paints."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from geo import store
from geo.caching import built_once
from geo.karte import Karte, Weg
from geo.plane import Floats, Ints
from geo.points import Point
from geo.roads import roads_of
from geo.segments import Segments

SIZE = 512  # pixels; a tile covers four of the usual ones, which saves requests
UNITS = 4  # coordinates are whole quarters of a pixel
ZOOMS = range(7, 20)
_MARGIN = 40 * UNITS  # wide roads reach into the next tile
_FROM_ZOOM = {
    "kreisstrasse": 10, "nebenstrasse": 11, "rampe": 12, "bach": 12, "wohnstrasse": 13, "gewerbe": 12,
    "sport": 13, "zufahrt": 15, "feldweg": 14, "fussweg": 15, "wiese": 11,
}  # fmt: skip
_HOUSES_FROM, _HYDRANTS_FROM, _NUMBERS_FROM, _KILOMETRES_FROM = 15, 17, 18, 13


class Shape(NamedTuple):
    art: str
    rings: Sequence[Sequence[Point]]
    name: str = ""
    nummer: str = ""
    einbahn: bool = False


def mercator(points: ArrayLike) -> Floats:
    """From 0 to 1, rightwards and downwards."""
    lat, lon = np.reshape(points, (-1, 2)).T
    return np.column_stack([lon / 360 + 0.5, 0.5 - np.arcsinh(np.tan(np.radians(lat.clip(-85, 85)))) / math.tau])


class Tiles:
    def __init__(self, digest: str) -> None:
        self.digest, self.karte = digest, store.load(digest)
        karte = self.karte
        self.shapes = [
            *(Shape(area.art, area.ringe, area.name) for area in karte.flaechen),
            *(Shape(line.art, [line.punkte], line.name) for line in karte.linien),
            *_joined_roads(karte),
        ]
        rings = [ring for shape in self.shapes for ring in shape.rings]
        self.owner = np.array([number for number, shape in enumerate(self.shapes) for _ in shape.rings], dtype=int)
        self.counts = np.array([len(ring) for ring in rings], dtype=int)
        self.starts = np.cumsum(self.counts) - self.counts
        self.points = mercator(np.fromiter(chain.from_iterable(chain.from_iterable(rings)), dtype=float))
        self.low, self.high = (bound.reduceat(self.points, self.starts) for bound in (np.minimum, np.maximum))
        self.from_zoom = np.array([_FROM_ZOOM.get(shape.art, 0) for shape in self.shapes])[self.owner]
        # An area smaller than a few pixels is left out, but no piece of road: that would leave a gap.
        self.extent = np.where(self.owner < len(karte.flaechen), (self.high - self.low).max(axis=1), 1)
        self.houses = mercator([(house.lat, house.lon) for house in karte.adressen])
        self.hydrants = mercator(karte.hydranten)
        self.marks = mercator([(mark.lat, mark.lon) for mark in karte.kilometer])

    @cached_property
    def _streets(self) -> Segments:
        roads = roads_of(self.digest)
        return Segments(roads.nodes[roads.tail], roads.nodes[roads.head], np.arange(len(roads.tail)))

    def tile(self, zoom: int, x: int, y: int) -> dict[str, Any]:
        scale, corner = 256 * 2**zoom * UNITS, np.array([x, y]) * SIZE * UNITS
        low, high = (corner - _MARGIN) / scale, (corner + SIZE * UNITS + _MARGIN) / scale

        def within(points: Floats, from_zoom: int) -> list[tuple[int, list[int]]]:
            if zoom < from_zoom:
                return []
            found = np.flatnonzero(((points > low) & (points < high)).all(axis=1))
            return list(zip(found, (points[found] * scale - corner).round().astype(int).tolist(), strict=True))

        touching = ((self.high > low) & (self.low < high)).all(axis=1)
        rings = np.flatnonzero(touching & (self.from_zoom <= zoom) & (self.extent * scale > 3 * UNITS))
        outlines: dict[int, list[list[int]]] = defaultdict(list)
        for ring, coordinates in zip(rings, self._coordinates(rings, scale, corner, zoom), strict=True):
            outlines[self.owner[ring]].append(coordinates)
        layers: dict[str, list[Any]] = defaultdict(list)
        for number, outline in outlines.items():
            shape = self.shapes[number]
            layers[shape.art].append([outline, *shape[2:]])
        houses, kilometer = within(self.houses, _HOUSES_FROM), self.karte.kilometer
        step = 1 if zoom < 16 else 0.5
        return {
            "layers": layers,
            "houses": [
                [*position, angle, self.karte.adressen[index].hausnummer if zoom >= _NUMBERS_FROM else ""]
                for (index, position), angle in zip(houses, self._angles([each for each, _ in houses]), strict=True)
            ],
            "hydrants": [position for _, position in within(self.hydrants, _HYDRANTS_FROM)],
            "kilometres": [
                [*position, kilometer[index].km, kilometer[index].richtung]
                for index, position in within(self.marks, _KILOMETRES_FROM)
                if kilometer[index].km % step == 0
            ],
        }

    def _coordinates(self, rings: Ints, scale: int, corner: Ints, zoom: int) -> Iterator[list[int]]:
        """Each ring as x, y, x, y, without the points that make no difference within this tile."""
        counts = self.counts[rings]
        firsts = np.cumsum(counts) - counts
        points = self.points[np.arange(counts.sum()) + np.repeat(self.starts[rings] - firsts, counts)]
        points = (points * scale - corner).round().astype(int)
        side = ((points > SIZE * UNITS + _MARGIN).astype(int) - (points < -_MARGIN)) @ (1, 3)
        far = (side != 0) & (side == np.roll(side, 1)) & (side == np.roll(side, -1))
        coarse = points // (UNITS * (2 if zoom < 14 else 1))
        kept = ~far & ((coarse != np.roll(coarse, 1, axis=0)).any(axis=1) | (side != 0))
        kept[firsts] = kept[firsts + counts - 1] = True
        flat, ends = points[kept].ravel().tolist(), (2 * np.cumsum(kept)[firsts + counts - 1]).tolist()
        return (flat[start:end] for start, end in zip([0, *ends], ends, strict=False))

    def _angles(self, houses: list[int]) -> list[int]:
        """A Karte knows houses only as points. Each is drawn facing its street."""
        if not houses or not self.karte.wege:
            return [0] * len(houses)
        points = roads_of(self.digest).plane.metres([self.karte.adressen[index][3:] for index in houses])
        east, north = self._streets.spans[self._streets.nearest(points).segment].T
        return np.degrees(np.arctan2(-north, east)).round().astype(int).tolist()


def _joined_roads(karte: Karte) -> Iterator[Shape]:
    """Pieces of one street are joined where they meet end to end, so that its name fits along it."""
    streets: dict[tuple[str, str, str, bool], list[Weg]] = defaultdict(list)
    for weg in karte.wege:
        streets[weg.klasse, weg.name, weg.nummer, weg.einbahn].append(weg)
    for (klasse, name, nummer, einbahn), wege in streets.items():
        starting: dict[int, list[int]] = defaultdict(list)
        for number, weg in enumerate(wege):
            starting[weg.knoten[0]].append(number)
        continued, used = {weg.knoten[-1] for weg in wege}, set()
        for number in sorted(range(len(wege)), key=lambda each: wege[each].knoten[0] in continued):
            nodes, following = [wege[number].knoten[0]], [number]
            while free := [each for each in following if each not in used]:
                used.add(free[0])
                nodes += wege[free[0]].knoten[1:]
                following = starting[nodes[-1]]
            if len(nodes) > 1:
                yield Shape(klasse, [[karte.knoten[node] for node in nodes]], name, nummer, einbahn)


@built_once
def tiles_of(digest: str) -> Tiles:
    return Tiles(digest)
