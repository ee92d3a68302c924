from django.urls import path

from radio import handset

urlpatterns = [
    path("platz/<int:seat_id>/funkgeraet/", handset.page, name="handset"),
    path(
        "platz/<int:seat_id>/funkgeraet/anzeige/",
        handset.page,
        {"template": "radio/display.html"},
        name="handset-display",
    ),
    path("platz/<int:seat_id>/funkgeraet/fahrzeug/", handset.choose, name="handset-choose"),
]
