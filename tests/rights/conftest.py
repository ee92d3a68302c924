"""A school with one of everything, in which every name and text that people can type is markup."""

import json
from types import SimpleNamespace

import pytest
from django.test import Client
from django.utils import timezone

from accounts.models import ApiToken, User, digest
from common.validation import validate
from exercises import door, regelwerke
from exercises.actors import AUSBILDER
from exercises.commands import parse
from exercises.creation import create_exercise
from exercises.klassen import form_klasse
from exercises.models import Seat
from exercises.seats import instructor_seat
from regions import store
from regions.models import OsmImport
from regions.schema import RegionData
from rules.files import shipped
from scenarios.models import OwnScenario
from scenarios.snippets import BLANK
from tests.support.region import LF_A, document
from upkeep.models import Assignment, Upload

MARKUP = "<x-markup a='1'>"
AUBACH = f"Au{MARKUP}"
UNIT = LF_A.replace("Aubach", AUBACH)


def _accounts():
    flags = {"instructor": {"ausbilder": True}, "kbi": {"kreisbrandinspektion": True}}
    users = {"administrator": User.objects.create_superuser("admin")}
    for name, role in flags.items():
        for each in (name, f"other {name}"):
            users[each] = User.objects.create_user(each.replace(" ", "-"), first_name=MARKUP, **role)
    for name, user in users.items():
        ApiToken.objects.create(user=user, name=MARKUP, digest=digest(name.replace(" ", "-")))
    return users


def _play(exercise):
    def do(command, **fields):
        return door.submit(exercise.pk, parse({"type": command, **fields}), AUSBILDER)

    einsatz = do("einsatz.open", zone=AUBACH, stichworte=["B 3"], anrufer=MARKUP, notiz=MARKUP)["einsatz"]
    do("einsatz.alarm", einsatz=einsatz)
    for status in (3, 4, 5):
        do("funk.status", einsatzmittel=UNIT, status=status)
    do("funk.say", einsatzmittel=UNIT, text=MARKUP)
    do("einsatz.lagemeldung", einsatz=einsatz, einsatzmittel=UNIT, text=MARKUP)
    do("notiz.pin", text=MARKUP)
    do("clock.advance", seconds=400)
    return einsatz


@pytest.fixture
def school(db):
    users = _accounts()
    marked = json.loads(json.dumps(document()).replace("Aubach", AUBACH).replace("Testkreis", f"Kreis {MARKUP}"))
    region = store.create(validate(RegionData, marked))
    other_region = store.create(validate(RegionData, document()), builtin=True)
    Assignment.objects.create(user=users["kbi"], region=region)
    Assignment.objects.create(user=users["other kbi"], region=other_region)
    regelwerk = regelwerke.add(
        shipped()["passau"].model_copy(update={"id": "eigen", "name": MARKUP}), users["instructor"]
    )
    exercise = create_exercise(region, regelwerk, name=MARKUP, owner=users["instructor"])
    other = create_exercise(other_region, regelwerk, owner=users["other instructor"])

    clients = {"stranger": Client()}
    for name, user in users.items():
        clients[name] = Client()
        clients[name].force_login(user)
    seats = {"instructor": instructor_seat(users["instructor"], exercise)}
    for name, target, role in [
        ("trainee", exercise, "disponent"),
        ("handset", exercise, "fahrzeug"),
        ("kez", exercise, "kez"),
        ("other trainee", other, "disponent"),
    ]:
        clients[name] = Client()
        clients[name].post("/beitreten/", {"code": target.code, "name": MARKUP, "rolle": role})
        if target is exercise:
            seats[name] = Seat.objects.latest("pk")
    Seat.objects.filter(role="fahrzeug").update(einsatzmittel=UNIT)

    upload = {"region": region, "table": "geraete", "filename": MARKUP, "content": b"Name\nLeiter\n"}
    return SimpleNamespace(
        markup=MARKUP,
        unit=UNIT,
        zone=AUBACH,
        users=users,
        region=region,
        exercise=exercise,
        seats=seats,
        einsatz=_play(exercise),
        klasse=form_klasse(exercise, kurs=MARKUP),
        regelwerk=regelwerk,
        szenario=OwnScenario.objects.create(owner=users["instructor"], text=BLANK, offered=True),
        uploads={name: Upload.objects.create(user=user, **upload) for name, user in users.items()},
        job=OsmImport.objects.create(order={"name": MARKUP}, filename=MARKUP, updated=timezone.now()),
        sessions={name: getattr(client.cookies.get("sessionid"), "value", "") for name, client in clients.items()},
    )
