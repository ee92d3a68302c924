"""Telling the Einsatzleiter who is alarmed and where they are (L4)."""

from alarms.records import has_confirmed
from common.errors import Refusal
from exercises.commands import Result
from exercises.entries import Art, aside
from exercises.world import World
from incidents.einsatz import Einsatz, Zuteilung, active, find_einsatz
from incidents.lagemeldung import on_scene
from incidents.opening import ForOpenEinsatz
from radio.gespraech import gespraech_of, speak
from units.fleet import find_unit

WHERE = {3: "ausgerückt", 4: "Einsatzstelle an", 6: "nicht einsatzbereit", 7: "transportiert", 8: "am Zielort"}

AUSKUNFT = Art(
    "auskunft", lambda d: f"Kräfteübersicht an {d['einsatzmittel']}{aside(d['zu_oft'] and 'zum wiederholten Mal')}"
)


def _standing(world: World, zuteilung: Zuteilung) -> str:
    confirmed = has_confirmed(world, zuteilung.einsatz, zuteilung.dienststelle)
    waiting = "Alarm bestätigt" if confirmed else "noch keine Rückmeldung"
    return WHERE.get(find_unit(world, zuteilung.einsatzmittel).status, waiting) + aside(zuteilung.staerke)


def overview(world: World, einsatz: Einsatz) -> list[str]:
    return [f"{each.einsatzmittel}: {_standing(world, each)}" for each in active(world, einsatz)]


class GiveOverview(ForOpenEinsatz):
    command = "einsatz.overview"
    label = "Kräfteübersicht an den Einsatzleiter"
    explanation = "Nennt über Funk jedes alarmierte Einsatzmittel und wo es steht."
    rule = "L4"

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        names, talk = (
            [each.einsatzmittel for each in active(world, einsatz)],
            gespraech_of(world, world.actor.seat, "funk"),
        )
        if not names:
            raise Refusal("Diesem Einsatz ist kein Einsatzmittel zugeteilt.")
        preferred = [
            talk.partner if talk else "",
            einsatz.funkkontakt,
            *(u.key for u in on_scene(world, einsatz)),
            *names,
        ]
        listener = next(name for name in preferred if name in names)
        too_often = world.werte.auskunft_einmal and einsatz.auskuenfte > 0
        einsatz.auskuenfte += 1
        world.log(AUSKUNFT, einsatz=einsatz.key, einsatzmittel=listener, zu_oft=too_often)
        speak(world, listener, f"Alarmiert sind: {'; '.join(overview(world, einsatz))}.", by_leitstelle=True)
        return {"meldung": f"Die Übersicht gibt es nur einmal ({world.regelwerk.cite('L4')})."} if too_often else None
