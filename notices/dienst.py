"""Shifts, and "bedingt einsatzbereit" (S13, S14)."""

from typing import Annotated, Any

from pydantic import Field

from common.errors import Invalid, Refusal
from common.validation import Line
from exercises import aufgaben
from exercises.actors import REPORTED, TIMERS
from exercises.commands import Result
from exercises.entries import Art, aside
from exercises.moments import Moment
from exercises.world import World
from notices.abmeldung import Abmeldung, abmeldungen_of, bring_back, take_out
from radio.keys import set_status
from units.fleet import ForUnit, Unit, find_unit

DIENSTENDE = "Dienstende"
RETRY_SECONDS = 300

DIENSTBEGINN = Art("dienstbeginn", lambda d: f"{d['einsatzmittel']} im Dienst{aside(d['wann'], 'bis ')}")
BEDINGT = Art(
    "bedingt",
    lambda d: f"{d['einsatzmittel']} {'bedingt' if d['grund'] else 'wieder voll'} einsatzbereit{aside(d['grund'])}",
    free=("grund",),
)


def _shift(unit: Unit) -> str:
    return f"dienst:{unit.key}"


class StartShift(ForUnit):
    command = "dienst.start"
    label = "Dienstbeginn eintragen"
    explanation = "Das Fahrzeug wird disponierbar. Zum Dienstende erscheint eine Aufgabe."
    rule = "S14"
    roles = REPORTED
    bis: Annotated[Moment | None, Field(title="Dienst bis")] = None

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return unit.organisation == "rettungsdienst" and not unit.einsatz

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"bis": world.moment(world.now + 8 * 3600)}

    def run(self, world: World) -> Result:
        unit, end = find_unit(world, self.einsatzmittel), world.time_of(self.bis) if self.bis else None
        if end is not None and end <= world.now:
            raise Invalid("Das Dienstende muss in der Zukunft liegen.", field="bis")
        for abmeldung in abmeldungen_of(world, unit):
            if not abmeldung.mit_status:
                raise world.refusal("D9", f"{unit.key} ist abgemeldet: {abmeldung.grund}. Melden Sie es wieder an.")
            bring_back(world, abmeldung)
        if unit.status == 6 and not unit.einsatz:
            set_status(world, unit, 2)
        world.cancel(_shift(unit))
        aufgaben.withdraw(world, _shift(unit))
        if end is not None:
            world.schedule(end - world.now, ShiftDue(einsatzmittel=unit.key), key=_shift(unit))
        wann = "" if end is None else f"{world.moment(end):%H:%M} Uhr"
        world.log(DIENSTBEGINN, einsatzmittel=unit.key, bis=end, wann=wann)
        return None


class EndShift(ForUnit):
    command = "dienst.end"
    label = "Dienstende eintragen"
    explanation = "Das Fahrzeug geht in Status 6, bis es sich mit Status 1 oder 2 wieder anmeldet."
    rule = "S14"
    roles = REPORTED

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return unit.organisation == "rettungsdienst" and not (unit.einsatz or unit.abgemeldet)

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        if unit.einsatz:
            raise world.refusal("S14", f"{unit.key} muss erst seinen Einsatz mit Status 2 beenden.")
        if unit.abgemeldet:
            raise Refusal(f"{unit.key} ist schon abgemeldet: {unit.abgemeldet}.", field="einsatzmittel")
        world.cancel(_shift(unit))
        aufgaben.withdraw(world, _shift(unit))
        abmeldung = Abmeldung(
            key=str(world.number("abmeldung")),
            was=unit.key,
            einsatzmittel=(unit.key,),
            grund=DIENSTENDE,
            seit=world.now,
            weg="funk",
            mit_status=True,
            personal=True,
        )
        return take_out(world, abmeldung)


class ShiftDue(ForUnit):
    command = "dienst.due"
    roles = TIMERS
    menus = ()

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        if unit.einsatz:
            world.schedule(RETRY_SECONDS, self, key=_shift(unit))
        elif not unit.abgemeldet:
            text, action = f"{unit.key} hat Dienstende.", EndShift(einsatzmittel=unit.key)
            aufgaben.assign(world, _shift(unit), "dienstende", text, rule="S14", action=action, button="Außer Dienst")
        return None


class MarkConditional(ForUnit):
    command = "dienst.conditional"
    label = "Bedingt einsatzbereit"
    explanation = "Das Fahrzeug wird nur noch vorgeschlagen, wenn kein anderes frei ist. Ohne Grund endet der Vermerk."
    rule = "S13"
    roles = REPORTED
    grund: Annotated[Line, Field(title="Grund")] = ""

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        if not (self.grund or unit.bedingt):
            raise Invalid("Bitte angeben, was dem Fahrzeug fehlt.", field="grund")
        unit.bedingt = self.grund
        world.log(BEDINGT, einsatzmittel=unit.key, grund=self.grund)
        return None
