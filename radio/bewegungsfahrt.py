"""Bewegungsfahrten and routine drills (S19, S23)."""

from typing import Annotated

from pydantic import Field

from exercises import aufgaben
from exercises.actors import REPORTED
from exercises.commands import Result
from exercises.entries import Art, Entry, after
from exercises.world import World
from incidents.assignments import require_available
from radio.keys import SetStatus, set_status
from units.auftrag import Auftrag, end_auftrag, give_auftrag
from units.fleet import ForUnit, Unit, find_unit
from units.status import STATUS, STATUS_GESETZT

FAHRT = Art("bewegungsfahrt", "{einsatzmittel}: {text}, Status {soll}")


def minimum_crew(world: World, unit: Unit) -> int:
    seats, werte = unit.liefert.get("Personal", 0), world.werte
    return werte.besatzung_gruppe if seats > 6 else werte.besatzung_staffel if seats > 3 else werte.besatzung_trupp


class Outing(ForUnit):
    roles = REPORTED

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return unit.disponierbar and unit.organisation != "rettungsdienst"

    def start(self, world: World, unit: Unit, text: str, soll: int) -> Result:
        require_available(world, unit)
        if world.werte.bewegungsfahrt_anmelden:  # the crew sends 3, and then its status
            soll = 1 if soll == 1 else 6
        world.log(FAHRT, einsatzmittel=unit.key, text=text, soll=soll, regel=self.rule)
        if soll != 2:
            give_auftrag(world, unit, "bewegungsfahrt", text, soll=soll)
        if not world.werte.bewegungsfahrt_anmelden and unit.status != soll:
            set_status(world, unit, soll)
        return {"status": soll, "meldung": f"Für {unit.key} gilt dabei Status {soll}."}


class Drive(Outing):
    command = "fahrt.start"
    label = "Bewegungsfahrt"
    explanation = "Im eigenen Bereich gilt mit voller Besatzung Status 1, sonst 2; außerhalb 6. Sie endet mit Status 2."
    rule = "S19"
    besatzung: Annotated[int, Field(title="Personen im Fahrzeug", ge=1, le=99)] = 1
    ausserhalb: Annotated[bool, Field(title="Verlässt den eigenen Ausrückebereich")] = False

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        if self.ausserhalb:
            return self.start(world, unit, "Bewegungsfahrt außerhalb des Ausrückebereichs", 6)
        manned = self.besatzung >= minimum_crew(world, unit) or world.werte.bewegungsfahrt_anmelden
        return self.start(world, unit, "Bewegungsfahrt im Ausrückebereich", 1 if manned else 2)


class Drill(Outing):
    command = "fahrt.drill"
    label = "Übungsdienst"
    explanation = "Die Leitstelle begleitet ihn nicht. Das Fahrzeug steht in Status 1 oder 6, bis es Status 2 sendet."
    rule = "S23"
    abkoemmlich: Annotated[bool, Field(title="Kann aus der Übung zum Einsatz fahren")] = True

    def run(self, world: World) -> Result:
        return self.start(world, find_unit(world, self.einsatzmittel), "Übungsdienst", 1 if self.abkoemmlich else 6)


@after(STATUS, STATUS_GESETZT)
def follow_outing(world: World, entry: Entry) -> None:
    unit, key = find_unit(world, entry["einsatzmittel"]), f"fahrt:{entry['einsatzmittel']}"
    if not entry["wirksam"]:
        return
    aufgaben.withdraw(world, key)
    auftrag, status = world.get(Auftrag, unit.key), entry["status"]
    if auftrag is None or auftrag.art != "bewegungsfahrt":
        return
    if status == 2:
        end_auftrag(world, unit)
    elif status not in (auftrag.soll, 6) and not (status == 3 and world.werte.bewegungsfahrt_anmelden):
        text = f"{unit.key} sendet Status {status}. Für „{auftrag.text}“ gilt {auftrag.soll}."
        action, button = SetStatus(einsatzmittel=unit.key, status=auftrag.soll), f"Status {auftrag.soll} eintragen"
        aufgaben.assign(world, key, "status_korrigieren", text, rule="S19", action=action, button=button)
