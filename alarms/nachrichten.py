"""The data order for vehicles with GPS and the officers' SMS (A7). Both end on the handset; nothing leaves."""

from dataclasses import dataclass
from typing import Literal

from alarms.sending import ALARM
from common.validation import Name
from exercises.actors import TIMERS
from exercises.commands import Command, Result
from exercises.entries import Art, Entry, after, aside
from exercises.records import Record
from exercises.world import World
from incidents.einsatz import Einsatz, active, find_einsatz
from incidents.opening import ORT_KORRIGIERT
from incidents.patients import patients_of
from units.fleet import Unit, find_unit

LABELS = {"daten": "Einsatzdaten", "sms": "SMS", "einzelruf": "Einzelruf"}

DATENAUFTRAG = Art("datenauftrag", "Einsatzdaten an {einsatzmittel} übertragen")
SMS = Art("sms", "SMS an {einsatzmittel}")


@dataclass(kw_only=True)
class Nachricht(Record):
    """The last message of each kind that a unit has received."""

    kind = "nachricht"
    einsatzmittel: str
    art: Literal["daten", "sms", "einzelruf"]
    einsatz: str
    zeit: float
    text: str

    @property
    def label(self) -> str:
        return LABELS[self.art]


def nachrichten_of(world: World, unit: Unit) -> list[Nachricht]:
    return [each for art in LABELS if (each := world.get(Nachricht, f"{art}:{unit.key}"))]


def _deliver(world: World, einsatz: Einsatz, unit: Unit, art: Literal["daten", "sms"]) -> None:
    lines = [einsatz.key, f"{einsatz.stichwort_text}{aside(einsatz.schlagwort_text)}", str(einsatz.ort)]
    if art == "daten":
        lines.append(f"Koordinate {einsatz.ort.lat:.5f}, {einsatz.ort.lon:.5f}")
        lines += [f"Patient {each.key}: {each.name}" for each in patients_of(world, einsatz.key) if each.name]
    text = "\n".join(lines)
    key = f"{art}:{unit.key}"
    world.add(Nachricht(key=key, einsatzmittel=unit.key, art=art, einsatz=einsatz.key, zeit=world.now, text=text))
    world.log(DATENAUFTRAG if art == "daten" else SMS, einsatz=einsatz.key, einsatzmittel=unit.key)


@after(ALARM)
def send_messages(world: World, entry: Entry) -> None:
    if entry["wiederholung"]:
        return
    for name in entry["einsatzmittel"]:
        unit = find_unit(world, name)
        if unit.gps:
            _deliver(world, find_einsatz(world, entry.einsatz), unit, "daten")
        if unit.organisation == "fuehrung" and world.werte.sms_an_fuehrung:
            world.schedule(world.werte.sms_verzoegerung, SendSms(einsatz=entry.einsatz, einsatzmittel=name))


@after(ORT_KORRIGIERT)
def send_new_address(world: World, entry: Entry) -> None:
    einsatz = find_einsatz(world, entry.einsatz)
    for zuteilung in active(world, einsatz):
        if (unit := find_unit(world, zuteilung.einsatzmittel)).gps:
            _deliver(world, einsatz, unit, "daten")


class SendSms(Command):
    command = "alarm.sms"
    roles = TIMERS
    einsatz: Name
    einsatzmittel: Name

    def run(self, world: World) -> Result:
        _deliver(world, find_einsatz(world, self.einsatz), find_unit(world, self.einsatzmittel), "sms")
        return None
