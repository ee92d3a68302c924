"""Dates and durations as fields of commands."""

from datetime import datetime
from typing import Annotated

from pydantic import AfterValidator, Field

from exercises.world import BAVARIA


def plausible_start(start: datetime) -> datetime:
    if not 2000 <= start.year <= 2099:
        raise ValueError("Das Jahr muss zwischen 2000 und 2099 liegen.")
    return start if start.tzinfo else start.replace(tzinfo=BAVARIA)


Moment = Annotated[datetime, AfterValidator(plausible_start)]
Minutes = Annotated[int, Field(ge=1, le=525_600)]
