"""Dispatchers who each make one kind of mistake, and otherwise work like the model."""

from collections.abc import Iterator
from typing import Any, ClassVar

from alarms.dispatch import Alarm
from common.errors import NotFound
from exercises.aufgaben import Aufgabe
from exercises.commands import Command
from geo.points import Ort, distance
from incidents.einsatz import Einsatz, active, open_einsaetze
from incidents.pflichten import Pflicht
from incidents.proposal import candidates, propose
from radio.sprechwunsch import Sprechwunsch, queue
from regions.places import centre_of
from regions.schema import Schlagwort
from scenarios.abfrage import Einschaetzung, Step
from scenarios.anruf import Anruf, Formular
from scenarios.dispatcher.desk import Job, Steps
from scenarios.dispatcher.model import ModelDispatcher
from scenarios.schlagworte import bedarf_of
from scenarios.themen import THEMEN

FEHLER: dict[str, type["Mistaken"]] = {}
FAR_OFF = 1500  # metres
DAWDLES = 240  # seconds


class Mistaken(ModelDispatcher):
    skips: ClassVar[tuple[str, ...]] = ()  # commands that it never sends

    def __init_subclass__(cls, name: str = "") -> None:
        if name:
            FEHLER[name] = cls

    def enter_heard(self, formulare: tuple[Formular, ...]) -> Steps[None]:
        yield from super().enter_heard(tuple(each for each in formulare if each.payload["type"] not in self.skips))

    def ignores(self, subject: str) -> bool:
        return False

    def jobs(self) -> Iterator[Job]:
        return (job for job in super().jobs() if not self.ignores(job[0]))

    def tasks_under(self, *rules: str) -> list[str]:
        return [f"aufgabe {each.id}" for each in self.world.all(Aufgabe) if each.rule in rules]

    def alternatives(self, right: Schlagwort) -> list[Schlagwort]:
        """Schlagworte of the same service, from the smallest to the largest."""
        region = self.world.region
        art = region.stichwort[right.stichworte[0]].art
        alike = [each for each in region.schlagworte if region.stichwort[each.stichworte[0]].art == art]
        sizes = {each.code: bedarf_of(region, each.code).total() for each in alike}
        return sorted((each for each in alike if sizes[each.code]), key=lambda each: sizes[each.code])


def find(name: str) -> type[Mistaken]:
    if name not in FEHLER:
        raise NotFound(f"Den Fehler „{name}“ gibt es nicht. Vorhanden sind: {', '.join(FEHLER)}.")
    return FEHLER[name]


class Idle(Mistaken, name="untaetig"):
    def jobs(self) -> Iterator[Job]:
        return iter(())


class SlowToAnswer(Mistaken, name="spaet-angenommen"):
    def take_call(self, anruf: Anruf) -> Steps[None]:
        yield 70 if anruf.leitung == "112" else 0
        yield from super().take_call(anruf)


class NeverCallsBack(Mistaken, name="kein-rueckruf"):
    def do(self, command: Command) -> dict[str, Any] | None:
        anruf = self.world.get(Anruf, getattr(command, "anruf", ""))
        if command.command == "anruf.accept" and anruf and anruf.zustand == "abgebrochen":
            return None
        return super().do(command)


class AsksNothing(Mistaken, name="nicht-abgefragt"):
    def questions(self, anruf: Anruf) -> list[Step]:
        return [step for step in super().questions(anruf) if step == ("was",)]


class GivesNoAdvice(Mistaken, name="keine-hinweise"):
    def ask(self, anruf: Anruf, step: Step) -> Steps[None]:
        if not any(THEMEN[thema].hinweis for thema in step):
            yield from super().ask(anruf, step)


class WrongPlace(Mistaken, name="falscher-ort"):
    def open_einsatz(self, anruf: Anruf, ort: Ort, verdict: Einschaetzung) -> Einsatz | None:
        far = [zone for zone in self.world.region.zonen if distance(zone.point, ort.point) > FAR_OFF]
        wrong = min(far, key=lambda zone: distance(zone.point, ort.point), default=None)
        return super().open_einsatz(anruf, centre_of(wrong) if wrong else ort, verdict)


class TooLow(Mistaken, name="stichwort-zu-niedrig"):
    def choose_schlagwort(self, verdict: Einschaetzung) -> Schlagwort | None:
        right, region = super().choose_schlagwort(verdict), self.world.region
        if right is None:
            return None
        needed = bedarf_of(region, right.code)
        if set(needed) == {"KTW"}:  # nothing is lower
            return right
        lower = [each for each in self.alternatives(right) if needed - bedarf_of(region, each.code)]
        lower = [each for each in lower if bedarf_of(region, each.code).total() <= needed.total()]
        prio = {each.code: min(region.stichwort[name].prio for name in each.stichworte) for each in (right, *lower)}
        return max(
            (each for each in lower if prio[each.code] >= prio[right.code]),
            key=lambda each: prio[each.code],
            default=right,
        )


