import pytest

from alarms.nachrichten import nachrichten_of
from radio.gruppen import working_group
from radio.sprechwunsch import queue
from tests.support.procedures import Procedures
from tests.support.region import GKW, HLF_B, HVO, LF_A, RTW_B


def digital():
    play = Procedures(funk="digital")
    return play, play.alarm("B 2")


def test_each_service_has_its_group_and_first_responders_use_the_rettungsdiensts():
    play, _ = digital()
    groups = [working_group(play.world, play.unit(name)) for name in (LF_A, RTW_B, HVO, GKW)]
    assert groups == ["FW_AB#", "RD_AB", "RD_AB", "KatS_AB"]


def test_there_are_ten_sondergruppen_and_closing_frees_them():
    play, einsatz = digital()
    play.do("gruppe.assign", einsatz=einsatz)
    for number in range(9):
        play.do("gruppe.assign", einsatz=einsatz, zweck=f"Abschnitt {number}")
    assert working_group(play.world, play.unit(LF_A)) == "Sondergruppe 1"
    assert "Regel V3, UM 8" in play.refused("gruppe.assign", einsatz=(other := play.open("B 2")))
    play.do("einsatz.close", einsatz=einsatz, abschlussmeldung="Fehlalarm")
    assert play.do("gruppe.assign", einsatz=other)["gruppe"] == "Sondergruppe 1"


def test_a_tbz_group_is_reported_after_an_hour_and_a_planned_one_needs_a_week():
    play = Procedures()
    play.do("gruppe.assign", einsatz=play.open("B 2"), tbz=True)
    play.wait(3599)
    assert play.tasks() == []
    play.wait(1)
    play.do_task("tbz")
    assert "7 Tage" in play.refused("gruppe.plan", zweck="Marathon", beginn=play.at(7 * 86_400 - 60))
    assert play.do("gruppe.plan", zweck="Marathon", beginn=play.at(7 * 86_400))["gruppe"] == "TBZ_UNI 1"


def test_one_repeater_per_scene_and_group_and_one_gateway_per_group():
    play, first = digital()
    second = play.open("B 2")
    for einsatz, geraet in [(first, "repeater"), (second, "repeater"), (first, "gateway")]:
        play.do("gruppe.switch", einsatz=einsatz, geraet=geraet, gruppe="307 F")
    assert "Regel V4" in play.refused("gruppe.switch", einsatz=first, geraet="repeater", gruppe="307f")
    assert "Regel V4" in play.refused("gruppe.switch", einsatz=second, geraet="gateway", gruppe="307 F")
    play.do("gruppe.switch", einsatz=first, geraet="gateway", gruppe="307 F", aus=True)
    play.do("gruppe.switch", einsatz=second, geraet="gateway", gruppe="307 F")


def test_a_blocked_radios_keys_do_nothing():
    play, _ = digital()
    play.do("funk.block", einsatzmittel=LF_A, grund="gestohlen")
    play.press(LF_A, 3, 5)
    assert (play.unit(LF_A).status, "kein Sprechwunsch" in play.refused("funk.accept", einsatzmittel=LF_A)) == (2, True)
    play.do("funk.unblock", einsatzmittel=LF_A)
    play.press(LF_A, 3)
    assert play.unit(LF_A).status == 3


def test_a_fault_is_passed_on_and_stops_statuses_in_its_kreis():
    play, _ = digital()
    play.do("netz.fault", text="Basisstation aus", kreis="Landkreis Miltenberg", statusausfall=True)
    play.do_task("netzstoerung")
    play.press(LF_A, 3)
    fault = play.do("netz.fault", text="Basisstation aus", kreis="Testkreis", statusausfall=True)["stoerung"]
    play.press(LF_A, 4)
    play.do("netz.clear", stoerung=fault)
    play.press(LF_A, 4)
    assert [entry["wirksam"] for entry in play.journal("status")] == [True, False, True]
    assert (len(play.journal("netzstoerung_gemeldet")), play.tasks()) == (1, [])


def test_the_leitstelle_can_forbid_einzelgespraeche():
    play, _ = digital()
    call = {"einsatzmittel": LF_A, "an": HLF_B, "text": "Zufahrt von Norden"}
    play.do("funk.einzelruf", **call)
    assert "Zufahrt von Norden" in nachrichten_of(play.world, play.unit(HLF_B))[0].text
    play.do("netz.forbid")
    assert "untersagt" in play.refused("funk.einzelruf", **call)


def test_an_einzelruf_reaches_only_the_radio_that_was_called():
    play = Procedures(funk="digital")
    play.do("funk.einzelruf", einsatzmittel=LF_A, an=HLF_B, text="Zufahrt von Norden")
    heard = {name: [each.text for each in nachrichten_of(play.world, play.unit(name))] for name in (HLF_B, RTW_B)}
    assert heard == {HLF_B: [f"{LF_A}: Zufahrt von Norden"], RTW_B: []}
    assert play.journal("einzelruf")[0].kind.hidden
    assert "gibt es nicht" in play.refused("funk.einzelruf", einsatzmittel=LF_A, an="Niemand", text="Hallo")
    assert "Digitalfunk" in Procedures().refused("funk.einzelruf", einsatzmittel=LF_A, an=HLF_B, text="Hallo")


@pytest.mark.parametrize(("ended_after", "free_at"), [(10, 30), (50, 50)])
def test_ending_a_notruf_frees_the_group_after_the_minimum_and_keeps_the_sprechwunsch(ended_after, free_at):
    play = Procedures(funk="digital")
    play.do("funk.notruf", einsatzmittel=LF_A)
    play.wait(ended_after)
    play.do("funk.notruf_end", einsatzmittel=LF_A)
    play.wait(300)
    assert (play.times("notruf_ende"), [each.prio for each in queue(play.world)]) == ([free_at], ["notruf"])
    assert "kein Notruf" in play.refused("funk.notruf_end", einsatzmittel=LF_A)
