"""What really goes on in an exercise, for the console. Nothing of it may reach a trainee."""

from typing import NamedTuple

from exercises.world import World
from incidents.einsatz import Einsatz, active, open_einsaetze
from scenarios.answers import Stimme
from scenarios.crews.crew import Crew
from scenarios.places import same_place
from scenarios.schema import PANNEN
from scenarios.themen import THEMEN
from scenarios.vorfall import Vorfall, fill_in
from units.fleet import Unit


class Response(NamedTuple):
    einsatz: Einsatz
    misplaced: bool
    units: list[tuple[Unit, str]]  # each with its Panne in words


def _panne(world: World, unit: Unit) -> str:
    crew = world.get(Crew, unit.key)
    return next((text for art, text in PANNEN.items() if crew and crew.panne == art), "")


def _response(world: World, einsatz: Einsatz, vorfall: Vorfall | None) -> Response:
    units = filter(None, (world.get(Unit, each.einsatzmittel) for each in active(world, einsatz)))
    misplaced = vorfall is not None and not same_place(einsatz.ort, vorfall.ort)
    return Response(einsatz, misplaced, [(unit, _panne(world, unit)) for unit in units])


def happenings(world: World) -> list[tuple[Vorfall | None, list[Response]]]:
    """Each running Vorfall with its open Einsätze, then the Einsätze that none has led to."""
    left = {each.key: each for each in open_einsaetze(world)}
    found: list[tuple[Vorfall | None, list[Response]]] = [
        (vorfall, [_response(world, left.pop(key), vorfall) for key in vorfall.einsaetze if key in left])
        for vorfall in world.all(Vorfall)
        if vorfall.laeuft and not vorfall.improvisiert
    ]
    return found + [(None, [_response(world, each, None)]) for each in left.values()]


def caller_knows(world: World, stimme: Stimme, vorfall: Vorfall | None) -> list[tuple[str, str]]:
    """The scenario's answers, so that an instructor who plays the caller does not contradict what is assessed."""
    if not (stimme.gespielt and vorfall):
        return []
    answers = vorfall.vorlage.antworten | stimme.rolle.antworten
    return [(THEMEN[thema].name, fill_in(world, vorfall, text, stimme.name)) for thema, text in answers.items()]
