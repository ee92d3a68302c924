from datetime import date
from itertools import islice

import pytest

from rules.files import shipped
from rules.kalender import dates
from tests.support.procedures import Procedures
from tests.support.region import LF_A

ALL_IN_PASSAU = "Stadt Passau, alle"


@pytest.mark.parametrize(
    ("regelwerk", "name", "first", "expected"),
    [
        ("untermain", "Kanal 407, Melder", "2026-05-08", "2026-06-11 2026-07-02"),  # Fronleichnam on 4 June
        ("untermain", "Kanal 407, Melder", "2026-01-02", "2026-01-08 2026-02-05"),  # moved from before the first day
        ("untermain", "Kanal 466, Melder", "2026-04-01", "2026-04-03 2026-04-10"),  # also on Karfreitag
        ("untermain", "Kanal 466, Sirenen", "2026-01-01", "2026-02-21 2026-05-16"),
        ("untermain", "Kanal 495, Melder Stadt", "2026-09-06", "2026-10-10 2026-11-07"),
        ("untermain", "Kanal 495, Melder Landkreis", "2026-08-08", "2026-08-08 2026-08-22"),  # Mariä Himmelfahrt
        ("untermain", "Kanal 495, Sirenen Landkreis", "2026-08-01", "2026-08-01 2026-12-05"),  # not on 3 October
        ("passau", "Freyung-Grafenau, Abschnitt 4", "2026-05-01", "2026-05-23 2026-06-27"),
    ],
)
def test_the_calendar_follows_bavarian_holidays(regelwerk, name, first, expected):
    termin = next(each for each in shipped()[regelwerk].probealarme if each.name == name)
    assert " ".join(map(str, islice(dates(termin, date.fromisoformat(first)), 2))) == expected


def test_a_probealarm_falls_due_by_the_calendar():
    play = Procedures("untermain", start="2026-05-07T18:00+02:00")
    play.do("probealarm.calendar")
    play.wait(3599)
    assert play.tasks() == []
    play.wait(1)
    play.do_task("probealarm")
    (entry,) = play.journal("probealarm")
    assert (entry["name"], entry["schleifen"], entry["planmaessig"]) == ("Kanal 407, Melder", 4, True)


@pytest.mark.parametrize(
    ("regelwerk", "name", "stichwort", "broken_off"),
    [
        ("passau", ALL_IN_PASSAU, "B 2", True),
        ("passau", ALL_IN_PASSAU, "RD 1", False),
        ("bayern", "Feuerwehr", "B 2", False),
    ],
)
def test_in_passau_a_real_alarm_on_the_channel_breaks_it_off(regelwerk, name, stichwort, broken_off):
    play = Procedures(regelwerk)
    play.do("probealarm.start", name=name)
    play.wait(15)
    play.alarm(stichwort)
    play.wait(100)
    assert [entry["offen"] for entry in play.journal("probealarm_abgebrochen")] == [4] * broken_off
    assert bool(play.journal("probealarm_ende")) != broken_off


def test_a_loop_that_failed_is_passed_over_until_it_is_repaired():
    play = Procedures("passau")
    for command, loop in [("failure", "26391"), ("failure", "26390"), ("repaired", "26391")]:
        play.do(f"probealarm.{command}", schleife=loop)
        play.alarm("THL 1")
        play.press(LF_A, 2)
    assert [entry["weg"] for entry in play.journal("alarm")] == ["sirene", "telefon", "melder"]
