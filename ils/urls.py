from django.urls import include, path

from ils import celery, guides, health  # noqa: F401  (tasks sent from a view need the configured Celery application)
from ils.api.root import api

urlpatterns = [
    path("health", health.health, name="health"),
    path("hilfe/<slug:name>/", guides.guide, name="guide"),
    path("api/v1/", api.urls),
    path("", include("accounts.urls")),
    path("", include("alarms.urls")),
    path("", include("radio.urls")),
    path("", include("scenarios.urls")),
    path("", include("debrief.urls")),
    path("", include("upkeep.urls")),
    path("", include("desk.urls")),
]
