"""What holds for every response."""

import logging
from collections.abc import Callable

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from common.errors import Refusal, TooLarge, Unavailable

logger = logging.getLogger(__name__)

CONTENT_SECURITY_POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'"
)
LARGEST_REQUEST = 2 * 1024 * 1024
TOO_LARGE = TooLarge("Die Anfrage ist zu groß: Erlaubt sind hier 2 MB.")
OWN_LIMITS = ("/daten/", "/api/")
API_ERRORS = {404: "Diese Adresse gibt es nicht.", 405: "Diese Adresse kennt die HTTP-Methode nicht."}


def unavailable(error: Exception) -> Unavailable:
    logger.error("database unavailable: %s", error)
    if any(sign in str(error).lower() for sign in ("disk", "no space", "could not extend")):
        return Unavailable(
            "Nicht gespeichert: Die Festplatte des Servers ist voll oder nicht beschreibbar. "
            "Alles Bisherige ist erhalten. Schaffen Sie Platz und versuchen Sie es dann noch einmal."
        )
    return Unavailable("Nicht gespeichert: Die Datenbank antwortet gerade nicht. Bitte gleich noch einmal versuchen.")


def _is_json(response: HttpResponse) -> bool:
    return response.headers.get("Content-Type", "").startswith("application/json")


def _too_large(request: HttpRequest) -> bool:
    length = request.headers.get("Content-Length", "")
    return length.isdecimal() and int(length) > LARGEST_REQUEST and not request.path.startswith(OWN_LIMITS)


def _refuse(request: HttpRequest, refusal: Refusal) -> HttpResponse:
    if "HX-Request" in request.headers or "text/html" not in request.headers.get("Accept", "text/html"):
        return JsonResponse({"message": refusal.message, "fields": dict(refusal.fields)}, status=refusal.status)
    # The menu of a full page would ask the database who is logged in.
    visitor = None if isinstance(refusal, Unavailable) else request
    return render(visitor, "refusal.html", {"message": refusal.message}, status=refusal.status)


class ProductMiddleware:
    """Limits a request's size, adds the content security policy, and shows a refusal that a view did not handle.

    Synchronous and innermost on purpose: the whole chain then runs in one thread, not one hop per middleware.
    """

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = _refuse(request, TOO_LARGE) if _too_large(request) else self.get_response(request)
        if request.path.startswith("/api/") and response.status_code in API_ERRORS and not _is_json(response):
            response = JsonResponse({"message": API_ERRORS[response.status_code]}, status=response.status_code)
        response.headers.setdefault("Content-Security-Policy", CONTENT_SECURITY_POLICY)
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, OperationalError | InterfaceError):
            error = unavailable(error)
        return _refuse(request, error) if isinstance(error, Refusal) else None
