"""How much of a wait lies with the dispatcher."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

from debrief.criteria import Grenzen
from exercises.actors import Role
from exercises.entries import Entry

ONE_ACTION = 8  # seconds that filling in a form or pressing a button takes
_NEVER = 1e9
Span = tuple[float, float]

_TALK_BEGINS = {
    **dict.fromkeys(("anruf_angenommen", "anruf_rueckruf", "anruf_fortgesetzt"), "anruf"),
    **dict.fromkeys(("sprechwunsch_angenommen", "tonruf_angenommen"), "einsatzmittel"),
}
_TALK_ENDS = {
    **dict.fromkeys(("anruf_beendet", "anruf_gehalten", "anruf_abgebrochen"), "anruf"),
    "funk_ende": "einsatzmittel",
}
# Chatting, writing remarks and steering the clock must not buy time.
_NO_WORK = ("anruf_frage", "funkspruch", "vermerk", "anweisung", "uhr_laeuft", "uhr_steht", "uhr_vorgestellt")


class Spans:
    """A union of time spans that answers how much of any window it covers."""

    def __init__(self, spans: Iterable[Span]) -> None:
        self.starts: list[float] = []
        self.ends: list[float] = []
        for start, end in sorted(spans):
            if self.ends and start <= self.ends[-1]:
                self.ends[-1] = max(self.ends[-1], end)
            else:
                self.starts.append(start)
                self.ends.append(end)
        self.before = [0.0]
        for start, end in zip(self.starts, self.ends, strict=True):
            self.before.append(self.before[-1] + end - start)

    def _until(self, time: float) -> float:
        index = bisect_right(self.starts, time)
        return self.before[index] - max(self.ends[index - 1] - time, 0) if index else 0

    def within(self, start: float, end: float) -> float:
        return self._until(end) - self._until(start)

    def first_gap(self, time: float) -> float:
        index = bisect_right(self.starts, time)
        return max(self.ends[index - 1], time) if index else time


class Stopwatch:
    """Counts the seconds in which a person could act: none that were skipped, and a faster clock's in real time."""

    def __init__(self, entries: Sequence[Entry], role: Role, since: float, grenzen: Grenzen) -> None:
        self._times, self._rates = _rates(entries, role, since)
        self._sums = [0.0]
        for (start, end), rate in zip(pairwise(self._times), self._rates, strict=False):
            self._sums.append(self._sums[-1] + (end - start) * rate)
        self._busy = [Spans(spans) for spans in self._work(entries, role, grenzen).values()]

    def _real(self, time: float) -> float:
        index = max(bisect_right(self._times, time) - 1, 0)
        return self._sums[index] + (time - self._times[index]) * self._rates[index]

    def _work(self, entries: Sequence[Entry], role: Role, grenzen: Grenzen) -> dict[int | None, list[Span]]:
        work: defaultdict[int | None, list[Span]] = defaultdict(list)
        talks: dict[tuple[str, str], Entry] = {}
        guided = _resuscitations(entries)

        def finish(talk: tuple[str, str], time: float) -> None:
            if began := talks.pop(talk, None):
                start, longest = self._real(began.time), grenzen.telefonat if talk[0] == "anruf" else grenzen.funkspruch
                until = max(start + longest, self._real(guided.get(talk, 0)))
                work[began.seat].append((start, min(self._real(time), until)))

        for entry in entries:
            if field := _TALK_ENDS.get(entry.art):
                finish((field, entry[field]), entry.time)
            if entry.role is role and entry.art not in _NO_WORK:
                now = self._real(entry.time)
                work[entry.seat].append((now - ONE_ACTION, now))
                if field := _TALK_BEGINS.get(entry.art):
                    talks[field, entry[field]] = entry
        for talk in list(talks):
            finish(talk, _NEVER)
        return work

    def elapsed(self, start: float, end: float) -> float:
        return max(self._real(end) - self._real(start), 0)

    def idle(self, start: float, end: float) -> float:
        """The part of `elapsed` in which the least occupied seat had nothing else in hand."""
        if end <= start:
            return 0
        start, end = self._real(start), self._real(end)
        present = [each for each in self._busy if each.starts[0] <= end and each.ends[-1] >= start]
        return max(end - start - min((each.within(start, end) for each in present), default=0), 0)


def _resuscitations(entries: Sequence[Entry]) -> dict[tuple[str, str], float]:
    """The calls in which a needed resuscitation was guided, each with the time when help took over."""
    needed, about, arrived, guided = set[str](), dict[str, str](), dict[str, float](), set[str]()
    for entry in entries:
        if entry.art == "vorfall" and "reanimation" in entry["hinweise"]:
            needed.add(entry["vorfall"])
        elif entry.art == "vorfall_anruf" and entry["vorfall"] in needed:
            about[entry["anruf"]] = entry["vorfall"]
        elif entry.art == "vorfall_stand" and entry["stand"] == "eingetroffen":
            arrived[entry["vorfall"]] = entry.time
        elif entry.art == "anruf_antwort" and entry["anruf"] in about and "reanimation" in entry["themen"]:
            guided.add(entry["anruf"])
    return {("anruf", anruf): arrived.get(about[anruf], _NEVER) for anruf in guided}


def _rates(entries: Sequence[Entry], role: Role, since: float) -> tuple[list[float], list[float]]:
    """From each of the times on, the real seconds per second of exercise time."""
    speeds, skips = {0.0: 1.0}, [(0.0, since)]
    for entry in entries:
        if entry.art == "uhr_laeuft":
            speeds[entry.time] = max(entry["speed"], 1)
        elif entry.art == "uhr_vorgestellt" and entry.role is not role:  # one's own skip is one's own decision
            skips.append((entry.time, entry.time + entry["seconds"]))
    skipped, times = Spans(skips), sorted({*speeds, *(time for skip in skips for time in skip)})
    speed, rates = 1.0, []
    for time in times:
        speed = speeds.get(time, speed)
        rates.append(0 if skipped.first_gap(time) > time else 1 / speed)
    return times, rates
