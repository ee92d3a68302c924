import gzip
import json
from datetime import timedelta

import pytest
from django.utils import timezone

from common.errors import Refusal
from geo import store as karten
from geo.travel import route
from ils.cli import main
from regions import store
from regions.files import from_document, to_document
from regions.models import OsmImport, OsmImportPart, Region
from regions.osm import jobs
from regions.osm.importing import import_region
from regions.osm.order import Order
from regions.places import find_places, zone_of
from regions.schema import Zone
from tests.support.osm import Osm, at, district
from tests.support.play import Play

pytestmark = pytest.mark.django_db


@pytest.fixture
def run(tmp_path):
    def run(osm=None, file="karte.osm", name="Laber", **order):
        region, result = import_region((osm or district()).write(tmp_path / file), Order(name=name, **order))
        return store.data_of(region), result

    return run


def reported(result, words):
    return next(row for row in result["bericht"] if words in row["text"])


def test_xml_and_pbf_give_the_same_region(run):
    (xml, result), (pbf, _) = run(), run(file="karte.osm.pbf", name="Zweite")
    assert (xml.karte, xml.einsatzmittel, xml.objekte) == (pbf.karte, pbf.einsatzmittel, pbf.objekte)
    assert (result["strassen"], result["adressen"], result["zonen"], result["hydranten"]) == (4, 7, 2, 1)
    assert "OpenStreetMap" in karten.load(xml.karte).quelle


def test_a_packed_file_is_known_by_its_content(tmp_path):
    path = district().write(tmp_path / "karte.osm")
    path.write_bytes(gzip.compress(path.read_bytes()))
    assert import_region(path, Order(name="Laber")).result["adressen"] == 7


def test_three_spellings_are_one_town(run):
    region, result = run()
    assert list(region.zone) == ["Au an der Laber", "Zell"]
    assert reported(result, "Schreibweisen")["anzahl"] == 2
    found = find_places(region, "hauptstr 2 au")[0]
    assert (str(found), found.plz, found.point) == ("Au an der Laber, Hauptstraße 2", "09999", at(120, 15))


def test_stations_are_merged_named_and_ordered_by_travel_time(run):
    region, result = run()
    assert [zone.bereichsfolge[:2] for zone in region.zonen] == [("FF Au", "FF Zell"), ("FF Zell", "FF Au")]
    assert reported(result, "Doppelt verzeichnete Dienststellen")["beispiele"] == ["FF Au"]
    assert reported(result, "ohne brauchbaren Namen")["beispiele"] == ["FF Zell"]
    assert reported(result, "Dienststellen abseits")["beispiele"] == ["FF Zell (210 m)"]


def test_a_hospital_may_be_a_relation(run):
    region, _ = run()
    assert [each.name for each in region.krankenhaeuser] == ["Kreisklinik Au"]
    assert region.objekt["Grundschule <b>Au</b>"].art == "schule"


def test_missing_nodes_end_a_road_instead_of_bridging_the_gap(run):
    region, result = run()
    assert route(region.karte, at(0, 0), at(9000, 0)).estimated
    assert not route(region.karte, at(0, 0), at(4300, 0)).estimated
    assert reported(result, "Punkte in der Datei fehlen")["anzahl"] == 2


def test_a_street_tagged_against_its_nodes_is_one_way_the_other_way(run):
    region, _ = run()
    assert route(region.karte, at(0, 50), at(0, 250)).seconds * 4 < route(region.karte, at(0, 250), at(0, 50)).seconds


def test_bare_roads_can_be_played_with_marked_placeholders(run):
    osm = Osm()
    osm.way((0, 0), (900, 0), highway="residential", name="Dorfstraße")
    region, _ = run(osm)
    assert all(row.platzhalter for row in region.einsatzmittel + region.dienststellen)
    assert "Platzhalter" in region.krankenhaeuser[0].name
    play = Play(region=region)
    types = {play.unit(name).typ for name in play.proposal(play.open("B 3", "RD 2", zone="Laber"))}
    assert types == {"HLF 20", "RTW", "NEF"}


def test_placeholders_can_be_declined(run):
    region, _ = run(platzhalter=False)
    assert (region.einsatzmittel, list(region.dienststelle)) == ((), ["FF Au", "FF Zell"])


@pytest.mark.parametrize(
    "cut", [{"gebiet": "au"}, {"box": "11.88,49.19,11.92,49.21"}, {"box": "11,88; 49,19; 11,92; 49,21"}]
)
def test_cutting_leaves_out_the_village(run, cut):
    region, result = run(**cut)
    assert (list(region.zone), result["adressen"], "FF Zell" in region.dienststelle) == (["Au an der Laber"], 6, False)


