"""Pages that change nothing: overview, data check, Probedisposition and history."""

from itertools import groupby

from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpResponse

from common.validation import storable
from regions.places import find_places
from regions.schlagwort_search import find_schlagworte
from upkeep import changes, checks
from upkeep.models import RecordChange
from upkeep.tables.names import Lookup
from upkeep.tables.spec import TABLES
from upkeep.trial import try_out
from upkeep.views.pages import Page, region_page

HISTORY_PAGE = 60


def _findings(page: Page) -> list[checks.Finding]:
    return [each for each in checks.findings(page.data) if page.scope.may_see(page.data, each.table, each.row)]


@region_page
def overview(page: Page) -> HttpResponse:
    found = _findings(page)
    counts = {name: len(page.scope.visible(page.data, name)) for name in TABLES if name != "bereichsfolgen"}
    counts["bereichsfolgen"] = sum(bool(zone.bereichsfolge) for zone in page.scope.visible(page.data, "zonen"))
    return page.render(
        "overview",
        "uebersicht",
        tiles=[(table, counts[name]) for name, table in TABLES.items()],
        empty=not page.data.einsatzmittel,
        serious=sum(finding.serious for finding in found),
        minor=sum(not finding.serious for finding in found),
        placeholders=sum(unit.platzhalter for unit in page.scope.visible(page.data, "einsatzmittel")),
    )


@region_page
def check(page: Page) -> HttpResponse:
    def link(finding: checks.Finding) -> str:
        about_order = finding.table == "zonen" and finding.topic != checks.FAR_AWAY
        return page.record_url("bereichsfolgen" if about_order else finding.table, finding.key)

    groups = groupby(_findings(page), lambda finding: (finding.topic, finding.serious))
    topics = [(*topic, [(link(finding), finding) for finding in found]) for topic, found in groups]
    return page.render("check", "pruefung", topics=topics)


def _chosen(page: Page, name: str, labels: list[str]) -> int:
    """The match that was clicked, or else the best."""
    wanted = page.request.GET.get(name)
    return labels.index(wanted) if wanted in labels else 0


@region_page
def trial(page: Page) -> HttpResponse:
    where, what = (page.request.GET.get(name, "").strip()[:200] for name in ("ort", "schlagwort"))
    places = {str(ort): ort for ort in reversed(find_places(page.data, where, limit=5))} if where else {}
    labels = list(places)[::-1]
    schlagworte = find_schlagworte(page.data, what, limit=5)
    stichwort = Lookup(page.data.stichwort).find(what)
    cases = {"": f"Stichwort {stichwort}"} if stichwort else {}
    cases |= {row.code: f"{row.stichworte[0]} · {row}" for row in schlagworte}
    place = labels[_chosen(page, "platz", labels)] if labels else None
    code = list(cases)[_chosen(page, "code", list(cases))] if cases else None
    result = None
    if place is not None and code is not None:
        result = try_out(page.data, places[place], schlagwort=code, stichworte=[] if code else [stichwort or ""])
    context = {"where": where, "what": what, "places": labels, "place": place, "cases": cases, "code": code}
    return page.render("trial", "probe", 200, trial=result, **context)


@region_page
def history(page: Page) -> HttpResponse:
    query, table = (storable(page.request.GET.get(name, "")).strip()[:250] for name in ("q", "tabelle"))
    records = RecordChange.objects.filter(revision__region=page.region).select_related("revision__user")
    if not page.scope.whole:
        records = records.filter(kreis__in=["", *page.scope.kreise])
    if table:
        records = records.filter(table=table)
    if query:
        named = Q(key__icontains=query) | Q(revision__occasion__icontains=query)
        records = records.filter(named | Q(revision__user__username__iexact=query))
    sheet = Paginator(records.order_by("-revision_id", "pk"), HISTORY_PAGE).get_page(page.request.GET.get("seite"))

    def line(record: RecordChange) -> dict[str, object]:
        return {
            "key": f"{TABLES[record.table].singular} {record.key}",
            "kind": changes.kind_of(record.before, record.after),
            "differences": changes.differences(record.table, record.before, record.after),
        }

    revisions = [(revision, list(map(line, own))) for revision, own in groupby(sheet, lambda each: each.revision)]
    return page.render("history", "verlauf", revisions=revisions, sheet=sheet, query=query)
