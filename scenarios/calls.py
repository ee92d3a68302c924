"""What a dispatcher does on the telephone."""

from typing import Annotated, Any

from pydantic import Field, StringConstraints

from common.errors import Refusal
from common.validation import Line, RequiredText
from exercises.commands import Command, Result
from exercises.entries import Art, Entry, after
from exercises.world import World
from incidents.einsatz import Einsatz, EinsatzNummer, find_einsatz
from incidents.opening import EINSATZ
from radio import gespraech
from scenarios import anruf as calls
from scenarios.anruf import Anruf, Zustand, current_call, find_anruf, last_call, waiting_calls
from scenarios.themen import understand

STILL_ON_THE_DESK = 120  # seconds after a call in which a new Einsatz is taken to come from it

OptionalCall = Annotated[Line, Field(title="Anruf")]  # empty: the seat's own


def log(world: World, art: Art, anruf: Anruf, **data: Any) -> None:
    world.log(art, anruf=anruf.key, einsatz=anruf.einsatz, leitung=anruf.leitung, **data)


def disconnect(world: World, anruf: Anruf, zustand: Zustand) -> None:
    if talk := gespraech.gespraech_with(world, f"anruf:{anruf.key}"):
        gespraech.finish(world, talk)
    anruf.zustand, anruf.seit = zustand, world.now


def _hold(world: World, anruf: Anruf) -> None:
    disconnect(world, anruf, "gehalten")
    log(world, calls.GEHALTEN, anruf)


def _connect(world: World, anruf: Anruf) -> Result:
    """Take a ringing or held call, or call back. The seat's present call is held meanwhile."""
    if anruf.zustand == "gespraech":
        who = world.seat_name(anruf.seat) if anruf.seat else "Ein anderer Platz"
        raise Refusal(
            "Sie sprechen schon mit diesem Anrufer."
            if anruf.seat == world.actor.seat
            else f"{who} hat diesen Anruf schon angenommen."
        )
    if present := current_call(world, world.actor.seat):
        _hold(world, present)
    gespraech.begin(world, "telefon", f"anruf:{anruf.key}")
    before, waited = anruf.zustand, round(world.now - anruf.seit, 3)
    anruf.zustand, anruf.seit, anruf.seat, anruf.angenommen = "gespraech", world.now, world.actor.seat, world.now
    art = {"klingelt": calls.ANGENOMMEN, "gehalten": calls.FORTGESETZT}.get(before, calls.RUECKRUF)
    log(world, art, anruf, gewartet=waited, rufnummer=anruf.rufnummer)
    return {"anruf": anruf.key} | ({"einsatz": anruf.einsatz} if anruf.einsatz else {})


def _own_call(world: World) -> Anruf:
    anruf = current_call(world, world.actor.seat)
    if anruf is None:
        raise Refusal("Sie telefonieren gerade nicht. Nehmen Sie einen Anruf an oder rufen Sie zurück.")
    return anruf


class Accept(Command):
    command = "anruf.accept"
    anruf: OptionalCall = ""

    def run(self, world: World) -> Result:
        anruf = find_anruf(world, self.anruf) if self.anruf else next(iter(waiting_calls(world)), None)
        if anruf is None:
            raise Refusal("Es wartet kein Anruf.")
        if anruf.leitung == "bma" and anruf.zustand == "beendet":
            raise Refusal("Eine Brandmeldeanlage lässt sich nicht zurückrufen.")
        return _connect(world, anruf)


def _callers_of(world: World, einsatz: str) -> list[Anruf]:
    return [
        anruf
        for anruf in world.all(Anruf)
        if anruf.einsatz == einsatz and anruf.leitung != "bma" and not anruf.dienstlich
    ]


class CallBack(Command):
    command = "anruf.call_back"
    label = "Anrufer zurückrufen"
    menus = ("einsatz",)
    einsatz: EinsatzNummer

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(_callers_of(world, subject.key) if isinstance(subject, Einsatz) else world.all(Anruf))

    def run(self, world: World) -> Result:
        callers = _callers_of(world, find_einsatz(world, self.einsatz, offen=False).key)
        if not callers:
            raise Refusal("Diesem Einsatz ist kein Anruf zugeordnet.", field="einsatz")
        return _connect(world, callers[0])


class Ask(Command):
    command = "anruf.ask"
    text: Annotated[RequiredText, StringConstraints(max_length=300), Field(title="Frage oder Hinweis")]

    def run(self, world: World) -> Result:
        anruf = _own_call(world)
        anruf.add_line(world.now, gespraech.LEITSTELLE, self.text)
        log(world, calls.FRAGE, anruf, text=self.text, themen=list(understand(self.text)))
        return None


class Hold(Command):
    command = "anruf.hold"

    def run(self, world: World) -> Result:
        _hold(world, _own_call(world))
        return None


class HangUp(Command):
    """Also strikes a dropped call from the list."""

    command = "anruf.end"
    anruf: OptionalCall = ""

    def run(self, world: World) -> Result:
        anruf = find_anruf(world, self.anruf) if self.anruf else _own_call(world)
        if anruf.zustand != "abgebrochen" and anruf is not current_call(world, world.actor.seat):
            raise Refusal("Auflegen können Sie nur Ihr eigenes Gespräch.")
        spoken = anruf.zustand == "gespraech"
        disconnect(world, anruf, "beendet")
        log(world, calls.BEENDET, anruf, gesprochen=spoken)
        return None


def _attach(world: World, anruf: Anruf, einsatz: Einsatz, *, neu: bool) -> None:
    anruf.einsatz = einsatz.key
    log(world, calls.ZUGEORDNET, anruf, neu=neu)
    pass_on_caller(world, anruf)


def pass_on_caller(world: World, anruf: Anruf) -> None:
    """Complete the Einsatz with what is known of its first caller."""
    einsatz = world.get(Einsatz, anruf.einsatz)
    if einsatz and einsatz.rufnummer in ("", anruf.rufnummer):
        einsatz.anrufer, einsatz.rufnummer = einsatz.anrufer or anruf.name, anruf.rufnummer


class Attach(Command):
    command = "anruf.attach"
    label = "Anruf diesem Einsatz zuordnen"
    explanation = "Für einen weiteren Anruf zu einem Einsatz, der schon läuft."
    menus = ("einsatz",)
    einsatz: EinsatzNummer

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return any(anruf.angenommen is not None for anruf in world.all(Anruf))

    def run(self, world: World) -> Result:
        einsatz, anruf = find_einsatz(world, self.einsatz, offen=False), last_call(world, world.actor.seat)
        if anruf is None:
            raise Refusal("An diesem Platz gab es noch keinen Anruf.")
        if anruf.einsatz != einsatz.key:
            _attach(world, anruf, einsatz, neu=False)
        return {"einsatz": einsatz.key, "meldung": f"Anruf {anruf.key} gehört jetzt zu Einsatz Nr. {einsatz.id}."}


def call_on_the_desk(world: World, seat: int | None) -> Anruf | None:
    anruf = last_call(world, seat)
    return anruf if anruf and (anruf.zustand != "beendet" or world.now - anruf.seit <= STILL_ON_THE_DESK) else None


@after(EINSATZ)
def attach_to_new_einsatz(world: World, entry: Entry) -> None:
    anruf = call_on_the_desk(world, entry.seat)
    if anruf and not anruf.einsatz and not anruf.dienstlich:
        _attach(world, anruf, find_einsatz(world, entry.einsatz), neu=True)
