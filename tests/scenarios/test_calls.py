from random import Random

import pytest

from common.errors import Forbidden, Refusal
from exercises.actors import Actor, Role
from regions.generator import builtin_region
from regions.places import find_places
from scenarios import places
from scenarios.abfrage import next_question
from scenarios.anruf import waiting_calls
from scenarios.dispatcher.place import suggested_question
from scenarios.schema import Ortswahl
from tests.support.scenarios import TRAINEE, Shift

COLLEAGUE = Actor(Role.DISPONENT, 2)


def test_a_caller_says_only_what_is_asked():
    shift = Shift("- vorfall: herzinfarkt")
    assert "Brust" not in shift.take()
    assert shift.ask("Mögen Sie Blasmusik?").startswith("Wie bitte?")
    assert shift.truth.ort.strasse in shift.ask("wo sind sie")
    assert "linken Arm" in shift.ask("hat er schmerzen")
    assert shift.call.themen == ("ort", "schmerzen")


def test_a_panicking_caller_answers_once_calmed():
    shift = Shift("- vorfall: reanimation")
    shift.take()
    assert shift.truth.ort.strasse not in shift.ask("Wo sind Sie?")
    shift.ask("Bleiben Sie ruhig")
    assert shift.truth.ort.strasse in shift.ask("Wo sind Sie?")
    assert "drücke" in shift.ask("Machen Sie eine Herzdruckmassage")


def test_a_caller_who_is_kept_on_the_line_carries_on_and_says_when_help_is_there():
    shift = Shift("- vorfall: reanimation")
    shift.take()
    nummer = shift.act("einsatz.open", schlagwort="R3020", ort=shift.truth.ort)["einsatz"]
    shift.act("einsatz.alarm", einsatz=nummer)
    shift.ask("Bleiben Sie ruhig")
    assert shift.ask("Herzdruckmassage!") != shift.ask("Weiter drücken")
    assert shift.ask("Ist der Rettungsdienst schon da?").startswith("Nein")
    shift.until("vorfall_stand", stand="eingetroffen")
    assert "dank" in shift.call.gehoert[-1].lower()
    assert shift.ask("Sind die Kollegen da?").startswith("Ja")


def test_a_child_and_a_stranger_need_a_second_question():
    for vorlage in ("kind_ruft_an", "krampfanfall"):
        shift = Shift(f"- vorfall: {vorlage}")
        shift.take()
        landmark = shift.truth.ort.objekt or shift.truth.ort.strasse
        assert landmark not in shift.ask("Wo ist das?")
        assert landmark in shift.ask("Was sehen Sie in der Umgebung?")


def test_a_street_that_exists_twice_comes_without_its_village():
    shift = Shift("- vorfall: heckenbrand")
    shift.take()
    assert shift.truth.ort.ort not in shift.ask("Adresse?")
    assert shift.truth.ort.ort in shift.ask("Welche Ortschaft?")


def test_what_a_caller_says_of_a_crossing_finds_that_crossing():
    region, crossing = builtin_region(), Ortswahl(art=("kreuzung",))
    chosen = [
        places.choose(region, crossing, Random(seed), near=zone.point) for seed, zone in enumerate(region.zonen * 8)
    ]
    assert [ort for ort in chosen if not places.same_place(find_places(region, places.spoken(ort))[0], ort)] == []


def test_a_dropped_line_is_continued_by_calling_back():
    shift = Shift("- vorfall: wanderer")
    shift.take()
    shift.ask("Wo sind Sie?")
    shift.ask("Was ist passiert?")
    assert "telefonieren gerade nicht" in shift.refused("anruf.ask", actor=TRAINEE, text="Hallo?")
    shift.take()
    assert "unwegsam" in shift.ask("Wie ist die Zufahrt?")
    assert len(shift.journal("anruf_rueckruf")) == 1


def test_a_pocket_dial_explains_itself_only_when_called_back():
    shift = Shift("- vorfall: hosentasche")
    assert shift.take().startswith("(") and shift.ask("Hallo?").startswith("(")
    shift.act("anruf.end")
    assert "Tasche" in shift.take("1")


def test_the_notruf_comes_first_and_taking_another_call_holds_this_one():
    shift = Shift("- vorfall: einweisung\n- {zeit: 0:05, vorfall: atemnot}")
    shift.wait(10)
    assert [each.leitung for each in waiting_calls(shift.world)] == ["112", "service"]
    shift.take("1")
    shift.take("2")
    assert [(each.key, each.zustand) for each in waiting_calls(shift.world)] == [("1", "gehalten")]
    assert shift.journal("anruf_angenommen", anruf="2")[0]["gewartet"] == 5


