"""Exporting, anonymising and deleting a person, and the retention period."""

import time
import zlib

import pytest
from django.apps import apps
from django.test import Client
from django.urls import reverse

from accounts.models import User
from debrief import nochmal, retention
from debrief.erasure import erase
from debrief.models import Aufbewahrung
from debrief.results import scores
from exercises import door, history
from exercises.actors import AUSBILDER, Role
from exercises.clock import Advance
from exercises.commands import parse
from exercises.journal import ERASED
from exercises.klassen import form_klasse
from exercises.models import Exercise, Seat
from exercises.notes import Pin
from exercises.verification import first_fault
from incidents.einsatz import Einsatz
from incidents.krankenhaeuser import Aufnahmestopp
from radio.gruppen import Schaltung
from tests.support.debrief import browser_of, start
from tests.support.region import LF_L, RTW_B


def everything_stored():
    cells = [cell for model in apps.get_models() for row in model.objects.values_list() for cell in row]
    return " ".join(
        zlib.decompress(cell).decode(errors="replace") if isinstance(cell, bytes | memoryview) else str(cell)
        for cell in cells
    )


@pytest.fixture
def typist(exercise, monkeypatch):
    """Has typed "Privat" wherever there is room, beside a colleague. The exercise has been forked since."""
    monkeypatch.setattr(history, "STEPS_PER_SNAPSHOT", 3)
    seat, colleague = (exercise.seats.create(name=name, role=Role.DISPONENT) for name in ("Vroni Beispielwirt", "Kurt"))

    def do(command, actor=seat.actor, **fields):
        return door.submit(exercise.pk, parse({"type": command, **fields}), actor, key=command)

    typed = {
        "anrufer": "Frau Privat",
        "rufnummer": "Privat 110",
        "notiz": "Privat: Schlüssel liegt unter der Matte. " * 3,
    }
    about = do("einsatz.open", zone="Aubach", stichworte=["RD 1"], **typed)
    do("einsatz.alarm", **about, einsatzmittel=[RTW_B, LF_L], grund="Privater Grund")
    do("funk.order", colleague.actor, einsatzmittel=RTW_B)
    do("einsatz.lagemeldung", **about, einsatzmittel=RTW_B, text="Private Lage", massnahmen="Private Hilfe")
    do("patient.name", einsatzmittel=RTW_B, name="Herr Privat")
    do("einsatz.note", colleague.actor, **about, text="Kurts Vermerk")
    door.submit(exercise.pk, Pin(text="Frau Beispielwirt zögert"), AUSBILDER)
    door.submit(exercise.pk, Advance(seconds=130), AUSBILDER)
    exercise.refresh_from_db()
    nochmal.branch(exercise, 130)
    return seat


@pytest.mark.parametrize("aktion", ["anonymisieren", "loeschen"])
def test_erasing_leaves_no_name_and_no_typed_word_and_every_chain_whole(typist, teacher, aktion):
    url = reverse("debrief-person", args=[typist.pk])
    assert "Bitte bestätigen" in teacher.post(url, {"aktion": aktion}).text and "Privat" in everything_stored()
    teacher.post(url, {"aktion": aktion, "sicher": "on"})
    stored = everything_stored()
    assert [word for word in ("Privat", "Vroni", "Beispielwirt") if word in stored] == []
    assert "Kurts Vermerk" in stored
    assert Seat.objects.filter(pk=typist.pk).exists() == (aktion == "anonymisieren")
    assert Exercise.objects.count() == 2
    for exercise in Exercise.objects.all():
        assert first_fault(exercise) is None
        with door.reading(exercise.pk) as (_, world):
            assert world.all(Einsatz)[0].anrufer == ERASED
        assert teacher.get(reverse("debrief", args=[exercise.pk])).status_code == 200


def test_anonymising_keeps_the_score(pair, teacher):
    before = scores(pair[1].exercise)[0][1]
    teacher.post(reverse("debrief-person", args=[pair[1].pk]), {"aktion": "anonymisieren", "sicher": "on"})
    ((person, punkte),) = scores(Exercise.objects.get(pk=pair[1].exercise_id))
    assert (person.name, punkte) == (f"Anonym {pair[1].pk}", before)


