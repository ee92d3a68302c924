"""What a crew has to tell the ILS: it asks to speak, says it when taken, and asks again if ignored."""

from collections.abc import Sequence
from dataclasses import dataclass

from alarms.ausfall import AUSFALL
from alarms.confirmation import BESTAETIGT
from alarms.flaechenlage import FLAECHENLAGE
from common.validation import Name
from exercises.actors import Role
from exercises.commands import Command, Result, parse
from exercises.entries import Art, Entry, after
from exercises.records import Record
from exercises.world import World
from incidents.assignments import FREI, GEBUCHT
from incidents.einsatz import Einsatz
from incidents.lagemeldung import LAGEMELDUNG
from incidents.manv import SICHTUNG
from incidents.nachforderung import NACHFORDERUNG
from incidents.opening import STICHWORT, VERMERK
from incidents.patientenname import PATIENTENNAME
from incidents.staerke import STAERKE
from notices.abmeldung import ABGEMELDET
from notices.uebungen import UEBUNG
from notices.wachen import WACHE
from radio.ablaeufe import WITH_KEYS, speak_key
from radio.absicherung import ABSICHERUNG
from radio.auftrag import AUFTRAG
from radio.gespraech import gespraech_with
from radio.keys import Press
from radio.sprechfunk import TONRUF_ANGENOMMEN, Call
from radio.sprechwunsch import ANGENOMMEN, Sprechwunsch
from radio.uebersicht import AUSKUNFT
from scenarios import anruf as calls
from scenarios.anruf import Formular, last_call
from scenarios.callers import Simulated, parties, ring
from scenarios.crews.crew import act, say
from scenarios.schema import Anrufer
from units.fleet import Unit, find_unit
from units.status import STATUS_GESETZT

ASKS_AGAIN_AFTER = 150
MOST_REMINDERS = 3

MELDUNG = Art(
    "meldung", lambda d: f"{d['einsatzmittel'] or 'Ein Anrufer'} will melden: {d['text']}", free=("text",), hidden=True
)
MELDUNG_GEHOERT = Art("meldung_gehoert", "Meldung {meldung} ist bei der Leitstelle angekommen", hidden=True)

# The entry that shows that a filled form has been sent.
ENTERED_BY = {
    LAGEMELDUNG: "einsatz.lagemeldung",
    STAERKE: "einsatz.staerke",
    PATIENTENNAME: "patient.name",
    STICHWORT: "einsatz.change",
    NACHFORDERUNG: "einsatz.request",
    SICHTUNG: "einsatz.triage",
    BESTAETIGT: "alarm.confirm",
    AUSFALL: "alarm.cannot",
    FREI: "einsatz.release",
    GEBUCHT: "einsatz.book",
    AUFTRAG: "funk.order",
    AUSKUNFT: "einsatz.overview",
    VERMERK: "einsatz.note",
    STATUS_GESETZT: "funk.set_status",
    ABGEMELDET: "abmeldung.unit",
    ABSICHERUNG: "gebiet.cover",
    FLAECHENLAGE: "lage.flaechenlage",
    UEBUNG: "uebung.announce",
    WACHE: "wache.announce",
}
_NEED_THE_EINSATZ = ("einsatz.staerke", "funk.order", "funk.set_status", "einsatz.release")


@dataclass(frozen=True)
class Meldung:
    nummer: int
    einsatz: str
    text: str
    formulare: tuple[Formular, ...]
    dringend: bool
    art: str = ""


@dataclass(kw_only=True)
class Ungesagt(Record):
    """What a unit will say when it is taken. Its key is the Funkrufname."""

    kind = "ungesagt"
    hidden = True
    meldungen: tuple[Meldung, ...] = ()
    erinnert: int = 0


@dataclass(kw_only=True)
class Gehoert(Record):
    """What a seat last heard by radio and has not entered yet. Its key is the seat."""

    kind = "gehoert"
    einsatzmittel: str
    zuletzt: str
    formulare: tuple[Formular, ...]

    def topics(self) -> tuple[str, ...]:
        return (f"gehoert:{self.key}",)


def heard_at(world: World, seat: int | None) -> Gehoert | None:
    return world.get(Gehoert, str(seat))


def _note(
    world: World,
    art: str,
    text: str,
    forms: Sequence[Command],
    *,
    einsatz: str,
    unit: str,
    urgent: bool,
    **facts: object,
) -> Meldung:
    meldung = Meldung(world.number("meldung"), einsatz, text, tuple(map(Formular.of, forms)), urgent, art)
    about = {"einsatz": einsatz, "einsatzmittel": unit, "befehle": [form.command for form in forms]}
    world.log(MELDUNG, meldung=meldung.nummer, meldungsart=art, text=text, dringend=urgent, **about, **facts)
    return meldung


def telephone(
    world: World, art: str, text: str, forms: Sequence[Command], *, einsatz: str = "", unit: str = "", **facts: object
) -> None:
    """Ring on the service line."""
    meldung = _note(world, art, text, forms, einsatz=einsatz, unit=unit, urgent=False, **facts)
    anruf = ring(world, Anrufer.model_construct(sagt=text[:600], leitung="service", typ="profi"))
    stimme = parties(world, anruf.key)[1]
    stimme.formulare, stimme.meldung, stimme.einsatz = meldung.formulare, meldung.nummer, einsatz


