import pytest

from tests.support.procedures import Procedures
from tests.support.region import DLK_B, HLF_B, LF_A, NEF, RTW_B, RTW_B2, RTW_L, TSF_E
from units.kanal import kanal_of
from units.position import position

WUERZBURG = "ILS Würzburg"


def covering(regelwerk, **how):
    play = Procedures(regelwerk)
    play.press(RTW_L, 6)
    play.do("gebiet.cover", einsatzmittel=RTW_B2, dienststelle="RW Lohfeld", **how)
    play.press(RTW_B2, 3)
    play.wait(600)
    return play, play.open("RD 1", zone="Lohfeld")


def test_in_bayern_a_covering_unit_is_dispatched_from_the_road_in_3():
    play, einsatz = covering("bayern")
    assert play.do("einsatz.alarm", einsatz=einsatz)["alarmiert"] == [RTW_B2]
    assert (play.unit(RTW_B2).auftrag, play.tasks()) == ("", [])


def test_in_untermain_it_must_send_3_4_1_to_stay_dispatchable():
    play, einsatz = covering("untermain")
    assert play.proposal(einsatz) == [RTW_B]
    play.press(RTW_B2, 4, 1)
    assert play.proposal(einsatz) == [RTW_B2]


def test_a_wachbesetzung_has_status_2_at_the_other_station_until_it_ends():
    play, einsatz = covering("bayern", wachbesetzung=True)
    play.press(RTW_B2, 4, 2)
    assert play.proposal(einsatz) == [RTW_B2]
    play.do("gebiet.end", einsatzmittel=RTW_B2)
    play.press(RTW_B2, 1, 2)
    assert position(play.world, play.unit(RTW_B2)) == position(play.world, play.unit(RTW_B))


def test_a_lent_unit_turns_out_without_an_einsatz_and_is_free_when_it_is_back():
    play = Procedures(funk="digital")
    play.alarm("THL 1", zone="Birkstadt")
    play.do("nachbar.lend", einsatzmittel=DLK_B, leitstelle=WUERZBURG)
    play.press(DLK_B, 3)
    play.do("nachbar.leave", einsatzmittel=DLK_B, leitstelle=WUERZBURG)
    play.press(DLK_B, 4, 1)
    unit = play.unit(DLK_B)
    assert (unit.einsatz, unit.disponierbar, kanal_of(play.world, unit), play.tasks()) == ("", False, "ILS_AG_WÜ", [])
    play.do("nachbar.return", einsatzmittel=DLK_B)
    assert (unit.disponierbar, kanal_of(play.world, unit)) == (True, "FW_AB#")


@pytest.mark.parametrize(("regelwerk", "tasks"), [("bayern", ["status_korrigieren"]), ("mittelfranken-sued", [])])
def test_bayern_expects_a_corrected_status_after_the_return(regelwerk, tasks):
    play = Procedures(regelwerk)
    play.do("nachbar.leave", einsatzmittel=LF_A, leitstelle="Nachbarleitstelle Ost")
    play.do("nachbar.return", einsatzmittel=LF_A)
    play.wait(120)
    assert play.tasks() == tasks


def test_a_borrowed_unit_covers_the_need_of_one_einsatz_only():
    play = Procedures()
    play.press(NEF, 6)
    einsatz = play.alarm("RD 2")
    (name,) = play.do("nachbar.borrow", einsatz=einsatz, leitstelle=WUERZBURG, typ="NEF")["alarmiert"]
    assert "Der Bedarf ist gedeckt" in play.refused("einsatz.alarm", einsatz=einsatz)
    play.press(name, 3, 4, 1, 2)
    assert play.proposal(play.open("RD 2")) == [RTW_B2]


@pytest.mark.parametrize(
    ("unit", "drive", "status"),
    [
        (LF_A, {"besatzung": 5}, 2),
        (LF_A, {"besatzung": 6}, 1),
        (TSF_E, {"besatzung": 4}, 1),
        (DLK_B, {"besatzung": 2}, 1),
        (LF_A, {"besatzung": 9, "ausserhalb": True}, 6),
    ],
)
def test_a_bewegungsfahrt_has_the_status_that_its_crew_and_range_allow(unit, drive, status):
    play = Procedures()
    play.do("fahrt.start", einsatzmittel=unit, **drive)
    assert play.unit(unit).status == status


def test_a_routine_drill_shows_only_1_or_6():
    play = Procedures()
    play.do("fahrt.drill", einsatzmittel=LF_A, abkoemmlich=False)
    assert play.proposal(play.open("B 2")) == [HLF_B]
    play.press(LF_A, 3)
    play.do_task("status_korrigieren")
    assert play.unit(LF_A).status == 6
    play.press(LF_A, 2)
    assert (play.unit(LF_A).auftrag, play.unit(LF_A).disponierbar) == ("", True)
