"""The roads between places, and the Autobahn."""

import math
from collections.abc import Iterator
from itertools import combinations, groupby, pairwise

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree
from scipy.spatial import Delaunay

from geo.karte import Kilometer, Klasse, Weg
from geo.plane import Floats, along, at
from regions.generator import names
from regions.generator.land import XY, Land, Place, pairs, wind

Link = tuple[int, int]
_STEP = 36
_FIRST_KM = 41
_RAMP_ROOM = 120
_BETWEEN_EXITS, _BETWEEN_BRIDGES = 4200, 6500


def lay_country_roads(land: Land) -> list[Kilometer]:
    """Join the places to each other and to the edge of the map. Returns the Autobahn's kilometre marks."""
    gates = _gates(land)
    points = np.array([*(place.centre for place in land.places), *gates])
    hubs = land.add_nodes(pairs(points))
    lines = _lines(land, points)
    classes = _classify(land, points, lines)
    roads = []
    for number, ((a, b), line) in enumerate(lines.items()):
        nodes = [hubs[a], *land.add_nodes(pairs(line[1:-1])), hubs[b]]
        minor: tuple[Klasse, str] = ("kreisstrasse", f"AST {number + 1}") if number % 3 else ("nebenstrasse", "")
        ends = land.places[a], land.places[b] if b < len(land.places) else None
        _lay_road(land, nodes, *classes.get((a, b), minor), *ends)
        roads.append(nodes)
    return _lay_autobahn(land, roads)


def _gates(land: Land) -> list[XY]:
    across = np.linspace(-0.72, 0.72, round(land.east / 5000)).tolist()
    return [
        gate
        for side in (-1, 1)
        for share in across
        for gate in ((side * land.east, (share + 0.2) * land.north), ((share - 0.1) * land.east, side * land.north))
    ]


def _lines(land: Land, points: Floats) -> dict[Link, Floats]:
    """A road joins two neighbours unless a third place lies between them. Few cross the river."""
    count = len(land.places)
    triangles = Delaunay(points).simplices.tolist()
    candidates = sorted({(a, b) for corners in triangles for a, b in combinations(sorted(corners), 2) if a < count})
    lines, costs, wanted = {}, [], []
    bridges: list[Floats] = []
    for a, b in candidates:
        length = math.dist(points[a], points[b])
        lines[a, b] = line = wind(land.rng, points[a], points[b], _STEP)
        crossings = np.flatnonzero(np.diff(land.above_river(line) > 0))
        wet = (abs(land.above_river(line)) < 70).sum() > 9 or len(crossings) > 1
        costs.append(length * (100 if wet else 10 if len(crossings) else 1) + 1e7 * (b >= count))
        direct = (np.linalg.norm(points - (points[a] + points[b]) / 2, axis=1) < length * 0.46).sum() == 0
        if wet or b >= count or not (direct or a == 0):  # the tree below gives each gate its one road
            continue
        if len(crossings):
            bridge = line[crossings[0]]
            if sum(math.dist(bridge, other) < _BETWEEN_BRIDGES for other in bridges) > (a == 0):
                continue
            bridges.append(bridge)
        wanted.append((a, b))
    tree = minimum_spanning_tree(csr_array((costs, np.array(candidates).T), shape=(len(points),) * 2)).tocoo()
    needed = [(min(link), max(link)) for link in zip(tree.row.tolist(), tree.col.tolist(), strict=True)]
    return {link: lines[link] for link in sorted({*wanted, *needed})}


def _classify(land: Land, points: Floats, lines: dict[Link, Floats]) -> dict[Link, tuple[Klasse, str]]:
    """Bundesstraßen run from the city to the four sides of the map, Staatsstraßen between the towns."""
    lengths = [along(line)[-1] for line in lines.values()]
    graph = csr_array((lengths, np.array(list(lines)).T), shape=(len(points),) * 2)
    towns = [number for number, place in enumerate(land.places) if place.art != "dorf"]
    before = dict(zip(towns, dijkstra(graph, directed=False, indices=towns, return_predecessors=True)[1], strict=True))
    classes: dict[Link, tuple[Klasse, str]] = {}

    def mark(start: int, end: int, klasse: Klasse, nummer: str) -> None:
        while (previous := int(before[start][end])) >= 0:
            classes.setdefault((min(previous, end), max(previous, end)), (klasse, nummer))
            end = previous

    sides = (-land.east, 2000), (land.east, -1000), (-3000, land.north), (-3000, -land.north)
    for side, nummer in zip(sides, ("B 618", "B 618", "B 651", "B 651"), strict=True):
        gate = len(land.places) + np.linalg.norm(points[len(land.places) :] - side, axis=1).argmin()
        mark(0, int(gate), "bundesstrasse", nummer)
    for town in towns:
        for rank, other in enumerate(sorted(towns, key=lambda each: math.dist(points[each], points[town]))[1:4]):
            mark(town, other, "staatsstrasse", f"St {2801 + 3 * town + rank}")
    return classes


