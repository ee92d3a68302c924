"""The model dispatcher's order of work, its radio, and how it sees an Einsatz through.

A subclass makes a mistake by overriding one small step.
"""

from collections.abc import Iterator

from alarms import kez
from alarms.dispatch import Alarm
from exercises import aufgaben
from exercises.actors import Role
from exercises.commands import parse
from incidents.assignments import Release
from incidents.closing import Close
from incidents.einsatz import Einsatz, Zuteilung, active, open_einsaetze, stichworte_of, zuteilungen
from incidents.need import gap
from incidents.opening import Move
from incidents.patientenname import ReportName
from incidents.patients import patients_of
from incidents.pflichten import Pflicht, pflichten_of
from incidents.proposal import candidates, first_feuerwehr, propose
from radio import gespraech
from radio.absicherung import EndCover, covering
from radio.sprechfunk import Answer, Tonruf
from radio.sprechwunsch import Accept, Sprechwunsch, queue
from scenarios import calls
from scenarios.anruf import current_call, waiting_calls
from scenarios.crews.meldungen import heard_at
from scenarios.dispatcher.desk import Desk, Job, Steps
from scenarios.dispatcher.telephone import SPEECH, Telephone
from units.fleet import Unit, find_unit

CREW_REPORTS_WITHIN = 40  # seconds that a crew gets to report unasked
NAME_COMES_WITHIN = 300
WAITS_FOR_A_KTW = 20 * 60
RTW_RESERVE = 2  # kept for emergencies
LEAVES_WITHIN = 20 * 60
GIVES_UP_ON_A_UNIT = 40 * 60


