"""The debrief, the class and their files: who sees what, and what an instructor can change."""

import csv
import io

import pytest
from django.urls import reverse
from openpyxl import load_workbook
from pypdf import PdfReader

from accounts.models import User
from debrief.criteria import NOT_OFFICIAL, Kriterien
from debrief.results import Auswertung, criteria_of, scores
from exercises import door
from exercises.actors import AUSBILDER, Role
from exercises.klassen import form_klasse
from exercises.models import Exercise
from exercises.notes import Pin
from tests.support.debrief import browser_of, start, work


def routes(exercise):
    files = ["", "verlauf/", "bericht.pdf", "befunde.csv", "befunde.xlsx", "tagebuch.csv"]
    return [reverse("debrief", args=[exercise.pk]) + each for each in files] + [
        reverse(name, args=[exercise.pk]) for name in ("replay", "replay-state")
    ]


def page(client, exercise, query=""):
    return client.get(reverse("debrief", args=[exercise.pk]) + query)


def test_a_trainee_sees_their_own_results_and_no_others(pair, client):
    anna, bernd = pair
    browser = browser_of(bernd)
    assert {browser.get(url).status_code for url in routes(bernd.exercise)} == {200}
    assert {browser.get(url).status_code for url in routes(anna.exercise)} == {404}
    assert browser.get(reverse("debrief-klasse", args=[anna.exercise.klasse_id])).status_code == 302
    client.force_login(User.objects.create_user("fremd", ausbilder=True))
    assert {client.get(url).status_code for url in routes(anna.exercise)} == {404}
    html = page(browser, bernd.exercise).text
    assert "Einsatzort falsch" in html and NOT_OFFICIAL in html and "Musterdisponent" in html
    assert "&lt;b&gt;Probemeier" in html and "Streichen" not in html
    namesake = bernd.exercise.seats.create(name=bernd.name, role=Role.DISPONENT)
    assert page(browser_of(namesake), bernd.exercise, f"?platz={bernd.pk}").status_code == 403
    assert "Einsatzort falsch" not in page(browser_of(namesake), bernd.exercise).text


def test_nothing_of_an_exam_reaches_a_trainee_before_its_release(pair, teacher):
    bernd = pair[1]
    Exercise.objects.update(pruefung=True)
    browser, punkte = browser_of(bernd), scores(bernd.exercise)[0][1]
    assert {browser.get(url).status_code for url in routes(bernd.exercise)} == {403}
    assert browser.post(reverse("replay-again", args=[bernd.exercise_id])).status_code == 403
    assert "punkte" not in browser.get(reverse("debrief-own-export")).json()["uebungen"][0]
    assert f"<b>{punkte}</b>" not in browser.get(reverse("debriefs")).text
    assert "nach Freigabe" in browser.get(reverse("board-auswertung", args=[bernd.pk])).text
    teacher.post(reverse("debrief-klasse-release", args=[bernd.exercise.klasse_id]), {"freigeben": ""})
    assert {browser.get(url).status_code for url in routes(bernd.exercise)} == {200}
    assert f"<b>{punkte}</b>" in browser.get(reverse("debriefs")).text


def test_the_truth_is_withheld_while_an_exercise_runs(builtin):
    exercise = start("zimmerbrand")
    browser = browser_of(exercise.seats.create(name="Anna", role=Role.DISPONENT))
    assert {browser.get(url).status_code for url in routes(exercise)} == {403}


def test_private_notes_and_hidden_entries_are_for_instructors(pair, teacher):
    exercise = pair[0].exercise
    door.submit(exercise.pk, Pin(text="Wirkt unsicher"), AUSBILDER)
    urls = [reverse("replay", args=[exercise.pk]), reverse("replay-state", args=[exercise.pk]) + "?t=99999"]
    for url in [*urls, reverse("debrief-table", args=[exercise.pk, "tagebuch", "csv"])]:
        assert "Wirkt unsicher" in teacher.get(url).text
        assert "Wirkt unsicher" not in browser_of(pair[0]).get(url).text


