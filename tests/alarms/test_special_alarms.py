import pytest

from alarms.nachrichten import nachrichten_of
from alarms.records import Aussendung
from exercises.actors import Actor, Role
from tests.support.procedures import HOF, Procedures
from tests.support.region import DLK_B, DLK_L, HLF_B, KBI, LF_A, LF_L, RTW_B, RTW_B2, TSF_E

KEZ = Actor(Role.KEZ, 7)


def test_a_brigade_that_cannot_turn_out_is_replaced_in_the_proposal_at_once():
    play = Procedures("passau")
    einsatz = play.alarm("B 2")
    assert play.do("alarm.cannot", einsatz=einsatz, dienststelle="FF Aubach")["vorschlag"] == [HLF_B]
    play.wait(900)
    assert (play.unit(LF_A).einsatz, play.journal("ansprache")) == ("", [])


def test_one_vehicle_sent_beyond_the_need_is_replaced_by_its_type():
    play = Procedures()
    einsatz = play.open("B 2")
    play.do("einsatz.alarm", einsatz=einsatz, einsatzmittel=[LF_A, DLK_B], grund="Dachgeschoss")
    play.do("alarm.cannot", einsatz=einsatz, dienststelle="FF Birkstadt", einsatzmittel=DLK_B)
    assert play.proposal(einsatz) == [DLK_L]


def test_a_self_initiated_job_sends_a_fax_but_no_pager_and_runs_no_timer():
    play = Procedures()
    einsatz = play.do("einsatz.own", ort=HOF, stichworte=["B 3"], einsatzmittel=[LF_A])["einsatz"]
    play.wait(900)
    (sent,) = play.world.all(Aussendung)
    assert (sent.fax_an, sent.ausloesungen, sent.durchsage) == (("FF Aubach",), (), "")
    assert (play.unit(LF_A).einsatz, play.proposal(einsatz), play.journal("alarmfrist")) == (einsatz, [], [])


def test_a_vehicle_with_gps_gets_the_order_as_data_and_again_when_the_place_changes():
    play = Procedures()
    einsatz = play.open("RD 3")
    play.do("patient.add", einsatz=einsatz, name="Erika Muster")
    play.do("einsatz.alarm", einsatz=einsatz)
    play.do("einsatz.move", einsatz=einsatz, ort=HOF)
    (order,) = nachrichten_of(play.world, play.unit(RTW_B))
    assert ("Hauptstraße 12" in order.text, "Patient 1: Erika Muster" in order.text) == (True, True)
    assert nachrichten_of(play.world, play.unit(RTW_B2)) == []


@pytest.mark.parametrize(("regelwerk", "times"), [("passau", [60]), ("untermain", [])])
def test_officers_get_a_delayed_sms_in_passau(regelwerk, times):
    play = Procedures(regelwerk)
    play.alarm("SON KBI")
    play.wait(120)
    assert (play.times("sms"), len(nachrichten_of(play.world, play.unit(KBI)))) == (times, len(times))


def test_a_sonderplan_alarms_what_is_free_and_names_the_rest():
    play = Procedures()
    play.press(LF_L, 6)
    einsatz = play.open("B 2")
    assert LF_L in play.do("einsatz.sonderplan", einsatz=einsatz, plan="Waldbrand")["meldung"]
    assert (play.unit(TSF_E).einsatz, "Sportheim" in play.journal("durchsage")[0]["text"]) == (einsatz, True)


def test_a_kontingent_in_4_is_unavailable_and_owes_no_lagemeldung():
    play = Procedures()
    play.do("einsatz.sonderplan", einsatz=play.open("INF AUSKUNFT"), plan="Kontingent Standard")
    for unit in (LF_L, DLK_L):
        play.press(unit, 3, 4)
    play.wait(7200)
    assert (LF_L in play.proposal(play.open("B 2", zone="Lohfeld")), play.tasks()) == (False, [])


def test_technical_help_after_a_first_responder_job_is_a_second_einsatz():
    play = Procedures()
    first = play.alarm("RD 1", ort=HOF)
    second = play.do("einsatz.follow_up", einsatz=first, stichworte=["THL 1"])["einsatz"]
    assert (play.einsatz(second).ort, play.proposal(second)) == (play.einsatz(first).ort, [LF_A])
    assert play.journal("folgeeinsatz", einsatz=first)[0]["anderer"] == second


def storm(regelwerk="untermain", zone="Aubach"):
    play = Procedures(regelwerk)
    play.do("lage.flaechenlage")
    return play, play.alarm("THL 1", zone=zone), play.alarm("THL 1", zone=zone)


def test_in_a_flaechenlage_a_brigades_later_jobs_go_to_the_kez_by_fax():
    play, first, second = storm()
    assert "Flächenlage" in play.journal("durchsage", einsatz=first)[0]["text"]
    assert (play.journal("alarm", einsatz=second), play.journal("fax", einsatz=second)[0]["dienststellen"]) == (
        [],
        ["KEZ"],
    )
    play.do("kez.assign", KEZ, einsatz=second, dienststelle="FF Birkstadt")
    assert play.unit(HLF_B).einsatz == ""
    play.do("kez.done", KEZ, einsatz=second, abschlussmeldung="Keller leer")
    assert not play.einsatz(second).offen
    assert "führt die Leitstelle" in play.refused("kez.done", actor=KEZ, einsatz=first, abschlussmeldung="fertig")


def test_urgent_jobs_and_a_kreis_that_opts_out_run_as_usual():
    play, _, second = storm(zone="Lohfeld")
    play.alarm("THL 1")
    urgent = play.alarm("B 2")
    assert (play.journal("an_kez"), play.unit(TSF_E).einsatz, play.unit(HLF_B).einsatz) == ([], second, urgent)
    assert "Regel D10" in play.refused("lage.flaechenlage", kreis="Landkreis Miltenberg")


def test_after_the_flaechenlage_jobs_are_alarmed_again():
    play, _, _ = storm()
    play.do("lage.flaechenlage", kreis="Testkreis", aktiv=False)
    assert play.proposal(play.open("THL 1")) == [HLF_B]


def test_danger_to_life_goes_back_to_the_leitstelle():
    play, _, second = storm()
    play.do("kez.return", KEZ, einsatz=second, grund="Person im Keller")
    assert (play.einsatz(second).prio, play.tasks(), play.proposal(second)) == (1, ["kez_zurueck"], [HLF_B])


def test_the_kez_alarms_only_in_passaus_notbetrieb():
    play, _, second = storm()
    assert "Rolle" in play.refused("einsatz.alarm", actor=KEZ, einsatz=second)
    assert "UM 8.9" in play.refused("lage.notbetrieb")
    play, _, second = storm("passau")
    assert "Regel D10, PA 5.10" in play.refused("kez.alarm", actor=KEZ, einsatz=second)
    play.do("lage.notbetrieb")
    play.do("kez.alarm", KEZ, einsatz=second)
    assert play.unit(HLF_B).einsatz == second
