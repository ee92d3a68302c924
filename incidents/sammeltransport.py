"""Several patients in one vehicle, in the order that the ILS sets (S10)."""

from typing import Annotated, Any

from pydantic import Field

from common.errors import Invalid, Refusal
from exercises.actors import REPORTED
from exercises.commands import Result
from exercises.entries import Art
from exercises.world import World
from incidents.closing import close
from incidents.einsatz import Einsatz, active, einsatz_of, find_einsatz
from incidents.patients import PATIENTS, Patient, carries, find_patient, in_care, patients_of, require_carrier
from incidents.transport import halte
from units.fleet import ForUnit, Unit, find_unit

SAMMELTRANSPORT = Art("sammeltransport", lambda d: f"Sammeltransport {d['einsatzmittel']}: {' → '.join(d['halte'])}")


def _take_over(world: World, patient: Patient, einsatz: Einsatz) -> None:
    """Bring in a patient from another Einsatz, which ends if that leaves it with nothing to do."""
    other = find_einsatz(world, patient.einsatz)
    patient.einsatz, patient.abholort = einsatz.key, patient.abholort or other.ort
    if not patients_of(world, other.key) and not active(world, other):
        close(world, other, f"Als Sammeltransport mit Einsatz {einsatz.key} gefahren")


class Sammeltransport(ForUnit):
    command = "transport.collect"
    label = "Sammeltransport"
    explanation = "Erfassen Sie erst jeden Patienten mit seinem Ziel. Er darf auch zu einem anderen Einsatz gehören."
    rule = "S10"
    roles = REPORTED
    patienten: Annotated[list[int], PATIENTS, Field(title="Reihenfolge der Abholung", min_length=2, max_length=8)]
    abgabe: Annotated[list[int], PATIENTS, Field(title="Reihenfolge der Ziele, wenn sie abweicht", max_length=8)] = []

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return bool(unit.einsatz) and carries(unit)

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        waiting = patients_of(world, subject.einsatz) if subject else []
        return {"patienten": [each.key for each in waiting if not each.erledigt][:8]}

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        einsatz, abgabe = einsatz_of(world, unit), self.abgabe or self.patienten
        require_carrier(unit)
        if len(set(self.patienten)) < len(self.patienten):
            raise Invalid("Ein Patient ist doppelt genannt.", field="patienten")
        if sorted(abgabe) != sorted(self.patienten):
            raise Invalid("Die Reihenfolge der Ziele muss dieselben Patienten nennen.", field="abgabe")
        for patient in in_care(world, unit):
            if int(patient.key) not in self.patienten and "aufgenommen" not in patient.zeiten:
                patient.einsatzmittel, patient.zeiten = "", {}
        for turn, number in enumerate(self.patienten, 1):
            patient = find_patient(world, number, "patienten")
            if patient.erledigt or patient.einsatzmittel not in ("", unit.key):
                raise Refusal(f"Patient {number} ist schon versorgt oder anders eingeteilt.", field="patienten")
            if patient.ziel is None:
                raise world.refusal("S10", f"Patient {number} hat noch kein Transportziel.", field="patienten")
            if patient.einsatz != einsatz.key:
                _take_over(world, patient, einsatz)
            patient.einsatzmittel, patient.folge = unit.key, (turn, abgabe.index(number) + 1)
        stops = [str(halt.ort or "Ziel offen") for halt in halte(world, unit)]
        world.log(SAMMELTRANSPORT, einsatz=einsatz.key, einsatzmittel=unit.key, patienten=self.patienten, halte=stops)
        return {"einsatz": einsatz.key}
