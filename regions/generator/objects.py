"""Schools, care homes, factories and hospitals, each on a plot of its place."""

from itertools import count
from typing import NamedTuple

import numpy as np

from geo.karte import Adresse
from geo.points import Point
from regions.generator.land import Land, Place
from regions.schema import Krankenhaus, Objekt


class Template(NamedTuple):
    art: str
    name: str  # the place's name is added
    ring: float  # where it lies, from 0 in the middle to 1 at the edge
    hinweis: str = ""
    bma: bool = False
    zusatzbedarf: dict[str, int] = {}  # having one means having an Einsatzplan


_LADDER = {"DLK": 1}
_TOWN = (
    Template("kirche", "Stadtpfarrkirche", 0),
    Template("gaststaette", "Gasthof zur Post", 0.05),
    Template("arztpraxis", "Hausarztpraxis", 0.15),
    Template("schule", "Grund- und Mittelschule", 0.4, "Sammelplatz auf dem Pausenhof.", True, _LADDER),
    Template("kindergarten", "Kindergarten Sonnenschein", 0.5),
    Template("pflegeheim", "Seniorenheim", 0.45, "68 Bewohner, viele nicht gehfähig.", True, {"DLK": 1, "RTW": 2}),
    Template("supermarkt", "Frischemarkt", 0.8, bma=True),
    Template("tankstelle", "Freie Tankstelle", 0.85, "Not-Aus links neben der Kasse."),
    Template("halle", "Mehrzweckhalle", 0.6),
    Template("sportplatz", "Sportplatz", 1),
)
_CITY = (
    Template("schule", "Gymnasium", 0.3, "900 Schüler. Chemikalienlager im 2. Obergeschoss.", True, _LADDER),
    Template("schule", "Berufsschule", 0.7, "Gasflaschen in der Schweißwerkstatt.", True),
    Template("hotel", "Parkhotel", 0.2, "Sechs Geschosse, 140 Betten.", True, {"DLK": 2}),
    Template("pflegeheim", "Bürgerspital", 0.1, "Enge Zufahrt. Beschützende Station im Erdgeschoss.", True, _LADDER),
    Template("wohnheim", "Studentenwohnheim", 0.55, "Acht Geschosse, Steigleitung trocken.", True, _LADDER),
    Template("wohnheim", "Wohnheim der Lebensgemeinschaft", 0.75, "32 Bewohner mit Behinderung.", True, {"RTW": 2}),
    Template("schwimmbad", "Hallenbad", 0.9, "Chlorgasraum an der Nordseite.", True, {"CSA": 4}),
    Template("halle", "Stadthalle", 0.25, "Bis zu 1.200 Besucher.", True),
    Template("kindergarten", "Kinderhaus Regenbogen", 0.8),
    Template("supermarkt", "Einkaufszentrum", 0.9, "Sprinkleranlage. Tiefgarage mit 300 Plätzen.", True, _LADDER),
    Template(
        "industrie", "Chemiewerk", 1, "Lösemittellager. Anfahrt über Tor 2.", True, {"CSA": 6, "Schaummittel": 500}
    ),
    Template("industrie", "Logistikzentrum", 1, "Hochregallager mit Sprinkleranlage.", True, {"Löschwasser": 6000}),
)
_FACTORIES = (
    Template("industrie", "Brauerei", 1, "Kälteanlage mit Ammoniak.", True, {"CSA": 4}),
    Template("industrie", "Sägewerk", 1, "Spänesilo. Löschteich hinter der Halle.", True, {"Löschwasser": 6000}),
    Template("industrie", "Kunststoffwerk", 1, "Granulatlager, starker Rauch.", True, {"Pressluftatmer": 12}),
    Template("industrie", "Molkerei", 1, "Säuren und Laugen im Reinigungslager.", True),
    Template("industrie", "Maschinenbau", 1, "Photovoltaik auf allen Dächern.", True),
)
_VILLAGE = (
    Template("kirche", "Dorfkirche", 0),
    Template("gaststaette", "Dorfwirt", 0.1),
    Template("bauernhof", "Milchviehhof", 1, "80 Rinder. Düngerlager in der Maschinenhalle."),
    Template("kindergarten", "Kindergarten", 0.5),
    Template("sportplatz", "Sportplatz", 1),
    Template("bauernhof", "Reiterhof", 1, "Löschwasser nur aus dem Weiher.", False, {"Druckschlaucheinheit": 1}),
    Template("hotel", "Landhotel", 0.7, bma=True),
)
_BASIC_CARE = ("Innere Medizin", "Chirurgie")
_FULL_CARE = (*_BASIC_CARE, "Schockraum", "Herzkatheter", "Stroke Unit", "Geburtshilfe", "Kinderheilkunde")


