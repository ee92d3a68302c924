from django.urls import include, path

from desk import (
    board,
    class_start,
    console,
    einsatz,
    entry,
    hinweise,
    lobby,
    menus,
    procedures,
    regelwerke,
    removal,
    replay,
    tagebuch,
    telefon,
)
from exercises import views

at_seat = [
    path("", board.page, name="seat"),
    path("befehl/", views.command, name="command"),
    path("stand/<slug:audience>/", board.state, name="state"),
    path("uhr/", board.part, {"template": "desk/clock.html"}, name="board-clock"),
    path("gespraech/", board.part, {"template": "desk/gespraech.html"}, name="board-gespraech"),
    path("tasten/", board.part, {"template": "desk/dialogs/keys.html"}, name="board-keys"),
    path("suche/ort/", entry.places, name="search-places"),
    path("suche/schlagwort/", entry.schlagworte, name="search-schlagworte"),
    path("ortshinweise/", entry.about_place, name="about-place"),
    path("einsatz/", einsatz.detail, name="einsatz"),
    *(path(f"einsatz/{part}/", einsatz.detail, {"part": part}, name=f"einsatz-{part}") for part in einsatz.PARTS),
    path("alternativen/", einsatz.alternatives, name="alternatives"),
    *(path(f"menue/{menu}/", menus.menu, {"menu": menu}, name=f"menu-{menu}") for menu in menus.SUBJECTS),
    path("befehle/", menus.palette, name="palette"),
    path("formular/<str:name>/", menus.form, name="form"),
    *procedures.urlpatterns,
    *telefon.urlpatterns,
    *hinweise.urlpatterns,
    path("tagebuch/", tagebuch.page, name="tagebuch"),
]

at_console = [
    path("", console.page, name="console"),
    path("stand/", console.page, {"template": "desk/console/live.html"}, name="console-live"),
    path("befehl/", console.command, name="console-command"),
    path("formular/<str:name>/", console.form, name="console-form"),
]

urlpatterns = [
    path("", lobby.home, name="home"),
    path("beitreten/", lobby.join, name="join"),
    path("uebung/neu/", lobby.start, name="start"),
    path("uebung/<int:exercise_id>/", lobby.instruct, name="instruct"),
    path("uebung/<int:exercise_id>/einladen/", lobby.invite, name="invite"),
    path("uebung/<int:exercise_id>/regie/", console.of_exercise, name="console-of"),
    path("uebung/<int:exercise_id>/loeschen/", removal.exercise, name="exercise-delete"),
    path("klasse/<int:klasse_id>/loeschen/", removal.klasse, name="klasse-delete"),
    path("klasse/neu/", class_start.new, name="klasse-new"),
    path("klasse/<int:klasse_id>/wand/", console.wall, name="wall"),
    path("klasse/<int:klasse_id>/code/", console.renew_code, name="klasse-code"),
    path("klasse/<int:klasse_id>/", include(at_console)),
    path("klasse/<int:klasse_id>/<int:exercise_id>/", include(at_console)),
    path("platz/<int:seat_id>/", include(at_seat)),
    *regelwerke.urlpatterns,
    *replay.urlpatterns,
    path("", include("desk.map_urls")),
]
