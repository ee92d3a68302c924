"""A journal, indexed for the checks, and the two ways in which they judge."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any

from common.text import fold, minutes
from debrief.availability import Availability
from debrief.criteria import Kriterien
from debrief.findings import PUNKTE, Befund
from debrief.waiting import Stopwatch
from exercises.actors import DESK, Role
from exercises.entries import Entry
from regions.schema import RegionData
from rules.schema import VOREINSTELLUNG, Regelwerk

JUST_LATE = 0.7  # what is left of a check once its limit has passed; nothing is left at three times the limit


def duration(seconds: float) -> str:
    whole = round(seconds / 60)
    return minutes(seconds) if seconds < 3600 else f"{whole // 60} h {whole % 60:02d} min"


def meaningful(text: str) -> bool:
    """Whether a reason or a report is more than a keystroke to get past the form."""
    letters = [each for each in fold(text) if each.isalpha()]
    return len(letters) >= 4 and len(set(letters)) >= 3


class Evidence:
    def __init__(
        self,
        entries: Sequence[Entry],
        regelwerk: Regelwerk,
        region: RegionData,
        kriterien: Kriterien,
        role: Role,
        end: float,
    ) -> None:
        self.entries, self.regelwerk, self.region, self.role, self.end = entries, regelwerk, region, role, end
        self.grenzen, self.abzuege = kriterien.grenzen, kriterien.abzuege
        self._index: defaultdict[tuple[str, str | None], list[Entry]] = defaultdict(list)
        for entry in entries:
            self._index[entry.art, None].append(entry)
            self._index[entry.art, entry.einsatz].append(entry)
        taken_over = self.of("nochmal")[-1:]
        self.since = taken_over[0].seq if taken_over else 0
        self.watch = Stopwatch(entries, role, taken_over[0].time if taken_over else 0, self.grenzen)
        seats = {entry.seat for entry in entries if entry.role is role and entry.seq > self.since}
        self.only_seat = seats.pop() if len(seats) == 1 else None

    @cached_property
    def units(self) -> Availability:
        return Availability(self.entries, self.region)

    def of(self, *arten: str, einsatz: str | None = None) -> list[Entry]:
        if len(arten) == 1:
            return self._index.get((arten[0], einsatz), [])
        return sorted((entry for art in arten for entry in self.of(art, einsatz=einsatz)), key=lambda each: each.seq)

    def by(self, field: str, *arten: str) -> defaultdict[Any, list[Entry]]:
        grouped = defaultdict(list)
        for entry in self.of(*arten):
            grouped[entry[field]].append(entry)
        return grouped

    def following(
        self, entry: Entry, *arten: str, einsatz: str | None = None, where: Callable[[Entry], object] = bool
    ) -> Entry | None:
        rows = self.of(*arten, einsatz=einsatz)
        later = range(bisect_right(rows, entry.seq, key=lambda each: each.seq), len(rows))
        return next((rows[index] for index in later if where(rows[index])), None)

    def need(self, stichworte: Sequence[str], schlagwort: str = "") -> Counter[str]:
        known = self.region.schlagwort.get(schlagwort)
        total = Counter(known.zusatzbedarf if known else {})
        for name in stichworte:
            total |= Counter(self.region.stichwort[name].bedarf)
        return total

    def alarmed(self, einsatz: str, before: float) -> list[str]:
        """The units that were alarmed to it before the entry numbered `before`."""
        alarms = (each for each in self.of("alarm", "alarmiert_gesetzt", einsatz=einsatz) if each.seq < before)
        return list(dict.fromkeys(name for each in alarms for name in each["einsatzmittel"]))

    def judge(
        self, punkt: str, cause: Entry, deed: Entry | None, erfuellt: float, text: str, erwartet: str, **more: Any
    ) -> Iterator[Befund]:
        """The check that `cause` raised and `deed` settled. Nothing comes of what somebody else did."""
        if deed and (deed.seq <= self.since or (deed.role in DESK and deed.role is not self.role)):
            return
        regel = more.pop("regel", "") or PUNKTE[punkt].regel
        own = deed and deed.role is self.role
        values: dict[str, Any] = {
            "key": f"{punkt}-{cause.seq}{more.pop('suffix', '')}",
            "quelle": self.regelwerk.quelle(regel),
            "time": (deed or cause).time,
            "seat": deed.seat if deed and own else self.only_seat,
            "einsatz": cause.einsatz,
        } | more
        values["schwer"] = bool(values.get("schwer")) and erfuellt < 1
        yield Befund(punkt=punkt, regel=regel, erfuellt=erfuellt, text=text, erwartet=erwartet, **values)

    def timed(
        self,
        punkt: str,
        cause: Entry,
        deed: Entry | None,
        limit: int,
        subject: str,
        verb: str,
        *,
        lapsed: Entry | None = None,
        start: float | None = None,
        spent: float = 0,
        **more: Any,
    ) -> Iterator[Befund]:
        """`cause` asked for `deed` within `limit`. If the chance `lapsed` sooner, there is no check."""
        last = deed or lapsed
        until = last.time if last else self.end
        waited = spent + self.watch.idle(cause.time if start is None else start, until)
        if waited <= limit and not (deed and deed.role is self.role):
            return
        if last and last.seq <= self.since:
            return
        took, late = duration(until - cause.time), waited > limit
        erwartet = (
            f"{more.pop('erwartet', verb.capitalize())} innerhalb von {minutes(limit)} (Richtwert, {VOREINSTELLUNG})."
        )
        if deed:
            text = f"{subject}: {'erst ' * late}nach {took} {verb}."
            erfuellt = max(JUST_LATE * (3 * limit - waited) / (2 * limit), 0) if late else 1
        else:
            text, erfuellt = f"{subject}: auch nach {took} nicht {verb}.", 0
        if late and waited < 0.85 * (until - cause.time):
            text += f" Angerechnet sind {duration(waited)}."
        if late:  # whoever finally saw to it is not the one who let it wait
            more = {"time": cause.time, "seat": self.only_seat} | more
        more["schwer"] = more.get("schwer") and not erfuellt
        yield from self.judge(
            punkt, cause, deed if deed and deed.role is self.role else None, erfuellt, text, erwartet, **more
        )
