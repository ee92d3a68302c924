"""When the hourly Lagemeldung falls due (L1)."""

from tests.support.play import Play
from tests.support.region import HLF_B, LF_A


def test_a_report_from_the_approach_does_not_start_the_hour():
    play = Play()
    nummer = play.alarm("B 2")
    play.press(LF_A, 3)
    play.do("einsatz.lagemeldung", einsatz=nummer, einsatzmittel=LF_A, text="Rauchsäule sichtbar")
    play.wait(300)
    play.press(LF_A, 4)
    play.wait(4000)
    assert play.times("aufgabe", aufgabenart="lagemeldung") == [3900]


def test_the_task_lapses_when_the_last_unit_leaves():
    play = Play()
    play.alarm("B 3")
    play.press(LF_A, 3, 4)
    play.press(HLF_B, 3, 4)
    play.wait(3600)
    play.press(LF_A, 1)
    assert play.tasks() == ["lagemeldung"]
    play.press(HLF_B, 1)
    assert play.tasks() == []


def test_booking_a_unit_that_is_on_scene_counts_as_the_first_arrival():
    play = Play("passau")
    nummer = play.open("B 2")
    play.press(HLF_B, 3, 4)
    play.wait(50)
    play.do("einsatz.book", einsatz=nummer, einsatzmittel=HLF_B)
    play.wait(3600)
    assert (play.einsatz(nummer).eingetroffen, play.times("aufgabe", aufgabenart="lagemeldung")) == (50, [3650])
