"""Tables in and out."""

from datetime import timedelta

from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils import timezone

from accounts.access import user_of
from common.errors import Invalid, NotFound, Refusal
from common.validation import storable
from upkeep import changes
from upkeep.models import Upload
from upkeep.tables import exporting, sheets
from upkeep.tables.importing import MISSING, plan_import
from upkeep.tables.spec import Table, find_table
from upkeep.trial import impact
from upkeep.views.pages import Page, download, region_page

CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
UPLOAD_LIFETIME = timedelta(days=1)
EDITS_SHOWN = 300


@region_page
def export(page: Page, table: str, suffix: str) -> HttpResponse:
    spec = find_table(table)
    if suffix not in CONTENT_TYPES:
        raise NotFound("Tabellen gibt es als CSV und XLSX.")
    content = exporting.as_file(page.data, spec, suffix, page.scope)
    return download(content, CONTENT_TYPES[suffix], f"{page.region.name} {spec.name}", suffix)


def _importable(page: Page, table: str) -> Table:
    spec = find_table(table)
    page.require_may_add(spec)
    return spec


def _upload_form(page: Page, table: Table, refusal: Refusal | None = None) -> HttpResponse:
    status = refusal.status if refusal else 200
    return page.render("upload", table.name, status, table=table, refusal=refusal, megabytes=sheets.MAX_MEGABYTES)


@region_page
def upload(page: Page, table: str) -> HttpResponse:
    spec, user = _importable(page, table), user_of(page.request)
    if page.request.method != "POST":
        return _upload_form(page, spec)
    try:
        file = page.request.FILES.get("datei")
        if file is None:
            raise Invalid("Bitte wählen Sie eine Datei.")
        sheets.check_size(file.size or 0)
    except Refusal as refusal:
        return _upload_form(page, spec, refusal)
    Upload.objects.filter(time__lt=timezone.now() - UPLOAD_LIFETIME).delete()
    Upload.objects.filter(user=user, region=page.region, table=spec.name).delete()
    kept = Upload.objects.create(
        user=user, region=page.region, table=spec.name, filename=storable(file.name or "")[:200], content=file.read()
    )
    return redirect(page.url("upkeep-preview", spec.name, str(kept.pk)))


def _choices(page: Page, table: Table) -> dict[str, str]:
    """What may become of the rows that the file lacks; the first is the default."""
    if table.name == "bereichsfolgen":
        return {"keep": MISSING["keep"]}
    guessed = table.name == "einsatzmittel" and any(unit.platzhalter for unit in page.data.einsatzmittel)
    keys = ("placeholders", "all-placeholders", "keep", "delete") if guessed else ("keep", "delete")
    return {key: MISSING[key] for key in keys}


@region_page
def preview(page: Page, table: str, upload: int) -> HttpResponse:
    spec, request = _importable(page, table), page.request
    kept = Upload.objects.filter(pk=upload, user=user_of(request), region=page.region, table=spec.name).first()
    if kept is None:
        return _upload_form(page, spec, NotFound("Diese Datei ist schon übernommen oder liegt nicht mehr vor."))
    choices = _choices(page, spec)
    missing = asked if (asked := request.GET.get("fehlende", "")) in choices else next(iter(choices))
    try:
        plan = plan_import(page.data, spec, bytes(kept.content), scope=page.scope, missing=missing)
    except Refusal as refusal:
        kept.delete()
        return _upload_form(page, spec, refusal)
    token = changes.fingerprint(plan.edits)
    if request.POST.get("geprueft") == token and not plan.faults:
        occasion = f"{spec.title} aus {kept.filename} übernommen: {plan.summary}"
        response = page.save(plan.result, occasion, page.url("upkeep-list", spec.name))
        kept.delete()
        return response
    return page.render(
        "preview",
        spec.name,
        409 if request.method == "POST" else 200,
        table=spec,
        filename=kept.filename,
        plan=plan,
        # What is lost or altered matters most, so it comes first.
        edits=sorted(plan.edits, key=lambda edit: (edit.before is None, edit.after is not None))[:EDITS_SHOWN],
        more=max(len(plan.edits) - EDITS_SHOWN, 0),
        new_stations=[name[:120] for name in plan.new_stations][:EDITS_SHOWN],
        choices=choices,
        missing=missing,
        token=token,
        overtaken=request.method == "POST",
        impact=impact(page.data, plan.result) if plan.edits and not plan.faults else None,
    )
