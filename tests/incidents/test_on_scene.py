import pytest

from tests.support.procedures import HOF, MZF_B, Procedures
from tests.support.region import DLK_B, DLK_L, HLF_B, LF_A, LF_L, RTW_B, TLF_A, TSF_E


def arrived(regelwerk="untermain", stichwort="B 2"):
    play = Procedures(regelwerk)
    einsatz = play.alarm(stichwort)
    play.do("einsatz.staerke", einsatzmittel=LF_A, staerke="1/8")
    play.press(LF_A, 3, 4)
    return play, einsatz


def report(play, einsatz, **fields):
    play.do("einsatz.lagemeldung", einsatz=einsatz, einsatzmittel=LF_A, text="Zimmerbrand", **fields)


def test_a_lagemeldung_by_melden_with_more_needed_fills_the_proposal():
    play, einsatz = arrived()
    report(play, einsatz, massnahmen="Innenangriff", kraefte="1 Trupp", bedarf={"DLK": 1})
    assert play.einsatz(einsatz).lage == "Zimmerbrand – Maßnahmen: Innenangriff – Kräfte: 1 Trupp"
    assert (play.proposal(einsatz), play.journal("lagemeldung")[0]["ergebnis"]) == ([DLK_B], "nachforderung")


def test_when_enough_is_coming_nothing_more_is_proposed():
    play, einsatz = arrived()
    play.do("einsatz.change", einsatz=einsatz, stichworte=["B 3"])
    report(play, einsatz, ergebnis="ausreichend")
    assert play.proposal(einsatz) == []
    play.do("einsatz.change", einsatz=einsatz, stichworte=["B 4"])
    assert HLF_B in play.proposal(einsatz)


def test_when_no_more_are_needed_those_under_way_turn_back():
    play, einsatz = arrived(stichwort="B 4")
    play.press(HLF_B, 3)
    report(play, einsatz, ergebnis="abbruch")
    assert [play.unit(name).anweisung for name in (LF_A, HLF_B)] == ["", "E"]
    assert (play.unit(HLF_B).einsatz, play.unit(TSF_E).disponierbar) == (einsatz, True)
    play.press(HLF_B, 1)
    play.wait(900)
    assert (play.proposal(einsatz), play.journal("ansprache"), play.journal("pflicht_versaeumt")) == ([], [], [])


def test_the_hourly_reminder_asks_the_scenes_radio_contact():
    play, _ = arrived("passau", "B 3")
    play.press(HLF_B, 3, 4)
    play.do("einsatz.contact", einsatzmittel=HLF_B)
    play.wait(3599)
    assert play.tasks() == []
    play.wait(1)
    play.do_task("lagemeldung")
    assert (play.unit(HLF_B).anweisung, play.unit(LF_A).anweisung) == ("L", "")


@pytest.mark.parametrize(("stichwort", "tasks"), [("THL 1", []), ("B 2", ["lagemeldung"])])
def test_in_the_ausnahmezustand_only_urgent_jobs_report(stichwort, tasks):
    play, _ = arrived(stichwort=stichwort)
    play.do("lage.ausnahmezustand")
    play.wait(3600)
    assert play.tasks() == tasks
    play.do("lage.ausnahmezustand", aktiv=False)
    play.wait(3600)
    assert play.tasks() == ["lagemeldung"]


@pytest.mark.parametrize(
    ("regelwerk", "stichwort", "unit", "owed"),
    [("untermain", "B 2", LF_A, True), ("passau", "B 2", LF_A, False), ("untermain", "RD 1", RTW_B, False)],
)
def test_only_untermain_asks_for_a_missing_staerke(regelwerk, stichwort, unit, owed):
    play = Procedures(regelwerk)
    play.alarm(stichwort)
    play.press(unit, 3, 4, 1)
    assert bool(play.journal("pflicht_versaeumt", pflicht="staerke")) == owed


@pytest.mark.parametrize("weak", [{"staerke": "1/3"}, {"staerke": "0 / 1 / 8 / 9", "atemschutz": 2}])
def test_a_weak_crew_opens_a_gap(weak):
    play = Procedures()
    einsatz = play.alarm("B 2")
    play.press(LF_A, 3)
    play.meet("staerke")
    assert "1/5" in play.refused("einsatz.staerke", einsatzmittel=LF_A, staerke="sechs")
    play.do("einsatz.staerke", einsatzmittel=LF_A, **weak)
    assert (play.proposal(einsatz), play.duties()) == ([HLF_B], [])


def test_the_overview_says_where_everyone_is_and_passau_gives_it_once():
    play, einsatz = arrived("passau", "B 3")
    assert play.do("einsatz.overview", einsatz=einsatz) == {}
    assert f"{LF_A}: Einsatzstelle an (1/8); {HLF_B}: noch keine Rückmeldung" in play.journal("funkspruch")[0]["text"]
    assert "PA 1.4" in play.do("einsatz.overview", einsatz=einsatz)["meldung"]


