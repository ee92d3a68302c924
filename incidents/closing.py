"""Closing an Einsatz, and undoing that (L6)."""

from typing import Annotated, Any

from pydantic import Field

from common.errors import Refusal
from common.text import enumerate_german
from common.validation import Name, RequiredText
from exercises import aufgaben
from exercises.commands import Command, Options, Result
from exercises.entries import Art
from exercises.world import World
from incidents import pflichten
from incidents.assignments import release
from incidents.einsatz import Einsatz, active, find_einsatz
from incidents.lagemeldung import reminder_key
from incidents.opening import ForOpenEinsatz
from incidents.patients import patients_of
from units.fleet import Unit, find_unit

WORKING = (3, 4, 7)

ABSCHLUSS = Art("abschluss", "Einsatz abgeschlossen: {abschlussmeldung}", free=("abschlussmeldung",))
WIEDEREROEFFNET = Art("wiedereroeffnet", "Einsatz wieder geöffnet: {grund}", free=("grund",))


def still_working(world: World, einsatz: Einsatz) -> list[Unit]:
    units = [find_unit(world, zuteilung.einsatzmittel) for zuteilung in active(world, einsatz)]
    return [unit for unit in units if unit.status in WORKING]


def close(world: World, einsatz: Einsatz, abschlussmeldung: str) -> None:
    if working := still_working(world, einsatz):
        names = enumerate_german(f"{unit.key} (Status {unit.status})" for unit in working)
        raise world.refusal("L6", f"Noch im Einsatz: {names}. Warten Sie auf Status 1 oder 2.")
    for zuteilung in active(world, einsatz):
        if not zuteilung.ausgerueckt:
            release(world, find_unit(world, zuteilung.einsatzmittel))
    einsatz.abgeschlossen, einsatz.abschlussmeldung = world.now, abschlussmeldung
    world.cancel(reminder_key(einsatz.key))
    for aufgabe in world.all(aufgaben.Aufgabe):
        if aufgabe.einsatz == einsatz.key:
            aufgaben.withdraw(world, aufgabe.key)
    for pflicht in pflichten.pflichten_of(world, einsatz.key):
        pflichten.settle(world, einsatz.key, pflicht.art, pflicht.einsatzmittel, pflichten.PFLICHT_VERSAEUMT)
    world.log(ABSCHLUSS, einsatz=einsatz.key, abschlussmeldung=abschlussmeldung)


def _transports(world: World, einsatz: Einsatz) -> str:
    """The Rettungsdienst seldom gives a Lage, so its transports stand in for one."""
    delivered = [each.ziel for each in patients_of(world, einsatz.key) if each.ziel and "abgegeben" in each.zeiten]
    places = dict.fromkeys(ziel.objekt or str(ziel) for ziel in delivered)
    return f"Transport beendet: {enumerate_german(places)}" if places else ""


class Close(ForOpenEinsatz):
    command = "einsatz.close"
    label = "Einsatz abschließen"
    explanation = "Einsatzmittel, die nicht ausgerückt sind, werden frei."
    rule = "L6"
    abschlussmeldung: Annotated[RequiredText, Field(title="Abschlussmeldung")]

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"abschlussmeldung": subject.lage or _transports(world, subject)} if subject else {}

    def run(self, world: World) -> Result:
        close(world, find_einsatz(world, self.einsatz), self.abschlussmeldung)
        return None


CLOSED_EINSAETZE = Options(
    lambda world: {e.key: f"{e.id} · {e.stichwort_text} · {e.ort}" for e in world.all(Einsatz) if not e.offen}
)


class Reopen(Command):
    command = "einsatz.reopen"
    label = "Einsatz wieder öffnen"
    rule = "L6"
    menus = ("einsatz",)
    einsatz: Annotated[Name, CLOSED_EINSAETZE, Field(title="Einsatz")]
    grund: Annotated[RequiredText, Field(title="Grund")]

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return subject is None or not subject.offen

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz, offen=False)
        if einsatz.offen:
            raise Refusal(f"Einsatz {einsatz.key} ist noch offen.")
        einsatz.abgeschlossen, einsatz.abschlussmeldung = None, ""
        world.log(WIEDEREROEFFNET, einsatz=einsatz.key, grund=self.grund)
        return {"einsatz": einsatz.key}
