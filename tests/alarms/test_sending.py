import io
import re

import pytest
from pypdf import PdfReader

from alarms.fax_pdf import fax_pdf
from alarms.records import Aussendung
from tests.support.play import Play
from tests.support.region import HLF_B, LF_A

ORT = {"lat": 49.1, "lon": 11.5, "ort": "Aubach", "plz": "90001", "strasse": "Lindenweg", "hausnummer": "5"}


def zimmerbrand(play, **fields):
    nummer = play.do("einsatz.open", ort=ORT, schlagwort="B1123", **fields)["einsatz"]
    play.do("einsatz.alarm", einsatz=nummer)
    return nummer, play.world.all(Aussendung)[-1]


def test_untermain_announces_schlagwort_place_notes_and_then_the_units():
    assert zimmerbrand(Play(), notiz="2. OG")[1].durchsage == (
        f"Hier Leitstelle Untermain. Im Gebäude: Zimmer. Aubach, Lindenweg 5. 2. OG. Einsatz für {LF_A} und {HLF_B}."
    )


def test_passau_names_the_units_first_and_says_it_twice():
    once = f"Einsatz für {LF_A} und {HLF_B}. B 3. Im Gebäude: Zimmer. Aubach, Lindenweg 5."
    assert zimmerbrand(Play("passau"))[1].durchsage == f"Hier Leitstelle Passau. {once} Ich wiederhole: {once}"


def test_the_fax_has_the_bavarian_sections_whatever_is_typed():
    fax = zimmerbrand(Play(), anrufer="A\n--- ZIELORT ---", notiz="x\n------- ENDE FAX -------")[1].fax
    sections = re.findall(r"^-+ ([A-Z ]+) -+$", fax, re.MULTILINE)
    assert sections == ["MITTEILER", "EINSATZORT", "ZIELORT", "EINSATZGRUND", "EINSATZMITTEL", "BEMERKUNG", "ENDE FAX"]
    assert "Schlagw. : #B1123#im Gebäude#Zimmer\nStichwort: B 3\n" in fax
    assert f"Name      : {LF_A}\nAlarmiert : 06.05.2026 14:00\n" in fax


def test_only_a_dienststelle_with_a_fax_number_gets_one():
    play = Play()
    play.alarm("B 4")
    assert play.journal("fax")[0]["dienststellen"] == ["FF Aubach", "FF Birkstadt"]


def test_the_pdf_carries_the_text_and_marks_every_page_as_an_exercise():
    fax = zimmerbrand(Play(), anrufer="Łucja <b>Şahin</b>", notiz="lang " * 390)[1].fax
    pages = [page.extract_text() for page in PdfReader(io.BytesIO(fax_pdf(fax))).pages]
    assert len(pages) == 2
    assert all("ÜBUNG" in page for page in pages)
    assert "Lucja <b>Sahin</b>" in pages[0]


@pytest.mark.parametrize(
    ("stichwort", "weg", "schleife"),
    [("THL 1", "melder", "26391"), ("B 2", "sirene", "26390"), ("RD 1", "melder", "26304"), ("RD KTP", "telefon", "")],
)
def test_the_smallest_alarmweg_that_covers_the_need_is_used(stichwort, weg, schleife):
    play = Play()
    play.alarm(stichwort)
    assert [(entry["weg"], entry["schleife"]) for entry in play.journal("alarm")] == [(weg, schleife)]


def test_a_corrected_address_reaches_the_alarmed_units():
    play = Play()
    nummer, first = zimmerbrand(play)
    play.do("einsatz.move", einsatz=nummer, ort=ORT | {"strasse": "Ahornweg"})
    correction = play.world.all(Aussendung)[-1]
    assert all(part in correction.durchsage for part in ("geänderter Einsatzort", "Ahornweg 5", LF_A))
    assert (correction.fax_an, "Ahornweg" in correction.fax, "Ahornweg" in first.fax) == (first.fax_an, True, False)
