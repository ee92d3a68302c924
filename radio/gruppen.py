"""Sondergruppen, TBZ groups, repeaters and gateways (V3, V4)."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field

from common.errors import Refusal
from common.validation import Line, Name
from exercises import aufgaben
from exercises.actors import REPORTED, TIMERS
from exercises.commands import Command, Options, Result, fixed
from exercises.entries import Art, Entry, after, aside
from exercises.moments import Minutes, Moment
from exercises.records import Record
from exercises.world import World
from incidents.closing import ABSCHLUSS
from incidents.einsatz import find_einsatz
from incidents.opening import ForOpenEinsatz
from units.fleet import Unit
from units.kanal import kanal_of

DAY = 86_400
GERAETE = {"repeater": "Repeater", "gateway": "Gateway"}

GRUPPE_ZUGEWIESEN = Art("gruppe_zugewiesen", lambda d: f"{d['gruppe']} zugewiesen{aside(d['zweck'])}", free=("zweck",))
GRUPPE_FREI = Art("gruppe_frei", "{gruppe} ist wieder frei")
TBZ_GEMELDET = Art("tbz_gemeldet", "Nutzung von {gruppe} an die Autorisierte Stelle Bayern gemeldet")
GESCHALTET = Art(
    "geschaltet", lambda d: f"{GERAETE[d['geraet']]} in {d['gruppe']} {'ein' if d['an'] else 'aus'}geschaltet"
)


@dataclass(kw_only=True)
class Gruppe(Record):
    """A talk group that has been handed out. Its key is its name."""

    kind = "gruppe"
    zweck: str
    seit: float
    einsatz: str = ""
    bis: float | None = None
    gemeldet: bool = False

    def topics(self) -> tuple[str, ...]:
        return "gruppe", f"einsatz:{self.einsatz}"


@dataclass(kw_only=True)
class Schaltung(Record):
    kind = "schaltung"
    geraet: Literal["repeater", "gateway"]
    gruppe: str
    einsatz: str

    @property
    def label(self) -> str:
        return GERAETE[self.geraet]

    def topics(self) -> tuple[str, ...]:
        return "gruppe", f"einsatz:{self.einsatz}"


def working_group(world: World, unit: Unit) -> str:
    """The unit's channel or group now: a digital radio follows its Einsatz into a group that is for all of it."""
    if unit.funk == "digital" and unit.einsatz and not unit.kanal:
        for gruppe in world.all(Gruppe):
            if gruppe.einsatz == unit.einsatz and not gruppe.zweck:
                return gruppe.key
    return kanal_of(world, unit)


def _first_free(world: World, prefix: str, count: int) -> str:
    names = (f"{prefix} {number}" for number in range(1, count + 1))
    return next((name for name in names if not world.get(Gruppe, name)), "")


def _hand_out(world: World, gruppe: Gruppe) -> Result:
    world.add(gruppe)
    world.log(GRUPPE_ZUGEWIESEN, einsatz=gruppe.einsatz, gruppe=gruppe.key, zweck=gruppe.zweck)
    return {"gruppe": gruppe.key, "meldung": f"{gruppe.key} ist zugewiesen."}


def _take_back(world: World, gruppe: Gruppe) -> None:
    world.cancel(f"gruppe:{gruppe.key}")
    aufgaben.withdraw(world, f"gruppe:{gruppe.key}")
    world.remove(gruppe)
    world.log(GRUPPE_FREI, einsatz=gruppe.einsatz, gruppe=gruppe.key)


class Assign(ForOpenEinsatz):
    command = "gruppe.assign"
    label = "Sondergruppe oder TBZ-Gruppe zuweisen"
    explanation = "Ohne Abschnitt wechseln alle Digitalfunkgeräte des Einsatzes in die Gruppe."
    rule = "V3"
    zweck: Annotated[Line, Field(title="Nur für diesen Abschnitt")] = ""
    tbz: Annotated[bool, Field(title="TBZ-Gruppe, gemeinsam mit der Polizei")] = False

    def run(self, world: World) -> Result:
        einsatz, count = find_einsatz(world, self.einsatz), world.werte.sondergruppen
        name = _first_free(world, "TBZ_BOS", 99) if self.tbz else _first_free(world, "Sondergruppe", count)
        if not name:
            raise world.refusal("V3", "Alle Gruppen sind vergeben. Geben Sie erst eine frei.")
        if self.tbz:
            world.schedule(world.werte.tbz_meldung, TbzDue(gruppe=name), key=f"gruppe:{name}")
        return _hand_out(world, Gruppe(key=name, zweck=self.zweck, seit=world.now, einsatz=einsatz.key))


