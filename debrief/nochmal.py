"""„Ab hier nochmal“: a new exercise from a moment of an old one."""

from typing import Any

from debrief.models import Massstab, Wiederholung
from debrief.people import course_name
from debrief.results import criteria_of
from exercises import door, history
from exercises.actors import TIMERS, Role
from exercises.clock import Advance
from exercises.commands import Command, Result
from exercises.entries import Art
from exercises.forks import fork
from exercises.models import Exercise, Seat
from exercises.world import Clock, World
from radio import gespraech
from radio.besatzung import VERLASSEN, Besatzung
from scenarios import calls
from scenarios.anruf import GEHALTEN, Anruf
from scenarios.answers import Stimme
from scenarios.crews.meldungen import Gehoert
from scenarios.lektion import Lektion
from scenarios.steering import HandBack

NOCHMAL = Art("nochmal", "Ab hier wird die Übung wiederholt")


class TakeOver(Command):
    """Give all that the old seats held to the one new seat."""

    command = "nochmal.take_over"
    roles = TIMERS

    platz: int
    halten: bool = False  # the calls wait for whoever joins

    def run(self, world: World) -> Result:
        world.log(NOCHMAL)
        world.one(Lektion).allein = not self.halten
        world.one(Clock).speed = 1  # the moment may lie in a stretch that was being rushed through
        talks = sorted(world.all(gespraech.Gespraech), key=lambda each: -each.seit)
        heard = sorted(world.all(Gehoert), key=lambda each: bool(talks) and each.key != str(talks[0].seat))
        for talk in talks:
            self._move(world, talk)
        for anruf in world.all(Anruf):
            if anruf.seat is not None:
                anruf.seat = self.platz
        for each in heard:
            world.remove(each)
        if heard:
            first, forms = heard[0], tuple(form for each in heard for form in each.formulare)
            world.add(
                Gehoert(key=str(self.platz), einsatzmittel=first.einsatzmittel, zuletzt=first.zuletzt, formulare=forms)
            )
        for stimme in world.all(Stimme):
            if stimme.gespielt:
                HandBack(anruf=stimme.key).run(world)
        for crew in world.all(Besatzung):
            world.remove(crew)
            world.log(VERLASSEN, einsatzmittel=crew.key)
        return None

    def _move(self, world: World, talk: gespraech.Gespraech) -> None:
        """The newest talk goes on. Other calls are held, and other radio talks end."""
        if not self.halten and not any(each.seat == self.platz for each in world.all(gespraech.Gespraech)):
            world.remove(talk)
            kept: dict[str, Any] = {name: getattr(talk, name) for name in ("medium", "partner", "seit", "zeilen")}
            world.add(gespraech.Gespraech(key=f"{self.platz}:{talk.medium}", seat=self.platz, **kept))
        elif anruf := world.get(Anruf, talk.partner.removeprefix("anruf:")):
            calls.disconnect(world, anruf, "gehalten")
            calls.log(world, GEHALTEN, anruf)
        else:
            gespraech.finish(world, talk)


def branch(original: Exercise, time: float) -> Exercise:
    """A paused copy as of `time`, or of just before the end."""
    rev = original.steps.filter(time__lte=time).order_by("-rev").values_list("rev", flat=True).first() or 1
    while rev > 1 and history.world_at_rev(original, rev).one(Clock).ended:
        rev -= 1
    copy = fork(original, rev, name=f"{original.name.removesuffix(' (nochmal)')[:180]} (nochmal)")
    Wiederholung.objects.create(exercise=copy, kurs=course_name(original))
    Massstab.objects.create(exercise=copy, content=criteria_of(original).model_dump_json())
    return copy


def hand_over(copy: Exercise, seat: Seat, time: float) -> None:
    """Steps are stored only when something changes, so the clock may have to catch up with `time` first."""
    door.submit(copy.pk, Advance(seconds=min(max(time - copy.time, 0), 86_400)))
    door.submit(copy.pk, TakeOver(platz=seat.pk, halten=seat.role == Role.AUSBILDER))
