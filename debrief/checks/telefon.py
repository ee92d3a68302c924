"""Answering the telephone, and what is asked and advised (N1 to N4)."""

from collections.abc import Iterator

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
        more = {"erwartet": "Annehmen", "gewicht": 2 if urgent else 1, **about}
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
        if dropped and struck and not again and not (fall and fall.alarm):
            text = f"{subject} riss ab und wurde ohne Rückruf gestrichen."
            yield from evidence.judge("rueckruf", entry, struck, 0, text, "Zurückrufen und den Anlass klären.", **about)
            continue
        state, verb, wanted = (
            ("gehalten", "fortgesetzt", "Fortsetzen") if held else ("abgerissen", "zurückgerufen", "Zurückrufen")
        )
        limit, more = (
            evidence.grenzen.rueckruf,
            {"lapsed": struck or (fall and fall.alarm), "erwartet": wanted, **about},
        )
        yield from evidence.timed("rueckruf", entry, again, limit, f"{subject}, {state}", verb, **more)


def _last_word(fall: Fall) -> Entry | None:
    """The end of the last conversation, once no caller who was spoken to is still on the line."""
    states = {each["anruf"]: each for each in fall.calls if each.art in (*CONNECTS, "anruf_fortgesetzt", *PARTS)}
    spoken = [states[each["anruf"]] for each in fall.answered if each["leitung"] != "bma"]
    if not spoken or any(each.art != "anruf_beendet" for each in spoken):
        return None
    return min(spoken, key=lambda each: each.seq)


def interviewing(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    for fall in faelle:
        ended = _last_word(fall)
        if fall.truth is None or ended is None or fall.only_hearsay(len(evidence.entries) + 1):
            continue
        covered = {thema for each in fall.calls for thema in each.data.get("themen", ())}
        for punkt, done, missed, wanted in (
            ("fragen", "Abgefragt", "Nicht abgefragt", "Fragen nach"),
            ("hinweise", "Hinweis gegeben", "Hinweis nicht gegeben", "Den Anrufer anleiten"),
        ):
            # The place has a check of its own: a caller may name it unasked.
            due = [each for each in fall.truth[punkt] if each not in ABOUT_THE_PLACE and each in THEMEN]
            if not due:
                continue
            lacking = [each for each in due if each not in covered]
            text = f"{fall.titel}. {missed if lacking else done}: {_names(lacking or due)}."
            more = {"schwer": "reanimation" in lacking, "gewicht": 2 if punkt == "fragen" else 1, **fall.about}
            share = 1 - len(lacking) / len(due)
            yield from evidence.judge(punkt, fall.truth, ended, share, text, f"{wanted}: {_names(due)}.", **more)


def _names(themen: list[str]) -> str:
    return enumerate_german(THEMEN[each].name for each in themen)
