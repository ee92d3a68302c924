from random import Random

import pytest

from exercises.actors import Actor, Role
from regions.places import pick_place
from scenarios.anruf import waiting_calls
from tests.support.scenarios import Shift
from units.position import Fahrt

VILLAGE = "ort: {art: wohnhaus_dorf, funk: digital}"


def with_panne(vorlage, panne, regelwerk="untermain"):
    return Shift(f"- vorfall: {{vorlage: {vorlage}, {VILLAGE}, pannen: {panne}}}", regelwerk)


def test_an_ambulance_runs_its_whole_sequence_and_needs_one_sprechwunsch():
    shift = Shift("- vorfall: sturz_wohnung")
    nummer, (rtw,) = shift.dispatch()
    shift.until("status", status=3)
    assert len(shift.world.get(Fahrt, rtw).points) > 2
    shift.until("status", status=5)
    assert shift.truth.betroffene[0].name in shift.listen(rtw)
    shift.until("status", status=2)
    assert shift.keys(rtw) == [3, 4, 5, 7, 8, 1, 2]
    assert shift.journal("patientenname", einsatz=nummer)[0].role is Role.DISPONENT


def test_after_a_grave_case_the_doctor_rides_along_and_the_rtw_restocks():
    shift = Shift("- vorfall: herzinfarkt")
    _, units = shift.dispatch()
    shift.wait(3 * 3600)
    rtw, nef = sorted(units, key=lambda name: shift.unit(name).typ != "RTW")
    assert [key for key in shift.keys(rtw) if key != 5] == [3, 4, 7, 8, 6, 1, 2]
    assert shift.keys(nef)[-2:] == [1, 2]
    assert len(shift.journal("notarztbegleitung")) == (shift.unit(nef).typ == "NEF")


def test_volunteers_take_longer_at_night_and_longer_than_the_rettungsdienst():
    def turnout(start):
        shift = Shift(f"- vorfall: {{vorlage: zimmerbrand, {VILLAGE}}}", start=start)
        _, units = shift.dispatch()
        shift.wait(600)
        left = {shift.unit(name).organisation: shift.times("status", einsatzmittel=name)[0] for name in units[::-1]}
        return left["rettungsdienst"], left["feuerwehr"]

    evening, night = turnout("2026-05-06T19:00+02:00"), turnout("2026-05-06T03:00+02:00")
    assert evening[0] < night[0] < 120 < evening[1] < night[1]


def test_at_the_wrong_address_they_find_nothing_until_it_is_corrected():
    shift = Shift("- vorfall: sturz_wohnung")
    nummer, (rtw,) = shift.dispatch(ort=pick_place(shift.world.region, "wohnhaus", Random(1)))
    shift.until("meldung", meldungsart="nichts_gefunden")
    assert "nichts feststellbar" in shift.listen(rtw)
    shift.act("einsatz.move", einsatz=nummer, ort=shift.truth.ort)
    shift.until("status", status=7)
    assert [key for key in shift.keys(rtw) if key not in (0, 5)] == [3, 4, 3, 4, 7]
    assert [each["richtig"] for each in shift.journal("vorfall_einsatz")] == [False, True]


def test_with_too_little_they_ask_for_more_and_ask_again_if_ignored():
    shift = Shift("- vorfall: herzinfarkt")
    nummer, (rtw,) = shift.dispatch("R3000")
    first = shift.until("meldung", meldungsart="nachforderung")
    assert (first["bedarf"], first["stichworte"]) == ({"Notarzt": 1}, ["RD 2"])
    shift.until("meldung", wiederholt=True)
    assert shift.keys(rtw).count(0) >= 2
    shift.listen(rtw)
    (doctor,) = shift.act("einsatz.alarm", einsatz=nummer)["alarmiert"]
    assert "Notarzt" in shift.unit(doctor).liefert
    shift.until("status", einsatzmittel=rtw, status=7)
    assert len(shift.journal("meldung", meldungsart="nachforderung")) == 2


def test_a_crew_that_was_kept_waiting_says_only_what_still_holds():
    def heard_after(**meldung):
        shift = Shift(f"- vorfall: {{vorlage: zimmerbrand, {VILLAGE}}}")
        _, (unit,) = shift.dispatch("B1014")
        shift.until("meldung", **meldung)
        return shift.listen(unit)

    said = heard_after(wiederholt=True)
    assert said.count("Erhöhen Sie") == 1 and "Vollbrand" in said and "unverändert" not in said
    said = heard_after(meldungsart="abschluss")
    assert "Feuer aus" in said and "Erhöhen Sie" not in said


