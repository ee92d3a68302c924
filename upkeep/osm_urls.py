from django.urls import path

from upkeep import osm_import, osm_reach

urlpatterns = [
    path("daten/openstreetmap/", osm_import.upload, name="osm-import"),
    path("daten/openstreetmap/<int:job_id>/", osm_import.status, name="osm-status"),
    path("daten/<int:region>/hilfsfrist/", osm_reach.hilfsfrist, name="hilfsfrist"),
]
