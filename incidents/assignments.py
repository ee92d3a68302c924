"""Putting units on an Einsatz, following their status, and freeing them (S7, S8)."""

from typing import Annotated, Any, Literal

from pydantic import Field

from common.errors import Refusal
from common.validation import Text
from exercises.commands import Command, Result
from exercises.entries import Art, aside
from exercises.world import World
from incidents.einsatz import Einsatz, EinsatzNummer, Zuteilung, einsatz_of, find_einsatz
from incidents.need import gap
from units.auftrag import end_auftrag
from units.fleet import FREE, Unit, UnitName, find_unit
from units.position import home_of, place

GEBUCHT = Art("gebucht", "{einsatzmittel} ohne Alarm hinzugebucht")
FREI = Art("frei", lambda d: f"{d['einsatzmittel']} vom Einsatz getrennt{aside(d['grund'])}", free=("grund",))
ERSTES_EINTREFFEN = Art("erstes_eintreffen", "{einsatzmittel} trifft als erstes Einsatzmittel ein")


def require_available(world: World, unit: Unit) -> None:
    """Refuse a unit that cannot be dispatched, saying why and who took it."""
    if unit.disponierbar:
        return
    if zuteilung := world.get(Zuteilung, unit.zuteilung):
        who = f" von {world.seat_name(zuteilung.seat)}" if zuteilung.seat else ""
        when = world.moment(zuteilung.seit)
        reason = f"wurde um {when:%H:%M:%S} Uhr{who} für Einsatz {unit.einsatz} {zuteilung.art}"
    elif unit.gebunden:
        reason = f"ist gebunden: {unit.gebunden}"
    elif unit.abgemeldet:
        reason = f"ist abgemeldet: {unit.abgemeldet}"
    elif unit.bereich:
        reason = f"ist im Bereich der {unit.bereich}"
    else:
        reason = f"ist in Status {unit.status} und nicht disponierbar"
    raise Refusal(f"{unit.key} {reason}. Wählen Sie ein anderes Einsatzmittel.", field="einsatzmittel")


def attach(world: World, einsatz: Einsatz, unit: Unit, art: Literal["alarmiert", "gebucht"]) -> Zuteilung:
    zuteilung = Zuteilung(
        key=str(world.number("zuteilung")),
        einsatz=einsatz.key,
        einsatzmittel=unit.key,
        dienststelle=unit.dienststelle,
        art=art,
        seit=world.now,
        seat=world.actor.seat,
        liefert=dict(unit.supply),
        zaehlt=art == "alarmiert",
        zusaetzlich=not unit.supply & gap(world, einsatz),
        zeiten={} if unit.status in (*FREE, 6) else {unit.status: world.now},
    )
    end_auftrag(world, unit)
    einsatz.zuteilungen += (zuteilung.key,)
    einsatz.benannt = tuple(name for name in einsatz.benannt if name != unit.key)
    unit.einsatz, unit.zuteilung = einsatz.key, zuteilung.key
    return world.add(zuteilung)


def book(world: World, einsatz: Einsatz, unit: Unit, *, angeordnet: bool = False) -> None:
    attach(world, einsatz, unit, "gebucht")
    world.log(GEBUCHT, einsatz=einsatz.key, einsatzmittel=unit.key, angeordnet=angeordnet)
    if unit.status == 4:
        _arrive(world, einsatz, unit)


def release(world: World, unit: Unit, grund: str = "", *, needed: bool = False) -> None:
    """Take the unit off its Einsatz. If it was still `needed` there, the proposal will replace it."""
    zuteilung = world.get(Zuteilung, unit.zuteilung)
    if zuteilung is None:
        return
    zuteilung.ende = world.now
    zuteilung.zaehlt = zuteilung.zaehlt and not needed
    facts = {"angekommen": zuteilung.angekommen, "ruestzeit": zuteilung.ruestzeit}
    world.log(FREI, einsatz=unit.einsatz, einsatzmittel=unit.key, grund=grund, **facts)
    unit.einsatz = unit.zuteilung = ""


def take_status(world: World, unit: Unit, status: int) -> None:
    """Give the unit a status, with all that follows for its Einsatz."""
    if status != unit.status:
        unit.status, unit.seit = status, world.now
    if status == 2:
        place(world, unit, home_of(world, unit))
    zuteilung = world.get(Zuteilung, unit.zuteilung)
    if zuteilung is None:
        return
    einsatz = find_einsatz(world, zuteilung.einsatz, offen=False)
    first_time = status not in zuteilung.zeiten
    if first_time:
        zuteilung.zeiten = {**zuteilung.zeiten, status: world.now}
    if status in FREE:
        release(world, unit, needed=not (zuteilung.angekommen or zuteilung.abbruch))
    elif status == 6 and not zuteilung.angekommen:
        zuteilung.zaehlt = False
    elif status in (3, 4) and zuteilung.art == "alarmiert":
        zuteilung.zaehlt = True  # it comes after all, even if it had been given up on
    if status == 4 and first_time:
        _arrive(world, einsatz, unit)


def _arrive(world: World, einsatz: Einsatz, unit: Unit) -> None:
    place(world, unit, einsatz.ort.point)
    if einsatz.eingetroffen is None:
        einsatz.eingetroffen = world.now
        world.log(ERSTES_EINTREFFEN, einsatz=einsatz.key, einsatzmittel=unit.key)


class Book(Command):
    command = "einsatz.book"
    label = "Einsatzmittel hinzubuchen"
    explanation = "Ohne Alarm. Ein gebuchtes Einsatzmittel zählt nicht zum Bedarf."
    rule = "S6"
    menus = ("einsatz", "einsatzmittel")
    einsatz: EinsatzNummer
    einsatzmittel: UnitName
    angeordnet: Annotated[bool, Field(title="Auf Anordnung des Einsatzleiters")] = False

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return not subject.einsatz if isinstance(subject, Unit) else subject is None or subject.offen

    def run(self, world: World) -> Result:
        einsatz, unit = find_einsatz(world, self.einsatz), find_unit(world, self.einsatzmittel)
        # Any status will do: booking is how a unit that is already out gets its Einsatz.
        if unit.einsatz or unit.gebunden:
            require_available(world, unit)
        book(world, einsatz, unit, angeordnet=self.angeordnet)
        return None


class Release(Command):
    command = "einsatz.release"
    label = "Vom Einsatz trennen"
    explanation = "Für ein Einsatzmittel, das nicht ausgerückt ist."
    rule = "S8"
    menus = ("einsatzmittel",)
    einsatzmittel: UnitName
    ersetzen: Annotated[bool, Field(title="Ersatz vorschlagen")] = False
    grund: Annotated[Text, Field(title="Grund")] = ""

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return subject is None or (bool(subject.einsatz) and subject.status in (*FREE, 6))

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        einsatz = einsatz_of(world, unit)
        if unit.status not in (*FREE, 6):
            raise world.refusal("S8", f"{unit.key} ist ausgerückt. Senden Sie E; frei wird es mit Status 1.")
        einsatz.ausgefallen += (unit.key,) if self.ersetzen else ()
        release(world, unit, self.grund, needed=self.ersetzen)
        return None
