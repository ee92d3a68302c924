from django.urls import path

from alarms import views

urlpatterns = [
    path("platz/<int:seat_id>/fax/<int:number>/", views.fax, name="fax"),
    path("platz/<int:seat_id>/fax/<int:number>.pdf", views.fax, {"form": "pdf"}, name="fax-pdf"),
    path("platz/<int:seat_id>/fax/<int:number>.txt", views.fax, {"form": "txt"}, name="fax-txt"),
]
