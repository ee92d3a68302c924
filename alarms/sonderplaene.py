"""Sonderpläne and Hilfeleistungskontingente, and the second Einsatz of a First Responder (D11)."""

from typing import Annotated, Any

from pydantic import Field

from alarms.dispatch import dispatch
from common.errors import Invalid, NotFound, Refusal
from common.text import enumerate_german
from common.validation import Name, Text
from exercises.commands import Options, Result
from exercises.entries import Art, aside
from exercises.world import World
from incidents.einsatz import find_einsatz, stichworte_of
from incidents.opening import ForOpenEinsatz, Open, SchlagwortCode, Stichworte
from units.fleet import find_unit

SONDERPLAN = Art("sonderplan", lambda d: f"{d['plan']} ausgelöst{aside(', '.join(d['fehlt']), 'nicht verfügbar: ')}")
FOLGEEINSATZ = Art("folgeeinsatz", "Gehört zusammen mit Einsatz {anderer}")


class Trigger(ForOpenEinsatz):
    command = "einsatz.sonderplan"
    label = "Sonderplan oder Kontingent alarmieren"
    explanation = "Alarmiert sofort alle freien Einsatzmittel des Plans. Ein Kontingent gibt keine Lagemeldungen."
    rule = "D11"
    plan: Annotated[Name, Options(lambda w: [each.name for each in w.region.sonderplaene]), Field(title="Plan")]

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(world.region.sonderplaene) and super().offered(world, subject)

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        plan = next((each for each in world.region.sonderplaene if each.name == self.plan), None)
        if plan is None:
            raise NotFound(f"Den Plan „{self.plan}“ gibt es nicht.", field="plan")
        units = [find_unit(world, name) for name in dict.fromkeys(plan.einsatzmittel)]
        free = [unit for unit in units if unit.disponierbar]
        missing = [unit.key for unit in units if not unit.disponierbar and unit.einsatz != einsatz.key]
        if not free:
            raise Refusal(f"Von „{plan.name}“ ist kein Einsatzmittel frei.", field="plan")
        einsatz.kontingent = einsatz.kontingent or plan.art == "kontingent"
        einsatz.notiz = "\n".join(filter(None, [einsatz.notiz, plan.hinweis]))
        names = [unit.key for unit in free]
        world.log(SONDERPLAN, einsatz=einsatz.key, plan=plan.name, planart=plan.art, einsatzmittel=names, fehlt=missing)
        dispatch(world, einsatz, free)
        return {"einsatz": einsatz.key, "meldung": f"Nicht verfügbar: {enumerate_german(missing)}." if missing else ""}


class FollowUp(ForOpenEinsatz):
    command = "einsatz.follow_up"
    label = "Zweiten Einsatz am selben Ort eröffnen"
    explanation = "Technische Hilfe, die sich aus einem First-Responder-Einsatz ergibt, ist ein eigener Einsatz."
    rule = "D11"
    schlagwort: SchlagwortCode = ""
    stichworte: Stichworte = []
    notiz: Annotated[Text, Field(title="Hinweise")] = ""

    def run(self, world: World) -> Result:
        first = find_einsatz(world, self.einsatz)
        details = self.model_dump(include={"schlagwort", "stichworte", "notiz"})
        second = Open(ort=first.ort, zone=first.zone, **details).open(world)
        if stichworte_of(world, second) == stichworte_of(world, first):
            raise Invalid("Das ist das Stichwort des laufenden Einsatzes. Fordern Sie dort nach.", field="schlagwort")
        world.log(FOLGEEINSATZ, einsatz=first.key, anderer=second.key)
        world.log(FOLGEEINSATZ, einsatz=second.key, anderer=first.key)
        return {"einsatz": second.key}
