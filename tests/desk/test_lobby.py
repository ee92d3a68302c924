from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from exercises import codes, door
from exercises.clock import End, Run
from exercises.klassen import form_klasse
from exercises.models import Exercise, Klasse, Seat
from regions import store
from regions.builtin import ensure_builtin


def join(client, code, name="Anna", rolle="disponent"):
    return client.post("/beitreten/", {"code": code, "name": name, "rolle": rolle}, follow=True)


def test_an_instructor_is_at_a_running_board_after_one_click(client, ausbilder, region):
    client.force_login(ausbilder)
    board = client.post("/uebung/neu/", {"region": region.pk, "regelwerk": "passau", "automatik": "on"}, follow=True)
    exercise = Exercise.objects.get()
    assert (exercise.rate, exercise.automatik, exercise.code in board.text, "ILS Passau" in board.text) == (
        1,
        True,
        True,
        True,
    )


def test_a_trainee_keeps_the_seat_and_nobody_else_gets_it(client, exercise):
    address = join(client, f" {exercise.code[:3].lower()}-{exercise.code[3:]} ").request["PATH_INFO"]
    join(client, exercise.code)
    assert (client.get(address).status_code, Seat.objects.count()) == (200, 1)
    assert Client().get(address).status_code == 403


def test_a_wrong_or_old_code_is_explained_and_the_name_stays(client, exercise):
    wrong = join(client, "XXXXXX").text
    assert "Diesen Code gibt es nicht" in wrong
    assert 'value="Anna"' in wrong
    Exercise.objects.update(code_expires=timezone.now() - timedelta(seconds=1))
    assert "gilt nicht mehr" in join(client, exercise.code).text


@pytest.mark.parametrize("rolle", ["ausbilder", "system"])
def test_nobody_joins_as_an_instructor(client, exercise, rolle):
    join(client, exercise.code, rolle=rolle)
    assert not Seat.objects.exists()


def browser():
    client = Client()
    client.get("/beitreten/")
    return client


def test_guessing_stops_the_guesser_but_not_the_neighbour(exercise):
    guesser = browser()
    for _ in range(codes.PER_BROWSER.most):
        join(guesser, "XXXXXX")
    assert "Zu viele falsche Codes" in join(guesser, exercise.code).text
    assert join(browser(), exercise.code).redirect_chain


def test_a_flood_from_the_classrooms_address_leaves_the_qr_code_working(exercise, monkeypatch):
    monkeypatch.setattr(codes, "PER_ADDRESS", codes.PER_ADDRESS._replace(most=3))
    for _ in range(3):
        join(browser(), "XXXXXX")
    assert "Scannen Sie den QR-Code" in join(browser(), exercise.code).text
    form = {"code": exercise.code, "name": "Anna", "rolle": "disponent"}
    assert browser().post(f"/beitreten/?{codes.invitation(exercise.code)}", form).status_code == 302


def test_an_exercise_is_deleted_only_after_asking(client, ausbilder, exercise):
    join(Client(), exercise.code)
    client.force_login(ausbilder)
    address = f"/uebung/{exercise.pk}/loeschen/"
    assert address in client.get("/").text
    assert "von 1 Teilnehmer." in client.get(address).text and Exercise.objects.exists()
    assert "ist gelöscht" in client.post(address, follow=True).text
    assert (Exercise.objects.count(), Seat.objects.count()) == (0, 0)


def test_a_class_is_deleted_as_a_whole(client, ausbilder, exercise):
    klasse = form_klasse(exercise, copies=3)
    client.force_login(ausbilder)
    assert "nur mit ihr löschen" in client.post(f"/uebung/{exercise.pk}/loeschen/").text
    assert Exercise.objects.count() == 3
    client.post(f"/klasse/{klasse.pk}/loeschen/")
    assert not Exercise.objects.exists()


def test_the_library_is_closed_to_a_trainee_while_their_exam_runs(client, exercise):
    join(client, form_klasse(exercise, copies=1, pruefung=True).code)
    door.submit(exercise.pk, Run())
    for address in ("/szenarien/", "/szenarien/reanimation/"):
        assert (client.get(address).status_code, Client().get(address).status_code) == (403, 200)
    door.submit(exercise.pk, End())
    assert client.get("/szenarien/").status_code == 200


@pytest.mark.parametrize(("ticked", "aids"), [({}, True), ({"ohne_hilfen": "on"}, False)])
def test_every_copy_of_a_class_has_the_working_aids_that_were_chosen(client, ausbilder, ticked, aids):
    ensure_builtin()
    client.force_login(ausbilder)
    form = {"szenario": "bma", "getrennt": "ja", "kopien": 1, "region": store.find(None).pk, "regelwerk": "passau"}
    client.post("/klasse/neu/", form | ticked)
    for name in ("Anna", "Bert"):
        join(Client(), Klasse.objects.get().code, name)
    assert [each.arbeitshilfen for each in Exercise.objects.all()] == [aids, aids]
