"""The rows of the Einsatz list, the Sprechwunsch queue, the unconfirmed alarms and the tasks."""

from collections import Counter

from alarms.records import OffenerAlarm, open_alarms
from desk.rows import fields, row, row_list
from exercises.aufgaben import Aufgabe
from exercises.world import Outbox, World
from incidents.einsatz import Einsatz, active, all_free
from incidents.need import gap
from incidents.pflichten import pflichten_of
from incidents.proposal import ortswehr_owed
from radio.sprechwunsch import RANK, Sprechwunsch
from units.fleet import find_unit


def _einsaetze_concerned(outbox: Outbox) -> list[str]:
    topics = [topic for record in outbox.records.values() for topic in record.topics()]
    named = [topic.removeprefix("einsatz:") for topic in topics if topic.startswith("einsatz:")]
    return [*named, *(entry.einsatz for entry in outbox.entries if entry.einsatz and not entry.kind.hidden)]


def phase_of(world: World, einsatz: Einsatz) -> tuple[str, str]:
    """What the Einsatz needs next, as a word and a level of urgency."""
    if not einsatz.offen:
        return "abgeschlossen", ""
    if einsatz.kez:
        return "bei der KEZ", ""
    if any(alarm.phase != "wartet" for alarm in open_alarms(world, einsatz.key)):
        return "unbestätigt", "danger"
    if not einsatz.zuteilungen and not einsatz.dienststellen:
        return ("nicht alarmiert", "danger") if gap(world, einsatz) else ("offen", "")
    if all_free(world, einsatz):
        return "alle frei", "ok"
    if einsatz.benannt or einsatz.angefordert or ortswehr_owed(world, einsatz) or gap(world, einsatz):
        return "Bedarf offen", "warn"
    return "", ""


@row_list("einsaetze", Einsatz, also=_einsaetze_concerned)
def einsatz_row(world: World, einsatz: Einsatz, html_id: str) -> str:
    statuses = Counter(find_unit(world, each.einsatzmittel).status for each in active(world, einsatz))
    phase, level = phase_of(world, einsatz)
    order = (2, 0, einsatz.id) if not einsatz.offen else (einsatz.kez, einsatz.prio, einsatz.id)
    context = {"einsatz": einsatz, "statuses": sorted(statuses.items()), "phase": phase, "level": level}
    context["duties"] = len(pflichten_of(world, einsatz.key)) if einsatz.offen else 0
    return row("desk/rows/einsatz.html", world, html_id, order, **context)


@row_list("sprechwuensche", Sprechwunsch)
def sprechwunsch_row(world: World, wunsch: Sprechwunsch, html_id: str) -> str:
    unit = find_unit(world, wunsch.key)
    context = {"wunsch": wunsch, "unit": unit, "fields": fields(einsatzmittel=unit.key)}
    return row("desk/rows/sprechwunsch.html", world, html_id, (RANK[wunsch.prio], wunsch.seit, unit.id), **context)


@row_list("alarme", OffenerAlarm)
def alarm_row(world: World, alarm: OffenerAlarm, html_id: str) -> str:
    context = {
        "alarm": alarm,
        "einsatz": world.get(Einsatz, alarm.einsatz),
        "fields": fields(einsatz=alarm.einsatz, dienststelle=alarm.dienststelle),
    }
    order = (alarm.phase == "wartet", alarm.frist or 0, int(alarm.key.rpartition(":")[2]))
    return row("desk/rows/alarm.html", world, html_id, order, **context)


@row_list("aufgaben", Aufgabe)
def aufgabe_row(world: World, aufgabe: Aufgabe, html_id: str) -> str:
    context = {"aufgabe": aufgabe, "einsatz": world.get(Einsatz, aufgabe.einsatz), "fields": fields(aufgabe=aufgabe.id)}
    return row("desk/rows/aufgabe.html", world, html_id, (aufgabe.id,), **context)
