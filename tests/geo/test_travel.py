import heapq
from itertools import pairwise, product
from random import Random

import pytest

from geo import store
from geo.karte import SPEEDS, Karte, Weg
from geo.points import distance
from geo.travel import route, times_from, travel_times
from tests.support.osm import at

STREET = SPEEDS["wohnstrasse"][0] / 3.6


def karte(*roads):
    """Each road is its class, whether it is one-way, and its points in metres."""
    points = list(dict.fromkeys(point for _, _, *line in roads for point in line))
    wege = [Weg(klasse, tuple(map(points.index, line)), einbahn=einbahn) for klasse, einbahn, *line in roads]
    return store.keep(Karte(knoten=[at(*point) for point in points], wege=wege))


def length(way):
    return sum(map(distance, way.points, way.points[1:]))


def test_a_one_way_ring_is_driven_round():
    ring = karte(("wohnstrasse", True, (0, 0), (1000, 0), (1000, 500), (0, 500), (0, 0)))
    there, back = route(ring, at(200, 0), at(700, 0)), route(ring, at(700, 0), at(200, 0))
    assert (length(there), length(back)) == pytest.approx((500, 2500), abs=2)
    assert (there.seconds, back.seconds) == pytest.approx((500 / STREET, 2500 / STREET), abs=0.5)


def test_the_faster_road_beats_the_shorter():
    roads = karte(("feldweg", False, (0, 0), (2000, 0)), ("bundesstrasse", False, (0, 0), (1000, 1000), (2000, 0)))
    assert at(1000, 1000) in route(roads, at(0, -5), at(2000, -5)).points


def test_a_place_off_the_network_gets_a_marked_estimate():
    roads = karte(("wohnstrasse", False, (0, 0), (3000, 0)), ("wohnstrasse", False, (2000, 900), (2100, 900)))
    near, island = (travel_times(roads, [at(0, 0)], at(2000, y))[0] for y in (100, 900))
    assert (near.estimated, island.estimated, near.seconds < island.seconds) == (False, True, True)


@pytest.mark.parametrize(
    "roads", [(), (("fussweg", False, (0, 0), (900, 0)),), (("autobahn", True, (0, 0), (900, 0)),)]
)
def test_without_drivable_roads_distance_counts(roads):
    assert route(karte(*roads), at(0, 0), at(1000, 0))[1:] == route("", at(0, 0), at(1000, 0))[1:]
    assert route("", at(0, 0), at(1000, 0)).estimated


def test_a_house_beside_the_autobahn_is_reached_by_its_street():
    roads = karte(
        ("autobahn", True, (0, 0), (3000, 0)), ("wohnstrasse", False, (3000, 0), (3000, 100), (0, 100), (0, 0))
    )
    house, crash = (route(roads, at(0, 50), at(1500, y)) for y in (30, 2))
    assert at(0, 100) in house.points and at(0, 0) in crash.points


@pytest.mark.parametrize("seed", range(5))
def test_times_and_lines_agree_with_a_plain_search(seed):
    """On a grid whose inner streets are of any class and direction."""
    rng, steps = Random(seed), range(0, 1500, 300)
    roads = []
    for fixed, turned in product(steps, (False, True)):
        line = [(moving, fixed) if turned else (fixed, moving) for moving in steps][:: rng.choice((1, -1))]
        roads.append((rng.choice(["wohnstrasse", "kreisstrasse"]), 0 < fixed < 1200 and rng.random() < 0.6, *line))
    edges = [
        (*leg, 300 / (SPEEDS[klasse][0] / 3.6))
        for klasse, einbahn, *line in roads
        for forward in pairwise(line)
        for leg in ([forward] if einbahn else [forward, forward[::-1]])
    ]
    start, best = (300, 600), {}
    queue = [(0, start)]
    while queue:
        seconds, node = heapq.heappop(queue)
        if node not in best:
            best[node] = seconds
            for _, head, cost in (edge for edge in edges if edge[0] == node):
                heapq.heappush(queue, (seconds + cost, head))
    digest = karte(*roads)
    spread = times_from(digest, at(*start), [at(*node) for node in best])
    for (node, seconds), travel in zip(best.items(), spread, strict=True):
        way = route(digest, at(*start), at(*node))
        assert way.seconds == pytest.approx(seconds, abs=0.3) and travel.seconds == pytest.approx(seconds, abs=0.3)
        assert all(abs(a[0] - b[0]) < 1e-5 or abs(a[1] - b[1]) < 1e-5 for a, b in pairwise(way.points))
