import pytest

from exercises.actors import Actor, Role
from radio.sprechwunsch import queue
from tests.support.play import Play
from tests.support.region import HLF_B, LF_A, LF_L, RTW_B

ANNA, BERT = Actor(Role.DISPONENT, 1), Actor(Role.DISPONENT, 2)


def waiting(play):
    return [(each.key, each.prio) for each in queue(play.world)]


@pytest.mark.parametrize(
    ("regelwerk", "funk", "key", "prio"),
    [
        ("untermain", "fms", 9, "hoch"),
        ("untermain", "sprechfunk", 0, "notruf"),
        ("untermain", "digital", 9, None),
        ("untermain", "digital", 0, "hoch"),
        ("passau", "digital", 9, "hoch"),
        ("passau", "fms", 0, None),
    ],
)
def test_a_key_means_what_the_regelwerk_says_and_is_always_journalled(regelwerk, funk, key, prio):
    play = Play(regelwerk, funk=funk)
    play.wait(12)
    play.press(LF_A, key)
    assert waiting(play) == ([(LF_A, prio)] if prio else [])
    assert (play.unit(LF_A).status, play.times("status", status=key)) == (2, [12])


def test_in_passau_7_counts_for_an_rtw_but_not_for_a_fire_unit():
    play = Play("passau")
    play.alarm("B 2", "RD 1")
    for unit in (LF_A, RTW_B):
        play.press(unit, 3, 4, 7)
    assert (play.unit(LF_A).status, play.unit(RTW_B).status) == (4, 7)


def test_sprechwuensche_queue_by_priority_then_age_with_one_entry_per_unit():
    play = Play()
    for unit, key in [(LF_A, 5), (HLF_B, 5), (LF_L, 9), (LF_A, 5), (RTW_B, 5), (RTW_B, 0), (RTW_B, 5)]:
        play.wait(1)
        play.press(unit, key)
    assert waiting(play) == [(RTW_B, "notruf"), (LF_L, "hoch"), (LF_A, "normal"), (HLF_B, "normal")]


def test_taking_a_sprechwunsch_sends_j_and_gives_it_to_one_seat():
    play = Play()
    play.press(LF_A, 5)
    play.do("funk.accept", actor=ANNA, einsatzmittel=LF_A)
    assert play.unit(LF_A).anweisung == "J"
    assert "Platz 1 hat ihn angenommen" in play.refused("funk.accept", actor=BERT, einsatzmittel=LF_A)


def test_instructions_are_case_sensitive_and_differ_between_radios():
    analog, digital = Play(), Play(funk="digital")
    assert "Regel S2, UM 3" in analog.refused("funk.instruct", einsatzmittel=LF_A, code="u")
    for play, still_bound in [(analog, True), (digital, False)]:
        play.alarm("B 2")
        play.do("funk.instruct", einsatzmittel=LF_A, code="L")
        assert bool(play.unit(LF_A).einsatz) is still_bound


def test_status_6_keeps_the_unit_on_its_einsatz():
    play = Play()
    nummer = play.alarm("B 2")
    play.press(LF_A, 3, 4, 6)
    assert play.unit(LF_A).einsatz == nummer
    play.press(LF_A, 2, 6)
    assert (play.unit(LF_A).einsatz, play.unit(LF_A).disponierbar) == ("", False)


def test_the_ils_can_release_a_unit_that_never_left_but_not_one_under_way():
    play = Play()
    play.alarm("B 3")
    play.press(HLF_B, 3)
    play.do("einsatz.release", einsatzmittel=LF_A)
    assert play.unit(LF_A).disponierbar
    assert "ausgerückt" in play.refused("einsatz.release", einsatzmittel=HLF_B)


def test_a_handset_speaks_for_its_own_vehicle_only():
    play, handset = Play(), Actor(Role.FAHRZEUG, 3, LF_A)
    assert "eigenes Fahrzeug" in play.refused("funk.status", actor=handset, einsatzmittel=HLF_B, status=6)
    assert "Rolle" in play.refused("funk.instruct", actor=handset, einsatzmittel=LF_A, code="E")
