"""Nachforderung by type, equipment, vehicle or Dienststelle (D5)."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import Field

from common.errors import Invalid, NotFound
from common.text import amounts
from common.validation import Line
from exercises.commands import Options, Result
from exercises.entries import Art
from exercises.world import World
from incidents.assignments import require_available
from incidents.einsatz import find_einsatz
from incidents.inspektion import offer_nearest
from incidents.need import cover, gap
from incidents.opening import ForOpenEinsatz
from regions.schema import Bedarf
from units.alarmwege import smallest_alarmweg
from units.fleet import DIENSTSTELLEN, UNITS, by_dienststelle, find_dienststelle, find_unit


def _wording(data: Mapping[str, Any]) -> str:
    return "Nachforderung: " + ", ".join(
        filter(None, [amounts(data["bedarf"]), data["einsatzmittel"], data["dienststelle"]])
    )


NACHFORDERUNG = Art("nachforderung", _wording)


class Request(ForOpenEinsatz):
    command = "einsatz.request"
    label = "Nachforderung"
    explanation = (
        "Am besten nach Typ oder Gerät: Dann wählt die Bereichsfolge. Alarmiert wird danach aus dem Vorschlag."
    )
    rule = "D5"
    bedarf: Annotated[Bedarf, Options(lambda world: world.region.bedarfsarten), Field(title="Typ oder Gerät")] = {}
    einsatzmittel: Annotated[Line, UNITS, Field(title="oder ein bestimmtes Fahrzeug")] = ""
    dienststelle: Annotated[Line, DIENSTSTELLEN, Field(title="oder eine Dienststelle")] = ""

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        if not (self.bedarf or self.einsatzmittel or self.dienststelle):
            raise Invalid("Bitte einen Typ, ein Gerät, ein Fahrzeug oder eine Dienststelle angeben.", field="bedarf")
        # On top of what is there: a surplus that has already been dispatched does not answer the request.
        there = cover(world, einsatz) + gap(world, einsatz)
        einsatz.ask_for_more()
        for name, amount in self.bedarf.items():
            if name not in world.region.bedarfsarten:
                raise NotFound(f"„{name}“ ist weder ein Typ noch ein Gerät dieser Region.", field="bedarf")
            einsatz.mindestens = {**einsatz.mindestens, name: there[name] + amount}
        named = []
        if self.einsatzmittel:
            require_available(world, find_unit(world, self.einsatzmittel))
            named.append(self.einsatzmittel)
        if self.dienststelle:
            dienststelle = find_dienststelle(world, self.dienststelle)
            reached = smallest_alarmweg(world.region, dienststelle).einsatzmittel
            free = [unit.key for unit in by_dienststelle(world)[dienststelle.name] if unit.disponierbar]
            named += [name for name in free if not reached or name in reached][:1]
            einsatz.angefordert = tuple(dict.fromkeys([*einsatz.angefordert, dienststelle.name]))
        einsatz.benannt = tuple(dict.fromkeys([*einsatz.benannt, *named]))
        world.log(NACHFORDERUNG, **self.model_dump(include={"einsatz", "bedarf", "einsatzmittel", "dienststelle"}))
        if self.einsatzmittel and world.werte.naechstes_anbieten:
            advice = offer_nearest(world, einsatz, find_unit(world, self.einsatzmittel))
            return {"einsatz": einsatz.key, "meldung": advice}
        return {"einsatz": einsatz.key}
