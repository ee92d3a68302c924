"""The course of each Einsatz, and the model dispatcher's for the same Vorfall."""

import json
import threading
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from debrief.cases import SENDS_HELP, Fall, cases
from debrief.criteria import Kriterien
from debrief.evidence import Evidence
from debrief.models import Musterlauf
from debrief.results import Auswertung
from exercises import history, journal
from exercises.actors import Role
from exercises.entries import Entry
from incidents.proposal import FEUERWEHR_ARTEN
from scenarios import headless
from scenarios.dispatcher.desk import Room
from scenarios.dispatcher.model import ModelDispatcher

MOST_MODEL_SEATS = 12
MARKS = ("Anruf", "Angenommen", "Alarm", "Ausgerückt", "Eingetroffen", "Abgeschlossen")


class Zeiten(NamedTuple):
    """Exercise times, in the order of `MARKS`. Turnout and arrival are those of the first unit that counts."""

    anruf: float
    angenommen: float | None
    alarm: float | None
    aus: float | None
    an: float | None
    ende: float | None


@dataclass
class Spur:
    """One unit's lane. Status 0 is the time from the alarm to turning out."""

    name: str
    phases: list[tuple[float, int]]
    ende: float | None = None

    def time_of(self, status: int) -> float | None:
        return next((time for time, each in self.phases if each == status), None)


@dataclass
class Verlauf:
    einsatz: str
    vorfall: str
    titel: str
    stichwort: str
    ort: str
    dienst: str  # "feuerwehr" or "rettungsdienst" if a Hilfsfrist applies
    zeiten: Zeiten
    spuren: list[Spur] = field(default_factory=list)
    muster: Zeiten | None = None  # moved so that both calls ring at the same time

    @property
    def nummer(self) -> str:
        return self.einsatz.rpartition(" ")[2]


def _lanes(evidence: Evidence, einsatz: str) -> list[Spur]:
    lanes: list[Spur] = []
    current: dict[str, Spur] = {}
    for entry in evidence.of(
        "alarm", "alarmiert_gesetzt", "gebucht", "status", "status_gesetzt", "frei", einsatz=einsatz
    ):
        named = entry["einsatzmittel"]
        if entry.art == "frei":
            if named in current:
                current.pop(named).ende = entry.time
        elif entry.art.startswith("status"):
            if entry["wirksam"] and named in current and entry["status"] not in (1, 2, current[named].phases[-1][1]):
                current[named].phases.append((entry.time, entry["status"]))
        else:
            for name in [named] if isinstance(named, str) else named:
                if name not in current:
                    lanes.append(current.setdefault(name, Spur(name, [(entry.time, 0)])))
    return lanes


def _course(evidence: Evidence, fall: Fall, opened: Entry) -> Verlauf:
    einsatz, lanes = opened.einsatz, _lanes(evidence, opened.einsatz)
    known = fall.origin["stichworte"] or opened["stichworte"]
    stichworte = [evidence.region.stichwort[name] for name in known]
    dienst = (
        "feuerwehr" if stichworte[0].art in FEUERWEHR_ARTEN else "rettungsdienst" if stichworte[0].art == "rd" else ""
    )
    arrived = sorted((each for each in lanes if each.time_of(4) is not None), key=lambda each: each.time_of(4) or 0)
    first = next(iter([each for each in arrived if evidence.units.organisation(each.name) == dienst] or arrived), None)
    turned_out = [time for each in lanes if (time := each.time_of(3)) is not None]
    call = next((each["anruf"] for each in evidence.of("anruf_zugeordnet", einsatz=einsatz)), None)
    own = [each for each in fall.calls if opened is fall.einsaetze[0] or each["anruf"] == call]
    own = own if own and own[0].seq < opened.seq else []
    alarms, closed = (
        evidence.of(*SENDS_HELP, einsatz=einsatz),
        evidence.of("abschluss", "wiedereroeffnet", einsatz=einsatz),
    )
    zeiten = Zeiten(
        own[0].time if own else opened.time,
        next((each.time for each in fall.answered if each in own), None),
        alarms[0].time if alarms else None,
        first.time_of(3) if first else min(turned_out, default=None),
        _arrival(first),
        closed[-1].time if closed and closed[-1].art == "abschluss" else None,
    )
    return Verlauf(
        einsatz=einsatz,
        vorfall=fall.truth["vorfall"] if fall.truth and opened is fall.einsaetze[0] else "",
        titel=fall.truth["titel"] if fall.truth else opened["schlagwort_text"],
        stichwort=" / ".join(opened["stichworte"]),
        ort=evidence.of("einsatz", "ort_korrigiert", einsatz=einsatz)[-1]["ort"],
        dienst=dienst if min(each.prio for each in stichworte) <= 2 else "",
        zeiten=zeiten,
        spuren=lanes,
    )


def _arrival(lane: Spur | None) -> float | None:
    """A unit that sends 3 again after its 4 was at the wrong place, and has not arrived yet."""
    arrival = None
    for time, status in lane.phases if lane else ():
        if status > 4:
            break
        arrival = time if status == 4 else None
    return arrival


def courses(evidence: Evidence, faelle: list[Fall]) -> list[Verlauf]:
    opened = sorted(((each, fall) for fall in faelle for each in fall.einsaetze), key=lambda pair: pair[0].seq)
    return [_course(evidence, fall, each) for each, fall in opened]


@lru_cache(maxsize=64)
def _playing(digest: str) -> AbstractContextManager[bool]:
    """A whole class opens its debrief at once, and needs the same run."""
    return threading.Lock()


def _model_times(auswertung: Auswertung, *, play: bool) -> dict[str, list[float | None]] | None:
    """The model plays from the exercise's own first step, so later edits to the scenario change nothing."""
    exercise, seats = auswertung.exercise, min(max(len(auswertung.persons), 1), MOST_MODEL_SEATS)
    first = exercise.steps.get(rev=1)
    if not any(entry.art == "szenario" for entry in auswertung.entries[: first.seq]):
        return {}
    frozen = (exercise.region_id, exercise.regelwerk_id, exercise.start, exercise.seed, exercise.automatik)
    digest = journal.sha256(repr((frozen, seats, first.changes)))
    stored = Musterlauf.objects.filter(digest=digest)
    if play and not stored.exists():
        with _playing(digest):
            if not stored.exists():
                world = headless.work_off(history.world_at_rev(exercise, 1), seats, ModelDispatcher, Room())
                entries = [*auswertung.entries[: first.seq], *world.outbox.entries]
                evidence = Evidence(entries, world.regelwerk, world.region, Kriterien(), Role.DISPONENT, world.now)
                times = {each.vorfall: each.zeiten for each in courses(evidence, cases(evidence)) if each.vorfall}
                Musterlauf.objects.bulk_create([Musterlauf(digest, json.dumps(times))], ignore_conflicts=True)
    return json.loads(row.zeiten) if (row := stored.first()) else None


def with_model(auswertung: Auswertung, verlaeufe: list[Verlauf], *, play: bool) -> bool:
    """Add the model's times. False if it has yet to play, and `play` does not let it."""
    times = _model_times(auswertung, play=play)
    for each in verlaeufe:
        if times and (model := times.get(each.vorfall)):
            shift = each.zeiten.anruf - (model[0] or 0)
            each.muster = Zeiten(each.zeiten.anruf, *(None if time is None else time + shift for time in model[1:]))
    return times is not None