def test_an_instructor_strikes_comments_and_adds(pair, teacher):
    bernd = pair[1]
    exercise, before = bernd.exercise, scores(bernd.exercise)[0][1]
    annotate = reverse("debrief-annotate", args=[exercise.pk])
    for each in Auswertung(exercise).bewertung.fehler:
        remark = {"befund": each.key, "gestrichen": "on", "kommentar": "Karte war unklar"}
        assert browser_of(bernd).post(annotate, remark).url.startswith(reverse("login"))
        teacher.post(annotate, remark)
    assert before < scores(exercise)[0][1] == 100
    assert "Karte war unklar" in page(browser_of(bernd), exercise).text
    own = {"zeit": "03:00:00", "urteil": "fehler", "bereich": "funk", "regel": "S5", "text": "Undeutlich gesprochen"}
    refused = teacher.post(reverse("debrief", args=[exercise.pk]), own).text
    assert "Die Übung lief von" in refused and "Undeutlich gesprochen" in refused
    teacher.post(reverse("debrief", args=[exercise.pk]), own | {"zeit": f"{Auswertung(exercise).moment(60):%H:%M:%S}"})
    (added,) = Auswertung(exercise).bewertung.fehler
    assert (added.time, added.quelle) == (60, "UM 8.2.1") and scores(exercise)[0][1] < 100
    teacher.post(annotate, {"befund": added.key, "entfernen": "1"})
    assert scores(exercise)[0][1] == 100


def test_new_criteria_change_an_old_result_only_when_set_for_it(pair, teacher, ausbilder):
    exercise, before = pair[1].exercise, scores(pair[1].exercise)[0][1]
    defaults = Kriterien().model_dump(exclude={"version"})
    form = {f"{group}-{name}": value for group, values in defaults.items() for name, value in values.items()}
    assert "mindestens 1" in teacher.post(reverse("debrief-criteria"), form | {"grenzen-notruf": 0}).text
    teacher.post(reverse("debrief-criteria"), form | {"gewichte-ort": 0})
    assert scores(exercise)[0][1] == before
    assert criteria_of(start("bma", ausbilder)).gewichte.ort == 0
    teacher.post(reverse("debrief-criteria", args=[pair[0].exercise_id]), form | {"gewichte-ort": 0})
    assert scores(exercise)[0][1] > before


def test_a_class_stands_side_by_side_and_a_course_follows_names(pair, teacher, ausbilder):
    klasse = pair[0].exercise.klasse
    context = teacher.get(reverse("debrief-klasse", args=[klasse.pk])).context
    assert [row.person.name for row, _ in context["rows"]] == [seat.name for seat in pair]
    assert (context["commonest"][0].about.titel, context["commonest"][0].names) == ("Einsatzort falsch", [pair[1].name])
    later = start("erster-notfall", ausbilder)
    form_klasse(later, kurs="fruehjahr")
    work(later, "anna  MUSTERHUBER", fehler=["untaetig"], until=600)
    assert teacher.get(reverse("debrief-kurs", args=[klasse.pk])).status_code == 200
    table = teacher.get(reverse("debrief-klasse-table", args=[klasse.pk, "kurs", "csv"])).text
    assert table.splitlines()[1] == "Anna Musterhuber;100;0"


@pytest.mark.parametrize("subject", ["ergebnisse", "tagebuch"])
def test_tables_keep_a_name_from_becoming_a_formula(pair, teacher, subject):
    csv_url, xlsx_url = (
        reverse("debrief-klasse-table", args=[pair[0].exercise.klasse_id, subject, s]) for s in ("csv", "xlsx")
    )
    rows = list(csv.reader(io.StringIO(teacher.get(csv_url).content.decode("utf-8-sig")), delimiter=";"))
    sheet = list(load_workbook(io.BytesIO(teacher.get(xlsx_url).content)).active.rows)
    assert len(rows) == len(sheet) and rows[-1][0] == f"'{pair[1].name}"
    assert (sheet[-1][0].value, sheet[-1][0].data_type) == (pair[1].name, "s")


def test_the_pdf_has_a_report_for_each_trainee(pair, teacher):
    teacher.post(
        reverse("debrief-annotate", args=[pair[1].exercise_id]),
        {"befund": Auswertung(pair[1].exercise).bewertung.fehler[0].key, "kommentar": "Żółć <i>\n" * 200},
    )
    content = teacher.get(reverse("debrief-klasse-pdf", args=[pair[0].exercise.klasse_id])).content
    pages = [each.extract_text() for each in PdfReader(io.BytesIO(content)).pages]
    assert all("ÜBUNG" in each and NOT_OFFICIAL in each for each in pages)
    assert "Anna Musterhuber" in pages[0] and "Nichts zu beanstanden" in pages[0] and "Musterdisponent" in pages[0]
    assert pair[1].name in pages[1] and "Einsatzort falsch" in pages[1]
    assert len(pages) > 2 and pair[1].name in pages[2] and "Seite 2" in pages[2]


def test_a_number_too_large_for_the_database_names_no_exercise(pair, teacher):
    for client in (teacher, browser_of(pair[0])):
        assert client.get(reverse("debrief", args=[2**70])).status_code == 404
