"""How a unit's status reaches the journal."""

from collections.abc import Mapping
from typing import Any

from exercises.entries import Art, aside


def _pressed(data: Mapping[str, Any]) -> str:
    return f"{data['einsatzmittel']}: Status {data['status']}, {data['bedeutung']}{aside(data.get('vermerk'))}"


# `wirksam` says whether the unit's status became `status`. `einsatz` is the one it was on at the time.
STATUS = Art("status", _pressed)
STATUS_GESETZT = Art("status_gesetzt", lambda data: f"{_pressed(data)}, von der Leitstelle eingetragen")
