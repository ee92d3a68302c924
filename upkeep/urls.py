from django.urls import URLPattern, URLResolver, include, path

from upkeep.views import assignments, insight, lists, orders, records, regions, transfer

table = [
    path("", lists.listing, name="upkeep-list"),
    path("eintrag/", records.edit, name="upkeep-record"),
    path("loeschen/", records.delete, name="upkeep-delete"),
    path("export.<slug:suffix>", transfer.export, name="upkeep-export"),
    path("import/", transfer.upload, name="upkeep-upload"),
    path("import/<int:upload>/", transfer.preview, name="upkeep-preview"),
]
region: list[URLPattern | URLResolver] = [
    path("", insight.overview, name="upkeep-region"),
    path("pruefung/", insight.check, name="upkeep-check"),
    path("probedisposition/", insight.trial, name="upkeep-trial"),
    path("verlauf/", insight.history, name="upkeep-history"),
    path("orte/", records.places, name="upkeep-places"),
    path("bereichsfolge/", orders.bereichsfolge, name="upkeep-bereichsfolge"),
    path("reihenfolge/", orders.units, name="upkeep-unit-order"),
    path("zustaendigkeiten/", assignments.assignments, name="upkeep-assignments"),
    path("datei/", regions.export_file, name="upkeep-region-export"),
    path("kopieren/", regions.copy, name="upkeep-region-copy"),
    path("name/", regions.rename, name="upkeep-region-rename"),
    path("loeschen/", regions.delete, name="upkeep-region-delete"),
    path("tabelle/<slug:table>/", include(table)),
]
urlpatterns = [
    path("daten/", regions.index, name="upkeep"),
    path("daten/neu/", regions.create, name="upkeep-region-create"),
    path("daten/einlesen/", regions.import_file, name="upkeep-region-import"),
    path("daten/<int:region>/", include(region)),
    path("", include("upkeep.osm_urls")),
]
