"""Starting an exercise."""

import secrets
import time
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Annotated

from django.db import transaction
from django.utils import timezone
from pydantic import AfterValidator, Field

from accounts.models import User
from common import documents
from exercises import door, history
from exercises.actors import AUSBILDER
from exercises.commands import Command
from exercises.models import Exercise, Klasse
from exercises.moments import plausible_start
from exercises.world import World
from regions.models import Region
from rules.schema import Regelwerk

CODE_ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # nothing that looks alike on a projector
CODE_LENGTH = 6
CODE_LIFETIME = timedelta(hours=12)


Start = Annotated[datetime, AfterValidator(plausible_start)]
Seed = Annotated[int, Field(ge=0, lt=2**63)]


def fresh_code() -> dict[str, object]:
    """The fields of a new join code."""
    while True:
        code = "".join(secrets.choice(CODE_ALPHABET) for _ in range(CODE_LENGTH))
        if not (Exercise.objects.filter(code=code).exists() or Klasse.objects.filter(code=code).exists()):
            return {"code": code, "code_expires": timezone.now() + CODE_LIFETIME}


def create_exercise(
    region: Region,
    regelwerk: Regelwerk,
    *,
    name: str = "",
    owner: User | None = None,
    start: datetime | None = None,
    seed: int | None = None,
    automatik: bool = True,
    simulation: bool = False,
    first: Sequence[Command] = (),
) -> Exercise:
    """A paused exercise with every unit in status 2, after the `first` commands have run as the instructor."""
    exercise = Exercise(
        name=name or f"Übung {region.name}",
        owner=owner,
        region_id=region.document_id,
        regelwerk_id=documents.store(regelwerk.model_dump_json().encode()),
        start=start or timezone.now().replace(microsecond=0),
        seed=secrets.randbelow(1_000_000) if seed is None else seed,
        automatik=automatik,
        simulation=simulation,
        **fresh_code(),
    )
    world = World(history.setup_of(exercise)).begin()
    for command in first:
        world.execute(command, AUSBILDER)
    with transaction.atomic():
        exercise.save()
        door.store(exercise, world, time.time())
    return exercise
