"""The console's commands and what it shows."""

import pytest
from django.test import Client
from django.urls import reverse

from exercises import door
from exercises.actors import AUSBILDER
from exercises.commands import parse
from exercises.klassen import form_klasse
from exercises.models import Seat
from regions.builtin import ensure_builtin
from scenarios.vorfall import Vorfall
from tests.support.debrief import start


class Regie:
    def __init__(self, client, klasse):
        self.client, self.klasse = client, klasse
        self.base = reverse("console", args=[klasse.pk])

    def join(self, name):
        Client().post("/beitreten/", {"code": self.klasse.code, "name": name, "rolle": "disponent"})
        return Seat.objects.get(name=name)

    def do(self, command, **fields):
        response = self.client.post(f"{self.base}befehl/", {"type": command, **fields})
        assert response.status_code == 200, response.text
        return response.json()["meldung"]

    def get(self, path=""):
        return self.client.get(self.base + path).text


@pytest.fixture
def regie(client, ausbilder):
    ensure_builtin()
    client.force_login(ausbilder)
    return Regie(client, form_klasse(start("zimmerbrand", ausbilder), copies=3))


def do(seat, command, actor=None, **fields):
    return door.submit(seat.exercise_id, parse({"type": command, **fields}), actor or seat.actor)


def alarm(seat):
    do(seat, "anruf.accept")
    with door.reading(seat.exercise_id) as (_, world):
        truth = world.all(Vorfall)[0]
    about = do(seat, "einsatz.open", ort=truth.ort, schlagwort=truth.vorlage.schlagwort)
    return do(seat, "einsatz.alarm", einsatz=about["einsatz"])["alarmiert"]


def count(seat, art):
    return seat.exercise.journal.filter(art=art).count()


def test_a_latecomer_gets_what_was_prepared_but_not_what_was_injected_during_the_lesson(regie):
    anna = regie.join("Anna")
    assert regie.do("szenario.notify", text="Glatteis") == "Mitteilung an die Leitstelle: ausgeführt."
    regie.do("clock.advance", seconds=1)
    regie.do("vorfall.inject", vorlage="katze")
    bert = regie.join("Bert")
    assert [(count(seat, "mitteilung"), count(seat, "vorfall")) for seat in (anna, bert)] == [(1, 1), (1, 0)]


def test_a_copy_that_has_ended_draws_no_complaint_and_lends_no_form(regie):
    anna, _ = regie.join("Anna"), regie.join("Bert")
    do(anna, "exercise.end", AUSBILDER)
    assert regie.do("clock.advance", seconds=60) == ""
    assert "Zimmerbrand" in regie.get("formular/anruf.inject/")
    assert "bei Bert" in regie.get("stand/")


def test_a_panne_at_a_vorfall_hits_every_copy_whether_or_not_it_has_alarmed(regie):
    anna, bert = regie.join("Anna"), regie.join("Bert")
    regie.do("clock.advance", seconds=60)
    units = alarm(anna)
    assert all(unit in regie.get("stand/") for unit in units)
    with door.reading(anna.exercise_id) as (_, world):
        key = world.all(Vorfall)[0].key
    regie.do("vorfall.inject_panne", vorfall=key, art="defekt")
    assert (count(anna, "panne"), count(bert, "panne")) == (1, 0)
    assert "bleibt auf der Anfahrt liegen" in regie.get("stand/")
    alarm(bert)
    assert count(bert, "panne") == 1


def test_the_console_says_when_a_played_caller_is_waited_for(regie):
    _, bert = regie.join("Anna"), regie.join("Bert")
    regie.do("clock.advance", seconds=60)
    do(bert, "anruf.take_over", AUSBILDER, anruf=do(bert, "anruf.accept")["anruf"])
    assert "fragt Sie" not in regie.get("stand/")
    do(bert, "anruf.ask", text="Wo brennt es?")
    assert "fragt Sie" in regie.get("stand/")


def test_an_address_that_only_this_computer_can_open_is_explained(regie, settings):
    pages = regie.base, f"{regie.base}wand/"
    assert all("--lan" in regie.client.get(page, headers={"host": "localhost"}).text for page in pages)
    settings.CLASSROOM_URL = "http://192.0.2.1:8112"
    assert not any("--lan" in regie.client.get(page, headers={"host": "localhost"}).text for page in pages)


def test_templates_are_chosen_by_their_title(regie):
    assert '<select name="vorlage"' in regie.get("formular/vorfall.inject/")
