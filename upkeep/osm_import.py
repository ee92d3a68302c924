"""The pages that import an OpenStreetMap file."""

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from accounts.access import for_administrators
from common.errors import Refusal, TooLarge
from common.validation import storable, validate
from regions.models import OsmImport
from regions.osm import jobs
from regions.osm.order import COUNTS, Order

LARGEST_MB = 500
TOO_LARGE = f"Die Datei ist größer als {LARGEST_MB} MB. Nehmen Sie die Datei eines Regierungsbezirks."
_PART_BYTES = 4 * 2**20
_RECENT = 8


class ImportForm(forms.Form):
    datei = forms.FileField(
        label="Kartendatei",
        help_text=f"Eine Datei mit der Endung .osm.pbf oder .osm, bis {LARGEST_MB} MB.",
        widget=forms.FileInput({"data-largest": LARGEST_MB * 2**20, "data-too-large": TOO_LARGE}),
    )
    name = forms.CharField(label="Name der neuen Region", max_length=120)
    gebiet = forms.CharField(
        label="Nur diese Gemeinde oder dieser Landkreis",
        help_text="Zum Beispiel „Landkreis Cham“. Bleibt das Feld leer, wird die ganze Datei übernommen.",
        max_length=200,
        required=False,
    )
    box = forms.CharField(
        label="Oder nur dieser Ausschnitt",
        help_text="West, Süd, Ost, Nord in Grad, zum Beispiel 12.5, 49.1, 12.8, 49.3.",
        max_length=200,
        required=False,
    )
    platzhalter = forms.BooleanField(
        label="Platzhalter-Fahrzeuge anlegen, damit sich sofort üben lässt", initial=True, required=False
    )


def _begin(datei: UploadedFile, **fields: object) -> OsmImport:
    if (datei.size or 0) > LARGEST_MB * 2**20:
        raise TooLarge(TOO_LARGE, field="datei")
    job = jobs.create(validate(Order, fields), storable(datei.name), datei.chunks(_PART_BYTES))
    jobs.start(job)
    return job


@for_administrators
def upload(request: HttpRequest) -> HttpResponse:
    """The page's script posts the form itself, to show the upload's progress and to keep the chosen file."""
    scripted = request.headers.get("Accept") == "application/json"
    if request.method != "POST":
        again = request.GET.get("wie", "")[:18]
        earlier = OsmImport.objects.filter(pk=again).first() if again.isdecimal() else None
        form = ImportForm(initial=earlier.order if earlier else None)
    elif (form := ImportForm(request.POST, request.FILES)).is_valid():
        try:
            url = reverse("osm-status", args=[_begin(**form.cleaned_data).pk])
            return JsonResponse({"url": url}) if scripted else redirect(url)
        except Refusal as refusal:
            for field, message in refusal.fields.items():
                form.add_error(field or None, message)
    if scripted:
        return JsonResponse({"fields": form.errors})
    jobs.give_up_silent_jobs()
    context = {"form": form, "jobs": OsmImport.objects.order_by("-pk")[:_RECENT]}
    return render(request, "osm/upload.html", context, status=422 if form.errors else 200)


@for_administrators
def status(request: HttpRequest, job_id: int) -> HttpResponse:
    jobs.give_up_silent_jobs()
    job = get_object_or_404(OsmImport, pk=job_id)
    context = {"job": job, "counts": {label: job.result[key] for key, label in COUNTS.items() if key in job.result}}
    return render(request, "osm/progress.html" if "HX-Request" in request.headers else "osm/status.html", context)
