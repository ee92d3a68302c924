import io
import json
import re

import pytest
from pypdf import PdfReader

from common.validation import validate
from exercises import door
from exercises.actors import AUSBILDER, Role
from exercises.commands import COMMANDS, parse
from exercises.creation import create_exercise
from regions import store
from regions.schema import RegionData
from rules.files import shipped
from rules.regeln import REGELN
from tests.support.procedures import BIRKSTADT, HEIM, HOF, LOHFELD, rich_document
from tests.support.region import KBI, KTW, LF_A, RTW_B, SEG


class Room:
    """A stored exercise in Passau's Regelwerk, and seats in it."""

    def __init__(self, client, owner):
        region = store.create(validate(RegionData, rich_document("digital")))
        self.client, self.exercise = client, create_exercise(region, shipped()["passau"], owner=owner)
        client.force_login(owner)

    def do(self, command, /, **fields):
        return door.submit(self.exercise.pk, parse({"type": command, **fields}), AUSBILDER)

    def alarm(self, *stichworte, **fields):
        einsatz = self.do("einsatz.open", ort=HOF, stichworte=stichworte, **fields)["einsatz"]
        return self.do("einsatz.alarm", einsatz=einsatz)["einsatz"]

    def get(self, path, role=Role.AUSBILDER, vehicle="", **query):
        seat, _ = self.exercise.seats.get_or_create(name=role.label, role=role, einsatzmittel=vehicle)
        return self.client.get(f"/platz/{seat.pk}/{path}", query, follow=True)


@pytest.fixture
def room(client, ausbilder):
    return Room(client, ausbilder)


def test_every_menu_commands_form_renders_with_german_labels(room):
    subjects = {"einsatz": room.alarm("RD 2"), "einsatzmittel": RTW_B, "dienststelle": "FF Aubach"}
    listed = [each for each in COMMANDS.values() if each.menus and Role.AUSBILDER in each.roles]
    for command in listed:
        assert command.label and command.rule in ("", *REGELN), command
        assert all(field.title for field in command.model_fields.values()), command
        for query in [{}, *({menu: subjects[menu]} for menu in command.menus if menu in subjects)]:
            page = room.get(f"formular/{command.command}/", **query)
            assert (page.status_code, f'data-command="{command.command}"' in page.text) == (200, True), command
    for menu, name in subjects.items():
        assert "formular/" in room.get(f"menue/{menu}/", name=name).text
    assert "Flächenlage" in room.get("befehle/").text


def test_the_notices_page_lists_what_holds_and_each_button_opens_its_form(room):
    room.do("transport.book", ort=HEIM, termin="2099-01-01T08:00", name="Max Beispiel", krankenhaus=LOHFELD)
    room.do("krankenhaus.close", krankenhaus=BIRKSTADT, minuten=60)
    room.do("abmeldung.unit", einsatzmittel=KTW, grund="<b>Werkstatt")
    room.do("wache.announce", anlass="Volksfest", einsatzmittel=[SEG])
    room.do("uebung.announce", ort=HEIM)
    room.do("gebiet.cover", einsatzmittel=RTW_B, dienststelle="RW Lohfeld")
    room.do("gruppe.assign", einsatz=room.alarm("B 2"))
    room.do("netz.fault", text="Basisstation aus")
    room.do("probealarm.failure", schleife="26390")
    page = room.get("meldungen/").text
    expected = [
        "Max Beispiel",
        "ganzes Haus",
        "&lt;b&gt;Werkstatt",
        "Volksfest",
        "Verrauchung",
        "Sondergruppe 1",
        "26390",
    ]
    assert [text for text in expected if text not in page] == []
    for address in set(re.findall(r'data-dialog="([^"]+)"', page)):
        assert room.get(address).status_code == 200, address
    assert "Übung mit Verrauchung" in room.get("ortshinweise/", ort=json.dumps(HEIM)).text
    assert room.get("meldungen/", Role.FAHRZEUG).status_code == 403


def test_the_form_says_which_notice_it_is_about(room):
    room.do("abmeldung.unit", einsatzmittel=KTW, grund="Werkstatt")
    room.do("abmeldung.unit", einsatzmittel=LF_A, grund="Pumpe")
    assert f"{LF_A} · Pumpe" in room.get("formular/abmeldung.end/", abmeldung=2).text
    assert 'value="2" selected' in room.get("formular/abmeldung.end/", einsatzmittel=LF_A).text


def test_a_monitor_shows_its_own_dienststelles_alarm_fax_and_tones(room):
    room.alarm("B 2", notiz="Tor <offen>")
    own, other = (room.get("monitor/", dienststelle=name).text for name in ("FF Aubach", "FF Birkstadt"))
    assert ("Tor &lt;offen&gt;" in own, "ENDE FAX" in own, "Hauptstraße" in other) == (True, True, False)
    sounds = [len(room.get("ton/1.wav", dienststelle=name).content) for name in ("FF Birkstadt", "", "FF Aubach")]
    assert sounds[0] < sounds[1] < sounds[2]
    assert room.get("ton/9.wav").status_code == 404


def test_the_sms_arrives_on_the_officers_handset(room):
    room.alarm("SON KBI")
    assert "SMS" not in room.get("funkgeraet/", Role.FAHRZEUG, KBI).text
    room.do("clock.advance", seconds=60)
    assert "SMS" in room.get("funkgeraet/", Role.FAHRZEUG, KBI).text


def test_the_crib_sheet_is_generated_from_the_exercises_regelwerk(room):
    page = room.get("merkblatt/", Role.FAHRZEUG).text
    assert re.search(r"Bestätigungsfrist Feuerwehr: <b>7 min</b>.*PA 1\.2", page)
    assert ("Pause nehmen" in page, "Rottal-Inn Ost" in page) == (False, True)


def test_the_einsatzbericht_is_filled_in_from_the_journal(room):
    einsatz = room.alarm("B 2", notiz="<b>Rauch & Ruß " + "sehr lang " * 190)
    room.do("einsatz.staerke", einsatzmittel=LF_A, staerke="1/8")
    for key in (3, 4, 6, 2):
        room.do("funk.status", einsatzmittel=LF_A, status=key)
        room.do("clock.advance", seconds=750)
    room.do("einsatz.note", einsatz=einsatz, text="Zeile\n" * 300)
    room.do("einsatz.close", einsatz=einsatz, abschlussmeldung="Feuer aus, übergeben an Herrn Dvořák")
    pages = PdfReader(io.BytesIO(room.get("bericht.pdf", einsatz=einsatz).content)).pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    expected = ["Hauptstraße 12", "<b>Rauch & Ruß", "1/8", "12:30 min", "FF Aubach alarmiert", "Herrn Dvorák"]
    assert [each for each in expected if each not in text] == []
    assert all("ÜBUNG" in page.extract_text() for page in pages)
