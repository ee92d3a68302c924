"""The region file: the document that travels between installations, with its Karte inline."""

from typing import Any, get_args

from pydantic import BaseModel
from rapidfuzz import fuzz

from common.errors import Invalid
from common.validation import storable, validate
from geo import store as karten
from geo.karte import Karte
from regions import integrity
from regions.schema import RegionData


def to_document(region: RegionData) -> dict[str, Any]:
    karte = karten.load(region.karte).model_dump(mode="json") if region.karte else None
    return region.model_dump(mode="json") | {"karte": karte}


def without_foreign_fields(document: dict[str, Any]) -> tuple[dict[str, Any], list[str]]:
    """Drop and name the fields that another program added. What looks like a typo stays, to be refused."""
    ignored: list[str] = []

    def own(row: Any, model: type[BaseModel], prefix: str) -> Any:
        if not isinstance(row, dict):
            return row
        absent = [name for name in model.model_fields if name not in row]
        foreign = [name for name in row if name not in model.model_fields and not _resembles(name, absent)]
        ignored.extend(storable(prefix + name[:80]) for name in foreign)
        return {name: value for name, value in row.items() if name not in foreign}

    kept = own(document, RegionData, "")
    for table in integrity.KEYS:
        if isinstance(kept.get(table), list):
            model = get_args(RegionData.model_fields[table].annotation)[0]
            kept[table] = [own(row, model, f"{table}.") for row in kept[table]]
    return kept, list(dict.fromkeys(ignored))


def _resembles(name: str, known: list[str]) -> bool:
    return any(fuzz.ratio(name.lower(), each) >= 75 for each in known)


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
