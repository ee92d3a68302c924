import pytest

from scenarios.abfrage import assess_text
from scenarios.files import vorlagen
from scenarios.vorfall import Vorfall
from scenarios.wortlaute import wortlaute
from tests.support.scenarios import Shift


def openings(ablauf):
    return [each.vorlage.anrufe[0].sagt for each in Shift(ablauf).world.all(Vorfall)]


def test_callers_in_a_series_do_not_repeat_each_other():
    said = openings("- serie: {vorlagen: sturm_baum, anzahl: 6, dauer: 5 min}")
    assert len(set(said)) == 6 and said[0] == vorlagen()["sturm_baum"].anrufe[0].sagt


def test_a_scenario_keeps_the_words_that_it_has_put_in():
    assert openings("- vorfall: {vorlage: sturm_baum, anrufe: [{sagt: Ein Baum.}]}\n" * 2) == ["Ein Baum."] * 2


@pytest.mark.parametrize("name", wortlaute())
def test_every_wording_leads_to_its_templates_schlagwort(name):
    heard = {assess_text(f"{sagt}. {was}").schlagwort for sagt, was, _ in wortlaute()[name]}
    assert heard == {vorlagen()[name].schlagwort}
