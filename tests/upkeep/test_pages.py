from html.parser import HTMLParser

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from exercises import history
from ils.cli import main
from regions import store
from regions.integrity import KEYS, key_of
from regions.models import Region
from tests.support.region import DLK_B, HLF_B, LF_A, TLF_A, TSF_E
from upkeep.changes import find
from upkeep.models import Revision


class Form(HTMLParser):
    """What a browser would send from a page, with the button that saves if there is one."""

    def __init__(self, client, url, response=None):
        super().__init__()
        self.client, self.url, self.values, self.open = client, url, {}, None
        self.response = response or client.get(url)
        self.feed(self.response.text)

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        if tag in ("select", "textarea"):
            self.open = attrs["name"]
        elif tag == "option" and "selected" in attrs:
            self.values[self.open] = [attrs["value"]]
        elif "name" in attrs and tag in ("input", "button") and "disabled" not in attrs:
            value = "on" if "checked" in attrs else "" if attrs.get("type") == "checkbox" else attrs.get("value", "")
            self.values.setdefault(attrs["name"], []).append(value)

    def handle_data(self, data):
        if self.lasttag == "textarea" and self.open:
            self.values[self.open], self.open = [data[1:].replace("\n", "\r\n")], None

    def send(self, **typed):
        return Form(self.client, self.url, self.client.post(self.url, self.values | typed))

    def save(self, **typed):
        assert self.send(**typed).send().response.status_code == 302


@pytest.fixture
def kbi(person):
    return person("kbi", "")


def record(client, region, table, key="", page="eintrag"):
    return Form(client, f"/daten/{region.pk}/tabelle/{table}/{page}/?name={key}")


def now(region):
    region.refresh_from_db()
    return store.data_of(region)


@pytest.mark.parametrize("table", KEYS)
def test_a_form_sent_back_untouched_changes_nothing(kbi, region, table):
    key = key_of(table, getattr(now(region), table)[0])
    assert record(kbi, region, table, key).send().response.status_code == 302
    assert not Revision.objects.exists()
    assert key.split(" / ")[0] in kbi.get(f"/daten/{region.pk}/tabelle/{table}/").text


def test_a_change_is_previewed_then_saved_with_its_history_and_spares_exercises(kbi, region, exercise):
    before = now(region)
    preview = record(kbi, region, "einsatzmittel", LF_A).send(**{"liefert-menge": ["1/11", "1.600", "6"]})
    assert "Ändert den Vorschlag in" in preview.response.text
    assert now(region) == before
    preview.send()
    assert find(now(region), "einsatzmittel", LF_A).liefert == {
        "Personal": 12,
        "Löschwasser": 1600,
        "Pressluftatmer": 6,
    }
    exercise.refresh_from_db()
    assert history.setup_of(exercise).region == before
    text = kbi.get(f"/daten/{region.pk}/verlauf/").text
    assert "kbi ·" in text and "Löschwasser: 1200 →</span> 1600" in text


def test_what_is_typed_after_the_preview_is_previewed_again(kbi, region):
    again = record(kbi, region, "dienststellen", "FF Aubach").send(fax="1").send(fax="2")
    assert again.response.status_code == 200
    assert not Revision.objects.exists()


def test_a_wrong_entry_is_told_at_its_field_and_kept(kbi, region):
    form = record(kbi, region, "dienststellen").send(name="FF Neu", schleife="12", lat="49,1", lon="11,5")
    assert form.response.context["form"].errors.keys() == {"schleife", "organisation"}
    assert (form.values["name"], form.values["schleife"]) == (["FF Neu"], ["12"])


def test_a_new_unit_takes_the_equipment_of_its_type(kbi, region):
    record(kbi, region, "einsatzmittel").save(funkrufname="FL Eschau 44/1", dienststelle="FF Eschau", typ="tsf")
    assert find(now(region), "einsatzmittel", "Florian Eschau 44/1").liefert == {"Personal": 6, "Pressluftatmer": 4}


