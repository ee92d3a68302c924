"""Lagemeldungen and their hourly reminder (L1, L2)."""

from typing import Annotated, Any, Literal

from pydantic import Field

from common.errors import Invalid, Refusal
from common.validation import Line, RequiredText
from exercises import aufgaben
from exercises.actors import REPORTED, TIMERS
from exercises.commands import Options, Result, fixed
from exercises.entries import Art, Entry, after, aside
from exercises.world import Deadline, World
from incidents.assignments import FREI, GEBUCHT
from incidents.einsatz import Einsatz, active, find_einsatz, zuteilungen
from incidents.nachforderung import Request
from incidents.opening import ForOpenEinsatz
from incidents.sonderlage import Sonderlage
from regions.schema import Bedarf
from units.fleet import Unit, UnitName, find_unit
from units.status import STATUS, STATUS_GESETZT

Ergebnis = Literal["", "ausreichend", "abbruch", "nachforderung"]
ERGEBNISSE = {
    "ausreichend": "Die alarmierten Kräfte reichen aus",
    "abbruch": "Keine weiteren Kräfte, Anfahrende brechen ab",
    "nachforderung": "Weitere Kräfte nötig",
}

LAGEMELDUNG = Art(
    "lagemeldung",
    lambda d: (
        f"{'Lage auf Sicht' if d.get('auf_sicht') else 'Lagemeldung'} von {d['einsatzmittel']}: {d['text']}"
        + aside(ERGEBNISSE.get(d.get("ergebnis", "")))
    ),
    free=("text",),
)
LAGE_ANGEFORDERT = Art("lage_angefordert", "Lagemeldung bei {einsatzmittel} angefordert")


def on_scene(world: World, einsatz: Einsatz) -> list[Unit]:
    """The units at the Einsatzstelle, its radio contact first, then in the order of arrival."""
    arrived = sorted((each for each in active(world, einsatz) if 4 in each.zeiten), key=lambda each: each.zeiten[4])
    arrived.sort(key=lambda each: each.einsatzmittel != einsatz.funkkontakt)
    return [unit for each in arrived if (unit := find_unit(world, each.einsatzmittel)).status == 4]


def reminder_key(einsatz: str) -> str:
    return f"lage:{einsatz}"


def restart_reminder(world: World, einsatz: str) -> None:
    aufgaben.withdraw(world, reminder_key(einsatz))
    world.schedule(world.werte.frist_lagemeldung, LageDue(einsatz=einsatz), key=reminder_key(einsatz))


@after(STATUS, STATUS_GESETZT, GEBUCHT, FREI)
def remind_while_units_are_on_scene(world: World, entry: Entry) -> None:
    if not entry.einsatz:
        return
    key = reminder_key(entry.einsatz)
    if not on_scene(world, find_einsatz(world, entry.einsatz, offen=False)):
        aufgaben.withdraw(world, key)  # nobody is left to ask
    elif not world.get(Deadline, key) and not world.get(aufgaben.Aufgabe, key):
        arrived = entry.art == GEBUCHT.name or (entry.data.get("status") == 4 and entry["wirksam"])
        if arrived:
            restart_reminder(world, entry.einsatz)


class Lagemeldung(ForOpenEinsatz):
    command = "einsatz.lagemeldung"
    label = "Lagemeldung"
    explanation = "MELDEN: Meldender, Einsatzort, Lage, durchgeführte Maßnahmen, eingesetzte Kräfte, Nachforderung."
    rule = "L1"
    roles = REPORTED
    einsatzmittel: Annotated[UnitName, Field(title="Meldender")]
    text: Annotated[RequiredText, Field(title="Lage")]
    massnahmen: Annotated[Line, Field(title="Durchgeführte Maßnahmen")] = ""
    kraefte: Annotated[Line, Field(title="Eingesetzte Kräfte")] = ""
    ergebnis: Annotated[Ergebnis, fixed(ERGEBNISSE), Field(title="Ergebnis")] = ""
    bedarf: Annotated[Bedarf, Options(lambda world: world.region.bedarfsarten), Field(title="Nachforderung")] = {}
    auf_sicht: Annotated[bool, Field(title="Lage auf Sicht")] = False

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        units = on_scene(world, subject) if subject else []
        return {"einsatzmittel": units[0].key} if units else {}

    def run(self, world: World) -> Result:
        einsatz, unit = find_einsatz(world, self.einsatz), find_unit(world, self.einsatzmittel)
        if unit.key not in {zuteilung.einsatzmittel for zuteilung in zuteilungen(world, einsatz)}:
            raise Refusal(
                f"{unit.key} gehört nicht zu diesem Einsatz. Buchen Sie es zuerst hinzu.", field="einsatzmittel"
            )
        ergebnis = self.ergebnis or ("nachforderung" if self.bedarf else "")
        if self.bedarf and ergebnis != "nachforderung":
            raise Invalid("Eine Nachforderung passt nicht zu diesem Ergebnis.", field="ergebnis")
        parts = {"": self.text, "Maßnahmen: ": self.massnahmen, "Kräfte: ": self.kraefte}
        text = " – ".join(title + part for title, part in parts.items() if part)
        einsatz.lage, einsatz.lage_um = text, world.now
        facts = {"ergebnis": ergebnis, "auf_sicht": self.auf_sicht, "bedarf": self.bedarf}
        world.log(LAGEMELDUNG, einsatz=einsatz.key, einsatzmittel=unit.key, text=text, **facts)
        if self.bedarf:
            Request(einsatz=einsatz.key, bedarf=self.bedarf).run(world)
        elif ergebnis == "nachforderung":
            einsatz.ask_for_more()
        elif ergebnis:
            einsatz.gedeckt, einsatz.benannt, einsatz.angefordert = True, (), ()
        if einsatz.eingetroffen is not None:  # a report from the approach does not start the hour
            restart_reminder(world, einsatz.key)
        return None


class LageDue(ForOpenEinsatz):
    command = "einsatz.lage_due"
    roles = TIMERS
    menus = ()

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        excused = einsatz.kontingent or (world.one(Sonderlage).ausnahmezustand and not einsatz.zeitkritisch)
        if on_scene(world, einsatz) and not excused:
            aufgaben.assign(
                world,
                reminder_key(einsatz.key),
                "lagemeldung",
                f"Seit {world.werte.frist_lagemeldung // 60} Minuten keine Lagemeldung von {einsatz.ort}.",
                rule="L1",
                action=AskLage(einsatz=einsatz.key),
                button="Lage anfordern",
                einsatz=einsatz.key,
            )
        return None


class AskLage(ForOpenEinsatz):
    command = "einsatz.ask_lage"
    label = "Lagemeldung anfordern"
    rule = "L1"

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        units = on_scene(world, einsatz)
        if not units:
            raise Refusal("An der Einsatzstelle ist kein Einsatzmittel, das eine Lagemeldung geben könnte.")
        world.log(LAGE_ANGEFORDERT, einsatz=einsatz.key, einsatzmittel=units[0].key)
        restart_reminder(world, einsatz.key)
        return None
