"""The roads of a Karte as straight segments in metres."""

from functools import cached_property
from itertools import chain

import numpy as np

from geo import store
from geo.caching import built_once
from geo.karte import Karte
from geo.plane import Plane
from geo.segments import Segments


class Roads:
    """Segments are numbered in the order of the roads, and along each road."""

    def __init__(self, karte: Karte) -> None:
        self.wege = karte.wege
        self.plane = Plane.around(karte.knoten or [(0, 0)])
        self.nodes = self.plane.metres(karte.knoten)
        counts = np.array([len(weg.knoten) for weg in self.wege], dtype=int)
        listed = np.fromiter(chain.from_iterable(weg.knoten for weg in self.wege), dtype=int)
        self.tail = np.delete(listed, np.cumsum(counts) - 1)
        self.head = np.delete(listed, np.cumsum(counts) - counts)
        self.weg = np.repeat(np.arange(len(counts)), counts - 1)

    @cached_property
    def named(self) -> Segments:
        has_name = np.array([bool(weg.name or weg.nummer) for weg in self.wege], dtype=bool)
        return Segments(self.nodes[self.tail], self.nodes[self.head], np.flatnonzero(has_name[self.weg]))


@built_once
def roads_of(digest: str) -> Roads:
    return Roads(store.load(digest))
