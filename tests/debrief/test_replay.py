"""Replay, starting again from a moment, and hints."""

import json

import pytest
from django.urls import reverse

from debrief import nochmal
from debrief.results import Auswertung
from desk import board, hinweise
from exercises import door, history
from exercises.actors import AUSBILDER, Role
from exercises.clock import Advance, End, Run
from exercises.commands import parse
from exercises.models import Exercise, Seat
from exercises.verification import first_fault
from incidents.situation import situation
from scenarios import headless
from scenarios.anruf import current_call, waiting_calls
from scenarios.dispatcher.desk import Room
from scenarios.dispatcher.model import ModelDispatcher
from scenarios.vorfall import Vorfall
from tests.support.debrief import browser_of, start


def as_json(value):
    return json.loads(json.dumps(value))


def test_the_replay_shows_what_was_live(builtin, teacher, ausbilder, monkeypatch):
    monkeypatch.setattr(history, "STEPS_PER_SNAPSHOT", 25)
    exercise, room, live = start("nachforderung", ausbilder), Room(), {}
    seat = exercise.seats.create(name="Anna", role=Role.DISPONENT)
    headless.work_off(history.world_at_rev(exercise, 1), 1, ModelDispatcher, room)
    now = 0
    for time, command, actor in room.sent:
        if time > now:
            door.submit(exercise.pk, Advance(seconds=time - now), AUSBILDER)
            now = time
        door.submit(exercise.pk, command, seat.actor if actor.seat else actor)
        with door.reading(exercise.pk) as (_, world):
            live[world.now] = as_json([world.snapshot(), board.lists(exercise.pk, world), situation(world)])
    exercise.refresh_from_db()
    assert exercise.ended and exercise.snapshots.count() > 3 and len(live) > 20
    for time in list(live)[::3]:
        snapshot, lists, lage = live[time]
        frame = teacher.get(reverse("replay-state", args=[exercise.pk]), {"t": time}).json()
        assert as_json(history.world_at(exercise, time).snapshot()) == snapshot
        assert frame["lage"] == lage
        # The test's own next step of the clock is journalled in the same moment.
        assert [name for name in lists if frame["lists"][name] != lists[name]] in ([], ["tagebuch"])
        assert lists["tagebuch"].partition("</li>")[0] in frame["lists"]["tagebuch"]


@pytest.mark.parametrize("t", ["-1", "nan", "früher"])
def test_a_bad_moment_is_refused(exercise, teacher, t):
    assert teacher.get(reverse("replay-state", args=[exercise.pk]), {"t": t}).status_code == 422


def again(client, exercise, time):
    return Seat.objects.get(pk=client.post(reverse("replay-again", args=[exercise.pk]), {"t": time}).url.split("/")[2])


def test_again_hands_over_the_call_and_judges_only_what_follows(pair):
    bernd = pair[1]
    original, browser = bernd.exercise, browser_of(bernd)
    (wrong,) = [each for each in Auswertung(original).bewertung.fehler if each.punkt == "ort"]
    seat = again(browser, original, wrong.time + 5)
    assert Exercise.objects.filter(pk=original.pk, head=original.head, rev=original.rev).exists()
    with door.reading(seat.exercise_id) as (copy, world):
        assert world.now == pytest.approx(wrong.time + 5) and copy.klasse is None
        assert current_call(world, seat.pk).zustand == "gespraech"
    for command in ({"type": "anruf.ask", "text": "Wo genau?"}, {"type": "allein.run"}, {"type": "allein.end"}):
        assert browser.post(reverse("command", args=[seat.pk]), command).status_code == 200
    copy.refresh_from_db()
    assert first_fault(copy) is None
    assert Auswertung(copy).bewertung.fehler == []


def test_an_instructors_copy_holds_the_call_for_whoever_joins(pair, teacher):
    exercise = pair[0].exercise
    asked = Auswertung(exercise).evidence.of("anruf_frage")[0]
    with door.reading(again(teacher, exercise, asked.time).exercise_id) as (_, world):
        assert [each.zustand for each in waiting_calls(world)] == ["gehalten"]
    assert not again(teacher, exercise, 10**9).exercise.ended


def test_a_hint_comes_with_the_mistake_names_no_truth_and_stays_out_of_an_exam(builtin, monkeypatch):
    monkeypatch.setattr(hinweise, "SHORTEST_REST", 0)
    monkeypatch.setattr(hinweise, "RESTS", 0)
    exercise = start("reanimation")
    seat = exercise.seats.create(name="Anna", role=Role.DISPONENT)
    browser, url = browser_of(seat), reverse("board-hinweise", args=[seat.pk])
    door.submit(exercise.pk, Advance(seconds=60), AUSBILDER)
    door.submit(exercise.pk, parse({"type": "anruf.accept"}), seat.actor)
    assert browser.get(url).text.strip() == ""
    with door.reading(exercise.pk) as (_, world):
        truth = world.all(Vorfall)[0]
        zone = next(each.name for each in world.region.zonen if each.name != truth.ort.ort)
    opened = door.submit(
        exercise.pk, parse({"type": "einsatz.open", "zone": zone, "stichworte": ["RD KTP"]}), seat.actor
    )
    door.submit(exercise.pk, parse({"type": "einsatz.alarm", **opened}), seat.actor)
    hints = browser.get(url).text
    assert "Einsatzort falsch" in hints and "Stichwort passt nicht" in hints
    assert not [
        each for each in (truth.ort.strasse, truth.ort.ort, truth.vorlage.titel, "RD 2", "Notarzt") if each in hints
    ]
    Exercise.objects.update(pruefung=True)
    assert browser.get(url).text.strip() == ""
    link = reverse("board-auswertung", args=[seat.pk])
    Exercise.objects.update(pruefung=False)
    assert "Zur Auswertung" not in browser.get(link).text
    door.submit(exercise.pk, End(), AUSBILDER)
    assert "Zur Auswertung" in browser.get(link).text


def test_a_second_try_begins_at_normal_speed(exercise):
    door.submit(exercise.pk, Run(speed=16))
    copy = nochmal.branch(exercise, 1)
    nochmal.hand_over(copy, copy.seats.create(name="Anna", role=Role.DISPONENT), 1)
    door.submit(copy.pk, Run())
    copy.refresh_from_db()
    assert copy.rate == 1
