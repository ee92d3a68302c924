from functools import cache
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geo import store
from geo.karte import Adresse, Karte, Kilometer, Siedlung, Weg
from regions.generator import builtin_region
from regions.places import find_places, pick_place, place_at
from regions.schema import Zone
from tests.support.osm import at
from tests.support.region import region as without_roads


@cache
def region():
    places = [Siedlung("Adorf", "dorf", *at(0, 0), "09991"), Siedlung("Bestadt", "stadt", *at(5000, 0), "09992")]
    streets = {
        ("Adorf", "Hauptstraße"): ("1", "3", "5", "5a", "6", "7 1/2"),
        ("Bestadt", "Hauptstraße"): ("1", "5", "40"),
        ("Bestadt", "Bahnhofstraße"): ("2",),
        ("Bestadt", "Adorfer Straße"): ("5",),
        ("Bestadt", "Straße des 17. Juni"): ("4", "17"),
        ("Adorf", "St.-Florian-Weg"): ("1",),
        ("Adorf", "Mühlweg"): ("1",),
    }
    karte = Karte(
        siedlungen=places,
        knoten=[at(0, 0), at(400, 0), at(0, 900), at(3000, 0)],
        wege=[
            Weg("wohnstrasse", (0, 1), "Hauptstraße", ort="Adorf"),
            Weg("wohnstrasse", (0, 2), "Mühlweg", ort="Adorf"),
            Weg("bundesstrasse", (1, 3), nummer="B 5", ort="Adorf"),
        ],
        adressen=[
            Adresse(ort, street, number, *at((ort == "Bestadt") * 5000 + 30 * column, 15 + 100 * row))
            for row, ((ort, street), numbers) in enumerate(streets.items())
            for column, number in enumerate(numbers, 1)
        ],
        kilometer=[
            Kilometer("A 9", to, km, *at(x, km * 1000)) for to, x in (("Hof", 6000), ("München", 5980)) for km in (1, 2)
        ],
    )
    zonen = [Zone(name=each.name, lat=each.lat, lon=each.lon) for each in places]
    return without_roads().replace(karte=store.keep(karte), zonen=zonen)


@pytest.mark.parametrize(
    ("typed", "label"),
    [
        ("hauptstr 5 adorf", "Adorf, Hauptstraße 5"),
        ("ADORF, Hauptstr.5", "Adorf, Hauptstraße 5"),
        ("5 haupt str ado", "Adorf, Hauptstraße 5"),
        ("huaptstrasse 5 a adrof", "Adorf, Hauptstraße 5a"),
        ("hauptstraße 7 1/2", "Adorf, Hauptstraße 7 1/2"),
        ("hauptstr 40", "Bestadt, Hauptstraße 40"),
        ("09991 hauptstr nr. 1", "Adorf, Hauptstraße 1"),
        ("Bahnhofstrase", "Bestadt, Bahnhofstraße"),
        ("banhof", "Bestadt, Bahnhofstraße"),
        ("adorf bahnhofstr 2", "Bestadt, Bahnhofstraße 2"),
        ("adorferstr 5", "Bestadt, Adorfer Straße 5"),
        ("adorf", "Adorf"),
        ("muhlweg", "Adorf, Mühlweg"),
        ("sankt florian weg 1", "Adorf, St.-Florian-Weg 1"),
        ("str des 17. juni 4", "Bestadt, Straße des 17. Juni 4"),
        ("straße des 17. juni", "Bestadt, Straße des 17. Juni"),
        ("b5", "Adorf, B 5"),
        ("b 5 adorf", "Adorf, B 5"),
        ("mühlweg/hauptstr", "Adorf, Hauptstraße Ecke Mühlweg"),
        ("hauptstr mühlweg", "Adorf, Hauptstraße Ecke Mühlweg"),
        ("a9 km 2 münchen", "Bestadt, A 9 km 2,0 Richtung München"),
        ("BAB 9 Ri. Hof 1,2", "Bestadt, A 9 km 1,2 Richtung Hof"),
        ("schule aubach", "Aubach, Schulweg 2, Grundschule Aubach"),
        ("krankenhaus lohfeld", "Lohfeld, Kreisklinik Lohfeld"),
    ],
)
def test_the_first_hit(typed, label):
    assert str(find_places(region(), typed)[0]) == label


