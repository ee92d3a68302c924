"""Which records of a region a person may see and change."""

from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet

from accounts.models import User
from common.errors import Forbidden
from regions import store
from regions.integrity import key_of
from regions.models import Region
from regions.places import zone_of
from regions.schema import RegionData
from upkeep.models import Assignment

SHARED = ("typen", "geraete", "stichworte", "schlagworte")  # hold for every Kreis of a region


def kreis_of(region: RegionData, table: str, row: Any) -> str:
    """Empty for a record that belongs to no single Kreis."""
    if table in ("zonen", "dienststellen"):
        return row.kreis
    if table in ("einsatzmittel", "alarmwege"):
        return region.dienststelle[row.dienststelle].kreis
    if table in ("objekte", "krankenhaeuser"):
        return zone_of(region, row.as_ort()).kreis
    if table == "sonderplaene":
        units = [unit for unit in region.einsatzmittel if unit.funkrufname in row.einsatzmittel]
        kreise = {kreis_of(region, "einsatzmittel", unit) for unit in units}
        return kreise.pop() if len(kreise) == 1 else ""
    return ""


@dataclass(frozen=True)
class Scope:
    kreise: tuple[str, ...] = ()
    whole: bool = False

    def may_edit(self, region: RegionData, table: str, row: Any) -> bool:
        return self.whole or kreis_of(region, table, row) in self.kreise

    def may_add(self, table: str) -> bool:
        return self.whole or table not in SHARED

    def may_see(self, region: RegionData, table: str, row: Any) -> bool:
        return self.whole or kreis_of(region, table, row) in ("", *self.kreise)

    def visible(self, region: RegionData, table: str) -> list[Any]:
        return [row for row in getattr(region, table) if self.may_see(region, table, row)]

    def check(self, region: RegionData, table: str, *rows: Any) -> None:
        for row in filter(None, rows):
            if not self.may_edit(region, table, row):
                kreis = kreis_of(region, table, row)
                where = f"gehört zu „{kreis}“" if kreis else "gilt für die ganze Region"
                raise Forbidden(f"„{key_of(table, row)}“ {where}. Sie pflegen nur: {', '.join(self.kreise)}.")


EVERYTHING = Scope(whole=True)


def regions_of(user: User) -> QuerySet[Region]:
    if user.is_superuser:
        return Region.objects.all()
    return Region.objects.filter(pk__in=Assignment.objects.filter(user=user).values("region"))


def scope_of(user: User, region: Region) -> Scope:
    """Whoever has every Kreis of a region also maintains what they share."""
    if user.is_superuser:
        return EVERYTHING
    kreise = sorted(Assignment.objects.filter(user=user, region=region).values_list("kreis", flat=True))
    if not kreise:
        raise Forbidden("Diese Region ist Ihnen nicht zugewiesen. Das kann ein Administrator ändern.")
    existing = store.data_of(region).kreise
    return Scope(tuple(kreise), whole="" in kreise or (bool(existing) and set(existing) <= set(kreise)))
