"""Instructions from the ILS to a unit (S2, S12)."""

from typing import Annotated

from pydantic import Field

from common.validation import Name
from exercises.commands import Command, Result
from exercises.entries import Art, Entry, after
from exercises.world import World
from incidents.assignments import release
from incidents.einsatz import Zuteilung
from incidents.lagemeldung import LAGE_ANGEFORDERT
from rules.schema import AnweisungsWirkung
from units.fleet import Unit, UnitName, find_unit

ANWEISUNG = Art("anweisung", "An {einsatzmittel}: {code}, {bedeutung}")


def instruct(world: World, unit: Unit, code: str) -> None:
    table = world.regelwerk.anweisungen_for(unit.funk)
    if code not in table:
        message = f"Die Anweisung „{code}“ gibt es in diesem Regelwerk nicht. Möglich sind: {' '.join(table)}."
        raise world.refusal("S2", message, field="code")
    anweisung = table[code]
    unit.anweisung, unit.anweisung_um = code, world.now
    world.log(
        ANWEISUNG,
        einsatz=unit.einsatz,
        einsatzmittel=unit.key,
        code=code,
        bedeutung=anweisung.text,
        wirkung=anweisung.wirkung,
    )
    zuteilung = world.get(Zuteilung, unit.zuteilung)
    if zuteilung and anweisung.wirkung == "abbruch":
        zuteilung.abbruch = True
    elif anweisung.wirkung == "entlassen":
        release(world, unit)


def instruct_to(world: World, unit: Unit, wirkung: AnweisungsWirkung) -> None:
    """Send the instruction with that effect, if the Regelwerk has one."""
    table = world.regelwerk.anweisungen_for(unit.funk)
    if code := next((code for code, anweisung in table.items() if anweisung.wirkung == wirkung), ""):
        instruct(world, unit, code)


@after(LAGE_ANGEFORDERT)
def ask_by_instruction(world: World, entry: Entry) -> None:
    instruct_to(world, find_unit(world, entry["einsatzmittel"]), "lagemeldung")


class Instruct(Command):
    command = "funk.instruct"
    label = "Anweisung senden"
    rule = "S2"
    einsatzmittel: UnitName
    code: Annotated[Name, Field(title="Anweisung")]

    def run(self, world: World) -> Result:
        instruct(world, find_unit(world, self.einsatzmittel), self.code)
        return None
