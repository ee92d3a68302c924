"""Proposals outside an exercise: the Probedisposition, and which proposals a change alters."""

import time
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import NamedTuple

from common.text import minutes
from exercises.actors import AUSBILDER
from exercises.world import BAVARIA, Setup, World
from geo.points import Ort
from incidents.einsatz import Einsatz, find_einsatz
from incidents.need import need
from incidents.opening import Open
from incidents.proposal import Pick, Proposal, candidates, ortswehr, propose
from regions.places import centre_of, zone_of
from regions.schema import RegionData, Zone
from rules.files import shipped
from units.position import arrivals

BUDGET_SECONDS = 6  # a page waits for this; zones beyond it are reported as not compared

Need = Mapping[str, int]


def idle_world(region: RegionData) -> World:
    """Every unit free at its station, on a weekday at noon."""
    return World(Setup(region, shipped()["untermain"], datetime(2026, 1, 14, 12, tzinfo=BAVARIA))).begin()


class Trial(NamedTuple):
    einsatz: Einsatz
    proposal: Proposal
    lines: list[tuple[Pick, str]]  # with the time until it arrives
    balance: list[tuple[str, int, int]]  # what, needed, proposed

    @property
    def without_unit(self) -> list[str]:
        sending = {unit.dienststelle for unit in self.proposal.units}
        return [name for name in self.proposal.dienststellen if name not in sending]


def try_out(region: RegionData, ort: Ort, *, schlagwort: str = "", stichworte: Iterable[str] = ()) -> Trial:
    world = idle_world(region)
    opened = world.execute(Open(ort=ort, schlagwort=schlagwort, stichworte=list(stichworte)), AUSBILDER)
    einsatz = find_einsatz(world, opened["einsatz"])
    proposal = propose(world, einsatz)
    ways = arrivals(world, proposal.units, ort.point)
    times = {name: ("ca. " if way.estimated else "") + minutes(way.seconds) for name, way in ways.items()}
    supplied = sum((unit.supply for unit in proposal.units), Counter[str]())
    balance = [(name, count, supplied[name]) for name, count in need(world, einsatz).items()]
    return Trial(einsatz, proposal, [(pick, times[pick.unit.key]) for pick in proposal.picks], balance)


class Suppliers:
    """A zone's units in the order that the proposal asks them, by what they supply.

    The proposal takes each unit that lowers an open need. So it is, for each need by itself, the first suppliers
    until that need is met, and one walk along the Bereichsfolge serves every Stichwort.
    """

    def __init__(self, world: World, zone: Zone, wanted: Collection[str]) -> None:
        einsatz = Einsatz(key="", id=0, eroeffnet=0, ort=centre_of(zone), zone=zone.name, stichworte=(), prio=1)
        fire = tuple(row.name for row in world.region.stichworte if row.art == "brand")[:1]
        self.ortswehr = ortswehr(world, replace(einsatz, stichworte=fire))
        self.units: defaultdict[str, list[str]] = defaultdict(list)
        self.totals: defaultdict[str, list[int]] = defaultdict(lambda: [0])
        for unit, _ in candidates(world, einsatz, wanted):
            for name, count in {unit.typ: 1, **unit.liefert}.items():
                self.units[name].append(unit.key)
                self.totals[name].append(self.totals[name][-1] + count)

    def propose(self, bedarf: Need) -> tuple[set[str], dict[str, int]]:
        """The units, and what stays uncovered."""
        units, missing = set(), {}
        for name, count in bedarf.items():
            totals = self.totals[name]
            units.update(self.units[name][: bisect_left(totals, count)])
            if totals[-1] < count:
                missing[name] = count - totals[-1]
        return units, missing


class Shift(NamedTuple):
    """One way in which a zone's proposal differs, and the Stichworte for which it does."""

    cases: list[str]
    added: tuple[str, ...]
    dropped: tuple[str, ...]
    missing: tuple[tuple[str, int], ...]


@dataclass
class Impact:
    zones: dict[str, list[Shift]] = field(default_factory=dict)
    compared: int = 0
    skipped: int = 0


