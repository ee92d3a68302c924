"""A brigade or vehicle that cannot turn out (A12)."""

from typing import Annotated, Any

from pydantic import Field

from alarms.confirmation import require_alarmed, settle
from alarms.records import open_alarms
from common.errors import Refusal
from common.validation import Line
from exercises.actors import REPORTED
from exercises.commands import Result
from exercises.entries import Art, aside
from exercises.world import World
from incidents.assignments import release
from incidents.einsatz import active, find_einsatz
from incidents.need import gap, need
from incidents.opening import ForOpenEinsatz
from incidents.proposal import propose
from units.fleet import FREE, UNITS, DienststelleName, find_unit

AUSFALL = Art(
    "ausfall",
    lambda d: f"{d['einsatzmittel'] or d['dienststelle']} kann nicht ausrücken{aside(d['grund'])}",
    free=("grund",),
    warning=True,
)


class CannotTurnOut(ForOpenEinsatz):
    command = "alarm.cannot"
    label = "Kann nicht ausrücken"
    explanation = "Die Fahrzeuge werden vom Einsatz getrennt, und der Vorschlag zeigt sofort den Ersatz."
    rule = "A12"
    roles = REPORTED
    dienststelle: DienststelleName
    einsatzmittel: Annotated[Line, UNITS, Field(title="Nur dieses Fahrzeug")] = ""
    grund: Annotated[Line, Field(title="Grund")] = ""

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        waiting = [each for each in active(world, subject) if not each.ausgerueckt] if subject else []
        return {"dienststelle": waiting[0].dienststelle} if waiting else {}

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        require_alarmed(world, einsatz, self.dienststelle)
        own = [find_unit(world, z.einsatzmittel) for z in active(world, einsatz) if z.dienststelle == self.dienststelle]
        failed = [unit for unit in own if unit.status in (*FREE, 6) and self.einsatzmittel in ("", unit.key)]
        if not failed and (own or self.einsatzmittel):
            raise Refusal(
                f"{self.einsatzmittel or self.dienststelle} steht für diesen Einsatz nicht mehr an der Wache."
            )
        world.log(AUSFALL, **self.model_dump())
        einsatz.ask_for_more()
        for unit in failed:
            release(world, unit, "kann nicht ausrücken", needed=True)
            if not unit.supply & need(world, einsatz) and not gap(world, einsatz)[unit.typ]:
                # Sent beyond the need, so the same type stands in.
                einsatz.mindestens = {**einsatz.mindestens, unit.typ: 1}
        einsatz.ausgefallen += (self.einsatzmittel or self.dienststelle,)
        if not self.einsatzmittel:
            for alarm in open_alarms(world, einsatz.key):
                if alarm.dienststelle == self.dienststelle:
                    settle(world, alarm)
        return {"einsatz": einsatz.key, "vorschlag": propose(world, einsatz).names}
