import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from accounts.models import User
from exercises.models import Exercise
from regions import store
from regions.builtin import ensure_builtin
from scenarios.models import OwnScenario
from scenarios.snippets import BLANK


@pytest.fixture
def setting(db):
    ensure_builtin()
    return {"region": store.find(None).pk, "regelwerk": "passau"}


@pytest.fixture
def instructor(ausbilder):
    client = Client()
    client.force_login(ausbilder)
    return client


def test_a_visitor_practises_alone_and_never_sees_the_solution(client, setting):
    assert "Massenanfall" in client.get("/szenarien/").text
    page = client.get("/szenarien/reanimation/").text
    assert "Lernziele" in page and "Schnappatmung" not in page and "RD 2" not in page
    board = client.post("/szenarien/reanimation/", setting, follow=True)
    assert "Telefon" in board.text and Exercise.objects.get().rate == 1
    client.post(board.redirect_chain[-1][0] + "befehl/", {"type": "allein.pause"})
    assert Exercise.objects.get().rate == 0


def test_the_start_page_offers_the_guided_exercise_until_one_has_played(client, setting):
    assert "Geführte Übung starten" in client.get("/").text
    client.post("/szenarien/gefuehrt/")
    assert "Geführte Übung starten" not in client.get("/").text


@pytest.mark.parametrize(
    "path", ["neu", "pruefen", "baustein", "probelauf", "bma/export", "bma/bearbeiten", "bma/loeschen"]
)
def test_the_editor_is_for_instructors(client, db, path):
    assert client.post(f"/szenarien/{path}/", {"text": BLANK}).url.startswith("/anmelden/")


def test_an_own_scenario_reaches_trainees_only_when_offered(instructor, client, setting):
    address = instructor.post("/szenarien/neu/", {"text": BLANK, **setting}).url
    public = address.removesuffix("bearbeiten/")
    assert client.get(public).status_code == 404 and "Mein Szenario" not in client.get("/szenarien/").text
    instructor.post(address, {"text": BLANK, "revision": 1, "offered": "on", **setting})
    assert client.post(public, setting).status_code == 302
    assert instructor.get(public + "export/").text == BLANK


def test_a_faulty_or_overtaken_edit_is_not_saved_and_not_lost(instructor, setting):
    address = instructor.post("/szenarien/neu/", {"text": BLANK, **setting}).url
    faulty = instructor.post(address, {"text": BLANK.replace("R6000", "<b>"), "revision": 1, **setting}).text
    assert "Zeile 17" in faulty and "schlagwort: &lt;b&gt;" in faulty
    instructor.post(address, {"text": BLANK + "# erster\n", "revision": 1, **setting})
    late = instructor.post(address, {"text": BLANK + "# zweiter\n", "revision": 1, **setting}).text
    assert "anderswo geändert" in late and "# zweiter" in late
    assert OwnScenario.objects.get().text.endswith("# erster\n")


def test_only_its_owner_changes_or_deletes_a_scenario(instructor, client, setting):
    address = instructor.post("/szenarien/neu/", {"text": BLANK, **setting}).url
    client.force_login(User.objects.create_user("kollegin", ausbilder=True))
    deletion = address.replace("bearbeiten", "loeschen")
    assert (client.get(address).status_code, client.post(deletion).status_code) == (403, 403)
    assert instructor.get("/szenarien/bma/bearbeiten/").status_code == 403
    instructor.post(deletion)
    assert not OwnScenario.objects.exists()


def test_an_import_opens_in_the_editor(instructor, setting):
    def upload(raw):
        return instructor.post("/szenarien/neu/", {"datei": SimpleUploadedFile("a.yaml", raw)})

    assert "Apfelpflücken" in upload(BLANK.encode("cp1252")).text
    assert "reinen Text" in upload(b"PK\x03\x04").text


def test_a_test_run_says_where_the_answers_do_not_lead_to_the_expected_stichwort(instructor, setting):
    assert "alles wie erwartet" in instructor.post("/szenarien/probelauf/", {"text": BLANK, **setting}).text
    unclear = instructor.post("/szenarien/probelauf/", {"text": BLANK.replace("R6000", "R3020"), **setting}).text
    assert "geht aus den Antworten nicht klar hervor" in unclear
