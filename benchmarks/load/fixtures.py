"""Stores a busy exercise in the product's database: `python -m benchmarks.load.fixtures UNITS HOURS`."""

import json
import os
import sys
from collections.abc import Iterator
from itertools import cycle, islice
from typing import Any

import django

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


def build(units: int, hours: int) -> dict[str, Any]:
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


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "ils.settings"
    django.setup()
    print(json.dumps(build(int(sys.argv[1]), int(sys.argv[2]))))
