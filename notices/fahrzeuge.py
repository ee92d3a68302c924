"""Fahrzeugtausch and Wachverlegung (D12)."""

from typing import Annotated

from pydantic import Field

from common.errors import Invalid, Refusal
from common.validation import Line
from exercises.actors import REPORTED
from exercises.commands import Result
from exercises.entries import Art, aside
from exercises.world import World
from notices.abmeldung import Abmeldung, bring_back, reason_of
from radio.keys import set_status
from units.auftrag import end_auftrag
from units.fleet import UNITS, DienststelleName, ForUnit, Unit, find_dienststelle, find_unit
from units.position import place

HARDWARE = ("typ", "liefert", "funk", "gps", "fliegt", "kennzeichen", "bedingt", "gesperrt")

TAUSCH = Art(
    "fahrzeugtausch",
    lambda d: (
        f"Fahrzeugtausch: {d['einsatzmittel']} gegen {d['gegen'] or 'ein Reservefahrzeug'}{aside(d['kennzeichen'])}"
    ),
)
WACHVERLEGUNG = Art("wachverlegung", "{einsatzmittel} von {vorher} nach {dienststelle} verlegt")


def _idle(world: World, name: str) -> Unit:
    unit = find_unit(world, name)
    if unit.einsatz or unit.fremd or unit.gebunden:
        raise world.refusal("D12", f"{unit.key} ist im Einsatz oder gebunden.")
    return unit


class ForIdle(ForUnit):
    rule = "D12"
    roles = REPORTED

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return not (unit.einsatz or unit.fremd or unit.gebunden)


class Swap(ForIdle):
    command = "fahrzeug.swap"
    label = "Fahrzeugtausch"
    explanation = "Der Funkrufname geht auf ein anderes Fahrzeug über. Ausstattung und Defekte bleiben beim Fahrzeug."
    gegen: Annotated[Line, UNITS, Field(title="Tauschen mit")] = ""
    kennzeichen: Annotated[Line, Field(title="oder Kennzeichen eines gleichwertigen Reservefahrzeugs")] = ""

    def run(self, world: World) -> Result:
        unit = _idle(world, self.einsatzmittel)
        if bool(self.gegen) == bool(self.kennzeichen) or self.gegen == unit.key:
            raise Invalid("Bitte entweder ein anderes Fahrzeug oder ein Kennzeichen angeben.", field="gegen")
        if self.gegen:
            _exchange(world, unit, _idle(world, self.gegen))
        else:
            unit.kennzeichen, unit.bedingt, unit.gesperrt = self.kennzeichen, "", False
            for abmeldung in _defects(world, unit):
                bring_back(world, abmeldung)
        world.log(TAUSCH, einsatzmittel=unit.key, gegen=self.gegen, kennzeichen=unit.kennzeichen)
        return None


def _defects(world: World, unit: Unit) -> list[Abmeldung]:
    return [each for each in world.all(Abmeldung) if each.einsatzmittel == (unit.key,) and not each.personal]


def _exchange(world: World, one: Unit, other: Unit) -> None:
    if one.organisation != other.organisation:
        raise Refusal("Getauscht wird nur innerhalb einer Organisation.", field="gegen")
    for name in HARDWARE:
        mine, theirs = getattr(one, name), getattr(other, name)
        setattr(one, name, theirs)
        setattr(other, name, mine)
    # A 6 that no Abmeldung explains counts as a defect too.
    handed_over = [
        (giver.key, taker, _defects(world, giver), giver.status == 6 and not giver.abgemeldet)
        for giver, taker in ((other, one), (one, other))
    ]
    for before, unit, defects, _ in handed_over:
        for abmeldung in defects:
            abmeldung.einsatzmittel, abmeldung.was = (unit.key,), abmeldung.was.replace(before, unit.key)
    for _, unit, _, unexplained in handed_over:
        unit.abgemeldet = reason_of(world, unit)
        if (out := bool(unit.abgemeldet) or unexplained) != (unit.status == 6):
            set_status(world, unit, 6 if out else 2)


class Relocate(ForIdle):
    command = "fahrzeug.relocate"
    label = "Wachverlegung"
    explanation = "Das Fahrzeug gehört mit seinem Funkrufnamen ab jetzt zu dieser Wache und wird über sie alarmiert."
    dienststelle: DienststelleName

    def run(self, world: World) -> Result:
        unit, wache = _idle(world, self.einsatzmittel), find_dienststelle(world, self.dienststelle)
        if wache.name == unit.dienststelle or wache.organisation != unit.organisation:
            raise Refusal("Bitte eine andere Wache derselben Organisation wählen.", field="dienststelle")
        world.log(WACHVERLEGUNG, einsatzmittel=unit.key, vorher=unit.dienststelle, dienststelle=wache.name)
        end_auftrag(world, unit)
        unit.dienststelle = wache.name
        if unit.status in (2, 6):
            place(world, unit, wache.point)
        return None
