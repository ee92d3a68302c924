"""Everything on a Karte that has a name: streets with their houses, crossings, woods, waters and railways."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import combinations
from typing import Literal, NamedTuple

import numpy as np

from geo import store
from geo.caching import built_once
from geo.karte import Adresse, Karte, Weg
from geo.plane import Nearest, Plane, interior_point
from geo.points import Ort, Point

Kind = Literal["ort", "objekt", "strasse", "landstrasse", "kreuzung", "wald", "gewaesser", "bahnstrecke"]
_FEATURES: dict[str, tuple[Kind, str]] = {
    "wald": ("wald", "Wald"),
    "wasser": ("gewaesser", "Gewässer"),
    "fluss": ("gewaesser", "Fluss"),
    "bach": ("gewaesser", "Bach"),
    "bahn": ("bahnstrecke", "Bahnstrecke"),
}
_COUNTRY_ROADS = ("bundesstrasse", "staatsstrasse", "kreisstrasse", "nebenstrasse")


class Entry(NamedTuple):
    """One place that can be searched for. It becomes an `Ort` only when found, which saves time and memory."""

    kind: Kind
    point: Point
    ort: str
    strasse: str = ""
    hausnummer: str = ""
    objekt: str = ""
    ecke: str = ""  # the crossing street
    plz: str = ""
    also: str = ""  # further words that find it
    houses: Mapping[str, Adresse] = {}

    def as_ort(self) -> Ort:
        names = {name: getattr(self, name) for name in ("ort", "plz", "strasse", "hausnummer", "objekt")}
        return Ort(lat=self.point[0], lon=self.point[1], zusatz=self.ecke and f"Ecke {self.ecke}", **names)

    def at_number(self, typed: str) -> "Entry":
        """The house of that number. One that does not exist stays as typed, beside the closest that does."""
        if house := self.houses.get(number_key(typed)):
            return self._replace(point=(house.lat, house.lon), hausnummer=house.hausnummer)
        wanted = _leading_number(typed)

        def remoteness(key: str) -> int:
            apart = abs(_leading_number(key) - wanted)
            return apart + 4 * (apart % 2)  # the same side of the street is better

        house = self.houses[min(self.houses, key=remoteness)] if self.houses else None
        return self._replace(point=(house.lat, house.lon) if house else self.point, hausnummer=typed)


def number_key(hausnummer: str) -> str:
    return hausnummer.replace(" ", "").lower()


def _leading_number(hausnummer: str) -> int:
    return int(found[0]) if (found := re.match(r"\d+", hausnummer)) else 0


class Gazetteer:
    def __init__(self, karte: Karte) -> None:
        self.karte = karte
        self.siedlung = {each.name: each for each in karte.siedlungen}
        self.entries = [*self._streets(), *self._crossings(), *self._features()]

    @cached_property
    def nearest_address(self) -> Nearest:
        return Nearest([(each.lat, each.lon) for each in self.karte.adressen])

    @cached_property
    def nearest_kilometre(self) -> Nearest:
        return Nearest([(each.lat, each.lon) for each in self.karte.kilometer])

    def plz(self, ort: str) -> str:
        return self.siedlung[ort].plz if ort in self.siedlung else ""

    def address(self, house: Adresse) -> Ort:
        return Ort(plz=self.plz(house.ort), **house._asdict())

    def _streets(self) -> Iterator[Entry]:
        houses: dict[tuple[str, str], dict[str, Adresse]] = defaultdict(dict)
        for house in self.karte.adressen:
            houses[house.ort, house.strasse].setdefault(number_key(house.hausnummer), house)
        roads: dict[tuple[str, str], list[Weg]] = defaultdict(list)
        for weg in self._named_roads():
            roads[weg.ort, weg.name or weg.nummer].append(weg)
        for ort, name in {**houses, **roads}:
            on_street, wege = houses.get((ort, name), {}), roads.get((ort, name), [])
            points = [self.karte.knoten[node] for weg in wege for node in weg.knoten]
            rural = not on_street and all(weg.klasse in _COUNTRY_ROADS and not weg.innerorts for weg in wege)
            yield Entry(
                "landstrasse" if rural else "strasse",
                _middle(points or [(house.lat, house.lon) for house in on_street.values()]),
                ort,
                name,
                plz=self.plz(ort),
                also=" ".join(dict.fromkeys(weg.nummer for weg in wege)),
                houses=on_street,
            )

    def _named_roads(self) -> Iterator[Weg]:
        """An Autobahn is found by its kilometres instead, if it has any."""
        marked = {mark.autobahn for mark in self.karte.kilometer}
        return (weg for weg in self.karte.wege if weg.name or (weg.nummer and weg.nummer not in marked))

    def _crossings(self) -> Iterator[Entry]:
        first: dict[int, Weg] = {}
        meeting: dict[int, dict[str, str]] = {}
        for weg in self._named_roads():
            for node in weg.knoten:
                if (other := first.setdefault(node, weg)) is not weg:
                    meeting.setdefault(node, {other.name or other.nummer: other.ort})[weg.name or weg.nummer] = weg.ort
        seen = set()
        for node, streets in meeting.items():
            for a, b in combinations(sorted(streets), 2):
                if (key := (streets[a], a, b)) not in seen:
                    seen.add(key)
                    yield Entry("kreuzung", self.karte.knoten[node], streets[a], a, ecke=b, plz=self.plz(streets[a]))

    def _features(self) -> Iterator[Entry]:
        """A river or railway is listed once for each place that it passes. Of namesakes, the largest area counts."""
        places = self.karte.siedlungen
        if not places:
            return
        nearest = Nearest([(place.lat, place.lon) for place in places])
        plane: Plane = nearest.plane
        found: dict[tuple[Kind, str, str], list[Point]] = defaultdict(list)
        areas = [area for area in self.karte.flaechen if area.art in _FEATURES]
        for area in sorted(areas, key=lambda area: -np.ptp(area.ringe[0], axis=0).prod()):
            kind, unnamed = _FEATURES[area.art]
            ort = places[nearest.one(np.mean(area.ringe[0], axis=0))[1]].name
            if (key := (kind, ort, area.name or unnamed)) not in found:
                found[key] = plane.points(interior_point([plane.metres(ring) for ring in area.ringe]))
        for line in self.karte.linien:
            kind, unnamed = _FEATURES[line.art]
            for point, index in zip(line.punkte, nearest.each(line.punkte)[1].tolist(), strict=True):
                found[kind, places[index].name, line.name or unnamed].append(point)
        for (kind, ort, name), points in found.items():
            also = {"wald": "Wald", "gewaesser": "Gewässer", "bahnstrecke": "Bahnstrecke Gleis"}[kind]
            yield Entry(kind, _middle(points), ort, name, plz=self.plz(ort), also=also)


def _middle(points: Sequence[Point]) -> Point:
    lat, lon = (sum(values) / len(points) for values in zip(*points, strict=True))
    return min(points, key=lambda point: (point[0] - lat) ** 2 + (point[1] - lon) ** 2)


@built_once
def gazetteer_of(digest: str) -> Gazetteer:
    return Gazetteer(store.load(digest))
