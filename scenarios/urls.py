from django.urls import path

from scenarios import editor, views

urlpatterns = [
    path("szenarien/", views.overview, name="szenarien"),
    path("szenarien/gefuehrt/", views.guided, name="szenario-guided"),
    path("szenarien/neu/", editor.edit, name="szenario-new"),
    path("szenarien/pruefen/", editor.check, name="szenario-check"),
    path("szenarien/baustein/", editor.snippet, name="szenario-snippet"),
    path("szenarien/probelauf/", editor.test_run, name="szenario-test"),
    path("szenarien/<slug:szenario_id>/", views.detail, name="szenario"),
    path("szenarien/<slug:szenario_id>/bearbeiten/", editor.edit, name="szenario-edit"),
    path("szenarien/<slug:szenario_id>/export/", editor.export, name="szenario-export"),
    path("szenarien/<slug:szenario_id>/loeschen/", editor.delete, name="szenario-delete"),
    path("platz/<int:seat_id>/szenario/", views.bar, name="szenario-bar"),
]
