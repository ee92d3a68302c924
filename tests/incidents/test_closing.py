from incidents.einsatz import zuteilungen
from tests.support.play import Play
from tests.support.region import HLF_B, LF_A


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
