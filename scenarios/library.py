"""The scenarios that can be played, and starting one."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any, NamedTuple

from django.utils import timezone

from common.errors import NotFound, Refusal
from exercises.commands import Command
from exercises.creation import create_exercise
from exercises.models import Exercise
from exercises.world import BAVARIA
from regions.models import Region
from rules.schema import Regelwerk
from scenarios.files import read_scenario, shipped_texts
from scenarios.loading import Load
from scenarios.models import OwnScenario
from scenarios.schema import Szenario
from scenarios.values import unknown


class Item(NamedTuple):
    id: str
    text: str
    szenario: Szenario
    own: OwnScenario | None = None


def shipped() -> list[Item]:
    """In course order. Needs no database."""
    return [Item(key, text, read_scenario(text, check=False)) for key, text in shipped_texts().items()]


def library(*, for_trainees: bool = False) -> list[Item]:
    """The course, then the instructors' own scenarios: for trainees, those that are offered to them."""
    items = shipped()
    for row in OwnScenario.objects.filter(**({"offered": True} if for_trainees else {})).order_by("pk"):
        try:
            items.append(Item(row.library_id, row.text, read_scenario(row.text, check=False), row))
        except Refusal:  # it names a template that this version no longer has; the editor will say which
            broken = Szenario(format="ils-szenario", version=1, titel=f"Fehlerhaftes Szenario Nr. {row.pk}")
            items += [] if for_trainees else [Item(row.library_id, row.text, broken, row)]
    return items


def find(szenario_id: str, *, for_trainees: bool = False) -> Item:
    items = {
        item.id: item for item in (shipped() if szenario_id in shipped_texts() else library(for_trainees=for_trainees))
    }
    if szenario_id not in items:
        raise NotFound(unknown("Das Szenario", szenario_id, items), field="szenario")
    return items[szenario_id]


def start_time(szenario: Szenario, day: datetime) -> datetime:
    """The scenario's time of day on that day, or `day` itself if it names none."""
    local = day.astimezone(BAVARIA).replace(microsecond=0)
    if not szenario.uhrzeit:
        return local
    hour, minute = map(int, szenario.uhrzeit.split(":"))
    return local.replace(hour=hour, minute=minute, second=0)


def start(
    item: Item,
    region: Region,
    regelwerk: Regelwerk,
    *,
    name: str = "",
    start: datetime | None = None,
    allein: bool = False,
    then: Sequence[Command] = (),
    **settings: Any,
) -> Exercise:
    """A paused exercise with the scenario loaded. `settings` are the other arguments of `create_exercise`."""
    return create_exercise(
        region,
        regelwerk,
        name=name or item.szenario.titel,
        start=start or start_time(item.szenario, timezone.now()),
        simulation=True,
        first=[Load(text=item.text, szenario=item.id, allein=allein), *then],
        **settings,
    )
