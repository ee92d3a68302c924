"""The course of a Vorfall: it begins with its calls, gets its Einsatz, and is done when that is closed."""

from common.text import how_far
from common.validation import Name
from exercises.commands import Result
from exercises.entries import Art, Entry, after
from exercises.world import Deadline, World
from geo.points import distance
from incidents.closing import ABSCHLUSS
from incidents.einsatz import Einsatz, find_einsatz
from incidents.opening import EINSATZ, ORT_KORRIGIERT
from scenarios import anruf as calls
from scenarios.answers import Stimme
from scenarios.callers import Ring, Simulated, parties, ring
from scenarios.calls import call_on_the_desk
from scenarios.places import same_place
from scenarios.schlagworte import stichworte_of
from scenarios.vorfall import Anlass, Vorfall, find_vorfall, reach, record_truth, vorfall_of

ASKS_AGAIN_URGENT, ASKS_AGAIN_OTHERWISE = 8 * 60, 25 * 60
MOST_REMINDERS = 2
REMINDER = "Ich habe vorhin schon angerufen, und es ist noch niemand da! "

VORFALL_EINSATZ = Art(
    "vorfall_einsatz",
    lambda d: (
        f"Der Einsatz gilt dem Vorfall „{d['titel']}“"
        + ("" if d["richtig"] else f", liegt aber {how_far(d['abstand'])} daneben")
    ),
    hidden=True,
)
VORFALL_VERFALLEN = Art(
    "vorfall_verfallen", "Zum Vorfall „{titel}“ ist keine Hilfe gekommen", hidden=True, warning=True
)


def begin(world: World, vorfall: Vorfall) -> None:
    record_truth(world, vorfall)
    for number, rolle in enumerate(vorfall.vorlage.anrufe):
        if rolle.nach:
            Ring(vorfall=vorfall.key, rolle=rolle, who=str(number)).later(
                world, rolle.nach, f"ruft:{vorfall.key}:{number}"
            )
        else:
            ring(world, rolle, vorfall, who=str(number))
    _expect_help(world, vorfall, vorfall.vorlage.anrufe[0].nach)


class Begin(Simulated):
    command = "vorfall.begin"
    vorfall: Name

    def run(self, world: World) -> Result:
        begin(world, find_vorfall(world, self.vorfall))
        return None


def _expect_help(world: World, vorfall: Vorfall, extra: float = 0) -> None:
    urgent = any(each.prio <= 2 for each in stichworte_of(world.region, vorfall.vorlage.schlagwort))
    delay = ASKS_AGAIN_URGENT if urgent else ASKS_AGAIN_OTHERWISE
    AskAgain(vorfall=vorfall.key).later(world, delay + extra, f"nachfrage:{vorfall.key}")


def einsaetze_of(world: World, vorfall: Vorfall) -> list[Einsatz]:
    return [find_einsatz(world, nummer, offen=False) for nummer in vorfall.einsaetze]


def finish(world: World, vorfall: Vorfall) -> None:
    world.cancel(f"nachfrage:{vorfall.key}")
    reach(world, vorfall, "erledigt")


class AskAgain(Simulated):
    """The caller rings again while no help is heading for the right place, and at last gives up."""

    command = "vorfall.ask_again"
    vorfall: Name

    def run(self, world: World) -> Result:
        vorfall = find_vorfall(world, self.vorfall)
        open_ones = [einsatz for einsatz in einsaetze_of(world, vorfall) if einsatz.offen]
        coming = [
            each
            for each in open_ones
            if same_place(each.ort, vorfall.ort) and (each.dienststellen or not each.zeitkritisch)
        ]
        first = vorfall.vorlage.anrufe[0]
        own = [parties(world, each.key)[0] for each in world.all(Stimme) if each.vorfall == vorfall.key]
        if not vorfall.vorlage.schlagwort and not open_ones:
            finish(world, vorfall)
        elif coming or "eingetroffen" in vorfall.staende or any(each.zustand == "gespraech" for each in own):
            pass
        elif vorfall.nachfragen >= MOST_REMINDERS:
            world.log(VORFALL_VERFALLEN, vorfall=vorfall.key, titel=vorfall.vorlage.titel)
            finish(world, vorfall)
        else:
            vorfall.nachfragen += 1
            if first.leitung != "bma" and not any(each.zustand == "klingelt" for each in own):
                typ = "ruhig" if first.typ in ("aufgeregt", "panisch") else first.typ
                again = {"sagt": (REMINDER + first.sagt)[:600], "typ": typ, "abbruch_nach": 0}
                ring(world, first.model_copy(update=again), vorfall, who="0")
        if vorfall.laeuft and "eingetroffen" not in vorfall.staende and not coming:
            _expect_help(world, vorfall)
        return None