def _lay_road(land: Land, nodes: list[int], klasse: Klasse, nummer: str, start: Place, end: Place | None) -> None:
    """Within a place the road is a street, named after where it leads."""

    def section(leg: Link) -> tuple[Place, bool]:
        point = land.nodes[leg[0]]
        place = min(start, end or start, key=lambda each: math.dist(each.centre, point) - each.radius)
        return place, math.dist(place.centre, point) < place.radius

    for (place, built_up), run in groupby(pairwise(nodes), key=section):
        legs = list(run)
        knoten = (legs[0][0], *(head for _, head in legs))
        other = end if place is start else start
        name = "" if nummer else f"Straße nach {other.name}" if other else "Grenzweg"
        if built_up:
            taken = {street.name for street in place.streets}
            leads_to = [names.towards(other.name)] if other else []
            choices = ["Hauptstraße", *leads_to, "Dorfstraße" if place.art == "dorf" else "Alte Poststraße"]
            name = next((each for each in choices if each not in taken), f"Landstraße {len(taken)}")
        weg = Weg(klasse, knoten if place is start else knoten[::-1], name, nummer, place.name, built_up)
        land.wege.append(weg)
        if built_up:
            place.streets.append(weg)


def _lay_autobahn(land: Land, roads: list[list[int]]) -> list[Kilometer]:
    axis = land.autobahn
    heading = np.gradient(axis, axis=0)
    right = heading[:, ::-1] * (1, -1) / np.hypot(*heading.T)[:, None]
    # Both carriageways share their ends, which stand for the next exits beyond the map.
    south, north = land.add_nodes(pairs(axis[[0, -1]]), joinable=False)
    up, down = (land.add_nodes(pairs((axis + side * right)[1:-1]), joinable=False) for side in (11, -11))
    for lane in ((south, *up, north), (north, *down[::-1], south)):
        land.wege.append(Weg("autobahn", lane, nummer=names.AUTOBAHN, einbahn=True))
    for east, west in _exits(land, roads):
        for lane_nodes, road, ahead in ((up, east, 3), (down, west, -3)):
            level = int(abs(axis[1:-1, 1] - land.nodes[road][1]).argmin())
            for a, b in ((lane_nodes[level - ahead], road), (road, lane_nodes[level + ahead])):
                start, end, corner = np.array([land.nodes[a], land.nodes[b], land.nodes[lane_nodes[level]]])
                t = np.linspace(0, 1, 9)[1:-1, None]
                curve = (1 - t) ** 2 * start + 2 * t * (1 - t) * (corner * 0.7 + (start + end) * 0.15) + t**2 * end
                land.wege.append(Weg("rampe", (a, *land.add_nodes(pairs(curve), joinable=False), b), einbahn=True))
    metres = np.arange(200, along(axis)[-1] - 200, 100)
    return [
        Kilometer(names.AUTOBAHN, richtung, round(_FIRST_KM + covered / 1000, 1), *point)
        for side, richtung in ((11, names.NORTHWARDS), (-11, names.SOUTHWARDS))
        for covered, point in zip(metres.tolist(), land.plane.points(at(axis + side * right, metres)), strict=True)
    ]


def _exits(land: Land, roads: list[list[int]]) -> Iterator[tuple[int, int]]:
    """Where country roads cross: the road's first nodes clear of the Autobahn, east and west of it."""
    taken: list[float] = []
    for nodes in roads:
        line = np.array([land.nodes[node] for node in nodes])
        beside = land.beside_autobahn(line)
        if beside.min() < -_RAMP_ROOM and beside.max() > _RAMP_ROOM:
            east, west = (np.where(side > _RAMP_ROOM, side, np.inf).argmin() for side in (beside, -beside))
            y = line[east, 1]
            if abs(line[[east, west], 1]).max() < land.north - 700 and all(
                abs(y - each) > _BETWEEN_EXITS for each in taken
            ):
                taken.append(y)
                yield nodes[east], nodes[west]
