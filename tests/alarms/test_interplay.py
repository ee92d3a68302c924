"""The confirmation timers, where other things happen while they run."""

import pytest

from tests.support.play import Play
from tests.support.region import DLK_B, DLK_L, HLF_B, LF_A, LF_L, RTW_B, RTW_B2, RTW_L, TLF_A, TSF_E


def stand_ins(play):
    return [entry["einsatzmittel"] for entry in play.journal("nachalarmierung")]


def test_a_silent_feuerwehr_is_replaced_although_its_vehicle_went_to_6():
    play = Play()
    play.alarm("B 2")
    play.press(LF_A, 6)
    play.wait(360)
    assert stand_ins(play) == [[HLF_B]]


def test_what_the_dispatcher_has_already_replaced_is_not_replaced_again():
    play = Play()
    nummer = play.alarm("B 2")
    play.press(LF_A, 6)
    play.wait(100)
    play.do("einsatz.alarm", einsatz=nummer)
    play.wait(260)
    assert stand_ins(play) == [[]]


def test_a_feuerwehr_alarmed_twice_is_called_once_and_replaced_for_both_vehicles():
    play = Play()
    nummer = play.alarm("B 2", zone="Birkstadt")
    play.wait(100)
    play.do("einsatz.request", einsatz=nummer, bedarf={"DLK": 1})
    play.do("einsatz.alarm", einsatz=nummer)
    play.wait(400)
    assert play.times("ansprache") == [300]
    assert stand_ins(play) == [[LF_A, DLK_L]]


def test_a_replacement_does_not_alarm_a_nachforderung_that_still_waits():
    play = Play()
    nummer = play.alarm("B 2")
    play.do("einsatz.request", einsatz=nummer, bedarf={"DLK": 1})
    play.wait(360)
    assert (stand_ins(play), play.proposal(nummer)) == ([[HLF_B]], [DLK_B])


def test_what_a_lowered_stichwort_no_longer_needs_is_not_replaced():
    play = Play()
    nummer = play.alarm("B 4")
    play.do("einsatz.change", einsatz=nummer, stichworte=["B 2"])
    for wehr in ("FF Aubach", "FF Eschau"):
        play.do("alarm.confirm", einsatz=nummer, dienststelle=wehr)
    play.press(HLF_B, 2)
    play.wait(360)
    play.do_task("ruecksprache")
    assert stand_ins(play) == [[]]


def test_a_second_rtw_sent_beyond_the_need_is_replaced_too():
    play = Play()
    play.do("einsatz.alarm", einsatz=play.open("RD 1"), einsatzmittel=[RTW_B, RTW_L], grund="Zwei Patienten")
    play.press(RTW_B, 3)
    play.wait(240)
    play.do_task("ersetzen")
    assert stand_ins(play) == [[RTW_B2]]


def test_the_arrival_of_one_vehicle_does_not_confirm_a_later_alarm():
    play = Play()
    nummer = play.alarm("B 2")
    play.press(LF_A, 3)
    play.do("einsatz.alarm", einsatz=nummer, einsatzmittel=[TLF_A], grund="Wasser")
    play.press(LF_A, 4)
    play.wait(300)
    assert play.times("ansprache") == [300]


def test_a_vehicle_that_forgot_its_3_confirms_by_arriving():
    play = Play()
    play.alarm("B 2")
    play.press(LF_A, 4)
    play.wait(300)
    assert play.times("ansprache") == []


def test_a_vehicle_told_to_abort_is_not_alarmed_again_and_stays_bound_until_it_answers():
    play = Play()
    play.alarm("RD 1")
    play.do("funk.instruct", einsatzmittel=RTW_B, code="E")
    play.wait(600)
    assert (play.times("alarm"), play.tasks(), play.unit(RTW_B).disponierbar) == ([0], [], False)


@pytest.mark.parametrize(
    ("stichwort", "others", "dienststelle"),
    [("B 2", (HLF_B, TSF_E, LF_L), "FF Aubach"), ("RD 1", (RTW_B2, RTW_L), "RW Birkstadt")],
)
def test_a_late_answer_ends_the_shortfall(stichwort, others, dienststelle):
    play = Play()
    for unit in others:
        play.press(unit, 6)
    nummer = play.alarm(stichwort)
    play.wait(360)
    if "ersetzen" in play.tasks():
        play.do_task("ersetzen")
    assert play.tasks() == ["fehlbedarf"]
    play.do("alarm.confirm", einsatz=nummer, dienststelle=dienststelle)
    play.press(others[0], 2)
    assert (play.tasks(), play.proposal(nummer)) == ([], [])


@pytest.mark.parametrize(("start", "repeated"), [("2026-03-29T01:00+01:00", False), ("2026-10-25T01:00+02:00", True)])
def test_the_night_ends_by_the_local_clock_when_it_changes(start, repeated):
    play = Play(start=start)
    play.wait(4.5 * 3600)  # 06:30 in March, 04:30 in October
    play.do("einsatz.alarm", einsatz=play.open("RD 1"), einsatzmittel=["Rotkreuz Aubach 79/1"], grund="Näher")
    play.wait(300)
    assert bool(play.journal("alarm", wiederholung=True)) is repeated


def test_one_long_advance_does_what_many_short_ones_do():
    journals = []
    for step in (3000, 7.5):
        play = Play()
        play.alarm("B 3", "RD 2")
        for _ in range(int(3000 / step)):
            play.wait(step)
        journals.append([(entry.time, entry.text) for entry in play.journal()])
    assert journals[0] == journals[1]


def test_a_ruecksprache_alarms_further_units_even_if_the_other_feuerwehr_would_do():
    play = Play()
    play.alarm("B 2", zone="Eschau")
    play.press(LF_L, 3)
    play.wait(360)
    play.do_task("ruecksprache")
    assert stand_ins(play) == [[HLF_B]]


def test_confirming_tells_an_unknown_dienststelle_from_one_that_is_not_alarmed():
    play = Play()
    nummer = play.alarm("B 2")
    assert "gibt es nicht" in play.refused("alarm.confirm", einsatz=nummer, dienststelle="FF Nirgends")
    assert "nicht alarmiert" in play.refused("alarm.confirm", einsatz=nummer, dienststelle="FF Eschau")
