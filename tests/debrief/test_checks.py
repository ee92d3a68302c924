"""The checks that need no scenario, and what never counts against a trainee."""

import pytest

from debrief.assessment import examine
from debrief.criteria import Gewichte, Grenzen, Kriterien
from exercises.actors import AUSBILDER, SIMULATION, Actor, Role
from exercises.aufgaben import Aufgabe
from tests.support import scenarios
from tests.support.procedures import Procedures
from tests.support.region import LF_L, RTW_B

ANNA, BERND = Actor(Role.DISPONENT, 1), Actor(Role.DISPONENT, 2)


class Shift(Procedures):
    def do(self, command, /, actor=None, **fields):
        usual = SIMULATION if command == "funk.status" else AUSBILDER if command.startswith("clock") else ANNA
        return super().do(command, actor=actor or usual, **fields)

    def judged(self, **criteria):
        world = self.world
        return examine(world.outbox.entries, world.regelwerk, world.region, Kriterien(**criteria), end=world.now)[0]

    def faults(self, punkt, **criteria):
        return [each for each in self.judged(**criteria).fehler if each.punkt == punkt]

    def on_scene(self, stichwort="RD 1"):
        nummer = self.open(stichwort)
        units = self.do("einsatz.alarm", einsatz=nummer)["alarmiert"]
        for unit in units:
            self.press(unit, 3, 4)
        return nummer, units


@pytest.mark.parametrize(("waited", "faults"), [(98, 0), (99, 1)])
def test_a_sprechwunsch_may_wait_its_limit_and_the_moment_of_taking_it(waited, faults):
    play = Shift()
    play.press(RTW_B, 5)
    play.wait(waited)
    play.do("funk.accept", einsatzmittel=RTW_B)
    assert len(play.faults("sprechwunsch")) == faults
    assert play.faults("sprechwunsch", grenzen=Grenzen(funk_normal=120)) == []


def test_time_that_the_instructor_skips_does_not_count():
    play = Shift()
    play.press(RTW_B, 5)
    play.do("clock.advance", seconds=1800)
    assert play.judged().punkte is None
    play.wait(91)
    (finding,) = play.faults("sprechwunsch")
    assert "Angerechnet sind 1:31 min" in finding.text


def test_a_fast_clock_counts_in_real_seconds():
    play = Shift()
    play.do("clock.run", speed=8)
    play.press(RTW_B, 5)
    play.wait(8 * 90)
    assert play.faults("sprechwunsch") == []
    play.wait(8)
    assert len(play.faults("sprechwunsch")) == 1


def test_another_talk_excuses_a_wait_but_not_for_ever():
    play = Shift()
    play.press(LF_L, 5)
    play.press(RTW_B, 5)
    play.do("funk.accept", einsatzmittel=LF_L)
    play.wait(90 + 45)
    assert play.faults("sprechwunsch") == []
    play.wait(1)
    assert len(play.faults("sprechwunsch")) == 1


def test_in_a_shared_room_a_deed_has_its_seat_and_a_wait_lies_with_all():
    play = Shift()
    play.do("einsatz.alarm", einsatz=play.open("RD 1"), einsatzmittel=[LF_L], grund="x")
    play.press(RTW_B, 5)
    play.wait(400)
    play.do("funk.accept", actor=BERND, einsatzmittel=RTW_B)
    bewertung = play.judged()
    assert {each.punkt: each.seat for each in bewertung.fehler} == {"abweichung": 1, "bedarf": 1, "sprechwunsch": None}
    assert [each.punkt for each in bewertung.of_seats([2]).fehler] == ["sprechwunsch"]


def test_what_the_instructor_does_is_neither_blame_nor_merit():
    play = Shift()
    play.do("einsatz.alarm", actor=AUSBILDER, einsatz=play.open("RD 1"), einsatzmittel=[LF_L], grund="x")
    assert play.judged().befunde == []


@pytest.mark.parametrize(("regelwerk", "sources"), [("untermain", {"UM 4.2.1"}), ("passau", set())])
def test_only_untermain_wants_a_missing_staerke_asked_for(regelwerk, sources):
    play = Shift(regelwerk)
    play.on_scene("THL 1")
    play.wait(400)
    assert {each.quelle for each in play.faults("pflicht")} == sources


def test_an_overdue_lagemeldung_must_be_asked_for():
    play = Shift()
    play.on_scene()
    play.wait(3600 + 180)
    assert play.faults("lagemeldung") == []
    play.wait(600)
    (finding,) = play.faults("lagemeldung")
    assert (finding.regel, finding.quelle, finding.time, finding.erfuellt) == ("L1", "UM 5.2", 3600, 0)


def test_a_silent_crew_is_no_fault_but_dismissing_the_repeat_is():
    play = Shift(automatik=False)
    play.alarm("RD 1")
    play.wait(125)
    assert play.judged().punkte == 100
    play.do("aufgabe.dismiss", aufgabe=play.world.all(Aufgabe)[0].id, grund="Wird schon kommen")
    assert [each.regel for each in play.faults("bestaetigung")] == ["A1"]


def test_a_nachforderung_that_nothing_free_can_meet_is_no_fault():
    play = Shift()
    nummer, _ = play.on_scene("THL 1")
    ambulances = [each.funkrufname for each in play.world.region.einsatzmittel if each.typ == "RTW"]
    for name in ambulances:
        play.press(name, 6)
    play.do("einsatz.request", einsatz=nummer, bedarf={"RTW": 1})
    play.wait(900)
    assert play.faults("nachforderung") == []
    play.press(ambulances[0], 2)
    play.wait(121)
    assert [each.regel for each in play.faults("nachforderung")] == ["D5"]


def test_a_brigade_that_cannot_turn_out_must_be_replaced():
    play = Shift()
    nummer = play.alarm("THL 1")
    play.do("alarm.cannot", einsatz=nummer, dienststelle=play.einsatz(nummer).dienststellen[0])
    play.wait(200)
    assert [each.regel for each in play.faults("nachforderung")] == ["A12"]


def test_an_einsatz_that_is_never_alarmed_is_a_grave_fault():
    play = Shift()
    play.open("RD 1")
    play.wait(121)
    assert [each.urteil for each in play.faults("hilfe")] == ["schwer"]
    assert play.judged().punkte == 0


def test_a_weight_of_zero_takes_a_bereich_out_of_the_score():
    play = Shift()
    nummer, (unit,) = play.on_scene()
    play.press(unit, 1)
    play.do("einsatz.close", einsatz=nummer, abschlussmeldung="...")
    assert play.faults("abschluss") and play.judged().punkte < 100
    assert play.judged(gewichte=Gewichte(dokumentation=0)).punkte == 100


@pytest.mark.parametrize(("vorlage", "faults"), [("reanimation", 0), ("herzinfarkt", 1)])
def test_guiding_a_needed_resuscitation_keeps_a_seat_busy_until_help_arrives(vorlage, faults):
    shift = scenarios.Shift(f"- vorfall: {vorlage}")
    shift.take()
    for text in ("Bleiben Sie ruhig", "Beginnen Sie mit der Herzdruckmassage"):
        shift.ask(text)
    shift.press("Rotkreuz Auerstadt 72/1", 5)
    shift.wait(400)
    world = shift.world
    found = examine(world.outbox.entries, world.regelwerk, world.region, Kriterien(), end=world.now)[0].fehler
    assert sum(each.punkt == "sprechwunsch" for each in found) == faults
