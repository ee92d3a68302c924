"""Confirming an alarm, which stops its timer (A2)."""

from typing import Annotated, Any

from pydantic import Field

from alarms.records import Bestaetigung, OffenerAlarm, has_confirmed, open_alarms
from common.errors import Refusal
from common.validation import Line
from exercises import aufgaben
from exercises.actors import DESK, Role
from exercises.commands import Result
from exercises.entries import Art, Entry, after, aside
from exercises.world import World
from incidents.assignments import FREI
from incidents.closing import ABSCHLUSS
from incidents.einsatz import Einsatz, Zuteilung, active, find_einsatz
from incidents.opening import ForOpenEinsatz
from units.fleet import UNITS, DienststelleName, find_dienststelle, find_unit
from units.status import STATUS, STATUS_GESETZT

BESTAETIGT = Art(
    "bestaetigt", lambda d: f"{d['einsatzmittel'] or d['dienststelle']} hat den Alarm bestätigt{aside(d['durch'])}"
)


def require_alarmed(world: World, einsatz: Einsatz, dienststelle: str) -> None:
    if dienststelle not in einsatz.dienststellen:
        name = find_dienststelle(world, dienststelle).name
        raise Refusal(f"„{name}“ ist zu diesem Einsatz nicht alarmiert.", field="dienststelle")


def shortfall_key(einsatz: str, dienststelle: str) -> str:
    """The task that says nobody can stand in for this Dienststelle."""
    return f"fehlt:{einsatz}|{dienststelle}"


def settle(world: World, alarm: OffenerAlarm) -> None:
    """Stop waiting for this alarm."""
    world.cancel(alarm.key)
    aufgaben.withdraw(world, alarm.key)
    world.remove(alarm)


def _strike(world: World, alarm: OffenerAlarm, unit: str) -> None:
    alarm.einsatzmittel = tuple(name for name in alarm.einsatzmittel if name != unit)
    if not alarm.einsatzmittel:
        settle(world, alarm)


def confirm(world: World, nummer: str, dienststelle: str, unit: str = "", durch: str = "") -> bool:
    """A Rettungsdienst vehicle confirms for itself, anyone else for the Dienststelle. False if that is no news."""
    alarms = [alarm for alarm in open_alarms(world, nummer) if alarm.dienststelle == dienststelle]
    if not unit or find_unit(world, unit).organisation != "rettungsdienst":
        unit = ""
    alarms = [alarm for alarm in alarms if not unit or unit in alarm.einsatzmittel]
    _count_again(world, nummer, dienststelle, unit)
    first = not has_confirmed(world, nummer, dienststelle)
    if not alarms and not first:
        return False
    if first:
        world.add(Bestaetigung(key=Bestaetigung.key_for(nummer, dienststelle), zeit=world.now))
    world.log(BESTAETIGT, einsatz=nummer, dienststelle=dienststelle, einsatzmittel=unit, durch=durch)
    for alarm in alarms:
        if unit:
            _strike(world, alarm, unit)
        else:
            settle(world, alarm)
    return True


def _count_again(world: World, nummer: str, dienststelle: str, unit: str) -> None:
    """It answers late, after it was given up on."""
    einsatz = find_einsatz(world, nummer, offen=False)
    own = [each for each in active(world, einsatz) if each.dienststelle == dienststelle and each.art == "alarmiert"]
    answering = [each for each in own if unit in ("", each.einsatzmittel) and 6 not in each.zeiten]
    late = {dienststelle, *(each.einsatzmittel for each in answering)}.intersection(einsatz.ausgefallen)
    if late:
        einsatz.ausgefallen = tuple(name for name in einsatz.ausgefallen if name not in late)
        for zuteilung in answering:
            zuteilung.zaehlt = True
        aufgaben.withdraw(world, shortfall_key(nummer, dienststelle))


@after(STATUS, STATUS_GESETZT)
def confirm_by_turning_out(world: World, entry: Entry) -> None:
    if not (entry.einsatz and entry["wirksam"]):
        return
    unit = find_unit(world, entry["einsatzmittel"])
    zuteilung = world.get(Zuteilung, unit.zuteilung)
    # A vehicle that was already under way does not answer a later alarm by arriving.
    skipped_3 = entry["status"] == 4 and zuteilung is not None and 3 not in zuteilung.zeiten
    alarmed = unit.dienststelle in find_einsatz(world, entry.einsatz, offen=False).dienststellen
    if alarmed and (entry["status"] == 3 or skipped_3):
        confirm(world, entry.einsatz, unit.dienststelle, unit.key, f"Status {entry['status']}")


@after(FREI)
def stop_waiting_for_unit(world: World, entry: Entry) -> None:
    for alarm in open_alarms(world, entry.einsatz):
        if entry["einsatzmittel"] in alarm.einsatzmittel:
            _strike(world, alarm, entry["einsatzmittel"])


@after(ABSCHLUSS)
def stop_timers(world: World, entry: Entry) -> None:
    for alarm in open_alarms(world, entry.einsatz):
        settle(world, alarm)


class Confirm(ForOpenEinsatz):
    command = "alarm.confirm"
    label = "Alarmbestätigung eintragen"
    explanation = "Eine Feuerwehr bestätigt einmal für alle Fahrzeuge. Der Status ändert sich dabei nicht."
    rule = "A2"
    roles = DESK | {Role.SIMULATION}
    dienststelle: DienststelleName
    einsatzmittel: Annotated[Line, UNITS, Field(title="Nur dieses Rettungsmittel")] = ""

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        waiting = open_alarms(world, subject.key) if subject else []
        return {"dienststelle": waiting[0].dienststelle} if waiting else {}

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        require_alarmed(world, einsatz, self.dienststelle)
        if self.einsatzmittel and find_unit(world, self.einsatzmittel).dienststelle != self.dienststelle:
            raise Refusal(f"{self.einsatzmittel} gehört nicht zu {self.dienststelle}.", field="einsatzmittel")
        if not confirm(world, einsatz.key, self.dienststelle, self.einsatzmittel):
            return {"meldung": f"{self.einsatzmittel or self.dienststelle} hatte schon bestätigt."}
        return None
