"""Drawing up Dienststellen with their Einsatzmittel, call signs and loops, for generated and imported regions."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from geo.points import Point
from geo.words import unique
from regions import catalog
from regions.schema import Alarmweg, Dienststelle, Einsatzmittel, Funk, Organisation

_FIRST_LOOP = 26101
_THW_NUMBERS = {"GKW": "22/51", "Fachberater THW": "86/25"}  # the THW has a scheme of its own
_WITHOUT_KENNZAHL = {"KIT": "74"}


class Roster:
    def __init__(self) -> None:
        self.dienststellen: dict[str, Dienststelle] = {}
        self.einsatzmittel: list[Einsatzmittel] = []
        self.alarmwege: list[Alarmweg] = []
        self._types = {typ.name: typ for typ in catalog.typen()}
        self._running: Counter[str] = Counter()
        self._loops = 0

    def station(self, name: str, organisation: Organisation, point: Point, **fields: Any) -> str:
        """Add a Dienststelle. A name that is taken gets a number."""
        name = unique(name, self.dienststellen)
        self.dienststellen[name] = Dienststelle(
            name=name, organisation=organisation, lat=point[0], lon=point[1], schleife=self._loop(), **fields
        )
        return name

    def equip(self, station: str, prefix: str, types: Sequence[str], funk: Funk = "digital", **fields: Any) -> None:
        """Add vehicles whose call signs begin with `prefix`, which is a Kennwort and a place."""
        for typ in types:
            kennzahl = self._types[typ].kennzahl or _WITHOUT_KENNZAHL.get(typ, "")
            stem = f"{prefix}{'/' if prefix[-1].isdigit() else ' '}{_THW_NUMBERS.get(typ, kennzahl)}"
            self._running[stem] += 1
            plain = typ in _THW_NUMBERS and self._running[stem] == 1
            self.unit(station, stem if plain else f"{stem}/{self._running[stem]}", typ, funk, **fields)

    def unit(self, station: str, funkrufname: str, typ: str, funk: Funk = "digital", **fields: Any) -> None:
        self.einsatzmittel.append(
            Einsatzmittel(
                funkrufname=funkrufname,
                dienststelle=station,
                typ=typ,
                funk=funk,
                liefert=self._types[typ].liefert,
                gps=self.dienststellen[station].organisation == "rettungsdienst",
                fliegt=typ == "RTH",
                **fields,
            )
        )

    def alarmweg(self, station: str, name: str, personal: int, **fields: Any) -> None:
        self.alarmwege.append(
            Alarmweg(dienststelle=station, name=name, schleife=self._loop(), personal=personal, **fields)
        )

    def tables(self) -> dict[str, Any]:
        """The roster and the catalogue, as fields of a region."""
        return {
            "dienststellen": tuple(self.dienststellen.values()),
            "einsatzmittel": self.einsatzmittel,
            "alarmwege": self.alarmwege,
            "typen": catalog.typen(),
            "geraete": catalog.geraete(),
            "stichworte": catalog.stichworte(),
            "schlagworte": catalog.schlagworte(),
        }

    def _loop(self) -> str:
        self._loops += 1
        return str(_FIRST_LOOP + self._loops - 1)
