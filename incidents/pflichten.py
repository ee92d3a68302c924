"""What a handbook expects of the dispatcher. Unlike an Aufgabe, a Pflicht waits quietly in its Einsatz."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from exercises.commands import Command
from exercises.entries import Art
from exercises.records import Record
from exercises.world import World

PFLICHT = Art("pflicht", "Zu tun: {text}", hidden=True)
PFLICHT_ERFUELLT = Art("pflicht_erfuellt", "Getan: {text}", hidden=True)
PFLICHT_ENTFALLEN = Art("pflicht_entfallen", "Entfallen: {text}", hidden=True)
PFLICHT_VERSAEUMT = Art("pflicht_versaeumt", "Versäumt: {text}", hidden=True, warning=True)


@dataclass(kw_only=True)
class Pflicht(Record):
    """Running `command` with `fields` meets it. If it `asks`, the command needs more than those."""

    kind = "pflicht"
    einsatz: str
    art: str
    einsatzmittel: str
    rule: str
    text: str
    seit: float
    command: str
    fields: Mapping[str, Any]
    asks: bool = False

    def topics(self) -> tuple[str, ...]:
        return "pflicht", f"einsatz:{self.einsatz}"


def _key(einsatz: str, art: str, einsatzmittel: str) -> str:
    return f"{einsatz}|{art}|{einsatzmittel}"


def _log(world: World, art: Art, pflicht: Pflicht) -> None:
    about = {"einsatz": pflicht.einsatz, "einsatzmittel": pflicht.einsatzmittel, "regel": pflicht.rule}
    world.log(art, pflicht=pflicht.art, text=pflicht.text, nach=round(world.now - pflicht.seit, 3), **about)


def owe(
    world: World,
    einsatz: str,
    art: str,
    text: str,
    command: type[Command],
    *,
    einsatzmittel: str = "",
    asks: bool = False,
    rule: str = "",
) -> None:
    key = _key(einsatz, art, einsatzmittel)
    if world.get(Pflicht, key):
        return
    known = {"einsatz": einsatz, "einsatzmittel": einsatzmittel}
    pflicht = Pflicht(
        key=key,
        art=art,
        rule=rule or command.rule,
        text=text,
        seit=world.now,
        command=command.command,
        fields={name: value for name, value in known.items() if value and name in command.model_fields},
        asks=asks,
        einsatz=einsatz,
        einsatzmittel=einsatzmittel,
    )
    _log(world, PFLICHT, world.add(pflicht))


def settle(world: World, einsatz: str, art: str, einsatzmittel: str = "", outcome: Art = PFLICHT_ERFUELLT) -> bool:
    pflicht = world.get(Pflicht, _key(einsatz, art, einsatzmittel))
    if pflicht:
        world.remove(pflicht)
        _log(world, outcome, pflicht)
    return pflicht is not None


def pflichten_of(world: World, einsatz: str) -> list[Pflicht]:
    return [pflicht for pflicht in world.all(Pflicht) if pflicht.einsatz == einsatz]
