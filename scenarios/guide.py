"""The guided exercise: which hint fits what is on the board. The hints are in scenarios/hinweis.html."""

from exercises.aufgaben import Aufgabe
from exercises.world import World
from incidents.einsatz import Einsatz, all_free
from radio.gespraech import gespraech_of
from radio.sprechfunk import Tonruf
from radio.sprechwunsch import Sprechwunsch
from scenarios.anruf import last_call, waiting_calls
from scenarios.crews.meldungen import heard_at

STAGES = 6


def hint(world: World, seat: int) -> tuple[int, str]:
    """The stage that the trainee is in, and the name of the hint."""
    anruf, einsaetze = last_call(world, seat), world.all(Einsatz)
    einsatz = next((each for each in einsaetze if each.offen), None)
    connected, heard = anruf and anruf.zustand == "gespraech", heard_at(world, seat)
    if not einsaetze:
        if waiting_calls(world) or anruf is None:
            return 1, "annehmen" if waiting_calls(world) else "warten"
        if "ort" not in anruf.themen:
            return 2, "ort" if connected else "zurueckrufen"
        return (2, "was") if connected and len(anruf.themen) < 4 else (3, "anlegen")
    if einsatz and not einsatz.dienststellen:
        return 4, "alarmieren"
    if connected:
        return 4, "auflegen"
    steps: dict[str, object] = {
        "eintragen": heard and heard.formulare,
        "funk_ende": gespraech_of(world, seat, "funk"),
        "sprechwunsch": [*world.all(Sprechwunsch), *world.all(Tonruf)],
        "annehmen": waiting_calls(world),
        "aufgabe": world.all(Aufgabe),
        "vorspulen": einsatz is None or not all_free(world, einsatz),
    }
    return next(((5, name) for name, applies in steps.items() if applies), (6, "abschliessen"))
