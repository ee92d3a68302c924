"""Patients: who they are, which vehicle has them, and where they go (S9)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, get_args

from pydantic import Field

from common.errors import Invalid, NotFound, Refusal
from common.validation import Line
from exercises.actors import CREWS, REPORTED
from exercises.commands import Options, Result, fixed
from exercises.entries import Art, aside
from exercises.records import Record
from exercises.world import World
from geo.points import Ort
from incidents.einsatz import Einsatz, einsatz_of, find_einsatz, open_einsaetze
from incidents.krankenhaeuser import KRANKENHAEUSER, Fachrichtung, find_krankenhaus, is_closed, nearest_open
from incidents.opening import ForOpenEinsatz
from units.fleet import UNITS, ForUnit, Unit, find_unit

Sichtung = Literal["rot", "gelb", "gruen", ""]
Station = Literal["an", "aufgenommen", "abgegeben"]
SICHTUNGEN = {"rot": "SK I (rot)", "gelb": "SK II (gelb)", "gruen": "SK III (grün)"}
URGENCY = {"rot": 0, "gelb": 1, "": 2, "gruen": 3}
NEVER_CARRY = ("feuerwehr", "fuehrung", "thw", "hvo", "first_responder")
ESCORTS = ("NEF", "VEF")
LEADERS = ("ELRD", "SanEL", "KIT")

PATIENT = Art(
    "patient",
    lambda d: f"Patient {d['patient']} erfasst{aside(d['name'])}{aside(SICHTUNGEN.get(d['sichtung']))}",
    free=("name",),
)
TRANSPORTZIEL = Art(
    "transportziel",
    lambda d: (
        f"Ziel für Patient {d['patient']}: {d['ziel']}{aside(d['ortstaste'], 'Ortstaste ')}"
        + aside(d["abgemeldet"] and "abgemeldet")
    ),
)


@dataclass(kw_only=True)
class Patient(Record):
    """Its key is its number."""

    kind = "patient"
    einsatz: str
    name: str = ""
    sichtung: Sichtung = ""
    einsatzmittel: str = ""
    notarzt: str = ""  # the NEF whose doctor rides along
    abholort: Ort | None = None  # if not the Einsatzort
    ziel: Ort | None = None
    folge: tuple[int, int] = (0, 0)  # its turn at being picked up and at being set down
    zeiten: Mapping[Station, float] = field(default_factory=dict)
    ohne_transport: bool = False

    @property
    def erledigt(self) -> bool:
        return self.ohne_transport or "abgegeben" in self.zeiten

    @property
    def times(self) -> list[float | None]:
        return [self.zeiten.get(station) for station in get_args(Station)]

    @property
    def sichtung_text(self) -> str:
        return SICHTUNGEN.get(self.sichtung, "")

    def topics(self) -> tuple[str, ...]:
        return "patient", f"einsatz:{self.einsatz}"


def carries(unit: Unit) -> bool:
    return unit.organisation not in NEVER_CARRY and unit.typ not in (*ESCORTS, *LEADERS)


def patients_of(world: World, einsatz: str) -> list[Patient]:
    return [patient for patient in world.all(Patient) if patient.einsatz == einsatz]


def in_care(world: World, unit: Unit) -> list[Patient]:
    """The patients that the unit has yet to fetch or set down, or whom its doctor accompanies."""
    current = [each for each in patients_of(world, unit.einsatz) if not each.erledigt]
    return [each for each in current if unit.key in (each.einsatzmittel, each.notarzt)]


def add_patient(world: World, einsatz: str, **known: Any) -> Patient:
    patient = world.add(Patient(key=str(world.number("patient")), einsatz=einsatz, **known))
    world.log(PATIENT, einsatz=einsatz, patient=int(patient.key), name=patient.name, sichtung=patient.sichtung)
    return patient


def take_patient(world: World, unit: Unit) -> Patient:
    """Give the unit the most urgent patient who is waiting at its Einsatz, or else a new one."""
    waiting = [each for each in patients_of(world, unit.einsatz) if not each.einsatzmittel and not each.erledigt]
    patient = min(waiting, key=lambda each: URGENCY[each.sichtung]) if waiting else add_patient(world, unit.einsatz)
    patient.einsatzmittel = unit.key
    return patient


def find_patient(world: World, number: int, name: str = "patient") -> Patient:
    return world.require(Patient, number, f"Patient {number} gibt es nicht.", field=name)


def require_carrier(unit: Unit) -> None:
    if not carries(unit):
        raise Refusal(f"{unit.key} ({unit.typ}) transportiert keine Patienten.", field="einsatzmittel")


def _open_patients(world: World) -> dict[str, str]:
    numbers = {einsatz.key: einsatz.id for einsatz in open_einsaetze(world)}
    return {
        each.key: " · ".join(
            filter(None, [each.key, each.name, each.sichtung_text, f"Einsatz {numbers[each.einsatz]}"])
        )
        for each in world.all(Patient)
        if each.einsatz in numbers and not each.erledigt
    }


PATIENTS = Options(_open_patients)
PatientNumber = Annotated[
    int | None, PATIENTS, Field(title="Patient", description="Leer: der Patient dieses Fahrzeugs.")
]
Zielklinik = Annotated[Line, KRANKENHAEUSER, Field(title="Zielklinik")]


def destination(world: World, krankenhaus: str, zielort: Ort | None) -> Ort | None:
    return find_krankenhaus(world, krankenhaus).as_ort() if krankenhaus else zielort


def send_to(world: World, patient: Patient, ziel: Ort, *, fachrichtung: str = "", ortstaste: str = "") -> Result:
    """A closed hospital can be chosen, as it can in an emergency; the journal and the answer say so."""
    patient.ziel, closed = ziel, is_closed(world, ziel.objekt, fachrichtung)
    about = {"einsatz": patient.einsatz, "einsatzmittel": patient.einsatzmittel, "patient": int(patient.key)}
    world.log(
        TRANSPORTZIEL,
        ziel=ziel.objekt or str(ziel),
        punkt=list(ziel.point),
        fachrichtung=fachrichtung,
        ortstaste=ortstaste,
        abgemeldet=closed,
        **about,
    )
    if not closed:
        return None
    other = nearest_open(world, find_einsatz(world, patient.einsatz, offen=False).ort.point, fachrichtung)
    return {"meldung": f"Achtung: {ziel.objekt} ist abgemeldet." + (f" {other.name} nimmt auf." if other else "")}


class AddPatient(ForOpenEinsatz):
    command = "patient.add"
    label = "Patient erfassen"
    rule = "S9"
    roles = REPORTED
    name: Annotated[Line, Field(title="Name")] = ""
    sichtung: Annotated[Sichtung, fixed(SICHTUNGEN), Field(title="Sichtung")] = ""
    einsatzmittel: Annotated[Line, UNITS, Field(title="Transportmittel")] = ""
    krankenhaus: Zielklinik = ""
    zielort: Annotated[Ort | None, Field(title="oder ein anderes Ziel")] = None
    abholort: Annotated[Ort | None, Field(title="Abholort, wenn nicht der Einsatzort")] = None

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        if self.einsatzmittel:
            require_carrier(unit := find_unit(world, self.einsatzmittel))
            if unit.einsatz != einsatz.key:
                raise Refusal(f"{unit.key} gehört nicht zu diesem Einsatz.", field="einsatzmittel")
        known = self.model_dump(include={"name", "sichtung", "einsatzmittel"})
        patient = add_patient(world, einsatz.key, abholort=self.abholort, **known)
        ziel = destination(world, self.krankenhaus, self.zielort)
        return {"patient": int(patient.key), **((ziel and send_to(world, patient, ziel)) or {})}


def _to_be_sent(world: World, unit: Unit, einsatz: Einsatz, number: int | None) -> list[Patient]:
    require_carrier(unit)
    if number is None:
        own = in_care(world, unit) or [take_patient(world, unit)]
        return [each for each in own if each.ziel is None] or own
    patient = find_patient(world, number)
    taken = "aufgenommen" in patient.zeiten and patient.einsatzmittel != unit.key
    if patient.einsatz != einsatz.key or patient.erledigt or taken:
        raise Refusal(f"Patient {number} wartet nicht am Einsatz von {unit.key}.", field="patient")
    patient.einsatzmittel = unit.key
    return [patient]


class Destination(ForUnit):
    command = "patient.destination"
    label = "Transportziel festlegen"
    rule = "S9"
    roles = REPORTED
    krankenhaus: Zielklinik = ""
    fachrichtung: Fachrichtung = ""
    zielort: Annotated[Ort | None, Field(title="oder ein anderes Ziel")] = None
    patient: PatientNumber = None

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return bool(unit.einsatz) and carries(unit)

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        einsatz = world.get(Einsatz, subject.einsatz) if subject else None
        nearest = nearest_open(world, einsatz.ort.point) if einsatz else None
        return {"krankenhaus": nearest.name} if nearest else {}

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        ziel = self.zielort or destination(world, self.krankenhaus, None)
        if ziel is None:
            raise Invalid("Bitte eine Zielklinik oder ein anderes Ziel wählen.", field="krankenhaus")
        patients = _to_be_sent(world, unit, einsatz_of(world, unit), self.patient)
        return [send_to(world, patient, ziel, fachrichtung=self.fachrichtung) for patient in patients][-1]


class Ortstaste(ForUnit):
    """The crew names its destination by a two-digit code."""

    command = "patient.ortstaste"
    rule = "S9"
    roles = CREWS
    menus = ()
    code: Annotated[Line, Field(title="Ortstaste")]

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        coded = [each for each in world.region.krankenhaeuser if each.ortstaste]
        krankenhaus = next((each for each in coded if each.ortstaste.zfill(2) == self.code.zfill(2)), None)
        if krankenhaus is None:
            raise NotFound(f"Die Ortstaste „{self.code}“ ist nicht belegt.", field="code")
        patients = _to_be_sent(world, unit, einsatz_of(world, unit), None)
        return [send_to(world, each, krankenhaus.as_ort(), ortstaste=krankenhaus.ortstaste) for each in patients][-1]
