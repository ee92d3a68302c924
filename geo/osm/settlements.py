"""The places of an extract, and which of them each address belongs to."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from common.text import fold
from geo.karte import Adresse, Siedlung
from geo.osm import tags as meaning
from geo.osm.extract import Extract, Feature
from geo.plane import Nearest
from geo.points import Point, distance
from geo.words import unique

# OpenStreetMap marks a place by one point. How far its name reaches depends on its size.
_REACH = {"stadt": 4, "kleinstadt": 2.6, "ortsteil": 1, "dorf": 1.3, "weiler": 0.6}
_CANDIDATES = 8
_SAME_STREET, _SAME_PLACE, _SAME_GEMEINDE = 400, 1000, 5000
_PREPOSITIONS = {"a", "an", "am", "d", "der", "dem", "i", "in", "im", "b", "bei"}


def spelling_key(name: str) -> str:
    """Equal for Lauf a.d.Pegnitz and Lauf an der Pegnitz."""
    return " ".join(word for word in fold(name).split() if word not in _PREPOSITIONS)


class Settlements:
    def __init__(self, extract: Extract, fallback: str) -> None:
        self.report = extract.report
        houses = [feature for feature in extract.features if meaning.text(feature.tags, "addr:housenumber")]
        self.places = self._marked(extract.features) or self._unmarked(extract, houses, fallback)
        self._nearest = Nearest([(place.lat, place.lon) for place in self.places])
        cities = self._cities(houses)
        homes = self._homes([house.point for house in houses])
        self._describe(extract, houses, cities, homes)
        self._keep_to_gemeinde(houses, cities, homes)
        self.adressen = self._addresses(houses, homes)

    def names_at(self, points: Sequence[Point]) -> list[str]:
        return [self.places[home].name for home in self._homes(points)]

    def _homes(self, points: Sequence[Point]) -> list[int]:
        width = min(_CANDIDATES, len(self.places))
        found = self._nearest.tree.query(self._nearest.plane.metres(points), k=width)
        metres, candidates = (each.reshape(-1, width) for each in found)
        reach = np.array([_REACH[place.art] for place in self.places])
        return candidates[np.arange(len(points)), (metres / reach[candidates]).argmin(axis=1)].tolist()

    def _marked(self, features: Sequence[Feature]) -> list[Siedlung]:
        namesakes: dict[str, list[Siedlung]] = defaultdict(list)
        for tags, point in features:
            art, name = meaning.PLACES.get(tags.get("place", "")), meaning.text(tags, "name")
            if art and name and all(distance(point, each[2:4]) > _SAME_PLACE for each in namesakes[name]):
                namesakes[name].append(Siedlung(name, art, *point, meaning.text(tags, "postal_code")))
        places = [place for group in namesakes.values() for place in group]
        return sorted(places, key=lambda place: (-_REACH[place.art], place.name))

    def _unmarked(self, extract: Extract, houses: Sequence[Feature], fallback: str) -> list[Siedlung]:
        groups: dict[str, tuple[str, list[Point]]] = {}
        for tags, point in houses:
            if city := meaning.text(tags, "addr:city"):
                groups.setdefault(spelling_key(city), (city, []))[1].append(point)
        everything = [point for road in extract.roads for point in road.points]
        places = []
        for name, points in groups.values() or [(fallback, everything)]:
            self.report.guessed("Orte, die die Datei nicht als Ort verzeichnet", name)
            places.append(Siedlung(name, "dorf", *np.median(points, axis=0).round(6).tolist()))
        return places

    def _cities(self, houses: Sequence[Feature]) -> list[str]:
        """Each house's municipality in one spelling: that of the place, or else the most common."""
        typed = [meaning.text(house.tags, "addr:city") for house in houses]
        proper = {spelling_key(place.name): place.name for place in self.places}
        unified = {name: proper.setdefault(spelling_key(name), name) for name, _ in Counter(typed).most_common()}
        for name, chosen in unified.items():
            if name and name != chosen:
                self.report.guessed("Schreibweisen, die denselben Ort meinen", f"{name} = {chosen}")
        return [name and unified[name] for name in typed]

    def _describe(self, extract: Extract, houses: Sequence[Feature], cities: list[str], homes: list[int]) -> None:
        """Give each place its postcode and municipality, and a name that no other has."""
        told: dict[int, list[tuple[str, str]]] = defaultdict(list)
        for house, city, home in zip(houses, cities, homes, strict=True):
            told[home].append((city, meaning.text(house.tags, "addr:postcode")))
        bounded = areas_of(extract, "8", [(place.lat, place.lon) for place in self.places])
        uses, seats = Counter(place.name for place in self.places), set(cities)
        taken: set[str] = set()
        for number, place in enumerate(self.places):
            own = place.name if place.name in seats and uses[place.name] == 1 else ""
            gemeinde = bounded[number] or own or _most_common(city for city, _ in told[number])
            plz = place.plz or _most_common(plz for city, plz in told[number] if city in ("", gemeinde))
            name = place.name
            if uses[name] > 1:
                name = f"{name} ({gemeinde[:35]})" if gemeinde and gemeinde != name else name
                name = unique(name, taken)
                self.report.guessed("Gleichnamige Orte, durch einen Zusatz unterschieden", name)
            taken.add(name)
            self.places[number] = place._replace(name=name, plz=plz, gemeinde=gemeinde)

    def _keep_to_gemeinde(self, houses: Sequence[Feature], cities: list[str], homes: list[int]) -> None:
        """A house that names its place or municipality is not given to a closer place of another."""
        members: dict[str, list[int]] = defaultdict(list)
        for number, place in enumerate(self.places):
            members[place.gemeinde].append(number)
        named = {place.name: [number] for number, place in enumerate(self.places)}
        for index, (house, city) in enumerate(zip(houses, cities, strict=True)):
            choices = named.get(meaning.text(house.tags, "addr:place", "addr:suburb"), [])
            if not choices and city and self.places[homes[index]].gemeinde != city:
                choices = members.get(city) or named.get(city, [])
            away = {each: distance(house.point, self.places[each][2:4]) for each in choices}
            if away and min(away.values()) < _SAME_GEMEINDE:
                homes[index] = min(away, key=lambda each: away[each] / _REACH[self.places[each].art])

    def _addresses(self, houses: Sequence[Feature], homes: list[int]) -> list[Adresse]:
        streets: dict[str, dict[int, list[Feature]]] = defaultdict(lambda: defaultdict(list))
        for house, home in zip(houses, homes, strict=True):
            if street := meaning.text(house.tags, "addr:street", "addr:place"):
                streets[street][home].append(house)
            else:
                self.report.skipped("Hausnummern ohne Straße")
        found: dict[tuple[str, str, str], Adresse] = {}
        neighbours = self._neighbours()
        for street, parts in streets.items():
            for home, part in _rejoined(parts, neighbours).items():
                for tags, point in part:
                    for number in filter(None, re.split(r"\s*[,;]\s*", meaning.text(tags, "addr:housenumber"))):
                        address = Adresse(self.places[home].name, street, number, *point)
                        if found.setdefault(address[:3], address) is not address:
                            self.report.skipped("Mehrfach verzeichnete Adressen")
        return list(found.values())

    def _neighbours(self) -> list[set[int]]:
        """For each place, the close ones of the same municipality."""
        tree = self._nearest.tree
        return [
            {other for other in near if self.places[other].gemeinde == place.gemeinde}
            for place, near in zip(self.places, tree.query_ball_point(tree.data, _SAME_GEMEINDE), strict=True)
        ]


def _rejoined(parts: dict[int, list[Feature]], neighbours: list[set[int]]) -> dict[int, list[Feature]]:
    """A street that runs on past the guessed edge of a place stays whole, unless the municipality changes."""
    kept: dict[int, list[Feature]] = {}
    largest_first = {home: rank for rank, home in enumerate(sorted(parts, key=lambda home: -len(parts[home])))}
    for home in largest_first:
        points = [house.point for house in parts[home]]
        for other in sorted(neighbours[home] & kept.keys(), key=largest_first.__getitem__):
            if Nearest([house.point for house in kept[other]]).each(points)[0].min() < _SAME_STREET:
                kept[other] += parts[home]
                break
        else:
            kept[home] = parts[home]
    return kept


def areas_of(extract: Extract, level: str, points: list[Point]) -> list[str]:
    """For each point, the name of the boundary of that level around it, or nothing."""
    names = [""] * len(points)
    for area in extract.boundaries:
        if area.level == level:
            names = [area.name if hit else name for name, hit in zip(names, area.contains(points), strict=True)]
    return names


def _most_common(values: Iterable[str]) -> str:
    return next((value for value, _ in Counter(filter(None, values)).most_common(1)), "")
