import pytest

from tests.support.procedures import Procedures
from tests.support.region import HLF_B, KTW, LF_A, LF_L, RTW_B, RTW_B2, RTW_L, TSF_E


@pytest.mark.parametrize(
    ("regelwerk", "weg", "minuten", "needs_form"),
    [
        ("untermain", "funk", 179, False),
        ("untermain", "funk", 180, True),
        ("untermain", "telefon", 60, True),
        ("passau", "telefon", 179, False),
        ("passau", "funk", 60, True),
        ("passau", "formular", None, False),
        ("bayern", "funk", None, False),
    ],
)
def test_only_a_short_abmeldung_goes_without_the_form(regelwerk, weg, minuten, needs_form):
    play = Procedures(regelwerk)
    play.do("abmeldung.unit", einsatzmittel=LF_A, grund="Werkstatt", weg=weg, minuten=minuten)
    assert (play.unit(LF_A).status, play.tasks()) == (6, ["formular"] * needs_form)


def test_nothing_returns_to_service_by_itself():
    play = Procedures()
    play.do("abmeldung.unit", einsatzmittel=LF_A, grund="Werkstatt", minuten=60)
    play.wait(7200)
    play.press(LF_A, 2)
    einsatz = play.open("B 2")
    assert play.proposal(einsatz) == [HLF_B]
    play.do_task("wiederanmeldung")
    assert play.proposal(einsatz) == [LF_A]


def test_a_vehicle_that_breaks_down_on_its_way_leaves_the_einsatz_and_is_replaced():
    play = Procedures()
    einsatz = play.alarm("B 2")
    play.press(LF_A, 3)
    play.do("abmeldung.unit", einsatzmittel=LF_A, grund="Motorschaden")
    assert (play.unit(LF_A).einsatz, play.proposal(einsatz)) == ("", [HLF_B])


def test_passau_takes_single_devices_out_which_changes_the_proposal():
    device = {"einsatzmittel": HLF_B, "geraet": "Wärmebildkamera", "grund": "Akku defekt"}
    assert "Regel D9, UM 13" in Procedures().refused("abmeldung.device", **device)
    play = Procedures("passau")
    einsatz, number = play.alarm("B 2"), play.do("abmeldung.device", **device)["abmeldung"]
    play.do("einsatz.request", einsatz=einsatz, bedarf={"Wärmebildkamera": 1})
    assert (play.proposal(einsatz), play.unit(HLF_B).disponierbar) == ([LF_L], True)
    play.do("abmeldung.end", abmeldung=number)
    assert play.proposal(einsatz) == [HLF_B]


def test_a_brigade_without_personnel_is_still_alarmed_at_home_and_may_turn_out():
    play = Procedures()
    play.do("abmeldung.personnel", dienststelle="FF Aubach", grund="Ausflug")
    einsatz = play.alarm("B 2")
    assert [(e["dienststelle"], e["einsatzmittel"]) for e in play.journal("alarm")] == [
        ("FF Aubach", []),
        ("FF Birkstadt", [HLF_B]),
    ]
    play.press(LF_A, 3)
    assert play.unit(LF_A).einsatz == einsatz


def test_a_shift_ends_with_a_task_once_the_unit_is_off_its_einsatz():
    play = Procedures("bayern")
    play.do("dienst.start", einsatzmittel=KTW, bis=play.at(600))
    play.alarm("RD KTP")
    play.press(KTW, 3)
    play.wait(700)
    assert (play.tasks(), "Regel S14" in play.refused("dienst.end", einsatzmittel=KTW)) == ([], True)
    play.press(KTW, 2)
    play.wait(300)
    play.do_task("dienstende")
    assert play.unit(KTW).status == 6


def test_a_conditionally_ready_unit_is_proposed_last():
    play = Procedures("bayern")
    play.do("dienst.conditional", einsatzmittel=RTW_B, grund="Reinigung")
    einsatz = play.open("RD 3")
    assert {RTW_B2, RTW_L} < set(play.proposal(einsatz))
    play.press(RTW_L, 6)
    assert RTW_B in play.proposal(einsatz)
    play.do("dienst.conditional", einsatzmittel=RTW_B)
    assert play.proposal(play.open("RD 1")) == [RTW_B]


def test_in_a_fahrzeugtausch_the_defect_and_equipment_stay_with_the_vehicle():
    play = Procedures()
    play.do("abmeldung.unit", einsatzmittel=RTW_B, grund="Getriebe")
    play.do("fahrzeug.swap", einsatzmittel=RTW_B, gegen=RTW_L)
    assert [(u.status, u.disponierbar, u.gps) for u in map(play.unit, (RTW_B, RTW_L))] == [
        (2, True, False),
        (6, False, True),
    ]
    play.do("fahrzeug.swap", einsatzmittel=RTW_L, kennzeichen="XY-RD 99")
    assert (play.unit(RTW_L).disponierbar, play.unit(RTW_L).kennzeichen) == (True, "XY-RD 99")


def test_after_a_wachverlegung_the_unit_is_alarmed_at_its_new_station():
    play = Procedures()
    assert "derselben Organisation" in play.refused("fahrzeug.relocate", einsatzmittel=KTW, dienststelle="FF Eschau")
    play.do("fahrzeug.relocate", einsatzmittel=KTW, dienststelle="RW Lohfeld")
    play.alarm("RD KTP")
    assert play.journal("alarm")[0]["dienststelle"] == "RW Lohfeld"


def test_a_crew_on_duty_takes_over_the_vehicle_of_one_that_has_gone_home():
    play = Procedures("bayern")
    play.do("dienst.end", einsatzmittel=RTW_L)
    play.do("abmeldung.unit", einsatzmittel=RTW_B, grund="Getriebe")
    play.do("fahrzeug.swap", einsatzmittel=RTW_B, gegen=RTW_L)
    assert [(u.status, u.abgemeldet) for u in map(play.unit, (RTW_B, RTW_L))] == [(2, ""), (6, "Dienstende")]


@pytest.mark.parametrize("other", [{"gegen": HLF_B}, {"kennzeichen": "XY-FW 99"}])
def test_another_vehicle_brings_no_personnel(other):
    play = Procedures()
    play.do("abmeldung.personnel", dienststelle="FF Eschau", grund="Ausflug")
    play.do("fahrzeug.swap", einsatzmittel=TSF_E, **other)
    assert [(u.status, u.abgemeldet) for u in map(play.unit, (TSF_E, HLF_B))] == [(6, "Ausflug"), (2, "")]
