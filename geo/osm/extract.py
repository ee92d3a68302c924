"""What is read from an OpenStreetMap file, and the report of what had to be skipped or guessed."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from geo.karte import Flaeche, Linie
from geo.osm.tags import Tags
from geo.plane import Floats, inside
from geo.points import Point

Progress = Callable[[float, str], None]  # the share that is done, and the current step
_EXAMPLES = 6


class Report:
    def __init__(self) -> None:
        self._counts: Counter[tuple[str, str]] = Counter()
        self._examples: dict[tuple[str, str], list[str]] = {}

    def skipped(self, what: str, example: str = "") -> None:
        self._note(("Ausgelassen", what), example)

    def guessed(self, what: str, example: str = "") -> None:
        self._note(("Angenommen", what), example)

    def _note(self, key: tuple[str, str], example: str) -> None:
        self._counts[key] += 1
        examples = self._examples.setdefault(key, [])
        if example and example not in examples and len(examples) < _EXAMPLES:
            examples.append(example)

    def rows(self) -> list[dict[str, object]]:
        return [
            {"art": art, "text": what, "anzahl": count, "beispiele": self._examples[art, what]}
            for (art, what), count in sorted(self._counts.items(), key=lambda item: item[0][0])
        ]


class Feature(NamedTuple):
    """A node, or the middle of a way or relation."""

    tags: Tags
    point: Point


class Road(NamedTuple):
    tags: Tags
    nodes: list[int]
    points: list[Point]


class Area(NamedTuple):
    """A municipality, a district or a box."""

    name: str
    level: str  # OpenStreetMap's admin_level
    rings: list[Floats]

    def contains(self, points: list[Point]) -> list[bool]:
        return inside(np.array(points).reshape(-1, 2), self.rings).tolist()


@dataclass
class Extract:
    features: list[Feature] = field(default_factory=list)
    roads: list[Road] = field(default_factory=list)
    flaechen: list[Flaeche] = field(default_factory=list)
    linien: list[Linie] = field(default_factory=list)
    boundaries: list[Area] = field(default_factory=list)
    cut: Area | None = None
    report: Report = field(default_factory=Report)
