"""The places of one region: those of its Karte, with its zones, objects, hospitals and Dienststellen."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from random import Random

from geo import autobahn
from geo.caching import built_once
from geo.coordinates import write_coordinates
from geo.gazetteer import Entry, gazetteer_of
from geo.karte import Adresse
from geo.plane import Nearest
from geo.points import Ort, Point, distance
from geo.roads import roads_of
from geo.search import Index
from regions.objektarten import OBJEKTARTEN
from regions.schema import RegionData

# Metres within which a click means the thing.
_AT_OBJECT, _AT_HOUSE, _ON_AUTOBAHN, _NEAR = 25, 40, 70, 150
_SYNONYMS = {"pflegeheim": "Altenheim Seniorenheim", "gaststaette": "Wirtshaus Gasthaus", "kindergarten": "Kita"}


class Directory:
    def __init__(self, region: RegionData) -> None:
        self.region = region
        self.gazetteer = gazetteer_of(region.karte)
        self.karte = self.gazetteer.karte
        self._zones = Nearest([zone.point for zone in region.zonen])
        self._pools: dict[str, Sequence[Entry | Adresse]] = {}

    def search(self, text: str, limit: int) -> list[Ort]:
        return _index_of(self).find(text, limit)

    def build_index(self) -> Index:
        zones = [Entry("ort", each.point, each.name, plz=self.gazetteer.plz(each.name)) for each in self.region.zonen]
        places = [
            Entry("ort", (each.lat, each.lon), each.name, plz=each.plz)
            for each in self.karte.siedlungen
            if each.name not in self.region.zone
        ]
        stations = [
            Entry("objekt", each.point, self.zone_name(each.point), objekt=each.name, also="Gerätehaus Wache")
            for each in self.region.dienststellen
            if each.organisation in ("feuerwehr", "rettungsdienst", "thw") and each.name not in self.region.objekt
        ]
        return Index([*zones, *places, *self.objects, *stations, *self.gazetteer.entries], self.gazetteer.siedlung)

    @cached_property
    def objects(self) -> list[Entry]:
        return list(self._objects())

    def _objects(self) -> Iterator[Entry]:
        for each in self.region.objekte:
            also = f"{OBJEKTARTEN.get(each.art, each.art)} {_SYNONYMS.get(each.art, '')}"
            yield Entry("objekt", each.point, each.ort, each.strasse, each.hausnummer, each.name, "", each.plz, also)
        for hospital in self.region.krankenhaeuser:
            if hospital.name not in self.region.objekt:
                yield Entry("objekt", hospital.point, hospital.ort, objekt=hospital.name, also="Krankenhaus")

    @cached_property
    def _nearest_object(self) -> Nearest:
        return Nearest([entry.point for entry in self.objects])

    def zone_name(self, point: Point) -> str:
        return self.region.zonen[self._zones.one(point)[1]].name

    def in_zone(self, ort: Ort) -> Ort:
        return ort if ort.ort else ort.model_copy(update={"ort": self.zone_name(ort.point)})

    def at(self, point: Point) -> Ort:
        to_object, objekt = self._nearest_object.one(point)
        to_house, house = self.gazetteer.nearest_address.one(point)
        to_mark, mark = self.gazetteer.nearest_kilometre.one(point)
        roads = roads_of(self.region.karte)
        foot = roads.named.nearest(roads.plane.metres(point))
        weg = roads.wege[roads.weg[foot.segment[0]]] if foot.gap[0] <= _NEAR else None
        if to_object <= _AT_OBJECT and to_object <= to_house + 5:
            return self.objects[objekt].as_ort()
        if to_house > _AT_HOUSE and to_mark <= _ON_AUTOBAHN and weg and weg.klasse in ("autobahn", "rampe"):
            return self.in_zone(autobahn.as_ort(self.karte.kilometer[mark]))
        if to_house <= _AT_HOUSE or to_house <= min(foot.gap[0], _NEAR):
            return self.gazetteer.address(self.karte.adressen[house])
        # The coordinates tell the crews where on a long road, or in the open, it is.
        ort = Ort(lat=point[0], lon=point[1], zusatz=f"({write_coordinates(point)})")
        if weg:
            ort = ort.model_copy(update={"ort": weg.ort, "strasse": weg.name or weg.nummer})
        return self.in_zone(ort)

    def pick(self, kind: str, rng: Random) -> Ort | None:
        if kind == "autobahn":
            marks = self.karte.kilometer
            return self.in_zone(autobahn.as_ort(rng.choice(marks))) if marks else None
        if kind not in self._pools:
            self._pools[kind] = self._pool(kind)
        if not self._pools[kind]:
            return None
        chosen = rng.choice(self._pools[kind])
        return chosen.as_ort() if isinstance(chosen, Entry) else self.gazetteer.address(chosen)

    def _pool(self, kind: str) -> Sequence[Entry | Adresse]:
        if kind in OBJEKTARTEN:
            arten = {each.name: each.art for each in self.region.objekte}
            return [entry for entry in self.objects if arten.get(entry.objekt, "krankenhaus") == kind]
        if kind not in ("wohnhaus", "wohnhaus_dorf", "wohnhaus_stadt", "doppelte_strasse"):
            return [entry for entry in self.gazetteer.entries if entry.kind == kind]
        streets = [entry for entry in self.gazetteer.entries if entry.houses]
        if kind == "doppelte_strasse":
            uses = Counter(entry.strasse for entry in streets)
            streets = [entry for entry in streets if uses[entry.strasse] > 1]
        elif kind != "wohnhaus":
            rural = {each.name for each in self.karte.siedlungen if each.art in ("dorf", "weiler")}
            streets = [entry for entry in streets if (entry.ort in rural) == (kind == "wohnhaus_dorf")]
        taken = {(entry.ort, entry.strasse, entry.hausnummer) for entry in self.objects}
        return [house for entry in streets for house in entry.houses.values() if house[:3] not in taken]

    def covers(self, point: Point) -> bool:
        """Whether coordinates can be meant: a slip in one digit should not send units across the country."""
        return distance(point, self.region.zone[self.zone_name(point)].point) < 100_000


_index_of = built_once(Directory.build_index)


class _Same:
    """A cache key for a region. Comparing two by content would cost more than a search."""

    def __init__(self, region: RegionData) -> None:
        self.region = region

    def __hash__(self) -> int:
        return id(self.region)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.region is self.region


@built_once
def _directory(key: _Same) -> Directory:
    return Directory(key.region)


def directory_of(region: RegionData) -> Directory:
    return _directory(_Same(region))