@pytest.mark.parametrize(
    ("order", "cause"),
    [
        ({"gebiet": "Landkreis Laber"}, "unvollständig"),
        ({"gebiet": "Nirgendwo"}, "zum Beispiel: Au an der Laber"),
        ({"box": "49.19,11.88,49.21,11.92"}, "Reihenfolge"),
        ({"box": "1,2,3"}, "vier Zahlen"),
        ({"box": "nan,1,2,3"}, "kleiner"),
        ({"box": "1,2,3,4", "gebiet": "Au"}, "nicht beides"),
    ],
)
def test_a_wrong_cut_names_its_cause(run, order, cause):
    with pytest.raises(Refusal, match=cause):
        run(**order)
    assert not Region.objects.exists()


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda raw: b"", "leer"),
        (lambda raw: b"Name;Typ", "keine OpenStreetMap"),
        (lambda raw: raw[:-40], "beschädigt"),
    ],
)
@pytest.mark.parametrize("name", ["karte.osm", "karte.osm.pbf"])
def test_a_bad_file_names_its_cause(tmp_path, spoil, cause, name):
    path = district().write(tmp_path / name)
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(Refusal, match=cause):
        import_region(path, Order(name="Laber"))


def test_milestones_number_both_carriageways(run):
    osm = district()
    osm.way((1000, -2000), (1000, 1000), highway="motorway", ref="A 99")
    osm.way((980, 1000), (980, -2000), highway="motorway", ref="A 99")
    osm.node(1010, -1500, highway="milestone", distance="72,5")
    osm.node(1010, 0, highway="milestone", distance="71")
    region, _ = run(osm)
    found = find_places(region, "a99 km 72 süden")[0]
    assert found.zusatz == "km 72,0 Richtung Süden"
    assert found.point == pytest.approx(at(980, -1000), abs=2e-4)


def test_villages_of_one_name_become_two_zones(run):
    osm = district()
    osm.node(-4000, 0, place="village", name="Zell")
    assert len(run(osm)[0].zone) == 3


def test_the_region_file_carries_the_karte(run):
    region, _ = run()
    document = json.loads(json.dumps(to_document(region)))
    assert from_document(document).model_dump() == region.model_dump()
    document["karte"]["knoten"].pop()
    with pytest.raises(Refusal, match=r"Karte in der Regionsdatei.*Knoten"):
        from_document(document)


def test_the_command_prints_its_counts(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("ils.cli.subcommands.import_osm.prepare", lambda: None)
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")
    arguments = ["import-osm", str(district().write(tmp_path / "karte.osm")), "--name", "Laber", "--json"]
    assert main(arguments) == 0
    assert json.loads(capsys.readouterr().out)["adressen"] == 7
    assert main(arguments) == 1
    assert "gibt es schon" in capsys.readouterr().err


def test_a_job_runs_once_and_drops_its_upload(tmp_path):
    raw = district().write(tmp_path / "karte.osm.pbf").read_bytes()
    job = jobs.create(Order(name="Laber"), "karte.osm.pbf", [raw[:100], raw[100:]])
    jobs.run(job.pk)
    jobs.run(job.pk)
    job.refresh_from_db()
    assert (job.state, job.percent, job.region.name, OsmImportPart.objects.count()) == ("done", 100, "Laber", 0)


def test_a_job_whose_process_died_is_given_up():
    job = jobs.create(Order(name="Laber"), "karte.osm", [b"x"])
    jobs.give_up_silent_jobs()
    assert OsmImport.objects.get().state == "waiting"
    OsmImport.objects.update(updated=timezone.now() - jobs.SILENCE - timedelta(seconds=1))
    jobs.give_up_silent_jobs()
    job.refresh_from_db()
    assert (job.state, "unterbrochen" in job.error, OsmImportPart.objects.count()) == ("failed", True, 0)


def test_a_places_own_feuerwehr_comes_first_although_a_neighbour_is_nearer_to_its_middle(run):
    osm = district()
    osm.node(-290, 5, amenity="fire_station", name="Feuerwehr Au an der Laber")
    osm.node(100, 5, amenity="fire_station", name="Feuerwehr Zell")  # a namesake, far from the village
    region, _ = run(osm)
    assert region.zone["Au an der Laber"].bereichsfolge[0] == "FF Au an der Laber"
    first = region.dienststelle[region.zone["Zell"].bereichsfolge[0]]
    assert first.point == at(4000, 210)


def test_a_renamed_zone_keeps_the_addresses_of_its_place(run):
    osm = district()
    osm.house(2500, 250, "Außenweg", "1", "Au an der Laber")
    region, _ = run(osm)
    (edge,), (town, village) = find_places(region, "außenweg 1", limit=1), region.zonen
    renamed = region.replace(zonen=[town.model_copy(update={"name": "Au"}), village])
    assert zone_of(renamed, edge).name == "Au"
    assert zone_of(region.replace(zonen=[village, Zone(name="West", lat=49.2, lon=11.89)]), edge).name == "Zell"
