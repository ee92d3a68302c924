"""The objects, hospitals and stations of an extract."""

import re
from collections import defaultdict
from typing import NamedTuple

from geo.karte import Adresse
from geo.osm import tags as meaning
from geo.osm.extract import Extract, Feature
from geo.osm.settlements import Settlements
from geo.osm.tags import Tags
from geo.plane import Nearest
from geo.points import Point, distance
from geo.words import short_name, unique
from regions.objektarten import OBJEKTARTEN
from regions.schema import Objekt, Organisation

_OBJECTS = {
    "krankenhaus": "amenity=hospital",
    "schule": "amenity=school amenity=college amenity=university",
    "kindergarten": "amenity=kindergarten amenity=childcare",
    "pflegeheim": "amenity=nursing_home amenity=retirement_home social_facility=nursing_home "
    "social_facility=assisted_living social_facility:for=senior",
    "wohnheim": "social_facility=group_home social_facility=shelter building=dormitory tourism=hostel",
    "industrie": "man_made=works landuse=industrial building=industrial",
    "bauernhof": "landuse=farmyard place=farm building=farm",
    "supermarkt": "shop=supermarket shop=mall shop=department_store shop=doityourself",
    "hotel": "tourism=hotel tourism=guest_house",
    "gaststaette": "amenity=restaurant amenity=pub amenity=biergarten",
    "kirche": "amenity=place_of_worship",
    "bahnhof": "railway=station railway=halt",
    "schwimmbad": "leisure=water_park amenity=public_bath amenity=swimming_pool sport=swimming",
    "halle": "leisure=sports_hall amenity=community_centre amenity=events_venue amenity=theatre building=sports_hall",
    "sportplatz": "leisure=sports_centre leisure=stadium leisure=pitch",
    "tankstelle": "amenity=fuel",
    "arztpraxis": "amenity=doctors amenity=clinic amenity=dentist",
}
_ARTEN = {tuple(choice.split("=")): art for art, choices in reversed(_OBJECTS.items()) for choice in choices.split()}
_KEPT_WITHOUT_NAME = ("krankenhaus", "schule", "kindergarten", "pflegeheim", "bahnhof", "tankstelle", "kirche")
_STATIONS: dict[Organisation, tuple[str, str]] = {
    "feuerwehr": ("FF", "amenity=fire_station"),
    "rettungsdienst": ("Rettungswache", "emergency=ambulance_station"),
    "thw": ("THW", "emergency=disaster_response emergency_service=technical emergency=technical"),
    "wasserwacht": ("Wasserwacht", "emergency=water_rescue emergency=water_rescue_station emergency=lifeguard_base"),
    "bergwacht": ("Bergwacht", "emergency=mountain_rescue"),
}
_GENERIC = re.compile(
    r"\b(freiw(illige|\.)?|\w*feuerwehr\w*|ffw?|fw|\w*gerätehaus|spritzenhaus|feuerwache|rettungswache|brk|thw|"
    r"technisches hilfswerk|ortsverband|ov|wasserwacht|bergwacht|e\.\s?v\.?|(der )?(stadt|gemeinde))(?!\w)",
    re.IGNORECASE,
)
_THW = re.compile(r"THW\b|Technisches Hilfswerk")
_SAME_SITE, _OWN_ADDRESS = 150, 50


class Station(NamedTuple):
    name: str
    organisation: Organisation
    point: Point
    ort: str
    rufname: str  # the place in its call signs


class Sites:
    def __init__(self, extract: Extract, settlements: Settlements) -> None:
        self.extract, self.settlements, self.report = extract, settlements, extract.report
        self._houses = Nearest([(house.lat, house.lon) for house in settlements.adressen])
        self._plz = {place.name: place.plz for place in settlements.places}

    def _address(self, feature: Feature) -> Adresse:
        gap, index = self._houses.one(feature.point)
        nearest = self.settlements.adressen[index] if gap < _OWN_ADDRESS else None
        ort = nearest.ort if nearest else self.settlements.names_at([feature.point])[0]
        street, number = (meaning.text(feature.tags, f"addr:{key}") for key in ("street", "housenumber"))
        if nearest and not street:
            street, number = nearest.strasse, nearest.hausnummer
        return Adresse(ort, street, number, *feature.point)

    def objekte(self) -> list[Objekt]:
        found: dict[str, Objekt] = {}
        namesakes: dict[tuple[str, str], list[Point]] = defaultdict(list)
        for feature in sorted(self.extract.features, key=lambda each: "name" not in each.tags):
            if not (arten := {_ARTEN[pair] for pair in feature.tags.items() if pair in _ARTEN}):
                continue
            art, name = next(each for each in _OBJECTS if each in arten), meaning.text(feature.tags, "name", "brand")
            if not name and art not in _KEPT_WITHOUT_NAME:
                self.report.skipped("Objekte ohne Namen", OBJEKTARTEN[art])
                continue
            if any(distance(feature.point, other) < _SAME_SITE for other in namesakes[art, name]):
                self.report.skipped("Doppelt verzeichnete Objekte", name)
                continue
            for key in {name, ""}:
                namesakes[art, key].append(feature.point)
            house = self._address(feature)
            if not name:
                name = f"{OBJEKTARTEN[art]} {house.ort}"
            elif art == "bahnhof" and "bahnhof" not in name.lower():
                name = f"Bahnhof {name}"
            name = unique(f"{name[:70]} ({house.ort[:40]})" if name in found else name[:110], found)
            found[name] = Objekt(name=name, art=art, plz=self._plz[house.ort], **house._asdict())
        return sorted(found.values(), key=lambda objekt: objekt.name)

    def stations(self) -> list[Station]:
        """Of two that lie side by side, the one with the better name stays."""
        candidates = [(each, kind) for each in self.extract.features if (kind := _organisation(each.tags))]
        kept: list[Station] = []
        for feature, organisation in sorted(candidates, key=lambda pair: not _own_name(pair[0].tags)):
            near = (each for each in kept if distance(each.point, feature.point) < _SAME_SITE)
            if twin := next((each for each in near if each.organisation == organisation), None):
                self.report.skipped("Doppelt verzeichnete Dienststellen", twin.name)
                continue
            ort, own = self._address(feature).ort, _own_name(feature.tags)
            name = f"{_STATIONS[organisation][0]} {own or ort[:90]}"
            if re.search("(werk|berufs|betriebs)feuerwehr", full := meaning.text(feature.tags, "name"), re.IGNORECASE):
                name = full
            if not own:
                self.report.guessed("Dienststellen ohne brauchbaren Namen, nach ihrem Ort benannt", name)
            kept.append(Station(name, organisation, feature.point, ort, short_name(own or ort)))
        return sorted(kept)


def _own_name(tags: Tags) -> str:
    """What is left of a station's name without words such as Feuerwehr."""
    return " ".join(_GENERIC.sub("", meaning.text(tags, "name")).split()).strip(" -,.()")


def _organisation(tags: Tags) -> Organisation | None:
    if "amenity" not in tags and "emergency" not in tags and "name" not in tags:
        return None
    if _THW.match(tags.get("name", "")) and "highway" not in tags:
        return "thw"
    return next((kind for kind, (_, choices) in _STATIONS.items() if meaning.has(tags, choices)), None)
