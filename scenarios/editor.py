"""Writing, checking, importing, exporting and test-running an instructor's own scenario."""

from typing import Any

from django.contrib import messages
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.text import slugify
from django.views.decorators.http import require_POST

from accounts.access import for_instructors, user_of
from common.errors import Forbidden, Invalid, Refusal, TooLarge
from common.text import decode
from common.validation import storable
from exercises import regelwerke
from regions import store
from regions.places import PLACE_KINDS
from regions.schema import RegionData
from scenarios import headless, library, snippets
from scenarios.files import Faulty, read_scenario, vorlagen
from scenarios.forms import SettingForm
from scenarios.models import OwnScenario
from scenarios.outline import outline
from scenarios.probelauf import review
from scenarios.schema import PANNEN, STAENDE
from scenarios.steering import TYPEN
from scenarios.themen import THEMEN
from scenarios.yamlfile import LONGEST

LONGEST_TEST_RUN = 6 * 3600
JOURNAL_LINES_SHOWN = 1500


def may_edit(request: HttpRequest, row: OwnScenario) -> bool:
    return row.owner_id in (None, request.user.pk) or user_of(request).is_superuser


def _own(request: HttpRequest, szenario_id: str) -> OwnScenario:
    row = library.find(szenario_id).own
    if row is None or not may_edit(request, row):
        raise Forbidden("Dieses Szenario ist mitgeliefert oder gehört jemand anderem. Legen Sie eine Kopie an.")
    return row


def _typed(request: HttpRequest) -> str:
    return storable(request.POST.get("text", "").replace("\r\n", "\n"))


def _region(request: HttpRequest) -> RegionData | None:
    form = SettingForm(request.POST)
    return store.data_of(form.cleaned_data["region"]) if form.is_valid() else None


def _findings(text: str, region: RegionData | None) -> dict[str, Any]:
    try:
        szenario = read_scenario(text, region)
    except Refusal as refusal:
        return {
            "faults": refusal.faults
            if isinstance(refusal, Faulty)
            else [(snippets.line_in(refusal.message), refusal.message)]
        }
    return {"szenario": szenario, "outline": outline(szenario)}


def _page(request: HttpRequest, text: str, row: OwnScenario | None = None, problem: str = "") -> HttpResponse:
    saving = "text" in request.POST
    context = {
        "text": text,
        "row": row,
        "problem": problem,
        "unsaved": saving or "datei" in request.FILES,
        "offered": "offered" in request.POST if saving else row and row.offered,
        "setting": SettingForm(request.POST if saving else None),
        "vorlagen": vorlagen().values(),
        "themen": THEMEN.values(),
        "ortsarten": PLACE_KINDS,
        "typen": TYPEN,
        "pannen": PANNEN,
        "staende": STAENDE,
    }
    return render(request, "scenarios/editor.html", context | _findings(text, _region(request)))


def _uploaded(request: HttpRequest) -> str:
    raw = request.FILES["datei"].read(4 * LONGEST + 1)  # type: ignore[union-attr]
    if len(raw) > 4 * LONGEST:
        raise TooLarge("Diese Datei ist zu groß für ein Szenario.")
    if raw.startswith((b"PK\x03\x04", b"%PDF", b"\xd0\xcf\x11\xe0", b"{\\rtf")):
        raise Invalid("Das ist ein Office- oder PDF-Dokument. Speichern Sie das Szenario als reinen Text (.yaml).")
    return storable(decode(raw))


@for_instructors
def edit(request: HttpRequest, szenario_id: str = "") -> HttpResponse:
    row = _own(request, szenario_id) if szenario_id else None
    if "datei" in request.FILES:
        return _page(request, _uploaded(request))
    if request.method != "POST":
        source = request.GET.get("kopie")
        return _page(request, row.text if row else library.find(source).text if source else snippets.BLANK, row)
    text, offered = _typed(request), "offered" in request.POST
    if "faults" in _findings(text, _region(request)):
        return _page(request, text, row, "Nicht gespeichert: Das Szenario hat noch Fehler.")
    if row is None:
        row = OwnScenario.objects.create(owner=user_of(request), text=text, offered=offered)
    elif request.POST.get("revision") != str(row.revision) or not OwnScenario.objects.filter(
        pk=row.pk, revision=row.revision
    ).update(text=text, offered=offered, revision=F("revision") + 1, changed=timezone.now()):
        return _page(
            request,
            text,
            row,
            "Das Szenario wurde inzwischen anderswo geändert. Noch einmal Speichern überschreibt das.",
        )
    messages.success(request, "Gespeichert. Laufende Übungen behalten ihre Fassung.")
    return redirect("szenario-edit", row.library_id)


@require_POST
@for_instructors
def check(request: HttpRequest) -> HttpResponse:
    return render(request, "scenarios/findings.html", _findings(_typed(request), _region(request)))


@require_POST
@for_instructors
def snippet(request: HttpRequest) -> HttpResponse:
    """The text with one more event."""
    return HttpResponse(snippets.with_event(_typed(request), request.POST), content_type="text/plain; charset=utf-8")


@require_POST
@for_instructors
def test_run(request: HttpRequest) -> HttpResponse:
    form = SettingForm(request.POST)
    if not form.is_valid():
        raise Invalid("Bitte wählen Sie Region und Regelwerk.")
    chosen = form.cleaned_data
    region, regelwerk = store.data_of(chosen["region"]), regelwerke.find(chosen["regelwerk"])
    try:
        world = headless.play(_typed(request), region, regelwerk, automatik=chosen["automatik"], until=LONGEST_TEST_RUN)
    except Refusal as refusal:
        return render(request, "scenarios/probelauf.html", {"problem": refusal.message})
    outcomes, remarks = review(world.outbox.entries)
    context = {"world": world, "outcomes": outcomes, "remarks": remarks, "minutes": round(world.now / 60)}
    context |= {"clean": not remarks and not any(each.einwaende for each in outcomes)}
    return render(
        request, "scenarios/probelauf.html", context | {"entries": world.outbox.entries[:JOURNAL_LINES_SHOWN]}
    )


@for_instructors
def export(request: HttpRequest, szenario_id: str) -> HttpResponse:
    item = library.find(szenario_id)
    disposition = f'attachment; filename="{slugify(item.szenario.titel) or "szenario"}.yaml"'
    return HttpResponse(
        item.text, content_type="application/yaml; charset=utf-8", headers={"Content-Disposition": disposition}
    )


@require_POST
@for_instructors
def delete(request: HttpRequest, szenario_id: str) -> HttpResponse:
    _own(request, szenario_id).delete()
    messages.success(request, "Das Szenario ist gelöscht. Übungen, die damit gespielt wurden, bleiben erhalten.")
    return redirect("szenarien")
