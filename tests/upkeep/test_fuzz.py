"""Whatever a file holds, the answer is a sound region or a refusal."""

import contextlib
import copy
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from common import spreadsheets
from common.errors import Refusal
from regions import files, integrity
from regions.schema import RegionData
from tests.support.district import district
from upkeep.tables import exporting
from upkeep.tables.importing import plan_import
from upkeep.tables.spec import TABLES
from upkeep.views.regions import read_region_file

REGION = district()
SMALL = REGION.replace(typen=REGION.typen[:3], geraete=REGION.geraete[:3])
FILES = {(name, kind): exporting.as_file(SMALL, TABLES[name], kind) for name in TABLES for kind in ("csv", "xlsx")}
KARTE = {
    "siedlungen": [["Aubach", "dorf", 49.1, 11.5]],
    "knoten": [[49.1, 11.5], [49.1, 11.6]],
    "wege": [["kreisstrasse", [0, 1], "Hauptstraße"]],
    "adressen": [["Aubach", "Hauptstraße", "5", 49.1, 11.51]],
}
bounded = settings(max_examples=120, deadline=None, derandomize=True, database=None)
cell = (
    st.text(max_size=12) | st.text("0123456789/.,:;-eE²٣ l\\\n", max_size=8) | st.sampled_from(["FF Aubach", "x" * 300])
)
anything = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=6),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=6), inner, max_size=3),
    max_leaves=5,
)


def survives(name, raw, missing="keep"):
    with contextlib.suppress(Refusal):
        plan = plan_import(SMALL, TABLES[name], raw, missing=missing)
        assert plan.result is SMALL or not plan.faults
        assert list(integrity.problems(plan.result)) == []
        assert RegionData.model_validate_json(plan.result.model_dump_json()).model_dump() == plan.result.model_dump()


@bounded
@given(st.sampled_from(list(FILES)), st.data())
def test_damaged_bytes(which, data):
    raw = FILES[which]
    at = data.draw(st.integers(0, len(raw)))
    survives(which[0], raw[:at] + data.draw(st.binary(max_size=8)) + raw[at + data.draw(st.integers(0, 40)) :])


@bounded
@given(st.sampled_from(list(TABLES)), st.sampled_from(["keep", "delete"]), st.data())
def test_arbitrary_cells(name, missing, data):
    rows = exporting.grid(SMALL, TABLES[name])
    for _ in range(data.draw(st.integers(1, 3))):
        row = rows[data.draw(st.integers(0, len(rows) - 1))]
        row[data.draw(st.integers(0, len(row) - 1))] = data.draw(cell)
    survives(name, spreadsheets.write_csv(rows).encode(), missing)


@bounded
@given(
    st.lists(st.text("ab =+'\";\\,|-@ä", min_size=1, max_size=8).map(str.split).map(" ".join).filter(bool), min_size=1)
)
def test_awkward_text_survives_the_round_trip(texts):
    row = SMALL.schlagworte[0].model_copy(update={"name": texts[0], "synonyme": tuple(texts)})
    raw = exporting.as_file(SMALL.replace(schlagworte=[row]), TABLES["schlagworte"], "csv")
    assert plan_import(SMALL.replace(schlagworte=[]), TABLES["schlagworte"], raw).result.schlagworte == (row,)


@pytest.mark.django_db
@bounded
@given(st.data())
def test_a_region_file_with_any_value_anywhere(data):
    document = node = copy.deepcopy(files.to_document(SMALL) | {"karte": KARTE})
    while True:
        key = data.draw(st.sampled_from(list(node) if isinstance(node, dict) else range(len(node))))
        if not (isinstance(node[key], dict | list) and node[key] and data.draw(st.integers(0, 4))):
            break
        node = node[key]
    node[key] = data.draw(anything)
    with contextlib.suppress(Refusal):
        region = read_region_file(json.dumps(document).encode())
        integrity.check(region)
        assert RegionData.model_validate_json(region.model_dump_json()).model_dump() == region.model_dump()
