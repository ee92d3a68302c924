"""A Massenanfall von Verletzten: the triage count sets the patients and the Stichwort (D11)."""

import re
from collections import Counter
from typing import Annotated, Any

from pydantic import Field

from common.errors import Invalid
from exercises.actors import REPORTED
from exercises.commands import Result
from exercises.entries import Art
from exercises.world import World
from incidents.einsatz import Einsatz, find_einsatz, stichworte_of
from incidents.opening import Change, ForOpenEinsatz
from incidents.patients import Patient, Sichtung, patients_of
from regions.schema import Stichwort

SICHTUNG = Art("sichtung", "Sichtung: {rot} rot, {gelb} gelb, {gruen} grün", warning=True)
Count = Annotated[int, Field(ge=0, le=200)]


def manv_stichwort(world: World, patients: int) -> Stichwort | None:
    """The highest MANV Stichwort whose name's first number the count reaches."""
    levels = [
        (int(number[0]), stichwort)
        for stichwort in world.region.stichworte
        if "MANV" in stichwort.name and (number := re.search(r"[0-9]+", stichwort.name))
    ]
    reached = [level for level in levels if level[0] <= patients]
    return max(reached, key=lambda level: level[0])[1] if reached else None


class Triage(ForOpenEinsatz):
    command = "einsatz.triage"
    label = "Sichtungsergebnis eintragen (MANV)"
    explanation = "Legt die Patienten an und erhöht, wenn nötig, das Stichwort. Rote Patienten fahren zuerst."
    rule = "D11"
    roles = REPORTED
    rot: Annotated[Count, Field(title="SK I (rot), insgesamt")] = 0
    gelb: Annotated[Count, Field(title="SK II (gelb), insgesamt")] = 0
    gruen: Annotated[Count, Field(title="SK III (grün), insgesamt")] = 0

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return dict(Counter(each.sichtung for each in patients_of(world, subject.key))) if subject else {}

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        counts: dict[Sichtung, int] = {"rot": self.rot, "gelb": self.gelb, "gruen": self.gruen}
        if not any(counts.values()):
            raise Invalid("Bitte mindestens einen Patienten angeben.", field="rot")
        for sichtung, count in counts.items():
            _recount(world, einsatz, sichtung, count)
        world.log(SICHTUNG, einsatz=einsatz.key, rot=self.rot, gelb=self.gelb, gruen=self.gruen)
        einsatz.ask_for_more()
        stichwort = manv_stichwort(world, sum(counts.values()))
        if stichwort is None and self.rot + self.gelb:
            einsatz.mindestens = Counter(einsatz.mindestens) | Counter(RTW=self.rot + self.gelb)
        elif stichwort and stichwort.name not in einsatz.stichworte:
            kept = [each.name for each in stichworte_of(world, einsatz) if each.art != "rd"][:5]
            Change(einsatz=einsatz.key, stichworte=[*kept, stichwort.name], verlangt=True).run(world)
        return {"einsatz": einsatz.key}


def _recount(world: World, einsatz: Einsatz, sichtung: Sichtung, count: int) -> None:
    """Patients who are known by name or have a vehicle stay, whatever the new count."""
    patients = patients_of(world, einsatz.key)
    have = [each for each in patients if each.sichtung == sichtung]
    unsorted = [each for each in patients if not each.sichtung]
    for _ in range(count - len(have)):
        if unsorted:
            unsorted.pop(0).sichtung = sichtung
        else:
            world.add(Patient(key=str(world.number("patient")), einsatz=einsatz.key, sichtung=sichtung))
    for patient in have[count:]:
        if not (patient.name or patient.einsatzmittel or patient.notarzt):
            world.remove(patient)
