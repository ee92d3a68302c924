import pytest

from tests.support.procedures import HEIM, HOF, Procedures
from tests.support.region import HLF_B, LF_A

DAY = 86_400


def test_a_sicherheitswache_binds_its_units_for_its_duration():
    play = Procedures()
    watch = {"anlass": "Volksfest", "einsatzmittel": [LF_A], "minuten": 60}
    play.do("wache.announce", beginn=play.at(600), **watch)
    assert "schon eingeteilt" in play.refused("wache.announce", **watch)
    einsatz, proposals = play.open("B 2"), []
    for seconds in (599, 1, 3599, 1):
        play.wait(seconds)
        proposals += play.proposal(einsatz)
    assert proposals == [LF_A, HLF_B, HLF_B, LF_A]


@pytest.mark.parametrize(
    ("regelwerk", "art", "days"), [("untermain", "alarm", 1), ("passau", "alarm", 3), ("passau", "gross", 21)]
)
def test_a_drill_with_an_alarm_needs_its_lead_time(regelwerk, art, days):
    play = Procedures(regelwerk)
    drill = {"art": art, "ort": HOF, "stichworte": ["B 2"], "genehmigt": True}
    assert f"{days} Tag" in play.refused("uebung.announce", beginn=play.at(days * DAY - 60), **drill)
    assert play.do("uebung.announce", beginn=play.at(days * DAY), **drill) == {"uebung": 1}


def test_in_passau_it_needs_approval_and_the_brigade_tells_the_police():
    play = Procedures("passau")
    drill = {"art": "alarm", "ort": HOF, "stichworte": ["B 2"], "beginn": play.at(5 * DAY)}
    assert "Kreisbrandinspektion" in play.refused("uebung.announce", **drill)
    play.do("uebung.announce", genehmigt=True, **drill)
    assert play.tasks() == []


def test_a_late_notice_of_smoke_is_kept_and_a_call_from_there_shows_it():
    play = Procedures("passau")
    play.do("uebung.announce", ort=HOF, beginn=play.at(3599), minuten=60)
    there = play.open("B 2", ort=HOF)
    play.open("B 2", ort=HEIM)
    play.wait(7200)
    play.open("B 2", ort=HOF)
    assert play.journal("uebung_angemeldet")[0]["fristgerecht"] is False
    assert [entry.einsatz for entry in play.journal("uebungsort")] == [there]


def test_in_an_alarmuebung_units_stay_free_and_no_timer_runs():
    play = Procedures()
    play.do("uebung.announce", art="alarm", ort=HOF, stichworte=["B 2"], beginn=play.at(60), eingegangen=play.at(-DAY))
    play.do_task("polizei")
    play.wait(60)
    einsatz = play.do_task("alarmuebung")["einsatz"]
    play.do("einsatz.alarm", einsatz=einsatz)
    play.wait(900)
    assert "Alarmübung" in play.journal("durchsage")[0]["text"]
    assert (play.unit(LF_A).disponierbar, play.journal("alarmfrist"), play.proposal(einsatz)) == (True, [], [])
    real = play.alarm("B 2")
    assert (play.unit(LF_A).einsatz, len(play.journal("polizei_verstaendigt"))) == (real, 1)


def test_the_end_of_a_wache_does_not_free_a_unit_that_is_lent_out():
    play = Procedures("bayern")
    play.do("wache.announce", anlass="Volksfest", einsatzmittel=[LF_A], beginn=play.at(60), minuten=1)
    play.do("nachbar.lend", einsatzmittel=LF_A, leitstelle=play.world.regelwerk.nachbarn[0].name)
    play.wait(180)
    assert play.unit(LF_A).gebunden.startswith("Überlandhilfe")
