"""Two exercises that differ only in what nobody has asked must look the same to a trainee, byte for byte."""

import re
from datetime import UTC, datetime

from django.test import Client
from django.urls import URLPattern, get_resolver

from exercises import door, push
from exercises.actors import AUSBILDER, Role
from exercises.clock import Advance
from exercises.commands import COMMANDS
from exercises.models import Exercise
from regions import store
from regions.builtin import ensure_builtin
from rules.files import shipped
from scenarios import library
from scenarios.files import read_scenario
from tests.support.scenarios import scenario

ABLAUF = """
- vorfall:
    titel: {0}titel
    ort: {{adresse: {1}}}
    schlagwort: {2}
    fragen: {3}
    anrufe: [{{sagt: Kommen Sie schnell.}}]
    antworten: {{was: Er ist gestürzt., atmung: {0}atmung, personen: {0}personen}}
    lage: {{text: {0}lage, abschluss: {0}abschluss}}
    patienten: {{diagnose: {0}diagnose}}
- zeit: 50:00
  mitteilung: {0}mitteilung
"""
TRUTHS = [
    ("Geheim", "Klinikum Auerstadt", "R3020", "atmung"),
    ("Anders", "Kreisklinik Falkenried", "B1124", "personen"),
]


def seat_routes(patterns=None, prefix=""):
    """Every address below a seat that takes no further argument."""
    for each in get_resolver().url_patterns if patterns is None else patterns:
        route = prefix + str(each.pattern)
        if not isinstance(each, URLPattern):
            yield from seat_routes(each.url_patterns, route)
        elif route.startswith("platz/<int:seat_id>/") and route.count("<") == 1:
            yield route.removeprefix("platz/<int:seat_id>/")


def everything_seen(truth, ausbilder, monkeypatch):
    text = scenario(ABLAUF.format(*truth), f"loesung: {truth[0]}loesung")
    item, start = library.Item("probe", text, read_scenario(text)), datetime(2026, 5, 6, 8, tzinfo=UTC)
    exercise = library.start(item, store.find(None), shipped()["untermain"], owner=ausbilder, seed=1, start=start)
    client, seen = Client(), {}
    base = client.post("/beitreten/", {"code": exercise.code, "name": "Anna", "rolle": "disponent"}).url
    seat = exercise.seats.get(role=Role.DISPONENT)

    def overhear(group, message):
        if group.endswith((".board", ".hints")):
            seen[f"push {len(seen)}"] = repr(message)

    monkeypatch.setattr(push, "send", overhear)
    door.submit(exercise.pk, Advance(seconds=5), AUSBILDER)
    commands = [
        {"type": "anruf.accept"},
        {"type": "anruf.ask", "text": "Was ist passiert?"},
        {"type": "einsatz.open", "zone": "Isenbruck", "stichworte": "RD 1"},
        {"type": "einsatz.alarm", "einsatz": "R 9.1 260506 1"},
    ]
    for number, command in enumerate(commands):
        response = client.post(base + "befehl/", command)
        assert response.status_code == 200
        seen[f"result {number}"] = response.text
    query = "?nummer=R 9.1 260506 1&name=R 9.1 260506 1&einsatz=R 9.1 260506 1"
    paths = [
        *seat_routes(),
        "stand/board/",
        "stand/hints/",
        "gehoert/telefon/0/",
        *(f"formular/{n}/" for n in COMMANDS),
    ]
    for path in paths:
        response = client.get(base + path + query)
        seen[path] = response.content.decode(errors="replace") if "pdf" not in response["Content-Type"] else ""
    for path in ("state", "journal"):
        assert client.get(f"/api/v1/exercises/{exercise.pk}/{path}").status_code == 401
    instructors = [name for name, command in COMMANDS.items() if Role.DISPONENT not in command.roles]
    assert {client.get(f"{base}formular/{name}/").status_code for name in instructors} == {403}
    Exercise.objects.all().delete()
    noise = rf'data-csrf="\w+"|"X-CSRFToken": "\w+"|value="\w{{64}}"|{exercise.code}'
    own = rf"""(/platz/|data-seat-id="|'seat': |anruf:|gespraech:|gehoert:){seat.pk}"""
    return {key: re.sub(f"{noise}|{own}", "", value) for key, value in seen.items()}


def test_no_unasked_fact_and_no_expected_answer_reaches_a_trainee(ausbilder, monkeypatch):
    ensure_builtin()
    first, second = (everything_seen(truth, ausbilder, monkeypatch) for truth in TRUTHS)
    assert "Er ist gestürzt." in first["telefon/"] and any("Notruf 112" in first[key] for key in first if "push" in key)
    assert [key for key in first if "Geheim" in first[key]] == []
    assert first.keys() == second.keys()
    for key in first:
        assert first[key].split() == second[key].split(), key