def impact(old: RegionData, new: RegionData) -> Impact:
    """Compares the proposals at each zone's centre, with every unit at its station."""
    result, every, give_up = Impact(), _cases(old, new), time.monotonic() + BUDGET_SECONDS
    touched, plans = _touched(old, new), _einsatzplaene(old, new)
    moved = [(each, unit) for each in (old, new) for unit in each.einsatzmittel if unit.dienststelle in touched]
    supplies = {name for _, unit in moved for name in (unit.typ, *unit.liefert)}
    # Leaving out what cannot differ spares, above all, the routing of the Rettungsdienst to every zone.
    exposed = {label: (a, b) for label, (a, b) in every.items() if a != b or not supplies.isdisjoint(a)}
    everywhere = any(a != b for a, b in exposed.values()) or any(
        each.dienststelle[unit.dienststelle].organisation == "rettungsdienst" for each, unit in moved
    )
    worlds = idle_world(old), idle_world(new)
    for zone in new.zonen:
        was = old.zone.get(zone.name)
        if was and (everywhere or was != zone or zone.name in plans or touched.intersection(zone.bereichsfolge)):
            if time.monotonic() > give_up:
                result.skipped += 1
                continue
            cases = (exposed if was == zone else every) | plans[zone.name]
            wanted = {name for needs in cases.values() for bedarf in needs for name in bedarf}
            if shifts := _shifts(Suppliers(worlds[0], was, wanted), Suppliers(worlds[1], zone, wanted), cases):
                result.zones[zone.name] = shifts
        result.compared += 1
    return result


def _touched(old: RegionData, new: RegionData) -> set[str]:
    """Dienststellen whose place, kind or units differ."""

    def stations(region: RegionData) -> dict[str, list[object]]:
        found: dict[str, list[object]] = {row.name: [row.point, row.organisation] for row in region.dienststellen}
        for unit in region.einsatzmittel:
            found[unit.dienststelle].append((unit.funkrufname, unit.typ, unit.liefert, unit.fliegt))
        return found

    before, after = stations(old), stations(new)
    return {name for name in before | after if before.get(name) != after.get(name)}


def _cases(old: RegionData, new: RegionData) -> dict[str, tuple[Need, Need]]:
    """Each Stichwort, and each Schlagwort that was itself changed, with its need before and after."""

    def need_of(region: RegionData, code: str) -> Need:
        total = Counter(region.schlagwort[code].zusatzbedarf)
        for name in region.schlagwort[code].stichworte:
            total |= Counter(region.stichwort[name].bedarf)
        return total

    cases: dict[str, tuple[Need, Need]] = {
        row.name: (old.stichwort[row.name].bedarf, row.bedarf) for row in new.stichworte if row.name in old.stichwort
    }
    for row in new.schlagworte:
        if old.schlagwort.get(row.code, row) != row:
            cases[f"{row.code} {row}"] = need_of(old, row.code), need_of(new, row.code)
    return cases


def _einsatzplaene(old: RegionData, new: RegionData) -> defaultdict[str, dict[str, tuple[Need, Need]]]:
    plans: defaultdict[str, dict[str, tuple[Need, Need]]] = defaultdict(dict)
    for name, objekt in (old.objekt | new.objekt).items():
        before, after = (each.objekt[name].zusatzbedarf if name in each.objekt else {} for each in (old, new))
        if before != after:
            plans[zone_of(new, objekt.as_ort()).name][f"Einsatzplan {name}"] = before, after
    return plans


def _shifts(old: Suppliers, new: Suppliers, cases: Mapping[str, tuple[Need, Need]]) -> list[Shift]:
    shifts: dict[object, Shift] = {}
    for label, (before, after) in cases.items():
        (had, lacked), (has, lacks) = old.propose(before), new.propose(after)
        if had != has or lacked != lacks:
            change = tuple(sorted(has - had)), tuple(sorted(had - has)), tuple(lacks.items())
            shifts.setdefault(change, Shift([], *change)).cases.append(label)
    if not shifts and old.ortswehr != new.ortswehr:  # it is alarmed even if it sends nothing (D3)
        return [Shift(["Örtliche Feuerwehr"], (new.ortswehr or "keine",), (old.ortswehr or "keine",), ())]
    return list(shifts.values())