class PlanTbz(Command):
    command = "gruppe.plan"
    label = "TBZ-Gruppe für eine Veranstaltung beantragen"
    rule = "V3"
    roles = REPORTED
    menus = ("allgemein",)
    zweck: Annotated[Name, Field(title="Ereignis")]
    beginn: Annotated[Moment, Field(title="Beginn")]
    minuten: Annotated[Minutes, Field(title="Dauer in Minuten")] = 480

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"beginn": world.moment(world.now + (world.werte.vorlauf_tbz + 1) * DAY)}

    def run(self, world: World) -> Result:
        begin, days, name = world.time_of(self.beginn), world.werte.vorlauf_tbz, _first_free(world, "TBZ_UNI", 99)
        if begin - world.now < days * DAY:
            raise world.refusal("V3", f"Der Antrag braucht {days} Tage Vorlauf.", field="beginn")
        if not name:
            raise world.refusal("V3", "Alle Gruppen sind vergeben. Geben Sie erst eine frei.")
        end = begin + self.minuten * 60
        world.schedule(end - world.now, Release(gruppe=name), key=f"gruppe:{name}")
        return _hand_out(world, Gruppe(key=name, zweck=self.zweck, seit=begin, bis=end, gemeldet=True))


class ForGruppe(Command):
    rule = "V3"
    gruppe: Annotated[Name, Options(lambda world: [each.key for each in world.all(Gruppe)]), Field(title="Gruppe")]

    def find(self, world: World) -> Gruppe:
        return world.require(Gruppe, self.gruppe, f"„{self.gruppe}“ ist nicht vergeben.", field="gruppe")


class Release(ForGruppe):
    command = "gruppe.release"
    label = "Gruppe freigeben"
    menus = ("allgemein",)

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(world.all(Gruppe))

    def run(self, world: World) -> Result:
        _take_back(world, self.find(world))
        return None


class ReportTbz(ForGruppe):
    command = "gruppe.report"
    roles = TIMERS

    def run(self, world: World) -> Result:
        gruppe = self.find(world)
        gruppe.gemeldet = True
        world.log(TBZ_GEMELDET, einsatz=gruppe.einsatz, gruppe=gruppe.key)
        return None


class TbzDue(ForGruppe):
    command = "gruppe.due"
    roles = TIMERS

    def run(self, world: World) -> Result:
        text = f"{self.gruppe} läuft seit {world.werte.tbz_meldung // 60} Minuten. An die Autorisierte Stelle melden."
        action, einsatz = ReportTbz(gruppe=self.gruppe), self.find(world).einsatz
        aufgaben.assign(
            world, f"gruppe:{self.gruppe}", "tbz", text, rule="V3", action=action, button="Melden", einsatz=einsatz
        )
        return None


class SwitchOn(ForOpenEinsatz):
    command = "gruppe.switch"
    label = "Repeater oder Gateway anzeigen"
    explanation = "Erlaubt sind ein Repeater je Einsatzstelle und Gruppe und ein Gateway je Gruppe."
    rule = "V4"
    roles = REPORTED
    geraet: Annotated[Literal["repeater", "gateway"], fixed(GERAETE), Field(title="Gerät")] = "repeater"
    gruppe: Annotated[Name, Field(title="Gruppe, zum Beispiel 307 F")]
    aus: Annotated[bool, Field(title="Wird ausgeschaltet")] = False

    def run(self, world: World) -> Result:
        einsatz, label = find_einsatz(world, self.einsatz), GERAETE[self.geraet]
        group = "".join(self.gruppe.upper().split())
        key = f"repeater|{group}|{einsatz.key}" if self.geraet == "repeater" else f"gateway|{group}"
        existing = world.get(Schaltung, key)
        if self.aus:
            if existing is None or existing.einsatz != einsatz.key:
                raise Refusal(f"Hier ist in {self.gruppe} kein {label} geschaltet.", field="gruppe")
            world.remove(existing)
        elif existing:
            message = f"In {self.gruppe} ist schon ein {label} geschaltet, bei Einsatz {existing.einsatz}."
            raise world.refusal("V4", message, field="gruppe")
        else:
            world.add(Schaltung(key=key, geraet=self.geraet, gruppe=self.gruppe, einsatz=einsatz.key))
        world.log(GESCHALTET, einsatz=einsatz.key, geraet=self.geraet, gruppe=self.gruppe, an=not self.aus)
        return None


@after(ABSCHLUSS)
def free_groups(world: World, entry: Entry) -> None:
    for gruppe in world.all(Gruppe):
        if gruppe.einsatz == entry.einsatz:
            _take_back(world, gruppe)
    for schaltung in world.all(Schaltung):
        if schaltung.einsatz == entry.einsatz:
            world.remove(schaltung)
