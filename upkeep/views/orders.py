"""Reordering a zone's Bereichsfolge, or a Dienststelle's units."""

from collections.abc import Callable
from typing import Any, NamedTuple

from django.http import HttpResponse

from common.errors import Refusal
from common.text import amounts, minutes
from geo.travel import travel_times
from regions.bereichsfolgen import ranking
from regions.schema import ORGANISATIONEN, RegionData
from upkeep import changes, ordering, saving
from upkeep.trial import impact
from upkeep.views.pages import Page, region_page
from upkeep.views.records import stored_record


class Item(NamedTuple):
    name: str
    detail: str
    seconds: float = 0
    estimated: bool = False
    rank: int = 0  # in the order that the program would propose

    @property
    def time(self) -> str:
        return minutes(self.seconds)


@region_page
def bereichsfolge(page: Page) -> HttpResponse:
    zone, stations = stored_record(page, "zonen"), page.data.dienststellen
    times = travel_times(page.data.karte, [row.point for row in stations], zone.point)
    typen: dict[str, list[str]] = {row.name: [] for row in stations}
    for unit in page.data.einsatzmittel:
        typen[unit.dienststelle].append(unit.typ)
    items = [
        Item(row.name, ", ".join(typen[row.name]) or ORGANISATIONEN[row.organisation], *way, rank)
        for rank, (row, way) in enumerate(ranking(zone, stations, times))
        if row.organisation != "rettungsdienst" or row.name in zone.bereichsfolge
    ]
    return _reorder(
        page,
        "zonen",
        zone,
        list(zone.bereichsfolge),
        items,
        lambda order: ordering.with_bereichsfolge(page.data, zone.name, order),
    )


@region_page
def units(page: Page) -> HttpResponse:
    home = stored_record(page, "dienststellen")
    own = [unit for unit in page.data.einsatzmittel if unit.dienststelle == home.name]
    items = [Item(unit.funkrufname, " · ".join(filter(None, [unit.typ, amounts(unit.liefert)]))) for unit in own]
    current = [item.name for item in items]

    def reordered(order: list[str]) -> RegionData:
        return ordering.with_unit_order(page.data, list(dict.fromkeys([*order, *current])))

    return _reorder(page, "dienststellen", home, current, items, reordered)


def _reorder(
    page: Page, table: str, row: Any, current: list[str], items: list[Item], build: Callable[[list[str]], RegionData]
) -> HttpResponse:
    is_zone, posted = table == "zonen", page.request.POST
    field, section = ("bereichsfolge", "bereichsfolgen") if is_zone else ("reihenfolge", table)
    title = f"{changes.ORDERS[field]} „{row.name}“"
    known, order, status = {item.name: item for item in items}, current, 200
    back = page.url("upkeep-list", section) if is_zone else page.record_url(table, row.name)
    context: dict[str, Any] = {"seen": changes.fingerprint(current), "back": back, "name": row.name}
    if page.request.method == "POST":
        page.scope.check(page.data, table, row)
        order = [name for name in dict.fromkeys(posted.getlist("folge")) if name in known]
        result, token = build(order), changes.fingerprint(order)
        if posted.get("stand") != context["seen"]:
            context["conflict"], status = saving.last_editor(page.region, table, row.name), 409
        elif order == current or posted.get("geprueft") == token:
            try:
                return page.save(result, f"{title} geändert", back)
            except Refusal:
                context["conflict"], status = saving.last_editor(page.region, table, row.name), 409
        context |= {
            "token": token,
            "differences": changes.differences(table, {field: current}, {field: order}),
            "impact": impact(page.data, result),
        }
    return page.render(
        "order",
        section,
        status,
        title=title,
        is_zone=is_zone,
        editable=page.scope.may_edit(page.data, table, row),
        ranked=[known[name] for name in order],
        spare=[item for item in items if item.name not in order],
        **context,
    )
