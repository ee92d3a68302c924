"""The patient's name, which is reported even without a transport (L5)."""

from typing import Annotated

from pydantic import Field

from common.errors import Invalid, Refusal
from common.validation import Line
from exercises.actors import REPORTED
from exercises.commands import Result
from exercises.entries import Art, Entry, after, aside
from exercises.world import World
from incidents import pflichten
from incidents.assignments import FREI
from incidents.einsatz import OPEN_EINSAETZE, Einsatz, Zuteilung, find_einsatz, stichworte_of, zuteilungen
from incidents.patients import (
    NEVER_CARRY,
    Patient,
    PatientNumber,
    add_patient,
    carries,
    find_patient,
    patients_of,
)
from units.fleet import ForUnit, Unit, find_unit

PATIENTENNAME = Art(
    "patientenname",
    lambda d: (
        f"{d['einsatzmittel']} meldet Patient {d['patient']}: {d['name']}"
        + aside(d["ohne_transport"] and "kein Transport")
    ),
    free=("name",),
)
KEIN_PATIENT = Art("kein_patient", "{einsatzmittel} hat keinen Patienten angetroffen")


def _last_einsatz(world: World, unit: Unit) -> str:
    return next((each.einsatz for each in reversed(world.all(Zuteilung)) if each.einsatzmittel == unit.key), "")


def _patient_meant(world: World, einsatz: Einsatz, unit: Unit, name: str) -> Patient:
    patients = patients_of(world, einsatz.key)
    own = [each for each in patients if unit.key in (each.einsatzmittel, each.notarzt)]
    waiting = [each for each in patients if not each.einsatzmittel and not each.erledigt]
    known = [each for each in patients if each.name == name]
    unnamed = [each for each in (*own, *waiting) if not each.name]
    return next(iter([*known, *unnamed]), None) or add_patient(world, einsatz.key)


class ReportName(ForUnit):
    command = "patient.name"
    label = "Patientenname eintragen"
    explanation = "Der Rettungsdienst meldet den Namen auch dann, wenn er niemanden transportiert."
    rule = "L5"
    roles = REPORTED
    name: Annotated[Line, Field(title="Name")] = ""
    ohne_transport: Annotated[bool, Field(title="Der Patient bleibt vor Ort")] = False
    niemand: Annotated[bool, Field(title="Kein Patient angetroffen")] = False
    patient: PatientNumber = None
    einsatz: Annotated[Line, OPEN_EINSAETZE, Field(title="Einsatz", description="Leer: sein letzter Einsatz.")] = ""

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        medical = unit.organisation not in NEVER_CARRY or unit.organisation in ("hvo", "first_responder")
        return medical and bool(_last_einsatz(world, unit))

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        nummer = self.einsatz or _last_einsatz(world, unit)
        einsatz = find_einsatz(world, nummer, offen=False) if nummer else None
        if einsatz is None or unit.key not in {each.einsatzmittel for each in zuteilungen(world, einsatz)}:
            raise Refusal(
                f"{unit.key} war bei {'diesem' if nummer else 'keinem'} Einsatz{' nicht' * bool(nummer)} dabei."
            )
        if self.niemand:
            world.log(KEIN_PATIENT, einsatz=einsatz.key, einsatzmittel=unit.key)
        else:
            self._name(world, einsatz, unit)
        for zuteilung in zuteilungen(world, einsatz):
            if zuteilung.einsatzmittel == unit.key:
                zuteilung.patient_gemeldet = True
            if not _name_missing(world, einsatz, zuteilung):
                pflichten.settle(world, einsatz.key, "patientenname", zuteilung.einsatzmittel)
        return None

    def _name(self, world: World, einsatz: Einsatz, unit: Unit) -> None:
        if not self.name:
            raise Invalid("Bitte den Namen angeben, notfalls „unbekannt“.", field="name")
        if self.patient is None:
            patient = _patient_meant(world, einsatz, unit, self.name)
        elif (patient := find_patient(world, self.patient)).einsatz != einsatz.key:
            raise Refusal(f"Patient {self.patient} gehört zu einem anderen Einsatz.", field="patient")
        if self.ohne_transport and "aufgenommen" in patient.zeiten:
            raise Refusal(f"Patient {patient.key} wurde schon aufgenommen.", field="ohne_transport")
        patient.name, patient.ohne_transport = self.name, self.ohne_transport
        if not patient.einsatzmittel and carries(unit) and (unit.einsatz == einsatz.key or self.ohne_transport):
            patient.einsatzmittel = unit.key
        about = {"einsatz": einsatz.key, "einsatzmittel": unit.key, "patient": int(patient.key)}
        world.log(PATIENTENNAME, name=self.name, ohne_transport=self.ohne_transport, **about)


def _name_missing(world: World, einsatz: Einsatz, zuteilung: Zuteilung) -> bool:
    patients = patients_of(world, einsatz.key)
    if own := [each for each in patients if each.einsatzmittel == zuteilung.einsatzmittel]:
        return not all(each.name for each in own)
    medical = any(stichwort.art == "rd" for stichwort in stichworte_of(world, einsatz))
    return medical and not patients and not zuteilung.patient_gemeldet


@after(FREI)
def expect_name(world: World, entry: Entry) -> None:
    einsatz, unit = find_einsatz(world, entry.einsatz, offen=False), find_unit(world, entry["einsatzmittel"])
    zuteilung = [each for each in zuteilungen(world, einsatz) if each.einsatzmittel == unit.key][-1]
    if einsatz.offen and carries(unit) and zuteilung.angekommen and _name_missing(world, einsatz, zuteilung):
        text = f"Patientenname von {unit.key} eintragen"
        pflichten.owe(world, einsatz.key, "patientenname", text, ReportName, einsatzmittel=unit.key, asks=True)
