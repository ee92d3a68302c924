"""Practising alone: the trainee runs the clock of their own exercise."""

from typing import Annotated

from pydantic import Field

from common.errors import Forbidden
from exercises import clock
from exercises.aufgaben import Aufgabe
from exercises.commands import Command, Result
from exercises.world import World
from incidents.einsatz import Einsatz, all_free, find_einsatz, open_einsaetze
from incidents.proposal import propose
from radio.sprechfunk import Tonruf
from radio.sprechwunsch import Sprechwunsch
from scenarios.anruf import Anruf
from scenarios.lektion import Lektion

LONGEST_SKIP = 45 * 60


class Alone(Command):
    def run(self, world: World) -> Result:
        if not world.one(Lektion).allein:
            raise Forbidden("In dieser Übung bestimmt der Ausbilder über die Uhr.")
        return self.steer(world)

    def steer(self, world: World) -> Result:
        raise NotImplementedError


class Run(Alone):
    command = "allein.run"
    speed: Annotated[float, Field(ge=1, le=clock.MAX_SPEED, title="Tempo")] | None = None

    def steer(self, world: World) -> Result:
        return clock.Run(speed=self.speed).run(world)


class Pause(Alone):
    command = "allein.pause"

    def steer(self, world: World) -> Result:
        return clock.Pause().run(world)


class End(Alone):
    command = "allein.end"
    label = "Übung beenden"
    explanation = "Danach lässt sich nichts mehr ändern."

    def steer(self, world: World) -> Result:
        return clock.End().run(world)


def _talks(world: World) -> list[Anruf]:
    return [each for each in world.all(Anruf) if each.zustand == "gespraech"]


def _einsatz_of(world: World, anruf: Anruf) -> Einsatz:
    return find_einsatz(world, anruf.einsatz, offen=False)


def _in_the_way(world: World) -> str:
    """Skipped time counts against a trainee, so nothing may be waiting. Staying on the line with a caller may."""
    if any(each.zustand in ("klingelt", "gehalten") for each in world.all(Anruf)):
        return "Es wartet noch ein Anrufer."
    for anruf in _talks(world):
        einsatz = world.get(Einsatz, anruf.einsatz)
        if not (einsatz and einsatz.zuteilungen):
            return "Sie telefonieren noch. Alarmieren Sie erst, oder legen Sie auf."
        if einsatz.eingetroffen is not None:
            return "Die Hilfe ist eingetroffen. Legen Sie erst auf."
        if "reanimation" in anruf.themen:  # nobody leaves that call for the radio
            return ""
    if [*world.all(Sprechwunsch), *world.all(Tonruf)]:
        return "Es wartet noch ein Sprechwunsch."
    if world.all(Aufgabe):
        return "Es wartet noch eine Aufgabe. Erledigen oder verwerfen Sie sie."
    for einsatz in open_einsaetze(world):
        if not einsatz.dienststellen and einsatz.zeitkritisch and propose(world, einsatz).picks:
            return f"Einsatz Nr. {einsatz.id} ist noch nicht alarmiert."
    return ""


def _demands(world: World) -> set[object]:
    """Everything on the board that asks for the dispatcher."""
    return {
        *(("anruf", each.key, each.seit) for each in world.all(Anruf) if each.zustand == "klingelt"),
        *(("am Telefon", each.key) for each in _talks(world) if _einsatz_of(world, each).eingetroffen is not None),
        *(("funk", each.key, each.prio) for each in world.all(Sprechwunsch)),
        *(("tonruf", each.key) for each in world.all(Tonruf)),
        *(("aufgabe", each.id) for each in world.all(Aufgabe)),
        *(("frei", each.key) for each in open_einsaetze(world) if all_free(world, each)),
        ("lektion", world.one(Lektion).fertig, world.one(Lektion).mitteilung_um),
    }


class Skip(Alone):
    """Move the clock on to the next thing that needs the dispatcher."""

    command = "allein.skip"

    def steer(self, world: World) -> Result:
        if reason := _in_the_way(world):
            return {"meldung": reason}
        began, before = world.now, _demands(world)
        while (
            (deadline := world.next_deadline()) and deadline.due <= began + LONGEST_SKIP and _demands(world) <= before
        ):
            world.run_until(deadline.due)
        if world.now == began:
            return {"meldung": "Von selbst geschieht gerade nichts. Jetzt sind Sie am Zug."}
        world.log(clock.UHR_VORGESTELLT, seconds=round(world.now - began, 3))
        return None
