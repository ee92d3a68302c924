"""Neighbouring centres: units that leave and return, are lent, or are borrowed (S15)."""

import math
from dataclasses import dataclass
from itertools import count
from typing import Annotated, Any, Literal

from pydantic import Field

from alarms.dispatch import dispatch
from common.errors import NotFound, Refusal
from common.validation import Line, Name
from exercises import aufgaben
from exercises.actors import REPORTED, TIMERS
from exercises.commands import Options, Result
from exercises.entries import Art, Entry, after, aside
from exercises.records import Record
from exercises.world import World
from geo.points import Point
from incidents.assignments import FREI, require_available
from incidents.einsatz import find_einsatz
from incidents.need import gap
from incidents.opening import ForOpenEinsatz
from radio.ablaeufe import WITH_KEYS
from rules.funkplan import Nachbar
from units.auftrag import Auftrag, end_auftrag, give_auftrag
from units.fleet import ForUnit, Unit, find_unit
from units.status import STATUS, STATUS_GESETZT

CORRECTION_SECONDS = 120
KENNWORT = {"feuerwehr": "Florian", "fuehrung": "Florian", "thw": "Heros"}

BEREICH_VERLASSEN = Art(
    "bereich_verlassen", lambda d: f"{d['einsatzmittel']} wechselt zur {d['leitstelle']}{aside(d['kanal'])}"
)
BEREICH_ZURUECK = Art("bereich_zurueck", "{einsatzmittel} ist zurück im eigenen Bereich")
VERLIEHEN = Art(
    "verliehen", lambda d: f"{d['einsatzmittel']} fährt für die {d['leitstelle']}{aside(d['anlass'])}", free=("anlass",)
)
GELIEHEN = Art("geliehen", "Die {leitstelle} schickt {einsatzmittel}")

NachbarName = Annotated[
    Name, Options(lambda w: [each.name for each in w.regelwerk.nachbarn]), Field(title="Leitstelle")
]


@dataclass(kw_only=True)
class Bereichswechsel(Record):
    """A change of area that waits for the unit's key. Its key is the Funkrufname."""

    kind = "bereichswechsel"
    erwartet: Literal["quittung", "status"]
    leitstelle: str = ""


def find_nachbar(world: World, name: str) -> Nachbar:
    nachbar = next((each for each in world.regelwerk.nachbarn if each.name == name), None)
    if nachbar is None:
        raise NotFound(f"Die Nachbarleitstelle „{name}“ kennt dieses Regelwerk nicht.", field="leitstelle")
    return nachbar


def _leave(world: World, unit: Unit, nachbar: Nachbar) -> None:
    listed = nachbar.gruppe if unit.funk == "digital" else nachbar.kanal and f"Kanal {nachbar.kanal}"
    unit.bereich, unit.kanal = nachbar.name, listed or f"Funk der {nachbar.name}"
    world.log(BEREICH_VERLASSEN, einsatz=unit.einsatz, einsatzmittel=unit.key, leitstelle=nachbar.name, kanal=listed)


def _come_back(world: World, unit: Unit) -> None:
    unit.bereich = unit.kanal = ""
    if (auftrag := world.get(Auftrag, unit.key)) and auftrag.art == "ueberlandhilfe":
        end_auftrag(world, unit)
    world.log(BEREICH_ZURUECK, einsatz=unit.einsatz, einsatzmittel=unit.key)


class Leave(ForUnit):
    command = "nachbar.leave"
    label = "Wechselt zur Nachbarleitstelle"
    explanation = "Das Fahrzeug schaltet auf deren Kanal oder Gruppe. Bis es zurück ist, wird es nicht vorgeschlagen."
    rule = "S15"
    roles = REPORTED
    leitstelle: NachbarName

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return not unit.bereich and unit.status != 2

    def run(self, world: World) -> Result:
        unit, nachbar = find_unit(world, self.einsatzmittel), find_nachbar(world, self.leitstelle)
        can_confirm = any(each.wirkung == "quittung" for each in world.regelwerk.tasten_for(unit.funk).values())
        if world.werte.bereichswechsel_quittieren and can_confirm and unit.funk in WITH_KEYS:
            world.add(Bereichswechsel(key=unit.key, erwartet="quittung", leitstelle=nachbar.name))
            return {"meldung": "Der Wechsel gilt, sobald das Fahrzeug quittiert."}
        _leave(world, unit, nachbar)
        return None


class Return(ForUnit):
    command = "nachbar.return"
    label = "Meldet sich im eigenen Bereich zurück"
    rule = "S15"
    roles = REPORTED

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        auftrag = world.get(Auftrag, unit.key)
        return bool(unit.bereich or (auftrag and auftrag.art == "ueberlandhilfe"))

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        if not self.suits(world, unit):
            raise Refusal(f"{unit.key} hat den eigenen Bereich nicht verlassen.", field="einsatzmittel")
        _come_back(world, unit)
        if world.werte.status_korrigieren:
            world.add(Bereichswechsel(key=unit.key, erwartet="status"))
            world.schedule(CORRECTION_SECONDS, CorrectionDue(einsatzmittel=unit.key), key=f"wechsel:{unit.key}")
        return None


