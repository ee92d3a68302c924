from typing import Annotated, Any

from django.http import HttpRequest
from ninja import Query, Router
from pydantic import Field

from common.errors import Forbidden, NotFound
from common.validation import Data, Line, Name, validate
from exercises import commands, door, journal, regelwerke, seats
from exercises.actors import AUSBILDER
from exercises.aufgaben import Aufgabe
from exercises.creation import Seed, Start, create_exercise
from exercises.world import Clock, World
from ils.api.bodies import caller, documented, inline_schema, json_object
from incidents.einsatz import Einsatz, zuteilungen
from incidents.proposal import propose
from radio.sprechwunsch import queue
from regions.models import Region
from units.fleet import Unit

router = Router(tags=["exercises"])

JOURNAL_PAGE = 1000


class NewExercise(Data):
    region: Annotated[int, Field(ge=0, lt=2**63)]
    regelwerk: Name
    name: Line = ""
    start: Start | None = None
    seed: Seed | None = None
    automatik: bool = True
    simulation: bool = False


class Keyed(Data, extra="allow", coerce_numbers_to_str=True):
    key: Line | None = None


def _command_schemas() -> dict[str, Any]:
    schemas = []
    for name, command in sorted(commands.COMMANDS.items()):
        if AUSBILDER.role in command.roles:
            schema = inline_schema(command)
            schema["properties"] = {"type": {"const": name}, "key": {"type": "string"}, **schema["properties"]}
            schemas.append(schema | {"title": name, "required": ["type", *schema.get("required", [])]})
    return {"oneOf": schemas}


@router.post("", summary="Create a paused exercise", openapi_extra=documented(inline_schema(NewExercise)))
def create(request: HttpRequest) -> dict[str, Any]:
    user = caller(request)
    if not user.may_instruct:
        raise Forbidden("Übungen legt ein Ausbilder an.")
    new = validate(NewExercise, json_object(request))
    region = Region.objects.filter(pk=new.region).first()
    if region is None:
        raise NotFound(f"Die Region {new.region} gibt es nicht.")
    settings = new.model_dump(exclude={"region", "regelwerk"})
    exercise = create_exercise(region, regelwerke.find(new.regelwerk), owner=user if user.pk else None, **settings)
    return {"id": exercise.pk, "code": exercise.code}


@router.post("/{int:exercise_id}/commands", summary="Run a command", openapi_extra=documented(_command_schemas()))
def command(request: HttpRequest, exercise_id: int) -> dict[str, Any]:
    exercise = seats.instructed(caller(request), exercise_id)
    body = validate(Keyed, json_object(request))
    fields = {name: value for name, value in (body.model_extra or {}).items() if value is not None}
    return door.submit(exercise.pk, commands.parse(fields), AUSBILDER, key=body.key or "")


@router.get("/{int:exercise_id}/state", summary="The current state")
def state(request: HttpRequest, exercise_id: int) -> dict[str, Any]:
    with door.reading(seats.instructed(caller(request), exercise_id).pk) as (_, world):
        return {
            "time": world.now,
            "running": world.one(Clock).running,
            "einsatzmittel": {unit.key: _unit(unit) for unit in world.all(Unit)},
            "einsaetze": {einsatz.key: _einsatz(world, einsatz) for einsatz in world.all(Einsatz)},
            "sprechwuensche": [{"einsatzmittel": each.key, "prio": each.prio} for each in queue(world)],
            "aufgaben": [_aufgabe(aufgabe) for aufgabe in world.all(Aufgabe)],
        }


@router.get("/{int:exercise_id}/journal", summary="A page of the journal")
def read_journal(request: HttpRequest, exercise_id: int, after: int = Query(0, ge=0, lt=2**31)) -> dict[str, Any]:
    rows = journal.rows_of(seats.instructed(caller(request), exercise_id).pk, hidden=True).filter(seq__gt=after)
    entries = journal.read(rows[:JOURNAL_PAGE])
    return {
        "entries": [
            {**e.data, "seq": e.seq, "time": e.time, "art": e.art, "rolle": e.role, "platz": e.seat, "wortlaut": e.text}
            for e in entries
        ]
    }


def _unit(unit: Unit) -> dict[str, Any]:
    return {
        "status": unit.status,
        "einsatz": unit.einsatz or None,
        "disponierbar": unit.disponierbar,
        "anweisung": unit.anweisung or None,
    }


def _einsatz(world: World, einsatz: Einsatz) -> dict[str, Any]:
    proposal = propose(world, einsatz)
    alarmed = [each.einsatzmittel for each in zuteilungen(world, einsatz) if each.art == "alarmiert"]
    return {
        "offen": einsatz.offen,
        "stichworte": einsatz.stichworte,
        "prio": einsatz.prio,
        "ort": str(einsatz.ort),
        "vorschlag": proposal.names,
        "fehlt": dict(proposal.fehlt),
        "alarmiert": list(dict.fromkeys(alarmed)),
    }


def _aufgabe(aufgabe: Aufgabe) -> dict[str, Any]:
    about = {"einsatz": aufgabe.einsatz or None, "dienststelle": aufgabe.dienststelle or None}
    return {"id": aufgabe.id, "art": aufgabe.art, "text": aufgabe.text, **about}
