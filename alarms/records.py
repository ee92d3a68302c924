"""What alarming leaves behind."""

from dataclasses import dataclass
from typing import Literal

from exercises.records import Record
from exercises.world import World
from regions.schema import Organisation

Anlass = Literal["alarm", "wiederholung", "korrektur", "fax", "probe"]
KEZ = "KEZ"
Phase = Literal["wartet", "wiederholt", "angesprochen", "ueberfaellig"]
PHASEN = {
    "wartet": "Frist läuft",
    "wiederholt": "erneut alarmiert",
    "angesprochen": "über Funk angesprochen",
    "ueberfaellig": "überfällig",
}


@dataclass(kw_only=True)
class OffenerAlarm(Record):
    """A Dienststelle's alarm, for as long as it is unconfirmed. Its key is also its deadline's and its task's."""

    kind = "alarm"
    einsatz: str
    dienststelle: str
    organisation: Organisation
    einsatzmittel: tuple[str, ...]
    seit: float
    phase: Phase = "wartet"
    frist: float | None = None

    @property
    def phase_text(self) -> str:
        return PHASEN[self.phase]

    def topics(self) -> tuple[str, ...]:
        return "alarm", f"einsatz:{self.einsatz}"


@dataclass(kw_only=True)
class Bestaetigung(Record):
    """That a Dienststelle has confirmed an Einsatz."""

    kind = "bestaetigung"
    zeit: float

    @staticmethod
    def key_for(einsatz: str, dienststelle: str) -> str:
        return f"{einsatz}|{dienststelle}"


@dataclass(frozen=True)
class Ausloesung:
    dienststelle: str
    alarmweg: str
    art: Literal["melder", "sirene", "telefon"]
    schleife: str


@dataclass(kw_only=True)
class Aussendung(Record):
    """Everything that one alarm sent out, as it read at the time."""

    kind = "aussendung"
    einsatz: str
    zeit: float
    anlass: Anlass
    durchsage: str
    ausloesungen: tuple[Ausloesung, ...] = ()
    fax: str = ""
    fax_an: tuple[str, ...] = ()
    seat: int | None = None

    def topics(self) -> tuple[str, ...]:
        return "aussendung", f"einsatz:{self.einsatz}"


@dataclass(kw_only=True)
class Schleifenstoerung(Record):
    """A loop that did not go off in a Probealarm. Its key is the loop."""

    kind = "schleifenstoerung"
    dienststelle: str
    seit: float


def open_alarms(world: World, einsatz: str) -> list[OffenerAlarm]:
    return [alarm for alarm in world.all(OffenerAlarm) if alarm.einsatz == einsatz]


def has_confirmed(world: World, einsatz: str, dienststelle: str) -> bool:
    return world.get(Bestaetigung, Bestaetigung.key_for(einsatz, dienststelle)) is not None
