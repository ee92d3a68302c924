import pytest

from common.errors import Forbidden
from exercises.commands import parse
from exercises.world import Clock
from scenarios import timeline
from scenarios.lektion import Lektion
from scenarios.vorfall import Vorfall
from tests.support.region import region as small_region
from tests.support.scenarios import TRAINEE, Shift, scenario

TWO = "- {zeit: 1:00, vorfall: atemnot}\n- {wenn: atemnot alarmiert, zeit: 0:30, vorfall: katze}"


def test_events_wait_for_their_time_or_their_condition():
    shift = Shift(TWO)
    shift.wait(100)
    assert shift.times("vorfall") == [60]
    shift.dispatch()
    shift.wait(100)
    assert shift.times("vorfall") == [60, 130]


def test_a_held_event_waits_and_can_be_released_or_fired():
    shift = Shift(TWO)
    shift.do("ereignis.hold", ereignis="1")
    shift.wait(300)
    assert shift.journal("vorfall") == []
    shift.do("ereignis.release", ereignis="1")
    shift.do("ereignis.fire", ereignis="2")
    assert shift.times("vorfall") == [300, 300] and timeline.pending(shift.world) == []


def test_skipping_an_event_drops_what_waits_for_it_and_ends_the_scenario():
    shift = Shift(TWO)
    shift.do("ereignis.skip", ereignis="1")
    shift.wait(10)
    assert shift.journal("vorfall") == [] and shift.world.one(Lektion).fertig is not None


def test_copies_with_one_seed_get_the_same_places_whatever_their_trainees_do():
    busy, idle, other = Shift(TWO, seed=5), Shift(TWO, seed=5), Shift(TWO, seed=6)
    busy.wait(60)
    busy.dispatch()
    for shift in (busy, idle, other):
        shift.do("schicht.set_load", last=20)
        shift.wait(900)
        shift.do("vorfall.inject", vorlage="zimmerbrand")

    def places(shift):
        return {each.key: each.ort for each in shift.world.all(Vorfall)}

    assert len(places(busy)) > 4
    assert places(busy) == places(idle) != places(other)


def test_the_load_of_the_endless_shift_can_be_changed():
    shift = Shift()
    shift.do("schicht.set_load", last=30)
    shift.wait(3600)
    assert 18 <= (count := len(shift.journal("vorfall"))) <= 45
    shift.do("schicht.set_load", last=0)
    shift.wait(3600)
    assert len(shift.journal("vorfall")) == count


def test_a_fixed_address_is_used_where_the_region_has_it():
    there = Shift("- vorfall: {vorlage: atemnot, ort: {adresse: Klinikum Auerstadt}}")
    missing = Shift("- vorfall: {vorlage: atemnot, ort: {adresse: Marienplatz 8 München, art: schule}}")
    assert there.truth.ort.objekt == "Klinikum Auerstadt"
    assert missing.world.region.objekt[missing.truth.ort.objekt].art == "schule"


def test_a_region_without_roads_plays_what_it_has_stichworte_for():
    assert Shift("- vorfall: herzinfarkt", region=small_region()).take()
    refused = Shift(region=small_region()).refused("szenario.load", text=scenario("- vorfall: gasgeruch"))
    assert "fehlen die Stichworte" in refused


def test_only_a_trainee_who_is_alone_runs_the_clock():
    with pytest.raises(Forbidden):
        Shift(TWO).act("allein.pause")
    shift = Shift(TWO, allein=True)
    shift.act("allein.skip")
    assert shift.world.now == 60
    assert "wartet noch" in shift.act("allein.skip")["meldung"] and shift.world.now == 60
    shift.act("allein.end")
    assert shift.world.one(Clock).ended


def test_an_abandoned_endless_shift_pauses_itself():
    shift = Shift("- mitteilung: Guten Morgen", head="schicht: {last: 30}", allein=True)
    shift.act("allein.run")
    shift.until("uhr_steht")


@pytest.mark.parametrize("art", ["abmeldung", "gebietsabsicherung", "uebung", "sicherheitswache", "flaechenlage"])
def test_a_call_on_duty_matters_brings_a_form_that_goes_through(art):
    shift = Shift()
    shift.do("anliegen.inject", art=art)
    assert shift.take().startswith("Hier ")
    (form,) = shift.call.formulare
    shift.world.execute(parse(form.payload), TRAINEE)
    assert shift.call.formulare == ()


def test_a_request_that_has_become_pointless_leaves_nothing_to_enter():
    shift = Shift()
    shift.do("anliegen.inject", art="entwarnung")
    assert "Flächenlage beenden" in shift.take()
    assert shift.call.formulare == () and shift.journal("meldung_gehoert")[0]["befehle"] == []


def test_hearing_a_request_does_not_carry_it_out():
    shift = Shift()
    shift.do("anliegen.inject", art="flaechenlage")
    shift.take()
    assert len(shift.call.formulare) == 1 and shift.journal("flaechenlage") == []
    shift.act("lage.flaechenlage")


def test_staying_on_the_line_can_be_skipped_until_help_arrives():
    shift = Shift("- vorfall: atemnot", allein=True)
    shift.act("allein.skip")
    shift.wait(1)
    shift.take()
    nummer = shift.act("einsatz.open", schlagwort="R2000", ort=shift.truth.ort)["einsatz"]
    assert "Alarmieren Sie erst" in shift.act("allein.skip")["meldung"]
    shift.act("einsatz.alarm", einsatz=nummer)
    shift.act("allein.skip")
    assert shift.world.now == shift.einsatz(nummer).eingetroffen
    assert "Legen Sie erst auf" in shift.act("allein.skip")["meldung"]


def test_skipping_stops_at_a_tonruf_and_passes_nothing_that_waits():
    shift = Shift("- vorfall: {vorlage: muelltonne, ort: {art: wohnhaus_dorf, funk: sprechfunk}}", allein=True)
    shift.take()
    nummer = shift.act("einsatz.open", schlagwort="B1014", ort=shift.truth.ort)["einsatz"]
    shift.act("anruf.hold")
    assert "Anrufer" in shift.act("allein.skip")["meldung"]
    shift.take()
    shift.act("anruf.end")
    assert "Nr. 1 ist noch nicht alarmiert" in shift.act("allein.skip")["meldung"]
    shift.act("einsatz.alarm", einsatz=nummer)
    shift.act("allein.skip")
    (tonruf,) = shift.journal("tonruf")
    assert "Sprechwunsch" in shift.act("allein.skip")["meldung"] and shift.world.now == tonruf.time
    shift.act("funk.accept_tonruf", kanal=tonruf["kanal"])
    shift.act("allein.skip")
    assert "Aufgabe" in shift.act("allein.skip")["meldung"] and shift.world.now == shift.times("aufgabe")[0]