def test_a_call_goes_to_one_seat_only():
    shift = Shift("- vorfall: atemnot")
    shift.take()
    assert "Platz 1 hat diesen Anruf schon" in shift.refused("anruf.accept", actor=COLLEAGUE, anruf="1")
    assert "eigenes Gespräch" in shift.refused("anruf.end", actor=COLLEAGUE, anruf="1")


def test_an_ignored_caller_redials_and_at_last_gives_up():
    shift = Shift("- vorfall: atemnot")
    shift.wait(3600)
    assert shift.times("anruf", anruf="1") == [0, 210, 420]
    assert len(shift.journal("vorfall_verfallen")) == 1


def test_an_einsatz_opened_during_a_call_gets_the_call_and_its_caller():
    shift = Shift("- vorfall: scheunenbrand")
    shift.take()
    nummer = shift.act("einsatz.open", ort=shift.truth.ort, schlagwort="B1412")["einsatz"]
    name = shift.ask("Ihr Name?").rstrip(".")
    assert (shift.einsatz(nummer).anrufer, shift.einsatz(nummer).rufnummer) == (name, shift.call.rufnummer)
    shift.wait(30)
    shift.take("2")
    shift.act("anruf.attach", einsatz=nummer)
    assert [each["neu"] for each in shift.journal("anruf_zugeordnet", einsatz=nummer)] == [True, False]
    assert shift.einsatz(nummer).anrufer == name


def test_a_second_einsatz_for_one_fire_is_noted_as_a_duplicate():
    shift = Shift("- vorfall: scheunenbrand")
    shift.dispatch()
    shift.wait(30)
    shift.dispatch()
    assert [each["doppelt"] for each in shift.journal("vorfall_einsatz")] == [False, True]


def test_the_suggested_question_follows_what_was_heard_and_not_the_truth():
    suggestions = []
    for vorlage in ("verkappter_notfall", "einweisung"):
        shift = Shift(f"- vorfall: {vorlage}")
        shift.take()
        shift.ask("Wo?")
        suggestions.append(next_question(shift.call))
        shift.ask(suggestions[-1])
        suggestions.append(next_question(shift.call))
    assert suggestions[0] == suggestions[2]
    assert "ansprechbar" in suggestions[1] and "Transport" in suggestions[3]


@pytest.mark.parametrize(
    ("vorlage", "themen"),
    [("heckenbrand", "ort ortschaft was"), ("kind_ruft_an", "ort umgebung was"), ("sturz_wohnung", "ort was")],
)
def test_the_suggested_questions_stay_with_the_place_until_it_is_certain(vorlage, themen):
    shift = Shift(f"- vorfall: {vorlage}")
    shift.take()
    for _ in themen.split():
        shift.ask(suggested_question(shift.world.region, shift.call))
    assert shift.call.themen == tuple(themen.split())


def test_an_instructor_plays_a_caller_and_hands_back():
    shift = Shift("- vorfall: herzinfarkt")
    opening = shift.take()
    shift.do("anruf.take_over", anruf="1")
    assert shift.ask("Atmet er?") == opening
    shift.do("anruf.speak", anruf="1", text="Ich schau mal nach.")
    assert shift.ask("Wie alt ist er?") == "Ich schau mal nach."
    shift.do("anruf.hand_back", anruf="1")
    assert (shift.call.gehoert[-1], shift.call.themen) == ("61 Jahre.", ("atmung", "alter"))


def test_untermain_allows_no_radio_while_on_the_telephone():
    shift = Shift("- vorfall: atemnot")
    shift.take()
    shift.press("Rotkreuz Auerstadt 71/1", 5)
    with pytest.raises(Refusal, match="S5"):
        shift.act("funk.accept", einsatzmittel="Rotkreuz Auerstadt 71/1")
    shift.act("anruf.hold")
    shift.act("funk.accept", einsatzmittel="Rotkreuz Auerstadt 71/1")


def test_nobody_can_send_a_step_of_the_simulation():
    with pytest.raises(Forbidden):
        Shift("- {zeit: 9:00, vorfall: atemnot}").do("vorfall.begin", vorfall="atemnot")
