"""Finding places in a region, and the zone that is responsible for them."""

from common.text import fold
from geo.points import Ort, Point, distance
from regions.schema import RegionData, Zone


def zone_of(region: RegionData, ort: Ort) -> Zone:
    return region.zone.get(ort.ort) or min(region.zonen, key=lambda zone: distance(zone.point, ort.point))


def centre_of(zone: Zone) -> Ort:
    return Ort(lat=zone.lat, lon=zone.lon, ort=zone.name)


def place_at(region: RegionData, point: Point) -> Ort:
    """What to call the place that someone clicked on."""
    ort = Ort(lat=point[0], lon=point[1])
    return ort.model_copy(update={"ort": zone_of(region, ort).name})


def find_places(region: RegionData, query: str, limit: int = 8) -> list[Ort]:
    """Places for what a dispatcher typed, best first."""
    places = [*map(centre_of, region.zonen), *(objekt.as_ort() for objekt in region.objekte)]
    return [ort for ort in places if fold(query) in fold(str(ort))][:limit]