def test_two_people_editing_one_record_are_told_and_lose_nothing(kbi, person, region):
    mine = record(kbi, region, "dienststellen", "FF Aubach").send(fax="Fax 9")
    record(person("kollegin", ""), region, "dienststellen", "FF Aubach").save(schleife="26399")
    told = mine.send()
    assert told.response.status_code == 409 and "„kollegin“" in told.response.text
    told.save()
    row = now(region).dienststelle["FF Aubach"]
    assert (row.fax, row.schleife) == ("Fax 9", "26399")


def test_edits_of_different_records_do_not_conflict(kbi, region):
    first, second = (record(kbi, region, "dienststellen", name) for name in ("FF Aubach", "FF Eschau"))
    first.save(fax="1")
    second.save(fax="2")
    assert [now(region).dienststelle[name].fax for name in ("FF Aubach", "FF Eschau")] == ["1", "2"]


def test_a_version_built_on_an_overtaken_one_is_not_stored(region):
    stale, data = Region.objects.get(pk=region.pk), store.data_of(region)
    assert store.advance(region, data.replace(kennung="2"))
    assert not store.advance(stale, data.replace(kennung="3"))
    assert now(region).kennung == "2"


def test_editing_a_record_that_was_deleted_keeps_the_typing(kbi, region):
    mine = record(kbi, region, "einsatzmittel", TLF_A)
    record(kbi, region, "einsatzmittel", TLF_A, "loeschen").send()
    assert find(now(region), "einsatzmittel", TLF_A) is None
    told = mine.send(kennzeichen="AU-FW 1")
    assert told.response.status_code == 409
    told.save()
    assert find(now(region), "einsatzmittel", TLF_A).kennzeichen == "AU-FW 1"


def test_nobody_moves_a_record_into_a_foreign_kreis_or_reads_its_history(kbi, person, region):
    west = person("west", "Westkreis")
    assert record(west, region, "dienststellen", "FF Aubach").send(kreis="Ostkreis").response.status_code == 403
    record(kbi, region, "einsatzmittel", TSF_E).save(gps="on")
    assert [TSF_E in each.get(f"/daten/{region.pk}/verlauf/").text for each in (kbi, west)] == [True, False]


def test_reordering_notices_another_persons_order(kbi, region):
    mine, theirs = (Form(kbi, f"/daten/{region.pk}/bereichsfolge/?name=Aubach") for _ in range(2))
    theirs.save(folge=["FF Eschau", "FF Aubach"])
    told = mine.send(folge=["FF Lohfeld"])
    assert (told.response.status_code, now(region).zone["Aubach"].bereichsfolge) == (409, ("FF Eschau", "FF Aubach"))
    told.send()
    assert now(region).zone["Aubach"].bereichsfolge == ("FF Lohfeld",)


def test_a_dienststelles_units_are_reordered(kbi, region):
    Form(kbi, f"/daten/{region.pk}/reihenfolge/?name=FF Birkstadt").save(folge=[DLK_B, HLF_B])
    assert [unit.funkrufname for unit in now(region).einsatzmittel][:4] == [LF_A, TLF_A, DLK_B, HLF_B]
    assert f"1. {DLK_B}" in kbi.get(f"/daten/{region.pk}/verlauf/").text


def test_the_probedisposition_gives_a_reason_for_each_unit(kbi, region):
    text = kbi.get(f"/daten/{region.pk}/probedisposition/", {"ort": "Eschau", "schlagwort": "zimmerbr"}).text
    assert TSF_E in text and "Bereichsfolge 1: Personal 6, Löschwasser 750" in text


