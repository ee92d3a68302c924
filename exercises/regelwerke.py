"""The Regelwerke that an exercise can be started with."""

from common.errors import NotFound
from rules.files import shipped
from rules.schema import Regelwerk


def available() -> dict[str, Regelwerk]:
    return shipped()


def find(regelwerk_id: str) -> Regelwerk:
    regelwerke = available()
    if regelwerk_id not in regelwerke:
        known = ", ".join(regelwerke)
        raise NotFound(f"Das Regelwerk „{regelwerk_id}“ gibt es nicht. Vorhanden sind: {known}.", field="regelwerk")
    return regelwerke[regelwerk_id]
