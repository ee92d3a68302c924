"""Units without status keys: the Tonruf, and reports by voice or telephone (S17, S22)."""

from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from common.errors import Invalid, Refusal
from common.text import minutes
from common.validation import Name, Text
from exercises import aufgaben
from exercises.actors import CREWS
from exercises.commands import Command, Result
from exercises.entries import Art, Entry, after
from exercises.records import Record
from exercises.world import World
from radio import gespraech
from radio.keys import SetStatus
from rules.schema import STATUSES
from units.fleet import Unit, UnitName, find_unit
from units.kanal import kanal_of
from units.status import STATUS, STATUS_GESETZT

TONRUF = Art("tonruf", "Tonruf auf {kanal}")
TONRUF_ANGENOMMEN = Art(
    "tonruf_angenommen",
    lambda d: f"Tonruf auf {d['kanal']} nach {minutes(d['gewartet'])} angenommen: {d['einsatzmittel']}",
)
STATUS_GEMELDET = Art("status_gemeldet", "{einsatzmittel} meldet Status {status} über {weg}")


@dataclass(kw_only=True)
class Tonruf(Record):
    """All that the ILS sees: its key is the channel."""

    kind = "tonruf"
    seit: float


@dataclass(kw_only=True)
class Rufer(Record):
    """Who is behind a Tonruf, and what they will say. Its key is the Funkrufname."""

    kind = "rufer"
    hidden = True
    kanal: str
    seit: float
    meldungen: tuple[tuple[int | None, str], ...]


def _task_key(einsatzmittel: str) -> str:
    return f"status:{einsatzmittel}"


def report(world: World, unit: Unit, status: int | None, text: str) -> None:
    """The unit says something. A status that it names is for the dispatcher to enter."""
    if status is None:
        gespraech.speak(world, unit.key, text)
        return
    meaning = world.regelwerk.tasten_for(unit.funk)[status].text
    gespraech.speak(world, unit.key, text or f"{unit.key}, {meaning}.")
    way = "Telefon" if unit.funk == "ohne" else "Sprechfunk"
    world.log(STATUS_GEMELDET, einsatz=unit.einsatz, einsatzmittel=unit.key, status=status, weg=way)
    aufgaben.withdraw(world, _task_key(unit.key))
    if status != unit.status or (status == 2 and unit.einsatz):
        aufgaben.assign(
            world,
            _task_key(unit.key),
            "status_eintragen",
            f"{unit.key} meldet über {way}: {meaning}.",
            rule="S22" if unit.funk == "ohne" else "S17",
            action=SetStatus(einsatzmittel=unit.key, status=status),
            button=f"Status {status} eintragen",
            dienststelle=unit.dienststelle,
        )


@after(STATUS, STATUS_GESETZT)
def status_is_entered(world: World, entry: Entry) -> None:
    if entry["wirksam"]:
        aufgaben.withdraw(world, _task_key(entry["einsatzmittel"]))


class Spoken(Command):
    roles = CREWS
    einsatzmittel: UnitName
    status: Annotated[int | None, Field(title="Status")] = None
    text: Annotated[Text, Field(title="Meldung")] = ""

    def unit(self, world: World) -> Unit:
        if self.status is not None and self.status not in STATUSES:
            raise Invalid(f"{self.status} ist kein Status, den ein Fahrzeug behält.", field="status")
        return find_unit(world, self.einsatzmittel)


class Report(Spoken):
    """By telephone, or by a radio message that the ILS hears at once."""

    command = "funk.report"

    def run(self, world: World) -> Result:
        if self.status is None and not self.text:
            raise Invalid("Bitte einen Status oder eine Meldung angeben.", field="text")
        report(world, self.unit(world), self.status, self.text)
        return None


class Call(Spoken):
    """The Tonruf. Its status and text are heard once a dispatcher answers."""

    command = "funk.tonruf"

    def run(self, world: World) -> Result:
        unit = self.unit(world)
        if unit.funk in ("ohne", "digital"):
            raise world.refusal("S17", f"Einen Tonruf gibt es nur im Analogfunk; {unit.key} hat keinen.")
        kanal = kanal_of(world, unit)
        rufer = world.get(Rufer, unit.key) or world.add(Rufer(key=unit.key, kanal=kanal, seit=world.now, meldungen=()))
        if self.status is not None or self.text:
            rufer.meldungen = (*rufer.meldungen, (self.status, self.text))[-10:]
        if not world.get(Tonruf, rufer.kanal):
            world.add(Tonruf(key=rufer.kanal, seit=world.now))
        world.log(TONRUF, kanal=rufer.kanal)
        return None


class Answer(Command):
    command = "funk.accept_tonruf"
    label = "Tonruf annehmen"
    rule = "S17"
    kanal: Annotated[Name, Field(title="Kanal")]

    def run(self, world: World) -> Result:
        tonruf, callers = world.get(Tonruf, self.kanal), [each for each in world.all(Rufer) if each.kanal == self.kanal]
        if tonruf is None:
            raise Refusal(f"Auf {self.kanal} steht kein Tonruf an.")
        rufer, unit = callers[0], find_unit(world, callers[0].key)
        gespraech.begin(world, "funk", unit.key)
        world.remove(rufer)
        if callers[1:]:
            tonruf.seit = callers[1].seit
        else:
            world.remove(tonruf)
        waited = round(world.now - rufer.seit, 3)
        world.log(TONRUF_ANGENOMMEN, einsatz=unit.einsatz, einsatzmittel=unit.key, kanal=self.kanal, gewartet=waited)
        for status, text in rufer.meldungen:
            report(world, unit, status, text)
        return {"einsatz": unit.einsatz} if unit.einsatz else None
