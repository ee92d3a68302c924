"""The assessment: a pure function of the journal, the Regelwerk, the region and the criteria."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from debrief.cases import Fall, cases
from debrief.checks import einsatz, funk, kraefte, pflichten, telefon
from debrief.criteria import BEREICHE, Kriterien
from debrief.evidence import Evidence
from debrief.extent import WHOLE, Umfang, extent
from debrief.findings import PUNKTE, Befund, Punkt
from exercises.actors import Role
from exercises.entries import Entry
from regions.schema import RegionData
from rules.schema import Regelwerk

VERSION = 2  # raise it when a check changes, so that stored scores are worked out again
LESSONS = 3
CHECKS = (
    telefon.answering,
    telefon.interviewing,
    einsatz.sending_help,
    einsatz.place,
    einsatz.stichwort,
    einsatz.duplicates,
    einsatz.needless,
    kraefte.departures,
    kraefte.reinforcements,
    funk.sprechwuensche,
    funk.tonrufe,
    funk.entering,
    pflichten.tasks,
    pflichten.duties,
    pflichten.closing,
)


def level_of(percent: int | None) -> str:
    return "" if percent is None else "ok" if percent >= 85 else "warn" if percent >= 60 else "danger"


class Bereich(NamedTuple):
    key: str
    name: str
    gewicht: int
    prozent: int | None  # None if nothing of it came up
    geprueft: int
    fehler: int

    @property
    def level(self) -> str:
        return level_of(self.prozent)


class Gruppe(NamedTuple):
    """The findings about one thing, the worst first."""

    about: Punkt
    befunde: list[Befund]


def _share(befunde: Sequence[Befund]) -> float:
    return sum(each.gewicht * each.erfuellt for each in befunde) / sum(each.gewicht for each in befunde)


def _percent(share: float) -> int:
    """Rounded down, so that 100 means faultless."""
    return int(share * 100 + 1e-9)


def _grouped(befunde: Iterable[Befund]) -> list[Gruppe]:
    groups = defaultdict(list)
    for each in sorted(befunde, key=lambda each: (not each.schwer, each.erfuellt)):
        groups[each.punkt].append(each)
    return [Gruppe(PUNKTE[punkt], found) for punkt, found in groups.items()]


@dataclass(frozen=True)
class Bewertung:
    befunde: Sequence[Befund]  # good, bad and struck, by time
    kriterien: Kriterien
    umfang: Umfang = WHOLE

    @cached_property
    def _counted(self) -> dict[str, list[Befund]]:
        grouped = defaultdict(list)
        for each in self.befunde:
            if not each.gestrichen:
                grouped[each.about.bereich].append(each)
        return dict(grouped)

    @cached_property
    def fehler(self) -> list[Befund]:
        return [each for each in self.befunde if each.fehler and not each.gestrichen]

    @cached_property
    def schwere(self) -> int:
        return sum(each.schwer for each in self.fehler)

    def _weight(self, bereich: str) -> int:
        return getattr(self.kriterien.gewichte, bereich)

    @cached_property
    def bereiche(self) -> list[Bereich]:
        rows = []
        for key, name in BEREICHE.items():
            found = self._counted.get(key, [])
            share = _percent(_share(found)) if found else None
            rows.append(Bereich(key, name, self._weight(key), share, len(found), sum(each.fehler for each in found)))
        return rows

    @cached_property
    def abzug(self) -> float:
        """The share that grave mistakes take off: an average alone would let good radio work offset a lost patient."""
        counted = [each for key, found in self._counted.items() if self._weight(key) for each in found]
        grave = {each.fall for each in counted if each.schwer}
        every = grave | {each.fall for each in counted if each.fall}
        return self.kriterien.abzuege.schwer / 100 * len(grave) / len(every) if grave else 0

    @property
    def abzug_prozent(self) -> int:
        return round(self.abzug * 100)

    @cached_property
    def punkte(self) -> int | None:
        """From 0 to 100, or None while there is nothing to judge."""
        total = sum(self._weight(key) for key in self._counted)
        if not total:
            return None
        mean = sum(self._weight(key) * _share(found) for key, found in self._counted.items()) / total
        return _percent(mean * (1 - self.abzug) * self.umfang.anteil)

    @cached_property
    def lehren(self) -> list[Gruppe]:
        """What would gain most: grave mistakes first, then by the points lost."""

        def gain(group: Gruppe) -> tuple[bool, float]:
            bereich = group.about.bereich
            lost = sum(each.gewicht * (1 - each.erfuellt) for each in group.befunde)
            return group.befunde[0].schwer, self._weight(bereich) * lost / totals[bereich]

        totals = {key: sum(each.gewicht for each in found) for key, found in self._counted.items()}
        return sorted(_grouped(self.fehler), key=gain, reverse=True)[:LESSONS]

    @cached_property
    def staerken(self) -> list[tuple[str, int, int]]:
        """What went well at least four times in five: the praise, how often, and out of how many."""
        rows = []
        for about, found in _grouped(each for each in self.befunde if not each.gestrichen):
            good = sum(not each.fehler for each in found)
            if about.lob and good >= 0.8 * len(found):
                rows.append((list(PUNKTE.values()).index(about), (about.lob, good, len(found))))
        return [row for _, row in sorted(rows)]

    def of_seats(self, seats: Iterable[int]) -> "Bewertung":
        """What these seats did, and what lies with the whole room."""
        own = {None, *seats}
        return replace(self, befunde=[each for each in self.befunde if each.seat in own])


def examine(
    entries: Sequence[Entry],
    regelwerk: Regelwerk,
    region: RegionData,
    kriterien: Kriterien,
    *,
    end: float = 0,
    role: Role = Role.DISPONENT,
) -> tuple[Bewertung, Evidence, list[Fall]]:
    """Judge the work of `role` up to the time `end`, or up to the last entry."""
    evidence = Evidence(entries, regelwerk, region, kriterien, role, max(end, entries[-1].time if entries else 0))
    faelle = cases(evidence)
    of_einsatz = {opened.einsatz: fall.key for fall in faelle for opened in fall.einsaetze}
    found = [
        each if each.fall or not each.einsatz else replace(each, fall=of_einsatz.get(each.einsatz, ""))
        for check in CHECKS
        for each in check(evidence, faelle)
    ]
    return Bewertung(sorted(found, key=lambda each: each.time), kriterien, extent(evidence)), evidence, faelle


def assess(
    entries: Sequence[Entry], regelwerk: Regelwerk, region: RegionData, kriterien: Kriterien | None = None
) -> Bewertung:
    return examine(entries, regelwerk, region, kriterien or Kriterien())[0]
