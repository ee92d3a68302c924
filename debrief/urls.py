from django.urls import include, path, re_path

from debrief.views import classes, criteria, exercise, people

_ID, _FILE = "[0-9]{1,18}", r"\.(?P<suffix>csv|xlsx)$"

pages = [
    path("", classes.index, name="debriefs"),
    path("uebung/<int:exercise_id>/", exercise.page, name="debrief"),
    path("uebung/<int:exercise_id>/verlauf/", exercise.courses, name="debrief-courses"),
    path("uebung/<int:exercise_id>/bericht.pdf", exercise.report_pdf, name="debrief-pdf"),
    path("uebung/<int:exercise_id>/anmerkung/", exercise.annotate, name="debrief-annotate"),
    path("uebung/<int:exercise_id>/freigabe/", exercise.release, name="debrief-release"),
    path("uebung/<int:exercise_id>/massstab/", criteria.edit, name="debrief-criteria"),
    re_path(
        rf"^uebung/(?P<exercise_id>{_ID})/(?P<subject>befunde|tagebuch){_FILE}", exercise.table, name="debrief-table"
    ),
    path("klasse/<int:klasse_id>/", classes.klasse, name="debrief-klasse"),
    path("klasse/<int:klasse_id>/kurs/", classes.kurs, name="debrief-kurs"),
    path("klasse/<int:klasse_id>/freigabe/", classes.release, name="debrief-klasse-release"),
    path("klasse/<int:klasse_id>/berichte.pdf", classes.reports, name="debrief-klasse-pdf"),
    re_path(
        rf"^klasse/(?P<klasse_id>{_ID})/(?P<subject>ergebnisse|befunde|tagebuch|kurs){_FILE}",
        classes.table,
        name="debrief-klasse-table",
    ),
    path("massstab/", criteria.edit, name="debrief-criteria"),
    path("personen/", people.index, name="debrief-people"),
    path("personen/<int:seat_id>/", people.person, name="debrief-person"),
    path("personen/<int:seat_id>/daten.json", people.export, name="debrief-person-export"),
    path("meine-daten.json", people.export_own, name="debrief-own-export"),
    path("meine-daten/loeschen/", people.delete_own, name="debrief-own-delete"),
]
urlpatterns = [path("auswertung/", include(pages))]
