"""The model dispatcher is faultless, and each kind of mistake is found under its rule."""

import json
import subprocess
import sys
from functools import cache

import pytest

from common.errors import NotFound
from regions.generator import builtin_region
from scenarios.dispatcher import mistakes
from tests.support.debrief import judged
from tests.support.processes import ROOT

# The scenario that gives the mistake a chance, and the check and rule that must then appear.
EXPECTED = {
    "untaetig": ("erster-notfall", "hilfe", "N11"),
    "spaet-angenommen": ("erster-notfall", "annahme", "N1"),
    "kein-rueckruf": ("wo-genau", "rueckruf", "N2"),
    "nicht-abgefragt": ("notarzt", "fragen", "N3"),
    "keine-hinweise": ("reanimation", "hinweise", "N4"),
    "falscher-ort": ("zimmerbrand", "ort", "N5"),
    "stichwort-zu-niedrig": ("zimmerbrand", "stichwort", "N6"),
    "stichwort-zu-hoch": ("zimmerbrand", "stichwort", "N6"),
    "ohne-notarzt": ("notarzt", "notarzt", "N7"),
    "doppelter-einsatz": ("fuenf-anrufe", "doppelt", "N8"),
    "spaet-alarmiert": ("erster-notfall", "alarmzeit", "N10"),
    "abweichung-ohne-grund": ("erster-notfall", "abweichung", "D2"),
    "bestaetigung-ignoriert": ("stille-wehr", "bestaetigung", "A3"),
    "sprechwunsch-ignoriert": ("zimmerbrand", "sprechwunsch", "S4"),
    "falsche-reihenfolge": ("pannen", "reihenfolge", "S4"),
    "nachforderung-ignoriert": ("nachforderung", "nachforderung", "D5"),
    "ungefragt-nachalarmiert": ("zimmerbrand", "unverlangt", "D7"),
    "lagemeldung-ignoriert": ("zimmerbrand", "meldung", "L1"),
    "staerke-vergessen": ("pannen", "pflicht", "L3"),
    "patientenname-vergessen": ("erster-notfall", "pflicht", "L5"),
    "nicht-abgeschlossen": ("erster-notfall", "abschluss", "L6"),
}


@cache
def result(szenario, regelwerk="untermain", fehler="", automatik=True):
    return judged(builtin_region(), szenario, regelwerk, fehler, automatik=automatik, until=7200 if fehler else None)


def found(bewertung):
    return {(each.punkt, each.regel) for each in bewertung.fehler}


@pytest.mark.parametrize(
    ("szenario", "regelwerk"),
    [
        ("ohne-funk", "passau"),
        ("abmeldungen", "mittelfranken-sued"),
        ("sammeltransport", "nordoberpfalz"),
        ("kein-einsatz", "bayern"),
    ],
)
def test_the_model_dispatcher_is_faultless(szenario, regelwerk):
    bewertung = result(szenario, regelwerk, automatik=False)
    assert (bewertung.punkte, bewertung.fehler) == (100, [])
    assert len(bewertung.staerken) >= 5


@pytest.mark.parametrize("fehler", mistakes.FEHLER)
def test_each_mistake_is_found_under_its_rule_and_lowers_the_score(fehler):
    szenario, *finding = EXPECTED[fehler]
    regelwerk, automatik = "passau" if finding[1] == "D7" else "untermain", fehler != "bestaetigung-ignoriert"
    model, mistaken = result(szenario, regelwerk, "", automatik), result(szenario, regelwerk, fehler, automatik)
    assert tuple(finding) in found(mistaken)
    assert found(model) == set()
    assert mistaken.punkte < model.punkte


@pytest.mark.parametrize("szenario", ["erster-notfall", "kein-einsatz", "bma"])
def test_doing_nothing_scores_badly(szenario):
    assert result(szenario, fehler="untaetig").punkte <= 20


def test_too_low_weighs_more_than_too_high():
    low, high = (result("zimmerbrand", fehler=f"stichwort-zu-{way}") for way in ("niedrig", "hoch"))
    assert low.punkte < high.punkte
    assert "zu niedrig" in low.lehren[0].befunde[0].text and "zu hoch" in high.lehren[0].befunde[0].text


def test_adding_units_unasked_is_wrong_in_passau_alone():
    (finding,) = result("zimmerbrand", "passau", "ungefragt-nachalarmiert").fehler
    assert finding.quelle == "PA 2.2.1"
    assert result("zimmerbrand", "untermain", "ungefragt-nachalarmiert").fehler == []


def test_what_the_automatik_does_is_not_the_trainees_to_do():
    assert ("bestaetigung", "A3") not in found(result("stille-wehr", fehler="bestaetigung-ignoriert"))


def test_a_vehicle_that_breaks_down_is_replaced():
    replaced = [each for each in result("pannen").befunde if (each.punkt, each.regel) == ("nachforderung", "D1")]
    assert [each.urteil for each in replaced] == ["gut"]


def test_an_unknown_mistake_names_the_known_ones():
    with pytest.raises(NotFound, match="untaetig"):
        mistakes.find("schlafend")


def test_simulate_prints_score_and_findings(tmp_path):
    command = ["simulate", "rtw-meldet-sich-nicht", "--fehler", "bestaetigung-ignoriert", "--no-automatik", "--json"]
    output = subprocess.run(
        [sys.executable, "-m", "ils", *command, "--data", tmp_path], cwd=ROOT, capture_output=True, check=True
    )
    line = json.loads(output.stdout)
    assert line["punkte"] < 95
    assert ("A1", "UM 4.1.3") in {(each["regel"], each["quelle"]) for each in line["befunde"]}
    assert all(each["time"] > 0 and each["text"] for each in line["befunde"])
