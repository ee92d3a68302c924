from alarms.records import Aussendung
from incidents.transport import halte
from tests.support.procedures import BIRKSTADT, HEIM, LOHFELD, SEG_KTW, Procedures
from tests.support.region import KTW, LF_A, NEF, RTW_B, RTW_B2
from units.position import position


def on_scene(stichwort="RD 1", regelwerk="bayern", unit=RTW_B):
    play = Procedures(regelwerk)
    einsatz = play.alarm(stichwort)
    play.press(unit, 3, 4)
    return play, einsatz


def at(play, unit, krankenhaus):
    return position(play.world, play.unit(unit)) == play.world.region.krankenhaus[krankenhaus].point


def test_the_ortstaste_names_the_hospital_where_the_transport_ends():
    play, _ = on_scene()
    assert "nicht belegt" in play.refused("patient.ortstaste", einsatzmittel=RTW_B, code="77")
    play.do("patient.ortstaste", einsatzmittel=RTW_B, code="2")
    play.press(RTW_B, 7, 8)
    assert at(play, RTW_B, LOHFELD)
    assert [entry["station"] for entry in play.journal("transport")] == ["aufgenommen", "abgegeben"]


def test_a_nef_that_sends_7_and_8_goes_with_the_patient():
    play, _ = on_scene("RD 2")
    play.press(NEF, 3, 4, 7)
    play.press(RTW_B, 7)
    play.do("patient.destination", einsatzmittel=RTW_B, krankenhaus=LOHFELD)
    play.press(RTW_B, 8)
    play.press(NEF, 8)
    assert (play.patient(1).notarzt, play.patient(2), at(play, NEF, LOHFELD)) == (NEF, None, True)


def test_the_doctor_rides_in_the_vehicle_that_is_named():
    play, _ = on_scene("RD 3")
    play.press(RTW_B, 7)
    play.do("patient.escort", einsatzmittel=NEF, rettungsmittel=RTW_B2)
    assert [(play.patient(n).einsatzmittel, play.patient(n).notarzt) for n in (1, 2)] == [(RTW_B, ""), (RTW_B2, NEF)]


def test_a_closed_hospital_can_be_chosen_but_that_is_said_and_recorded():
    play, _ = on_scene()
    play.do("krankenhaus.close", krankenhaus=BIRKSTADT, minuten=30)
    assert LOHFELD in play.do("patient.destination", einsatzmittel=RTW_B, krankenhaus=BIRKSTADT)["meldung"]
    play.wait(1800)
    play.do("patient.destination", einsatzmittel=RTW_B, krankenhaus=BIRKSTADT)
    assert [entry["abgemeldet"] for entry in play.journal("transportziel")] == [True, False]


def test_a_closed_department_concerns_only_its_patients():
    play, _ = on_scene()
    play.do("krankenhaus.close", krankenhaus=BIRKSTADT, fachrichtung="Chirurgie")
    for fachrichtung in ("Innere", "Chirurgie"):
        play.do("patient.destination", einsatzmittel=RTW_B, krankenhaus=BIRKSTADT, fachrichtung=fachrichtung)
    play.do("krankenhaus.open", krankenhaus=BIRKSTADT)
    assert [entry["abgemeldet"] for entry in play.journal("transportziel")] == [False, True]
    assert "nicht abgemeldet" in play.refused("krankenhaus.open", krankenhaus=BIRKSTADT)


def test_a_fire_engine_carries_no_patient():
    play, _ = on_scene("B 2", unit=LF_A)
    play.press(LF_A, 7)
    assert play.patient(1) is None
    assert "transportiert keine" in play.refused("patient.destination", einsatzmittel=LF_A, krankenhaus=LOHFELD)


def test_in_nordoberpfalz_a_k_schutz_unit_has_one_7_per_patient_and_2_only_at_home():
    play, _ = on_scene("SON SEG", "nordoberpfalz", SEG_KTW)
    play.press(SEG_KTW, 7, 7, 8, 2, 1, 2)
    assert [entry["wirksam"] for entry in play.journal("status")[2:]] == [True, False, True, False, True, True]