def test_an_import_whose_preview_is_overtaken_is_shown_again(kbi, region):
    file = SimpleUploadedFile("liste.csv", f"Funkrufname;GPS\n{LF_A};x".encode())
    preview = Form(kbi, kbi.post(f"/daten/{region.pk}/tabelle/einsatzmittel/import/", {"datei": file})["Location"])
    record(kbi, region, "einsatzmittel", LF_A).save(kennzeichen="AU-FW 2")
    again = preview.send()
    assert (again.response.status_code, find(now(region), "einsatzmittel", LF_A).gps) == (409, False)
    again.send()
    unit = find(now(region), "einsatzmittel", LF_A)
    assert (unit.gps, unit.kennzeichen) == (True, "AU-FW 2")


def test_a_region_travels_as_one_file_and_its_exercises_outlive_it(person, region, exercise):
    admin, before = person("chef", is_superuser=True), now(region)
    content = admin.get(f"/daten/{region.pk}/datei/").content

    def upload():
        return admin.post(
            "/daten/einlesen/", {"datei": SimpleUploadedFile("r.json", content.decode().encode("utf-16"))}
        )

    assert "gibt es schon" in upload().text
    admin.post(f"/daten/{region.pk}/loeschen/")
    assert history.setup_of(type(exercise).objects.get()).region == before
    upload()
    assert store.find(before.name).document_id == region.document_id


def test_regions_are_created_copied_and_renamed(person, region):
    admin = person("chef", is_superuser=True)
    admin.post("/daten/neu/", {"name": "Leer", "zone": "Mitte", "lat": "49,5", "lon": "11.25"})
    empty = store.data_of(store.find("Leer"))
    assert (empty.zonen[0].point, len(empty.schlagworte)) == ((49.5, 11.25), 400)
    admin.post(f"/daten/{region.pk}/kopieren/", {"name": "Kopie"})
    assert store.data_of(store.find("Kopie")).einsatzmittel == now(region).einsatzmittel
    assert admin.post(f"/daten/{region.pk}/name/", {"name": "Kopie", "kennung": "2.2"}).status_code == 422
    admin.post(f"/daten/{region.pk}/name/", {"name": "Anders", "kennung": "2.2"})
    assert (now(region).kennung, region.name) == ("2.2", "Anders")


def test_the_command_line_exports_and_imports(region, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("ils.cli.subcommands.tables.prepare", lambda: None)
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")  # `main` sets its own
    file, where = tmp_path / "stichworte.csv", ["--region", region.name]
    assert main(["export", "stichworte", *where]) == 0
    file.write_bytes(capsys.readouterr().out.replace("Personal: 3", "Personal: 5").encode())
    assert main(["import", "stichworte", str(file), "--dry-run", *where]) == 0
    assert "0 neu, 1 geändert, 8 unverändert" in capsys.readouterr().out
    assert now(region).stichwort["THL 1"].bedarf == {"Personal": 3}
    assert main(["import", "stichworte", str(file), *where]) == 0
    assert now(region).stichwort["THL 1"].bedarf == {"Personal": 5}
    file.write_text("Name;Prio\nTHL 1;7\n")
    assert main(["import", "stichworte", str(file), *where]) == 1
    assert "Zeile 2, Spalte B (Prio)" in capsys.readouterr().err


def test_a_dienststelle_that_a_list_lacks_starts_with_what_its_name_tells(kbi, region):
    form = Form(kbi, f"/daten/{region.pk}/tabelle/dienststellen/eintrag/?vorgabe=THW Eschau")
    form.save()
    added, zone = now(region).dienststelle["THW Eschau"], now(region).zone["Eschau"]
    assert (added.organisation, added.kreis, added.point) == ("thw", zone.kreis, zone.point)


@pytest.mark.parametrize("page", ["", "bereichsfolge/?name=Aubach", "tabelle/einsatzmittel/eintrag/"])
def test_a_region_without_dienststellen_leads_to_the_first(person, page):
    admin = person("chefin", is_superuser=True)
    url = admin.post("/daten/neu/", {"name": "Leer", "zone": "Aubach", "lat": "49,1", "lon": "11,5"}).url
    text = admin.get(url + page).text
    assert f'href="{url}tabelle/dienststellen/eintrag/"' in text
    assert "Datenprüfung meldet" not in text
