"""Creating, editing and deleting one record."""

from typing import Any

from django.core import signing
from django.http import HttpResponse, JsonResponse

from common.errors import Invalid, NotFound, Refusal
from common.text import fold
from regions.places import find_places
from upkeep import changes, ordering, saving
from upkeep.changes import Difference, Edit
from upkeep.forms import RecordForm, texts_of
from upkeep.tables.cells import Degrees
from upkeep.tables.spec import HOME, ORGANISATION, Table, find_table
from upkeep.trial import impact
from upkeep.views.pages import Page, region_page

SALT = "upkeep.record"


def _table(name: str) -> Table:
    table = find_table(name)
    if table.name == "bereichsfolgen":
        raise NotFound("Eine Bereichsfolge gehört zu ihrer Zone. Wählen Sie sie in der Liste der Bereichsfolgen.")
    return table


def stored_record(page: Page, table: str) -> Any:
    """The record that the address names, if this person may see it."""
    key = page.request.GET.get("name", "")
    row = changes.find(page.data, table, key)
    if row is None:
        raise NotFound(f"„{key}“ gibt es nicht mehr. Der Eintrag wurde umbenannt oder gelöscht.")
    if not page.scope.may_see(page.data, table, row):
        page.scope.check(page.data, table, row)
    return row


def _defaults(page: Page, table: Table) -> dict[str, str]:
    fields = {name: field.default for name, field in table.model.model_fields.items() if not field.is_required()}
    fields |= {column.field: column.default for column in table.columns if column.default}
    kreise = page.data.kreise if page.scope.whole else page.scope.kreise
    fields |= {"kreis": kreise[0] if len(kreise) == 1 else "", "dienststelle": page.request.GET.get("dienststelle", "")}
    name = page.request.GET.get("vorgabe", "")
    return texts_of(table, fields | _told_by(page, name) | {"name": name})


def _told_by(page: Page, name: str) -> dict[str, Any]:
    """`FF Aubach` is a Feuerwehr, and stands in the middle of Aubach until someone knows better."""
    words = f" {fold(name)} "
    zones = [zone for zone in page.scope.visible(page.data, "zonen") if words.endswith(f" {fold(zone.name)} ")]
    zone = max(zones, key=lambda each: len(each.name), default=None)
    told = zone.model_dump(include={"kreis", "lat", "lon"}) if zone else {}
    kinds = (kind for word, kind in ORGANISATION.known.items() if words.startswith(f" {word} "))
    return told | {"organisation": next(kinds, None)}


@region_page
def edit(page: Page, table: str) -> HttpResponse:
    spec, request = _table(table), page.request
    key = request.GET.get("name", "")
    gone = request.method == "POST" and changes.find(page.data, spec.name, key) is None
    stored = stored_record(page, spec.name) if key and not gone else None
    current = texts_of(spec, dict(stored)) if stored else {}
    if not stored:
        page.require_may_add(spec)
    editable = not stored or page.scope.may_edit(page.data, spec.name, stored)

    def show(form: RecordForm, status: int = 200, **context: Any) -> HttpResponse:
        return page.render(
            "record",
            spec.name,
            status,
            table=spec,
            form=form,
            key=key if stored else "",
            editable=editable,
            seen=signing.dumps(current, salt=SALT),
            units=ordering.units_of(page.data, key) if spec.name == "dienststellen" else [],
            needs_station=HOME in spec.columns and not page.scope.visible(page.data, "dienststellen"),
            **context,
        )

    if request.method != "POST":
        return show(RecordForm(page.data, spec, page.scope, initial=current or _defaults(page, spec)))
    page.scope.check(page.data, spec.name, stored)
    form = RecordForm(page.data, spec, page.scope, request.POST)
    seen = _seen(request.POST.get("stand", ""))
    if seen != current:
        # Keep what this person changed, and take the rest from the newer version.
        mine = {name: text for name, text in form.texts().items() if not stored or text != seen.get(name)}
        theirs = [
            Difference(spec.label(n), seen.get(n, ""), text) for n, text in current.items() if seen.get(n) != text
        ]
        merged = RecordForm(page.data, spec, page.scope, initial=current | mine)
        return show(merged, 409, conflict=saving.last_editor(page.region, spec.name, key), theirs=theirs)
    row = form.record(stored)
    if row is None:
        return show(form, 422)
    change = Edit(spec.name, stored, row)
    try:
        page.scope.check(page.data, spec.name, row)
        result, note = changes.apply(page.data, change), ""
        if not stored:
            result, note = ordering.include_new(page.data, result, page.scope)
        token = changes.fingerprint(row)
        if row == stored or request.POST.get("geprueft") == token:
            occasion = f"{spec.singular} „{change.key}“ {'geändert' if stored else 'angelegt'}"
            return page.save(result, occasion, page.url("upkeep-list", spec.name), change)
    except Refusal as refusal:
        for field, message in refusal.fields.items():
            form.refuse(field, message)
        return show(form, refusal.status)
    where = changes.uses(page.data, spec.name, [stored]).get(key, []) if stored and key != change.key else []
    renaming = f"Der neue Name gilt auch überall, wo der alte steht ({len(where)}-mal)." if where else ""
    notes = list(filter(None, [*form.notes, note, renaming]))
    return show(
        form, token=token, change=change, notes=notes, impact=impact(changes.renamed(page.data, change), result)
    )


def _seen(signed: str) -> dict[str, str]:
    try:
        return signing.loads(signed, salt=SALT)
    except signing.BadSignature:
        raise Invalid("Das Formular ist unvollständig. Bitte laden Sie die Seite neu.") from None


@region_page
def delete(page: Page, table: str) -> HttpResponse:
    spec = _table(table)
    stored = stored_record(page, spec.name)
    page.scope.check(page.data, spec.name, stored)
    change, token = Edit(spec.name, stored, None), changes.fingerprint(stored.model_dump_json())
    context = {"table": spec, "change": change, "back": page.record_url(spec.name, change.key)}
    try:
        result = changes.apply(page.data, change)
    except Refusal as refusal:
        return page.render("delete", spec.name, 409 if page.request.POST else 200, refusal=refusal.message, **context)
    if page.request.POST.get("geprueft") == token:
        return page.save(result, f"{spec.singular} „{change.key}“ gelöscht", page.url("upkeep-list", spec.name))
    context |= {"token": token, "overtaken": page.request.method == "POST", "impact": impact(page.data, result)}
    return page.render("delete", spec.name, 200, **context)


@region_page
def places(page: Page) -> HttpResponse:
    """Coordinates for an address, so that nobody has to know them."""
    found = find_places(page.data, query[:200]) if (query := page.request.GET.get("q", "").strip()) else []
    show = Degrees().show
    rows = [{"name": str(ort), "lat": show(round(ort.lat, 6)), "lon": show(round(ort.lon, 6))} for ort in found]
    return JsonResponse({"places": rows})
