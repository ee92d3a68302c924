import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from common.errors import Refusal
from exercises import door, history, journal, sweep
from exercises.actors import AUSBILDER
from exercises.commands import parse
from exercises.creation import create_exercise
from exercises.models import Exercise
from exercises.world import Clock
from regions import store
from rules.files import shipped
from tests.support.region import LF_A, RTW_B


@pytest.fixture
def wall(monkeypatch):
    """The wall clock, as a list whose one item a test moves."""
    now = [1_800_000_000.0]
    monkeypatch.setattr("time.time", lambda: now[0])
    return now


def do(exercise, command, /, key="", **fields):
    return door.submit(exercise.pk, parse({"type": command, **fields}), AUSBILDER, key=key)


def alarm(exercise, stichwort):
    return do(exercise, "einsatz.alarm", **do(exercise, "einsatz.open", zone="Aubach", stichworte=[stichwort]))


def entries(exercise, art):
    return journal.read(journal.rows_of(exercise.pk, hidden=True).filter(art=art))


def live(exercise):
    with door.reading(exercise.pk) as (_, world):
        return world.snapshot()


def pass_time(wall, seconds):
    for _ in range(seconds):
        wall[0] += 1
        for exercise_id in sweep.due_exercises():
            door.submit(exercise_id, None)


def test_a_running_exercise_fires_its_timers_once_and_at_their_own_time(exercise, wall):
    alarm(exercise, "RD 1")
    do(exercise, "clock.run", speed=7)
    pass_time(wall, 17)
    assert [entry.time for entry in entries(exercise, "alarm")] == [0]
    pass_time(wall, 5)
    assert [entry.time for entry in entries(exercise, "alarm")] == [0, 120]


def test_a_command_fires_what_is_due_first_and_a_refusal_keeps_that(exercise, wall):
    alarm(exercise, "RD 1")
    do(exercise, "clock.run", speed=16)
    wall[0] += 8
    with pytest.raises(Refusal):
        do(exercise, "funk.accept", einsatzmittel=RTW_B)
    assert [entry.time for entry in entries(exercise, "alarm")] == [0, 120]


def test_no_time_passes_while_paused(exercise, wall):
    do(exercise, "clock.run")
    pass_time(wall, 5)
    do(exercise, "clock.pause")
    pass_time(wall, 30)
    assert door.current_time(Exercise.objects.get()) == 5


@pytest.mark.parametrize("jump", [3600, -3600])
def test_an_outage_or_a_clock_jump_pauses_the_exercise_where_it_stood(exercise, wall, jump):
    alarm(exercise, "RD 1")
    do(exercise, "clock.run")
    pass_time(wall, 30)
    wall[0] += jump
    pass_time(wall, 1)
    with door.reading(exercise.pk) as (_, world):
        assert (world.one(Clock).interrupted, world.one(Clock).running) == (True, False)
        assert 27 <= world.now <= 30
    assert len(entries(exercise, "alarm")) == 1


def test_a_repeated_key_returns_the_first_result_and_does_nothing(exercise):
    results = [do(exercise, "einsatz.open", key="k", zone="Aubach", stichworte=["B 2"]) for _ in range(2)]
    assert results[0] == results[1]
    assert len(entries(exercise, "einsatz")) == 1


def test_exercises_do_not_see_each_other(exercise, region):
    other = create_exercise(region, shipped()["passau"])
    before = live(other)
    alarm(exercise, "B 2")
    assert live(other) == before


def test_any_past_moment_can_be_rebuilt_across_snapshots(exercise, monkeypatch):
    monkeypatch.setattr(history, "STEPS_PER_SNAPSHOT", 4)
    seen = {}
    for minute in range(8):
        if minute < 3:
            alarm(exercise, ["B 2", "RD 1"][minute % 2])
        else:
            do(exercise, "funk.status", einsatzmittel=LF_A, status=minute)
        seen[minute * 100] = live(exercise)
        do(exercise, "clock.advance", seconds=100)
    assert exercise.snapshots.count() > 2
    assert {time: history.world_at(exercise, time).snapshot() for time in seen} == seen


def test_a_process_that_missed_commands_catches_up(exercise):
    live(exercise)
    stale = door._cache.pop(exercise.pk)
    alarm(exercise, "B 3")
    current = live(exercise)
    door._cache[exercise.pk] = stale
    assert live(exercise) == current


def test_a_failed_write_leaves_no_trace_in_memory(exercise, monkeypatch):
    before = live(exercise)
    with monkeypatch.context() as patched:
        patched.setattr(journal, "append", lambda *_: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            do(exercise, "funk.status", einsatzmittel=LF_A, status=6)
    assert live(exercise) == before


def test_queries_per_command_do_not_grow_with_units_seats_or_journal(exercise, region):
    def queries(exercise):
        live(exercise)
        with CaptureQueriesContext(connection) as captured:
            do(exercise, "funk.status", einsatzmittel=RTW_B, status=5)
        return len(captured)

    data = store.data_of(region)
    more = [data.einsatzmittel[0].model_copy(update={"funkrufname": f"Florian {n}"}) for n in range(500)]
    large = store.create(data.replace(name="Groß", einsatzmittel=[*data.einsatzmittel, *more]))
    busy = create_exercise(large, shipped()["untermain"])
    for number in range(40):
        busy.seats.create(name=str(number), role="disponent")
        do(busy, "einsatz.open", zone="Aubach", stichworte=["B 2"])
    assert queries(busy) == queries(exercise)


@pytest.mark.django_db(transaction=True)
def test_of_seats_racing_for_one_unit_exactly_one_wins(exercise):
    nummern = [do(exercise, "einsatz.open", zone="Aubach", stichworte=["RD 1"])["einsatz"] for _ in range(6)]
    together = threading.Barrier(len(nummern))

    def attempt(nummer):
        together.wait()
        try:
            return do(exercise, "einsatz.alarm", einsatz=nummer, einsatzmittel=[RTW_B])["einsatz"]
        except Refusal as refusal:
            return refusal.message
        finally:
            connection.close()

    with ThreadPoolExecutor(len(nummern)) as pool:
        outcomes = list(pool.map(attempt, nummern))
    (winner,) = set(outcomes) & set(nummern)
    assert all(winner in outcome for outcome in outcomes)