def tell(
    world: World,
    unit: Unit,
    art: str,
    text: str,
    *forms: Command,
    einsatz: str = "",
    urgent: bool = False,
    **facts: object,
) -> None:
    """Get a message to the ILS by whatever the unit has. `forms` are what a dispatcher would then enter."""
    einsatz = einsatz or unit.einsatz
    if unit.funk == "ohne":
        telephone(world, art, f"Hier {unit.dienststelle}. {text}", forms, einsatz=einsatz, unit=unit.key, **facts)
        return
    meldung = _note(world, art, text, forms, einsatz=einsatz, unit=unit.key, urgent=urgent, **facts)
    waiting = world.get(Ungesagt, unit.key) or world.add(Ungesagt(key=unit.key))
    waiting.meldungen += (meldung,)
    if talk := gespraech_with(world, unit.key):
        _deliver(world, unit, talk.seat)
    elif urgent or len(waiting.meldungen) == 1:
        _ask_to_speak(world, unit, urgent=urgent)


def take_back(world: World, unit: Unit, art: str, einsatz: str) -> bool:
    """Drop what the unit has not got to say, because its next message overtakes it. False if there was none."""
    waiting = world.get(Ungesagt, unit.key)
    if waiting is None:
        return False
    before = waiting.meldungen
    waiting.meldungen = tuple(each for each in before if (each.art, each.einsatz) != (art, einsatz))
    return waiting.meldungen != before


def _ask_to_speak(world: World, unit: Unit, *, urgent: bool) -> None:
    if (waiting := world.get(Sprechwunsch, unit.key)) and waiting.prio == "notruf":
        pass  # no key says more than that
    elif unit.funk in WITH_KEYS:
        act(world, Press(einsatzmittel=unit.key, status=speak_key(world.regelwerk, unit.funk, urgent=urgent)))
    else:
        act(world, Call(einsatzmittel=unit.key))
    Remind(einsatzmittel=unit.key).later(world, ASKS_AGAIN_AFTER, f"meldung:{unit.key}")


class Remind(Simulated):
    command = "besatzung.remind"
    einsatzmittel: Name

    def run(self, world: World) -> Result:
        waiting = world.get(Ungesagt, self.einsatzmittel)
        if waiting and waiting.erinnert < MOST_REMINDERS:
            waiting.erinnert += 1
            urgent = any(each.dringend for each in waiting.meldungen)
            _ask_to_speak(world, find_unit(world, self.einsatzmittel), urgent=urgent)
        return None


def _still_useful(world: World, meldung: Meldung, unit: Unit | None) -> list[Formular]:
    einsatz = world.get(Einsatz, meldung.einsatz)
    if einsatz and not einsatz.offen:
        return [each for each in meldung.formulare if each.payload["type"] == "patient.name"]
    left = unit is not None and unit.einsatz != meldung.einsatz
    return [each for each in meldung.formulare if not (left and each.payload["type"] in _NEED_THE_EINSATZ)]


def _deliver(world: World, unit: Unit, seat: int | None) -> None:
    waiting = world.get(Ungesagt, unit.key)
    if waiting is None:
        return
    world.remove(waiting)
    world.cancel(f"meldung:{unit.key}")
    earlier = heard_at(world, seat)
    forms = list(earlier.formulare) if earlier and earlier.einsatzmittel == unit.key else []
    for meldung in waiting.meldungen:
        say(world, unit, meldung.text)
        useful = _still_useful(world, meldung, unit)
        forms += useful
        about = {"einsatz": meldung.einsatz, "einsatzmittel": unit.key, "platz": seat}
        world.log(MELDUNG_GEHOERT, meldung=meldung.nummer, befehle=[each.payload["type"] for each in useful], **about)
    said = " ".join(each.text for each in waiting.meldungen)
    world.add(Gehoert(key=str(seat), einsatzmittel=unit.key, zuletzt=said, formulare=tuple(forms)))


@after(ANGENOMMEN, TONRUF_ANGENOMMEN)
def speak_when_taken(world: World, entry: Entry) -> None:
    _deliver(world, find_unit(world, entry["einsatzmittel"]), entry.seat)


@after(calls.ANGENOMMEN, calls.RUECKRUF)
def speak_when_answered(world: World, entry: Entry) -> None:
    anruf, stimme, _ = parties(world, entry["anruf"])
    if stimme.meldung:
        useful = _still_useful(world, Meldung(stimme.meldung, stimme.einsatz, "", stimme.formulare, False), None)
        if not stimme.einsatz:  # a request on duty matters may have become pointless, like ending what never began
            useful = [each for each in useful if world.would_accept(parse(each.payload), world.actor)]
        anruf.formulare, anruf.einsatz, anruf.dienstlich = tuple(useful), stimme.einsatz, True
        about = {"einsatz": stimme.einsatz, "einsatzmittel": "", "platz": entry.seat}
        world.log(MELDUNG_GEHOERT, meldung=stimme.meldung, befehle=[each.payload["type"] for each in useful], **about)
        stimme.meldung = 0


@after(*ENTERED_BY)
def strike_sent_form(world: World, entry: Entry) -> None:
    if entry.role in (Role.SIMULATION, Role.SYSTEM):
        return
    for source in (heard_at(world, entry.seat), last_call(world, entry.seat)):
        for index, form in enumerate(source.formulare if source else ()):
            if (
                source
                and form.payload["type"] == ENTERED_BY[entry.kind]
                and form.payload.get("einsatz", entry.einsatz) == entry.einsatz
            ):
                source.formulare = source.formulare[:index] + source.formulare[index + 1 :]
                return
