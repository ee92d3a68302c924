"""The Einsatz and the units assigned to it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Literal

from pydantic import Field

from common.errors import Refusal
from common.validation import Name
from exercises.commands import Options
from exercises.records import Record
from exercises.world import World
from geo.points import Ort, distance
from regions.schema import Stichwort
from units.fleet import Unit

NEARBY_METRES = 500
FEUERWEHR_ARTEN = ("brand", "thl", "abc")  # of a Stichwort


@dataclass(kw_only=True)
class Einsatz(Record):
    """Its key is the Einsatznummer."""

    kind = "einsatz"
    id: int
    eroeffnet: float
    ort: Ort
    zone: str
    stichworte: tuple[str, ...]
    prio: int
    schlagwort: str = ""  # its code
    schlagwort_text: str = ""
    anrufer: str = ""
    rufnummer: str = ""
    notiz: str = ""
    ort_korrigiert: float | None = None
    mindestens: Mapping[str, int] = field(default_factory=dict)  # totals that Nachforderungen ask for
    benannt: tuple[str, ...] = ()  # units asked for by name and not alarmed yet
    angefordert: tuple[str, ...] = ()  # Dienststellen asked for by name and not alarmed yet
    dienststellen: tuple[str, ...] = ()  # alarmed so far
    ausgefallen: tuple[str, ...] = ()  # Dienststellen and units that are not proposed again
    zuteilungen: tuple[str, ...] = ()
    eingetroffen: float | None = None
    lage: str = ""
    lage_um: float | None = None
    abgeschlossen: float | None = None
    abschlussmeldung: str = ""
    gedeckt: bool = False  # nothing more is proposed, whatever the Stichwort asks for
    verlangt: bool = False  # the scene has asked for more since the last alarm
    alternativen: Mapping[str, str] = field(default_factory=dict)  # a unit asked for by name, and a nearer one
    funkkontakt: str = ""
    auskuenfte: int = 0
    termin: float | None = None
    uebung: bool = False
    kontingent: bool = False
    kez: bool = False
    kez_wehr: str = ""

    def ask_for_more(self) -> None:
        self.take_back_from_kez()
        self.gedeckt, self.verlangt = False, True

    def take_back_from_kez(self) -> None:
        if self.kez:
            self.kez, self.kez_wehr, self.gedeckt = False, "", False

    @property
    def offen(self) -> bool:
        return self.abgeschlossen is None

    @property
    def zeitkritisch(self) -> bool:
        return self.prio <= 2

    @property
    def stichwort_text(self) -> str:
        return " / ".join(self.stichworte)

    def topics(self) -> tuple[str, ...]:
        return "einsatz", f"einsatz:{self.key}"


@dataclass(kw_only=True)
class Zuteilung(Record):
    """One unit's part in one Einsatz."""

    kind = "zuteilung"
    einsatz: str
    einsatzmittel: str
    dienststelle: str
    art: Literal["alarmiert", "gebucht"]
    seit: float
    seat: int | None = None
    liefert: Mapping[str, int] = field(default_factory=dict)
    zaehlt: bool = True  # towards the need
    zusaetzlich: bool = False  # it lowered no open need when it was sent
    zeiten: Mapping[int, float] = field(default_factory=dict)  # when it first had each status
    abbruch: bool = False  # told to turn back, and yet to acknowledge
    ende: float | None = None
    staerke: str = ""
    abgeglichen: bool = False  # it has read the address back
    patient_gemeldet: bool = False

    @property
    def ausgerueckt(self) -> bool:
        return any(status in self.zeiten for status in (3, 4, 7, 8))

    @property
    def angekommen(self) -> bool:
        return any(status in self.zeiten for status in (4, 7))

    @property
    def ruestzeit(self) -> float | None:
        return self.ende - self.zeiten[6] if self.ende is not None and 6 in self.zeiten else None

    def topics(self) -> tuple[str, ...]:
        return "einsatz", f"einsatz:{self.einsatz}"


def find_einsatz(world: World, nummer: str, *, offen: bool = True) -> Einsatz:
    einsatz = world.require(Einsatz, nummer, f"Den Einsatz „{nummer}“ gibt es nicht.", field="einsatz")
    if offen and not einsatz.offen:
        raise Refusal(f"Einsatz {nummer} ist abgeschlossen. Öffnen Sie ihn wieder, um ihn zu bearbeiten.")
    return einsatz


def zuteilung_of(world: World, unit: Unit) -> Zuteilung:
    zuteilung = world.get(Zuteilung, unit.zuteilung)
    if zuteilung is None:
        raise Refusal(f"{unit.key} ist keinem Einsatz zugeteilt.", field="einsatzmittel")
    return zuteilung


def einsatz_of(world: World, unit: Unit) -> Einsatz:
    return find_einsatz(world, zuteilung_of(world, unit).einsatz, offen=False)


def open_einsaetze(world: World) -> list[Einsatz]:
    return [einsatz for einsatz in world.all(Einsatz) if einsatz.offen]


def nearby(world: World, ort: Ort) -> list[Einsatz]:
    """Open Einsätze that a new call from `ort` may be about."""
    return [einsatz for einsatz in open_einsaetze(world) if distance(einsatz.ort.point, ort.point) <= NEARBY_METRES]


def zuteilungen(world: World, einsatz: Einsatz) -> list[Zuteilung]:
    return [zuteilung for key in einsatz.zuteilungen if (zuteilung := world.get(Zuteilung, key))]


def active(world: World, einsatz: Einsatz) -> list[Zuteilung]:
    return [zuteilung for zuteilung in zuteilungen(world, einsatz) if zuteilung.ende is None]


def all_free(world: World, einsatz: Einsatz) -> bool:
    """Whoever came has left again. A unit that was given up on stays assigned, but nobody waits for it."""
    every = zuteilungen(world, einsatz)
    left = [each for each in every if each.ende is None]
    return len(left) < len(every) and not any(each.zaehlt or each.ausgerueckt for each in left)


def stichworte_of(world: World, einsatz: Einsatz) -> list[Stichwort]:
    return [world.region.stichwort[name] for name in einsatz.stichworte]


OPEN_EINSAETZE = Options(
    lambda world: {each.key: f"{each.id} · {each.stichwort_text} · {each.ort}" for each in open_einsaetze(world)}
)
EinsatzNummer = Annotated[Name, OPEN_EINSAETZE, Field(title="Einsatz")]
