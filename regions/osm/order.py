"""What an import is asked to do."""

from typing import TYPE_CHECKING

from common.errors import Invalid
from common.validation import Data, Line, Name
from regions import store

if TYPE_CHECKING:
    from geo.osm.extract import Area

COUNTS = {
    "strassen": "Straßen",
    "adressen": "Adressen",
    "zonen": "Zonen",
    "dienststellen": "Dienststellen",
    "einsatzmittel": "Einsatzmittel",
    "objekte": "Objekte",
    "krankenhaeuser": "Krankenhäuser",
    "hydranten": "Hydranten",
}


class Order(Data):
    name: Name
    gebiet: Line = ""  # a municipality or district to cut to
    box: Line = ""  # or west, south, east and north
    platzhalter: bool = True

    def area(self) -> "Area | None":
        from geo.osm.cutting import read_box  # numpy is slow to import

        return read_box(self.box) if self.box else None

    def check(self) -> None:
        """Refuse what can be known before the file is read."""
        store.require_free(self.name)
        if self.gebiet and self.box:
            raise Invalid("Geben Sie entweder ein Gebiet oder einen Ausschnitt an, nicht beides.", field="box")
        self.area()
