"""The Alarmdurchsage (A6)."""

from collections.abc import Sequence

from common.text import enumerate_german
from exercises.world import World
from incidents.einsatz import Einsatz


def durchsage(world: World, einsatz: Einsatz, called: Sequence[str], preface: str = "") -> str:
    folge = world.werte.durchsage_folge
    parts = {
        "einheiten": f"Einsatz für {enumerate_german(called)}",
        "stichwort": einsatz.stichwort_text,
        "schlagwort": einsatz.schlagwort_text or ("" if "stichwort" in folge else einsatz.stichwort_text),
        "ort": str(einsatz.ort),
        "hinweise": " ".join(einsatz.notiz.split()).rstrip("."),
    }
    message = " ".join(f"{part[0].upper()}{part[1:]}." for name in folge if (part := parts[name]))
    if world.werte.durchsage_wiederholen:
        message += f" Ich wiederhole: {message}"
    return " ".join(filter(None, [f"Hier {world.werte.leitstelle}.", preface, message]))
