"""Who acts in an exercise."""

from enum import StrEnum
from typing import NamedTuple


class Role(StrEnum):
    DISPONENT = "disponent"
    KEZ = "kez"
    FAHRZEUG = "fahrzeug"
    AUSBILDER = "ausbilder"
    SYSTEM = "system"  # timers and the Automatik
    SIMULATION = "simulation"  # simulated crews and callers

    @property
    def label(self) -> str:
        return {"kez": "KEZ", "system": "Automatik"}.get(self.value, self.value.capitalize())


class Actor(NamedTuple):
    role: Role
    seat: int | None = None
    einsatzmittel: str = ""  # the vehicle that a handset is in


SYSTEM = Actor(Role.SYSTEM)
SIMULATION = Actor(Role.SIMULATION)
AUSBILDER = Actor(Role.AUSBILDER)

DESK = frozenset({Role.DISPONENT, Role.AUSBILDER})
CREWS = frozenset({Role.FAHRZEUG, Role.SIMULATION, Role.AUSBILDER})
REPORTED = DESK | {Role.SIMULATION}  # news from outside, which a dispatcher enters or a scenario plays
INSTRUCTORS = frozenset({Role.AUSBILDER})
TIMERS: frozenset[Role] = frozenset()  # the system may run any command; these are its alone
