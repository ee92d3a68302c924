"""Sprechwünsche by priority and waiting time, and entering what was heard."""

from collections import defaultdict, deque
from collections.abc import Iterator
from typing import Any

from debrief.cases import Fall
from debrief.evidence import Evidence
from debrief.findings import Befund
from exercises.commands import COMMANDS
from exercises.entries import Entry
from radio.keys import SPRECHWUENSCHE
from radio.sprechwunsch import RANK
from rules.schema import VOREINSTELLUNG
from scenarios.crews.meldungen import ENTERED_BY

NOTICED_AFTER = 5  # seconds; one that came as the hand was moving was not passed over
_NAMES = {"notruf": "Notruf", "hoch": "Dringender Sprechwunsch", "normal": "Sprechwunsch"}
_WEIGHTS = {"notruf": 4, "hoch": 2, "normal": 1}
# What shows that a message was taken in, besides its own form.
_SERVES_TOO = {
    "einsatz.lagemeldung": ("abschluss", "vermerk", "nachforderung", "kez_lage"),
    "einsatz.change": ("nachforderung",),
    "einsatz.request": ("stichwort", "alarm"),
    "funk.order": ("sammeldurchsage",),
    "funk.set_status": ("status",),
    "einsatz.note": ("lagemeldung",),
}


def _asked(entry: Entry) -> str:
    return "notruf" if entry.art == "notruf" else SPRECHWUENSCHE.get(entry["wirkung"], "")


def _wait(evidence: Evidence, asked: Entry, taken: Entry | None) -> Iterator[Befund]:
    prio = _asked(asked)
    more: dict[str, Any] = {"regel": "S16" if prio == "notruf" else "S4", "gewicht": _WEIGHTS[prio]}
    more |= {"erwartet": "Annehmen", "schwer": prio == "notruf" or (prio == "hoch" and not taken)}
    if taken and prio != "notruf":  # a handbook says that it must be taken, but none says how soon
        more["quelle"] = VOREINSTELLUNG
    limit, subject = getattr(evidence.grenzen, f"funk_{prio}"), f"{_NAMES[prio]} von {asked['einsatzmittel']}"
    yield from evidence.timed("sprechwunsch", asked, taken, limit, subject, "angenommen", **more)


def sprechwuensche(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    waiting: dict[str, Entry] = {}
    for entry in evidence.of("status", "notruf", "sprechwunsch_angenommen", "sammeldurchsage"):
        name = entry["einsatzmittel"]
        if entry.art == "sammeldurchsage":
            for asked in [waiting.pop(each) for each in entry["storniert"] if each in waiting]:
                yield from _wait(evidence, asked, entry)
        elif entry.art == "sprechwunsch_angenommen":
            if name in waiting:
                yield from _wait(evidence, waiting.pop(name), entry)
            yield from _order(evidence, entry, list(waiting.values()))
        elif (prio := _asked(entry)) and (name not in waiting or RANK[prio] < RANK[_asked(waiting[name])]):
            waiting[name] = entry
    for asked in waiting.values():
        yield from _wait(evidence, asked, None)


def _order(evidence: Evidence, taken: Entry, others: list[Entry]) -> Iterator[Befund]:
    rank, erwartet = RANK[taken["prio"]], "Den dringendsten Sprechwunsch zuerst annehmen."
    seen = [each for each in others if evidence.watch.elapsed(each.time, taken.time) >= NOTICED_AFTER]
    if passed := [each for each in seen if RANK[_asked(each)] < rank]:
        text = (
            f"{taken['einsatzmittel']} angenommen, während {passed[0]['einsatzmittel']} mit höherer Priorität wartete."
        )
        yield from evidence.judge("reihenfolge", taken, taken, 0, text, erwartet)
    elif any(RANK[_asked(each)] > rank for each in seen):
        yield from evidence.judge("reihenfolge", taken, taken, 1, f"{taken['einsatzmittel']} vorgezogen.", erwartet)


def tonrufe(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    waiting: defaultdict[str, deque[Entry]] = defaultdict(deque)
    limit = evidence.grenzen.funk_normal
    more: dict[str, Any] = {"regel": "S17", "erwartet": "Annehmen"}
    for entry in evidence.of("tonruf", "tonruf_angenommen"):
        calls, subject = waiting[entry["kanal"]], f"Tonruf auf {entry['kanal']}"
        if entry.art == "tonruf":
            calls.append(entry)
            continue
        # A Tonruf names no unit, and a crew may repeat it: whatever came before the answer is answered.
        began = entry.time - entry["gewartet"]
        asked = min(calls, key=lambda each: abs(each.time - began), default=None)
        calls.clear()
        if asked:
            yield from evidence.timed(
                "sprechwunsch", asked, entry, limit, subject, "angenommen", quelle=VOREINSTELLUNG, **more
            )
    for kanal, calls in waiting.items():
        if calls:
            yield from evidence.timed(
                "sprechwunsch", calls[0], None, limit, f"Tonruf auf {kanal}", "angenommen", **more
            )


def entering(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    said = {each["meldung"]: each for each in evidence.of("meldung")}
    shown_by = {command: art.name for art, command in ENTERED_BY.items()}
    for heard in evidence.of("meldung_gehoert"):
        meldung, einsatz = said[heard["meldung"]], heard.einsatz or None
        if meldung.data.get("wiederholt") or heard.seq <= evidence.since:
            continue
        for name in dict.fromkeys(heard["befehle"]):
            if name not in shown_by or _needless(evidence, name, meldung):
                continue
            unit = meldung["einsatzmittel"] if name in ("einsatz.staerke", "funk.set_status", "einsatz.book") else ""

            def fits(entry: Entry, unit: str = unit) -> bool:
                return not unit or (entry["einsatzmittel"] == unit and entry.data.get("wirksam", True))

            scope = None if name == "abmeldung.unit" else einsatz
            deed = evidence.following(meldung, shown_by[name], *_SERVES_TOO.get(name, ()), einsatz=scope, where=fits)
            if deed and deed.seq < heard.seq:
                continue
            lapsed = evidence.following(heard, "abschluss", "frei", einsatz=heard.einsatz, where=_ends(meldung, name))
            command = COMMANDS[name]
            who = meldung["einsatzmittel"] or "der Serviceleitung"
            subject = f"Meldung von {who} („{_short(meldung['text'])}“)"
            more: dict[str, Any] = {"regel": command.rule, "erwartet": f"„{command.label}“", "suffix": f"-{name}"}
            yield from evidence.timed(
                "meldung", heard, deed, evidence.grenzen.aufgabe, subject, "eingetragen", lapsed=lapsed, **more
            )


def _needless(evidence: Evidence, name: str, meldung: Entry) -> bool:
    """A second confirmation leaves no trace in the journal."""
    if name != "alarm.confirm":
        return False
    home = evidence.units.home(meldung["einsatzmittel"])
    confirmed = evidence.of("bestaetigt", einsatz=meldung.einsatz)
    return any(each.seq < meldung.seq and each["dienststelle"] == home for each in confirmed)


def _ends(meldung: Entry, name: str) -> Any:
    """Whether an entry makes the form pointless. A name can still be entered after the close."""
    with_the_unit = name in ("einsatz.staerke", "funk.order", "funk.set_status", "alarm.confirm")
    return lambda entry: (
        name != "patient.name"
        and (entry.art == "abschluss" or (with_the_unit and entry["einsatzmittel"] == meldung["einsatzmittel"]))
    )


def _short(text: str) -> str:
    return text if len(text) <= 90 else f"{text[:88].rstrip()} …"
