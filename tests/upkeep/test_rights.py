import pytest
from django.test import Client
from django.urls import resolve

from accounts.models import User
from regions import store
from tests.support.region import LF_A, TSF_E
from upkeep import osm_urls, urls

# Each page, and the least that opens it: any member, Westkreis, the whole region, or an administrator.
LEVELS = ["member", "west", "whole", "admin"]
PAGES = {
    "/daten/": "member",
    "/daten/neu/": "admin",
    "/daten/einlesen/": "admin",
    "/daten/openstreetmap/": "admin",
    "/daten/openstreetmap/1/": "admin",
    **dict.fromkeys(["", "pruefung/", "probedisposition/", "verlauf/", "hilfsfrist/", "orte/?q=Aubach"], "west"),
    **dict.fromkeys(["zustaendigkeiten/", "kopieren/", "name/", "loeschen/"], "admin"),
    "datei/": "whole",
    "bereichsfolge/?name=Aubach": "west",
    "bereichsfolge/?name=Eschau": "whole",
    "reihenfolge/?name=FF Aubach": "west",
    "reihenfolge/?name=FF Lohfeld": "whole",
    "tabelle/einsatzmittel/": "west",
    "tabelle/einsatzmittel/export.csv": "west",
    "tabelle/einsatzmittel/import/": "west",
    "tabelle/einsatzmittel/eintrag/": "west",
    f"tabelle/einsatzmittel/eintrag/?name={LF_A}": "west",
    f"tabelle/einsatzmittel/eintrag/?name={TSF_E}": "whole",
    f"tabelle/einsatzmittel/loeschen/?name={LF_A}": "west",
    f"tabelle/einsatzmittel/loeschen/?name={TSF_E}": "whole",
    "tabelle/krankenhaeuser/eintrag/?name=Kreisklinik Lohfeld": "whole",
    "tabelle/stichworte/eintrag/?name=B 2": "west",
    "tabelle/stichworte/eintrag/": "whole",
    "tabelle/stichworte/loeschen/?name=B 2": "whole",
    "tabelle/stichworte/import/": "whole",
    "tabelle/stichworte/import/1/": "whole",
}


def address(region, page):
    return page if page.startswith("/") else f"/daten/{region.pk}/{page}"


def test_every_view_is_listed_here(region):
    tested = {resolve(address(region, page).split("?")[0]).url_name for page in PAGES}
    patterns = (*urls.urlpatterns, *urls.region, *urls.table, *osm_urls.urlpatterns)
    assert tested == {getattr(each, "name", None) for each in patterns} - {None}


@pytest.mark.parametrize("level", ["instructor", *LEVELS])
def test_pages_open_only_with_their_right(region, person, level):
    kreise = {"instructor": [""], "west": ["Westkreis"], "whole": ["Westkreis", "Ostkreis"]}.get(level, [])
    roles = {"instructor": {"ausbilder": True}, "admin": {"is_superuser": True}}.get(level, {})
    client = person("jemand", *kreise, **roles)
    for page, needed in PAGES.items():
        if level in LEVELS[LEVELS.index(needed) :]:
            assert client.get(address(region, page)).status_code == (404 if page.endswith("/1/") else 200), page
        else:
            statuses = [send(address(region, page)).status_code for send in (client.get, client.post)]
            assert statuses == [403, 403], page


def test_a_stranger_is_sent_to_the_login(region):
    assert {Client().get(address(region, page))["Location"].split("?")[0] for page in PAGES} == {"/anmelden/"}


def test_lists_and_exports_hold_only_the_own_kreis(region, person):
    west = person("west", "Westkreis")
    for page in ("tabelle/einsatzmittel/", "tabelle/einsatzmittel/export.csv"):
        text = west.get(address(region, page)).text
        assert LF_A in text and TSF_E not in text


def test_shared_records_can_be_read_but_not_written(region, person):
    response = person("west", "Westkreis").post(address(region, "tabelle/stichworte/eintrag/?name=B 2"), {"name": "X"})
    assert response.status_code == 403


def test_an_assignment_holds_for_its_region_only(region, person):
    other = store.create(store.data_of(region).replace(name="Anderswo"))
    client = person("west", "")
    assert client.get(address(other, "")).status_code == 403
    assert "Anderswo" not in client.get("/daten/").text


def test_an_administrator_assigns_and_withdraws_a_kreis(region, person):
    member, admin = person("kbi"), person("chef", is_superuser=True)
    page = address(region, "bereichsfolge/?name=Eschau")
    admin.post(address(region, "zustaendigkeiten/"), {f"person-{User.objects.get(username='kbi').pk}": ["Ostkreis"]})
    assert member.get(page).status_code == 200
    admin.post(address(region, "zustaendigkeiten/"))
    assert member.get(page).status_code == 403
