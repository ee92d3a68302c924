"""What procedures add to the board's pushed lists: the banners under the header, and Tonrufe in the queue."""

from typing import Any

from alarms.probealarm import Probealarm
from alarms.records import Aussendung
from alarms.sending import DURCHSAGE
from common.text import enumerate_german
from desk.rows import fields, row, row_list
from exercises.entries import aside
from exercises.world import Outbox, World
from incidents.sonderlage import Sonderlage
from radio.netz import Netz, Stoerung
from radio.notruf import Notruf
from radio.sprechfunk import Tonruf
from radio.sprechwunsch import RANK

DURCHSAGEN_PUSHED = 3


def _banner(world: World, html_id: str, order: tuple[float, float], text: str, level: str = "warn") -> str:
    return text and row("desk/rows/banner.html", world, html_id, order, text=text, level=level)


@row_list("banner", Notruf)
def notruf_banner(world: World, notruf: Notruf, html_id: str) -> str:
    text = f"NOTRUF {notruf.key} · {notruf.ort}{aside(notruf.gruppe, 'belegt ')}"
    return _banner(world, html_id, (0, notruf.seit), text, "danger")


@row_list("banner", Sonderlage)
def sonderlage_banner(world: World, lage: Sonderlage, html_id: str) -> str:
    states = {
        "Ausnahmezustand": lage.ausnahmezustand,
        f"Flächenlage: {enumerate_german(lage.flaechenlage)}": lage.flaechenlage,
        "Notbetrieb der KEZ": lage.notbetrieb,
    }
    return _banner(world, html_id, (1, 0), " · ".join(text for text, holds in states.items() if holds))


@row_list("banner", Stoerung)
def stoerung_banner(world: World, stoerung: Stoerung, html_id: str) -> str:
    text = f"Digitalfunk gestört{aside(stoerung.kreis)}{': Status von Hand eintragen' * stoerung.statusausfall}"
    return _banner(world, html_id, (2, int(stoerung.key)), text)


@row_list("banner", Netz)
def netz_banner(world: World, netz: Netz, html_id: str) -> str:
    return _banner(world, html_id, (3, 0), "Einzelgespräche untersagt" * netz.einzelrufverbot, "")


@row_list("banner", Probealarm)
def probealarm_banner(world: World, probe: Probealarm, html_id: str) -> str:
    return _banner(world, html_id, (4, probe.ende), f"Probealarm läuft: {probe.key}", "")


@row_list("sprechwuensche", Tonruf)
def tonruf_row(world: World, tonruf: Tonruf, html_id: str) -> str:
    context = {"tonruf": tonruf, "fields": fields(kanal=tonruf.key)}
    return row("desk/rows/tonruf.html", world, html_id, (RANK["normal"], tonruf.seit, 0), **context)


def durchsagen(world: World, outbox: Outbox) -> dict[str, Any]:
    """The part of a push that makes a board play and speak new alarms."""
    sent = [world.get(Aussendung, entry["aussendung"]) for entry in outbox.entries if entry.art == DURCHSAGE.name]
    heard = [{"key": each.key, "seat": each.seat, "text": each.durchsage} for each in sent[-DURCHSAGEN_PUSHED:] if each]
    return {"durchsagen": heard} if heard else {}