class ModelDispatcher(Telephone):
    def jobs(self) -> Iterator[Job]:
        world = self.world
        wishes, waiting = queue(world), waiting_calls(world)
        urgent_calls = [each for each in waiting if each.leitung in ("112", "bma") and each.zustand == "klingelt"]
        yield from ((f"funk {each.key}", self.take_sprechwunsch(each)) for each in wishes if each.prio == "notruf")
        yield from ((f"anruf {each.key}", self.take_call(each)) for each in urgent_calls)
        yield from ((f"funk {each.key}", self.take_sprechwunsch(each)) for each in wishes if each.prio == "hoch")
        yield from ((f"einsatz {e.key}", self.cover_need(e)) for e in open_einsaetze(world) if self.needs_units(e))
        yield from ((f"aufgabe {e.id}", self.do_task(e)) for e in world.all(aufgaben.Aufgabe) if e.payload)
        routine = [
            *((each.seit, f"funk {each.key}", self.take_sprechwunsch(each)) for each in wishes),
            *((each.seit, f"tonruf {each.key}", self.take_tonruf(each)) for each in world.all(Tonruf)),
            *((each.seit - 30, f"anruf {each.key}", self.take_call(each)) for each in waiting),
        ]
        yield from ((subject, steps) for _, subject, steps in sorted(routine, key=lambda each: each[0]))
        yield from ((f"aufgabe {each.id}", self.do_task(each)) for each in world.all(aufgaben.Aufgabe))
        yield from ((f"ersatz {each.key}", self.replace(each)) for each in world.all(Unit) if self.never_left(each))
        yield from ((f"pflicht {e.key}", self.meet_duty(e)) for e in world.all(Pflicht) if self.is_due(e))
        yield from ((f"einsatz {e.key} zu", self.close(e)) for e in open_einsaetze(world) if self.is_finished(e))
        yield from (
            (f"gebiet {e.key}", self.end_cover(e)) for e in world.all(Unit) if e.auftrag and self.is_relieved(e)
        )

    # Radio

    def take_sprechwunsch(self, wunsch: Sprechwunsch) -> Steps[None]:
        yield 1.5
        if self.do(Accept(einsatzmittel=wunsch.key)) is not None:
            yield from self.talk(wunsch.key)

    def take_tonruf(self, tonruf: Tonruf) -> Steps[None]:
        yield 1.5
        if self.do(Answer(kanal=tonruf.key)) is not None and (
            talk := gespraech.gespraech_of(self.world, self.seat, "funk")
        ):
            yield from self.talk(talk.partner)

    def talk(self, unit: str) -> Steps[None]:
        talk = gespraech.gespraech_of(self.world, self.seat, "funk")
        said = " ".join(zeile.text for zeile in talk.zeilen) if talk else ""
        yield 1 + len(said) / SPEECH
        entered: list[object] = []
        while (heard := heard_at(self.world, self.seat)) and heard.einsatzmittel == unit:
            fresh = tuple(each for each in heard.formulare if not any(each is done for done in entered))
            if not fresh:
                break
            entered += fresh
            yield from self.enter_heard(fresh)
        self.do(gespraech.End())
        if einsatz := self.world.get(Einsatz, find_unit(self.world, unit).einsatz):
            if "nichts feststellbar" in said:
                yield from self.check_place(einsatz)
            elif self.needs_units(einsatz):
                yield from self.cover_need(einsatz)

    def check_place(self, einsatz: Einsatz) -> Steps[None]:
        """A crew has found nothing, so ask the caller again."""
        yield 4
        if self.do(calls.CallBack(einsatz=einsatz.key)) is None or not (anruf := current_call(self.world, self.seat)):
            return
        ort = yield from self.find_place(anruf, again=True)
        if ort and ort != einsatz.ort:
            yield 6
            self.do(Move(einsatz=einsatz.key, ort=ort))
            self.alarm(einsatz)
        self.do(calls.HangUp(anruf=anruf.key))

    # Tasks and duties

    def do_task(self, aufgabe: aufgaben.Aufgabe) -> Steps[None]:
        yield 12 if aufgabe.art == "ruecksprache" else 2
        if self.do(aufgaben.Do(aufgabe=aufgabe.id)) is None:
            self.do(aufgaben.Dismiss(aufgabe=aufgabe.id, grund="Hat sich erledigt"))

    def is_due(self, pflicht: Pflicht) -> bool:
        """The address is the crew's to read back, and a crew that wants to speak may be about to report."""
        patience = {"staerke": CREW_REPORTS_WITHIN, "patientenname": NAME_COMES_WITHIN}.get(pflicht.art, 0)
        if (pflicht.asks and pflicht.art != "patientenname") or self.world.now - pflicht.seit < patience:
            return False
        return not self.world.get(Sprechwunsch, pflicht.einsatzmittel) and self.is_free(f"funk {pflicht.einsatzmittel}")

    def meet_duty(self, pflicht: Pflicht) -> Steps[None]:
        yield 3
        self.put_off(f"pflicht {pflicht.key}", 120)
        if self.world.get(Pflicht, pflicht.key) is None:
            return
        if pflicht.art == "patientenname":
            self.do(ReportName(einsatzmittel=pflicht.einsatzmittel, einsatz=pflicht.einsatz, name="unbekannt"))
        else:
            self.do(parse({"type": pflicht.command, **pflicht.fields}))

    # Units

    def needs_units(self, einsatz: Einsatz) -> bool:
        if einsatz.kez or not einsatz.offen or not self.is_free(f"einsatz {einsatz.key}"):
            return False
        if einsatz.eingetroffen is not None and not einsatz.verlangt:
            at_work = any(find_unit(self.world, each.einsatzmittel).status == 4 for each in active(self.world, einsatz))
            if not (at_work and self.world.werte.erhoehen_nach_eintreffen):  # D7
                return False
        return bool(einsatz.benannt or einsatz.angefordert or gap(self.world, einsatz))

    def cover_need(self, einsatz: Einsatz) -> Steps[None]:
        proposal = propose(self.world, einsatz)
        if proposal.picks or proposal.dienststellen or proposal.an_kez:
            yield 3
        if not (self.alarm(einsatz) or self.send_substitute(einsatz)):
            self.put_off(f"einsatz {einsatz.key}", 45)

    def send_substitute(self, einsatz: Einsatz) -> bool:
        """Nothing that the Stichwort asks for is free, and nobody is on the way: send the next best."""
        wanted = gap(self.world, einsatz)
        if einsatz.eingetroffen is not None or any(
            each.zaehlt or each.ausgerueckt for each in active(self.world, einsatz)
        ):
            return False
        exists = any(name in unit.supply for unit in self.world.all(Unit) for name in wanted)
        waited = self.world.now - einsatz.eroeffnet >= WAITS_FOR_A_KTW
        spare = sum(unit.typ == "RTW" and unit.disponierbar for unit in self.world.all(Unit)) > RTW_RESERVE
        if exists and not einsatz.zeitkritisch and not (waited and spare):
            return False
        medical = stichworte_of(self.world, einsatz)[0].art == "rd"
        for kind in ("RTW", "KTW") if medical else ("Personal",):
            if found := next(candidates(self.world, einsatz, [kind], einsatz.ausgefallen), None):
                grund = f"Nicht frei: {', '.join(wanted)}"
                return self.do(Alarm(einsatz=einsatz.key, einsatzmittel=[found[0].key], grund=grund)) is not None
        return False

    def never_left(self, unit: Unit) -> bool:
        """A unit that has confirmed has no timer, and may stay at its station all the same."""
        zuteilung = self.world.get(Zuteilung, unit.zuteilung) if unit.einsatz else None
        if zuteilung is None or not zuteilung.zaehlt or zuteilung.ausgerueckt or unit.funk == "ohne":
            return False
        return self.world.now - zuteilung.seit >= LEAVES_WITHIN

    def replace(self, unit: Unit) -> Steps[None]:
        yield 5
        self.put_off(f"ersatz {unit.key}", 120)
        self.do(Release(einsatzmittel=unit.key, ersetzen=True, grund="nicht ausgerückt"))

    def is_relieved(self, unit: Unit) -> bool:
        auftrag = covering(self.world, unit)
        own = [
            each
            for each in self.world.all(Unit)
            if auftrag and auftrag.ziel and each.dienststelle == auftrag.ziel.objekt
        ]
        return any(each.typ == unit.typ and each.disponierbar for each in own)

    def end_cover(self, unit: Unit) -> Steps[None]:
        yield 4
        self.do(EndCover(einsatzmittel=unit.key))

    # Closing

    def is_finished(self, einsatz: Einsatz) -> bool:
        world, assigned = self.world, zuteilungen(self.world, einsatz)
        if (
            einsatz.kez
            or not any(each.ausgerueckt or each.abbruch for each in assigned)
            or pflichten_of(world, einsatz.key)
        ):
            return False
        if any(
            world.get(Sprechwunsch, e.einsatzmittel) or not self.is_free(f"funk {e.einsatzmittel}") for e in assigned
        ):
            return False
        if world.all(Tonruf) or (einsatz.eingetroffen is None and not einsatz.gedeckt and gap(world, einsatz)):
            return False
        for each in active(world, einsatz):
            awaited = each.zaehlt and not each.abbruch and world.now - each.seit < GIVES_UP_ON_A_UNIT
            if find_unit(world, each.einsatzmittel).status in (3, 4, 7, 8) or (awaited and not each.ausgerueckt):
                return False
        return True

    def close(self, einsatz: Einsatz) -> Steps[None]:
        yield 5
        if not einsatz.offen or not self.is_finished(einsatz):
            return
        patients = patients_of(self.world, einsatz.key)
        goals = ", ".join(dict.fromkeys(each.ziel.objekt or str(each.ziel) for each in patients if each.ziel))
        transported = f"Transportziel: {goals}." if goals else "Versorgung vor Ort." if patients else ""
        meldung = " ".join(filter(None, [einsatz.lage if einsatz.gedeckt else "", transported])) or "Einsatz beendet."
        if self.do(Close(einsatz=einsatz.key, abschlussmeldung=meldung[:2000])) is None:
            self.put_off(f"einsatz {einsatz.key} zu", 60)


class ModelKez(Desk):
    """The seat in the Kreiseinsatzzentrale: hands each job to the local brigade, and closes it on their report."""

    role = Role.KEZ

    def jobs(self) -> Iterator[Job]:
        for einsatz in open_einsaetze(self.world):
            if einsatz.kez and (einsatz.lage or not einsatz.kez_wehr):
                yield f"kez {einsatz.key}", self.work_job(einsatz)

    def work_job(self, einsatz: Einsatz) -> Steps[None]:
        yield 12
        self.put_off(f"kez {einsatz.key}", 30)
        if einsatz.kez_wehr:
            self.do(kez.Done(einsatz=einsatz.key, abschlussmeldung=einsatz.lage))
        elif wehr := first_feuerwehr(self.world, einsatz):
            self.do(kez.Assign(einsatz=einsatz.key, dienststelle=wehr))
