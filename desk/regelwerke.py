"""The instructor's pages for Regelwerke: list, compare, read, copy, edit, export and import."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import for_instructors, user_of
from common.errors import Invalid, Refusal
from desk.merkblatt import comparison, crib_sheet
from desk.regelwerk_form import Editor, texts_of
from exercises import regelwerke
from exercises.world import BAVARIA
from rules import files


def _overview(request: HttpRequest, error: Refusal | None = None) -> HttpResponse:
    context = {
        "regelwerke": regelwerke.available().values(),
        "shipped": files.shipped(),
        "editable": regelwerke.editable_by(user_of(request)),
        "error": error and error.message,
    }
    return render(request, "regelwerke/list.html", context, status=error.status if error else 200)


@for_instructors
def overview(request: HttpRequest) -> HttpResponse:
    """Also takes an uploaded file."""
    if request.method != "POST":
        return _overview(request)
    try:
        if "datei" not in request.FILES:
            raise Invalid("Bitte eine Datei wählen.")
        parsed = files.parse(request.FILES.getlist("datei")[0].read(files.LARGEST_FILE + 1))
        stored = regelwerke.add(parsed, user_of(request))
    except Refusal as refusal:
        return _overview(request, refusal)
    messages.success(request, f"„{stored.name}“ ist importiert und steht für neue Übungen bereit.")
    return redirect("regelwerk", stored.id)


@for_instructors
def compare(request: HttpRequest) -> HttpResponse:
    known = regelwerke.available()
    chosen = [each for each in known.values() if each.id in request.GET.getlist("id")] or list(known.values())
    everything = "alles" in request.GET or len(chosen) == 1
    sections = {title: [row for row in rows if everything or row.differs] for title, rows in comparison(chosen).items()}
    context = {"known": known.values(), "chosen": chosen, "sections": sections, "everything": everything}
    return render(request, "regelwerke/compare.html", context)


@for_instructors
def read(request: HttpRequest, slug: str) -> HttpResponse:
    context = crib_sheet(regelwerke.find(slug), timezone.now().astimezone(BAVARIA))
    editable = slug in regelwerke.editable_by(user_of(request))
    return render(request, "regelwerke/merkblatt.html", context | {"managed": True, "editable": editable})


@for_instructors
def export(request: HttpRequest, slug: str) -> HttpResponse:
    regelwerk = regelwerke.find(slug)
    headers = {"Content-Disposition": f'attachment; filename="{regelwerk.id}.toml"'}
    return HttpResponse(files.dump(regelwerk), content_type="application/toml; charset=utf-8", headers=headers)


@require_POST
@for_instructors
def copy(request: HttpRequest, slug: str) -> HttpResponse:
    original = regelwerke.find(slug)
    renamed = original.model_copy(update={"name": f"Kopie von {original.name}"[:120]})
    return redirect("regelwerk-edit", regelwerke.add(renamed, user_of(request)).id)


@for_instructors
def edit(request: HttpRequest, slug: str) -> HttpResponse:
    row, original = regelwerke.require_editable(user_of(request), slug), regelwerke.find(slug)
    posted = request.method == "POST"
    editor = Editor(
        original, {name: request.POST.get(name, "") for name in request.POST} if posted else texts_of(original)
    )
    rev = row.rev if not posted or request.POST.get("rev") == str(row.rev) else 0
    if posted and (changed := editor.read({each.name for each in regelwerke.available().values()})):
        try:
            regelwerke.replace(changed, rev)
        except Refusal as refusal:
            editor.errors[""], rev = refusal.message, row.rev
        else:
            messages.success(request, "Gespeichert. Es gilt für neue Übungen; laufende behalten ihren Stand.")
            return redirect("regelwerk", slug)
    context = editor.layout() | {"regelwerk": original, "rev": rev, "problem": editor.errors.get("")}
    return render(request, "regelwerke/edit.html", context, status=422 if posted else 200)


@for_instructors
def delete(request: HttpRequest, slug: str) -> HttpResponse:
    row, regelwerk = regelwerke.require_editable(user_of(request), slug), regelwerke.find(slug)
    if request.method != "POST":
        return render(request, "regelwerke/delete.html", {"regelwerk": regelwerk})
    row.delete()
    messages.success(request, f"„{regelwerk.name}“ ist gelöscht.")
    return redirect("regelwerke")


urlpatterns = [
    path("regelwerke/", overview, name="regelwerke"),
    path("regelwerke/vergleich/", compare, name="regelwerke-compare"),
    path("regelwerk/<slug:slug>/", read, name="regelwerk"),
    path("regelwerk/<slug:slug>/export/", export, name="regelwerk-export"),
    path("regelwerk/<slug:slug>/kopieren/", copy, name="regelwerk-copy"),
    path("regelwerk/<slug:slug>/bearbeiten/", edit, name="regelwerk-edit"),
    path("regelwerk/<slug:slug>/loeschen/", delete, name="regelwerk-delete"),
]