def test_a_street_of_two_places_is_offered_for_both():
    assert {ort.ort for ort in find_places(region(), "hauptstr 5")[:2]} == {"Adorf", "Bestadt"}


def test_an_unknown_house_number_stays_as_typed_beside_its_neighbour():
    found, neighbour = (find_places(region(), f"adorf hauptstr {number}")[0] for number in ("12B", "6"))
    assert (found.hausnummer, found.point) == ("12B", neighbour.point)


@pytest.mark.parametrize(
    "typed", ["49.25, 11.95", "49,25 11,95", "N 49.25° E 11.95°", "11.95 49.25", "49°15'0\"N 11°57'0\"E"]
)
def test_coordinates_in_any_usual_form(typed):
    (found,) = find_places(region(), typed)
    assert found.point == (49.25, 11.95) and find_places(region(), str(found)) == [found]


@pytest.mark.parametrize("typed", ["", " ,", "xyzzy", "12", "19.25, 11.95", "a9 km 300"])
def test_nonsense_finds_nothing(typed):
    assert find_places(region(), typed) == []


def test_a_click_names_the_nearest_house_or_road():
    assert str(place_at(region(), at(92, 20))) == "Adorf, Hauptstraße 5"
    road, field = place_at(region(), at(2000, 30)), place_at(region(), at(4000, -2000))
    assert (road.strasse, road.point) == ("B 5", at(2000, 30))
    assert (field.ort, field.strasse) == ("Bestadt", "")


def test_a_region_without_a_karte_has_zones_and_objects():
    small = without_roads()
    assert [str(find_places(small, typed)[0]) for typed in ("eschua", "klinikum")] == [
        "Eschau",
        "Birkstadt, Klinikum Birkstadt",
    ]
    assert place_at(small, (49.11, 11.6)).ort == "Eschau"
    assert pick_place(small, "schule", Random(1)).objekt == "Grundschule Aubach"
    assert pick_place(small, "wohnhaus", Random(1)) is pick_place(small, "autobahn", Random(1)) is None


PIECES = st.sampled_from(
    ["hauptstr", "A 9", "km", "5", "5a", "49.2", "11,9", "°", "'", "/", "ecke", "adorf", "-", "9" * 30, "²", "٣"]
)


@settings(max_examples=300, deadline=None, derandomize=True)
@given(st.lists(PIECES | st.text(max_size=8), max_size=8), st.sampled_from([" ", "", ", "]), st.integers(1, 9))
def test_any_text_gives_a_short_list_of_distinct_places(pieces, gap, limit):
    found = find_places(region(), gap.join(pieces), limit)
    assert len(set(found)) == len(found) <= limit


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.permutations(range(3)), st.integers(1, 30))
def test_an_address_is_found_in_any_order_with_one_letter_missing(seed, order, slip):
    ort = pick_place(builtin_region(), "wohnhaus", Random(seed))
    cut = 1 + slip % (len(ort.strasse) - 1)
    parts = ort.ort, ort.strasse[:cut] + ort.strasse[cut + 1 :], ort.hausnummer
    assert ort in find_places(builtin_region(), " ".join(parts[index] for index in order))


def test_the_two_ends_of_a_country_road_are_told_apart_by_the_order_of_the_words():
    for towards, near in (("Isenbruck", "Frauenried"), ("Frauenried", "Isenbruck")):
        found = find_places(builtin_region(), f"Straße nach {towards} bei {near}")[0]
        assert (found.strasse, found.ort) == (f"Straße nach {towards}", near)


def test_a_street_named_after_the_autobahn_is_not_hidden_by_its_kilometres():
    karte = store.load(region().karte)
    house = Adresse("Adorf", "An der Autobahn", "9", *at(0, 900))
    marks = [Kilometer("A 9", "Norden", 3, *at(0, 1000))]
    digest = store.keep(Karte(siedlungen=karte.siedlungen, adressen=[house], kilometer=marks))
    found = find_places(region().replace(karte=digest), "an der autobahn 9 adorf")
    assert [ort.strasse for ort in found] == ["An der Autobahn", "A 9"]
