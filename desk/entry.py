"""Help while entering an Einsatz: searching, and what is known about the place."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from common.validation import parse_json, validate
from exercises import door, history
from exercises.models import Seat
from exercises.seats import at_desk
from geo.points import Ort
from incidents.einsatz import nearby
from notices.uebungen import drills_at
from regions.places import find_places, zone_of
from regions.schema import RegionData
from regions.schlagwort_search import find_schlagworte

LONGEST_QUERY = 120


def _search(request: HttpRequest, seat: Seat) -> tuple[RegionData, str]:
    return history.setup_of(seat.exercise).region, request.GET.get("q", "").strip()[:LONGEST_QUERY]


@at_desk
def places(request: HttpRequest, seat: Seat) -> JsonResponse:
    region, query = _search(request, seat)
    found = find_places(region, query) if query else []
    hits = [
        {"label": str(ort), "detail": ort.plz, "value": ort.model_dump_json(exclude_defaults=True)} for ort in found
    ]
    return JsonResponse({"hits": hits})


@at_desk
def schlagworte(request: HttpRequest, seat: Seat) -> JsonResponse:
    region, query = _search(request, seat)
    found = find_schlagworte(region, query) if query else []
    hits = [{"label": str(each), "detail": " / ".join(each.stichworte), "value": each.code} for each in found]
    return JsonResponse({"hits": hits})


@at_desk
def about_place(request: HttpRequest, seat: Seat) -> HttpResponse:
    ort = validate(Ort, parse_json(request.GET.get("ort", "")))
    with door.reading(seat.exercise_id) as (_, world):
        context = {"world": world, "ort": ort, "zone": zone_of(world.region, ort), "nearby": nearby(world, ort)}
        context["uebungen"] = drills_at(world, ort)
        return render(request, "desk/ortshinweise.html", context | {"objekt": world.region.objekt.get(ort.objekt)})
