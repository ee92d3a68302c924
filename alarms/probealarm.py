"""Probealarme: running one, breaking it off, and loops that did not go off (A10)."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field

from alarms.records import Ausloesung, Aussendung, Schleifenstoerung
from alarms.sending import ALARM
from common.errors import NotFound, Refusal
from common.validation import Name
from exercises import aufgaben
from exercises.actors import REPORTED, TIMERS, Role
from exercises.commands import Command, Options, Result
from exercises.entries import Art, Entry, after, aside
from exercises.records import Record
from exercises.world import World
from rules.funkplan import Probetermin
from rules.kalender import dates, next_due
from units.alarmwege import alarmwege_of
from units.kanal import dienst_of, home_kanal, same_kreis

SECONDS_PER_LOOP = 10

PROBEALARM = Art(
    "probealarm",
    lambda d: f"Probealarm {d['name']}: {d['schleifen']} Schleifen{aside(not d['planmaessig'] and 'außerplanmäßig')}",
)
PROBEALARM_ENDE = Art("probealarm_ende", "Probealarm {name} beendet")
PROBEALARM_ABGEBROCHEN = Art(
    "probealarm_abgebrochen",
    "Probealarm {name} für einen Einsatz abgebrochen, {offen} Schleifen ungeprüft",
    warning=True,
)
KALENDER = Art("probealarm_kalender", "Probealarme werden nach dem Kalender fällig", hidden=True)
NEGATIVMELDUNG = Art("negativmeldung", "Schleife {schleife} von {dienststelle} hat nicht ausgelöst", warning=True)
SCHLEIFE_INSTAND = Art("schleife_instand", "Schleife {schleife} von {dienststelle} löst wieder aus")


@dataclass(kw_only=True)
class Probealarm(Record):
    """One that is running. Its key is its name in the calendar."""

    kind = "probealarm"
    kanaele: tuple[str, ...]
    ende: float
    aussendung: str


def loops_of(world: World, termin: Probetermin) -> list[Ausloesung]:
    """The calendar names the handbook's Kreise. In a region without that Kreis it tests the whole service."""
    service = [each for each in world.region.dienststellen if dienst_of(each.organisation) == termin.dienst]
    tested = [each for each in service if same_kreis(termin.kreis, each.kreis)] or service
    ways = [way for dienststelle in tested for way in alarmwege_of(world.region, dienststelle) if way.schleife]
    return [Ausloesung(w.dienststelle, w.name, w.art, w.schleife) for w in ways if termin.mittel in ("alle", w.art)]


def _kanal(world: World, dienststelle: str) -> str:
    known = world.region.dienststelle.get(dienststelle)
    return home_kanal(world, dienststelle, known.organisation) if known else ""


class ForTermin(Command):
    rule = "A10"
    name: Annotated[Name, Options(lambda w: [each.name for each in w.regelwerk.probealarme]), Field(title="Probealarm")]

    def termin(self, world: World) -> Probetermin:
        termin = next((each for each in world.regelwerk.probealarme if each.name == self.name), None)
        if termin is None:
            raise NotFound(f"Den Probealarm „{self.name}“ kennt dieses Regelwerk nicht.", field="name")
        return termin


class Start(ForTermin):
    command = "probealarm.start"
    label = "Probealarm auslösen"
    explanation = "Die Schleifen lösen nacheinander aus. Zurückgemeldet wird nur, was stumm bleibt."
    menus = ("allgemein",)

    def run(self, world: World) -> Result:
        termin, today = self.termin(world), world.moment().date()
        loops = loops_of(world, termin)
        if world.get(Probealarm, self.name):
            raise Refusal("Dieser Probealarm läuft schon.", field="name")
        if not loops:
            raise Refusal("In dieser Region gehört keine Schleife zu diesem Probealarm.", field="name")
        aussendung = Aussendung(
            key=str(world.number("aussendung")),
            einsatz="",
            zeit=world.now,
            anlass="probe",
            durchsage=f"Hier {world.werte.leitstelle} mit einem Probealarm.",
            ausloesungen=tuple(loops),
            seat=world.actor.seat,
        )
        kanaele, seconds = (
            tuple(sorted({_kanal(world, each.dienststelle) for each in loops})),
            len(loops) * SECONDS_PER_LOOP,
        )
        world.add(
            Probealarm(key=self.name, kanaele=kanaele, ende=world.now + seconds, aussendung=world.add(aussendung).key)
        )
        world.schedule(seconds, Finish(name=self.name), key=f"probe:{self.name}")
        aufgaben.withdraw(world, f"probetermin:{self.name}")
        due_today = next(dates(termin, today), None) == today
        world.log(PROBEALARM, name=self.name, schleifen=len(loops), planmaessig=due_today)
        return None


