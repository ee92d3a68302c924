"""Ausnahmezustand and Flächenlage: whether they hold, and for which Einsatz (L1, D10)."""

from dataclasses import dataclass

from exercises.records import Record
from exercises.world import World
from incidents.einsatz import FEUERWEHR_ARTEN, Einsatz, stichworte_of
from units.kanal import same_kreis

EVERYWHERE = "ganzer Leitstellenbereich"


@dataclass(kw_only=True)
class Sonderlage(Record):
    kind = "sonderlage"
    ausnahmezustand: bool = False
    flaechenlage: tuple[str, ...] = ()  # Kreise, or EVERYWHERE
    alarmiert: tuple[str, ...] = ()  # Feuerwehren that have had their first job of the Flächenlage
    notbetrieb: bool = False


def opts_out(world: World, kreis: str) -> bool:
    return any(same_kreis(listed, kreis) for listed in world.werte.ohne_kez)


def under_flaechenlage(world: World, einsatz: Einsatz) -> bool:
    """Whether this is a job that the KEZ works: for the Feuerwehr alone, not urgent, in a Kreis with Flächenlage."""
    kreise, kreis = world.one(Sonderlage).flaechenlage, world.region.zone[einsatz.zone].kreis
    if einsatz.zeitkritisch or einsatz.uebung or not (EVERYWHERE in kreise or kreis in kreise):
        return False
    return not opts_out(world, kreis) and all(each.art in FEUERWEHR_ARTEN for each in stichworte_of(world, einsatz))
