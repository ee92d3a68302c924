"""The Karte: roads, addresses and landscape of a region, as one immutable document.

Rows are named tuples, which JSON writes as short lists: a large Karte has several hundred thousand of them.
"""

from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, StringConstraints, model_validator

from common.validation import Data
from geo.points import Latitude, Longitude

Label = Annotated[str, StringConstraints(max_length=120, pattern=r"^[^\x00-\x1f\x7f]*$")]
Position = tuple[Latitude, Longitude]
Line = Annotated[tuple[Position, ...], Field(min_length=2)]
Klasse = Literal[
    "autobahn", "rampe", "bundesstrasse", "staatsstrasse", "kreisstrasse", "nebenstrasse",
    "wohnstrasse", "zufahrt", "feldweg", "fussweg",
]  # fmt: skip
SiedlungArt = Literal["stadt", "kleinstadt", "ortsteil", "dorf", "weiler"]
FlaechenArt = Literal["wald", "wiese", "siedlung", "gewerbe", "sport", "wasser"]
LinienArt = Literal["fluss", "bach", "bahn"]

# Mean km/h of an emergency vehicle: outside and inside a built-up area. Nothing drives on a Fußweg.
SPEEDS: dict[Klasse, tuple[int, int]] = {
    "autobahn": (100, 100),
    "rampe": (50, 50),
    "bundesstrasse": (80, 50),
    "staatsstrasse": (75, 50),
    "kreisstrasse": (65, 45),
    "nebenstrasse": (55, 40),
    "wohnstrasse": (35, 35),
    "zufahrt": (20, 20),
    "feldweg": (15, 15),
}


class Siedlung(NamedTuple):
    name: Label
    art: SiedlungArt
    lat: Latitude
    lon: Longitude
    plz: Label = ""
    gemeinde: Label = ""


class Weg(NamedTuple):
    klasse: Klasse
    knoten: Annotated[tuple[Annotated[int, Field(ge=0)], ...], Field(min_length=2)]  # positions in `Karte.knoten`
    name: Label = ""
    nummer: Label = ""  # B 299
    ort: Label = ""
    innerorts: bool = False
    einbahn: bool = False  # open only in the order of its nodes


class Adresse(NamedTuple):
    ort: Label
    strasse: Label
    hausnummer: Label
    lat: Latitude
    lon: Longitude


class Kilometer(NamedTuple):
    autobahn: Label
    richtung: Label
    km: Annotated[float, Field(ge=0, le=9999)]
    lat: Latitude
    lon: Longitude


class Flaeche(NamedTuple):
    art: FlaechenArt
    ringe: Annotated[tuple[Line, ...], Field(min_length=1)]  # the outline, then its holes
    name: Label = ""


class Linie(NamedTuple):
    art: LinienArt
    punkte: Line
    name: Label = ""


class Karte(Data):
    format: Literal["ils-karte"] = "ils-karte"
    version: Literal[1] = 1
    quelle: Label = ""  # the credit that the map shows
    siedlungen: tuple[Siedlung, ...] = ()
    knoten: tuple[Position, ...] = ()
    wege: tuple[Weg, ...] = ()
    adressen: tuple[Adresse, ...] = ()
    kilometer: tuple[Kilometer, ...] = ()
    flaechen: tuple[Flaeche, ...] = ()
    linien: tuple[Linie, ...] = ()
    hydranten: tuple[Position, ...] = ()

    @model_validator(mode="after")
    def _roads_use_known_nodes(self) -> Self:
        for number, weg in enumerate(self.wege, 1):
            if max(weg.knoten) >= len(self.knoten):
                raise ValueError(f"Weg {number} nennt den Knoten {max(weg.knoten)}, den die Karte nicht enthält.")
        return self
