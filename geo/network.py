"""The road graph, and quickest ways through it.

Only junctions are vertices. A stretch is the road between two of them, and a trip may begin or end anywhere on one.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, connected_components, dijkstra

from geo.caching import built_once
from geo.karte import SPEEDS
from geo.plane import Floats, Ints
from geo.roads import Roads, roads_of
from geo.segments import Segments

ON_AUTOBAHN = 15  # metres; a house beside the Autobahn is not reached from it
_ROLLING_BACK = 1  # seconds against a one-way street, so that a place at its junction needs no tour of the block
_INSTANT = 1e-6  # an edge of no length would not be an edge


class Spots(NamedTuple):
    """Where points meet the roads."""

    segment: Ints
    stretch: Ints
    seconds: Floats  # from the start of the stretch
    foot: Floats
    gap: Floats  # metres from the point to its foot


class Approach(NamedTuple):
    """The quickest ways from every junction to one target."""

    target: Spots
    seconds: Floats
    onward: Ints


class Network:
    def __init__(self, roads: Roads) -> None:
        self.plane = roads.plane
        speeds = np.array([SPEEDS.get(weg.klasse, (0, 0))[weg.innerorts] / 3.6 for weg in roads.wege])
        drivable = speeds[roads.weg] > 0
        weg, tail, head = roads.weg[drivable], roads.tail[drivable], roads.head[drivable]
        self.starts, self.ends = roads.nodes[tail], roads.nodes[head]
        self.duration = np.hypot(*(self.ends - self.starts).T) / speeds[weg]

        uses = np.bincount(np.concatenate([tail, head]))
        opens = (np.diff(weg, prepend=-1) != 0) | (uses[tail] > 2)
        self.stretch = np.cumsum(opens) - 1
        self.first = np.flatnonzero(opens)
        self.last = np.append(self.first[1:], len(weg)) - 1
        elapsed = np.cumsum(self.duration) - self.duration
        self.before = elapsed - elapsed[self.first][self.stretch]
        self.total = self.before[self.last] + self.duration[self.last]
        self.two_way = ~np.array([each.einbahn for each in roads.wege])[weg[self.first]]
        junctions, numbers = np.unique(np.concatenate([tail[self.first], head[self.last]]), return_inverse=True)
        self.begin, self.end = numbers.reshape(2, -1)
        self.size = len(junctions)

        self._link()
        self._find_core(np.array([each.klasse in ("autobahn", "rampe") for each in roads.wege])[weg])
        self.approach = lru_cache(maxsize=128)(self._approach)

    def _link(self) -> None:
        """Edges point against the traffic, so that one search from a target serves all vehicles."""
        stretches = np.concatenate([np.arange(len(self.total)), np.flatnonzero(self.two_way)])
        rows = np.concatenate([self.end, self.begin[self.two_way]])
        columns = np.concatenate([self.begin, self.end[self.two_way]])
        by_time = np.argsort(self.total[stretches], kind="stable")
        self.edge_keys, quickest = np.unique((rows * self.size + columns)[by_time], return_index=True)
        chosen = by_time[quickest]
        self.edge_stretch = stretches[chosen]
        self.graph = csr_array(
            (self.total[self.edge_stretch] + _INSTANT, (rows[chosen], columns[chosen])), shape=(self.size, self.size)
        )

    def _find_core(self, autobahn: NDArray[np.bool_]) -> None:
        """Trips keep to the largest part in which every junction reaches every other, and the Autobahn joined to it."""
        parts = connected_components(self.graph, connection="strong")[1]
        within = parts[self.begin] == parts[self.end]
        core = np.bincount(parts[self.begin], weights=self.total * within).argmax()
        self.in_core = (within & (parts[self.begin] == core))[self.stretch]
        hub, junctions = int(np.argmax(parts == core)), np.arange(self.size)
        self.can_leave = np.isin(junctions, breadth_first_order(self.graph, hub)[0])[self.end]
        self.can_enter = np.isin(junctions, breadth_first_order(self.graph.T, hub)[0])[self.begin]
        self.streets = Segments(self.starts, self.ends, np.flatnonzero(self.in_core & ~autobahn))
        self.autobahn = Segments(self.starts, self.ends, np.flatnonzero(autobahn))

    def spots(self, points: Floats, *, leaving: bool) -> Spots:
        street, autobahn = self.streets.nearest(points), self.autobahn.nearest(points)
        usable = (self.can_leave if leaving else self.can_enter)[self.stretch[autobahn.segment]]
        on_autobahn = usable & (autobahn.gap < np.minimum(street.gap, ON_AUTOBAHN))
        segment, share, gap = (np.where(on_autobahn, *pair) for pair in zip(autobahn, street, strict=True))
        foot = self.starts[segment] + (self.ends[segment] - self.starts[segment]) * share[:, None]
        return Spots(segment, self.stretch[segment], self.before[segment] + self.duration[segment] * share, foot, gap)

    def _approach(self, point: tuple[float, float]) -> Approach:
        target = self.spots(self.plane.metres(point), leaving=False)
        return Approach(target, *self._search(self.graph, self._entries(target)))

    def spread(self, origin: Spots, targets: Spots) -> Floats:
        """Seconds on the road from one origin to each target."""
        start, passed = origin.stretch[0], origin.seconds[0]
        exits = [(self.end[start], max(self.total[start] - passed, 0)), (self.begin[start], passed)]
        seconds = self._search(self.graph.T.tocsr(), exits if self._may_reverse(start, passed) else exits[:1])[0]
        stretch, ahead = targets.stretch, targets.seconds - passed
        rest = self.total[stretch] - targets.seconds
        forwards = seconds[self.begin[stretch]] + targets.seconds
        backwards = np.where(self._may_reverse(stretch, rest), seconds[self.end[stretch]] + rest, np.inf)
        direct = np.where((stretch == start) & self._may_reverse(stretch, -ahead), np.abs(ahead), np.inf)
        return np.min([forwards, backwards, direct], axis=0)

    def _may_reverse(self, stretch: Ints, seconds: Floats | float) -> NDArray[np.bool_]:
        return self.two_way[stretch] | (seconds < _ROLLING_BACK)

    def _search(self, graph: csr_array, starts: list[tuple[int, float]]) -> tuple[Floats, Ints]:
        """Dijkstra from a point between junctions, which joins the graph as one more vertex."""
        edges = {junction: seconds + _INSTANT for junction, seconds in sorted(starts, key=lambda start: -start[1])}
        data = np.append(graph.data, list(edges.values()))
        columns = np.append(graph.indices, list(edges)).astype(np.int32)
        rows = np.append(graph.indptr, graph.nnz + len(edges)).astype(np.int32)
        extended = csr_array((data, columns, rows), shape=(self.size + 1, self.size + 1))
        return dijkstra(extended, indices=self.size, return_predecessors=True)

    def _entries(self, target: Spots) -> list[tuple[int, float]]:
        """The junctions from which the target's stretch is entered, with the seconds that remain."""
        stretch, seconds = target.stretch[0], target.seconds[0]
        ways = [(self.begin[stretch], seconds), (self.end[stretch], max(self.total[stretch] - seconds, 0))]
        return ways if self._may_reverse(stretch, ways[1][1]) else ways[:1]

    def choices(self, origins: Spots, approach: Approach) -> Floats:
        """Seconds on the road for each origin: driving on, turning round, and staying on the target's stretch."""
        stretch, target = origins.stretch, approach.target
        ahead = target.seconds - origins.seconds
        direct = (stretch == target.stretch) & self._may_reverse(stretch, -ahead)
        turning = self._may_reverse(stretch, origins.seconds)
        return np.array(
            [
                self.total[stretch] - origins.seconds + approach.seconds[self.end[stretch]],
                np.where(turning, origins.seconds + approach.seconds[self.begin[stretch]], np.inf),
                np.where(direct, np.abs(ahead), np.inf),
            ]
        )

    def path(self, origin: Spots, approach: Approach) -> Floats:
        """The line from the origin's foot to the target's."""
        target, choice = approach.target, self.choices(origin, approach)[:, 0].argmin()
        here, there, stretch = origin.segment[0], target.segment[0], origin.stretch[0]
        if choice == 2:
            between = self.ends[here:there] if here <= there else self.ends[there:here][::-1]
            return np.concatenate([origin.foot, between, target.foot])
        if choice == 0:
            junction, pieces = self.end[stretch], [self.ends[here : self.last[stretch] + 1]]
        else:
            junction, pieces = self.begin[stretch], [self.starts[self.first[stretch] : here + 1][::-1]]
        while (onward := int(approach.onward[junction])) != self.size:
            stretch = self.edge_stretch[self.edge_keys.searchsorted(onward * self.size + junction)]
            span = slice(self.first[stretch], self.last[stretch] + 1)
            pieces.append(self.ends[span] if self.begin[stretch] == junction else self.starts[span][::-1])
            junction = onward
        stretch = target.stretch[0]
        entered = min((entry for entry in self._entries(target) if entry[0] == junction), key=lambda entry: entry[1])
        if entered == self._entries(target)[0]:
            pieces.append(self.ends[self.first[stretch] : there])
        else:
            pieces.append(self.ends[there : self.last[stretch]][::-1])
        return np.concatenate([origin.foot, *pieces, target.foot])


@built_once
def network_of(digest: str) -> Network | None:
    """None if the Karte has no street on which a vehicle could drive there and back."""
    roads = roads_of(digest)
    if not any(weg.klasse in SPEEDS for weg in roads.wege):
        return None
    network = Network(roads)
    return network if len(network.streets.owner) else None
