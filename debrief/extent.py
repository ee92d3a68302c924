"""How much of its scenario an exercise has played."""

from collections import defaultdict
from dataclasses import dataclass

from debrief.evidence import Evidence
from exercises.actors import Role

# What a Vorfall counts for, by how far it had come.
_PLAYED = {"alarmiert": 0.5, "eingetroffen": 0.75, "erledigt": 1}


@dataclass(frozen=True)
class Umfang:
    text: str = ""  # empty if nothing is left to play
    anteil: float = 1  # what the score is multiplied by

    @property
    def gespielt(self) -> str:
        """For exports, where an empty field would read as unknown."""
        return self.text or "ganz"


WHOLE = Umfang()


def _vorfaelle(evidence: Evidence) -> list[float]:
    """Each that began, and how far it came. What was done before „Ab hier nochmal“ is no part of this try."""
    played: defaultdict[str, float] = defaultdict(float)
    for entry in evidence.of("vorfall", "vorfall_stand"):
        key, share = entry["vorfall"], _PLAYED.get(entry.data.get("stand", ""), 0)
        played[key] = max(played[key], share)
    earlier = {
        e["vorfall"] for e in evidence.of("vorfall_stand") if e["stand"] == "erledigt" and e.seq < evidence.since
    }
    return [share for key, share in played.items() if key not in earlier]


def extent(evidence: Evidence) -> Umfang:
    """Only trainees who stop of their own accord lose points. The bell is not their doing."""
    last = evidence.of("szenario_fertig", "anruf")[-1:]
    if not evidence.of("szenario") or (last and last[0].art == "szenario_fertig"):
        return WHOLE
    played, stopped = _vorfaelle(evidence), next(iter(evidence.of("szenario_abgebrochen")), None)
    done = played.count(1)
    if stopped is None or stopped["endlos"]:  # how many there would have been is not known
        state = "Schicht beendet" if stopped else "nicht zu Ende" if evidence.of("ende") else "Zwischenstand"
        return Umfang(f"{state}, {done} {'Vorfall' if done == 1 else 'Vorfälle'} abgearbeitet")
    total = len(played) + stopped["ausstehend"]
    if done == total:
        return WHOLE
    text = f"{done} von {total} {'Vorfall' if total == 1 else 'Vorfällen'} abgearbeitet"
    if alarmed := sum(0 < each < 1 for each in played):
        text += f", {alarmed} alarmiert"
    return Umfang(text, sum(played) / total if stopped.role is Role.DISPONENT else 1)