class Sites:
    """Hands out the houses of each place, each only once."""

    def __init__(self, land: Land) -> None:
        self.land = land
        self._free: dict[Place, list[Adresse]] = {}
        self._plans = count(101)
        for place in land.places:
            offsets = land.plane.metres([(house.lat, house.lon) for house in place.houses]) - place.centre
            self._free[place] = [place.houses[index] for index in np.argsort(np.hypot(*offsets.T), kind="stable")]

    def take(self, place: Place, ring: float) -> Adresse:
        free = self._free[place]
        share = min(ring, 0.95) + self.land.rng.uniform(0, 0.05)
        return free.pop(int(share * (len(free) - 1)))

    def point(self, place: Place, ring: float) -> Point:
        house = self.take(place, ring)
        return house.lat, house.lon

    def objects(self) -> tuple[list[Objekt], list[Krankenhaus]]:
        objekte: list[Objekt] = []
        hospitals: list[Krankenhaus] = []
        for number, place in enumerate(self.land.places):
            if place.art == "dorf":
                templates = [_VILLAGE[(number + step) % len(_VILLAGE)] for step in (0, 2)]
            else:
                templates = [*_TOWN, _FACTORIES[number % len(_FACTORIES)], *(_CITY if place.art == "stadt" else ())]
            if place.art == "kleinstadt" and number % 2:
                templates.append(Template("schwimmbad", "Freibad", 0.9))
            objekte += [self._objekt(place, each, self.take(place, each.ring)) for each in templates]
            if station := self._by_the_railway(place):
                note = "Oberleitung 15 kV. Notfallmanager der Bahn verständigen."
                objekte.append(self._objekt(place, Template("bahnhof", "Bahnhof", 0, note), station))
            if place.art == "stadt" or (place.art == "kleinstadt" and number % 5 in (2, 3)):
                name, care = ("Klinikum", _FULL_CARE) if place.art == "stadt" else ("Kreisklinik", _BASIC_CARE)
                template = Template(
                    "krankenhaus", name, 0.7, "Anfahrt über die Notaufnahme.", True, {"DLK": 2, "ELRD": 1}
                )
                objekte.append(objekt := self._objekt(place, template, self.take(place, template.ring)))
                located = objekt.model_dump(include={"name", "ort", "lat", "lon"})
                hospitals.append(Krankenhaus(ortstaste=f"{len(hospitals) + 1:02d}", fachrichtungen=care, **located))
        return objekte, hospitals

    def _by_the_railway(self, place: Place) -> Adresse | None:
        platform = place.centre[0], np.interp(place.centre[0], *self.land.railway.T)
        free = self._free[place]
        away = np.hypot(*(self.land.plane.metres([(house.lat, house.lon) for house in free]) - platform).T)
        return free.pop(int(away.argmin())) if away.min() < 200 else None

    def _objekt(self, place: Place, template: Template, house: Adresse) -> Objekt:
        return Objekt(
            name=f"{template.name} {place.name}",
            art=template.art,
            plz=place.plz,
            bma=template.bma,
            hinweis=template.hinweis,
            einsatzplan=str(next(self._plans)) if template.zusatzbedarf else "",
            zusatzbedarf=template.zusatzbedarf,
            **house._asdict(),
        )