class Finish(ForTermin):
    command = "probealarm.finish"
    roles = TIMERS

    def run(self, world: World) -> Result:
        if running := world.get(Probealarm, self.name):
            world.remove(running)
            world.log(PROBEALARM_ENDE, name=self.name)
        return None


@after(ALARM)
def give_way_to_real_alarm(world: World, entry: Entry) -> None:
    if not world.werte.probealarm_abbrechen or entry["weg"] == "telefon":
        return
    for running in world.all(Probealarm):
        aussendung = world.get(Aussendung, running.aussendung)
        if aussendung and _kanal(world, entry["dienststelle"]) in running.kanaele:
            loops, done = aussendung.ausloesungen, int((world.now - aussendung.zeit) // SECONDS_PER_LOOP) + 1
            aussendung.ausloesungen = loops[:done]
            world.cancel(f"probe:{running.key}")
            world.remove(running)
            world.log(PROBEALARM_ABGEBROCHEN, name=running.key, offen=len(loops[done:]))


def _await(world: World, termin: Probetermin) -> None:
    if loops_of(world, termin) and (due := next_due(termin, world.moment())):
        world.schedule(world.time_of(due) - world.now, Due(name=termin.name), key=f"probetermin:{termin.name}")


class Due(ForTermin):
    command = "probealarm.due"
    roles = TIMERS

    def run(self, world: World) -> Result:
        text, action = f"Der Probealarm {self.name} ist fällig.", Start(name=self.name)
        aufgaben.assign(
            world, f"probetermin:{self.name}", "probealarm", text, rule="A10", action=action, button="Auslösen"
        )
        _await(world, self.termin(world))
        return None


class FollowCalendar(Command):
    command = "probealarm.calendar"
    label = "Probealarme nach Kalender fällig werden lassen"
    explanation = "Zu jedem Termin des Regelwerks erscheint dann eine Aufgabe."
    rule = "A10"
    roles = frozenset({Role.AUSBILDER, Role.SIMULATION})
    menus = ("allgemein",)

    def run(self, world: World) -> Result:
        for termin in world.regelwerk.probealarme:
            _await(world, termin)
        world.log(KALENDER)
        return None


def _all_loops(world: World) -> dict[str, tuple[str, str]]:
    ways = [way for each in world.region.dienststellen for way in alarmwege_of(world.region, each) if way.schleife]
    return {way.schleife: (way.dienststelle, way.name) for way in ways}


class Failure(Command):
    command = "probealarm.failure"
    label = "Negativmeldung: Schleife hat nicht ausgelöst"
    explanation = "Bis sie instand gesetzt ist, läuft die Alarmierung über den nächsten Alarmweg oder das Telefon."
    rule = "A10"
    roles = REPORTED
    menus = ("allgemein",)
    schleife: Annotated[
        Name,
        Options(lambda w: {k: f"{k} · {' · '.join(v)}" for k, v in _all_loops(w).items()}),
        Field(title="Schleife"),
    ]

    def run(self, world: World) -> Result:
        loops = _all_loops(world)
        if self.schleife not in loops:
            raise NotFound(f"Die Schleife „{self.schleife}“ gibt es nicht.", field="schleife")
        dienststelle = loops[self.schleife][0]
        world.add(Schleifenstoerung(key=self.schleife, dienststelle=dienststelle, seit=world.now))
        world.log(NEGATIVMELDUNG, schleife=self.schleife, dienststelle=dienststelle)
        return None


class Repaired(Command):
    command = "probealarm.repaired"
    label = "Schleife ist instand gesetzt"
    rule = "A10"
    roles = REPORTED
    menus = ("allgemein",)
    schleife: Annotated[
        Name, Options(lambda w: [each.key for each in w.all(Schleifenstoerung)]), Field(title="Schleife")
    ]

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(world.all(Schleifenstoerung))

    def run(self, world: World) -> Result:
        fault = world.get(Schleifenstoerung, self.schleife)
        if fault is None:
            raise Refusal(f"Die Schleife „{self.schleife}“ ist nicht gestört.", field="schleife")
        world.remove(fault)
        world.log(SCHLEIFE_INSTAND, schleife=fault.key, dienststelle=fault.dienststelle)
        return None
