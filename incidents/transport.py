"""Following a transport by its statuses, with times per patient (S9, S10)."""

from collections.abc import Callable
from itertools import groupby
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from common.errors import Refusal
from common.validation import Line
from exercises.actors import REPORTED
from exercises.commands import Result
from exercises.entries import Art, Entry, after
from exercises.world import World
from geo.points import Ort
from incidents.assignments import FREI
from incidents.einsatz import Zuteilung, einsatz_of, find_einsatz
from incidents.patients import ESCORTS, Patient, Station, add_patient, carries, in_care, patients_of, take_patient
from units.fleet import UNITS, ForUnit, Unit, find_unit
from units.position import place
from units.status import STATUS, STATUS_GESETZT

_STATIONS = {"an": "ist bei Patient", "aufgenommen": "übernimmt Patient", "abgegeben": "übergibt Patient"}
TRANSPORT = Art("transport", lambda d: f"{d['einsatzmittel']} {_STATIONS[d['station']]} {d['patient']}")
NOTARZTBEGLEITUNG = Art("notarztbegleitung", "Der Notarzt von {einsatzmittel} begleitet Patient {patient}")


class Halt(NamedTuple):
    """A stop of a transport. The crew sends 4 at an `aufnahme`, 8 at an `abgabe`, and 7 on leaving with a patient."""

    art: Literal["aufnahme", "abgabe"]
    ort: Ort | None  # None while no destination has been named
    patienten: list[Patient]


def halte(world: World, unit: Unit) -> list[Halt]:
    """The stops that lie ahead, in the order that the ILS set."""
    own = in_care(world, unit)
    if not own:
        return []
    scene = find_einsatz(world, unit.einsatz, offen=False).ort

    def stops(patients: list[Patient], turn: int, where: Callable[[Patient], Ort | None]) -> list[Halt]:
        ordered = sorted(patients, key=lambda each: each.folge[turn])
        return [Halt("abgabe" if turn else "aufnahme", ort, list(group)) for ort, group in groupby(ordered, where)]

    to_fetch = [each for each in own if "aufgenommen" not in each.zeiten and each.einsatzmittel == unit.key]
    return stops(to_fetch, 0, lambda each: each.abholort or scene) + stops(own, 1, lambda each: each.ziel)


def on_board(world: World, unit: Unit) -> list[Patient]:
    return [each for each in in_care(world, unit) if "aufgenommen" in each.zeiten]


def objection(world: World, unit: Unit, key: int) -> str:
    """Why a transporting K-Schutz unit's key is not processed, where the Regelwerk is that strict."""
    if not (world.werte.status_7_einmal and carries(unit) and unit.organisation != "rettungsdienst"):
        return ""
    if key == 7 and on_board(world, unit) and not _reached(world, unit):
        return "nicht verarbeitet: Status 7 gilt nur einmal je Patient"
    if key == 2 and unit.status in (7, 8):
        return "nicht verarbeitet: Status 2 gilt nur an der Heimatwache, frei wird das Fahrzeug mit 1"
    return ""


def _reached(world: World, unit: Unit) -> list[Patient]:
    return [each for each in in_care(world, unit) if "an" in each.zeiten and "aufgenommen" not in each.zeiten]


def _stamp(world: World, patients: list[Patient], station: Station) -> None:
    for patient in patients:
        if station not in patient.zeiten:
            patient.zeiten = {**patient.zeiten, station: world.now}
            about = {"einsatz": patient.einsatz, "einsatzmittel": patient.einsatzmittel}
            world.log(TRANSPORT, patient=int(patient.key), station=station, **about)


def _arrive(world: World, unit: Unit, art: str, station: Station) -> None:
    aboard = on_board(world, unit)
    for halt in halte(world, unit):
        patients = [each for each in halt.patienten if art == "aufnahme" or each in aboard]
        if halt.art == art and patients:
            _stamp(world, patients, station)
            if halt.ort:
                place(world, unit, halt.ort.point)
            return


def _set_off(world: World, unit: Unit) -> None:
    boarding = _reached(world, unit)
    if not boarding and not on_board(world, unit):
        boarding = halte(world, unit)[0].patienten if in_care(world, unit) else [take_patient(world, unit)]
        zuteilung = world.get(Zuteilung, unit.zuteilung)
        if zuteilung and 4 in zuteilung.zeiten:
            for patient in boarding:
                patient.zeiten = {"an": zuteilung.zeiten[4]}
    _stamp(world, boarding, "aufgenommen")


def escorted(world: World, nef: Unit) -> list[Patient]:
    return [each for each in patients_of(world, nef.einsatz) if each.notarzt == nef.key]


def _escort(world: World, nef: Unit, carrier: Unit | None = None) -> None:
    if carrier:
        patient = (in_care(world, carrier) or [take_patient(world, carrier)])[0]
    else:
        alone = [each for each in patients_of(world, nef.einsatz) if not each.erledigt and not each.notarzt]
        alone.sort(key=lambda each: "aufgenommen" not in each.zeiten)
        patient = alone[0] if alone else add_patient(world, nef.einsatz)
    patient.notarzt = nef.key
    world.log(NOTARZTBEGLEITUNG, einsatz=nef.einsatz, einsatzmittel=nef.key, patient=int(patient.key))


@after(STATUS, STATUS_GESETZT)
def follow_transport(world: World, entry: Entry) -> None:
    unit, status = find_unit(world, entry["einsatzmittel"]), entry["status"]
    if not (entry["wirksam"] and unit.einsatz):
        return
    if unit.typ in ESCORTS:
        if status == 7 and not in_care(world, unit):
            _escort(world, unit)
        elif status == 8 and (patients := escorted(world, unit)) and (ziel := patients[-1].ziel):
            place(world, unit, ziel.point)
    elif carries(unit):
        if status == 4:
            _arrive(world, unit, "aufnahme", "an")
        elif status == 7:
            _set_off(world, unit)
        elif status == 8:
            _arrive(world, unit, "abgabe", "abgegeben")


@after(FREI)
def hand_patients_back(world: World, entry: Entry) -> None:
    """Whoever the unit had not fetched waits for the next one. Whoever was on board has arrived."""
    for patient in patients_of(world, entry.einsatz):
        if patient.einsatzmittel == entry["einsatzmittel"] and not patient.erledigt:
            if "aufgenommen" in patient.zeiten:
                _stamp(world, [patient], "abgegeben")
            else:
                patient.einsatzmittel, patient.zeiten = "", {}


class Escort(ForUnit):
    command = "patient.escort"
    label = "Notarzt begleitet den Transport"
    explanation = "Das NEF sendet dann ebenfalls 7 und 8 und fährt zum Ziel des Patienten."
    rule = "S9"
    roles = REPORTED
    rettungsmittel: Annotated[Line, UNITS, Field(title="Im Rettungsmittel")] = ""

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return bool(unit.einsatz) and unit.typ in ESCORTS

    def run(self, world: World) -> Result:
        nef = find_unit(world, self.einsatzmittel)
        einsatz = einsatz_of(world, nef)
        if nef.typ not in ESCORTS:
            raise Refusal(f"{nef.key} ist kein Notarzteinsatzfahrzeug.", field="einsatzmittel")
        carrier = find_unit(world, self.rettungsmittel) if self.rettungsmittel else None
        if carrier and not (carrier.einsatz == einsatz.key and carries(carrier)):
            raise Refusal(f"{carrier.key} transportiert in diesem Einsatz niemanden.", field="rettungsmittel")
        for patient in in_care(world, nef):
            patient.notarzt = ""
        _escort(world, nef, carrier)
        return None
