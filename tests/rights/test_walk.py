"""Every route, socket and command, tried by everyone."""

import re
from contextlib import contextmanager
from urllib.parse import urlencode

import pytest
from asgiref.sync import async_to_sync
from channels.testing import WebsocketCommunicator
from django.core.cache import cache
from django.db import transaction
from django.test import Client
from django.urls import get_resolver

from accounts.models import ApiToken
from exercises import door, push
from exercises.actors import AUSBILDER
from exercises.commands import COMMANDS, parse
from exercises.models import Exercise
from ils import asgi, background
from tests.rights import expected

# Where two routes share a name and differ in who may use them.
RENAMED = {
    "api/v1/exercises/<int:exercise_id>/commands": "api-command",
    "api/v1/exercises/<int:exercise_id>/state": "api-state",
    "auswertung/massstab/": "debrief-own-criteria",
}


def routes(patterns=None, prefix=""):
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        route = prefix + re.sub(r"\(\?P<(\w+)>[^)]*\)", r"<re:\1>", str(pattern.pattern)).strip("^$").replace("\\", "")
        if hasattr(pattern, "url_patterns"):
            yield from routes(pattern.url_patterns, route)
        else:
            yield route, RENAMED.get(route, pattern.name)


def address(school, route, name, person, seat):
    values = {
        "seat_id": (seat or school.seats["trainee"]).pk,
        "subject": "tagebuch",
        "exercise_id": school.exercise.pk,
        "klasse_id": school.klasse.pk,
        "region": school.region.pk,
        "digest": school.region.document_id,
        "user_id": school.users["kbi"].pk,
        "token_id": ApiToken.objects.first().pk,
        "szenario_id": school.szenario.library_id,
        "slug": school.regelwerk.id,
        "upload": school.uploads.get(person, school.uploads["kbi"]).pk,
        "job_id": school.job.pk,
        "name": "teilnehmer" if name == "guide" else "kez.return",
        "table": "geraete" if name == "upkeep-preview" else "zonen",
        **{"audience": "hints", "medium": "funk", "suffix": "csv", "number": 1, "zoom": 12, "x": 1, "y": 1},
    }
    subjects = {
        "menu-einsatz": school.einsatz,
        "menu-einsatzmittel": school.unit,
        "menu-dienststelle": f"FF {school.zone}",
    }
    query = {"nummer": school.einsatz, "einsatz": school.einsatz, "dienststelle": f"FF {school.zone}", "q": "au"}
    query |= {"name": subjects.get(name, school.zone), "zone": school.zone, "key": school.zone}
    if name == "upkeep-unit-order":
        query |= dict.fromkeys(["name", "key"], f"FF {school.zone}")
    if name in ("map-place", "map-lage"):
        query = {"lat": 49.1, "lon": 11.5} if name == "map-place" else {}
    return "/" + re.sub(r"<\w+:(\w+)>", lambda found: str(values[found[1]]), route) + "?" + urlencode(query)


def visitor(school, person, **options):
    client = Client(headers={"Authorization": f"Bearer {person.replace(' ', '-')}"}, **options)
    client.cookies["sessionid"] = school.sessions[person]
    return client


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)
    cache.clear()


def gets_in(school, person, name, path):
    """Whether GET or POST is let through. On the way: nothing crashes, and markup stays text."""
    results = []
    stopped = (401, 403, 405) if name in expected.NOTHING_THERE else (401, 403, 404, 405)
    for method in ["post"] if name == "create_region" else ["get", "post"]:
        with undone():
            response = getattr(visitor(school, person), method)(path)
        to_login = response.headers.get("Location", "").startswith("/anmelden/")
        results.append(response.status_code not in stopped and not to_login)
        assert "default-src 'self'" in response.headers["Content-Security-Policy"]
        if response.headers["Content-Type"].startswith("text/html"):
            assert school.markup[:9] not in response.text, path
    return any(results)


