from random import Random

from regions.places import pick_place
from scenarios.guide import hint
from tests.support.scenarios import Shift

FIRE = "- vorfall: {vorlage: muelltonne, ort: wohnhaus_stadt}"


def test_the_guide_leads_out_of_a_wrong_address():
    shift = Shift(FIRE)
    nummer, (unit,) = shift.dispatch(ort=pick_place(shift.world.region, "wohnhaus_stadt", Random(1)))
    shift.until("meldung", meldungsart="nichts_gefunden")
    shift.listen(unit)
    assert hint(shift.world, 1)[1] == "ort_erfragen"
    shift.act("anruf.call_back", einsatz=nummer)
    assert hint(shift.world, 1)[1] == "ort_korrigieren"
    shift.act("einsatz.move", einsatz=nummer, ort=shift.truth.ort)
    assert hint(shift.world, 1)[1] == "auflegen"


def test_the_guide_starts_over_when_the_caller_of_a_wrongly_closed_einsatz_rings_again():
    shift = Shift(FIRE)
    nummer, _ = shift.dispatch(ort=pick_place(shift.world.region, "wohnhaus_stadt", Random(1)))
    shift.act("einsatz.close", einsatz=nummer, abschlussmeldung="Versehen")
    shift.until("anruf", anruf="2")
    assert hint(shift.world, 1) == (1, "annehmen")
    shift.take()
    assert hint(shift.world, 1) == (2, "ort")


def test_the_guide_asks_for_the_alarm_after_a_nachforderung():
    shift = Shift(FIRE)
    nummer, _ = shift.dispatch()
    assert hint(shift.world, 1)[1] == "vorspulen"
    shift.act("einsatz.request", einsatz=nummer, bedarf={"DLK": 1})
    assert hint(shift.world, 1)[1] == "alarmieren"
