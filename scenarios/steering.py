"""How an instructor steps in: new calls, the load, crews' mistakes, and playing a caller."""

from contextlib import suppress
from typing import Annotated, Any

from pydantic import Field

from common.errors import NotFound, Refusal
from common.validation import Line, Name, RequiredText
from exercises.actors import INSTRUCTORS, SIMULATION
from exercises.commands import Command, Options, Result, fixed
from exercises.entries import Art
from exercises.world import World
from geo.points import Ort
from scenarios import callers, course, shift
from scenarios.anruf import Anruf, AnrufKey
from scenarios.crews.pannen import Befall
from scenarios.files import vorlagen
from scenarios.lektion import Regie
from scenarios.schema import LEITUNGEN, MOST_PANNEN, PANNEN, Anrufer, Leitung, Panne, PannenArt, Typ
from scenarios.values import Last, Prozent, Satz, unknown
from scenarios.vorfall import RUNNING, Vorfall, draw_up, find_vorfall

REGIE = Art("regie", "Regie: {text}", hidden=True)
TYPEN = {
    "ruhig": "ruhig",
    "aufgeregt": "aufgeregt, vergisst den Ortsnamen",
    "panisch": "panisch, muss beruhigt werden",
    "kind": "ein Kind",
    "ortsfremd": "ortsfremd",
    "zeuge": "sieht es nur von Weitem",
    "profi": "vom Fach",
}


class Steering(Command):
    roles = INSTRUCTORS
    menus = ("allgemein",)


def _templates(world: World) -> dict[str, str]:
    return {key: f"{each.gruppe}: {each.titel}" for key, each in vorlagen().items() if shift.playable(world, each)}


class Inject(Steering):
    command = "vorfall.inject"
    label = "Vorfall einspielen"
    explanation = "Das Telefon klingelt sofort. Ohne Ort wird ein passender gewählt, in jeder Kopie der Übung derselbe."
    vorlage: Annotated[Name, Options(_templates), Field(title="Vorlage")]
    typ: Annotated[Typ | None, fixed(TYPEN), Field(title="Anrufer (leer: wie in der Vorlage)")] = None
    ort: Annotated[Ort | None, Field(title="Ort (freiwillig)")] = None

    def run(self, world: World) -> Result:
        if self.vorlage not in _templates(world):
            raise NotFound(
                unknown("Eine für diese Region passende Vorlage", self.vorlage, _templates(world)), field="vorlage"
            )
        vorlage = vorlagen()[self.vorlage]
        first = vorlage.anrufe[0].model_copy(update={"nach": 0} | ({"typ": self.typ} if self.typ else {}))
        vorlage = vorlage.model_copy(update={"anrufe": (first, *vorlage.anrufe[1:])})
        taken = [
            each.ort for each in world.all(Vorfall) if not each.improvisiert and not each.key.startswith(shift.KEY)
        ]
        key = f"{self.vorlage} eingespielt {world.number(f'eingespielt {self.vorlage}')}"
        vorfall = draw_up(world, key, vorlage, taken=taken, ort=self.ort)
        course.begin(world, vorfall)
        return {"vorfall": key, "meldung": f"Eingespielt: {vorlage.titel}, {vorfall.ort}"}


class InjectCall(Steering):
    command = "anruf.inject"
    label = "Anruf einspielen"
    explanation = "Ein weiterer Anruf zu einem laufenden Vorfall. Ohne Vorfall spielen Sie den Anrufer selbst."
    sagt: Annotated[Satz, Field(title="Erster Satz", min_length=1)]
    vorfall: Annotated[Line, RUNNING, Field(title="Zum Vorfall")] = ""
    leitung: Annotated[Leitung, fixed(LEITUNGEN), Field(title="Leitung")] = "112"

    def run(self, world: World) -> Result:
        vorfall = find_vorfall(world, self.vorfall) if self.vorfall else None
        anruf = callers.ring(world, Anrufer(sagt=self.sagt, leitung=self.leitung), vorfall)
        callers.parties(world, anruf.key)[1].gespielt = vorfall is None
        return {"anruf": anruf.key}