def link(world: World, einsatz: Einsatz, vorfall: Vorfall) -> None:
    if (previous := vorfall_of(world, einsatz.key)) is not vorfall:
        if previous:
            previous.einsaetze = tuple(each for each in previous.einsaetze if each != einsatz.key)
        world.add(Anlass(key=einsatz.key, vorfall=vorfall.key))
        vorfall.einsaetze += (einsatz.key,)
    if not vorfall.improvisiert:
        world.log(
            VORFALL_EINSATZ,
            einsatz=einsatz.key,
            vorfall=vorfall.key,
            titel=vorfall.vorlage.titel,
            abstand=round(distance(einsatz.ort.point, vorfall.ort.point)),
            richtig=same_place(einsatz.ort, vorfall.ort),
            doppelt=any(each.offen and each is not einsatz for each in einsaetze_of(world, vorfall)),
        )
    reach(world, vorfall, "eroeffnet")


def _happening_at(world: World, einsatz: Einsatz) -> Vorfall | None:
    there = [
        each
        for each in world.all(Vorfall)
        if each.laeuft and not each.improvisiert and same_place(einsatz.ort, each.ort)
    ]
    return min(
        there, key=lambda each: (bool(each.einsaetze), distance(each.ort.point, einsatz.ort.point)), default=None
    )


@after(EINSATZ)
def find_cause(world: World, entry: Entry) -> None:
    """The call on the desk is the cause, unless the Einsatz lies where something else has happened."""
    einsatz, anruf = find_einsatz(world, entry.einsatz), call_on_the_desk(world, entry.seat)
    called = parties(world, anruf.key)[2] if anruf else None
    if called and same_place(einsatz.ort, called.ort):
        link(world, einsatz, called)
    elif there := _happening_at(world, einsatz):
        link(world, einsatz, there)
    elif called and anruf and anruf.einsatz in ("", einsatz.key):
        link(world, einsatz, called)


@after(calls.ZUGEORDNET)
def learn_cause_from_call(world: World, entry: Entry) -> None:
    called, known = parties(world, entry["anruf"])[2], vorfall_of(world, entry.einsatz)
    if called and not entry["neu"] and (known is None or known.improvisiert):
        link(world, find_einsatz(world, entry.einsatz, offen=False), called)


@after(ORT_KORRIGIERT)
def reconsider_cause(world: World, entry: Entry) -> None:
    einsatz, known = find_einsatz(world, entry.einsatz), vorfall_of(world, entry.einsatz)
    if known is None or known.improvisiert:
        known = _happening_at(world, einsatz) or known
    if known:
        if known.improvisiert:
            known.ort = einsatz.ort
        link(world, einsatz, known)


@after(ABSCHLUSS)
def finish_with_einsatz(world: World, entry: Entry) -> None:
    vorfall = vorfall_of(world, entry.einsatz)
    if vorfall is None or any(einsatz.offen for einsatz in einsaetze_of(world, vorfall)):
        return
    served = any(same_place(einsatz.ort, vorfall.ort) for einsatz in einsaetze_of(world, vorfall))
    if served or "eingetroffen" in vorfall.staende or not vorfall.vorlage.schlagwort:
        finish(world, vorfall)
    elif vorfall.laeuft and not world.get(Deadline, f"nachfrage:{vorfall.key}"):
        _expect_help(world, vorfall)


@after(calls.BEENDET)
def finish_with_call(world: World, entry: Entry) -> None:
    vorfall = parties(world, entry["anruf"])[2]
    if vorfall and not vorfall.vorlage.schlagwort and not any(each.offen for each in einsaetze_of(world, vorfall)):
        finish(world, vorfall)