def test_passau_offers_the_nearest_unit_and_the_einsatzleiter_takes_it():
    play, einsatz = arrived("passau")
    assert DLK_B in play.do("einsatz.request", einsatz=einsatz, einsatzmittel=DLK_L)["meldung"]
    play.meet("alternative", angenommen=True)
    assert (play.proposal(einsatz), play.duties()) == ([DLK_B], [])


def test_if_he_insists_the_kreisbrandinspektion_is_told():
    play, einsatz = arrived("passau")
    play.do("einsatz.request", einsatz=einsatz, einsatzmittel=DLK_L)
    play.meet("alternative", angenommen=False)
    play.meet("kbi")
    assert (play.proposal(einsatz), len(play.journal("kbi_informiert", einsatzmittel=DLK_L))) == ([DLK_L], 1)


@pytest.mark.parametrize(
    ("regelwerk", "unit", "missed"), [("passau", DLK_L, 1), ("passau", DLK_B, 0), ("untermain", DLK_L, 0)]
)
def test_alarming_a_farther_unit_without_an_offer_is_recorded(regelwerk, unit, missed):
    play, einsatz = arrived(regelwerk)
    play.do("einsatz.request", einsatz=einsatz, einsatzmittel=unit)
    play.do("einsatz.alarm", einsatz=einsatz)
    assert len(play.journal("pflicht_versaeumt", regel="D6")) == missed


@pytest.mark.parametrize(
    ("regelwerk", "verlangt", "unasked", "duties"),
    [
        ("passau", False, 1, []),
        ("passau", True, 0, []),
        ("untermain", False, 0, ["einsatzleitung"]),
        ("untermain", True, 0, []),
    ],
)
def test_raising_the_stichwort_after_the_first_arrival(regelwerk, verlangt, unasked, duties):
    play, einsatz = arrived(regelwerk)
    play.do("einsatz.change", einsatz=einsatz, stichworte=["B 3"], verlangt=verlangt)
    play.do("einsatz.alarm", einsatz=einsatz)
    assert (len(play.journal("unverlangt")), play.duties(), play.unit(HLF_B).einsatz) == (unasked, duties, einsatz)


def test_in_untermain_only_a_command_vehicle_comes_along_from_outside():
    play, _ = arrived(stichwort="B 3")
    for unit in (TLF_A, MZF_B, DLK_B):
        play.press(unit, 3)
    assert [entry["einsatzmittel"] for entry in play.journal("nicht_disponiert")] == [DLK_B]
    play.meet("hinweis")
    assert "hinweis" not in play.duties()


def test_in_passau_a_trupp_vehicle_gets_one_escort_and_others_need_an_order():
    play, einsatz = arrived("passau")
    play.do("einsatz.request", einsatz=einsatz, bedarf={"DLK": 1})
    play.do("einsatz.alarm", einsatz=einsatz)
    for unit, ordered in [(MZF_B, False), (HLF_B, False), (LF_L, True)]:
        play.do("einsatz.book", einsatz=einsatz, einsatzmittel=unit, angeordnet=ordered)
    assert ([entry["einsatzmittel"] for entry in play.journal("nicht_disponiert")], play.duties()) == ([HLF_B], ["kbi"])


def test_a_job_is_entered_afterwards_within_four_weeks():
    play = Procedures()
    job = {"ort": HOF, "stichworte": ["THL 1"], "minuten": 45, "einsatzmittel": [LF_A], "bericht": "Ast entfernt"}
    assert "Regel L7, UM 14" in play.refused("einsatz.late", beginn=play.at(-28 * 86_400 - 60), **job)
    einsatz = play.einsatz(play.do("einsatz.late", beginn=play.at(-28 * 86_400), **job)["einsatz"])
    assert (einsatz.key, einsatz.abgeschlossen - einsatz.eroeffnet) == ("T 1.1 260408 1", 2700)
    assert (play.journal("alarm"), play.unit(LF_A).disponierbar) == ([], True)


@pytest.mark.parametrize(("angenommen", "proposed", "owed"), [(True, DLK_B, False), (False, DLK_L, True)])
def test_the_einsatzleiter_s_decision_is_entered_once(angenommen, proposed, owed):
    play, einsatz = arrived("passau")
    play.do("einsatz.request", einsatz=einsatz, einsatzmittel=DLK_L)
    decision = {"einsatz": einsatz, "einsatzmittel": DLK_L, "angenommen": angenommen}
    play.do("einsatz.decide", **decision)
    assert (play.proposal(einsatz), bool(play.journal("pflicht", pflicht="kbi"))) == ([proposed], owed)
    assert "keine Entscheidung" in play.refused("einsatz.decide", **decision)
