"""Whole regions: listing, creating, copying, renaming, deleting, and the region file."""

import json
from collections.abc import Callable
from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.access import for_administrators, for_maintainers, user_of
from common.errors import Forbidden, Invalid, Refusal, TooLarge
from common.text import decode
from common.validation import parse_json, validate
from regions import catalog, files, store
from regions.models import Region
from regions.schema import RegionData
from upkeep import saving
from upkeep.rights import regions_of, scope_of
from upkeep.views.pages import Page, download, region_page


class NameForm(forms.Form):
    name = forms.CharField(label="Name der Region", max_length=120)


class SettingsForm(NameForm):
    kennung = forms.CharField(label="Kennung", max_length=20, help_text="Steht in jeder Einsatznummer, etwa „1.1“.")


class EmptyForm(NameForm):
    zone = forms.CharField(label="Erste Zone", max_length=120, help_text="Zum Beispiel der Hauptort.")
    lat = forms.FloatField(label="Breitengrad", min_value=-90, max_value=90, localize=True, help_text="Etwa 49,51")
    lon = forms.FloatField(label="Längengrad", min_value=-180, max_value=180, localize=True, help_text="Etwa 11,28")


class FileForm(forms.Form):
    datei = forms.FileField(label="Regionsdatei", help_text="Eine .json-Datei aus „Als Datei speichern“.")
    name = forms.CharField(label="Name der Region", max_length=120, required=False, help_text="Leer: wie in der Datei.")


@for_maintainers
def index(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    rows = [(region, store.data_of(region), scope_of(user, region)) for region in regions_of(user)]
    return render(request, "upkeep/regions.html", {"rows": rows})


def _form_page(
    request: HttpRequest, form: forms.Form, act: Callable[[dict[str, Any]], Region], **texts: str
) -> HttpResponse:
    if form.is_valid():
        try:
            return redirect("upkeep-region", act(form.cleaned_data).pk)
        except Refusal as refusal:
            form.add_error("name" if refusal.status == 409 and "name" in refusal.fields else None, refusal.message)
    return render(request, "upkeep/region_form.html", {"form": form, **texts}, status=422 if form.errors else 200)


@for_administrators
def create(request: HttpRequest) -> HttpResponse:
    def act(fields: dict[str, Any]) -> Region:
        document = {
            "name": fields["name"],
            "zonen": [{"name": fields["zone"], "lat": fields["lat"], "lon": fields["lon"]}],
            "typen": catalog.typen(),
            "geraete": catalog.geraete(),
            "stichworte": catalog.stichworte(),
            "schlagworte": catalog.schlagworte(),
        }
        return store.create(validate(RegionData, document))

    about = "Sie enthält Stichworte, Schlagworte und Typen, aber keine Karte. Fahrzeiten werden geschätzt."
    return _form_page(request, EmptyForm(request.POST or None), act, title="Leere Region anlegen", about=about)


def read_region_file(raw: bytes, name: str = "") -> RegionData:
    document = parse_json(decode(raw))
    if not isinstance(document, dict):
        raise Invalid("Das ist keine Regionsdatei.")
    return files.from_document(document | ({"name": name} if name else {}))


@for_administrators
def import_file(request: HttpRequest) -> HttpResponse:
    def act(fields: dict[str, Any]) -> Region:
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        if fields["datei"].size > limit:
            raise TooLarge(f"Die Datei ist zu groß: Eine Regionsdatei darf höchstens {limit // 2**20} MB haben.")
        return store.create(read_region_file(fields["datei"].read(), fields["name"]))

    form = FileForm(request.POST, request.FILES) if request.method == "POST" else FileForm()
    about = "Aus der Datei entsteht eine neue Region mit Karte und allen Tabellen."
    return _form_page(request, form, act, title="Regionsdatei einlesen", about=about)


@region_page
def export_file(page: Page) -> HttpResponse:
    if not page.scope.whole:
        raise Forbidden("Die Regionsdatei enthält alle Kreise. Ihnen ist nur ein Teil davon zugewiesen.")
    content = json.dumps(files.to_document(page.data), ensure_ascii=False, separators=(",", ":")).encode()
    return download(content, "application/json", page.region.name, "json")


@for_administrators
def copy(request: HttpRequest, region: int) -> HttpResponse:
    data = store.data_of(get_object_or_404(Region, pk=region))

    def act(fields: dict[str, Any]) -> Region:
        return store.create(validate(RegionData, data.model_dump() | fields))

    form = NameForm(request.POST or None, initial={"name": f"{data.name} (Kopie)"})
    about = "Die Kopie lässt sich ändern, ohne dass es das Original betrifft."
    return _form_page(request, form, act, title=f"„{data.name}“ kopieren", about=about)


@for_administrators
def rename(request: HttpRequest, region: int) -> HttpResponse:
    row = get_object_or_404(Region, pk=region)
    data = store.data_of(row)

    def act(fields: dict[str, Any]) -> Region:
        renamed = validate(RegionData, data.model_dump() | fields)
        if renamed.name != row.name:
            store.require_free(renamed.name)
        saving.save(row, renamed, user_of(request), "Name oder Kennung der Region geändert")
        return row

    form = SettingsForm(request.POST or None, initial={"name": data.name, "kennung": data.kennung})
    return _form_page(request, form, act, title="Name und Kennung", about="Bestehende Übungen behalten beides.")


@for_administrators
def delete(request: HttpRequest, region: int) -> HttpResponse:
    row = get_object_or_404(Region, pk=region)
    if row.builtin:
        raise Refusal("Die eingebaute Region lässt sich nicht löschen: Die mitgelieferten Szenarien brauchen sie.")
    if request.method != "POST":
        return render(request, "upkeep/region_delete.html", {"region": row})
    row.delete()
    messages.success(request, f"Die Region „{row.name}“ ist gelöscht.")
    return redirect("upkeep")
