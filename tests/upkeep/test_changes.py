import pytest

from common.errors import Refusal
from regions import integrity
from regions.places import centre_of
from tests.support.district import district
from tests.support.region import DLK_B, DLK_L, HLF_B, LF_A, RTW_B, RTW_B2, RTW_L, TSF_E
from upkeep import changes, checks, ordering, trial
from upkeep.changes import Edit

REGION = district()


def edit(table, key, region=REGION, **fields):
    row = changes.find(region, table, key)
    return changes.apply(region, Edit(table, row, row.model_copy(update=fields) if fields else None))


@pytest.mark.parametrize(
    ("table", "old", "field"),
    [
        ("dienststellen", "FF Aubach", "name"),
        ("einsatzmittel", LF_A, "funkrufname"),
        ("stichworte", "B 3", "name"),
        ("typen", "DLK", "name"),
        ("geraete", "Löschwasser", "name"),
    ],
)
def test_a_rename_carries_through_to_every_reference(table, old, field):
    result = edit(table, old, **{field: "Neu"})
    assert result.model_dump_json() == REGION.model_dump_json().replace(f'"{old}"', '"Neu"')


def test_a_name_that_is_taken_is_refused():
    with pytest.raises(Refusal, match="gibt es schon"):
        edit("dienststellen", "FF Aubach", name="FF Eschau")


@pytest.mark.parametrize(
    ("table", "key", "where"),
    [
        ("dienststellen", "FF Eschau", f"Einsatzmittel {TSF_E}"),
        ("einsatzmittel", LF_A, "Alarmweg FF Aubach / Kleinalarm, Sonderplan Hochwasser"),
        ("stichworte", "B 3", "Schlagwort B1123"),
        ("typen", "DLK", "Stichwort B 4"),
    ],
)
def test_deleting_what_is_in_use_says_where(table, key, where):
    with pytest.raises(Refusal, match=where):
        edit(table, key)


def test_an_empty_dienststelle_leaves_the_bereichsfolgen_with_it():
    result = edit("dienststellen", "FF Eschau", edit("einsatzmittel", TSF_E))
    assert "FF Eschau" not in result.model_dump_json()
    integrity.check(result)


def proposals(region):
    def names(zone, stichwort):
        proposal = trial.try_out(region, centre_of(zone), stichworte=[stichwort]).proposal
        return set(proposal.names), proposal.fehlt

    return {(zone.name, name): names(zone, name) for zone in region.zonen for name in region.stichwort}


@pytest.mark.parametrize(
    "changed",
    [
        ordering.with_bereichsfolge(REGION, "Eschau", ["FF Aubach", "FF Eschau"]),
        ordering.with_unit_order(REGION, [RTW_B2, RTW_B]),
        edit("einsatzmittel", DLK_L),
        edit("einsatzmittel", RTW_L),
        edit("einsatzmittel", HLF_B, liefert={"Personal": 3}),
        edit("stichworte", "B 2", bedarf={"Personal": 9, "Boot": 1}),
        edit("dienststellen", "RW Lohfeld", lon=11.49),
    ],
)
def test_the_preview_names_exactly_the_proposals_that_differ(changed):
    before, after = proposals(REGION), proposals(changed)
    expected = {
        case: (after[case][0] - was[0], was[0] - after[case][0]) for case, was in before.items() if was != after[case]
    }
    found = {
        (zone, case): (set(shift.added), set(shift.dropped))
        for zone, shifts in trial.impact(REGION, changed).zones.items()
        for shift in shifts
        for case in shift.cases
    }
    assert found == expected != {}


def test_the_preview_notices_a_new_local_feuerwehr_without_vehicles():
    before = edit("einsatzmittel", TSF_E)
    order = dict.fromkeys(["FF Eschau", *before.zone["Aubach"].bereichsfolge])
    (shift,) = trial.impact(before, ordering.with_bereichsfolge(before, "Aubach", order)).zones["Aubach"]
    assert (shift.added, shift.dropped) == (("FF Eschau",), ("FF Aubach",))


def test_the_preview_covers_an_einsatzplan_and_ignores_a_fax_number():
    (shift,) = trial.impact(REGION, edit("objekte", "Grundschule Aubach", zusatzbedarf={"DLK": 2})).zones["Aubach"]
    assert (shift.cases, shift.added) == (["Einsatzplan Grundschule Aubach"], (DLK_L,))
    assert trial.impact(REGION, edit("dienststellen", "FF Aubach", fax="2")).zones == {}


@pytest.mark.parametrize(
    ("changed", "topic", "key"),
    [
        (ordering.with_bereichsfolge(REGION, "Eschau", []), "Zonen ohne Bereichsfolge", "Eschau"),
        (ordering.with_bereichsfolge(REGION, "Eschau", ["FF Eschau"]), "Zu kurze Bereichsfolgen", "Eschau"),
        (edit("stichworte", "B 2", bedarf={"DLK": 3}), "Bedarf, den niemand decken kann", "B 2"),
        (edit("einsatzmittel", DLK_B, funkrufname="FL Aubach 43/1"), "Doppelte Funkrufnamen", "FL Aubach 43/1"),
        (edit("einsatzmittel", DLK_B, typ="RW"), "Auffällige Funkrufnamen", DLK_B),
        (edit("einsatzmittel", DLK_B, funkrufname="Florian 30"), "Auffällige Funkrufnamen", "Florian 30"),
        (edit("dienststellen", "FF Eschau", schleife="26300"), "Doppelte Schleifen", "FF Eschau"),
        (edit("dienststellen", "FF Eschau", lat=11.61, lon=49.1), "Weit entfernte Koordinaten", "FF Eschau"),
    ],
)
def test_the_data_check_finds(changed, topic, key):
    assert checks.findings(REGION) == []
    assert (topic, key) in [(finding.topic, finding.key) for finding in checks.findings(changed)]


@pytest.mark.parametrize(("bedarf", "serious"), [({"DLK": 3}, False), ({"Drehleitr": 1}, True)])
def test_too_few_vehicles_is_a_hint_and_an_unknown_need_an_error(bedarf, serious):
    assert [finding.serious for finding in checks.findings(edit("stichworte", "B 2", bedarf=bedarf))] == [serious]
