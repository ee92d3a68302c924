"""The timeline: events that wait for their time or their condition, and what an instructor can do to them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field

from common.errors import NotFound, Refusal
from common.validation import Name
from exercises.actors import INSTRUCTORS, SIMULATION
from exercises.commands import Command, Options, Result, parse
from exercises.entries import Art, Entry, after
from exercises.records import Record
from exercises.world import World
from scenarios.callers import Simulated
from scenarios.schema import STAENDE, Bedingung
from scenarios.vorfall import VORFALL_STAND, Vorfall

EREIGNIS = Art("ereignis", "Ereignis „{titel}“ {was}", hidden=True)


@dataclass(kw_only=True)
class Ereignis(Record):
    """A pending event. It is removed once it has happened."""

    kind = "ereignis"
    hidden = True
    titel: str
    payload: Mapping[str, Any]
    zeit: float  # after the start, or after its condition
    wenn: Bedingung | None = None
    wenn_text: str = ""
    faellig: float | None = None  # None while the condition is unmet
    gehalten: bool = False


def plan(world: World, titel: str, action: Command, zeit: float, wenn: Bedingung | None = None) -> None:
    ereignis = Ereignis(key=str(world.number("ereignis")), titel=titel, payload=action.payload(), zeit=zeit, wenn=wenn)
    world.add(ereignis)
    if wenn and (awaited := world.get(Vorfall, wenn.vorfall)):
        ereignis.wenn_text = f"wenn „{awaited.vorlage.titel}“ {STAENDE[wenn.ist]} ist"
    else:
        _count_down(world, ereignis, zeit)


def pending(world: World) -> list[Ereignis]:
    """What is still to come: by time, then what waits for a condition."""
    return sorted(world.all(Ereignis), key=lambda each: (each.faellig is None, each.faellig or 0))


def _count_down(world: World, ereignis: Ereignis, delay: float) -> None:
    ereignis.faellig = round(world.now + delay, 3)
    if not ereignis.gehalten:
        Due(ereignis=ereignis.key).later(world, delay, f"ereignis:{ereignis.key}")


def _strike(world: World, ereignis: Ereignis, was: str) -> None:
    world.cancel(f"ereignis:{ereignis.key}")
    world.remove(ereignis)
    world.log(EREIGNIS, ereignis=ereignis.key, titel=ereignis.titel, was=was)


def _drop_dependants(world: World, vorfall: str) -> None:
    """What waits for a Vorfall that will get no further would wait for ever."""
    for ereignis in world.all(Ereignis):
        if (
            world.get(Ereignis, ereignis.key)
            and ereignis.faellig is None
            and ereignis.wenn
            and ereignis.wenn.vorfall == vorfall
        ):
            _cancel(world, ereignis, "entfällt")


def _cancel(world: World, ereignis: Ereignis, was: str) -> None:
    _strike(world, ereignis, was)
    if ereignis.payload["type"] == "vorfall.begin":
        _drop_dependants(world, ereignis.payload["vorfall"])


def _fire(world: World, ereignis: Ereignis) -> None:
    _strike(world, ereignis, "tritt ein")
    try:
        world.execute(parse(ereignis.payload), SIMULATION)
    except Refusal as refusal:
        world.log(EREIGNIS, ereignis=ereignis.key, titel=ereignis.titel, was=f"bleibt ohne Wirkung: {refusal.message}")


@after(VORFALL_STAND)
def meet_conditions(world: World, entry: Entry) -> None:
    for ereignis in world.all(Ereignis):
        wenn = ereignis.wenn
        if ereignis.faellig is None and wenn and (wenn.vorfall, wenn.ist) == (entry["vorfall"], entry["stand"]):
            _count_down(world, ereignis, ereignis.zeit)
    if entry["stand"] == "erledigt":
        _drop_dependants(world, entry["vorfall"])


def _find(world: World, key: str) -> Ereignis:
    ereignis = world.get(Ereignis, key)
    if ereignis is None:
        raise NotFound("Dieses Ereignis steht nicht mehr aus.", field="ereignis")
    return ereignis


class Due(Simulated):
    command = "ereignis.due"
    ereignis: Name

    def run(self, world: World) -> Result:
        _fire(world, _find(world, self.ereignis))
        return None


def _labels(world: World) -> dict[str, str]:
    def when(each: Ereignis) -> str:
        return each.wenn_text if each.faellig is None else f"{world.moment(each.faellig):%H:%M:%S}"

    return {each.key: f"{each.titel} ({'angehalten' if each.gehalten else when(each)})" for each in pending(world)}


class ForEreignis(Command):
    roles = INSTRUCTORS
    menus = ("allgemein",)
    ereignis: Annotated[Name, Options(_labels), Field(title="Ereignis")]

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(world.all(Ereignis))


class Fire(ForEreignis):
    command = "ereignis.fire"
    label = "Ereignis jetzt auslösen"

    def run(self, world: World) -> Result:
        _fire(world, _find(world, self.ereignis))
        return None


class Skip(ForEreignis):
    command = "ereignis.skip"
    label = "Ereignis überspringen"
    explanation = "Was auf dieses Ereignis wartet, entfällt mit ihm."

    def run(self, world: World) -> Result:
        _cancel(world, _find(world, self.ereignis), "wird übersprungen")
        return None


class Hold(ForEreignis):
    command = "ereignis.hold"
    label = "Ereignis anhalten"
    explanation = "Es tritt erst ein, wenn Sie es freigeben oder auslösen."

    def run(self, world: World) -> Result:
        ereignis = _find(world, self.ereignis)
        ereignis.gehalten = True
        world.cancel(f"ereignis:{ereignis.key}")
        world.log(EREIGNIS, ereignis=ereignis.key, titel=ereignis.titel, was="wird angehalten")
        return None


class Release(ForEreignis):
    command = "ereignis.release"
    label = "Ereignis freigeben"
    explanation = "Es tritt zu seiner Zeit ein, oder sofort, wenn sie verstrichen ist."

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return any(each.gehalten for each in world.all(Ereignis))

    def run(self, world: World) -> Result:
        ereignis = _find(world, self.ereignis)
        ereignis.gehalten = False
        if ereignis.faellig is not None:
            _count_down(world, ereignis, max(ereignis.faellig - world.now, 0))
        world.log(EREIGNIS, ereignis=ereignis.key, titel=ereignis.titel, was="wird freigegeben")
        return None
