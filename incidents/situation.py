"""What a map shows of an exercise at one moment."""

from collections import Counter
from typing import Any

from exercises.world import World
from geo.points import distance
from incidents.einsatz import Einsatz
from units.fleet import Unit
from units.position import Fahrt, home_of, position

_AT_HOME = 60  # metres


def situation(world: World, *, routes_since: float | None = None) -> dict[str, Any]:
    """The argument of the map's `show`. A drive that began before `routes_since` comes without its points."""
    units, ready = [], Counter[str]()
    for unit in world.all(Unit):
        fahrt = world.get(Fahrt, unit.key)
        driving = fahrt if fahrt and world.now < fahrt.start + fahrt.seconds else None
        point = position(world, unit)
        if (
            not driving
            and unit.status in (2, 6)
            and not unit.einsatz
            and distance(point, home_of(world, unit)) < _AT_HOME
        ):
            ready[unit.dienststelle] += unit.disponierbar
            continue
        row = {"name": unit.key, "typ": unit.typ, "status": unit.status, "einsatz": unit.einsatz, "point": point}
        if driving:
            known = routes_since is not None and driving.start < routes_since
            row["fahrt"] = {
                "start": driving.start,
                "seconds": driving.seconds,
                "points": None if known else driving.points,
            }
        units.append(row)
    einsaetze = [
        {
            "nummer": each.key,
            "id": each.id,
            "prio": each.prio,
            "stichwort": each.stichwort_text,
            "ort": str(each.ort),
            "point": each.ort.point,
        }
        for each in world.all(Einsatz)
        if each.offen
    ]
    return {"time": world.now, "einsaetze": einsaetze, "einsatzmittel": units, "bereit": ready}
