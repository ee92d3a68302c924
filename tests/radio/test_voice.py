import pytest

from exercises.actors import Actor, Role
from radio.ablaeufe import order_key, reports_by_voice
from radio.sprechfunk import Tonruf
from radio.sprechwunsch import queue
from tests.support.procedures import HOF, Procedures
from tests.support.region import HLF_B, KTW, LF_A, NEF, RTW_B, RTW_B2


def test_a_tonruf_shows_only_the_channel_until_it_is_answered():
    play = Procedures("passau", funk="sprechfunk")
    play.alarm("B 3")
    for unit in (LF_A, HLF_B):
        play.do("funk.tonruf", einsatzmittel=unit, status=3)
    assert [entry.data for entry in play.journal("tonruf")] == [{"kanal": "Kanal 463"}] * 2
    assert (len(play.world.all(Tonruf)), queue(play.world), play.tasks()) == (1, [], [])
    play.do("funk.accept_tonruf", kanal="Kanal 463")
    assert play.unit(LF_A).status == 2
    play.do_task("status_eintragen")
    play.do("funk.accept_tonruf", kanal="Kanal 463")
    assert (play.unit(LF_A).status, play.unit(HLF_B).status, play.world.all(Tonruf)) == (3, 2, [])


def test_digital_radio_has_no_tonruf():
    assert "Regel S17, NO 1" in Procedures("nordoberpfalz", funk="digital").refused("funk.tonruf", einsatzmittel=LF_A)


@pytest.mark.parametrize(("regelwerk", "calls_again"), [("untermain", True), ("passau", False)])
def test_a_brigade_without_radio_telephones_and_the_dispatcher_enters_it(regelwerk, calls_again):
    play = Procedures(regelwerk, funk="ohne")
    play.do("alarm.confirm", einsatz=play.alarm("B 2"), dienststelle="FF Aubach")
    assert reports_by_voice(play.world, play.unit(LF_A), 3) == calls_again
    play.do("funk.report", einsatzmittel=LF_A, status=4)
    assert (play.journal("status_gemeldet")[0]["weg"], play.unit(LF_A).status) == ("Telefon", 2)
    play.do("funk.set_status", einsatzmittel=LF_A, status=4)
    assert play.tasks() == []


@pytest.mark.parametrize(
    ("regelwerk", "keys", "announces"),
    [
        ("bayern", [5, 5], False),
        ("mittelfranken-sued", [0, 0], False),
        ("nordoberpfalz", [0, 5], False),
        ("passau", [5, 5], True),
    ],
)
def test_each_regelwerk_has_its_key_for_taking_an_order(regelwerk, keys, announces):
    play = Procedures(regelwerk)
    play.alarm("RD 1")
    play.alarm("RD KTP")
    assert [order_key(play.world, play.unit(name)) for name in (RTW_B, KTW)] == keys
    assert reports_by_voice(play.world, play.unit(LF_A), 3) == announces


@pytest.mark.parametrize(
    ("heard", "duties"),
    [
        ("nach Aubach, Hauptstr. 12", []),
        ("Aubach, Hauptstraße 21", ["adresse"]),
        ("Eschau, Hauptstraße 12", ["adresse"]),
    ],
)
def test_the_read_back_confirms_the_alarm_and_shows_a_wrong_address(heard, duties):
    play = Procedures()
    play.alarm("RD 1", ort=HOF)
    play.do("funk.readback", einsatzmittel=RTW_B, text=heard)
    play.wait(300)
    assert (play.duties(), play.journal("alarmfrist")) == (duties, [])
    play.do("funk.order", einsatzmittel=RTW_B)
    assert (play.duties(), "Hauptstraße 12" in play.journal("funkspruch")[-1]["text"]) == ([], True)


def test_a_vehicle_that_got_data_is_expected_to_read_the_address_back():
    play = Procedures()
    play.alarm("RD 3")
    play.press(RTW_B, 3)
    play.press(RTW_B2, 3)
    assert [entry["einsatzmittel"] for entry in play.journal("pflicht", pflicht="abgleich")] == [RTW_B]


def test_a_sammeldurchsage_cancels_the_sprechwuensche_of_its_einsatz_but_no_notruf():
    play = Procedures()
    einsatz = play.alarm("RD 3")
    for unit, key in [(RTW_B, 5), (RTW_B2, 9), (NEF, 0), (LF_A, 5)]:
        play.press(unit, key)
    assert "Regel S18" in play.refused("funk.broadcast", einsatz=einsatz, einsatzmittel=[LF_A])
    play.do("funk.broadcast", einsatz=einsatz)
    assert [each.key for each in queue(play.world)] == [NEF, LF_A]
    assert {entry["an"] for entry in play.journal("funkspruch")} == {RTW_B, RTW_B2, NEF}


@pytest.mark.parametrize("spoken", [True, False])
def test_an_abort_is_e_and_a_voice_message(spoken):
    play = Procedures("nordoberpfalz")
    play.alarm("B 2")
    play.press(LF_A, 3)
    play.do("funk.instruct", einsatzmittel=LF_A, code="E")
    if spoken:
        play.do("funk.tell", einsatzmittel=LF_A, text="Abbruch, Fehlalarm")
    play.press(LF_A, 1)
    assert bool(play.journal("pflicht_versaeumt", regel="S12")) != spoken


def say(play, unit):
    return {"actor": Actor(Role.FAHRZEUG, 1, unit), "einsatzmittel": unit, "text": "Frage"}


def test_the_emergency_key_outranks_all_carries_the_position_and_holds_its_group():
    play = Procedures(funk="digital")
    play.press(HLF_B, 0)
    play.do("funk.notruf", einsatzmittel=LF_A)
    assert (queue(play.world)[0].key, play.journal("notruf")[0]["punkt"]) == (LF_A, [49.102, 11.5])
    play.wait(179)
    assert "Regel S16" in play.refused("funk.say", **say(play, HLF_B))
    play.do("funk.say", **say(play, RTW_B))
    play.wait(1)
    play.do("funk.say", **say(play, HLF_B))
    assert queue(play.world)[0].prio == "notruf"


def test_a_notruf_that_is_dealt_with_holds_the_group_for_30_seconds():
    play = Procedures()
    play.press(LF_A, 0)
    play.do("funk.accept", einsatzmittel=LF_A)
    play.do("funk.end")
    play.wait(200)
    assert play.times("notruf_ende") == [30]


def test_a_notruf_in_dmo_never_reaches_the_leitstelle():
    play = Procedures(funk="digital")
    play.do("funk.notruf", einsatzmittel=LF_A, dmo=True)
    assert (queue(play.world), [entry.art for entry in play.journal()[1:] if not entry.kind.hidden]) == ([], [])


def test_every_message_is_recorded_with_its_time_and_who_gave_it():
    play = Procedures()
    play.wait(7)
    play.do("funk.say", **say(play, LF_A))
    play.wait(3)
    play.do("funk.set_status", Actor(Role.DISPONENT, 4), einsatzmittel=LF_A, status=6)
    assert [(e.time, e.art, e.seat) for e in play.journal()[1:]] == [(7, "funkspruch", 1), (10, "status_gesetzt", 4)]
