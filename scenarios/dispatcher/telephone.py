"""How the model dispatcher takes a call."""

import re
from collections import Counter

from alarms.dispatch import Alarm
from common.text import fold
from exercises.commands import parse
from geo.points import Ort, distance
from incidents.einsatz import Einsatz, active, open_einsaetze, stichworte_of
from incidents.opening import Change, Move, Open
from incidents.patients import AddPatient
from incidents.proposal import propose
from incidents.sammeltransport import Sammeltransport
from notices.uebungen import drills_at
from regions.schema import Schlagwort
from regions.schlagwort_search import find_schlagworte
from scenarios import calls
from scenarios.abfrage import Einschaetzung, Step, assess, exchanges, open_steps, wording
from scenarios.anruf import Anruf, Formular, waiting_calls
from scenarios.dispatcher.desk import Desk, Steps
from scenarios.dispatcher.place import guess_place, narrowing_question
from scenarios.schlagworte import bedarf_of, schlagwort_named

SPEECH = 20  # letters a second, in either direction
MOST_QUESTIONS = 24
SAME_INCIDENT = 60  # metres
ONLY_SMOKE = "B1119"
_TOGETHER = re.compile(r"sammeltransport|zusammen (fahren|gefahren)|miteinander fahren")


class Telephone(Desk):
    def take_call(self, anruf: Anruf) -> Steps[None]:
        yield 2
        if not anruf.wartet or self.do(calls.Accept(anruf=anruf.key)) is None:
            return
        yield 1 + len(anruf.gehoert[-1]) / SPEECH
        if anruf.dienstlich:
            yield from self.enter_heard(anruf.formulare)
        else:
            yield from self.handle_emergency(anruf)
        self.do(calls.HangUp(anruf=anruf.key))

    def enter_heard(self, formulare: tuple[Formular, ...]) -> Steps[None]:
        for formular in formulare:
            yield 3
            self.do(parse(formular.payload))

    def ask(self, anruf: Anruf, step: Step) -> Steps[None]:
        """Ask, calling back if the line has dropped and calming a caller who does not answer."""
        for attempt in range(3):
            if anruf.zustand == "abgebrochen":
                yield 5
                self.do(calls.Accept(anruf=anruf.key))
            text = wording(("beruhigen",) if attempt == 1 else step)
            yield 0.5 + min(len(text) / SPEECH, 3)
            if self.do(calls.Ask(text=text)) is None:
                return
            yield len(anruf.gehoert[-1]) / SPEECH
            if attempt != 1 and (set(step) <= set(anruf.themen) or assess(anruf).art == "stille"):
                return

    def handle_emergency(self, anruf: Anruf) -> Steps[None]:
        if assess(anruf).art == "stille":
            yield from self.check_silent_call(anruf)
        ort = (
            (yield from self.find_place(anruf))
            if assess(anruf).schlagwort and not self.sounds_harmless(anruf)
            else None
        )
        known = self.known_einsatz(ort, assess(anruf)) if ort else None
        if known is None:
            yield from self.interview(anruf)
        verdict = assess(anruf)
        if not verdict.schlagwort:
            yield from self.advise(anruf, verdict.hinweise)
            return
        ort = ort or (yield from self.find_place(anruf))
        if ort is None or (verdict.schlagwort == ONLY_SMOKE and drills_at(self.world, ort)):
            return
        yield 3 if known else 8
        if known := self.known_einsatz(ort, verdict):
            yield from self.attach(anruf, known, ort)
        elif einsatz := self.open_einsatz(anruf, ort, verdict):
            self.room.taken.add(f"einsatz {einsatz.key}")
            yield 3
            self.alarm(einsatz)
            yield from self.arrange_shared_transport(anruf, einsatz)
            self.room.taken.discard(f"einsatz {einsatz.key}")
            yield from self.follow_up(anruf, verdict)

    def sounds_harmless(self, anruf: Anruf) -> bool:
        """Whether to hear what it is about before asking where."""
        return "frage" in fold(" ".join(anruf.gehoert)).split()

    def check_silent_call(self, anruf: Anruf) -> Steps[None]:
        yield from self.ask(anruf, ("notfall",))
        if assess(anruf).art == "stille":
            self.do(calls.HangUp(anruf=anruf.key))
            yield 3
            self.do(calls.Accept(anruf=anruf.key))
            yield 4

    def find_place(self, anruf: Anruf, *, again: bool = False) -> Steps[Ort | None]:
        guess = guess_place(self.world.region, anruf)
        if anruf.leitung == "bma" or (guess.sure and not again):
            return guess.ort
        yield from self.ask(anruf, ("ort",))
        for _ in range(2):
            guess = guess_place(self.world.region, anruf)
            if guess.sure:
                break
            yield from self.ask(anruf, narrowing_question(guess, anruf))
        return guess_place(self.world.region, anruf).ort

    def questions(self, anruf: Anruf) -> list[Step]:
        """What is still to be asked before alarming."""
        return [step for step in open_steps(anruf, assess(anruf).vorher) if step != ("ort",)]

    def interview(self, anruf: Anruf) -> Steps[None]:
        asked: list[Step] = []
        while len(asked) < MOST_QUESTIONS and (steps := [e for e in self.questions(anruf) if e not in asked]):
            asked.append(steps[0])
            yield from self.ask(anruf, steps[0])

    def advise(self, anruf: Anruf, hinweise: tuple[str, ...]) -> Steps[None]:
        for hinweis in hinweise:
            yield from self.ask(anruf, (hinweis,))

    def follow_up(self, anruf: Anruf, verdict: Einschaetzung) -> Steps[None]:
        """Advice first. The remaining questions and the goodbye give way to a ringing Notruf."""
        if anruf.leitung == "bma":
            return
        yield from self.advise(anruf, verdict.hinweise)
        reviving = "reanimation" in verdict.hinweise
        for step in [*open_steps(anruf, verdict.nachher), *([] if reviving else [("hilfe_kommt",)])]:
            pressed = any(
                each.zustand == "klingelt" and self.is_free(f"anruf {each.key}") for each in waiting_calls(self.world)
            )
            if not pressed or step == ("gefahren",):
                yield from self.ask(anruf, step)
        if reviving:
            yield from self.advise(anruf, ("reanimation",))

    def choose_schlagwort(self, verdict: Einschaetzung) -> Schlagwort | None:
        """By its number, or by its name where the region numbers them differently."""
        region = self.world.region
        hits = find_schlagworte(region, verdict.schlagwort)[:1]
        if not hits or hits[0].code != verdict.schlagwort:
            hits = find_schlagworte(region, str(schlagwort_named(verdict.schlagwort)))[:1]
        return hits[0] if hits else None

    def open_einsatz(self, anruf: Anruf, ort: Ort, verdict: Einschaetzung) -> Einsatz | None:
        schlagwort = self.choose_schlagwort(verdict)
        notiz = next((text for asked, text in exchanges(anruf) if "was" in asked), "")
        details = {"anrufer": anruf.name, "rufnummer": anruf.rufnummer, "notiz": notiz}
        result = self.do(Open(ort=ort, schlagwort=schlagwort.code, **details)) if schlagwort else None
        return self.world.get(Einsatz, result["einsatz"]) if result else None

    def alarm(self, einsatz: Einsatz) -> bool:
        proposal = propose(self.world, einsatz)
        ready = proposal.picks or proposal.dienststellen or proposal.an_kez
        return bool(ready) and self.do(Alarm(einsatz=einsatz.key)) is not None

    def known_einsatz(self, ort: Ort, verdict: Einschaetzung) -> Einsatz | None:
        """The open Einsatz that this call is about, if there is one. Every order for a transport is a new one."""
        schlagwort = self.choose_schlagwort(verdict)
        if schlagwort is None or verdict.art == "transport":
            return None
        arten = {self.world.region.stichwort[name].art for name in schlagwort.stichworte}
        for einsatz in open_einsaetze(self.world):
            there = einsatz.ort
            if einsatz.zeitkritisch:
                vague = not (ort.hausnummer and there.hausnummer) and not (ort.zusatz or there.zusatz)
                close = (vague and (ort.ort, ort.strasse) == (there.ort, there.strasse)) or distance(
                    ort.point, there.point
                ) <= SAME_INCIDENT
                # Once help is with a patient, a call from the same house is about someone else.
                current = einsatz.eingetroffen is None or verdict.art != "medizin"
                if close and current and arten & {each.art for each in stichworte_of(self.world, einsatz)}:
                    return einsatz
            elif (str(ort), schlagwort.code) == (str(there), einsatz.schlagwort):
                return einsatz
        return None

    def attach(self, anruf: Anruf, einsatz: Einsatz, ort: Ort) -> Steps[None]:
        """A further caller may know more than the first: a house number, or that it is worse."""
        self.do(calls.Attach(einsatz=einsatz.key))
        if ort.hausnummer and not einsatz.ort.hausnummer:
            self.do(Move(einsatz=einsatz.key, ort=ort))
        yield from self.ask(anruf, ("was",))
        if anruf.gehoert[0] not in anruf.gehoert[-1] and anruf.leitung == "112":
            yield from self.interview(anruf)
            yield from self.advise(anruf, assess(anruf).hinweise)
        region, schlagwort = self.world.region, self.choose_schlagwort(assess(anruf))
        if schlagwort and einsatz.offen and einsatz.eingetroffen is None:
            old, new = (
                bedarf_of(region, code) if code else Counter[str]() for code in (einsatz.schlagwort, schlagwort.code)
            )
            if new - old and not old - new:
                self.do(Change(einsatz=einsatz.key, schlagwort=schlagwort.code))
                self.alarm(einsatz)
        yield from self.ask(anruf, ("hilfe_kommt",))

    def arrange_shared_transport(self, anruf: Anruf, einsatz: Einsatz) -> Steps[None]:
        answers = {thema: text for asked, text in exchanges(anruf) for thema in asked}
        vehicles = active(self.world, einsatz)
        if not (_TOGETHER.search(fold(" ".join(anruf.gehoert))) and vehicles and "patient" in answers):
            return
        clinic = next((name for name in self.world.region.krankenhaus if name in answers.get("ziel", "")), "")
        numbers = []
        for name in re.split(r", | und ", answers["patient"].rstrip(".")):
            yield 5
            if added := self.do(AddPatient(einsatz=einsatz.key, name=name[:200], krankenhaus=clinic)):
                numbers.append(added["patient"])
        if 2 <= len(numbers) <= 8:
            yield 3
            self.do(Sammeltransport(einsatzmittel=vehicles[0].einsatzmittel, patienten=numbers))
