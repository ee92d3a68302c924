"""Jobs at the Kreiseinsatzzentrale (D10): the brigades report back, and a stand-in works a seat that nobody does."""

from alarms import kez
from alarms.dispatch import AN_KEZ
from common.validation import Name
from exercises.actors import Role
from exercises.commands import Result
from exercises.entries import Entry, after
from exercises.world import World
from incidents.einsatz import find_einsatz
from incidents.proposal import first_feuerwehr
from scenarios.callers import Simulated
from scenarios.crews.crew import act
from scenarios.crews.lage import closing_words
from scenarios.crews.stelle import truth_of, work_seconds
from scenarios.places import same_place
from scenarios.vorfall import reach

STAND_IN_AFTER = 5 * 60
ON_THE_WAY = 6 * 60


@after(AN_KEZ)
def wait_for_the_kez(world: World, entry: Entry) -> None:
    if world.setup.simulation:
        StandIn(einsatz=entry.einsatz).later(world, STAND_IN_AFTER, f"kez:sim:{entry.einsatz}")


class StandIn(Simulated):
    command = "kez.stand_in"
    einsatz: Name

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        if not einsatz.kez_wehr:
            act(world, kez.Assign(einsatz=einsatz.key, dienststelle=first_feuerwehr(world, einsatz) or "–"))
        elif einsatz.lage:
            act(world, kez.Done(einsatz=einsatz.key, abschlussmeldung=einsatz.lage))
        return None


@after(kez.KEZ_ZUGEWIESEN)
def send_brigade(world: World, entry: Entry) -> None:
    if world.setup.simulation:
        einsatz = find_einsatz(world, entry.einsatz)
        delay = ON_THE_WAY + work_seconds(world, truth_of(world, einsatz), einsatz)
        done = ReportBack(einsatz=einsatz.key, unbesetzt=entry.role is Role.SIMULATION)
        done.later(world, round(delay), f"kez:sim:{einsatz.key}")


class ReportBack(Simulated):
    command = "kez.report_back"
    einsatz: Name
    unbesetzt: bool = False

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        vorfall = truth_of(world, einsatz)
        found = same_place(einsatz.ort, vorfall.ort)
        words = closing_words(world, vorfall) if found else "An dieser Adresse ist nichts feststellbar."
        if act(world, kez.Note(einsatz=einsatz.key, text=f"{einsatz.kez_wehr} meldet fertig: {words}")):
            if found:
                reach(world, vorfall, "eingetroffen")
            StandIn(einsatz=einsatz.key).later(
                world, 20 if self.unbesetzt else 2 * STAND_IN_AFTER, f"kez:sim:{einsatz.key}"
            )
        return None
