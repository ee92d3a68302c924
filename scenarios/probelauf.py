"""What a test run by the model dispatcher tells the author of a scenario."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from common.text import enumerate_german
from exercises.entries import Entry
from scenarios.themen import THEMEN


@dataclass
class Ausgang:
    """How one Vorfall went."""

    wahrheit: Entry
    gewaehlt: str = ""
    alarm_nach: float | None = None
    einwaende: list[str] = field(default_factory=list)


def _outcome(truth: Entry, by_art: dict[str, list[Entry]]) -> Ausgang:
    outcome, key = Ausgang(truth), truth["vorfall"]
    calls = {each["anruf"] for each in by_art["vorfall_anruf"] if each["vorfall"] == key}
    covered = {thema for each in by_art["anruf_antwort"] if each["anruf"] in calls for thema in each["themen"]}
    if skipped := [THEMEN[each].name for each in (*truth["fragen"], *truth["hinweise"]) if each not in covered]:
        outcome.einwaende.append(f"Nicht zur Sprache gekommen: {enumerate_german(skipped)}.")
    links = {each.einsatz: each for each in by_art["vorfall_einsatz"] if each["vorfall"] == key}
    if len(links) > 1:
        outcome.einwaende.append("Die Anrufe wurden nicht als ein Einsatz erkannt.")
    if not links:
        outcome.einwaende += ["Es wurde kein Einsatz eröffnet."] * bool(truth["stichworte"])
        return outcome
    nummer, link = next(iter(links.items()))
    chosen = [
        e for e in (*by_art["einsatz"], *by_art["stichwort"]) if e.einsatz == nummer and not e.data.get("verlangt")
    ]
    outcome.gewaehlt = " / ".join(chosen[-1]["stichworte"])
    if chosen[-1]["stichworte"] not in truth["akzeptiert"]:
        outcome.einwaende.append("Das erwartete Stichwort geht aus den Antworten nicht klar hervor.")
    if not link["richtig"]:
        outcome.einwaende.append("Der Ort wurde nicht gefunden.")
    if sent := [each.time for each in (*by_art["alarm"], *by_art["an_kez"]) if each.einsatz == nummer]:
        outcome.alarm_nach = min(sent) - truth.time
    return outcome


def review(entries: Sequence[Entry]) -> tuple[list[Ausgang], list[str]]:
    """Each Vorfall's outcome, and what is amiss with the run as a whole."""
    by_art: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        by_art[entry.art].append(entry)
    remarks = [each.text for each in by_art["ereignis"] if each["was"].startswith(("bleibt ohne", "entfällt"))]
    if not by_art["szenario_fertig"]:
        remarks.append("Das Szenario war am Ende des Probelaufs nicht abgearbeitet.")
    return [_outcome(truth, by_art) for truth in by_art["vorfall"]], remarks
