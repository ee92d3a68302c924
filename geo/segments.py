"""The nearest point on any of many straight pieces of road."""

from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from geo.plane import Floats, Ints

_SAMPLE_METRES = 50
_MOST_SAMPLES = 100  # per segment, so that one stray coordinate cannot fill the memory
_CANDIDATES = 8


class Foot(NamedTuple):
    """For each point asked for: the nearest segment, the share of it that lies before the foot, and the gap."""

    segment: Ints
    share: Floats
    gap: Floats


class Segments:
    def __init__(self, starts: Floats, ends: Floats, chosen: Ints) -> None:
        """`chosen` numbers the segments that count."""
        self.starts, self.spans = starts, ends - starts
        counts = np.minimum(np.hypot(*self.spans[chosen].T) // _SAMPLE_METRES + 1, _MOST_SAMPLES).astype(int)
        self.owner = np.repeat(chosen, counts)
        rank = np.arange(len(self.owner)) - np.repeat(np.cumsum(counts) - counts, counts)
        shares = (rank + 0.5) / np.repeat(counts, counts)
        self.tree = KDTree(starts[self.owner] + self.spans[self.owner] * shares[:, None])

    def nearest(self, points: Floats) -> Foot:
        count = len(points)
        if not len(self.owner):
            return Foot(np.zeros(count, dtype=int), np.zeros(count), np.full(count, np.inf))
        candidates = min(_CANDIDATES, len(self.owner))
        segments = self.owner[self.tree.query(points, k=candidates)[1].reshape(count, candidates)]
        offsets, spans = points[:, None] - self.starts[segments], self.spans[segments]
        shares = np.clip((offsets * spans).sum(axis=2) / np.maximum((spans * spans).sum(axis=2), 1e-9), 0, 1)
        gaps = np.linalg.norm(offsets - spans * shares[:, :, None], axis=2)
        best = np.arange(count), gaps.argmin(axis=1)
        return Foot(segments[best], shares[best], gaps[best])
