from django.urls import path

from alarms import monitor, views

urlpatterns = [
    path("platz/<int:seat_id>/monitor/", monitor.monitor, name="monitor"),
    path(
        "platz/<int:seat_id>/monitor/anzeige/",
        monitor.monitor,
        {"template": "alarms/monitor_screen.html"},
        name="monitor-screen",
    ),
    path("platz/<int:seat_id>/ton/<int:number>.wav", monitor.sound, name="sound"),
    path("platz/<int:seat_id>/fax/<int:number>/", views.fax, name="fax"),
    path("platz/<int:seat_id>/fax/<int:number>.pdf", views.fax, {"form": "pdf"}, name="fax-pdf"),
    path("platz/<int:seat_id>/fax/<int:number>.txt", views.fax, {"form": "txt"}, name="fax-txt"),
]
