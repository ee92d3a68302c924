"""Taking vehicles, devices and crews out of service, and back (D9, S14). Nothing returns by itself."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field

from common.errors import Refusal
from common.validation import Name
from exercises import aufgaben
from exercises.actors import REPORTED, TIMERS
from exercises.commands import Command, Options, Result, fixed
from exercises.entries import Art, Entry, after, aside
from exercises.moments import Minutes
from exercises.records import Record
from exercises.world import World
from incidents.assignments import release
from incidents.einsatz import Zuteilung
from radio.keys import set_status
from units.fleet import FREE, DienststelleName, ForUnit, Unit, by_dienststelle, find_dienststelle, find_unit
from units.status import STATUS, STATUS_GESETZT

Weg = Literal["funk", "telefon", "formular"]
WEGE = {"funk": "Funk", "telefon": "Telefon", "formular": "Formular"}

ABGEMELDET = Art(
    "abgemeldet",
    lambda d: f"{d['was']} abgemeldet: {d['grund']}{aside(not d['formgerecht'] and 'das Formular fehlt')}",
    free=("grund",),
    warning=True,
)
ANGEMELDET = Art("angemeldet", "{was} wieder angemeldet")


@dataclass(kw_only=True)
class Abmeldung(Record):
    """Its key is its number."""

    kind = "abmeldung"
    was: str
    einsatzmittel: tuple[str, ...]
    grund: str
    seit: float
    weg: Weg = "formular"
    bis: float | None = None  # expected
    geraet: str = ""
    menge: int = 0
    mit_status: bool = False  # the unit's own 1 or 2 ends it
    personal: bool = False  # the crew is missing, so it stays with the call sign in a Fahrzeugtausch

    @property
    def cause(self) -> str:
        return f"abmeldung:{self.key}"


def abmeldungen_of(world: World, unit: Unit) -> list[Abmeldung]:
    """Those that take out the whole vehicle."""
    return [each for each in world.all(Abmeldung) if unit.key in each.einsatzmittel and not each.geraet]


def reason_of(world: World, unit: Unit) -> str:
    return next((each.grund for each in abmeldungen_of(world, unit)), "")


def take_out(world: World, abmeldung: Abmeldung, *, formgerecht: bool = True) -> Result:
    number = int(world.add(abmeldung).key)
    facts = {name: getattr(abmeldung, name) for name in ("was", "grund", "weg", "bis", "geraet")}
    world.log(
        ABGEMELDET, abmeldung=number, einsatzmittel=list(abmeldung.einsatzmittel), formgerecht=formgerecht, **facts
    )
    for name in () if abmeldung.geraet else abmeldung.einsatzmittel:
        unit = find_unit(world, name)
        if zuteilung := world.get(Zuteilung, unit.zuteilung):  # a long outage leaves the Einsatz first (S7)
            release(world, unit, "abgemeldet", needed=not zuteilung.angekommen)
        unit.abgemeldet = abmeldung.grund
        if unit.status != 6:
            set_status(world, unit, 6)
    if abmeldung.bis is not None:
        world.schedule(abmeldung.bis - world.now, Overdue(abmeldung=number), key=abmeldung.cause)
    if not formgerecht:
        text = f"{abmeldung.was}: Für diese Abmeldung ist das Formular nötig."
        aufgaben.assign(world, f"formular:{number}", "formular", text, rule="D9", button="Angefordert")
    return {"abmeldung": number}


def bring_back(world: World, abmeldung: Abmeldung) -> None:
    world.remove(abmeldung)
    world.cancel(abmeldung.cause)
    for key in (abmeldung.cause, f"formular:{abmeldung.key}"):
        aufgaben.withdraw(world, key)
    world.log(ANGEMELDET, abmeldung=int(abmeldung.key), was=abmeldung.was, einsatzmittel=list(abmeldung.einsatzmittel))
    for unit in (find_unit(world, name) for name in abmeldung.einsatzmittel):
        if abmeldung.geraet:
            unit.liefert = {**unit.liefert, abmeldung.geraet: unit.liefert.get(abmeldung.geraet, 0) + abmeldung.menge}
            continue
        unit.abgemeldet = reason_of(world, unit)
        if unit.status == 6 and not (unit.abgemeldet or unit.einsatz):
            set_status(world, unit, 2)


class Notice(Command):
    rule = "D9"
    roles = REPORTED
    grund: Annotated[Name, Field(title="Grund")]
    minuten: Annotated[Minutes | None, Field(title="Voraussichtliche Dauer in Minuten")] = None

    def draft(self, world: World, was: str, *names: str) -> Abmeldung:
        number, bis = str(world.number("abmeldung")), self.minuten and world.now + self.minuten * 60
        return Abmeldung(key=number, was=was, einsatzmittel=names, grund=self.grund, seit=world.now, bis=bis)


class TakeOutUnit(Notice, ForUnit):
    command = "abmeldung.unit"
    label = "Fahrzeug abmelden"
    explanation = "Es geht in Status 6 und kommt nicht von selbst zurück."
    weg: Annotated[Weg, fixed(WEGE), Field(title="Gemeldet über")] = "formular"

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return not unit.abgemeldet

    def run(self, world: World) -> Result:
        unit, werte = find_unit(world, self.einsatzmittel), world.werte
        if unit.abgemeldet:
            raise Refusal(f"{unit.key} ist schon abgemeldet: {unit.abgemeldet}.", field="einsatzmittel")
        short = self.minuten is not None and self.minuten * 60 < werte.abmeldung_kurz
        informal = not werte.abmeldung_formular or (short and self.weg == werte.abmeldung_kurz_weg)
        abmeldung = self.draft(world, unit.key, unit.key)
        abmeldung.weg, abmeldung.mit_status = self.weg, werte.wiederanmeldung != "formular"
        return take_out(world, abmeldung, formgerecht=informal or self.weg == "formular")


class TakeOutDevice(Notice, ForUnit):
    command = "abmeldung.device"
    label = "Gerät abmelden"
    explanation = "Das Fahrzeug bleibt einsatzbereit, wird für dieses Gerät aber nicht mehr vorgeschlagen."
    geraet: Annotated[
        Name, Options(lambda w: sorted({name for unit in w.all(Unit) for name in unit.liefert})), Field(title="Gerät")
    ]

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return world.werte.geraete_abmelden and (subject is None or bool(subject.liefert))

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        if not world.werte.geraete_abmelden:
            raise world.refusal("D9", "Nach diesem Regelwerk werden nur ganze Fahrzeuge abgemeldet.")
        if self.geraet not in unit.liefert:
            raise Refusal(f"{unit.key} führt „{self.geraet}“ nicht mit.", field="geraet")
        abmeldung = self.draft(world, f"{self.geraet} auf {unit.key}", unit.key)
        abmeldung.geraet, abmeldung.menge = self.geraet, unit.liefert[self.geraet]
        unit.liefert = {name: amount for name, amount in unit.liefert.items() if name != self.geraet}
        return take_out(world, abmeldung)


class TakeOutCrew(Notice):
    command = "abmeldung.personnel"
    label = "Personal abmelden"
    explanation = "Alle freien Fahrzeuge gehen in Status 6. Im eigenen Ort wird die Feuerwehr trotzdem alarmiert."
    menus = ("dienststelle",)
    dienststelle: DienststelleName

    def run(self, world: World) -> Result:
        name = find_dienststelle(world, self.dienststelle).name
        units = [unit.key for unit in by_dienststelle(world)[name] if not unit.einsatz]
        if not units:
            raise Refusal(f"{name} hat kein Fahrzeug, das nicht im Einsatz ist.", field="dienststelle")
        abmeldung = self.draft(world, f"Personal von {name}", *units)
        abmeldung.personal = True
        return take_out(world, abmeldung)


class ForAbmeldung(Command):
    rule = "D9"
    abmeldung: Annotated[
        int, Options(lambda w: {e.key: f"{e.was} · {e.grund}" for e in w.all(Abmeldung)}), Field(title="Abmeldung")
    ]

    def find(self, world: World) -> Abmeldung:
        return world.require(Abmeldung, self.abmeldung, "Diese Abmeldung besteht nicht mehr.", field="abmeldung")


def _concerning(world: World, subject: Any) -> list[Abmeldung]:
    if subject is None:
        return world.all(Abmeldung)
    units = [subject] if isinstance(subject, Unit) else by_dienststelle(world)[subject.name]
    return [each for each in world.all(Abmeldung) if any(unit.key in each.einsatzmittel for unit in units)]


class BringBack(ForAbmeldung):
    command = "abmeldung.end"
    label = "Wieder anmelden"
    roles = REPORTED
    menus = ("einsatzmittel", "dienststelle")

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(_concerning(world, subject))

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"abmeldung": next((each.key for each in _concerning(world, subject)), "")}

    def run(self, world: World) -> Result:
        bring_back(world, self.find(world))
        return None


def _ask(world: World, abmeldung: Abmeldung, text: str) -> None:
    action = BringBack(abmeldung=int(abmeldung.key))
    aufgaben.assign(world, abmeldung.cause, "wiederanmeldung", text, rule="D9", action=action, button="Wieder anmelden")


class Overdue(ForAbmeldung):
    command = "abmeldung.overdue"
    roles = TIMERS

    def run(self, world: World) -> Result:
        abmeldung = self.find(world)
        _ask(world, abmeldung, f"{abmeldung.was} sollte wieder einsatzbereit sein. Nachfragen.")
        return None


@after(STATUS, STATUS_GESETZT)
def ready_again(world: World, entry: Entry) -> None:
    unit = find_unit(world, entry["einsatzmittel"])
    if not (unit.abgemeldet and entry["wirksam"] and entry["status"] in FREE and unit.status in FREE):
        return
    for abmeldung in abmeldungen_of(world, unit):
        if entry.einsatz and not abmeldung.mit_status:
            continue  # it turned out although it is out of service, and is only coming home
        if abmeldung.mit_status:
            bring_back(world, abmeldung)
        else:
            _ask(world, abmeldung, f"{unit.key} hat Status {unit.status}, ist aber noch abgemeldet.")
