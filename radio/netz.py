"""The digital network: blocked radios, faults and Einzelgespräche (V4)."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field

from alarms.flaechenlage import KreisName, Switch, require_kreis
from alarms.nachrichten import Nachricht
from common.errors import Refusal
from common.validation import Line, RequiredText
from exercises import aufgaben
from exercises.actors import CREWS, REPORTED, TIMERS
from exercises.commands import Command, Options, Result
from exercises.entries import Art, aside
from exercises.records import Record
from exercises.world import World
from units.fleet import ForUnit, Unit, UnitName, find_unit

GESPERRT = Art("funk_gesperrt", "Funkgerät von {einsatzmittel} gesperrt: {grund}", free=("grund",), warning=True)
ENTSPERRT = Art("funk_entsperrt", "Funkgerät von {einsatzmittel} entsperrt")
STOERUNG = Art("netzstoerung", lambda d: f"Netzstörung{aside(d['kreis'])}: {d['text']}", free=("text",), warning=True)
STOERUNG_GEMELDET = Art("netzstoerung_gemeldet", "Netzstörung {stoerung} an die Autorisierte Stelle Bayern gemeldet")
STOERUNG_BEHOBEN = Art("netzstoerung_behoben", "Netzstörung {stoerung} behoben")
EINZELRUFVERBOT = Art("einzelrufverbot", lambda d: f"Einzelgespräche {'untersagt' if d['aktiv'] else 'wieder erlaubt'}")
EINZELRUF = Art("einzelruf", "Einzelgespräch von {einsatzmittel} mit {an}: „{text}“", free=("text",), hidden=True)


@dataclass(kw_only=True)
class Netz(Record):
    kind = "netz"
    einzelrufverbot: bool = False


@dataclass(kw_only=True)
class Stoerung(Record):
    """Its key is its number."""

    kind = "netzstoerung"
    kreis: str
    text: str
    seit: float
    statusausfall: bool = False
    gemeldet: bool = False


def cut_off(world: World, unit: Unit) -> str:
    """Why the unit's keys do not reach the ILS, if they do not."""
    if unit.gesperrt:
        return "Funkgerät gesperrt"
    home = world.region.dienststelle.get(unit.dienststelle)
    down = any(each.statusausfall and each.kreis in ("", home and home.kreis) for each in world.all(Stoerung))
    return "Netzstörung" if down and unit.funk == "digital" else ""


def require_digital(world: World, unit: Unit, rule: str = "V4") -> None:
    if unit.funk != "digital":
        raise world.refusal(rule, f"{unit.key} hat keinen Digitalfunk.", field="einsatzmittel")


class Block(ForUnit):
    command = "funk.block"
    label = "Funkgerät sperren"
    explanation = "Nach Verlust oder Diebstahl. Seine Tasten bleiben ohne Wirkung; den Status tragen Sie von Hand ein."
    rule = "V4"
    roles = REPORTED
    grund: Annotated[RequiredText, Field(title="Grund")]

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return unit.funk == "digital" and not unit.gesperrt

    def run(self, world: World) -> Result:
        require_digital(world, unit := find_unit(world, self.einsatzmittel))
        unit.gesperrt = True
        world.log(GESPERRT, einsatzmittel=unit.key, grund=self.grund)
        return None


class Unblock(ForUnit):
    command = "funk.unblock"
    label = "Funkgerät entsperren"
    rule = "V4"
    roles = REPORTED

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return unit.gesperrt

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        if not unit.gesperrt:
            raise Refusal(f"Das Funkgerät von {unit.key} ist nicht gesperrt.", field="einsatzmittel")
        unit.gesperrt = False
        world.log(ENTSPERRT, einsatzmittel=unit.key)
        return None


class Fault(Command):
    command = "netz.fault"
    label = "Störung im Digitalfunk aufnehmen"
    rule = "V4"
    roles = REPORTED
    menus = ("allgemein",)
    text: Annotated[RequiredText, Field(title="Was ist gestört?")]
    kreis: KreisName = ""
    statusausfall: Annotated[bool, Field(title="Statusmeldungen kommen nicht an")] = False

    def run(self, world: World) -> Result:
        require_kreis(world, self.kreis)
        number = world.number("stoerung")
        world.add(Stoerung(key=str(number), seit=world.now, **self.model_dump()))
        world.log(STOERUNG, stoerung=number, **self.model_dump())
        text, action = f"Netzstörung {number} an die Autorisierte Stelle Bayern weitergeben.", PassOn(stoerung=number)
        aufgaben.assign(world, f"stoerung:{number}", "netzstoerung", text, rule="V4", action=action, button="Melden")
        return {"stoerung": number}


class ForFault(Command):
    rule = "V4"
    stoerung: Annotated[int, Options(lambda w: {e.key: e.text[:80] for e in w.all(Stoerung)}), Field(title="Störung")]

    def find(self, world: World) -> Stoerung:
        return world.require(Stoerung, self.stoerung, "Diese Störung besteht nicht mehr.", field="stoerung")


class PassOn(ForFault):
    command = "netz.pass_on"
    roles = TIMERS

    def run(self, world: World) -> Result:
        self.find(world).gemeldet = True
        world.log(STOERUNG_GEMELDET, stoerung=self.stoerung)
        return None


class Clear(ForFault):
    command = "netz.clear"
    label = "Störung im Digitalfunk ist behoben"
    roles = REPORTED
    menus = ("allgemein",)

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(world.all(Stoerung))

    def run(self, world: World) -> Result:
        world.remove(self.find(world))
        aufgaben.withdraw(world, f"stoerung:{self.stoerung}")
        world.log(STOERUNG_BEHOBEN, stoerung=self.stoerung)
        return None


class ForbidEinzelrufe(Switch):
    command = "netz.forbid"
    label = "Einzelgespräche untersagen"
    rule = "V4"

    @classmethod
    def holds(cls, world: World) -> bool:
        return world.one(Netz).einzelrufverbot

    def run(self, world: World) -> Result:
        self.require_change(holds=self.holds(world))
        world.one(Netz).einzelrufverbot = self.aktiv
        world.log(EINZELRUFVERBOT, aktiv=self.aktiv)
        return None


class Einzelruf(Command):
    """One crew speaks to another. The ILS does not hear it."""

    command = "funk.einzelruf"
    roles = CREWS
    einsatzmittel: UnitName
    an: Annotated[Line, Field(title="An")]
    text: Annotated[RequiredText, Field(title="Funkspruch")]

    def run(self, world: World) -> Result:
        if world.one(Netz).einzelrufverbot:
            raise world.refusal("V4", "Die Leitstelle hat Einzelgespräche untersagt.")
        for unit in (find_unit(world, self.einsatzmittel), find_unit(world, self.an)):
            require_digital(world, unit)
            if reason := cut_off(world, unit):
                raise Refusal(f"{unit.key} ist nicht erreichbar: {reason}.")
        text, key = f"{self.einsatzmittel}: {self.text}", f"einzelruf:{self.an}"
        world.add(Nachricht(key=key, einsatzmittel=self.an, art="einzelruf", einsatz="", zeit=world.now, text=text))
        world.log(EINZELRUF, **self.model_dump())
        return None
