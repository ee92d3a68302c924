"""A telephone call as the dispatchers see it. It holds nothing that the caller has not said."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field

from common.errors import NotFound
from common.text import minutes
from common.validation import Name
from exercises.commands import COMMANDS, Command, Options
from exercises.entries import Art, aside
from exercises.records import Record
from exercises.world import World
from radio.gespraech import LEITSTELLE, LINES_KEPT, Zeile, gespraech_of
from scenarios.schema import LEITUNGEN, Leitung

Zustand = Literal["klingelt", "gehalten", "abgebrochen", "gespraech", "beendet"]
ZUSTAENDE = {
    "klingelt": "klingelt",
    "gehalten": "gehalten",
    "abgebrochen": "Verbindung weg",
    "gespraech": "im Gespräch",
    "beendet": "beendet",
}
ANRUFER = "Anrufer"
_LINE_RANK = {"112": 0, "bma": 0, "polizei": 1, "service": 2}

ANRUF = Art("anruf", lambda d: f"Anruf {d['anruf']}: {LEITUNGEN[d['leitung']]}{aside(d['rufnummer'])}")
ANGENOMMEN = Art("anruf_angenommen", lambda d: f"Anruf {d['anruf']} nach {minutes(d['gewartet'])} angenommen")
FRAGE = Art("anruf_frage", "Leitstelle an Anrufer {anruf}: „{text}“", free=("text",))
ANTWORT = Art("anruf_antwort", "Anrufer {anruf}: „{text}“", free=("text",))
GEHALTEN = Art("anruf_gehalten", "Anruf {anruf} wird gehalten")
FORTGESETZT = Art("anruf_fortgesetzt", lambda d: f"Anruf {d['anruf']} nach {minutes(d['gewartet'])} fortgesetzt")
ABGEBROCHEN = Art("anruf_abgebrochen", "Anruf {anruf}: {grund}", warning=True)
RUECKRUF = Art("anruf_rueckruf", "Rückruf zu Anruf {anruf} ({rufnummer})")
ZUGEORDNET = Art("anruf_zugeordnet", "Anruf {anruf} dem Einsatz zugeordnet")
BEENDET = Art("anruf_beendet", "Anruf {anruf} beendet")


@dataclass(frozen=True)
class Formular:
    """A command's form, filled with what was just heard."""

    payload: Mapping[str, Any]

    @classmethod
    def of(cls, command: Command) -> "Formular":
        return cls(command.payload())

    @property
    def label(self) -> str:
        return COMMANDS[self.payload["type"]].label


@dataclass(kw_only=True)
class Anruf(Record):
    """Its key is its number. A call back, or the same caller ringing again, continues it."""

    kind = "anruf"
    leitung: Leitung
    rufnummer: str
    seit: float  # in its present state
    zustand: Zustand = "klingelt"
    seat: int | None = None
    angenommen: float | None = None  # most recently
    zeilen: tuple[Zeile, ...] = ()
    themen: tuple[str, ...] = ()  # that the caller has responded to
    name: str = ""
    einsatz: str = ""
    dienstlich: bool = False  # a message from a crew or an officer, not a call for help
    formulare: tuple[Formular, ...] = ()

    @property
    def wartet(self) -> bool:
        return self.zustand in ("klingelt", "gehalten", "abgebrochen")

    @property
    def leitung_text(self) -> str:
        return LEITUNGEN[self.leitung]

    @property
    def zustand_text(self) -> str:
        return ZUSTAENDE[self.zustand]

    @property
    def gehoert(self) -> list[str]:
        return [zeile.text for zeile in self.zeilen if zeile.von != LEITSTELLE]

    @property
    def zuletzt(self) -> str:
        return " ".join(self.gehoert[:1])

    @property
    def rank(self) -> tuple[float, ...]:
        return list(ZUSTAENDE).index(self.zustand), _LINE_RANK[self.leitung], self.seit, int(self.key)

    def add_line(self, zeit: float, von: str, text: str) -> None:
        self.zeilen = (*self.zeilen, Zeile(zeit, von, text))[-LINES_KEPT:]

    def topics(self) -> tuple[str, ...]:
        return "anruf", f"anruf:{self.seat}"


def find_anruf(world: World, key: str) -> Anruf:
    anruf = world.get(Anruf, key)
    if anruf is None:
        raise NotFound(f"Den Anruf „{key}“ gibt es nicht.", field="anruf")
    return anruf


def waiting_calls(world: World) -> list[Anruf]:
    """Ringing, held and dropped calls, the most pressing first."""
    return sorted((anruf for anruf in world.all(Anruf) if anruf.wartet), key=lambda anruf: anruf.rank)


def current_call(world: World, seat: int | None) -> Anruf | None:
    talk = gespraech_of(world, seat, "telefon")
    return world.get(Anruf, talk.partner.removeprefix("anruf:")) if talk else None


def last_call(world: World, seat: int | None) -> Anruf | None:
    """The call that a seat is in, or had last."""
    own = [anruf for anruf in world.all(Anruf) if anruf.seat == seat and anruf.angenommen is not None]
    return current_call(world, seat) or max(reversed(own), key=lambda anruf: anruf.angenommen or 0, default=None)


def _open_calls(world: World) -> dict[str, str]:
    calls = [anruf for anruf in world.all(Anruf) if anruf.zustand != "beendet"]
    return {each.key: f"{each.key} · {each.leitung_text} · {each.zustand_text}" for each in calls}


AnrufKey = Annotated[Name, Options(_open_calls), Field(title="Anruf")]
