from regions import catalog, integrity
from tests.support.region import region


def test_the_abek_is_complete_and_consistent():
    data = region().replace(stichworte=catalog.stichworte(), schlagworte=catalog.schlagworte())
    assert (len(data.stichwort), len(data.schlagwort)) == (125, 400)
    assert list(integrity.problems(data)) == []


def test_some_type_supplies_every_need():
    supplied = {name for typ in catalog.typen() for name in (typ.name, *typ.liefert)}
    needs = [row.bedarf for row in catalog.stichworte()] + [row.zusatzbedarf for row in catalog.schlagworte()]
    assert {name for need in needs for name in need} <= supplied
    assert {name for typ in catalog.typen() for name in typ.liefert} == {row.name for row in catalog.geraete()}


def test_only_information_needs_no_units():
    assert all(bool(row.bedarf) == (row.art != "info") for row in catalog.stichworte())


def test_a_person_in_danger_brings_the_rettungsdienst():
    rows = [row for row in catalog.schlagworte() if "Person in Gefahr" in row.name or "Person eingeklemmt" in row.name]
    assert len(rows) > 10
    assert all(row.stichworte[-1].startswith("RD ") for row in rows)
