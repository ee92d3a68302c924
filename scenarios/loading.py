"""Loading a scenario into an exercise, and noticing when all of it is worked off."""

from math import ceil
from typing import Annotated

from pydantic import Field

from common.errors import Refusal
from common.validation import Line, RequiredText
from exercises.actors import INSTRUCTORS, Role
from exercises.clock import ENDE
from exercises.commands import Command, Result
from exercises.entries import Art, Entry, after
from exercises.world import Deadline, World
from geo.points import Ort
from incidents.closing import ABSCHLUSS
from incidents.einsatz import open_einsaetze
from radio.gespraech import FUNK_ENDE
from radio.sprechwunsch import Sprechwunsch
from scenarios import anruf as calls
from scenarios import course, shift, timeline
from scenarios.anliegen import ANLIEGEN, Request
from scenarios.callers import Ring, Simulated
from scenarios.crews.pannen import Befall
from scenarios.files import name_of, read_scenario, vorlagen
from scenarios.lektion import Lektion, Regie
from scenarios.schema import PANNEN, Ereignis, Vorlage
from scenarios.steering import REGIE
from scenarios.vorfall import VORFALL_STAND, Vorfall, draw_up, find_vorfall
from scenarios.yamlfile import LONGEST

SZENARIO = Art("szenario", "Szenario geladen: {titel}", hidden=True)
MITTEILUNG = Art("mitteilung", "Mitteilung: {text}", free=("text",))
FERTIG = Art("szenario_fertig", "Das Szenario ist abgearbeitet")
ABGEBROCHEN = Art("szenario_abgebrochen", "Das Szenario war am Ende der Übung nicht abgearbeitet", hidden=True)
SHORTEST_SHIFT = 3600  # a shift without an end counts as played after this long
LOOKS_AFTER = 3  # seconds, so that a last command's consequences count


class Notify(Command):
    command = "szenario.notify"
    label = "Mitteilung an die Leitstelle"
    explanation = "Erscheint oben auf jedem Platz, etwa eine Unwetterwarnung."
    roles = INSTRUCTORS | {Role.SIMULATION}
    menus = ("allgemein",)
    text: Annotated[RequiredText, Field(title="Mitteilung")]

    def run(self, world: World) -> Result:
        lektion = world.one(Lektion)
        lektion.mitteilung, lektion.mitteilung_um = self.text, world.now
        world.log(MITTEILUNG, text=self.text)
        return None


class Load(Command):
    """Freezes the scenario: later changes to its file or to a template do not reach the exercise."""

    command = "szenario.load"
    roles = INSTRUCTORS
    text: Annotated[str, Field(title="Szenario", max_length=LONGEST)]
    szenario: Line = ""  # its id in the library
    allein: bool = False

    def run(self, world: World) -> Result:
        lektion, regie = world.one(Lektion), world.one(Regie)
        if lektion.titel:
            raise Refusal(f"In dieser Übung läuft schon das Szenario „{lektion.titel}“.")
        if not world.setup.simulation:
            raise Refusal("Ein Szenario braucht eine Übung mit simulierten Besatzungen.")
        szenario = read_scenario(self.text, world.region)
        lektion.szenario, lektion.titel, lektion.beschreibung = self.szenario, szenario.titel, szenario.beschreibung
        lektion.lernziele, lektion.allein, lektion.gefuehrt = szenario.lernziele, self.allein, szenario.gefuehrt
        regie.loesung, regie.fehlerquote = szenario.loesung, szenario.fehlerquote
        world.log(SZENARIO, szenario=self.szenario, titel=szenario.titel, stufe=szenario.stufe, allein=self.allein)
        taken: list[Ort] = []
        for ereignis in szenario.ablauf:
            _plan(world, ereignis, taken)
        if szenario.schicht:
            regie.last = szenario.schicht.last
            regie.schicht_bis = world.now + szenario.schicht.dauer if szenario.schicht.dauer else None
            shift.pace(world, first=True)
        return None