def test_they_do_not_call_a_less_urgent_stichwort_a_raise():
    shift = Shift("- vorfall: {vorlage: dialyse, patienten: {anzahl: 2}}")
    shift.dispatch("R0100")
    assert shift.until("meldung", meldungsart="nachforderung")["text"].endswith("zusätzlich einen KTW.")


def test_they_never_ask_for_what_is_already_coming():
    shift = Shift("- vorfall: herzinfarkt")
    nummer, _ = shift.dispatch("R3000")
    shift.until("status", status=4)
    shift.act("einsatz.request", einsatz=nummer, bedarf={"Notarzt": 1})
    shift.act("einsatz.alarm", einsatz=nummer)
    shift.until("status", status=8)
    assert shift.journal("meldung", meldungsart="nachforderung") == []


def test_a_ktw_leaves_a_grave_case_to_the_rtw_that_it_asked_for():
    shift = Shift("- vorfall: verkappter_notfall")
    nummer, (ktw,) = shift.dispatch("R9010")
    shift.until("meldung", meldungsart="nachforderung")
    shift.listen(ktw)
    shift.act("einsatz.alarm", einsatz=nummer)
    assert shift.unit(shift.until("transport", station="aufgenommen")["einsatzmittel"]).typ == "RTW"


def test_they_obey_e_unless_they_have_a_patient():
    shift = Shift("- vorfall: sturz_wohnung")
    _, (rtw,) = shift.dispatch()
    shift.until("status", status=3)
    shift.act("funk.instruct", einsatzmittel=rtw, code="E")
    shift.wait(1800)
    assert shift.keys(rtw) == [3, 1, 2]

    shift = Shift("- vorfall: sturz_wohnung")
    shift.dispatch()
    shift.until("status", status=7)
    shift.act("funk.instruct", einsatzmittel=rtw, code="E")
    shift.until("status", status=8)


def test_they_answer_a_typed_question_and_a_request_for_the_lage():
    shift = Shift(f"- vorfall: {{vorlage: oelspur, {VILLAGE}}}")
    nummer, (unit,) = shift.dispatch()
    shift.until("status", status=3)
    shift.act("funk.tell", einsatzmittel=unit, text="Frage Standort?")
    assert "auf Anfahrt" in shift.journal("funkspruch")[-1]["text"]
    shift.until("status", status=4)
    shift.act("einsatz.ask_lage", einsatz=nummer)
    shift.wait(10)
    assert "200 Meter Ölspur" in shift.listen(unit)


def test_a_brigade_without_radio_telephones():
    shift = Shift("- vorfall: {vorlage: rohrbruch, ort: {art: wohnhaus_dorf, funk: ohne}}")
    _, (unit,) = shift.dispatch()
    shift.until("meldung", meldungsart="bestaetigung")
    assert waiting_calls(shift.world)[0].formulare == ()
    assert "Alarm erhalten" in shift.take()
    assert shift.call.formulare[0].payload["type"] == "alarm.confirm"
    shift.until("aufgabe", aufgabenart="status_eintragen")
    assert shift.keys(unit) == []


def test_an_einsatz_without_a_call_is_played_from_its_stichwort():
    shift = Shift()
    shift.alarm("B 2", zone="Auerstadt")
    shift.alarm("RD 1", zone="Auerstadt")
    shift.wait(3 * 3600)
    assert len(shift.journal("transport", station="abgegeben")) == 1
    assert len(shift.journal("meldung", meldungsart="abschluss")) == 1
    assert len(shift.journal("status", status=2)) == len(shift.journal("status", status=3)) >= 2
    assert shift.journal("vorfall") == []


def test_without_simulation_nothing_moves():
    shift = Shift(simulation=False)
    shift.alarm("RD 1", zone="Auerstadt")
    shift.wait(600)
    assert shift.journal("status") == []


