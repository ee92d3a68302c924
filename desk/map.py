"""The map's data. A region version and its Karte are named by their digests, so browsers may keep the answers."""

import json
from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.utils.cache import patch_cache_control
from django.views.decorators.gzip import gzip_page
from pydantic import ValidationError

from accounts.access import View
from common.errors import Forbidden, NotFound
from common.models import Document
from common.validation import Data, validate
from exercises import door
from exercises.models import Seat
from exercises.seats import at_desk, remembered
from geo import store as karten
from geo.points import Located
from incidents.situation import situation
from regions import store
from regions.places import place_at
from regions.schema import ORGANISATIONEN

_KEPT_SECONDS = 24 * 3600


def _map_data(view: Callable[..., HttpResponse]) -> View:
    """Open to whoever is logged in or has a seat, and knows the digest from a page that they may see."""

    @wraps(view)
    def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        if not (remembered(request.session) or request.user.is_authenticated):
            raise Forbidden("Die Karte sehen Sie, wenn Sie angemeldet oder einer Übung beigetreten sind.")
        try:
            response = view(request, **kwargs)
        except (Document.DoesNotExist, ValidationError):
            raise NotFound("Diese Karte gibt es nicht.") from None
        patch_cache_control(response, private=True, max_age=_KEPT_SECONDS)
        return response

    return gzip_page(guarded)


@_map_data
def overview(request: HttpRequest, digest: str) -> HttpResponse:
    """What is few enough to send at once: places, Dienststellen, hospitals and objects."""
    region = store.load(digest)
    karte = karten.load(region.karte)
    sizes = {place.name: place.art for place in karte.siedlungen}
    return JsonResponse(
        {
            "quelle": karte.quelle,
            "tiles": region.karte and reverse("map-tile", args=[region.karte, 0, 0, 0]).removesuffix("0/0/0/"),
            "orte": [[each.point, each.name, sizes.get(each.name, "dorf")] for each in region.zonen],
            "dienststellen": [
                [each.point, each.name, each.organisation, ORGANISATIONEN[each.organisation]]
                for each in region.dienststellen
            ],
            "krankenhaeuser": [[each.point, each.name] for each in region.krankenhaeuser],
            "objekte": [[each.point, each.name] for each in region.objekte if each.name not in region.krankenhaus],
        }
    )


@_map_data
def tile(request: HttpRequest, digest: str, zoom: int, x: int, y: int) -> HttpResponse:
    return HttpResponse(_tile(digest, zoom, x, y), content_type="application/json")


@lru_cache(maxsize=512)
def _tile(digest: str, zoom: int, x: int, y: int) -> str:
    from geo.tiles import ZOOMS, tiles_of  # scipy is slow to import

    if zoom not in ZOOMS or max(x, y) >= 2**zoom:
        raise NotFound("Diesen Kartenausschnitt gibt es nicht.")
    return json.dumps(tiles_of(digest).tile(zoom, x, y), separators=(",", ":"))


@_map_data
def place(request: HttpRequest, digest: str) -> HttpResponse:
    ort = place_at(store.load(digest), validate(Located, request.GET.dict()).point)
    return JsonResponse({**ort.model_dump(exclude_defaults=True), "label": str(ort)})


class _Since(Data):
    seit: float | None = None


@gzip_page
@at_desk
def lage(request: HttpRequest, seat: Seat) -> HttpResponse:
    since = validate(_Since, request.GET.dict()).seit
    with door.reading(seat.exercise_id) as (_, world):
        return JsonResponse(situation(world, routes_since=since))
