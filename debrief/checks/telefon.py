"""Answering the telephone, and what is asked and advised (N1 to N4)."""

from collections.abc import Iterator
from typing import Any

from common.text import enumerate_german
from debrief.cases import CONNECTS, PARTS, Fall
from debrief.evidence import Evidence
from debrief.findings import Befund
from exercises.entries import Entry
from scenarios.abfrage import ABOUT_THE_PLACE
from scenarios.schema import LEITUNGEN
from scenarios.themen import THEMEN


def answering(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    of_call = {call: fall for fall in faelle for call in fall.callers}
    for call, entries in evidence.by("anruf", "anruf", *CONNECTS, "anruf_fortgesetzt", *PARTS).items():
        ring, fall = entries[0], of_call.get(call)
        urgent = ring["leitung"] in ("112", "bma")
        subject, about = f"Anruf {call} ({LEITUNGEN[ring['leitung']]})", fall.about if fall else {}
        taken = next((each for each in entries if each.art in CONNECTS), None)
        struck = next((each for each in entries if each.art == "anruf_beendet"), None)
        limit = evidence.grenzen.notruf if urgent else evidence.grenzen.anruf
        more: dict[str, Any] = {"erwartet": "Annehmen", "gewicht": 2 if urgent else 1, **about}
        yield from evidence.timed("annahme", ring, taken, limit, subject, "angenommen", lapsed=struck, **more)
        if taken:
            yield from _staying_on(evidence, [each for each in entries if each.seq > taken.seq], subject, fall)


def _staying_on(evidence: Evidence, entries: list[Entry], subject: str, fall: Fall | None) -> Iterator[Befund]:
    for index, entry in enumerate(entries):
        held = entry.art == "anruf_gehalten"
        dropped = entry.art == "anruf_abgebrochen" and entry["vorher"] == "gespraech"
        if not (held or dropped) or (fall and fall.alarm and fall.alarm.seq < entry.seq):
            continue
        later = entries[index + 1 :]
        again = next((each for each in later if each.art in (*CONNECTS, "anruf_fortgesetzt")), None)
        struck = next((each for each in later if each.art == "anruf_beendet"), None)
        about = fall.about if fall else {}
        if dropped and struck and not again and (not fall or _unasked(fall) or not fall.alarm):
            text = f"{subject} riss ab und wurde ohne Rückruf gestrichen."
            yield from evidence.judge("rueckruf", entry, struck, 0, text, "Zurückrufen und den Anlass klären.", **about)
            continue
        state, verb, wanted = (
            ("gehalten", "fortgesetzt", "Fortsetzen") if held else ("abgerissen", "zurückgerufen", "Zurückrufen")
        )
        limit = evidence.grenzen.rueckruf
        more: dict[str, Any] = {"lapsed": struck, "erwartet": wanted, **about}
        yield from evidence.timed("rueckruf", entry, again, limit, f"{subject}, {state}", verb, **more)


def _unasked(fall: Fall, kind: str = "fragen") -> list[str]:
    covered = {thema for each in fall.calls for thema in each.data.get("themen", ())}
    return [each for each in _due(fall, kind) if each not in covered]


def _due(fall: Fall, kind: str) -> list[str]:
    """The place has a check of its own: a caller may name it unasked."""
    return [each for each in fall.origin.data.get(kind, ()) if each not in ABOUT_THE_PLACE and each in THEMEN]


def _last_word(evidence: Evidence, fall: Fall) -> Entry | None:
    """The end of the first conversation, once no caller who was spoken to is likely to be asked more."""
    states = {each["anruf"]: each for each in fall.calls if each.art != "anruf_zugeordnet"}
    spoken = [states[each["anruf"]] for each in fall.answered if each["leitung"] != "bma"]
    silent = evidence.grenzen.telefonat + evidence.grenzen.rueckruf
    if any(each.art != "anruf_beendet" and evidence.watch.idle(each.time, evidence.end) <= silent for each in spoken):
        return None
    return min(spoken, key=lambda each: each.seq, default=None)


def interviewing(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    for fall in faelle:
        ended = _last_word(evidence, fall)
        if fall.truth is None or ended is None or fall.only_hearsay(len(evidence.entries) + 1):
            continue
        for punkt, done, missed, wanted in (
            ("fragen", "Abgefragt", "Nicht abgefragt", "Fragen zu"),
            ("hinweise", "Hinweis gegeben", "Hinweis nicht gegeben", "Hinweis zu"),
        ):
            due, lacking = _due(fall, punkt), _unasked(fall, punkt)
            if not due:
                continue
            text = f"{fall.titel}. {missed if lacking else done}: {_names(lacking or due)}."
            more = {"schwer": "reanimation" in lacking, "gewicht": 2 if punkt == "fragen" else 1, **fall.about}
            share = 1 - len(lacking) / len(due)
            yield from evidence.judge(punkt, fall.truth, ended, share, text, f"{wanted} {_names(due)}.", **more)


def _names(themen: list[str]) -> str:
    return enumerate_german(f"„{THEMEN[each].name}“" for each in themen)
