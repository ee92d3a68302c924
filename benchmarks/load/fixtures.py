"""Stores busy exercises in the product's database. Runs in a process of its own, with the product's settings."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from itertools import cycle, islice
from typing import Any

import django

from tests.support.processes import ROOT, Product

EINSAETZE = 60
ENTRIES_AN_HOUR = 2500


def _region(units: int) -> Any:
    """The built-in region, with its Dienststellen repeated until there are that many units."""
    from regions import store

    base = store.data_of(store.find(None))
    rounds = range(1, -(-units // len(base.einsatzmittel)))
    stations = [each.model_copy(update={"name": f"{each.name} {n}"}) for n in rounds for each in base.dienststellen]
    fleet = [
        unit.model_copy(
            update={"funkrufname": f"{unit.funkrufname}{n:02d}", "dienststelle": f"{unit.dienststelle} {n}"}
        )
        for n in rounds
        for unit in base.einsatzmittel
    ]
    zonen = [
        zone.model_copy(
            update={
                "bereichsfolge": (
                    *zone.bereichsfolge,
                    *(f"{name} {n}" for n in rounds[:8] for name in zone.bereichsfolge),
                )
            }
        )
        for zone in base.zonen
    ]
    return store.create(
        base.replace(
            name=f"{units} Einsatzmittel {os.getpid()}",
            zonen=zonen,
            dienststellen=[*base.dienststellen, *stations],
            einsatzmittel=[*base.einsatzmittel, *fleet][:units],
        )
    )


def _history(names: list[str], hours: int) -> Iterator[dict[str, Any]]:
    """Status changes with a minute between every forty, as a long day leaves them."""
    for count, name in enumerate(islice(cycle(names), hours * ENTRIES_AN_HOUR // 2)):
        yield from ({"type": "funk.status", "einsatzmittel": name, "status": status} for status in (1, 2))
        if count % 20 == 19:
            yield {"type": "clock.advance", "seconds": 40 * 3600 / ENTRIES_AN_HOUR}


def control_room(units: int, hours: int) -> dict[str, Any]:
    from exercises import door
    from exercises.actors import AUSBILDER
    from exercises.commands import parse
    from exercises.creation import create_exercise
    from regions import store
    from rules.files import shipped

    region = _region(units)
    data = store.data_of(region)
    past = [parse(each) for each in _history([unit.funkrufname for unit in data.einsatzmittel], hours)]
    exercise = create_exercise(region, shipped()["untermain"], first=past)

    def do(command: str, **fields: Any) -> dict[str, Any]:
        return door.submit(exercise.pk, parse({"type": command, **fields}), AUSBILDER)

    alarmed = []
    for zone, stichwort in islice(zip(cycle(data.zonen), cycle(["B 3", "RD 2", "THL 1", "RD 1"])), EINSAETZE):
        alarmed += do("einsatz.alarm", **do("einsatz.open", zone=zone.name, stichworte=[stichwort]))["alarmiert"]
    for name in alarmed:
        do("funk.status", einsatzmittel=name, status=3)
    do("clock.run")
    exercise.refresh_from_db()
    return {"id": exercise.pk, "code": exercise.code, "alarmed": alarmed, "entries": exercise.seq}


def storms(copies: int, minute: int) -> dict[str, Any]:
    """Copies of the storm as the model dispatcher has left it after that many minutes."""
    from exercises import door, history
    from exercises.creation import create_exercise
    from exercises.forks import fork
    from exercises.klassen import form_klasse
    from incidents.einsatz import open_einsaetze
    from regions import store
    from rules.files import shipped
    from scenarios import headless, library

    region, regelwerk = store.find(None), shipped()["untermain"]
    world = headless.play(library.find("unwetter").text, store.data_of(region), regelwerk, until=minute * 60)
    played = create_exercise(region, regelwerk, start=world.setup.start, seed=0, simulation=True)
    played.steps.all().delete()
    played.journal.all().delete()
    played.rev, played.head = 0, ""
    door.store(played, world, 0)
    first = fork(played, played.rev - 1)
    klasse = form_klasse(first, copies=1)
    codes = [first.code, *(fork(played, played.rev - 1, klasse=klasse).code for _ in range(copies - 1))]
    einsaetze = [each.key for each in open_einsaetze(history.world_at_rev(first, first.rev))]
    return {"klasse": klasse.pk, "codes": codes, "einsaetze": einsaetze}


def stored(product: Product, name: str, *arguments: int) -> dict[str, Any]:
    command = [sys.executable, "-m", "benchmarks.load.fixtures", name, *map(str, arguments)]
    return json.loads(subprocess.check_output(command, cwd=ROOT, env=product.env))


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "ils.settings"
    django.setup()
    print(json.dumps({"control_room": control_room, "storms": storms}[sys.argv[1]](*map(int, sys.argv[2:]))))