class CorrectionDue(ForUnit):
    command = "nachbar.correction_due"
    roles = TIMERS
    menus = ()

    def run(self, world: World) -> Result:
        text = f"{self.einsatzmittel} hat nach dem Bereichswechsel keinen Status gesendet. Nachfragen."
        aufgaben.assign(world, f"wechsel:{self.einsatzmittel}", "status_korrigieren", text, rule="S15")
        return None


@after(STATUS, STATUS_GESETZT)
def follow_change_of_area(world: World, entry: Entry) -> None:
    unit, auftrag = find_unit(world, entry["einsatzmittel"]), world.get(Auftrag, entry["einsatzmittel"])
    if wechsel := world.get(Bereichswechsel, unit.key):
        confirmed = wechsel.erwartet == "quittung" and entry.data.get("wirkung") == "quittung"
        if confirmed:
            _leave(world, unit, find_nachbar(world, wechsel.leitstelle))
        if confirmed or (entry["wirksam"] and (wechsel.erwartet == "status" or entry["status"] == 2)):
            world.remove(wechsel)
            world.cancel(f"wechsel:{unit.key}")
            aufgaben.withdraw(world, f"wechsel:{unit.key}")
    if entry["wirksam"] and entry["status"] == 2 and (unit.bereich or (auftrag and auftrag.art == "ueberlandhilfe")):
        _come_back(world, unit)


class Lend(ForUnit):
    command = "nachbar.lend"
    label = "An eine Nachbarleitstelle abgeben"
    explanation = "Das Fahrzeug ist gebunden, bis es sich zurückmeldet oder Status 2 sendet."
    rule = "S15"
    roles = REPORTED
    leitstelle: NachbarName
    anlass: Annotated[Line, Field(title="Einsatz dort")] = ""

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return unit.disponierbar

    def run(self, world: World) -> Result:
        require_available(world, unit := find_unit(world, self.einsatzmittel))
        text = f"Überlandhilfe für die {find_nachbar(world, self.leitstelle).name}"
        unit.gebunden = give_auftrag(world, unit, "ueberlandhilfe", text).text
        world.log(VERLIEHEN, **self.model_dump())
        return None


def _border(world: World, nachbar: Nachbar) -> Point:
    """Neighbours are spread around the region clockwise from the north; each enters at the outermost zone."""
    angle = math.tau * world.regelwerk.nachbarn.index(nachbar) / len(world.regelwerk.nachbarn)
    return max(world.region.zonen, key=lambda z: z.lat * math.cos(angle) + z.lon * math.sin(angle)).point


def _types(world: World) -> list[str]:
    return sorted({each.typ for each in world.region.einsatzmittel} | {each.name for each in world.region.typen})


def _foreign_unit(world: World, nachbar: Nachbar, typ: str) -> Unit:
    """One like the region's own of that type."""
    listed = next((each for each in world.region.typen if each.name == typ), None)
    like = next((unit for unit in world.all(Unit) if unit.typ == typ and not unit.fremd), None)
    medical = any(each.art == "rd" and typ in each.bedarf for each in world.region.stichworte)
    organisation = like.organisation if like else "rettungsdienst" if medical else "feuerwehr"
    kennzahl = (listed and listed.kennzahl) or typ
    stem = f"{KENNWORT.get(organisation, 'Rotkreuz')} {nachbar.name.split()[-1][:40]} {kennzahl[:40]}"
    own = next(
        (each.liefert for each in world.region.einsatzmittel if each.typ == typ), listed.liefert if listed else {}
    )
    lat, lon = _border(world, nachbar)
    return Unit(
        key=next(name for number in count(1) if not world.get(Unit, name := f"{stem}/{number}")),
        id=world.number("unit"),
        dienststelle=nachbar.name,
        organisation=organisation,
        typ=typ,
        funk="digital",
        lat=lat,
        lon=lon,
        standort=(lat, lon),
        liefert=own,
        fliegt=bool(like and like.fliegt),
        fremd=True,
    )


class Borrow(ForOpenEinsatz):
    command = "nachbar.borrow"
    label = "Bei einer Nachbarleitstelle anfordern"
    explanation = "Das Fahrzeug kommt von der Bereichsgrenze und steht nur diesem Einsatz zur Verfügung."
    rule = "S15"
    leitstelle: NachbarName
    typ: Annotated[Name, Options(_types), Field(title="Fahrzeugtyp")]

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        missing = [name for name in gap(world, subject) if name in _types(world)] if subject else []
        return {"typ": missing[0]} if missing else {}

    def run(self, world: World) -> Result:
        einsatz, nachbar = find_einsatz(world, self.einsatz), find_nachbar(world, self.leitstelle)
        if self.typ not in _types(world):
            raise NotFound(f"Den Fahrzeugtyp „{self.typ}“ gibt es nicht.", field="typ")
        if einsatz.uebung:
            raise world.refusal("A11", "Zu einer Alarmübung wird kein fremdes Fahrzeug angefordert.")
        unit = world.add(_foreign_unit(world, nachbar, self.typ))
        world.log(GELIEHEN, einsatz=einsatz.key, einsatzmittel=unit.key, leitstelle=nachbar.name, typ=self.typ)
        dispatch(world, einsatz, [unit])
        return {"einsatz": einsatz.key, "alarmiert": [unit.key]}


@after(FREI)
def hand_back_borrowed(world: World, entry: Entry) -> None:
    if (unit := find_unit(world, entry["einsatzmittel"])).fremd:
        unit.gebunden = f"gehört zur {unit.dienststelle}"
