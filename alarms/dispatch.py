"""Alarming the proposal, or a departure from it (D2, D3)."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from pydantic import Field

from alarms.sending import send
from common.errors import Refusal
from common.text import amounts
from common.validation import Name, Text
from exercises.commands import Command, Result
from exercises.entries import Art, aside
from exercises.world import World
from incidents.assignments import attach, require_available
from incidents.einsatz import Einsatz, EinsatzNummer, find_einsatz
from incidents.proposal import propose
from units.fleet import UNITS, Unit, find_unit


def _abweichung_wording(data: Mapping[str, Any]) -> str:
    changes = aside(", ".join(data["zusaetzlich"]), "zusätzlich ") + aside(", ".join(data["ohne"]), "ohne ")
    return f"Abweichung vom Vorschlag{changes}: {data['grund']}"


ABWEICHUNG = Art("abweichung", _abweichung_wording, free=("grund",))


def dispatch(world: World, einsatz: Einsatz, units: Sequence[Unit], dienststellen: Sequence[str] = ()) -> None:
    """Alarm available units, and `dienststellen` even if none of the units is theirs."""
    called: dict[str, list[Unit]] = {name: [] for name in dienststellen}
    for unit in units:
        attach(world, einsatz, unit, "alarmiert")
        called.setdefault(unit.dienststelle, []).append(unit)
    einsatz.dienststellen = tuple(dict.fromkeys([*einsatz.dienststellen, *called]))
    send(world, einsatz, called)
    einsatz.angefordert = tuple(name for name in einsatz.angefordert if name not in called)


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
        einsatz.benannt = ()
        dispatch(world, einsatz, units, proposal.dienststellen)
        return {"einsatz": einsatz.key, "alarmiert": names}
