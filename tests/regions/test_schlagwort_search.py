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
    "B1124": ["zimmerbrand person", "Zimmer Person in Gefahr", "wohnung in flammen kind drin"],
    "B1218": ["feuer im krankenhaus"],
    "B1412": ["brennende scheune"],
    "T2916": ["forstunfall eingeklemmt"],
    "T3011": ["unfall laster fahrer klemmt"],
    "T3513": ["sturm baum auf haus"],
    "T3515": ["sturm baum auf auto", "baum auf auto"],
    "R6010": ["von leiter gestürzt"],
    "R7010": ["mädchen bewusstlos"],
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


def test_every_synonym_finds_its_schlagwort_first():
    astray = [(each, row.code) for row in REGION.schlagworte for each in row.synonyme]
    assert [(each, code) for each, code in astray if find_schlagworte(REGION, each)[0].code != code] == []


def test_everyday_words_also_find_a_schlagwort_without_synonyms():
    bare = REGION.replace(schlagworte=[row.model_copy(update={"synonyme": ()}) for row in REGION.schlagworte])
    assert find_schlagworte(bare, "gewitter fichte auf wagen")[0].code == "T3515"
