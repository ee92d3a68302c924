import pytest

from regions import catalog
from regions.schlagwort_search import find_schlagworte
from tests.support.region import region

REGION = region().replace(stichworte=catalog.stichworte(), schlagworte=catalog.schlagworte())

FIRST = {
    "B1123": [
        "Zimmerbrand",
        "zim",
        "zimerbrand",
        "Zimmerbarnd",
        "wohnungsbr",
        "brand zimmer",
        "Brand",
        "b1123",
        "#B1123",
    ],
    "B1124": ["zimmerbrand person", "Zimmer Person in Gefahr"],
    "B1116": ["kellerbrand", "es brennt im Keller"],
    "B1510": ["pkw brand", "Auto brennt"],
    "B1710": ["BMA", "brandmeldean"],
    "T2410": ["Türöffnung", "tueroeffnung", "turoffnung"],
    "T2719": ["Ölspur", "oelsp", "olspur"],
    "T2726": ["VU", "Verkehrsunfall"],
    "T2911": ["VU eingeklemmt", "vu eingekl", "eingeklemmt vu"],
    "T2721": ["Wasser im Keller"],
    "A1013": ["gasgeruch"],
    "R1010": ["bewusstlos", "bewustlos", "nicht ansprechbar"],
    "R2010": ["Atemnot", "atemnto"],
    "R3010": ["Herzinfarkt", "herzinfakt", "Brustschmerz", "starke Brustschmerzen"],
    "R3020": ["Rea", "reani", "atmet nicht"],
    "R5000": ["Schlaganfall", "schlaganfal", "apoplex"],
    "R6000": ["Sturz", "Oma ist gestürzt", "Mann gestürzt"],
    "R7020": ["rea kind"],
    "R9010": ["Krankentransport", "krankentr", "ktp"],
}


@pytest.mark.parametrize(("query", "code"), [(query, code) for code, queries in FIRST.items() for query in queries])
def test_the_obvious_schlagwort_comes_first(query, code):
    assert find_schlagworte(REGION, query)[0].code == code


@pytest.mark.parametrize(("query", "stichwort"), [("B 3", "B 3"), ("b3", "B 3"), ("thl 1", "THL 1"), ("RD2", "RD 2")])
def test_a_stichwort_lists_its_schlagworte(query, stichwort):
    assert [row.stichworte[0] for row in find_schlagworte(REGION, query)] == [stichwort] * 8


@pytest.mark.parametrize("query", ["", " ?! ", "xqzvwy"])
def test_nonsense_finds_nothing(query):
    assert find_schlagworte(REGION, query) == []


def test_every_code_finds_its_schlagwort():
    assert all(find_schlagworte(REGION, row.code, limit=1) == [row] for row in REGION.schlagworte)


def test_each_region_is_searched_in_its_own_list():
    assert [row.code for row in find_schlagworte(region(), "brand")] == ["B1123"]
