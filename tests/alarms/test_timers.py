import pytest

from tests.support.play import Play
from tests.support.region import DLK_L, GKW, HLF_B, HVO, KBI, LF_A, LF_L, NEF, RTW_B, RTW_B2, SEG, TSF_E


def alarm_one(play, unit, stichwort="RD 1"):
    play.do("einsatz.alarm", einsatz=play.open(stichwort), einsatzmittel=[unit], grund="Test")
    return play.unit(unit).dienststelle


@pytest.mark.parametrize(
    ("unit", "stichwort", "deadline"),
    [(RTW_B, "RD 1", 120), (RTW_B, "RD KTP", 300), (SEG, "RD 1", 300), (GKW, "RD 1", 300), (LF_A, "THL 1", 300)],
)
def test_an_alarm_is_repeated_exactly_at_its_deadline_and_only_once(unit, stichwort, deadline):
    play = Play()
    dienststelle = alarm_one(play, unit, stichwort)
    play.wait(deadline - 0.001)
    assert play.times("alarm", dienststelle=dienststelle) == [0]
    play.wait(0.001)
    assert play.times("alarm", dienststelle=dienststelle) == [0, deadline]
    play.wait(3000)
    assert (play.times("alarm", dienststelle=dienststelle), play.times("aufgabe")) == ([0, deadline], [2 * deadline])


@pytest.mark.parametrize(
    ("start", "repeated"), [("21:54", False), ("21:55", True), ("05:54", True), ("05:55", False), ("12:00", False)]
)
def test_helfer_vor_ort_are_alarmed_again_at_night_only(start, repeated):
    play = Play(start=f"2026-07-01T{start}+02:00")
    alarm_one(play, HVO)
    play.wait(400)
    assert bool(play.journal("alarm", wiederholung=True)) is repeated


def test_a_fuehrungsdienstgrad_has_no_timer():
    play = Play()
    alarm_one(play, KBI)
    assert play.world.next_deadline() is None


def test_each_rettungsdienst_vehicle_confirms_for_itself():
    play = Play()
    play.alarm("RD 2")
    play.press(RTW_B, 3)
    play.wait(120)
    assert [entry["einsatzmittel"] for entry in play.journal("alarm", wiederholung=True)] == [[NEF]]
    assert play.journal("verzoegert", einsatzmittel=[NEF])


def test_replacing_a_silent_rtw_takes_its_neighbour_at_the_same_wache():
    play = Play()
    nummer = play.alarm("RD 1")
    play.wait(240)
    play.do_task("ersetzen")
    assert (play.unit(RTW_B2).einsatz, play.unit(RTW_B).disponierbar) == (nummer, False)


def test_a_bare_sprechwunsch_does_not_confirm():
    play = Play()
    play.alarm("B 2")
    play.press(LF_A, 5)
    play.wait(300)
    assert play.times("ansprache") == [300]


@pytest.mark.parametrize(("regelwerk", "stichwort", "deadline"), [("untermain", "B 2", 300), ("passau", "THL 1", 420)])
def test_a_silent_feuerwehr_is_called_once_then_replaced_and_the_next_gets_its_own_timer(
    regelwerk, stichwort, deadline
):
    play = Play(regelwerk)
    play.alarm(stichwort)
    play.wait(2 * deadline + 60)
    assert play.times("ansprache") == [deadline, 2 * deadline + 60]
    assert play.times("alarm", einsatzmittel=[HLF_B]) == [deadline + 60]


def test_an_answer_to_the_radio_call_prevents_the_re_alarm():
    play = Play()
    nummer = play.alarm("B 2")
    play.wait(359)
    play.do("alarm.confirm", einsatz=nummer, dienststelle="FF Aubach")
    play.wait(600)
    assert (len(play.journal("alarm")), play.unit(LF_A).status) == (1, 2)


def test_two_silent_feuerwehren_do_not_stand_in_for_each_other():
    play = Play()
    play.alarm("B 3")
    play.wait(360)
    assert [entry["einsatzmittel"] for entry in play.journal("nachalarmierung")] == [[TSF_E], [LF_L]]


def test_a_unit_sent_beyond_the_need_is_replaced_by_its_type():
    play = Play()
    alarm_one(play, DLK_L)
    play.wait(360)
    assert play.journal("nachalarmierung")[0]["einsatzmittel"] == ["Florian Birkstadt 30/1"]


def test_once_another_feuerwehr_has_confirmed_a_person_decides():
    play = Play()
    nummer = play.alarm("B 3")
    play.press(HLF_B, 3)
    play.wait(3000)
    assert (play.tasks(), play.unit(TSF_E).einsatz) == (["ruecksprache"], "")
    play.do_task("ruecksprache")
    assert play.unit(TSF_E).einsatz == nummer


def test_a_late_confirmation_withdraws_the_task():
    play = Play(automatik=False)
    play.alarm("B 2")
    play.wait(300)
    assert play.tasks() == ["ansprechen"]
    play.press(LF_A, 3)
    assert play.tasks() == []


def test_without_automatik_nothing_happens_until_the_task_is_done():
    play = Play(automatik=False)
    play.alarm("B 2")
    play.wait(1000)
    play.do_task("ansprechen")
    play.wait(100)
    play.do_task("nachalarmieren")
    assert (play.times("ansprache"), play.times("alarm", dienststelle="FF Birkstadt")) == ([1000], [1100])


def test_the_dispatcher_is_told_when_there_is_no_replacement():
    play = Play()
    for unit in (HLF_B, TSF_E, LF_L):
        play.press(unit, 6)
    play.alarm("B 2")
    play.wait(360)
    assert "Es fehlt: Personal 6" in play.journal("aufgabe")[0].text
