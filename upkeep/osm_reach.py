"""What the first Feuerwehr of each zone reaches within the Hilfsfrist."""

from collections import Counter, defaultdict
from typing import NamedTuple

from django.http import HttpResponse

from geo import store as karten
from geo.points import Ort, Point
from geo.travel import times_from
from regions.places import zone_of
from regions.schema import Dienststelle, RegionData, Zone
from units.position import TURNOUT_ON_DUTY, TURNOUT_VOLUNTEERS
from upkeep.views.pages import Page, region_page

LIMIT = 510  # seconds for turning out and driving: ten minutes, less 90 s for the Leitstelle
CLOSE = 60
_CELLS_PER_DEGREE = 900, 600  # squares of about 120 m
_NO_STREETS = ("feldweg", "fussweg", "autobahn", "rampe")


class Cell(NamedTuple):
    point: Point
    addresses: int


class Reach(NamedTuple):
    zone: Zone
    first: Dienststelle | None
    seconds: float  # to the middle of the zone
    estimated: bool
    addresses: int
    late: int  # addresses
    dots: list[tuple[str, Point]]

    @property
    def verdict(self) -> str:
        return _verdict(self.seconds)


def _verdict(seconds: float) -> str:
    return "late" if seconds > LIMIT else "close" if seconds > LIMIT - CLOSE else "in-time"


def _cells(region: RegionData) -> dict[str, list[Cell]]:
    """Each zone's houses and streets, thinned to one point per square."""
    karte = karten.load(region.karte)
    houses = [(house.ort, (house.lat, house.lon), 1) for house in karte.adressen]
    streets = [(weg.ort, karte.knoten[n], 0) for weg in karte.wege if weg.klasse not in _NO_STREETS for n in weg.knoten]
    points: dict[tuple[str, int, int], Point] = {}
    addresses: Counter[tuple[str, int, int]] = Counter()
    for ort, point, count in (*houses, *streets):
        key = ort, round(point[0] * _CELLS_PER_DEGREE[0]), round(point[1] * _CELLS_PER_DEGREE[1])
        points.setdefault(key, point)
        addresses[key] += count
    cells = defaultdict(list)
    for key, point in points.items():
        zone = region.zone.get(key[0]) or zone_of(region, Ort(lat=point[0], lon=point[1], ort=key[0]))
        cells[zone.name].append(Cell(point, addresses[key]))
    return cells


def reaches(region: RegionData, zones: list[Zone]) -> list[Reach]:
    """The worst first. A zone with no Feuerwehr is never reached."""
    by_zone, found = _cells(region), []
    for zone in zones:
        cells = [Cell(zone.point, 0), *by_zone[zone.name]]
        listed = (region.dienststelle[name] for name in zone.bereichsfolge)
        first = next((each for each in listed if each.organisation == "feuerwehr"), None)
        seconds, estimated = [float("inf")] * len(cells), False
        if first:
            turnout = TURNOUT_ON_DUTY if first.hauptamtlich else TURNOUT_VOLUNTEERS["feuerwehr"]
            travels = times_from(region.karte, first.point, [cell.point for cell in cells])
            seconds, estimated = [turnout + travel.seconds for travel in travels], travels[0].estimated
        timed = list(zip(cells, seconds, strict=True))
        late = sum(cell.addresses for cell, time in timed if time > LIMIT)
        dots = [(_verdict(time), (round(cell.point[0], 5), round(cell.point[1], 5))) for cell, time in timed]
        found.append(Reach(zone, first, seconds[0], estimated, sum(cell.addresses for cell in cells), late, dots))
    return sorted(found, key=lambda reach: (reach.verdict != "late", -reach.late, -reach.seconds))


@region_page
def hilfsfrist(page: Page) -> HttpResponse:
    rows = reaches(page.data, page.scope.visible(page.data, "zonen"))
    dots: dict[str, list[Point]] = {"in-time": [], "close": [], "late": []}
    for verdict, point in (dot for row in rows for dot in row.dots):
        dots[verdict].append(point)
    return page.render(
        "hilfsfrist",
        "hilfsfrist",
        rows=rows,
        dots=dots,
        addresses=sum(row.addresses for row in rows),
        late=sum(row.late for row in rows),
        times={"limit": LIMIT, "close": LIMIT - CLOSE, "on_duty": TURNOUT_ON_DUTY, **TURNOUT_VOLUNTEERS},
    )
