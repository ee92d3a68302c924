"""The guided exercise: which hint fits what is on the board. The hints are in scenarios/hinweis.html."""

from exercises.aufgaben import Aufgabe
from exercises.world import World
from incidents.einsatz import Einsatz, all_free
from incidents.proposal import propose
from radio.gespraech import gespraech_of
from radio.sprechfunk import Tonruf
from radio.sprechwunsch import Sprechwunsch
from scenarios.anruf import last_call, waiting_calls
from scenarios.crews.crew import Crew
from scenarios.crews.meldungen import heard_at

STAGES = 6


def _found_nothing(world: World, einsatz: Einsatz) -> bool:
    """A crew has said so, and the place has not been corrected since."""
    told = einsatz.lage_um is not None and (einsatz.ort_korrigiert is None or einsatz.ort_korrigiert < einsatz.lage_um)
    return told and any(each.einsatz == einsatz.key and each.phase == "sucht" for each in world.all(Crew))


def hint(world: World, seat: int) -> tuple[int, str]:
    """The stage that the trainee is in, and the name of the hint."""
    anruf, einsaetze = last_call(world, seat), world.all(Einsatz)
    einsatz = next((each for each in einsaetze if each.offen), None)
    connected, heard = anruf and anruf.zustand == "gespraech", heard_at(world, seat)
    if einsatz is None and (not einsaetze or waiting_calls(world) or (anruf and not anruf.einsatz)):
        if waiting_calls(world) or anruf is None:
            return 1, "annehmen" if waiting_calls(world) else "warten"
        if "ort" not in anruf.themen:
            return 2, "ort" if connected else "zurueckrufen"
        return (2, "was") if connected and len(anruf.themen) < 4 else (3, "anlegen")
    if einsatz and not einsatz.dienststellen:
        return 4, "alarmieren"
    astray = einsatz and _found_nothing(world, einsatz)
    if connected:
        return (5, "ort_korrigieren") if astray else (4, "auflegen")
    steps: dict[str, object] = {
        "eintragen": heard and heard.formulare,
        "funk_ende": gespraech_of(world, seat, "funk"),
        "sprechwunsch": [*world.all(Sprechwunsch), *world.all(Tonruf)],
        "annehmen": waiting_calls(world),
        "aufgabe": world.all(Aufgabe),
        "ort_erfragen": astray,
        "alarmieren": einsatz and propose(world, einsatz).picks,
        "vorspulen": einsatz is None or not all_free(world, einsatz),
    }
    return next(((5, name) for name, applies in steps.items() if applies), (6, "abschliessen"))
