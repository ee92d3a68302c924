"""The two orders that steer a proposal: a zone's Bereichsfolge, and a Dienststelle's units (D1)."""

from collections.abc import Sequence

from geo.points import distance
from regions.bereichsfolgen import LOCAL_ONLY, is_own, with_bereichsfolgen
from regions.schema import ORGANISATIONEN, Dienststelle, RegionData, Zone
from upkeep.rights import Scope

LOCAL_METRES = 5000


def units_of(region: RegionData, dienststelle: str) -> list[str]:
    return [unit.funkrufname for unit in region.einsatzmittel if unit.dienststelle == dienststelle]


def with_unit_order(region: RegionData, order: Sequence[str]) -> RegionData:
    units = {unit.funkrufname: unit for unit in region.einsatzmittel}
    moved = iter(order)
    return region.replace(einsatzmittel=[units[next(moved) if name in order else name] for name in units])


def with_bereichsfolge(region: RegionData, zone: str, order: Sequence[str]) -> RegionData:
    changed = region.zone[zone].model_copy(update={"bereichsfolge": tuple(order)})
    return region.replace(zonen=tuple((region.zone | {zone: changed}).values()))


def include_new(old: RegionData, new: RegionData, scope: Scope) -> tuple[RegionData, str]:
    """Put new Dienststellen into the Bereichsfolgen and give new zones one, or nothing would be proposed."""
    added = [row for row in new.dienststellen if row.name not in old.dienststelle]
    zones = {zone.name: _with(new, zone, added) for zone in new.zonen if added and scope.may_edit(new, "zonen", zone)}
    if fresh := [zone for zone in new.zonen if zone.name not in old.zone]:
        zones |= with_bereichsfolgen(new.replace(zonen=fresh)).zone
    count = sum(zone != new.zone[name] for name, zone in zones.items())
    if not count:
        return new, ""
    which = "einer Zone" if count == 1 else f"von {count} Zonen"
    note = f"Die Bereichsfolge {which} wird nach Entfernung ergänzt. Bitte prüfen Sie sie danach."
    return new.replace(zonen=tuple((new.zone | zones).values())), note


def _with(region: RegionData, zone: Zone, added: Sequence[Dienststelle]) -> Zone:
    """Each goes before the first of its organisation that is farther away, or else after the last."""

    def far(row: Dienststelle) -> float:
        return 0 if is_own(zone, row) else distance(zone.point, row.point)

    waiting: dict[str, list[Dienststelle]] = {name: [] for name in ORGANISATIONEN}
    for row in sorted(added, key=far):
        # The Rettungsdienst goes by travel time and needs no rank.
        if row.organisation != "rettungsdienst" and (row.organisation not in LOCAL_ONLY or far(row) <= LOCAL_METRES):
            waiting[row.organisation].append(row)
    order = []
    last = {region.dienststelle[name].organisation: name for name in zone.bereichsfolge}
    for ranked in map(region.dienststelle.__getitem__, zone.bereichsfolge):
        queue = waiting[ranked.organisation]
        while queue and far(queue[0]) < far(ranked):
            order.append(queue.pop(0).name)
        order.append(ranked.name)
        while queue and ranked.name == last[ranked.organisation]:
            order.append(queue.pop(0).name)
    return zone.model_copy(update={"bereichsfolge": (*order, *(row.name for rest in waiting.values() for row in rest))})
