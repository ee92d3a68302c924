"""Template filters for exercise time. Available in every template."""

from collections.abc import Mapping
from typing import Any

from django import template

from common import text
from exercises.world import World

register = template.Library()
register.filter("amounts", text.amounts)
register.filter("minutes", text.minutes)


@register.filter
def uhr(time: float | None, world: World) -> str:
    return "" if time is None else f"{world.moment(time):%H:%M:%S}"


@register.filter
def uhr_kurz(time: float | None, world: World) -> str:
    return uhr(time, world)[:5]


@register.filter
def termin(time: float, world: World) -> str:
    """A time, with its date unless that is today."""
    moment = world.moment(time)
    return f"{moment:%H:%M}" if moment.date() == world.moment().date() else f"{moment:%d.%m. %H:%M}"


@register.filter
def plain(number: float | None) -> str:
    """A number for an attribute that scripts read: no decimal comma."""
    return "" if number is None else f"{number:.3f}".rstrip("0").rstrip(".")


@register.filter
def item(mapping: Mapping[Any, Any], key: Any) -> Any:
    return mapping.get(key, "")
