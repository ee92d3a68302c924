"""What holds for every response."""

import logging
from collections.abc import Callable

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from common.errors import Refusal, Unavailable

logger = logging.getLogger(__name__)

CONTENT_SECURITY_POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'"
)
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


class ProductMiddleware:
    """Adds the content security policy, and shows a refusal that a view did not handle.

    Synchronous and innermost on purpose: the whole chain then runs in one thread, not one hop per middleware.
    """

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self.get_response(request)
        if request.path.startswith("/api/") and response.status_code in API_ERRORS and not _is_json(response):
            response = JsonResponse({"message": API_ERRORS[response.status_code]}, status=response.status_code)
        response.headers.setdefault("Content-Security-Policy", CONTENT_SECURITY_POLICY)
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, OperationalError | InterfaceError):
            error = unavailable(error)
        if not isinstance(error, Refusal):
            return None
        if "HX-Request" in request.headers or "text/html" not in request.headers.get("Accept", "text/html"):
            return JsonResponse({"message": error.message, "fields": dict(error.fields)}, status=error.status)
        # The menu of a full page would ask the database who is logged in.
        visitor = None if isinstance(error, Unavailable) else request
        return render(visitor, "refusal.html", {"message": error.message}, status=error.status)
