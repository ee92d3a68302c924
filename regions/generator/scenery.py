"""Woods, meadows, waters, built-up areas and hydrants."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import KDTree

from geo.karte import Flaeche, FlaechenArt, Linie, Weg
from geo.plane import Floats, interior_point, simplify
from geo.points import Point
from regions.generator import names
from regions.generator.land import XY, Land, Place, pairs, waves, wind
from regions.schema import Objekt

_WOODS = ("Hochholz", "Eichet", "Schwarzholz", "Buchet", "Frauenholz", "Hartwald", "Tannet", "Klosterforst", "Lohe")
_BROOKS = ("Mühlbach", "Erlbach", "Forellenbach", "Moosgraben", "Schwarzach", "Kaltenbach", "Weißbach", "Rohrbach")
_PONDS = ("Waldsee", "Baggersee", "Mühlweiher", "Großer Weiher", "Moossee", "Kiesweiher")
_GROUNDS: dict[str, tuple[FlaechenArt, float, float]] = {
    "industrie": ("gewerbe", 75, 55),
    "sportplatz": ("sport", 52, 34),
    "schwimmbad": ("sport", 40, 30),
}


def paint_scenery(land: Land, objekte: Sequence[Objekt]) -> tuple[list[Flaeche], list[Linie]]:
    def area(art: FlaechenArt, outline: Floats, name: str = "") -> Flaeche:
        clipped = np.clip(outline, (-land.east, -land.north), (land.east, land.north))
        return Flaeche(art, (tuple(land.plane.points(simplify(clipped, 3))),), name)

    def line(points: Floats) -> tuple[Point, ...]:
        return tuple(land.plane.points(points))

    flaechen = [area("wiese", _banks(land, 210, 90)), *(area(*each) for each in _countryside(land))]
    _lay_tracks(land, flaechen)
    flaechen += [area("siedlung", _built_up(land, place)) for place in land.places]
    for objekt in objekte:
        if objekt.art in _GROUNDS:
            art, width, height = _GROUNDS[objekt.art]
            corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * (width, height)
            # The grounds lie behind the address, away from the middle of the place.
            gate = land.plane.metres(objekt.point)[0]
            outwards = gate - next(place.centre for place in land.places if place.name == objekt.ort)
            x, y = outwards / np.hypot(*outwards)
            flaechen.append(area(art, gate + (corners + np.array([width, 0])) @ np.array([(x, y), (-y, x)])))
    linien = [
        *(Linie("bach", line(brook), _BROOKS[number % len(_BROOKS)]) for number, brook in enumerate(land.brooks)),
        Linie("fluss", line(land.river), names.RIVER),
        Linie("bahn", line(land.railway[::3]), f"{names.RIVER}talbahn"),
    ]
    return flaechen, linien


def hydrants(land: Land) -> list[Point]:
    nodes = [node for place in land.places for street in place.streets for node in street.knoten[1:-1:4]]
    return land.plane.points(np.array([land.nodes[node] for node in nodes]) + 4)


def _banks(land: Land, width: float, swing: float) -> Floats:
    x, y = land.river.T
    north, south = (y + side * (width + waves(land.rng, x, (swing, 2300), (swing / 3, 700))) for side in (1, -1))
    return np.concatenate([np.column_stack([x, north]), np.column_stack([x, south])[::-1]])


def _blob(land: Land, centre: XY, radius: float, roughness: float = 1) -> Floats:
    angles = np.linspace(0, math.tau, 40 + int(radius / 9), endpoint=False)
    shapes = [(roughness * 0.36 / lobes**1.15, math.tau / lobes) for lobes in (2, 3, 4, 5, 7, 11, 17, 29)]
    reach = radius * (1 + waves(land.rng, angles, *shapes))
    return centre + reach[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])


def _countryside(land: Land) -> Iterator[tuple[FlaechenArt, Floats, str]]:
    """Woods and meadows fill the room between places. Ponds also keep clear of the roads."""
    rng, size = land.rng, round(land.east * land.north / 15_000 / 12_500)
    edges = [_built_up(land, place) for place in land.places]
    occupied = KDTree(np.concatenate([*edges, land.river, [place.centre for place in land.places]]))
    traffic = KDTree(np.concatenate([land.nodes, land.railway, land.river]))
    kinds: tuple[tuple[FlaechenArt, int, int, int, KDTree, Sequence[str]], ...] = (
        ("wiese", 70, 200, 600, occupied, ()),
        ("wald", 44, 700, 1700, occupied, _WOODS),
        ("wald", 150, 110, 420, occupied, ()),
        ("wasser", 12, 70, 260, traffic, _PONDS),
    )
    for art, count, smallest, largest, obstacles, labels in kinds:
        for number in range(count * size):
            centre = rng.uniform(-0.97, 0.97) * land.east, rng.uniform(-0.97, 0.97) * land.north
            radius = min(rng.uniform(smallest, largest), (obstacles.query(centre)[0] - 60) / 1.4)
            if radius > smallest * 0.6 and all(math.dist(centre, each.centre) > each.radius for each in land.places):
                outline = _blob(land, centre, radius, 0.8 if art == "wasser" else 1.15)
                yield art, outline, labels[number % len(labels)] if labels else ""


def _lay_tracks(land: Land, flaechen: Sequence[Flaeche]) -> None:
    """A track leads from the nearest country road into each wood and to each pond, if nothing is in its way."""
    roads = [weg for weg in land.wege if not weg.innerorts and not weg.einbahn]
    starts = [(node, weg.ort) for weg in roads for node in weg.knoten]
    nearest = KDTree([land.nodes[node] for node, _ in starts])
    centres = KDTree([place.centre for place in land.places])
    for flaeche in (each for each in flaechen if each.art in ("wald", "wasser")):
        outline = land.plane.metres(flaeche.ringe[0])
        end = interior_point([outline]) if flaeche.art == "wald" else outline[nearest.query(outline)[0].argmin()]
        length, index = nearest.query(end)
        node, ort = starts[index]
        if length > 120:
            line = wind(land.rng, land.nodes[node], (end[0], end[1]), 70, bend=1.5)
            sides = land.above_river(line) > 0, land.beside_autobahn(line) > 0
            gaps, places = centres.query(line[1:])
            clear = all(gap > land.places[place].radius for gap, place in zip(gaps, places, strict=True))
            if clear and all(side.all() or not side.any() for side in sides):
                land.wege.append(Weg("feldweg", (node, *land.add_nodes(pairs(line[1:]))), ort=ort))


def _built_up(land: Land, place: Place) -> Floats:
    """An outline that follows the outermost houses."""
    offsets = land.plane.metres([(house.lat, house.lon) for house in place.houses]) - place.centre
    count = 24 + int(place.radius / 14)
    sectors = np.round(np.arctan2(offsets[:, 1], offsets[:, 0]) / math.tau * count).astype(int) % count
    reach = np.full(count, 40.0)
    np.maximum.at(reach, sectors, np.hypot(*offsets.T) + 32)
    reach = np.maximum(reach, (np.roll(reach, 1) + reach + np.roll(reach, -1)) / 3)
    angles = np.arange(count) * math.tau / count
    outline = place.centre + reach[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    following = np.roll(outline, -1, axis=0)
    return np.stack([0.75 * outline + 0.25 * following, 0.25 * outline + 0.75 * following], axis=1).reshape(-1, 2)