def _plan_vorfall(world: World, vorlage: Vorlage, ereignis: Ereignis, zeit: float, taken: list[Ort]) -> None:
    if not shift.playable(world, vorlage):
        raise Refusal(f"Der Region „{world.region.name}“ fehlen die Stichworte für den Vorfall „{vorlage.titel}“.")
    key = name_of(vorlage)
    if not key or world.get(Vorfall, key):
        key = f"{key or 'vorfall'} {len(taken) + 1}"
    vorfall = draw_up(world, key, vorlage, taken=taken)
    taken.append(vorfall.ort)
    timeline.plan(world, f"{vorlage.titel}: {vorfall.ort}", course.Begin(vorfall=key), zeit, ereignis.wenn)


def _plan(world: World, ereignis: Ereignis, taken: list[Ort]) -> None:
    def plan(titel: str, action: Command) -> None:
        timeline.plan(world, titel, action, ereignis.zeit, ereignis.wenn)

    if ereignis.vorfall:
        _plan_vorfall(world, ereignis.vorfall, ereignis, ereignis.zeit, taken)
    elif serie := ereignis.serie:
        rng = world.random("serie", len(taken))
        deck: list[str] = []
        for number in range(serie.anzahl):
            deck = deck or rng.sample(serie.vorlagen, len(serie.vorlagen))
            vorlage = vorlagen()[deck.pop()]
            vorlage = vorlage.model_copy(update={"ort": vorlage.ort.model_copy(update={"nahe": serie.nahe})})
            offset = (number + rng.uniform(0, 0.9)) * serie.dauer / serie.anzahl
            _plan_vorfall(world, vorlage, ereignis, round(ereignis.zeit + offset), taken)
    elif anruf := ereignis.anruf:
        titel = f"Weiterer Anruf zu „{find_vorfall(world, anruf.zu).vorlage.titel}“"
        plan(titel, Ring(vorfall=anruf.zu, rolle=anruf.rolle, who=f"ereignis {len(timeline.pending(world))}"))
    elif panne := ereignis.panne:
        plan(f"Ein Fahrzeug {PANNEN[panne.art]}", Befall(vorfall=panne.bei, art=panne.art, wer=panne.wer))
    elif anliegen := ereignis.anliegen:
        plan(ANLIEGEN[anliegen.art], Request(anliegen=anliegen))
    else:
        plan(f"Mitteilung: {ereignis.mitteilung[:60]}", Notify(text=ereignis.mitteilung))


def worked_off(world: World) -> bool:
    return not (
        world.all(timeline.Ereignis)
        or world.get(Deadline, shift.KEY)
        or open_einsaetze(world)
        or world.all(Sprechwunsch)
        or any(anruf.zustand != "beendet" for anruf in world.all(calls.Anruf))
        or any(each.laeuft and not each.improvisiert for each in world.all(Vorfall))
    )


@after(ABSCHLUSS, calls.BEENDET, VORFALL_STAND, timeline.EREIGNIS, FUNK_ENDE, REGIE)
def look_for_the_end(world: World, entry: Entry) -> None:
    lektion = world.get(Lektion, "")
    if (
        lektion
        and lektion.titel
        and lektion.fertig is None
        and not world.get(Deadline, shift.KEY)
        and not world.all(timeline.Ereignis)
    ):
        Conclude().later(world, LOOKS_AFTER, "szenario:fertig")


@after(calls.ANRUF)
def carry_on(world: World, entry: Entry) -> None:
    if lektion := world.get(Lektion, ""):
        lektion.fertig = None


@after(ENDE)
def note_what_was_left(world: World, entry: Entry) -> None:
    """The assessment reads only the journal, and that knows nothing of a Vorfall before it begins."""
    lektion, regie = world.one(Lektion), world.one(Regie)
    if not lektion.titel or lektion.fertig is not None:
        return
    planned = sum(each.payload["type"] == course.Begin.command for each in world.all(timeline.Ereignis))
    flowing = world.get(Deadline, shift.KEY) is not None
    left = max((regie.schicht_bis or SHORTEST_SHIFT) - world.now, 0) if flowing else 0
    endless = flowing and regie.schicht_bis is None and not left and not planned
    world.log(ABGEBROCHEN, ausstehend=planned + ceil(left * regie.last / 3600), endlos=endless)


class Conclude(Simulated):
    command = "szenario.conclude"

    def run(self, world: World) -> Result:
        if worked_off(world):
            world.one(Lektion).fertig = world.now
            world.log(FERTIG)
        return None