def test_the_name_is_owed_even_without_a_transport():
    play, einsatz = on_scene()
    play.press(RTW_B, 1)
    assert play.duties() == ["patientenname"]
    play.meet("patientenname", name="Erika Muster", ohne_transport=True)
    play.do("einsatz.close", einsatz=einsatz, abschlussmeldung="Ambulant versorgt")
    assert (play.patient(1).name, play.patient(1).erledigt, play.journal("pflicht_versaeumt")) == (
        "Erika Muster",
        True,
        [],
    )


def test_closing_without_the_name_is_recorded():
    play, einsatz = on_scene()
    play.press(RTW_B, 7, 8, 1)
    play.do("einsatz.close", einsatz=einsatz, abschlussmeldung="Transportiert")
    assert [(each["regel"], each["einsatzmittel"]) for each in play.journal("pflicht_versaeumt")] == [("L5", RTW_B)]


def test_no_name_is_owed_when_nobody_was_there():
    play, _ = on_scene()
    play.do("patient.name", einsatzmittel=RTW_B, niemand=True)
    play.press(RTW_B, 1)
    assert play.duties() == []


def test_a_booked_transport_falls_due_ahead_of_its_time_and_keeps_its_details():
    play = Procedures()
    play.do("transport.book", ort=HEIM, termin=play.at(7200), name="Max Beispiel", krankenhaus=LOHFELD)
    play.wait(5399)
    assert play.tasks() == []
    play.wait(1)
    einsatz = play.do_task("vorbestellung")["einsatz"]
    assert play.do("einsatz.alarm", einsatz=einsatz)["alarmiert"] == [KTW]
    fax = play.world.all(Aussendung)[0].fax
    assert ("Termin   : 06.05.2026 16:00" in fax, LOHFELD in fax.partition("ZIELORT")[2]) == (True, True)
    play.press(KTW, 3, 4, 7, 8, 1)
    assert (play.patient(1).name, at(play, KTW, LOHFELD), play.duties()) == ("Max Beispiel", True, [])


def test_a_cancelled_or_past_booking_raises_no_task():
    play = Procedures()
    assert "vorbei" in play.refused("transport.book", ort=HEIM, termin=play.at(-600), krankenhaus=LOHFELD)
    booking = play.do("transport.book", ort=HEIM, termin=play.at(7200), krankenhaus=LOHFELD)["vorbestellung"]
    play.do("transport.cancel", vorbestellung=booking, grund="Termin verschoben")
    play.wait(8000)
    assert play.tasks() == []


def test_a_sammeltransport_takes_over_another_einsatz_and_follows_the_order_set():
    play = Procedures("bayern")
    first, second = play.alarm("RD KTP"), play.open("RD KTP", zone="Eschau")
    play.do("patient.add", einsatz=first, krankenhaus=BIRKSTADT)
    play.do("patient.add", einsatz=second)
    assert "Regel S10, BY 4.13" in play.refused("transport.collect", einsatzmittel=KTW, patienten=[1, 2])
    play.do("patient.add", einsatz=(third := play.open("RD KTP", zone="Lohfeld")), krankenhaus=LOHFELD)
    play.do("transport.collect", einsatzmittel=KTW, patienten=[1, 3], abgabe=[3, 1])
    stops = [halt.ort.objekt or halt.ort.ort for halt in halte(play.world, play.unit(KTW))]
    assert (stops, play.einsatz(third).offen) == (["Aubach", "Lohfeld", LOHFELD, BIRKSTADT], False)


def test_a_triage_count_raises_the_stichwort_and_red_patients_leave_first():
    play, einsatz = on_scene()
    play.do("einsatz.triage", einsatz=einsatz, gruen=9)
    play.do("einsatz.triage", einsatz=einsatz, rot=2, gelb=3, gruen=7)
    play.press(RTW_B, 7)
    assert play.einsatz(einsatz).stichworte == ("RD MANV 10 – 15",)
    assert play.patient(play.journal("transport")[0]["patient"]).sichtung == "rot"
    assert RTW_B2 in play.proposal(einsatz)


def test_a_few_injured_ask_for_an_rtw_each():
    play, einsatz = on_scene()
    play.do("einsatz.triage", einsatz=einsatz, rot=1, gelb=1, gruen=2)
    assert play.proposal(einsatz) == [RTW_B2]
