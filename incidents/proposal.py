"""The Einsatzmittelvorschlag (D1, D3, D5)."""

from collections import Counter
from collections.abc import Collection, Iterator
from typing import NamedTuple

from common.text import amounts
from exercises.world import World
from incidents.einsatz import FEUERWEHR_ARTEN, Einsatz, stichworte_of
from incidents.need import gap, need
from incidents.sonderlage import Sonderlage, under_flaechenlage
from units.fleet import Unit, by_dienststelle
from units.position import arrivals


class Pick(NamedTuple):
    unit: Unit
    deckt: Counter[str]
    herkunft: str

    @property
    def grund(self) -> str:
        return f"{self.herkunft}: {amounts(self.deckt)}" if self.deckt else self.herkunft


class Proposal(NamedTuple):
    picks: list[Pick]
    fehlt: Counter[str]
    dienststellen: tuple[str, ...] = ()  # alarmed even with no unit
    an_kez: bool = False  # the job goes to the KEZ by fax instead (D10)

    @property
    def units(self) -> list[Unit]:
        return [pick.unit for pick in self.picks]

    @property
    def names(self) -> list[str]:
        return [pick.unit.key for pick in self.picks]


def propose(world: World, einsatz: Einsatz) -> Proposal:
    """What `einsatz.alarm` would alarm now."""
    if not einsatz.offen:
        return Proposal([], Counter())
    if goes_to_kez(world, einsatz):
        return Proposal([], Counter(), an_kez=True)
    missing, picks = gap(world, einsatz), []
    for name in einsatz.benannt:
        if (unit := world.get(Unit, name)) and unit.disponierbar:
            picks.append(Pick(unit, unit.supply & missing, "namentlich angefordert"))
            missing -= unit.supply
    rest = fill(world, einsatz, missing, without=einsatz.benannt)
    picks += rest.picks
    local = "" if einsatz.gedeckt else ortswehr(world, einsatz)
    if ortswehr_owed(world, einsatz):
        taken = {pick.unit.key for pick in picks}
        picks += [pick for pick in _local_share(world, einsatz, local) if pick.unit.key not in taken]
    return Proposal(picks, rest.fehlt, tuple(dict.fromkeys(filter(None, [local, *einsatz.angefordert]))))


def ortswehr_owed(world: World, einsatz: Einsatz) -> bool:
    """Whether the place was corrected, and its Ortswehr is still to be alarmed."""
    return einsatz.ort_korrigiert is not None and not einsatz.gedeckt and bool(ortswehr(world, einsatz))


def _local_share(world: World, einsatz: Einsatz, local: str) -> list[Pick]:
    """What the Ortswehr would have sent had the place been right at once. The others are still far away."""
    afresh = fill(world, einsatz, need(world, einsatz)).picks
    return [pick._replace(herkunft="örtlich zuständig") for pick in afresh if pick.unit.dienststelle == local]


def fill(world: World, einsatz: Einsatz, missing: Counter[str], *, without: Collection[str] = ()) -> Proposal:
    """Take each available unit that lowers an open need. `without` names units and Dienststellen to pass over."""
    picks: list[Pick] = []
    if missing:
        available = candidates(world, einsatz, missing, {*without, *einsatz.ausgefallen})
        # A unit that is "bedingt einsatzbereit" goes only if nothing else is left (S13).
        for unit, herkunft in sorted(available, key=lambda each: bool(each[0].bedingt)):
            if deckt := unit.supply & missing:
                picks.append(Pick(unit, deckt, "nur bedingt einsatzbereit" if unit.bedingt else herkunft))
                missing = missing - deckt
                if not missing:
                    break
    return Proposal(picks, missing)


def candidates(
    world: World, einsatz: Einsatz, wanted: Collection[str], without: Collection[str] = ()
) -> Iterator[tuple[Unit, str]]:
    """Available units that supply any of `wanted`: the Rettungsdienst by travel time, then the Bereichsfolge."""

    def useful(unit: Unit) -> bool:
        supplies = unit.typ in wanted or any(name in wanted for name in unit.liefert)
        return supplies and unit.disponierbar and unit.key not in without and unit.dienststelle not in without

    rettungsdienst = [unit for unit in world.all(Unit) if unit.organisation == "rettungsdienst" and useful(unit)]
    times = arrivals(world, rettungsdienst, einsatz.ort.point)
    for unit in sorted(rettungsdienst, key=lambda each: times[each.key].travel):
        yield unit, "kürzeste Fahrzeit"
    fleet = by_dienststelle(world)
    for rank, name in enumerate(world.region.zone[einsatz.zone].bereichsfolge, 1):
        for unit in fleet[name]:
            if unit.organisation != "rettungsdienst" and useful(unit):
                yield unit, f"Bereichsfolge {rank}"


def first_feuerwehr(world: World, einsatz: Einsatz) -> str:
    folge = world.region.zone[einsatz.zone].bereichsfolge
    return next((name for name in folge if world.region.dienststelle[name].organisation == "feuerwehr"), "")


def goes_to_kez(world: World, einsatz: Einsatz) -> bool:
    untouched = not (einsatz.kez or einsatz.dienststellen or einsatz.verlangt)
    at_work = world.one(Sonderlage).alarmiert
    return untouched and under_flaechenlage(world, einsatz) and first_feuerwehr(world, einsatz) in at_work


def ortswehr(world: World, einsatz: Einsatz) -> str:
    """The local Feuerwehr, while the Einsatz is one for the Feuerwehr and it has not been alarmed (D3)."""
    if not any(stichwort.art in FEUERWEHR_ARTEN for stichwort in stichworte_of(world, einsatz)):
        return ""
    first = first_feuerwehr(world, einsatz)
    return "" if first in einsatz.dienststellen else first
