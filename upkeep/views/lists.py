"""Listing and searching one table."""

from typing import Any

from django.core.paginator import Paginator
from django.http import HttpResponse

from common.text import amounts, fold
from regions.integrity import key_of
from upkeep.tables import cells
from upkeep.tables.spec import Column, find_table
from upkeep.views.pages import Page, region_page

PAGE_SIZE = 100
RANKS_SHOWN = 3


def _shown(column: Column, row: Any) -> str:
    value = getattr(row, column.field)
    if isinstance(column.kind, cells.Amounts):
        return amounts(value)
    return ", ".join(value) if isinstance(value, tuple) else column.kind.show(value) if value else ""


def _bereichsfolge(zone: Any) -> str:
    rest = len(zone.bereichsfolge) - RANKS_SHOWN
    first = "   ".join(f"{rank}. {name}" for rank, name in enumerate(zone.bereichsfolge[:RANKS_SHOWN], 1))
    return (f"{first}   und {rest} weitere" if rest > 0 else first) or "keine"


@region_page
def listing(page: Page, table: str) -> HttpResponse:
    spec, query = find_table(table), page.request.GET.get("q", "")[:200]
    stored = "zonen" if spec.name == "bereichsfolgen" else spec.name
    rows = page.scope.visible(page.data, stored)
    if spec.name == "bereichsfolgen":
        headings = ["Zone", "Kreis", "Bereichsfolge"]
        lines = [(zone, [zone.name, zone.kreis, _bereichsfolge(zone)]) for zone in rows]
    else:
        columns = [column for column in spec.columns if column.listed]
        headings = [column.label for column in columns]
        lines = [(row, [_shown(column, row) for column in columns]) for row in rows]
    if words := fold(query).split():
        texts = (fold(" ".join([*shown, getattr(row, "kennzeichen", "")])) for row, shown in lines)
        lines = [line for line, text in zip(lines, texts, strict=True) if all(word in text for word in words)]
    sheet = Paginator(lines, PAGE_SIZE).get_page(page.request.GET.get("seite"))
    shown = [(page.record_url(spec.name, key_of(stored, row)), row, texts) for row, texts in sheet]
    return page.render(
        "list",
        spec.name,
        table=spec,
        headings=headings,
        lines=shown,
        sheet=sheet,
        query=query,
        may_add=page.scope.may_add(spec.name),
    )
