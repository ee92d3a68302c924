"""The region file: the document that travels between installations."""

from typing import Any

from common.errors import Invalid
from common.validation import validate
from regions.schema import RegionData


def from_document(document: dict[str, Any]) -> RegionData:
    if document.get("format") != "ils-region":
        raise Invalid("Das ist keine Regionsdatei: Das Feld „format“ muss „ils-region“ lauten.")
    if document.get("version") != 1:
        raise Invalid("Diese Version der Regionsdatei ist unbekannt. Dieses Programm liest Version 1.")
    return validate(RegionData, {**document, "karte": ""})
