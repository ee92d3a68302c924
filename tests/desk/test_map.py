import math

import pytest
from django.urls import reverse

from accounts.models import User
from geo.tiles import SIZE, UNITS, mercator
from incidents.situation import situation
from regions import store
from regions.osm.importing import import_region
from regions.osm.order import Order
from tests.support.osm import at, district
from tests.support.play import Play
from tests.support.region import LF_A
from units.position import drive
from upkeep.osm_reach import reaches


@pytest.fixture
def imported(db, tmp_path):
    return import_region(district().write(tmp_path / "karte.osm"), Order(name="Laber")).region


def tile_at(client, region, point, zoom):
    x, y = (math.floor(value * 256 * 2**zoom / SIZE) for value in mercator(point)[0])
    return client.get(f"{client.get(reverse('map', args=[region.document_id])).json()['tiles']}{zoom}/{x}/{y}/").json()


def test_a_tile_holds_what_lies_in_it_and_suits_its_zoom(client, ausbilder, imported):
    client.force_login(ausbilder)
    near, far = (tile_at(client, imported, at(100, 10), zoom) for zoom in (18, 10))
    assert "wald" not in near["layers"] and "2" in [house[3] for house in near["houses"]]
    expected = mercator(at(100, 8))[0] * 256 * 2**18 % SIZE * UNITS
    assert near["hydrants"] == [pytest.approx(list(expected), abs=1)]
    assert set(far["layers"]) == {"wald", "staatsstrasse"} and far["houses"] == []
    assert tile_at(client, imported, at(90_000, 0), 15)["layers"] == {}


def test_the_map_needs_a_login_or_a_seat(client, ausbilder, imported):
    url = reverse("map", args=[imported.document_id])
    assert client.get(url).status_code == 403
    client.force_login(ausbilder)
    karte = store.data_of(imported).karte
    wrong = [reverse("map", args=[digest]) for digest in ("0", karte)] + [reverse("map-tile", args=[karte, 99, 0, 0])]
    assert [client.get(each).status_code for each in (url, *wrong, f"{url}ort/?lat=x")] == [200, 404, 404, 404, 422]


def test_a_route_travels_once():
    play = Play()
    assert situation(play.world)["einsatzmittel"] == [] and situation(play.world)["bereit"]["FF Aubach"] == 2
    drive(play.world, play.unit(LF_A), (49.2, 11.5))
    play.wait(10)
    (first,), (again,) = (situation(play.world, routes_since=since)["einsatzmittel"] for since in (0, 5))
    assert first["fahrt"]["points"][-1] == (49.2, 11.5) and again["fahrt"]["points"] is None


def test_the_hilfsfrist_follows_the_first_feuerwehr_of_the_bereichsfolge(imported):
    region = store.data_of(imported)
    town, village = region.zonen
    slow = region.replace(
        dienststellen=[each.model_copy(update={"lon": each.lon - 0.03}) for each in region.dienststellen]
    )
    assert [(each.verdict, each.late) for each in reaches(region, [town, village])] == [("in-time", 0)] * 2
    for folge in (("FF Au",), ()):
        worst = reaches(slow, [village.model_copy(update={"bereichsfolge": folge})])[0]
        assert (worst.verdict, worst.late) == ("late", 1)


def test_only_administrators_import_and_only_maintainers_see_the_hilfsfrist(client, imported):
    urls = reverse("osm-import"), reverse("hilfsfrist", args=[imported.pk])
    for rights, status in (({"kreisbrandinspektion": True}, 403), ({"is_superuser": True}, 200)):
        client.force_login(User.objects.create(username=str(status), **rights))
        assert [client.get(url).status_code for url in urls] == [status] * 2
