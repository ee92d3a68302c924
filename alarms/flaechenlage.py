"""Declaring Ausnahmezustand and Flächenlage (L1, D10)."""

from typing import Annotated, Any

from pydantic import Field

from common.errors import NotFound, Refusal
from common.validation import Line
from exercises import aufgaben
from exercises.actors import REPORTED
from exercises.commands import Command, Options, Result
from exercises.entries import Art
from exercises.world import World
from incidents.einsatz import open_einsaetze
from incidents.lagemeldung import on_scene, reminder_key, restart_reminder
from incidents.sonderlage import EVERYWHERE, Sonderlage, opts_out

AUSNAHMEZUSTAND = Art(
    "ausnahmezustand",
    lambda d: (
        "Ausnahmezustand: Lagemeldungen nur zu zeitkritischen Einsätzen" if d["aktiv"] else "Ausnahmezustand beendet"
    ),
    warning=True,
)
FLAECHENLAGE = Art(
    "flaechenlage", lambda d: f"Flächenlage {'ausgerufen' if d['aktiv'] else 'beendet'}: {d['kreis']}", warning=True
)
NOTBETRIEB = Art(
    "notbetrieb", lambda d: "Notbetrieb: Die KEZ darf alarmieren" if d["aktiv"] else "Notbetrieb beendet", warning=True
)


def kreise(world: World) -> list[str]:
    return sorted({zone.kreis for zone in world.region.zonen if zone.kreis})


def require_kreis(world: World, name: str) -> None:
    if name and name not in kreise(world):
        raise NotFound(f"Den Landkreis „{name}“ gibt es in dieser Region nicht.", field="kreis")


KreisName = Annotated[
    Line, Options(kreise), Field(title="Landkreis", description="Leer: der ganze Leitstellenbereich.")
]


class Switch(Command):
    """Its form starts with the opposite of what holds."""

    roles = REPORTED
    menus = ("allgemein",)
    aktiv: Annotated[bool, Field(title="Gilt ab jetzt (ohne Haken: ist beendet)")] = True

    @classmethod
    def holds(cls, world: World) -> bool:
        raise NotImplementedError

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"aktiv": not cls.holds(world)}

    def require_change(self, *, holds: bool) -> None:
        if holds == self.aktiv:
            raise Refusal("Das gilt bereits." if holds else "Das gilt zurzeit nicht.", field="aktiv")


class Ausnahmezustand(Switch):
    command = "lage.ausnahmezustand"
    label = "Ausnahmezustand"
    explanation = "Lagemeldungen kommen nur noch zu zeitkritischen Einsätzen; an die übrigen wird nicht erinnert."
    rule = "L1"

    @classmethod
    def holds(cls, world: World) -> bool:
        return world.one(Sonderlage).ausnahmezustand

    def run(self, world: World) -> Result:
        self.require_change(holds=self.holds(world))
        world.one(Sonderlage).ausnahmezustand = self.aktiv
        world.log(AUSNAHMEZUSTAND, aktiv=self.aktiv)
        for einsatz in open_einsaetze(world):
            if self.aktiv and not einsatz.zeitkritisch:
                aufgaben.withdraw(world, reminder_key(einsatz.key))
            elif not einsatz.zeitkritisch and on_scene(world, einsatz):
                restart_reminder(world, einsatz.key)
        return None


class Flaechenlage(Switch):
    command = "lage.flaechenlage"
    label = "Flächenlage"
    explanation = "Eine Feuerwehr wird zum ersten nicht zeitkritischen Einsatz alarmiert; weitere gehen an die KEZ."
    rule = "D10"
    kreis: KreisName = ""

    @classmethod
    def holds(cls, world: World) -> bool:
        return bool(world.one(Sonderlage).flaechenlage)

    def run(self, world: World) -> Result:
        lage, kreis = world.one(Sonderlage), self.kreis or EVERYWHERE
        require_kreis(world, self.kreis)
        if self.aktiv and opts_out(world, self.kreis):
            raise world.refusal("D10", f"{kreis} arbeitet auch bei Flächenlage wie im Normalbetrieb.", field="kreis")
        if self.aktiv:
            self.require_change(holds=kreis in lage.flaechenlage or EVERYWHERE in lage.flaechenlage)
            lage.flaechenlage = (*lage.flaechenlage, kreis) if self.kreis else (EVERYWHERE,)
        else:
            held = kreise(world) if self.kreis and EVERYWHERE in lage.flaechenlage else lage.flaechenlage
            self.require_change(holds=self.kreis in held if self.kreis else bool(held))
            lage.flaechenlage = tuple(each for each in held if self.kreis and each != self.kreis)
        if not lage.flaechenlage:
            lage.alarmiert = ()
        world.log(FLAECHENLAGE, aktiv=self.aktiv, kreis=kreis)
        return None


class Notbetrieb(Switch):
    command = "lage.notbetrieb"
    label = "Notbetrieb der KEZ"
    explanation = "Auf diese Anweisung hin darf die KEZ zu ihren Einsätzen selbst alarmieren."
    rule = "D10"

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return world.werte.kez_notbetrieb

    @classmethod
    def holds(cls, world: World) -> bool:
        return world.one(Sonderlage).notbetrieb

    def run(self, world: World) -> Result:
        if not world.werte.kez_notbetrieb:
            raise world.refusal("D10", "Nach diesem Regelwerk alarmiert nur die Leitstelle.")
        self.require_change(holds=self.holds(world))
        world.one(Sonderlage).notbetrieb = self.aktiv
        world.log(NOTBETRIEB, aktiv=self.aktiv)
        return None
