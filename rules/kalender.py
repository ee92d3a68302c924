"""When a Probealarm is due (A10)."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from functools import cache
from typing import get_args

from rules.funkplan import Probetermin, Wochentag

WOCHENTAGE = get_args(Wochentag)
WEEK = timedelta(days=7)
WEEKS_SEARCHED = 53 * 12  # a fifth weekday of one month can be years away


@cache
def _holidays(year: int) -> frozenset[date]:
    import holidays

    # Mariä Himmelfahrt counts as "catholic": it is a holiday in most of Bavaria's municipalities.
    return frozenset(holidays.country_holidays("DE", subdiv="BY", years=year, categories=("public", "catholic")))


def is_holiday(day: date) -> bool:
    return day in _holidays(day.year)


def dates(termin: Probetermin, first: date) -> Iterator[date]:
    """Its dates from `first` on."""
    day = first - WEEK + timedelta(days=(WOCHENTAGE.index(termin.wochentag) - first.weekday()) % 7)
    for regular in (day + WEEK * week for week in range(WEEKS_SEARCHED)):
        in_week = not termin.wochen or (regular.day + 6) // 7 in termin.wochen
        if not in_week or (termin.monate and regular.month not in termin.monate):
            continue
        rule = termin.feiertag if is_holiday(regular) else "findet_statt"
        actual = regular + WEEK if rule == "folgewoche" else regular
        if rule != "entfaellt" and actual >= first:
            yield actual


def next_due(termin: Probetermin, after: datetime) -> datetime | None:
    moments = (datetime.combine(day, termin.uhrzeit, after.tzinfo) for day in dates(termin, after.date()))
    return next((moment for moment in moments if moment > after), None)
