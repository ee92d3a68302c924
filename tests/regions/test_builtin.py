import re
from collections import Counter
from random import Random

import pytest

from geo import store as karten
from geo.points import distance
from geo.travel import route, travel_times
from incidents.need import need
from incidents.proposal import propose
from regions import integrity, store
from regions.builtin import ensure_builtin
from regions.generator import BUILTIN_SEED, builtin_region, generate
from regions.models import Region
from regions.objektarten import OBJEKTARTEN
from regions.places import PLACE_KINDS, find_places, pick_place
from tests.support.play import Play


@pytest.fixture(scope="module")
def builtin():
    return builtin_region()


def test_it_is_a_whole_landkreis(builtin):
    karte = karten.load(builtin.karte)
    assert list(integrity.problems(builtin)) == []
    assert len({(each.ort, each.strasse) for each in karte.adressen}) >= 600
    assert len({each[:3] for each in karte.adressen}) == len(karte.adressen) >= 12_000
    assert sum(weg.klasse == "rampe" for weg in karte.wege) >= 3 * 4
    assert len(builtin.dienststellen) >= 40 and len(builtin.einsatzmittel) >= 150
    assert len(builtin.objekte) >= 60 and {each.art for each in builtin.objekte} == set(OBJEKTARTEN)
    assert [each.ortstaste for each in builtin.krankenhaeuser] == ["01", "02", "03"]
    assert {unit.funk for unit in builtin.einsatzmittel} == {"ohne", "sprechfunk", "fms", "digital"}
    assert len({zone.kreis for zone in builtin.zonen}) == 2


def test_call_signs_carry_the_number_of_their_type_and_loops_are_unique(builtin):
    kennzahl = {typ.name: typ.kennzahl for typ in builtin.typen}
    for unit in builtin.einsatzmittel:
        assert not kennzahl[unit.typ] or re.search(rf"[ /]{kennzahl[unit.typ]}/\d$", unit.funkrufname)
    assert max(Counter(row.schleife for row in builtin.dienststellen + builtin.alarmwege).values()) == 1


def test_the_same_seed_gives_the_same_region(builtin):
    assert generate(BUILTIN_SEED).model_dump() == builtin.model_dump()


def test_it_is_stored_once_with_its_karte(db, builtin, django_assert_num_queries):
    ensure_builtin()
    with django_assert_num_queries(1):
        ensure_builtin()
    stored = store.data_of(Region.objects.get(builtin=True))
    assert karten._read(stored.karte) == karten.load(builtin.karte)


def test_every_zone_begins_with_its_own_brigade_and_is_reached_by_road(builtin):
    stations = [each.point for each in builtin.dienststellen]
    for zone in builtin.zonen:
        assert zone.bereichsfolge[0].startswith(f"FF {zone.name}")
        assert not any(travel.estimated for travel in travel_times(builtin.karte, stations, zone.point))
        helpers = [builtin.dienststelle[name] for name in zone.bereichsfolge if name.startswith("HvO")]
        assert all(distance(each.point, zone.point) < 8000 for each in helpers)


def test_routes_follow_roads_at_a_plausible_speed(builtin):
    rng = Random(1)
    for kind in ("wohnhaus", "autobahn", "kreuzung", "landstrasse") * 10:
        start, end = (pick_place(builtin, each, rng).point for each in ("wohnhaus_dorf", kind))
        way = route(builtin.karte, start, end)
        kmh = sum(map(distance, way.points, way.points[1:])) / way.seconds * 3.6
        assert not way.estimated and 25 < kmh <= 100


def test_every_schlagwort_is_covered_in_every_zone(builtin):
    """Schlagworte that ask for the same things are proposed once."""
    play = Play(region=builtin)
    distinct = {(each.stichworte, tuple(each.zusatzbedarf.items())): each for each in builtin.schlagworte}
    for schlagwort in distinct.values():
        einsatz = play.einsatz(play.do("einsatz.open", zone="Auerstadt", schlagwort=schlagwort.code)["einsatz"])
        if not need(play.world, einsatz):
            assert builtin.stichwort[schlagwort.stichworte[0]].art in ("info", "sonstige"), schlagwort
            continue
        for zone in builtin.zonen:
            einsatz.zone, einsatz.ort = zone.name, einsatz.ort.model_copy(update={"lat": zone.lat, "lon": zone.lon})
            proposal = propose(play.world, einsatz)
            assert proposal.picks and not proposal.fehlt, (schlagwort, zone.name, proposal.fehlt)


@pytest.mark.parametrize("kind", PLACE_KINDS)
def test_a_picked_place_is_found_again_by_its_label(builtin, kind):
    assert pick_place(builtin, kind, Random(7)) == pick_place(builtin, kind, Random(7))
    rng = Random(kind)
    for _ in range(20):
        ort = pick_place(builtin, kind, rng)
        assert find_places(builtin, str(ort))[0] == ort
