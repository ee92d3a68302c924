"""Aufgaben: steps that wait for a dispatcher."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field

from common.errors import NotFound
from common.validation import RequiredText
from exercises.commands import Command, Result, parse
from exercises.entries import Art
from exercises.records import Record
from exercises.world import World

AUFGABE = Art("aufgabe", "Aufgabe: {text}", warning=True)
AUFGABE_ERLEDIGT = Art("aufgabe_erledigt", "Aufgabe erledigt: {text}")
AUFGABE_VERWORFEN = Art("aufgabe_verworfen", "Aufgabe verworfen: {text} Grund: {grund}", free=("grund",))
AUFGABE_ENTFALLEN = Art("aufgabe_entfallen", "Aufgabe entfallen: {text}")


@dataclass(kw_only=True)
class Aufgabe(Record):
    """Its key names its cause, so the cause can withdraw it and never raises it twice."""

    kind = "aufgabe"
    id: int
    art: str
    text: str
    button: str
    rule: str
    seit: float
    payload: Mapping[str, Any] | None = None
    einsatz: str = ""
    dienststelle: str = ""


def assign(
    world: World,
    key: str,
    art: str,
    text: str,
    *,
    rule: str,
    action: Command | None = None,
    button: str = "Erledigt",
    einsatz: str = "",
    dienststelle: str = "",
) -> None:
    if world.get(Aufgabe, key):
        return
    aufgabe = Aufgabe(
        key=key,
        id=world.number("aufgabe"),
        art=art,
        text=text,
        button=button,
        rule=rule,
        seit=world.now,
        payload=action.payload() if action else None,
        einsatz=einsatz,
        dienststelle=dienststelle,
    )
    _log(world, AUFGABE, world.add(aufgabe))


def withdraw(world: World, key: str) -> None:
    if aufgabe := world.get(Aufgabe, key):
        world.remove(aufgabe)
        _log(world, AUFGABE_ENTFALLEN, aufgabe)


def _log(world: World, art: Art, aufgabe: Aufgabe, **more: str) -> None:
    about = {"einsatz": aufgabe.einsatz, "dienststelle": aufgabe.dienststelle, "regel": aufgabe.rule}
    world.log(art, aufgabe=aufgabe.id, aufgabenart=aufgabe.art, text=aufgabe.text, **about, **more)


def _take(world: World, number: int) -> Aufgabe:
    aufgabe = next((each for each in world.all(Aufgabe) if each.id == number), None)
    if aufgabe is None:
        raise NotFound(
            "Diese Aufgabe ist nicht mehr offen. Ein anderer Platz hat sie erledigt, oder sie ist entfallen."
        )
    world.remove(aufgabe)
    return aufgabe


class Do(Command):
    command = "aufgabe.do"
    aufgabe: Annotated[int, Field(title="Aufgabe")]

    def run(self, world: World) -> Result:
        aufgabe = _take(world, self.aufgabe)
        _log(world, AUFGABE_ERLEDIGT, aufgabe)
        return parse(aufgabe.payload).run(world) if aufgabe.payload else None


class Dismiss(Command):
    command = "aufgabe.dismiss"
    label = "Aufgabe verwerfen"
    explanation = "Der Schritt unterbleibt. Der Grund steht im Einsatztagebuch."
    aufgabe: Annotated[int, Field(title="Aufgabe")]
    grund: Annotated[RequiredText, Field(title="Grund")]

    def run(self, world: World) -> Result:
        _log(world, AUFGABE_VERWORFEN, _take(world, self.aufgabe), grund=self.grund)
        return None
