"""From the call to the first alarm, held against the truth (N5 to N11)."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import Any

from common.text import amounts, how_far, minutes
from debrief.cases import PARTS, Fall
from debrief.evidence import Evidence
from debrief.findings import Befund
from exercises.entries import Entry
from geo.points import distance
from scenarios.places import SAME_STRETCH


def _urgent(evidence: Evidence, stichworte: Sequence[str]) -> bool:
    return any(evidence.region.stichwort[name].prio <= 2 for name in stichworte)


def _as_of(entries: Sequence[Entry], seq: float) -> Entry:
    return next((each for each in reversed(entries) if each.seq < seq), entries[0])


def _own_choices(evidence: Evidence, einsatz: str) -> list[Entry]:
    """The Stichworte that were chosen before any crew could have told better."""
    return [
        each for each in evidence.of("einsatz", "stichwort", einsatz=einsatz) if not each.data.get("nach_eintreffen")
    ]


def _learned_more(fall: Fall, start: Entry, end: Entry) -> bool:
    return any(start.seq < each.seq < end.seq and each["anruf"] != fall.answered[0]["anruf"] for each in fall.answered)


def sending_help(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    for fall in faelle:
        truth, opened = fall.truth, fall.einsaetze[0] if fall.einsaetze else None
        if truth and not (truth["stichworte"] and (fall.calls or opened)):  # no help is due, or nobody has rung yet
            continue
        if opened and evidence.of("vorbestellung_eroeffnet", "alarmuebung", einsatz=opened.einsatz):
            continue
        if truth and not opened and _booked(evidence, truth):
            continue
        stichworte = fall.origin["stichworte"]
        urgent, need = _urgent(evidence, stichworte), evidence.need((opened or fall.origin)["stichworte"])
        if not need and not fall.alarm:
            continue
        cause = next(iter([*fall.answered, *fall.calls, *fall.einsaetze]), fall.origin)
        # One's own call is the work in question, so it excuses nothing.
        hung_up = next((each for each in fall.calls if each.art in PARTS and each.seq > cause.seq), None)
        talked = min(hung_up.time if hung_up else evidence.end, fall.alarm.time if fall.alarm else inf)
        start = talked if fall.answered else cause.time
        spent = evidence.watch.elapsed(cause.time, start)
        if opened and (free := evidence.units.first_free(need, opened["zone"], opened.time)) > opened.time:
            start, spent = max(start, free), evidence.watch.elapsed(cause.time, min(start, opened.time))
        closed = None if truth else next(iter(evidence.of("abschluss", einsatz=fall.einsatz)), None)
        limit = evidence.grenzen.alarm if urgent else evidence.grenzen.alarm_sonst
        more: dict[str, Any] = {"start": start, "spent": spent, "lapsed": closed, **fall.about}
        more |= {"erwartet": "Alarmieren", "gewicht": 2 if urgent else 1, "schwer": urgent or not fall.alarm}
        punkt = "alarmzeit" if fall.alarm else "hilfe"
        yield from evidence.timed(punkt, cause, fall.alarm, limit, fall.titel, "alarmiert", **more)


def _booked(evidence: Evidence, truth: Entry) -> bool:
    def there(entry: Entry) -> bool:
        return distance(tuple(entry["punkt"]), tuple(truth["punkt"])) <= SAME_STRETCH

    return not _urgent(evidence, truth["stichworte"]) and bool(evidence.following(truth, "vorbestellt", where=there))


def place(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    for fall in faelle:
        truth, alarm = fall.truth, fall.alarm
        if not (truth and alarm and truth["stichworte"]):
            continue
        links, places = (
            evidence.of(*arten, einsatz=alarm.einsatz) for arten in (["vorfall_einsatz"], ["einsatz", "ort_korrigiert"])
        )
        first, entered = _as_of(links, alarm.seq), _as_of(places, alarm.seq)
        erwartet = f"Alarm nach {truth['ort']}."
        if first["richtig"]:
            yield from evidence.judge(
                "ort", truth, entered, 1, f"{fall.titel}: {entered['ort']}.", erwartet, **fall.about
            )
            continue
        words = [set(each["ort"].replace(",", " ").split()) for each in (entered, truth)]
        if fall.only_hearsay(alarm.seq) and words[0] <= words[1]:
            continue  # all that the caller could see is there
        text = f"{fall.titel}: alarmiert nach {entered['ort']}, {how_far(first['abstand'])} daneben."
        mended = next((each for each in links if each.seq > alarm.seq and each["richtig"]), None)
        share = 0.0
        if mended:
            text += f" Nach {minutes(mended.time - alarm.time)} berichtigt."
            share = 1 - evidence.abzuege.korrigiert / 100
        arrived = evidence.of("erstes_eintreffen", einsatz=alarm.einsatz)
        grave = not mended or (bool(arrived) and arrived[0].seq < mended.seq and _urgent(evidence, truth["stichworte"]))
        yield from evidence.judge("ort", truth, entered, share, text, erwartet, schwer=grave, **fall.about)


def _fit(evidence: Evidence, truth: Entry, choice: Entry) -> str:
    """Right, too high or too low, by what the Stichworte would send."""
    known, chosen = evidence.region.stichwort, choice["stichworte"]
    sent = evidence.need(chosen)
    if any(set(chosen) == set(each) or (sent and sent == evidence.need(each)) for each in truth["akzeptiert"]):
        return "richtig"
    for right in truth["akzeptiert"]:
        same_art = {known[name].art for name in right} <= {known[name].art for name in chosen}
        more_urgent = min(known[name].prio for name in chosen) < min(known[name].prio for name in right)
        bigger = more_urgent or ("RTW" in sent and set(evidence.need(right)) == {"KTW"})
        if not evidence.need(right) - sent or (same_art and bigger and not _urgent(evidence, right)):
            return "zu hoch"
    return "zu niedrig"


def stichwort(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    for fall in faelle:
        truth, alarm = fall.truth, fall.alarm
        if not (truth and alarm and truth["stichworte"]):
            continue
        choices = _own_choices(evidence, alarm.einsatz)
        choice, last = _as_of(choices, alarm.seq), choices[-1]
        if _learned_more(fall, alarm, last) and _fit(evidence, truth, choice) != "richtig":
            choice = last
        fit, erwartet = _fit(evidence, truth, choice), f"Stichwort {' / '.join(truth['stichworte'])}."
        if fit != "richtig" and fall.only_hearsay(choice.seq):
            continue
        text, abzug = f"{fall.titel}: {' / '.join(choice['stichworte'])} ist {fit}.", 0
        mended = _fit(evidence, truth, last) != "zu niedrig"
        if fit == "zu hoch":
            abzug = evidence.abzuege.zu_hoch
        elif fit == "zu niedrig":
            lacking = evidence.need(truth["stichworte"]) - evidence.need(choice["stichworte"])
            text += f" Es fehlt: {amounts(lacking)}." * bool(lacking) + " Vor dem Eintreffen erhöht." * mended
            abzug = min(evidence.abzuege.zu_niedrig, evidence.abzuege.korrigiert if mended else 100)
        more = {"schwer": not mended and _urgent(evidence, truth["stichworte"]), "gewicht": 2, **fall.about}
        yield from evidence.judge("stichwort", truth, choice, 1 - abzug / 100, text, erwartet, **more)
        yield from _notarzt(evidence, fall, truth, last)


def _notarzt(evidence: Evidence, fall: Fall, truth: Entry, choice: Entry) -> Iterator[Befund]:
    if not truth["notarzt"]:
        return
    arrival = next(iter(evidence.of("erstes_eintreffen", einsatz=choice.einsatz)), None)
    before = arrival.seq if arrival else inf
    sent = "Notarzt" in evidence.units.supply(evidence.alarmed(choice.einsatz, before))
    if not sent:
        dropped = [name for each in evidence.of("abweichung", einsatz=choice.einsatz) for name in each["ohne"]]
        asked = "Notarzt" in evidence.need(choice["stichworte"], choice["schlagwort"])
        if asked and "Notarzt" not in evidence.units.supply(dropped):
            return  # none was free
        if not asked and (_fit(evidence, truth, choice) == "richtig" or fall.only_hearsay(choice.seq)):
            return
    text = f"{fall.titel}: {'mit' if sent else 'ohne'} Notarzt alarmiert."
    erwartet = "Einen Notarzt mitalarmieren."
    yield from evidence.judge("notarzt", truth, choice, float(sent), text, erwartet, schwer=True, **fall.about)


def duplicates(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    def arten(opened: Entry) -> set[str]:
        return {evidence.region.stichwort[name].art for name in opened["stichworte"]}

    erwartet = "Den Anruf dem laufenden Einsatz zuordnen."
    for fall in faelle:
        for opened in fall.einsaetze[1:]:
            doubled = any(each["doppelt"] for each in evidence.of("vorfall_einsatz", einsatz=opened.einsatz)[:1])
            if doubled and arten(opened) & arten(fall.einsaetze[0]):  # another service's part is no duplicate (D11)
                alarmed = bool(evidence.of("alarm", einsatz=opened.einsatz))
                text = (
                    f"Zu {fall.titel} lief schon ein Einsatz. Ein zweiter wurde angelegt{' und alarmiert' * alarmed}."
                )
                share = 0 if alarmed else 0.7
                yield from evidence.judge("doppelt", opened, opened, share, text, erwartet, fall=fall.key)
        own = {each.einsatz for each in fall.einsaetze}
        for entry in fall.calls:
            if entry.art == "anruf_zugeordnet" and not entry["neu"] and entry.einsatz in own:
                text = f"Anruf {entry['anruf']} gehört zu {fall.titel} und wurde zugeordnet."
                yield from evidence.judge("doppelt", entry, entry, 1, text, erwartet, gewicht=0.5, **fall.about)


def needless(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    for fall in faelle:
        truth = fall.truth
        if truth is None or truth["stichworte"]:
            continue
        erwartet = "Den Anlass klären und nicht alarmieren."
        if fall.alarm:
            choice = _as_of(_own_choices(evidence, fall.einsatz), fall.alarm.seq)
            if truth["akzeptiert"] and _fit(evidence, truth, choice) == "richtig":
                continue
            drill = bool(evidence.of("uebungsort", einsatz=fall.einsatz))
            although = "dort eine Übung angemeldet" if drill else "kein Einsatz nötig"
            text = f"{fall.titel}: alarmiert, obwohl {although} war."
            share, regel = 1 - evidence.abzuege.zu_hoch / 100, "V1" * drill
            yield from evidence.judge("anlass", truth, fall.alarm, share, text, erwartet, regel=regel, **fall.about)
        elif any(each.art == "anruf_frage" for each in fall.calls) and fall.calls[-1].art == "anruf_beendet":
            text = f"{fall.titel}: zu Recht nicht alarmiert."
            yield from evidence.judge("anlass", truth, fall.calls[-1], 1, text, erwartet, **fall.about)
