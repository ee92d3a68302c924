"""The region file: the document that travels between installations, with its Karte inline."""

from typing import Any

from common.errors import Invalid
from common.validation import validate
from geo import store as karten
from geo.karte import Karte
from regions import integrity
from regions.schema import RegionData


def to_document(region: RegionData) -> dict[str, Any]:
    karte = karten.load(region.karte).model_dump(mode="json") if region.karte else None
    return region.model_dump(mode="json") | {"karte": karte}


def from_document(document: dict[str, Any]) -> RegionData:
    """Read a region file. Its Karte, if it has one, is stored once the whole file has proved sound."""
    if document.get("format") != "ils-region":
        raise Invalid("Das ist keine Regionsdatei: Das Feld „format“ muss „ils-region“ lauten.")
    if document.get("version") != 1:
        raise Invalid("Diese Version der Regionsdatei ist unbekannt. Dieses Programm liest Version 1.")
    region = validate(RegionData, {**document, "karte": ""})
    if not document.get("karte"):
        return region
    integrity.check(region)
    try:
        karte = validate(Karte, document["karte"])
    except Invalid as refusal:
        raise Invalid(f"Die Karte in der Regionsdatei ist fehlerhaft. {refusal.message}", field="karte") from None
    return region.replace(karte=karten.save(karte))
