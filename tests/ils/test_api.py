import json

import pytest
from django.conf import settings

from tests.support.region import LF_A, RTW_B, document

pytestmark = pytest.mark.django_db


@pytest.fixture
def api(client):
    def call(path, body=None, token=settings.API_TOKEN):
        headers = {"Authorization": f"Bearer {token}"}
        if body is None:
            response = client.get(f"/api/v1{path}", headers=headers)
        else:
            raw = body if isinstance(body, bytes) else json.dumps(body)
            response = client.post(f"/api/v1{path}", raw, "application/json", headers=headers)
        return response.status_code, response.json()

    return call


def test_an_einsatz_from_region_to_journal(api):
    region = api("/regions", document())[1]["id"]
    _, created = api("/exercises", {"region": region, "regelwerk": "passau", "start": "2026-03-12T12:00"})
    path = f"/exercises/{created['id']}"
    _, opened = api(f"{path}/commands", {"type": "einsatz.open", "zone": "Aubach", "stichworte": ["B 2"]})
    assert opened == {"einsatz": "B 1.1 260312 1"}
    assert api(f"{path}/state")[1]["einsaetze"][opened["einsatz"]]["vorschlag"] == [LF_A]
    api(f"{path}/commands", {"type": "einsatz.alarm", **opened})
    assert api(f"{path}/state")[1]["einsatzmittel"][LF_A] == {
        "status": 2,
        "disponierbar": False,
        "anweisung": None,
        **opened,
    }
    entries = api(f"{path}/journal")[1]["entries"]
    assert [entry["seq"] for entry in entries] == list(range(1, len(entries) + 1))
    assert api(f"{path}/journal?after={len(entries)}")[1] == {"entries": []}


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        (b"{", 422, "Zeile 1"),
        (b"[]", 422, "JSON-Objekt"),
        (b"[" * 100_000, 422, "verschachtelt"),
        ({"type": "gibt.es.nicht"}, 422, "gibt.es.nicht"),
        ({"type": "funk.status", "einsatzmittel": RTW_B, "status": 10}, 422, "höchstens 9"),
        ({"type": "funk.status", "einsatzmittel": RTW_B, "status": True}, 422, "Zahl"),
        ({"type": "funk.status", "einsatzmittel": "Niemand", "status": 3}, 404, "Niemand"),
        ({"type": "einsatz.request", "einsatz": "1", "bedarf": {"DLK": True}}, 422, "Zahl"),
        ({"type": "clock.advance", "seconds": -1}, 422, "mindestens 0"),
        ({"type": "funk.accept", "einsatzmittel": RTW_B}, 409, "kein Sprechwunsch"),
        ({"type": "alarm.expired", "alarm": "alarm:1"}, 403, "Rolle"),
        ({"type": "einsatz.note", "text": "x" * 300_000}, 413, "zu groß"),
    ],
    ids=range(12),
)
def test_a_bad_command_gets_its_status_and_cause_and_changes_nothing(api, exercise, body, status, cause):
    before = api(f"/exercises/{exercise.pk}/journal")
    code, answer = api(f"/exercises/{exercise.pk}/commands", body)
    assert (code, cause in answer["message"]) == (status, True), answer
    assert api(f"/exercises/{exercise.pk}/journal") == before


def test_a_wrong_token_and_an_unknown_address_answer_in_json(api, exercise):
    assert api(f"/exercises/{exercise.pk}/state", token="falsch")[0] == 401
    assert api("/exercises/999999/state")[0] == 404
    assert api("/nirgends")[0] == 404


def test_a_region_with_a_dangling_name_is_refused_with_its_place(api):
    broken = document()
    broken["einsatzmittel"][1]["dienststelle"] = "FF Nirgends"
    status, answer = api("/regions", broken)
    assert status == 422
    assert "einsatzmittel, Eintrag 2, dienststelle: „FF Nirgends“" in answer["message"]


def test_the_openapi_description_lists_the_commands(api):
    route = api("/openapi.json")[1]["paths"]["/api/v1/exercises/{exercise_id}/commands"]["post"]
    schemas = route["requestBody"]["content"]["application/json"]["schema"]["oneOf"]
    assert {"einsatz.alarm", "funk.status"} <= {schema["title"] for schema in schemas}


def test_a_null_counts_as_left_out(api, exercise):
    path = f"/exercises/{exercise.pk}/commands"
    _, opened = api(path, {"type": "einsatz.open", "zone": "Aubach", "stichworte": ["B 2"], "key": None})
    _, answer = api(path, {"type": "einsatz.alarm", "einsatzmittel": None, "grund": None, **opened})
    assert answer["alarmiert"] == [LF_A]


def test_foreign_fields_of_a_region_are_named_and_a_typo_is_refused(api):
    extended = document() | {"kommentar": "Stand 2026"}
    extended["einsatzmittel"][0]["baujahr"] = 2011
    assert api("/regions", extended)[1]["ignoriert"] == ["kommentar", "einsatzmittel.baujahr"]
    extended["einsatzmittel"][0]["lifert"] = extended["einsatzmittel"][0].pop("liefert")
    status, answer = api("/regions", extended)
    assert (status, "lifert: Dieses Feld ist unbekannt" in answer["message"]) == (422, True)