def test_every_route_lets_in_exactly_those_it_should(school):
    general, at_seats = expected.by_name(expected.ROUTES), expected.by_name(expected.SEAT_ROUTES)
    assert {name for _, name in routes()} == {*general, *at_seats, *expected.NOT_WALKED}
    wrong = []
    for route, name in routes():
        cases = [(None, general[name])] if name in general else []
        for holder, seat in school.seats.items() if name in at_seats else ():
            cases.append((seat, {holder, "instructor"} if seat.role in at_seats[name] else None))
        for seat, allowed in cases:
            # At a seat, anyone outside the exercise is stopped by the same check whatever the seat's role.
            inside = (*school.seats, "administrator")
            for person in inside if seat and seat.role != "disponent" else (*expected.PEOPLE, "administrator"):
                should = allowed is not None and person in {*allowed, "administrator"}
                if gets_in(school, person, name, address(school, route, name, person, seat)) != should:
                    wrong.append(
                        f"{name}{f' at {seat.role}' if seat else ''} {'stops' if should else 'admits'} {person}"
                    )
    assert not wrong, "\n".join(wrong)


@pytest.mark.parametrize(("released", "admitted"), [(False, set()), (True, {"trainee"})])
def test_the_results_of_an_exam_open_to_its_trainees_on_release(school, released, admitted):
    door.submit(school.exercise.pk, parse({"type": "exercise.end"}), AUSBILDER)
    Exercise.objects.update(pruefung=True, freigegeben=released)
    for route, name in routes():
        if name in expected.RESULTS.split():
            inside = {
                each
                for each in expected.PEOPLE
                if gets_in(school, each, name, address(school, route, name, each, None))
            }
            watching = {"kez"} if released and name.startswith("replay") else set()  # a KEZ seat has no score
            assert (name, inside) == (name, {"instructor", *admitted, *watching})


def test_every_command_is_open_to_exactly_its_roles(school):
    table = expected.by_name(expected.COMMANDS)
    assert set(table) == set(COMMANDS)
    wrong = []
    for holder, seat in school.seats.items():
        client = visitor(school, holder)
        for name, roles in table.items():
            with undone():
                answer = client.post(
                    f"/platz/{seat.pk}/befehl/", {"type": name}, headers={"Accept": "application/json"}
                )
            if ("in der Rolle" in answer.json().get("message", "")) == (seat.role in roles):
                wrong.append((name, seat.role))
    assert wrong == []


def test_no_form_is_accepted_without_its_csrf_token(school):
    client = visitor(school, "administrator", enforce_csrf_checks=True)
    for route, name in routes():
        if not route.startswith("api/") and name not in expected.NOT_WALKED:
            response = client.post(address(school, route, name, "administrator", school.seats["trainee"]))
            assert (name, response.status_code) == (name, 403)


def test_an_oversized_request_is_refused_before_it_is_read(client, db):
    assert client.post("/beitreten/", {"name": "x" * 3_000_000}).status_code == 413


def test_markup_stays_text_in_pushes(school, monkeypatch):
    sent = []
    monkeypatch.setattr(push, "send", lambda group, message: sent.append(message))
    opening = {"type": "einsatz.open", "zone": school.zone, "stichworte": ["B 2"], "notiz": school.markup}
    for command in (opening, {"type": "funk.status", "einsatzmittel": school.unit, "status": 9}):
        door.submit(school.exercise.pk, parse(command), AUSBILDER)
    html = "".join(html for message in sent for _, _, html in message.get("patches", ()))
    assert "&lt;x-markup" in html
    assert "<x-markup" not in html


@pytest.mark.django_db(transaction=True)
def test_every_socket_lets_in_exactly_those_it_should(school, monkeypatch):
    monkeypatch.setattr(background, "start", lambda: None)
    monkeypatch.setattr("exercises.consumers.warm_up_in_background", lambda digest: None)

    @async_to_sync
    async def connects(person, seat, audience, origin="http://testserver"):
        headers = {"host": "testserver", "origin": origin, "cookie": f"sessionid={school.sessions[person]}"}
        encoded = [(name.encode(), value.encode()) for name, value in headers.items()]
        socket = WebsocketCommunicator(asgi.application, f"/ws/platz/{seat.pk}/{audience}/", encoded)
        connected, _ = await socket.connect(20)
        await socket.disconnect(timeout=20)
        return connected

    assert (len(asgi.sockets), set(push.AUDIENCES)) == (1, {"hints", "board"})
    for holder, seat in school.seats.items():
        for audience in push.AUDIENCES:
            admitted = {person for person in expected.PEOPLE if connects(person, seat, audience)}
            assert admitted == (set() if (holder, audience) == ("handset", "board") else {holder, "instructor"})
    for origin in ("http://testserver:8000", "null", ""):
        assert not connects("trainee", school.seats["trainee"], "board", origin)
