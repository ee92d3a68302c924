"""Which channel or talk group a unit is on (V3)."""

from common.text import fold
from exercises.world import World
from rules.funkplan import KANAELE, Dienst
from units.fleet import Unit

# Helfer vor Ort and First Responder work on the Rettungsdienst's channel.
DIENST_OF: dict[str, Dienst] = {
    "feuerwehr": "feuerwehr",
    "fuehrung": "feuerwehr",
    "thw": "katastrophenschutz",
}


def dienst_of(organisation: str) -> Dienst:
    return DIENST_OF.get(organisation, "rettungsdienst")


def same_kreis(listed: str, kreis: str) -> bool:
    """A Regelwerk's `Miltenberg` is a region's `Landkreis Miltenberg`."""
    return bool(listed) and set(fold(listed).split()) <= set(fold(kreis).split())


def home_kanal(world: World, dienststelle: str, organisation: str, *, digital: bool = False) -> str:
    home = world.region.dienststelle.get(dienststelle)
    wanted = dienst_of(organisation), digital
    fitting = [each for each in (*world.regelwerk.kanaele, *KANAELE) if (each.dienst, each.digital) == wanted]
    return next((each for each in fitting if home and same_kreis(each.kreis, home.kreis)), fitting[0]).name


def kanal_of(world: World, unit: Unit) -> str:
    if unit.funk == "ohne":
        return ""
    return unit.kanal or home_kanal(world, unit.dienststelle, unit.organisation, digital=unit.funk == "digital")
