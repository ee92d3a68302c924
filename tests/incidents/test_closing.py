from exercises.aufgaben import Aufgabe
from incidents.closing import Close
from incidents.einsatz import all_free, zuteilungen
from tests.support.play import Play
from tests.support.region import HLF_B, LF_A, RTW_B


def test_closing_waits_for_units_at_work_then_frees_the_rest_and_stops_their_timers():
    play = Play(automatik=False)
    nummer = play.alarm("B 3")
    play.press(LF_A, 3, 4)
    play.wait(300)
    assert f"{LF_A} (Status 4)" in play.refused("einsatz.close", einsatz=nummer, abschlussmeldung="Feuer aus")
    play.press(LF_A, 1)
    play.do("einsatz.close", einsatz=nummer, abschlussmeldung="Feuer aus")
    assert (play.unit(HLF_B).disponierbar, play.tasks(), play.world.next_deadline()) == (True, [], None)


def test_the_ruestzeit_runs_on_after_closing():
    play = Play()
    nummer = play.alarm("B 2")
    play.press(LF_A, 3, 4, 6)
    play.do("einsatz.close", einsatz=nummer, abschlussmeldung="Feuer aus")
    play.wait(1200)
    assert play.unit(LF_A).einsatz == nummer
    play.press(LF_A, 2)
    assert zuteilungen(play.world, play.einsatz(nummer))[0].ruestzeit == 1200


def test_a_closed_einsatz_is_read_only_until_it_is_reopened_with_a_reason():
    play = Play()
    nummer = play.open("B 2")
    play.do("einsatz.close", einsatz=nummer, abschlussmeldung="Fehlalarm")
    assert "abgeschlossen" in play.refused("einsatz.alarm", einsatz=nummer)
    assert "grund" in play.refused("einsatz.reopen", einsatz=nummer, grund="")
    play.do("einsatz.reopen", einsatz=nummer, grund="Zweiter Anruf")
    assert play.do("einsatz.alarm", einsatz=nummer)["alarmiert"] == [LF_A]


def test_a_brigade_that_never_answered_does_not_keep_the_einsatz_from_being_all_free():
    play = Play()
    nummer = play.alarm("B 3")
    play.press(HLF_B, 3, 4)
    play.wait(1200)
    play.do("aufgabe.do", aufgabe=play.world.all(Aufgabe)[0].id)
    einsatz = play.einsatz(nummer)
    silent, *others = zuteilungen(play.world, einsatz)
    assert (silent.einsatzmittel, silent.zaehlt, all_free(play.world, einsatz)) == (LF_A, False, False)
    for each in others:
        if each.zaehlt or each.ausgerueckt:
            play.press(each.einsatzmittel, 3, 4, 1)
    assert (silent.ende, all_free(play.world, einsatz)) == (None, True)


def test_a_transport_without_a_lage_is_offered_as_the_abschlussmeldung():
    play = Play()
    nummer = play.alarm("RD 1")
    play.press(RTW_B, 3, 4)
    clinic = play.world.region.krankenhaeuser[0].name
    play.do("patient.destination", einsatzmittel=RTW_B, krankenhaus=clinic)
    assert Close.initial(play.world, play.einsatz(nummer)) == {"abschlussmeldung": ""}
    play.press(RTW_B, 7, 8, 1)
    assert Close.initial(play.world, play.einsatz(nummer)) == {"abschlussmeldung": f"Transport beendet: {clinic}"}
