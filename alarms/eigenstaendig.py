"""A job that a brigade takes on by itself (A9)."""

from typing import Annotated

from pydantic import Field

from alarms.records import Bestaetigung
from alarms.sending import fax_only
from common.text import enumerate_german
from common.validation import Name, Text
from exercises.actors import REPORTED
from exercises.commands import Command, Result
from exercises.entries import Art
from exercises.world import World
from geo.points import Ort
from incidents.assignments import attach, require_available
from incidents.opening import Open, SchlagwortCode, Stichworte
from units.fleet import UNITS, find_unit

ALARMIERT_GESETZT = Art(
    "alarmiert_gesetzt", lambda d: f"Eigenständig übernommen, alarmiert gesetzt: {enumerate_german(d['einsatzmittel'])}"
)


class OwnJob(Command):
    command = "einsatz.own"
    label = "Eigenständige Einsatzübernahme"
    explanation = (
        "Die Einheit wird „alarmiert gesetzt“: mit Fax, ohne Melder. Braucht sie andere, ist es ein neuer Einsatz."
    )
    rule = "A9"
    roles = REPORTED
    menus = ("allgemein",)
    ort: Annotated[Ort, Field(title="Einsatzort")]
    schlagwort: SchlagwortCode = ""
    stichworte: Stichworte = []
    einsatzmittel: Annotated[list[Name], UNITS, Field(title="Einsatzmittel", min_length=1, max_length=50)]
    notiz: Annotated[Text, Field(title="Hinweise")] = ""

    def run(self, world: World) -> Result:
        units = [find_unit(world, name) for name in dict.fromkeys(self.einsatzmittel)]
        einsatz = Open(ort=self.ort, **self.model_dump(include={"schlagwort", "stichworte", "notiz"})).open(world)
        for unit in units:
            require_available(world, unit)
            attach(world, einsatz, unit, "alarmiert")
        einsatz.dienststellen, einsatz.gedeckt = tuple(dict.fromkeys(unit.dienststelle for unit in units)), True
        for name in einsatz.dienststellen:
            world.add(Bestaetigung(key=Bestaetigung.key_for(einsatz.key, name), zeit=world.now))
        names, dienststellen = [unit.key for unit in units], list(einsatz.dienststellen)
        world.log(ALARMIERT_GESETZT, einsatz=einsatz.key, einsatzmittel=names, dienststellen=dienststellen)
        fax_only(world, einsatz, dienststellen, "Eigenständige Einsatzübernahme, keine Alarmierung.")
        return {"einsatz": einsatz.key}
