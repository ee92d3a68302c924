"""Entering a job after the event (L7)."""

from typing import Annotated, Any

from pydantic import Field

from common.errors import Invalid
from common.validation import Name, RequiredText
from exercises.commands import Command, Result
from exercises.entries import Art
from exercises.moments import Minutes, Moment
from exercises.world import World
from geo.points import Ort
from incidents.einsatz import Zuteilung
from incidents.opening import Open, SchlagwortCode, Stichworte
from units.fleet import UNITS, find_unit

DAY = 86_400
NACHERFASST = Art("nacherfasst", "Einsatz vom {wann} nacherfasst: {bericht}", free=("bericht",))


class LateEntry(Command):
    command = "einsatz.late"
    label = "Einsatz nacherfassen"
    explanation = "Der Einsatz wird abgeschlossen angelegt. Niemand wird alarmiert."
    rule = "L7"
    menus = ("allgemein",)
    ort: Annotated[Ort, Field(title="Einsatzort")]
    schlagwort: SchlagwortCode = ""
    stichworte: Stichworte = []
    beginn: Annotated[Moment, Field(title="Beginn")]
    minuten: Annotated[Minutes, Field(title="Dauer in Minuten")]
    einsatzmittel: Annotated[list[Name], UNITS, Field(title="Einsatzmittel", max_length=50)] = []
    bericht: Annotated[RequiredText, Field(title="Was wurde getan?")]

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"beginn": world.moment(world.now - DAY), "minuten": 60}

    def run(self, world: World) -> Result:
        begin, days = world.time_of(self.beginn), world.werte.nacherfassung
        end = begin + self.minuten * 60
        if end > world.now:
            raise Invalid("Der Einsatz wäre noch nicht zu Ende. Legen Sie ihn als neuen Einsatz an.", field="beginn")
        if world.now - begin > days * DAY:
            raise world.refusal("L7", f"Nacherfasst wird nur innerhalb von {days} Tagen.", field="beginn")
        einsatz = Open(ort=self.ort, schlagwort=self.schlagwort, stichworte=self.stichworte).create(world, begin)
        einsatz.abgeschlossen, einsatz.abschlussmeldung, einsatz.gedeckt = end, self.bericht, True
        for name in dict.fromkeys(self.einsatzmittel):
            zuteilung = Zuteilung(
                key=str(world.number("zuteilung")),
                einsatz=einsatz.key,
                einsatzmittel=name,
                dienststelle=find_unit(world, name).dienststelle,
                art="gebucht",
                seit=begin,
                ende=end,
            )
            einsatz.zuteilungen += (world.add(zuteilung).key,)
        wann = f"{world.moment(begin):%d.%m.%Y, %H:%M} Uhr"
        world.log(NACHERFASST, einsatz=einsatz.key, wann=wann, bericht=self.bericht, ort=str(self.ort))
        return {"einsatz": einsatz.key}
