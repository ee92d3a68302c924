"""Simulated callers: they ring, answer, lose patience and dial again."""

from collections.abc import Sequence
from typing import ClassVar

from common.validation import Name
from exercises.actors import SIMULATION, Role
from exercises.commands import Command, Result
from exercises.entries import Art, Entry, after
from exercises.world import World
from scenarios import anruf as calls
from scenarios import people
from scenarios.anruf import Anruf, find_anruf
from scenarios.answers import Stimme, help_arrives, opening, respond
from scenarios.calls import disconnect, log, pass_on_caller
from scenarios.schema import Anrufer
from scenarios.vorfall import VORFALL_STAND, Vorfall, find_vorfall, reach

RINGS_FOR, HOLDS_FOR, POCKET_FOR, REDIALS_AFTER = 150, 240, 25, 60
MOST_TRIES = 3

VORFALL_ANRUF = Art("vorfall_anruf", "Anruf {anruf} gehört zum Vorfall „{titel}“", hidden=True)


class Simulated(Command):
    """A step of the simulation. No person can send one."""

    roles: ClassVar[frozenset[Role]] = frozenset({Role.SIMULATION})

    def later(self, world: World, delay: float, key: str = "") -> None:
        world.schedule(delay, self, key=key, actor=SIMULATION)


def ring(world: World, rolle: Anrufer, vorfall: Vorfall | None = None, *, who: object = None) -> Anruf:
    """Let the telephone ring. The same `who` is the same person in every copy of the exercise."""
    key = str(world.number("anruf"))
    rng = world.random("anrufer", vorfall.key if vorfall else "", key if who is None else who)
    name = people.person(rng, rolle.wer)
    rufnummer = people.number(rng, mobile=rolle.leitung == "112" and rolle.typ not in ("profi", "kind"))
    rufnummer = {"polizei": people.POLIZEI, "bma": ""}.get(rolle.leitung, rufnummer)
    anruf = Anruf(key=key, leitung=rolle.leitung, rufnummer=rufnummer, seit=world.now)
    anruf.name = {"polizei": "Polizei", "bma": "Brandmeldeanlage"}.get(rolle.leitung, "")
    world.add(Stimme(key=key, rolle=rolle, name=name, vorfall=vorfall.key if vorfall else ""))
    _start_ringing(world, world.add(anruf))
    if vorfall:
        world.log(VORFALL_ANRUF, anruf=key, vorfall=vorfall.key, titel=vorfall.vorlage.titel, typ=rolle.typ)
    return anruf


def _patience(anruf: Anruf) -> str:
    return f"geduld:{anruf.key}"


def _start_ringing(world: World, anruf: Anruf) -> None:
    anruf.zustand, anruf.seit = "klingelt", world.now
    with world.acting_as(SIMULATION):
        log(world, calls.ANRUF, anruf, rufnummer=anruf.rufnummer)
    if anruf.leitung != "bma":
        GiveUp(anruf=anruf.key).later(world, RINGS_FOR, _patience(anruf))


def parties(world: World, key: str) -> tuple[Anruf, Stimme, Vorfall | None]:
    anruf, stimme = find_anruf(world, key), world.get(Stimme, key)
    assert stimme
    return anruf, stimme, world.get(Vorfall, stimme.vorfall)


def say(world: World, anruf: Anruf, text: str, themen: Sequence[str] = ()) -> None:
    """The caller speaks. Whoever plays them, the journal says it was the simulation."""
    anruf.add_line(world.now, calls.ANRUFER, text)
    anruf.themen = tuple(dict.fromkeys([*anruf.themen, *themen]))
    if not anruf.name and (name := parties(world, anruf.key)[1].name) in text:
        anruf.name = name
        pass_on_caller(world, anruf)
    with world.acting_as(SIMULATION):
        log(world, calls.ANTWORT, anruf, text=text, themen=list(themen))


