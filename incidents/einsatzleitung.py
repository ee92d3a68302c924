"""Keeping the Einsatzleitung informed, and reaching it (L4, D7)."""

from typing import Any

from common.errors import Refusal
from exercises.actors import REPORTED
from exercises.commands import Result
from exercises.entries import Art, Entry, after
from exercises.world import World
from incidents import pflichten
from incidents.einsatz import Einsatz, einsatz_of, find_einsatz
from incidents.opening import STICHWORT, ForOpenEinsatz
from units.fleet import ForUnit, Unit, find_unit

FUNKKONTAKT = Art("funkkontakt", "Die Einsatzstelle ist über {einsatzmittel} erreichbar")
EINSATZLEITUNG_INFORMIERT = Art("einsatzleitung_informiert", "Einsatzleitung informiert: Stichwort jetzt {stichworte}")


class SetContact(ForUnit):
    command = "einsatz.contact"
    label = "Als Funkkontakt der Einsatzstelle eintragen"
    explanation = "Bei diesem Fahrzeug fragt die Leitstelle künftig nach der Lage."
    rule = "L4"
    roles = REPORTED

    @classmethod
    def suits(cls, world: World, unit: Unit) -> bool:
        return bool(unit.einsatz) and unit.funk != "ohne"

    def run(self, world: World) -> Result:
        unit = find_unit(world, self.einsatzmittel)
        einsatz = einsatz_of(world, unit)
        if unit.funk == "ohne":
            raise world.refusal("L4", f"{unit.key} hat keinen Funk.", field="einsatzmittel")
        einsatz.funkkontakt = unit.key
        world.log(FUNKKONTAKT, einsatz=einsatz.key, einsatzmittel=unit.key)
        return None


class Inform(ForOpenEinsatz):
    command = "einsatz.inform"
    label = "Einsatzleitung über das neue Stichwort informieren"
    rule = "D7"

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return isinstance(subject, Einsatz) and any(
            each.art == "einsatzleitung" for each in pflichten.pflichten_of(world, subject.key)
        )

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        if einsatz.eingetroffen is None:
            raise Refusal("An der Einsatzstelle ist noch keine Einsatzleitung.")
        world.log(EINSATZLEITUNG_INFORMIERT, einsatz=einsatz.key, stichworte=einsatz.stichwort_text)
        pflichten.settle(world, einsatz.key, "einsatzleitung")
        return None


@after(STICHWORT)
def expect_word_to_the_scene(world: World, entry: Entry) -> None:
    on_own_initiative = entry["erhoeht"] and entry["nach_eintreffen"] and not entry["verlangt"]
    if on_own_initiative and world.werte.erhoehen_nach_eintreffen:
        pflichten.owe(world, entry.einsatz, "einsatzleitung", "Einsatzleitung über die Erhöhung informieren", Inform)