class TooHigh(Mistaken, name="stichwort-zu-hoch"):
    def choose_schlagwort(self, verdict: Einschaetzung) -> Schlagwort | None:
        right, region = super().choose_schlagwort(verdict), self.world.region
        if right is None:
            return None
        needed = bedarf_of(region, right.code)
        bigger = [
            each for each in self.alternatives(right) if bedarf_of(region, each.code).total() >= 3 * needed.total()
        ]
        return next(
            (each for each in bigger if not needed - bedarf_of(region, each.code)), bigger[0] if bigger else right
        )


class NoDoctor(Mistaken, name="ohne-notarzt"):
    def alarm(self, einsatz: Einsatz) -> bool:
        units = propose(self.world, einsatz).units
        kept = [unit.key for unit in units if "Notarzt" not in unit.supply]
        if len(kept) == len(units) or einsatz.eingetroffen is not None:
            return super().alarm(einsatz)
        return bool(kept and self.do(Alarm(einsatz=einsatz.key, einsatzmittel=kept, grund="Der RTW sieht erst nach")))


class Duplicates(Mistaken, name="doppelter-einsatz"):
    def known_einsatz(self, ort: Ort, verdict: Einschaetzung) -> Einsatz | None:
        return None


class SlowToAlarm(Mistaken, name="spaet-alarmiert"):
    def interview(self, anruf: Anruf) -> Steps[None]:
        yield from super().interview(anruf)
        yield DAWDLES


class NoReason(Mistaken, name="abweichung-ohne-grund"):
    def alarm(self, einsatz: Einsatz) -> bool:
        proposal = propose(self.world, einsatz)
        types = [unit.typ for unit in proposal.units]
        extra = next(candidates(self.world, einsatz, types, proposal.names), None)
        if extra is None or einsatz.zuteilungen:
            return super().alarm(einsatz)
        return bool(self.do(Alarm(einsatz=einsatz.key, einsatzmittel=[*proposal.names, extra[0].key], grund="x")))


class IgnoresSilence(Mistaken, name="bestaetigung-ignoriert"):
    def ignores(self, subject: str) -> bool:
        return subject in self.tasks_under("A1", "A3", "A4", "A5")


class IgnoresRadio(Mistaken, name="sprechwunsch-ignoriert"):
    def ignores(self, subject: str) -> bool:
        return subject.startswith(("funk ", "tonruf "))


class WrongOrder(Mistaken, name="falsche-reihenfolge"):
    def take_sprechwunsch(self, wunsch: Sprechwunsch) -> Steps[None]:
        for _ in range(12 if wunsch.prio != "normal" else 0):
            yield 10
            if routine := [each for each in queue(self.world) if each.prio == "normal"]:
                yield from super().take_sprechwunsch(routine[0])
        yield from super().take_sprechwunsch(wunsch)


class IgnoresRequests(Mistaken, name="nachforderung-ignoriert"):
    def needs_units(self, einsatz: Einsatz) -> bool:
        return einsatz.eingetroffen is None and super().needs_units(einsatz)


class AddsUnasked(Mistaken, name="ungefragt-nachalarmiert"):
    def talk(self, unit: str) -> Steps[None]:
        yield from super().talk(unit)
        for einsatz in open_einsaetze(self.world):
            subject = f"mehr {einsatz.key}"
            if einsatz.eingetroffen is not None and active(self.world, einsatz) and self.is_free(subject):
                self.room.taken.add(subject)
                if extra := next(candidates(self.world, einsatz, ["RTW"]), None):
                    self.do(Alarm(einsatz=einsatz.key, einsatzmittel=[extra[0].key], grund="Zur Sicherheit"))


class IgnoresLage(Mistaken, name="lagemeldung-ignoriert"):
    skips = ("einsatz.lagemeldung",)

    def ignores(self, subject: str) -> bool:
        return subject in self.tasks_under("L1")


class NoStaerke(Mistaken, name="staerke-vergessen"):
    skips = ("einsatz.staerke",)

    def is_due(self, pflicht: Pflicht) -> bool:
        return pflicht.art != "staerke" and super().is_due(pflicht)


class NoNames(Mistaken, name="patientenname-vergessen"):
    skips = ("patient.name",)

    def is_due(self, pflicht: Pflicht) -> bool:
        return pflicht.art != "patientenname" and super().is_due(pflicht)


class NeverCloses(Mistaken, name="nicht-abgeschlossen"):
    def is_finished(self, einsatz: Einsatz) -> bool:
        return False
