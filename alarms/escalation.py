"""What happens when an alarm stays unconfirmed (A1, A3 to A5)."""

from collections import Counter
from typing import ClassVar

from alarms.confirmation import settle, shortfall_key
from alarms.dispatch import dispatch
from alarms.records import OffenerAlarm, Phase, has_confirmed, open_alarms
from alarms.sending import ALARM, send
from common.text import amounts, enumerate_german, minutes
from common.validation import Name
from exercises import aufgaben
from exercises.actors import TIMERS
from exercises.commands import Command, Result
from exercises.entries import Art, Entry, after, aside
from exercises.world import World
from incidents.einsatz import Einsatz, Zuteilung, active, find_einsatz
from incidents.need import gap, need
from incidents.proposal import fill
from units.fleet import find_unit

ALARMFRIST = Art(
    "alarmfrist", lambda d: f"Keine Bestätigung von {d['dienststelle']} nach {minutes(d['nach'])}", warning=True
)
VERZOEGERT = Art("verzoegert", lambda d: f"Verzögertes Ausrücken: {enumerate_german(d['einsatzmittel'])}", warning=True)
ANSPRACHE = Art("ansprache", "{dienststelle} über Funk angesprochen")
NACHALARMIERUNG = Art(
    "nachalarmierung",
    lambda d: (
        f"Ersatz für {d['dienststelle']}: {', '.join(d['einsatzmittel']) or 'keiner'}"
        + aside(amounts(d["fehlt"]), "es fehlt: ")
    ),
    warning=True,
)


def frist(world: World, einsatz: Einsatz, organisation: str) -> int | None:
    werte = world.werte
    return {
        "rettungsdienst": werte.frist_notfall if einsatz.zeitkritisch else werte.frist_krankentransport,
        "feuerwehr": werte.frist_feuerwehr,
        "thw": werte.frist_thw,
        "hvo": werte.frist_hvo,
        "fuehrung": None,
    }.get(organisation, werte.frist_seg)


def is_night(world: World) -> bool:
    begin, end = world.werte.nacht_beginn, world.werte.nacht_ende
    return (world.moment().hour - begin) % 24 < (end - begin) % 24


def _wait(world: World, alarm: OffenerAlarm, phase: Phase, seconds: int) -> None:
    alarm.phase, alarm.frist = phase, world.now + seconds
    world.schedule(seconds, Expired(alarm=alarm.key), key=alarm.key)


@after(ALARM)
def start_timer(world: World, entry: Entry) -> None:
    if entry["wiederholung"] or not entry["einsatzmittel"]:
        return
    organisation = find_unit(world, entry["einsatzmittel"][0]).organisation
    silent = [each for each in open_alarms(world, entry.einsatz) if each.dienststelle == entry["dienststelle"]]
    if organisation == "feuerwehr" and silent and silent[-1].phase != "wiederholt":
        silent[-1].einsatzmittel += tuple(entry["einsatzmittel"])  # one answer is awaited, and one call made (A2, A3)
    elif seconds := frist(world, find_einsatz(world, entry.einsatz), organisation):
        alarm = OffenerAlarm(
            key=f"alarm:{world.number('alarm')}",
            einsatz=entry.einsatz,
            dienststelle=entry["dienststelle"],
            organisation=organisation,
            einsatzmittel=tuple(entry["einsatzmittel"]),
            seit=world.now,
        )
        _wait(world, world.add(alarm), "wartet", seconds)


def _give_up(world: World, einsatz: Einsatz, names: tuple[str, ...], decided: bool) -> Counter[str]:
    """What these units should have brought. They stay on the Einsatz (S8), but no longer count."""
    failed = [each for each in active(world, einsatz) if each.einsatzmittel in names and not each.ausgerueckt]
    counted = [each for each in failed if each.zaehlt]
    for zuteilung in failed:
        zuteilung.zaehlt = False
    # No more than they carry: any other open need is the dispatcher's to alarm.
    open_now = gap(world, einsatz)
    missing = open_now & _supply(failed)
    extra = [find_unit(world, each.einsatzmittel) for each in failed if each.zusaetzlich]
    missing += Counter(unit.typ for unit in extra if not unit.supply & open_now)  # the same type stands in
    if decided and not missing:  # the others would do, but a person wants a replacement all the same
        return need(world, einsatz) & _supply(counted)
    return missing


def _supply(zuteilungen: list[Zuteilung]) -> Counter[str]:
    return sum((Counter(each.liefert) for each in zuteilungen), Counter[str]())


def _stand_in(world: World, einsatz: Einsatz, alarm: OffenerAlarm, missing: Counter[str]) -> Counter[str]:
    """Alarm other units for what is `missing`, and return what nobody can bring."""
    dienststelle, names = alarm.dienststelle, alarm.einsatzmittel
    # A Rettungswache's other vehicles have crews of their own; a silent Feuerwehr's do not.
    own_crews = alarm.organisation == "rettungsdienst"
    einsatz.ausgefallen += names if own_crews else (dienststelle,)
    silent = [a.dienststelle for a in open_alarms(world, einsatz.key) if a.phase != "wartet" and not own_crews]
    stand_ins = fill(world, einsatz, missing, without=silent)
    world.log(
        NACHALARMIERUNG,
        einsatz=einsatz.key,
        dienststelle=dienststelle,
        einsatzmittel=stand_ins.names,
        fehlt=dict(stand_ins.fehlt),
    )
    if stand_ins.picks:
        dispatch(world, einsatz, stand_ins.units)
    return stand_ins.fehlt


