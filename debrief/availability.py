"""When which Einsatzmittel could be dispatched, as far as the journal tells."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from math import inf

from debrief.waiting import Span, Spans
from exercises.entries import Entry
from regions.schema import RegionData

# Kind of entry: the reason that it concerns, and whether it takes the unit away.
_CHANGES = {
    "alarm": ("einsatz", True),
    "alarmiert_gesetzt": ("einsatz", True),
    "gebucht": ("einsatz", True),
    "frei": ("einsatz", False),
    "abgemeldet": ("abmeldung", True),
    "angemeldet": ("abmeldung", False),
    "wache_beginn": ("wache", True),
    "wache_ende": ("wache", False),
    "bereich_verlassen": ("bereich", True),
    "verliehen": ("bereich", True),
    "bereich_zurueck": ("bereich", False),
}


def _changes(entries: Iterable[Entry]) -> Iterator[tuple[float, str, str, bool]]:
    for entry in entries:
        if entry.art in ("status", "status_gesetzt"):
            if entry["wirksam"]:
                yield entry.time, entry["einsatzmittel"], "status", entry["status"] not in (1, 2)
        elif entry.art in _CHANGES:
            named = entry["einsatzmittel"]
            for name in [named] if isinstance(named, str) else named:
                yield entry.time, name, *_CHANGES[entry.art]


class Availability:
    def __init__(self, entries: Sequence[Entry], region: RegionData) -> None:
        self.region = region
        self._units = {unit.funkrufname: unit for unit in region.einsatzmittel}
        spans: defaultdict[str, list[Span]] = defaultdict(list)
        gone: dict[tuple[str, str], float] = {}
        for time, name, reason, away in _changes(entries):
            if away:
                gone.setdefault((name, reason), time)
            elif (name, reason) in gone:
                spans[name].append((gone.pop((name, reason)), time))
        for (name, _), time in gone.items():
            spans[name].append((time, inf))
        self._away = {name: Spans(each) for name, each in spans.items()}

    def supply(self, names: Iterable[str]) -> Counter[str]:
        total: Counter[str] = Counter()
        for name in names:
            if unit := self._units.get(name):
                total += Counter(unit.liefert) | Counter({unit.typ: 1})
        return total

    def home(self, name: str) -> str:
        return self._units[name].dienststelle if name in self._units else ""

    def organisation(self, name: str) -> str:
        return self.region.dienststelle[self.home(name)].organisation if name in self._units else ""

    def first_free(self, wanted: Collection[str], zone: str, time: float, without: Collection[str] = ()) -> float:
        """The first moment from `time` on at which the proposal could offer any of `wanted`."""
        folge = set(self.region.zone[zone].bereichsfolge) if zone in self.region.zone else set()
        first = inf
        for name, unit in self._units.items():
            useful = unit.typ in wanted or any(each in wanted for each in unit.liefert)
            if not useful or name in without or unit.dienststelle in without:
                continue
            if unit.dienststelle in folge or self.organisation(name) == "rettungsdienst":
                first = min(first, self._away[name].first_gap(time) if name in self._away else time)
                if first == time:
                    break
        return first