def test_a_second_try_belongs_to_the_same_person(pair, teacher):
    browser_of(pair[0]).post(reverse("replay-again", args=[pair[0].exercise_id]), {"t": 60})
    assert Seat.objects.filter(name=pair[0].name).count() == 2
    teacher.post(reverse("debrief-person", args=[pair[0].pk]), {"aktion": "loeschen", "sicher": "on"})
    assert [seat.name for seat in Seat.objects.all()] == [pair[1].name]


def test_an_export_holds_the_persons_own_entries_and_is_their_instructors_alone(typist, teacher):
    url = reverse("debrief-person-export", args=[typist.pk])
    response = teacher.get(url)
    assert response.json()["version"] == 1 and response.json()["uebungen"][0]["punkte"] is not None
    assert "Privater Grund" in response.text and "Kurts Vermerk" not in response.text
    teacher.force_login(User.objects.create_user("fremd", ausbilder=True))
    assert teacher.get(url).status_code == 404


def test_a_trainee_deletes_what_they_practised_alone_but_not_a_class_result(pair):
    alone = start("bma").seats.create(name="Anna", role=Role.DISPONENT)
    browser_of(pair[0], alone).post(reverse("debrief-own-delete"), {"sicher": "on"})
    assert list(Seat.objects.filter(pk__in=[pair[0].pk, alone.pk])) == [pair[0]]


def test_the_retention_period_is_an_administrators_and_erases_only_what_is_older(typist, teacher):
    url, form = reverse("debrief-people"), {"tage": 30}
    assert teacher.post(url, form).status_code == 403
    teacher.force_login(User.objects.create_superuser("chef"))
    Exercise.objects.update(anchor=time.time() - 31 * retention.DAY)
    assert "für 2 Personen schon abgelaufen" in teacher.post(url, form).text and retention.enforce() == 0
    teacher.post(url, form | {"bestaetigt": 2})
    Exercise.objects.update(anchor=time.time() - 29 * retention.DAY)
    assert retention.enforce() == 0
    Exercise.objects.update(anchor=time.time() - 31 * retention.DAY)
    assert (retention.enforce(), retention.enforce()) == (2, 0)
    assert "Vroni" not in everything_stored()


def test_the_retention_period_spares_whoever_waits_for_their_class_to_start(exercise):
    klasse = form_klasse(exercise, copies=2)
    Exercise.objects.filter(pk=exercise.pk).update(anchor=time.time() - 31 * retention.DAY)  # prepared long ago
    Aufbewahrung.objects.create(pk=1, tage=30, loeschen=True)
    for name in ("Anna", "Bert"):
        Client().post("/beitreten/", {"code": klasse.code, "name": name, "rolle": "disponent"})
    assert (retention.enforce(), Seat.objects.count()) == (0, 2)


def test_erasing_takes_typed_groups_departments_and_number_plates_too(exercise, monkeypatch):
    monkeypatch.setattr(history, "STEPS_PER_SNAPSHOT", 3)
    seat = exercise.seats.create(name="Vroni", role=Role.DISPONENT)

    def do(command, actor=seat.actor, **fields):
        return door.submit(exercise.pk, parse({"type": command, **fields}), actor)

    with door.reading(exercise.pk) as (_, world):
        klinik = world.region.krankenhaeuser[0].name
    about = do("einsatz.open", zone="Aubach", stichworte=["RD 1"])
    for gruppe in ("Privat 1", "Privat 2"):
        do("gruppe.switch", **about, gruppe=gruppe)
    do("gruppe.switch", **about, gruppe="privat 1", aus=True)
    do("krankenhaus.close", krankenhaus=klinik, fachrichtung="Privatstation", minuten=1)
    do("krankenhaus.close", krankenhaus=klinik, fachrichtung="Privatambulanz", minuten=5)
    do("fahrzeug.swap", einsatzmittel=LF_L, kennzeichen="PRIVAT 7")
    do("clock.advance", AUSBILDER, seconds=90)
    erase([seat], delete=False)
    assert "privat" not in everything_stored().lower()
    for left in (1, 0):
        with door.reading(exercise.pk) as (row, world):
            assert (len(world.all(Schaltung)), len(world.all(Aufnahmestopp)), first_fault(row)) == (1, left, None)
        do("clock.advance", AUSBILDER, seconds=300)