class Step(Command):
    """One step for one unconfirmed alarm. The Automatik takes it, or it waits as a task."""

    roles = TIMERS
    button: ClassVar[str] = ""
    alarm: Name

    def run(self, world: World) -> Result:
        alarm = world.require(OffenerAlarm, self.alarm, "Dieser Alarm ist inzwischen bestätigt.")
        return self.take(world, find_einsatz(world, alarm.einsatz), alarm)

    def take(self, world: World, einsatz: Einsatz, alarm: OffenerAlarm) -> Result:
        raise NotImplementedError


class Repeat(Step):
    command = "alarm.repeat"
    button = "Erneut alarmieren"

    def take(self, world: World, einsatz: Einsatz, alarm: OffenerAlarm) -> Result:
        units = [find_unit(world, name) for name in alarm.einsatzmittel]
        send(world, einsatz, {alarm.dienststelle: units}, wiederholung=True)
        _wait(world, alarm, "wiederholt", frist(world, einsatz, alarm.organisation) or 0)
        return None


class CallByRadio(Step):
    command = "alarm.call"
    button = "Ansprechen"

    def take(self, world: World, einsatz: Einsatz, alarm: OffenerAlarm) -> Result:
        world.log(ANSPRACHE, einsatz=einsatz.key, dienststelle=alarm.dienststelle)
        _wait(world, alarm, "angesprochen", world.werte.frist_ansprache)
        return None


class Replace(Step):
    command = "alarm.replace"
    button = "Ersatz alarmieren"
    decided: bool = False  # by a person, whatever the Automatik

    def take(self, world: World, einsatz: Einsatz, alarm: OffenerAlarm) -> Result:
        settle(world, alarm)
        missing = _give_up(world, einsatz, alarm.einsatzmittel, self.decided)
        if fehlt := _stand_in(world, einsatz, alarm, missing):
            aufgaben.assign(
                world,
                shortfall_key(einsatz.key, alarm.dienststelle),
                "fehlbedarf",
                f"Kein Ersatz für {alarm.dienststelle} frei. Es fehlt: {amounts(fehlt)}.",
                rule="A3",
                button="Zur Kenntnis genommen",
                einsatz=einsatz.key,
                dienststelle=alarm.dienststelle,
            )
        return None


class Expired(Step):
    command = "alarm.expired"

    def take(self, world: World, einsatz: Einsatz, alarm: OffenerAlarm) -> Result:
        phase, who = alarm.phase, alarm.dienststelle
        if alarm.organisation == "hvo" and phase == "wartet" and not is_night(world):
            settle(world, alarm)
            return None
        alarm.phase, alarm.frist = "ueberfaellig", None
        world.log(ALARMFRIST, einsatz=einsatz.key, dienststelle=who, nach=round(world.now - alarm.seit, 3), phase=phase)

        def ask(action: Step, art: str, rule: str, text: str) -> None:
            about = {"einsatz": einsatz.key, "dienststelle": who}
            aufgaben.assign(world, alarm.key, art, text, rule=rule, action=action, button=action.button, **about)

        def then(step: type[Step], art: str, rule: str, text: str) -> None:
            if world.setup.automatik:
                step(alarm=alarm.key).run(world)
            else:
                ask(step(alarm=alarm.key), art, rule, text)

        decision = Replace(alarm=alarm.key, decided=True)
        if phase == "wiederholt":
            ask(decision, "ersetzen", "A5", f"{who} antwortet auch auf den zweiten Alarm nicht.")
        elif phase == "angesprochen" and _a_feuerwehr_has_confirmed(world, einsatz):
            text = f"{who} antwortet nicht. Rücksprache mit der anrückenden Feuerwehr: Wird Ersatz gebraucht?"
            ask(decision, "ruecksprache", "A4", text)
        elif phase == "angesprochen":
            then(Replace, "nachalarmieren", "A3", f"{who} antwortet auch auf die Ansprache nicht.")
        elif alarm.organisation == "feuerwehr" and (einsatz.zeitkritisch or world.werte.feuerwehr_immer_ansprechen):
            then(CallByRadio, "ansprechen", "A3", f"{who} hat nicht bestätigt. Über Funk ansprechen.")
        else:
            if alarm.organisation == "rettungsdienst" and einsatz.zeitkritisch:
                world.log(VERZOEGERT, einsatz=einsatz.key, dienststelle=who, einsatzmittel=list(alarm.einsatzmittel))
            then(Repeat, "wiederholen", "A1", f"{who} hat nicht bestätigt.")
        return None


def _a_feuerwehr_has_confirmed(world: World, einsatz: Einsatz) -> bool:
    known = world.region.dienststelle
    wehren = [name for name in einsatz.dienststellen if name in known and known[name].organisation == "feuerwehr"]
    return any(has_confirmed(world, einsatz.key, name) for name in wehren)
