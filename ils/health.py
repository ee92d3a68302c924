"""`GET /health`."""

from django.conf import settings
from django.db import DatabaseError
from django.http import HttpRequest, JsonResponse

from exercises.sweep import timers_alive


def health(request: HttpRequest) -> JsonResponse:
    """200 while pages can be served. Stalled timers are reported, but are no reason to restart the web process."""
    mode = "server" if settings.SERVER_MODE else "embedded"
    try:
        timers = timers_alive()
    except DatabaseError:
        return JsonResponse({"status": "down", "mode": mode, "message": "Die Datenbank antwortet nicht."}, status=503)
    answer = {"status": "ok" if timers else "degraded", "mode": mode, "timers": timers}
    return JsonResponse(answer if timers else answer | {"message": "Kein Prozess führt die Fristen aus."})