def drop(world: World, anruf: Anruf, grund: str) -> None:
    vorher = anruf.zustand
    disconnect(world, anruf, "abgebrochen")
    with world.acting_as(SIMULATION):
        log(world, calls.ABGEBROCHEN, anruf, grund=grund, vorher=vorher)


@after(calls.ANGENOMMEN, calls.RUECKRUF, calls.FORTGESETZT)
def greet(world: World, entry: Entry) -> None:
    anruf, stimme, vorfall = parties(world, entry["anruf"])
    world.cancel(_patience(anruf))
    stimme.zurueckgerufen = stimme.zurueckgerufen or entry.art == calls.RUECKRUF.name
    if vorfall:
        reach(world, vorfall, "angenommen")
    pocket = stimme.rolle.typ == "hosentasche"
    if not anruf.zeilen or pocket:
        say(world, anruf, opening(world, stimme, vorfall))
    elif entry.art != calls.FORTGESETZT.name:
        say(world, anruf, "Ja, hallo? Ich bin wieder dran.")
    if pocket and not stimme.zurueckgerufen:
        GiveUp(anruf=anruf.key).later(world, POCKET_FOR, _patience(anruf))


def answer(world: World, key: str, themen: list[str]) -> None:
    anruf, stimme, vorfall = parties(world, key)
    text, answered = respond(world, stimme, vorfall, themen, anruf.rufnummer)
    stimme.antworten += 1
    say(world, anruf, text, answered)
    if stimme.antworten == stimme.rolle.abbruch_nach:
        drop(world, anruf, "Die Verbindung ist abgerissen")


@after(calls.FRAGE)
def answer_unless_played(world: World, entry: Entry) -> None:
    stimme = parties(world, entry["anruf"])[1]
    if stimme.gespielt:
        stimme.offen = tuple(entry["themen"])
    else:
        answer(world, stimme.key, entry["themen"])


@after(VORFALL_STAND)
def see_help_arrive(world: World, entry: Entry) -> None:
    if entry["stand"] != "eingetroffen":
        return
    for stimme in world.all(Stimme):
        if stimme.vorfall != entry["vorfall"] or stimme.gespielt:
            continue
        anruf = find_anruf(world, stimme.key)
        if anruf.zustand == "gespraech" and anruf.leitung != "bma":
            say(world, anruf, help_arrives(world, stimme))


@after(calls.GEHALTEN)
def wait_on_hold(world: World, entry: Entry) -> None:
    anruf = find_anruf(world, entry["anruf"])
    if anruf.leitung != "bma":
        GiveUp(anruf=anruf.key).later(world, HOLDS_FOR, _patience(anruf))


@after(calls.BEENDET)
def stop_waiting(world: World, entry: Entry) -> None:
    world.cancel(_patience(find_anruf(world, entry["anruf"])))


class GiveUp(Simulated):
    command = "anruf.give_up"
    anruf: Name

    def run(self, world: World) -> Result:
        anruf, stimme, _ = parties(world, self.anruf)
        if stimme.gespielt:
            return None
        unanswered = anruf.zustand == "klingelt"
        drop(world, anruf, "Der Anrufer hat aufgelegt" + (", bevor jemand abhob" if unanswered else ""))
        if unanswered and stimme.versuche < MOST_TRIES and stimme.rolle.typ not in ("hosentasche", "zeuge"):
            Redial(anruf=anruf.key).later(world, REDIALS_AFTER, _patience(anruf))
        return None


class Redial(Simulated):
    command = "anruf.redial"
    anruf: Name

    def run(self, world: World) -> Result:
        anruf, stimme, _ = parties(world, self.anruf)
        stimme.versuche += 1
        _start_ringing(world, anruf)
        return None


class Ring(Simulated):
    command = "anruf.ring"
    vorfall: Name
    rolle: Anrufer
    who: Name

    def run(self, world: World) -> Result:
        vorfall = find_vorfall(world, self.vorfall)
        if vorfall.laeuft:
            ring(world, self.rolle, vorfall, who=self.who)
        return None
