import pytest
from django.test import Client

from exercises import door
from exercises.actors import AUSBILDER
from exercises.commands import parse
from exercises.forks import fork
from exercises.klassen import form_klasse
from exercises.models import Seat
from exercises.verification import first_fault
from exercises.world import Clock
from incidents.einsatz import Einsatz


def do(exercise, command, **fields):
    return door.submit(exercise.pk, parse({"type": command, **fields}), AUSBILDER)


def join(client, klasse, name, rolle="disponent"):
    return client.post("/beitreten/", {"code": klasse.code, "name": name, "rolle": rolle})


def test_each_trainee_gets_a_copy_of_their_own_and_a_latecomer_a_new_running_one(exercise):
    klasse, anna = form_klasse(exercise, copies=2, pruefung=True), Client()
    do(exercise, "clock.run", speed=2)
    for client, name in [(anna, "Anna"), (Client(), "Bert"), (anna, "Anna"), (Client(), "Cem")]:
        assert join(client, klasse, name).status_code == 302
    copies = [seat.exercise for seat in Seat.objects.order_by("pk")]
    assert len(set(copies)) == len(copies) == 3
    assert {(each.seed, each.start, each.pruefung) for each in copies} == {(exercise.seed, exercise.start, True)}
    assert copies[2].rate == 2


@pytest.mark.parametrize("pruefung", [True, False])
def test_only_in_practice_may_trainees_work_while_the_clock_stands(exercise, client, pruefung):
    join(client, form_klasse(exercise, copies=1, pruefung=pruefung), "Anna")
    address, form = f"/platz/{Seat.objects.get().pk}/befehl/", {"type": "lage.ausnahmezustand", "aktiv": "on"}
    answer = client.post(address, form, HTTP_ACCEPT="application/json").json()
    assert ("Prüfung ist angehalten" in answer.get("message", "")) == pruefung
    do(exercise, "clock.run")
    assert (client.post(address, form, HTTP_ACCEPT="application/json").status_code == 200) == pruefung


def test_nobody_takes_anothers_copy_by_name_or_as_a_handset(exercise):
    klasse = form_klasse(exercise, copies=2)
    join(Client(), klasse, "Anna")
    assert "schon beigetreten" in join(Client(), klasse, "anna").text
    assert "braucht deren Code" in join(Client(), klasse, "Bert", "fahrzeug").text


def test_a_fork_is_paused_in_the_past_and_leaves_the_original_untouched(exercise):
    do(exercise, "clock.run")
    do(exercise, "einsatz.open", zone="Aubach", stichworte=["B 2"])
    exercise.refresh_from_db()
    then = exercise.rev
    do(exercise, "einsatz.open", zone="Aubach", stichworte=["B 3"])
    copy = fork(exercise, then)
    do(copy, "einsatz.open", zone="Aubach", stichworte=["RD 1"])
    for each, expected, running in [(exercise, "B 3", True), (copy, "RD 1", False)]:
        with door.reading(each.pk) as (row, world):
            assert [einsatz.stichwort_text for einsatz in world.all(Einsatz)] == ["B 2", expected]
            assert (world.one(Clock).running, first_fault(row)) == (running, None)


def test_two_spellings_that_a_course_takes_for_one_person_cannot_both_join(exercise):
    klasse = form_klasse(exercise, copies=2)
    join(Client(), klasse, "Jörg Muster")
    assert "schon beigetreten" in join(Client(), klasse, "JOERG  Muster").context["form"].errors["name"][0]
