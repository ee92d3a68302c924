import pytest

from exercises.actors import Actor, Role
from incidents.proposal import propose
from tests.support.play import Play
from tests.support.region import DLK_B, DLK_L, HLF_B, LF_A, LF_L, NEF, RTW_B, RTW_B2, RTW_L, TLF_A, TSF_E, region


@pytest.mark.parametrize(
    ("zone", "stichworte", "expected"),
    [
        ("Aubach", ["B 2"], [LF_A]),
        ("Aubach", ["B 3"], [LF_A, HLF_B]),
        ("Eschau", ["B 2"], [TSF_E, LF_L]),
        ("Aubach", ["B 2", "RD 2"], [RTW_B, NEF, LF_A]),
        ("Lohfeld", ["RD 1"], [RTW_L]),
        ("Aubach", ["INF AUSKUNFT"], []),
    ],
)
def test_the_proposal_takes_each_unit_that_lowers_the_need(zone, stichworte, expected):
    play = Play()
    assert play.proposal(play.open(*stichworte, zone=zone)) == expected


def test_the_rettungsdienst_goes_by_where_it_is_now():
    play = Play()
    nummer = play.open("RD 1")
    play.do("einsatz.alarm", einsatz=nummer, einsatzmittel=[RTW_L], grund="Test")
    play.press(RTW_L, 3, 4, 1)
    assert play.proposal(play.open("RD 1")) == [RTW_L]


def test_what_nobody_can_cover_is_the_shortfall():
    play = Play()
    play.alarm("RD 3")
    proposal = propose(play.world, play.einsatz(play.open("RD 3")))
    assert (proposal.names, proposal.fehlt) == ([RTW_L], {"RTW": 1, "Notarzt": 1})


def test_an_einsatzplan_adds_to_the_need_of_a_fire_only():
    play, schule = Play(), region().objekte[0].as_ort()
    assert play.proposal(play.open("B 2", ort=schule)) == [LF_A, DLK_B]
    assert play.proposal(play.open("THL 1", ort=schule)) == [LF_A]


def test_departing_from_the_proposal_needs_a_reason_which_is_journalled():
    play = Play("passau")
    nummer = play.open("RD 1")
    assert "Regel D2, PA Vorwort" in play.refused("einsatz.alarm", einsatz=nummer, einsatzmittel=[RTW_L], grund="  ")
    play.do("einsatz.alarm", einsatz=nummer, einsatzmittel=[RTW_L], grund="Stau")
    assert play.journal("abweichung", zusaetzlich=[RTW_L], ohne=[RTW_B], grund="Stau")


def test_the_second_seat_to_alarm_a_unit_learns_who_took_it():
    play = Play()
    first, second = play.open("RD 1"), play.open("RD 1")
    play.do("einsatz.alarm", actor=Actor(Role.DISPONENT, 7), einsatz=first)
    message = play.refused("einsatz.alarm", einsatz=second, einsatzmittel=[RTW_B], grund="egal")
    assert f"von Platz 7 für Einsatz {first} alarmiert" in message


def test_the_local_feuerwehr_is_alarmed_once_even_with_every_vehicle_in_6():
    play = Play()
    play.press(LF_A, 6)
    play.press(TLF_A, 6)
    nummer = play.alarm("B 2")
    play.press(HLF_B, 3)
    play.do("einsatz.change", einsatz=nummer, stichworte=["B 3"])
    play.do("einsatz.alarm", einsatz=nummer)
    play.press(TSF_E, 3)
    play.wait(900)
    assert [entry["einsatzmittel"] for entry in play.journal("alarm", dienststelle="FF Aubach")] == [[]]
    assert play.journal("ansprache") == []


def test_raising_the_stichwort_proposes_the_difference_and_ignores_booked_units():
    play = Play()
    nummer = play.alarm("B 2")
    play.do("einsatz.book", einsatz=nummer, einsatzmittel=DLK_B)
    play.do("einsatz.change", einsatz=nummer, stichworte=["B 4"])
    assert play.proposal(nummer) == [HLF_B, TSF_E, DLK_L]


def test_a_unit_that_did_its_job_is_not_proposed_again_but_one_that_never_came_is():
    play = Play()
    done, missed = play.alarm("RD 1"), play.alarm("RD 1")
    play.press(RTW_B, 3, 4, 1)
    play.press(RTW_B2, 2)
    assert (play.proposal(done), play.proposal(missed)) == ([], [RTW_B])


def test_a_nachforderung_comes_on_top_of_a_surplus():
    play = Play()
    nummer = play.alarm("B 3")
    play.do("einsatz.request", einsatz=nummer, bedarf={"Wärmebildkamera": 1})
    assert play.proposal(nummer) == [LF_L]


def test_a_nachforderung_can_name_a_vehicle_or_a_dienststelle():
    play = Play()
    nummer = play.alarm("B 2", zone="Birkstadt")
    play.do("einsatz.request", einsatz=nummer, einsatzmittel=DLK_L, dienststelle="FF Aubach")
    assert play.do("einsatz.alarm", einsatz=nummer)["alarmiert"] == [DLK_L, LF_A]
    assert play.journal("alarm", dienststelle="FF Aubach", alarmweg="Kleinalarm")
    assert play.proposal(nummer) == []


@pytest.mark.parametrize(
    ("fields", "cause"),
    [({"bedarf": {"Einhorn": 1}}, "Einhorn"), ({"bedarf": {"DLK": 0}}, "größer als 0"), ({}, "Bitte einen Typ")],
)
def test_a_nachforderung_that_makes_no_sense_is_refused(fields, cause):
    play = Play()
    assert cause in play.refused("einsatz.request", einsatz=play.alarm("B 2"), **fields)


def test_lowering_the_stichwort_leaves_of_a_nachforderung_only_what_it_added():
    play = Play()
    nummer = play.open("B 4")
    play.do("einsatz.request", einsatz=nummer, bedarf={"DLK": 1})
    assert {DLK_B, DLK_L} <= set(play.proposal(nummer))
    play.do("einsatz.change", einsatz=nummer, stichworte=["B 2"])
    assert play.proposal(nummer) == [LF_A, DLK_B]


def test_a_corrected_place_brings_its_own_feuerwehr_although_the_need_is_covered():
    play = Play("passau")
    nummer = play.alarm("B 2", zone="Aubach")
    play.press(LF_A, 3, 4)
    play.do("einsatz.move", einsatz=nummer, ort={"lat": 49.1, "lon": 11.66, "ort": "Lohfeld"})
    assert play.do("einsatz.alarm", einsatz=nummer)["alarmiert"] == [LF_L]
    assert play.proposal(nummer) == [] and play.journal("unverlangt") == []


def test_the_new_places_feuerwehr_brings_its_share_beside_what_is_still_missing():
    play = Play()
    nummer = play.alarm("B 2", zone="Aubach")
    play.do("einsatz.move", einsatz=nummer, ort={"lat": 49.1, "lon": 11.66, "ort": "Lohfeld"})
    play.do("einsatz.request", einsatz=nummer, bedarf={"DLK": 1})
    assert play.proposal(nummer) == [DLK_L, LF_L]
