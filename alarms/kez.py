"""What the Kreiseinsatzzentrale does with the jobs it has been sent (D10)."""

from typing import Annotated, Any

from pydantic import Field

from alarms.dispatch import dispatch
from common.errors import Refusal
from common.validation import Name, RequiredText
from exercises import aufgaben
from exercises.actors import Role
from exercises.commands import Command, Options, Result
from exercises.entries import Art
from exercises.world import World
from incidents.closing import close
from incidents.einsatz import Einsatz, find_einsatz, open_einsaetze
from incidents.need import cover, need
from incidents.proposal import fill, first_feuerwehr
from incidents.sonderlage import Sonderlage
from units.fleet import find_dienststelle

KEZ_ZUGEWIESEN = Art("kez_zugewiesen", "KEZ: Auftrag an {dienststelle}")
KEZ_LAGE = Art("kez_lage", "KEZ: {text}", free=("text",))
KEZ_ZURUECK = Art("kez_zurueck", "Von der KEZ an die Leitstelle zurückgegeben: {grund}", free=("grund",), warning=True)

JOBS = Options(lambda w: {e.key: f"{e.id} · {e.stichwort_text} · {e.ort}" for e in open_einsaetze(w) if e.kez})
FEUERWEHREN = Options(lambda w: [each.name for each in w.region.dienststellen if each.organisation == "feuerwehr"])


class ForKez(Command):
    rule = "D10"
    roles = frozenset({Role.KEZ, Role.AUSBILDER, Role.SIMULATION})
    menus = ("einsatz",)
    einsatz: Annotated[Name, JOBS, Field(title="Einsatz")]

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return isinstance(subject, Einsatz) and subject.kez and subject.offen

    def job(self, world: World) -> Einsatz:
        einsatz = find_einsatz(world, self.einsatz)
        if not einsatz.kez:
            raise world.refusal("D10", f"Einsatz {einsatz.key} führt die Leitstelle, nicht die KEZ.")
        return einsatz


class Assign(ForKez):
    command = "kez.assign"
    label = "KEZ: Auftrag vergeben"
    explanation = "Es wird kein Fahrzeug gebucht. Alle bleiben für zeitkritische Einsätze disponierbar."
    dienststelle: Annotated[Name, FEUERWEHREN, Field(title="Feuerwehr")]

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"dienststelle": subject.kez_wehr or first_feuerwehr(world, subject)} if subject else {}

    def run(self, world: World) -> Result:
        einsatz = self.job(world)
        einsatz.kez_wehr = find_dienststelle(world, self.dienststelle).name
        world.log(KEZ_ZUGEWIESEN, einsatz=einsatz.key, dienststelle=self.dienststelle)
        return None


class Note(ForKez):
    command = "kez.lage"
    label = "KEZ: Lage eintragen"
    text: Annotated[RequiredText, Field(title="Lage")]

    def run(self, world: World) -> Result:
        einsatz = self.job(world)
        einsatz.lage, einsatz.lage_um = self.text, world.now
        world.log(KEZ_LAGE, einsatz=einsatz.key, text=self.text)
        return None


class Done(ForKez):
    command = "kez.done"
    label = "KEZ: Einsatz erledigt"
    abschlussmeldung: Annotated[RequiredText, Field(title="Abschlussmeldung")]

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"abschlussmeldung": subject.lage} if subject else {}

    def run(self, world: World) -> Result:
        close(world, self.job(world), self.abschlussmeldung)
        return None


class HandBack(ForKez):
    command = "kez.return"
    label = "KEZ: An die Leitstelle zurückgeben"
    explanation = "Sind Menschen in Gefahr, führt immer die Leitstelle. Der Einsatz erhält Priorität 1."
    roles = ForKez.roles | {Role.DISPONENT}
    grund: Annotated[RequiredText, Field(title="Was ist passiert?")]

    def run(self, world: World) -> Result:
        einsatz = self.job(world)
        einsatz.prio = 1
        einsatz.lage, einsatz.lage_um = self.grund, world.now
        einsatz.ask_for_more()
        world.log(KEZ_ZURUECK, einsatz=einsatz.key, grund=self.grund)
        text = f"Die KEZ gibt {einsatz.ort} als zeitkritisch zurück. Stichwort prüfen und alarmieren."
        aufgaben.assign(world, f"kez:{einsatz.key}", "kez_zurueck", text, rule="D10", einsatz=einsatz.key)
        return {"einsatz": einsatz.key}


class EmergencyAlarm(ForKez):
    command = "kez.alarm"
    label = "KEZ: Im Notbetrieb alarmieren"
    explanation = "Alarmiert nach Bereichsfolge, was das Stichwort verlangt."

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return super().offered(world, subject) and world.one(Sonderlage).notbetrieb

    def run(self, world: World) -> Result:
        einsatz = self.job(world)
        if not world.one(Sonderlage).notbetrieb:
            unless = ", außer im Notbetrieb auf Anweisung der Leitstelle" if world.werte.kez_notbetrieb else ""
            raise world.refusal("D10", f"Die KEZ alarmiert nicht{unless}.")
        units = fill(world, einsatz, need(world, einsatz) - cover(world, einsatz)).units
        if not units:
            raise Refusal("Der Bedarf ist gedeckt, oder es ist nichts Passendes frei.")
        einsatz.kez_wehr = units[0].dienststelle
        dispatch(world, einsatz, units)
        return None
