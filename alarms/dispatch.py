"""Alarming the proposal, or a departure from it (D2, D3, D7, D10)."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from pydantic import Field

from alarms.records import KEZ
from alarms.sending import fax_only, send
from common.errors import Refusal
from common.text import amounts
from common.validation import Name, Text
from exercises.commands import Command, Result
from exercises.entries import Art, aside
from exercises.world import World
from incidents.assignments import attach, require_available
from incidents.einsatz import Einsatz, EinsatzNummer, find_einsatz
from incidents.inspektion import alarmed_without_offer
from incidents.proposal import propose
from incidents.sonderlage import Sonderlage, under_flaechenlage
from units.fleet import UNITS, Unit, find_unit


def _abweichung_wording(data: Mapping[str, Any]) -> str:
    changes = aside(", ".join(data["zusaetzlich"]), "zusätzlich ") + aside(", ".join(data["ohne"]), "ohne ")
    return f"Abweichung vom Vorschlag{changes}: {data['grund']}"


ABWEICHUNG = Art("abweichung", _abweichung_wording, free=("grund",))
UNVERLANGT = Art(
    "unverlangt",
    lambda d: f"Nach dem Eintreffen ohne Anforderung alarmiert: {', '.join(d['einsatzmittel'])}",
    warning=True,
)
AN_KEZ = Art("an_kez", "Per Fax an die KEZ abgegeben")


def dispatch(world: World, einsatz: Einsatz, units: Sequence[Unit], dienststellen: Sequence[str] = ()) -> None:
    """Alarm available units, and `dienststellen` even if none of the units is theirs."""
    called: dict[str, list[Unit]] = {name: [] for name in dienststellen}
    for unit in units:
        if not einsatz.uebung:
            attach(world, einsatz, unit, "alarmiert")
        called.setdefault(unit.dienststelle, []).append(unit)
    einsatz.dienststellen = tuple(dict.fromkeys([*einsatz.dienststellen, *called]))
    send(world, einsatz, called)
    einsatz.angefordert = tuple(name for name in einsatz.angefordert if name not in called)
    einsatz.gedeckt = einsatz.gedeckt or einsatz.uebung
    if under_flaechenlage(world, einsatz):
        lage = world.one(Sonderlage)
        lage.alarmiert = tuple(dict.fromkeys([*lage.alarmiert, *called]))


def hand_to_kez(world: World, einsatz: Einsatz) -> None:
    einsatz.kez = einsatz.gedeckt = True
    world.log(AN_KEZ, einsatz=einsatz.key, zone=einsatz.zone)
    fax_only(world, einsatz, [KEZ], "Flächenlage: Einsatz für die KEZ, keine Alarmierung.")


class Alarm(Command):
    command = "einsatz.alarm"
    label = "Alarmieren"
    rule = "D2"
    einsatz: EinsatzNummer
    einsatzmittel: Annotated[list[Name] | None, UNITS, Field(title="Einsatzmittel", max_length=300)] = None
    grund: Annotated[Text, Field(title="Grund der Abweichung")] = ""

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        proposal = propose(world, einsatz)
        names = proposal.names if self.einsatzmittel is None else list(dict.fromkeys(self.einsatzmittel))
        units = [find_unit(world, name) for name in names]
        for unit in units:
            require_available(world, unit)
        if proposal.an_kez and not units:
            hand_to_kez(world, einsatz)
            return {"einsatz": einsatz.key, "alarmiert": [], "meldung": "Der Einsatz ging per Fax an die KEZ."}
        if not units and not proposal.dienststellen:
            if proposal.picks:
                raise Refusal("Es ist kein Einsatzmittel ausgewählt.", field="einsatzmittel")
            why = f"Frei ist nichts für: {amounts(proposal.fehlt)}" if proposal.fehlt else "Der Bedarf ist gedeckt"
            raise Refusal(f"Es gibt nichts zu alarmieren. {why}. Weitere Kräfte erhalten Sie über eine Nachforderung.")
        added = [name for name in names if name not in proposal.names]
        dropped = [name for name in proposal.names if name not in names]
        if added or dropped:
            if not self.grund:
                raise world.refusal(
                    "D2", "Die Auswahl weicht vom Vorschlag ab. Bitte den Grund angeben.", field="grund"
                )
            world.log(ABWEICHUNG, einsatz=einsatz.key, zusaetzlich=added, ohne=dropped, grund=self.grund)
        unasked = einsatz.eingetroffen is not None and not einsatz.verlangt
        if unasked and names and not world.werte.erhoehen_nach_eintreffen:
            world.log(UNVERLANGT, einsatz=einsatz.key, einsatzmittel=names, regel="D7")
        alarmed_without_offer(world, einsatz, names)
        einsatz.take_back_from_kez()
        einsatz.benannt, einsatz.verlangt = (), False
        dispatch(world, einsatz, units, proposal.dienststellen)
        return {"einsatz": einsatz.key, "alarmiert": names}
