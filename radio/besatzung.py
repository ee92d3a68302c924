"""People on handsets: who is in which vehicle."""

from dataclasses import dataclass

from exercises.actors import Role
from exercises.commands import Command, Result
from exercises.entries import Art
from exercises.records import Record
from exercises.world import World
from units.fleet import Unit, UnitName, find_unit

BESETZT = Art("besetzt", "{einsatzmittel} wird jetzt von einer Person gespielt", hidden=True)
VERLASSEN = Art("verlassen", "{einsatzmittel} wurde zurückgegeben", hidden=True)


@dataclass(kw_only=True)
class Besatzung(Record):
    """Its key is the Funkrufname."""

    kind = "besatzung"
    seat: int | None


def simulated(world: World, unit: Unit) -> bool:
    return world.setup.simulation and world.get(Besatzung, unit.key) is None


class Board(Command):
    command = "funk.board"
    roles = frozenset({Role.FAHRZEUG, Role.AUSBILDER})
    einsatzmittel: UnitName

    def run(self, world: World) -> Result:
        world.add(Besatzung(key=find_unit(world, self.einsatzmittel).key, seat=world.actor.seat))
        world.log(BESETZT, einsatzmittel=self.einsatzmittel)
        return None


class Leave(Command):
    command = "funk.leave"
    roles = Board.roles
    einsatzmittel: UnitName

    def run(self, world: World) -> Result:
        besatzung = world.get(Besatzung, self.einsatzmittel)
        if besatzung and (besatzung.seat == world.actor.seat or world.actor.role is Role.AUSBILDER):
            world.remove(besatzung)
            world.log(VERLASSEN, einsatzmittel=self.einsatzmittel)
        return None