class InjectPanneAt(Steering):
    """Names no vehicle, because the copies of a class have each alarmed their own."""

    command = "vorfall.inject_panne"
    label = "Panne bei einem Vorfall"
    explanation = "Sie trifft das erste passende Fahrzeug: sofort, wenn das noch geht, sonst beim nächsten Alarm."
    vorfall: Annotated[Name, RUNNING, Field(title="Vorfall")]
    art: Annotated[
        PannenArt, fixed({art: f"Ein Fahrzeug {text}" for art, text in PANNEN.items()}), Field(title="Panne")
    ]

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(RUNNING.labelled(world))

    def run(self, world: World) -> Result:
        vorfall = find_vorfall(world, self.vorfall)
        vorlage = vorfall.vorlage
        with suppress(Refusal):  # no vehicle of it can have this one now
            world.execute(Befall(vorfall=self.vorfall, art=self.art), SIMULATION)
            return {"meldung": f"„{vorlage.titel}“: Ein Fahrzeug {PANNEN[self.art]}."}
        if not vorfall.laeuft:
            raise Refusal(f"Der Vorfall „{vorlage.titel}“ läuft gerade nicht.", field="vorfall")
        if len(vorlage.pannen) >= MOST_PANNEN:
            raise Refusal(f"Für einen Vorfall lassen sich höchstens {MOST_PANNEN} Pannen vormerken.")
        vorfall.vorlage = vorlage.model_copy(update={"pannen": (*vorlage.pannen, Panne(art=self.art))})
        world.log(REGIE, text=f"Für „{vorlage.titel}“ vorgemerkt: Ein Fahrzeug {PANNEN[self.art]}")
        return {"meldung": f"Vorgemerkt für den nächsten Alarm zu „{vorlage.titel}“."}


class SetLoad(Steering):
    command = "schicht.set_load"
    label = "Last einstellen"
    explanation = "So viele zufällige Vorfälle kommen je Stunde dazu. 0 beendet den Zustrom."
    last: Annotated[Last, Field(title="Vorfälle je Stunde")]

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"last": world.one(Regie).last}

    def run(self, world: World) -> Result:
        regie = world.one(Regie)
        idle, regie.last = not regie.last or not world.now, self.last
        if regie.schicht_bis is not None and regie.schicht_bis <= world.now + 60:
            regie.schicht_bis = None
        shift.pace(world, first=idle)
        world.log(REGIE, text=f"{self.last:g} Vorfälle je Stunde".replace(".", ","))
        return None


class SetMistakeRate(Steering):
    command = "besatzung.set_rate"
    label = "Fehlerquote der Besatzungen"
    explanation = "So oft unterläuft einer alarmierten Dienststelle von selbst eine Panne."
    prozent: Annotated[Prozent, Field(title="Prozent der Alarme")]

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"prozent": world.one(Regie).fehlerquote}

    def run(self, world: World) -> Result:
        world.one(Regie).fehlerquote = self.prozent
        world.log(REGIE, text=f"Fehlerquote {self.prozent:g} %".replace(".", ","))
        return None


class ForCaller(Steering):
    anruf: AnrufKey

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return any(anruf.zustand != "beendet" for anruf in world.all(Anruf))


class TakeOver(ForCaller):
    command = "anruf.take_over"
    label = "Anrufer übernehmen"
    explanation = "Er antwortet dann nicht mehr von selbst, sondern mit dem, was Sie tippen."

    def run(self, world: World) -> Result:
        callers.parties(world, self.anruf)[1].gespielt = True
        world.log(REGIE, text=f"Anrufer {self.anruf} wird von einer Person gespielt")
        return None


class SpeakAsCaller(ForCaller):
    command = "anruf.speak"
    label = "Als Anrufer sprechen"
    explanation = "Damit übernehmen Sie den Anrufer, bis Sie ihn zurückgeben."
    text: Annotated[RequiredText, Field(title="Der Anrufer sagt")]

    def run(self, world: World) -> Result:
        anruf, stimme, _ = callers.parties(world, self.anruf)
        if anruf.zustand != "gespraech":
            raise Refusal(f"Anruf {anruf.key} ist gerade mit keinem Platz verbunden.", field="anruf")
        callers.say(world, anruf, self.text, stimme.offen or ())
        stimme.gespielt, stimme.offen = True, None
        return None


class HandBack(ForCaller):
    command = "anruf.hand_back"
    label = "Anrufer zurückgeben"

    def run(self, world: World) -> Result:
        anruf, stimme, _ = callers.parties(world, self.anruf)
        waiting, stimme.gespielt, stimme.offen = stimme.offen, False, None
        world.log(REGIE, text=f"Anrufer {self.anruf} antwortet wieder von selbst")
        if waiting is not None and anruf.zustand == "gespraech":
            callers.answer(world, anruf.key, list(waiting))
        return None
