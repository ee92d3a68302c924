"""Reading an OpenStreetMap file. Extracts are cut at their edge, so any way or relation may lack parts."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import osmium

from common.errors import Invalid
from geo.karte import Flaeche, Linie
from geo.osm import tags as meaning
from geo.osm.cutting import find_area
from geo.osm.extract import Area, Extract, Feature, Progress, Road
from geo.osm.tags import Tags
from geo.points import Point

Line = list[Point]
_MARGIN = 0.01  # degrees of roads and landscape kept around a named area, for routes that leave it briefly
_REPORT_EVERY = 5000
_NOT_SITES = {"highway", "railway", "waterway", "natural"}


class _Relation(NamedTuple):
    tags: Tags
    ways: list[int]


def read(path: Path, progress: Progress, gebiet: str = "", box: Area | None = None) -> Extract:
    try:
        return _Reader(osmium.io.File(str(path), _format(path)), progress).read(gebiet, box)
    except (RuntimeError, ValueError, IndexError, osmium.InvalidLocationError) as error:
        raise Invalid(
            "Die Kartendatei ist beschädigt oder unvollständig. Laden Sie sie noch einmal herunter.", field="datei"
        ) from error


def _format(path: Path) -> str:
    """By content, since uploads and renamed downloads have any name."""
    with path.open("rb") as file:
        start = file.read(4096)
    if b"OSMHeader" in start[:32]:
        return "pbf"
    if start.startswith((b"\x1f\x8b", b"BZh")):
        return "osm.bz2" if start.startswith(b"BZh") else "osm.gz"
    if b"<osm" in start.replace(b"\x00", b""):
        return "osm"
    problem = "Das ist keine OpenStreetMap-Datei." if start else "Die Datei ist leer."
    raise Invalid(f"{problem} Erwartet wird eine Datei mit der Endung .osm.pbf oder .osm.", field="datei")


class _Reader:
    def __init__(self, file: Any, progress: Progress) -> None:
        self.file, self.progress, self.extract = file, progress, Extract()
        self.locations = osmium.NodeLocationsForWays(osmium.index.create_map("flex_mem"))
        self.locations.ignore_errors()
        self.south, self.west, self.north, self.east = -90.0, -180.0, 90.0, 180.0
        self.way_count = 1

    def read(self, gebiet: str, box: Area | None) -> Extract:
        self.progress(0.02, "Punkte werden gelesen")
        with osmium.io.Reader(self.file, osmium.osm.NODE) as nodes:
            osmium.apply(nodes, self.locations)
        self.progress(0.1, "Grenzen und Flächen werden gelesen")
        relations = list(self._relations())
        members = self._members({way for relation in relations for way in relation.ways})
        incomplete = self._boundaries(relations, members)
        self.extract.cut = cut = find_area(gebiet, self.extract.boundaries, incomplete) if gebiet else box
        if cut:
            corners, margin = np.concatenate(cut.rings), _MARGIN if gebiet else 0
            self.south, self.west = (corners.min(axis=0) - margin).tolist()
            self.north, self.east = (corners.max(axis=0) + margin).tolist()
        self._nodes()
        self._ways()
        for relation in relations:
            if relation.tags["type"] == "multipolygon" and "boundary" not in relation.tags:
                self._shape(relation.tags, _rings([members[way] for way in relation.ways if way in members]))
        if cut:
            features = self.extract.features
            within = cut.contains([feature.point for feature in features])
            self.extract.features = [feature for feature, kept in zip(features, within, strict=True) if kept]
        return self.extract

    def _each(self, entity: Any, *filters: Any) -> Iterator[Any]:
        processor = osmium.FileProcessor(self.file, entity)
        for each in filters:
            processor.with_filter(each)
        return iter(processor)

    def _in_view(self, point: Point) -> bool:
        return self.south <= point[0] <= self.north and self.west <= point[1] <= self.east

    def _relations(self) -> Iterator[_Relation]:
        for relation in self._each(osmium.osm.RELATION, osmium.filter.KeyFilter("boundary", *meaning.KEYS)):
            if relation.tags.get("type") in ("multipolygon", "boundary"):
                ways = [member.ref for member in relation.members if member.type == "w"]
                yield _Relation(dict(relation.tags), list(dict.fromkeys(ways)))

    def _members(self, wanted: set[int]) -> dict[int, Line]:
        members = {}
        for way in self._each(osmium.osm.WAY, self.locations):
            self.way_count += 1
            if way.id in wanted and (points := [point for _, point in _nodes_of(way) if point]):
                members[way.id] = points
            if self.way_count % (20 * _REPORT_EVERY) == 0:
                self.progress(0.15, "Grenzen und Flächen werden gelesen")
        return members

    def _boundaries(self, relations: list[_Relation], members: dict[int, Line]) -> list[str]:
        """Keep the boundaries that close, and return the names of the others."""
        incomplete = []
        for tags, ways in relations:
            if tags.get("boundary") == "administrative" and (name := meaning.text(tags, "name")):
                rings = _rings([members[way] for way in ways if way in members])
                if rings and all(way in members for way in ways) and all(ring[0] == ring[-1] for ring in rings):
                    self.extract.boundaries.append(Area(name, tags.get("admin_level", ""), list(map(np.array, rings))))
                else:
                    incomplete.append(name)
        return incomplete

    def _nodes(self) -> None:
        for count, node in enumerate(self._each(osmium.osm.NODE, osmium.filter.KeyFilter(*meaning.KEYS))):
            if (point := _point(node.location)) and self._in_view(point):
                self.extract.features.append(Feature(dict(node.tags), point))
            if count % _REPORT_EVERY == 0:
                self.progress(0.2, "Orte und Adressen werden gelesen")

    def _ways(self) -> None:
        for count, way in enumerate(self._each(osmium.osm.WAY, osmium.filter.KeyFilter(*meaning.KEYS), self.locations)):
            if count % _REPORT_EVERY == 0:
                self.progress(0.25 + 0.35 * count / self.way_count, "Straßen und Gebäude werden gelesen")
            nodes = _nodes_of(way)
            points = [point for _, point in nodes if point]
            if points and not any(map(self._in_view, points)):
                continue
            tags = dict(way.tags)
            if len(points) < len(nodes):
                self.extract.report.skipped("Teile von Wegen und Flächen, deren Punkte in der Datei fehlen")
            if meaning.klasse(tags):
                self.extract.roads += [Road(tags, *run) for run in self._runs(nodes)]
            elif art := meaning.line_art(tags):
                name = meaning.text(tags, "name")
                self.extract.linien += [Linie(art, tuple(line), name) for _, line in self._runs(nodes)]
            elif points:
                self._shape(tags, [points])

    def _runs(self, nodes: list[tuple[int, Point | None]]) -> Iterator[tuple[list[int], Line]]:
        """The unbroken pieces of a way. Bridging a gap would invent a road."""
        for present, group in groupby(nodes, key=lambda node: node[1] is not None and self._in_view(node[1])):
            if present and len(run := list(group)) > 1:
                yield [ref for ref, _ in run], [point for _, point in run if point]

    def _shape(self, tags: Tags, rings: list[Line]) -> None:
        if not any(self._in_view(point) for ring in rings for point in ring):
            return
        rings.sort(key=lambda ring: -np.ptp(ring, axis=0).prod() if len(rings) > 1 else 0)
        if (art := meaning.area_art(tags)) and (drawn := tuple(tuple(ring) for ring in rings if len(ring) > 2)):
            self.extract.flaechen.append(Flaeche(art, drawn, meaning.text(tags, "name")))
        if "addr:housenumber" in tags or not tags.keys() & _NOT_SITES or tags.get("railway") == "station":
            lats, lons = zip(*rings[0], strict=True)
            middle = round((min(lats) + max(lats)) / 2, 6), round((min(lons) + max(lons)) / 2, 6)
            self.extract.features.append(Feature(tags, middle))


def _point(location: Any) -> Point | None:
    return (round(location.lat, 6), round(location.lon, 6)) if location.valid() else None


def _nodes_of(way: Any) -> list[tuple[int, Point | None]]:
    return [(node.ref, _point(node.location)) for node in way.nodes]


def _rings(pieces: list[Line]) -> list[Line]:
    """Join ways end to end. What does not close stays open."""
    touching: dict[Point, list[int]] = {}
    for number, piece in enumerate(pieces):
        for end in (piece[0], piece[-1]):
            touching.setdefault(end, []).append(number)
    used: set[int] = set()
    rings = []
    for number, piece in enumerate(pieces):
        if number in used:
            continue
        used.add(number)
        ring = list(piece)
        for _ in range(2):
            while ring[0] != ring[-1] and (free := [each for each in touching[ring[-1]] if each not in used]):
                used.add(free[0])
                following = pieces[free[0]]
                ring += following[1:] if following[0] == ring[-1] else following[-2::-1]
            ring.reverse()
        rings.append(ring)
    return rings
