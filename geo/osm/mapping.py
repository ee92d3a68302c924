"""Putting the Karte of an extract together."""

from collections import defaultdict

from geo.karte import Adresse, Karte, Weg
from geo.osm import tags as meaning
from geo.osm.extract import Extract
from geo.osm.kilometres import kilometres
from geo.osm.settlements import Settlements
from geo.plane import Nearest
from geo.points import Point, distance

CREDIT = "© OpenStreetMap-Mitwirkende, ODbL"
_BUILT_UP, _OWN_HOUSES = 60, 700  # metres from a house


def karte_of(extract: Extract, settlements: Settlements) -> Karte:
    knoten: dict[int, Point] = {}
    for road in extract.roads:
        knoten.update(zip(road.nodes, road.points, strict=True))
    hydrants = (point for tags, point in extract.features if tags.get("emergency") == "fire_hydrant")
    return Karte(
        quelle=CREDIT,
        siedlungen=tuple(settlements.places),
        knoten=tuple(knoten.values()),
        wege=_wege(extract, settlements, {node: number for number, node in enumerate(knoten)}),
        adressen=tuple(settlements.adressen),
        kilometer=tuple(kilometres(extract)),
        flaechen=tuple(extract.flaechen),
        linien=tuple(extract.linien),
        hydranten=tuple(hydrants),
    )


def _wege(extract: Extract, settlements: Settlements, numbers: dict[int, int]) -> tuple[Weg, ...]:
    middles = [road.points[len(road.points) // 2] for road in extract.roads]
    places = settlements.names_at(middles)
    within = extract.cut.contains(middles) if extract.cut else [True] * len(middles)
    to_house = Nearest([(house.lat, house.lon) for house in settlements.adressen]).each(middles)[0].tolist()
    streets: dict[str, dict[str, list[Adresse]]] = defaultdict(lambda: defaultdict(list))
    for house in settlements.adressen:
        streets[house.strasse][house.ort].append(house)
    neighbours = Nearest([(place.lat, place.lon) for place in settlements.places])
    around = neighbours.tree.query(neighbours.plane.metres(middles), k=[1, 2, 3, 4])[1].tolist()
    wege = []
    for index, (tags, nodes, _) in enumerate(extract.roads):
        klasse, direction = meaning.klasse(tags), meaning.direction(tags)
        assert klasse
        # A road outside the chosen area only serves routes, and is not offered as a place.
        name, nummer = (meaning.text(tags, "name"), meaning.road_number(tags)) if within[index] else ("", "")
        ort = places[index]
        if name in streets:
            nearby = [ort, *(settlements.places[each].name for each in around[index] if each < len(settlements.places))]
            ort = _place_of_houses(middles[index], [streets[name].get(each, []) for each in nearby]) or ort
        innerorts = klasse == "wohnstrasse" or to_house[index] < _BUILT_UP or tags.get("maxspeed") in ("30", "50")
        knoten = tuple(numbers[node] for node in (nodes[::-1] if direction < 0 else nodes))
        wege.append(Weg(klasse, knoten, name, nummer, ort, innerorts, bool(direction)))
    return tuple(wege)


def _place_of_houses(point: Point, streets: list[list[Adresse]]) -> str:
    """A street belongs to the place that its houses do."""
    sample = (house for houses in streets for house in houses[:: len(houses) // 12 + 1])
    gap, ort = min(((distance(point, (house.lat, house.lon)), house.ort) for house in sample), default=(0, ""))
    return ort if gap < _OWN_HOUSES else ""
