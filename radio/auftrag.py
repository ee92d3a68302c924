"""Giving an order by voice, to one unit or to several, and having it read back (S18, S21, L5)."""

from typing import Annotated, Any

from pydantic import Field

from alarms.confirmation import confirm
from common.errors import Refusal
from common.text import enumerate_german, fold
from common.validation import Name, Text
from exercises.actors import REPORTED, Role
from exercises.commands import Result
from exercises.entries import Art, Entry, after
from exercises.world import World
from incidents import pflichten
from incidents.assignments import FREI
from incidents.einsatz import Einsatz, active, einsatz_of, find_einsatz, zuteilung_of
from incidents.opening import ForOpenEinsatz
from radio.gespraech import speak
from radio.sprechwunsch import Sprechwunsch
from units.fleet import UNITS, ForUnit, Unit, find_unit
from units.status import STATUS, STATUS_GESETZT

AUFTRAG = Art("auftrag_durchgegeben", "Einsatzauftrag an {einsatzmittel} durchgegeben")
ABGLEICH = Art(
    "abgleich", lambda d: f"{d['einsatzmittel']} wiederholt die Adresse {'richtig' if d['richtig'] else 'falsch'}"
)
SAMMELDURCHSAGE = Art("sammeldurchsage", lambda d: f"Sammeldurchsage an {enumerate_german(d['einsatzmittel'])}")


def order_text(einsatz: Einsatz) -> str:
    return ", ".join(filter(None, [einsatz.stichwort_text, einsatz.schlagwort_text, str(einsatz.ort), einsatz.notiz]))


def names_the_address(einsatz: Einsatz, text: str) -> bool:
    def words(spoken: str) -> list[str]:
        return [word.replace("strasse", "str") for word in fold(spoken).split()]

    ort, heard = einsatz.ort, words(text)
    street = "".join(words(ort.strasse or ort.objekt)) in "".join(heard)
    return street and "".join(words(ort.ort)) in "".join(heard) and all(word in heard for word in words(ort.hausnummer))


class ForAssigned(ForUnit):
    rule = "S21"

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return bool(unit.einsatz) and unit.status <= 3


class GiveOrder(ForAssigned):
    command = "funk.order"
    label = "Einsatzauftrag durchgeben"
    explanation = "Stichwort, Adresse und Hinweise, wie sie im Einsatz stehen."

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        einsatz = einsatz_of(world, unit)
        speak(world, unit.key, f"Einsatz für Sie: {order_text(einsatz)}.", by_leitstelle=True)
        world.log(AUFTRAG, einsatz=einsatz.key, einsatzmittel=unit.key)
        pflichten.settle(world, einsatz.key, "adresse", unit.key)
        return None


class ReadBack(ForAssigned):
    command = "funk.readback"
    label = "Adressabgleich eintragen"
    explanation = "Die Wiederholung des Auftrags bestätigt auch den Alarm."
    roles = REPORTED | {Role.FAHRZEUG}
    text: Annotated[Text, Field(title="Genannte Adresse", description="Leer: Sie war richtig.")] = ""

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        einsatz = einsatz_of(world, unit)
        right = not self.text or names_the_address(einsatz, self.text)
        speak(world, unit.key, f"Zum Abgleich: {self.text or einsatz.ort}")
        zuteilung_of(world, unit).abgeglichen = True
        world.log(ABGLEICH, einsatz=einsatz.key, einsatzmittel=unit.key, richtig=right)
        pflichten.settle(world, einsatz.key, "abgleich", unit.key)
        if unit.dienststelle in einsatz.dienststellen:
            confirm(world, einsatz.key, unit.dienststelle, unit.key, "Auftrag wiederholt")
        if not right and einsatz.offen:
            text = f"{unit.key} die richtige Adresse durchgeben"
            pflichten.owe(world, einsatz.key, "adresse", text, GiveOrder, einsatzmittel=unit.key, rule="L5")
        return None


@after(STATUS, STATUS_GESETZT)
def await_readback(world: World, entry: Entry) -> None:
    """The read-back is the crew's duty, so a missing one is shown but not held against the dispatcher."""
    unit = find_unit(world, entry["einsatzmittel"])
    if not (entry["wirksam"] and unit.einsatz and unit.organisation == "rettungsdienst"):
        return
    if entry["status"] != 3:
        pflichten.settle(world, unit.einsatz, "abgleich", unit.key, pflichten.PFLICHT_ENTFALLEN)
    elif world.werte.adresse_abgleichen and unit.gps and not zuteilung_of(world, unit).abgeglichen:
        text = f"Adresse mit {unit.key} abgleichen"
        pflichten.owe(world, unit.einsatz, "abgleich", text, ReadBack, einsatzmittel=unit.key, asks=True, rule="L5")


@after(FREI)
def no_readback_any_more(world: World, entry: Entry) -> None:
    pflichten.settle(world, entry.einsatz, "abgleich", entry["einsatzmittel"], pflichten.PFLICHT_ENTFALLEN)
    pflichten.settle(world, entry.einsatz, "adresse", entry["einsatzmittel"], pflichten.PFLICHT_VERSAEUMT)


def _to_brief(world: World, einsatz: Einsatz) -> list[str]:
    names = [each.einsatzmittel for each in active(world, einsatz) if not each.angekommen]
    return [name for name in names if world.get(Sprechwunsch, name)] or names


class Broadcast(ForOpenEinsatz):
    command = "funk.broadcast"
    label = "Sammeldurchsage"
    explanation = "Ein Auftrag für mehrere Fahrzeuge. Ihre Sprechwünsche werden storniert; ein Notruf bleibt."
    rule = "S18"
    einsatzmittel: Annotated[list[Name], UNITS, Field(title="An", max_length=300)] = []
    text: Annotated[Text, Field(title="Durchsage")] = ""

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"einsatzmittel": _to_brief(world, subject), "text": order_text(subject)} if subject else {}

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        names = list(dict.fromkeys(self.einsatzmittel)) or _to_brief(world, einsatz)
        if not names:
            raise Refusal("Zu diesem Einsatz ist kein Fahrzeug unterwegs oder alarmiert.", field="einsatzmittel")
        for name in names:
            if find_unit(world, name).einsatz != einsatz.key:
                raise world.refusal("S18", f"{name} gehört nicht zu diesem Einsatz.", field="einsatzmittel")
        waiting = [each for name in names if (each := world.get(Sprechwunsch, name)) and each.prio != "notruf"]
        for wunsch in waiting:
            world.remove(wunsch)
        world.log(SAMMELDURCHSAGE, einsatz=einsatz.key, einsatzmittel=names, storniert=[each.key for each in waiting])
        for name in names:
            speak(world, name, self.text or order_text(einsatz), by_leitstelle=True)
        return None
