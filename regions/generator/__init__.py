"""A fictional Bavarian Landkreis, grown from a seed."""

from functools import cache
from random import Random

from geo import store as karten
from geo.karte import Karte
from regions.bereichsfolgen import with_bereichsfolgen
from regions.generator.country import lay_country_roads
from regions.generator.fleet import raise_fleet, sonderplaene
from regions.generator.land import Land
from regions.generator.objects import Sites
from regions.generator.scenery import hydrants, paint_scenery
from regions.generator.streets import build_houses, grow_streets
from regions.schema import RegionData, Zone

BUILTIN_SEED = 112


def generate(seed: int, scale: int = 1) -> RegionData:
    """A region of `scale` times 30 × 25 km. Its Karte is usable in this process, but not yet stored."""
    land = Land(Random(seed), scale)
    kilometer = lay_country_roads(land)
    for place in land.places:
        grow_streets(land, place)
    for place in land.places:
        build_houses(land, place)
    sites = Sites(land)
    objekte, krankenhaeuser = sites.objects()
    roster = raise_fleet(land, sites)
    flaechen, linien = paint_scenery(land, objekte)
    karte = Karte(
        quelle="Erfundene Übungskarte",
        siedlungen=tuple(place.siedlung(land.plane) for place in land.places),
        knoten=tuple(land.plane.points(land.nodes)),
        wege=tuple(land.wege),
        adressen=tuple(house for place in land.places for house in place.houses),
        kilometer=tuple(kilometer),
        flaechen=tuple(flaechen),
        linien=tuple(linien),
        hydranten=tuple(hydrants(land)),
    )
    zonen = [
        Zone(name=place.name, lat=each.lat, lon=each.lon, kreis=land.kreis_of(place))
        for place, each in zip(land.places, karte.siedlungen, strict=True)
    ]
    region = RegionData(
        name=f"Stadt und Landkreis {land.places[0].name}",
        kennung="9.1",
        karte=karten.keep(karte),
        zonen=tuple(zonen),
        objekte=tuple(objekte),
        krankenhaeuser=tuple(krankenhaeuser),
        sonderplaene=tuple(sonderplaene(roster, land)),
        **roster.tables(),
    )
    return with_bereichsfolgen(region)


@cache
def builtin_region() -> RegionData:
    """The built-in region. It needs no database."""
    return generate(BUILTIN_SEED)
