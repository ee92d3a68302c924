"""Choosing the part of a file to import: a named municipality or district, or a box."""

import re
from collections.abc import Collection, Sequence

import numpy as np

from common.errors import Invalid
from common.text import enumerate_german, fold
from geo.osm.extract import Area

_LISTED = 12


def read_box(text: str) -> Area:
    """West, south, east and north, in the order of OpenStreetMap's export page."""
    text = text.strip()
    parts = re.split(r"\s*;\s*|,?\s+", text)
    try:
        west, south, east, north = (
            float(part.replace(",", ".")) for part in (parts if len(parts) == 4 else text.split(","))
        )
    except ValueError:
        raise Invalid(
            "Der Ausschnitt besteht aus vier Zahlen: West, Süd, Ost, Nord, etwa 11.2, 49.4, 11.4, 49.6.", field="box"
        ) from None
    if not (-180 <= west < east <= 180 and -90 <= south < north <= 90):
        raise Invalid("Im Ausschnitt muss West kleiner als Ost und Süd kleiner als Nord sein, in Grad.", field="box")
    return Area("Ausschnitt", "", [np.array([(south, west), (south, east), (north, east), (north, west)])])


def find_area(name: str, complete: Sequence[Area], incomplete: Collection[str]) -> Area:
    """The area of exactly that name, or else the only one whose name has all the words."""
    wanted = fold(name)
    exact = [area for area in complete if fold(area.name) == wanted]
    cut_off = [each for each in incomplete if set(wanted.split()) <= set(fold(each).split())]
    similar = [area for area in complete if set(wanted.split()) <= set(fold(area.name).split())]
    found = exact or ([] if wanted in map(fold, cut_off) else similar)
    if len(found) == 1:
        return found[0]
    if found:
        names = enumerate_german(f"„{area.name}“" for area in found[:_LISTED])
        problem = f"„{name}“ passt auf mehrere Gebiete: {names}. Nennen Sie den ganzen Namen oder einen Ausschnitt."
    elif cut_off:
        problem = (
            f"Die Grenze von „{cut_off[0]}“ ist in dieser Datei unvollständig. "
            "Nehmen Sie eine größere Datei, einen Ausschnitt oder die ganze Datei."
        )
    else:
        known = ", ".join(area.name for area in sorted(complete, key=lambda area: (area.level, area.name))[:_LISTED])
        problem = f"Das Gebiet „{name}“ kommt in der Datei nicht vor. "
        problem += f"Sie enthält zum Beispiel: {known}." if known else "Sie enthält keine vollständige Grenze."
    raise Invalid(problem, field="gebiet")
