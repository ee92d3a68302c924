from django.urls import path

from desk import map

urlpatterns = [
    path("karte/<slug:digest>/", map.overview, name="map"),
    path("karte/<slug:digest>/ort/", map.place, name="map-place"),
    path("karte/<slug:digest>/kachel/<int:zoom>/<int:x>/<int:y>/", map.tile, name="map-tile"),
    path("platz/<int:seat_id>/lage/", map.lage, name="map-lage"),
]