def test_a_person_takes_a_vehicle_over_and_hands_it_back():
    shift = Shift("- vorfall: sturz_wohnung")
    _, (rtw,) = shift.dispatch()
    person = Actor(Role.FAHRZEUG, 7, rtw)
    shift.do("funk.board", person, einsatzmittel=rtw)
    shift.wait(100)
    assert shift.keys(rtw) == []
    shift.do("funk.status", person, einsatzmittel=rtw, status=3)
    shift.do("funk.leave", person, einsatzmittel=rtw)
    shift.until("status", status=8)


@pytest.mark.parametrize(("regelwerk", "at_once"), [("untermain", [3, 4, 1]), ("bayern", [3])])
def test_gebietsabsicherung_follows_the_regelwerk(regelwerk, at_once):
    shift, rtw = Shift(regelwerk=regelwerk), "Rotkreuz Auerstadt 71/1"
    shift.act("gebiet.cover", einsatzmittel=rtw, dienststelle="BRK Rettungswache Falkenried")
    shift.wait(100)
    assert shift.keys(rtw) == at_once and shift.unit(rtw).disponierbar
    shift.wait(3600)
    shift.act("gebiet.end", einsatzmittel=rtw)
    shift.wait(3600)
    assert shift.keys(rtw) == [3, 4, 1, 2]


@pytest.mark.parametrize(
    ("panne", "art", "data"),
    [
        ("keine_bestaetigung", "nachalarmierung", {}),
        ("verspaetet", "ansprache", {}),
        ("kann_nicht", "meldung", {"meldungsart": "ausfall"}),
        ("unterbesetzt", "meldung", {"unterbesetzt": True}),
        ("defekt", "status", {"status": 6}),
        ("notruf", "notruf", {}),
    ],
)
def test_mistakes_on_cue(panne, art, data):
    shift = with_panne("muelltonne", panne)
    shift.dispatch()
    assert shift.until(art, **data).time > shift.journal("panne", pannenart=panne)[0].time


def test_a_forgotten_status_comes_out_with_the_lagemeldung():
    shift = with_panne("muelltonne", "status_vergessen")
    _, (unit,) = shift.dispatch()
    shift.until("meldung", meldungsart="lage")
    assert shift.unit(unit).status == 3
    assert "schon seit" in shift.listen(unit)
    assert shift.unit(unit).status == 4


def test_an_undispatched_vehicle_counts_in_mittelfranken_only_once_booked():
    shift = Shift(
        "- vorfall: {vorlage: muelltonne, ort: {adresse: Auerstadt}, pannen: ohne_auftrag}", "mittelfranken-sued"
    )
    shift.dispatch()
    extra = shift.until("meldung", meldungsart="ohne_auftrag")["einsatzmittel"]
    assert shift.unit(extra).status == 2
    shift.listen(extra)
    shift.wait(10)
    assert shift.unit(extra).status in (3, 4) and shift.unit(extra).einsatz


def test_an_instructor_injects_a_mistake_now_or_for_the_next_alarm_or_sets_a_rate():
    shift = Shift("- vorfall: sturz_wohnung")
    _, (rtw,) = shift.dispatch()
    shift.until("status", status=3)
    shift.do("besatzung.panne", einsatzmittel=rtw, art="defekt")
    shift.wait(2)
    assert shift.unit(rtw).status == 6
    assert "passt nicht" in shift.refused("besatzung.panne", einsatzmittel=rtw, art="unterbesetzt")

    shift = Shift()
    shift.do("besatzung.panne", einsatzmittel="Florian Auerstadt 1/40/1", art="unterbesetzt")
    shift.alarm("B 1", zone="Auerstadt")
    assert len(shift.journal("panne", pannenart="unterbesetzt")) == 1
    shift.do("besatzung.set_rate", prozent=100)
    shift.alarm("RD 1", zone="Auerstadt")
    assert len(shift.journal("panne")) == 2


def test_an_instructor_speaks_for_a_crew():
    shift, rtw = Shift(), "Rotkreuz Auerstadt 71/1"
    shift.do("besatzung.speak", einsatzmittel=rtw, text="Wir tanken.", dringend=True)
    assert shift.keys(rtw) == [0] and shift.listen(rtw) == "Wir tanken."


def test_a_kez_that_nobody_works_gets_a_stand_in():
    shift = Shift()
    shift.do("lage.flaechenlage")
    shift.alarm("THL UNWETTER", zone="Auerstadt")
    second = shift.alarm("THL UNWETTER", zone="Auerstadt")
    assert shift.until("abschluss", einsatz=second).role is Role.SIMULATION
