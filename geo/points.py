"""Positions and the places that Einsätze happen at."""

import math
from typing import Annotated

from pydantic import Field

from common.validation import Data, Line

Point = tuple[float, float]  # latitude, longitude
Latitude = Annotated[float, Field(ge=-90, le=90, title="Breitengrad")]
Longitude = Annotated[float, Field(ge=-180, le=180, title="Längengrad")]

METRES_PER_DEGREE = 111_195.0


def distance(a: Point, b: Point) -> float:
    """Metres as the crow flies. A flat earth is exact enough across one Leitstelle."""
    return METRES_PER_DEGREE * math.hypot(a[0] - b[0], (a[1] - b[1]) * math.cos(math.radians((a[0] + b[0]) / 2)))


class Located(Data):
    lat: Latitude
    lon: Longitude

    @property
    def point(self) -> Point:
        return self.lat, self.lon


class Ort(Located):
    """An address, an object, a crossing, an Autobahn kilometre or bare coordinates."""

    ort: Line = ""
    plz: Line = ""
    strasse: Line = ""
    hausnummer: Line = ""
    objekt: Line = ""
    zusatz: Line = ""  # the crossing street, or kilometre and direction

    def __str__(self) -> str:
        street = " ".join(filter(None, [self.strasse, self.hausnummer, self.zusatz]))
        return ", ".join(filter(None, [self.ort, street, self.objekt])) or f"{self.lat:.5f}, {self.lon:.5f}"
