import re
from html import unescape

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.models import User
from desk.regelwerk_form import Editor, texts_of
from exercises import door, regelwerke
from exercises.creation import create_exercise
from rules.files import shipped

EDIT = "/regelwerk/passau-2/bearbeiten/"


@pytest.fixture
def own(client, ausbilder):
    """The form of a fresh copy of Passau's Regelwerk."""
    client.force_login(ausbilder)
    assert client.post("/regelwerk/passau/kopieren/").url == EDIT
    return texts_of(regelwerke.find("passau-2")) | {"rev": "1"}


@pytest.mark.parametrize("regelwerk", shipped().values(), ids=list(shipped()))
def test_saving_the_editor_untouched_changes_nothing(regelwerk):
    layout = Editor(regelwerk, texts_of(regelwerk)).layout()
    fields = [*layout["head"], *(field for _, rows in layout["tables"] for row in rows for field in row)]
    for rules in layout["groups"].values():
        fields += [field for _, _, source, values in rules for field in (source, *sum(values, ()))]
    posted = {field["name"]: field["value"] or next(iter(field["choices"] or [""])) for field in fields}
    assert Editor(regelwerk, posted).read() == regelwerk


def test_an_edit_applies_to_new_exercises_and_drops_the_source_it_contradicts(client, own, region):
    before = create_exercise(region, regelwerke.find("passau-2"))
    changes = {
        "wert.frist_feuerwehr": "1.200",
        "wert.durchsage_folge": "einsatzort, Einheiten",
        "tasten_analog.8.text": "Eilt",
    }
    new_code = {
        "anweisungen_analog.5.key": "x",
        "anweisungen_analog.5.text": "Tanken",
        "anweisungen_analog.5.wirkung": "keine",
    }
    assert client.post(EDIT, own | changes | new_code).status_code == 302
    edited = regelwerke.find("passau-2")
    assert (edited.werte.frist_feuerwehr, edited.werte.durchsage_folge) == (1200, ("ort", "einheiten"))
    assert (edited.quelle("frist_feuerwehr"), edited.quelle("frist_lagemeldung")) == ("Voreinstellung", "PA 2.2.3")
    assert (edited.tasten["analog"][9].quelle, edited.anweisungen["analog"]["x"].text) == ("", "Tanken")
    with door.reading(before.pk) as (_, world):
        assert world.werte.frist_feuerwehr == 420


@pytest.mark.parametrize(
    ("field", "value", "message"),
    [
        ("wert.frist_thw", "fünf", "ganze Zahl"),
        ("wert.durchsage_folge", "Wetter", "Erlaubt ist: Einheiten"),
        ("tasten_analog.0.text", "", "Bitte ausfüllen"),
        ("tasten_analog.4.wirkung", "status", "kein bleibender Status"),
        ("anweisungen_analog.1.key", "C", "schon in einer anderen Zeile"),
        ("probealarme.0.uhrzeit", "25 Uhr", "Uhrzeit"),
    ],
)
def test_a_mistake_is_shown_at_its_field_and_nothing_typed_is_lost(client, own, field, value, message):
    page = client.post(EDIT, own | {"name": "ILS <Test>", field: value})
    assert page.status_code == 422
    assert re.search(rf'href="#{re.escape(field)}">[^<]*{message}', page.text)
    assert 'value="ILS &lt;Test&gt;"' in page.text
    assert regelwerke.find("passau-2").name == "Kopie von ILS Passau"


def test_two_edits_at_once_do_not_overwrite_each_other_unnoticed(client, own):
    client.post(EDIT, own | {"name": "Erste"})
    second = client.post(EDIT, own | {"name": "Zweite"})
    assert ("inzwischen" in second.text, 'name="rev" value="2"' in second.text) == (True, True)
    assert regelwerke.find("passau-2").name == "Erste"


def test_an_import_never_overwrites_and_a_bad_file_is_explained(client, own):
    exported = client.get("/regelwerk/bayern/export/").content
    page = client.post("/regelwerke/", {"datei": SimpleUploadedFile("by.toml", exported)}, follow=True)
    assert "FMS-Richtlinie Bayern (2)" in page.text
    assert regelwerke.find("bayern-2").tasten == shipped()["bayern"].tasten
    refused = client.post("/regelwerke/", {"datei": SimpleUploadedFile("by.toml", b"a = [")})
    assert (refused.status_code, "kein gültiges TOML" in refused.text) == (422, True)


def test_the_comparison_shows_what_differs(client, own):
    page = unescape(client.get("/regelwerke/vergleich/?id=untermain&id=passau").text)
    assert re.search(r"Bestätigungsfrist Feuerwehr.*5 min.*UM 4\.1\.3.*7 min.*PA 1\.2", page)
    assert "Bestätigungsfrist THW" not in page


def test_only_the_owner_changes_a_regelwerk_and_only_instructors_see_the_pages(client, own):
    assert client.post("/regelwerk/passau/bearbeiten/", own).status_code == 403
    owner = User.objects.get()
    for rights, statuses in [({"ausbilder": True}, [200, 403, 403]), ({}, [403, 403, 403])]:
        client.force_login(User.objects.create_user(f"user{len(rights)}", **rights))
        answers = [
            client.get("/regelwerk/passau-2/"),
            client.post(EDIT, own),
            client.post("/regelwerk/passau-2/loeschen/"),
        ]
        assert [each.status_code for each in answers] == statuses
    client.force_login(owner)
    client.post("/regelwerk/passau-2/loeschen/")
    assert list(regelwerke.available()) == list(shipped())


def test_durations_and_times_are_read_as_the_merkblatt_and_people_write_them(client, own):
    typed = {"wert.frist_thw": "7 min", "wert.frist_lagemeldung": "2h", "probealarme.0.uhrzeit": "9.30 Uhr"}
    assert client.post(EDIT, own | typed).status_code == 302
    saved = regelwerke.find("passau-2")
    assert (saved.werte.frist_thw, saved.werte.frist_lagemeldung) == (420, 7200)
    assert str(saved.probealarme[0].uhrzeit) == "09:30:00"


def test_a_copy_cannot_take_the_name_of_another(client, own):
    assert "Name: So heißt schon ein anderes" in client.post(EDIT, own | {"name": "ILS Passau"}).text
