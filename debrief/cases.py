"""Cases: each Vorfall with its calls and Einsätze, and each Einsatz that no Vorfall led to."""

from dataclasses import dataclass, field

from debrief.evidence import Evidence
from exercises.entries import Entry

SENDS_HELP = ("alarm", "alarmiert_gesetzt", "an_kez")
CONNECTS = ("anruf_angenommen", "anruf_rueckruf")
_OF_A_CALL = ("anruf", *CONNECTS, "anruf_fortgesetzt", "anruf_frage", "anruf_antwort", "anruf_zugeordnet")
PARTS = ("anruf_beendet", "anruf_abgebrochen", "anruf_gehalten")


@dataclass
class Fall:
    truth: Entry | None
    callers: dict[str, str] = field(default_factory=dict)  # each call, and the type of its caller
    calls: list[Entry] = field(default_factory=list)
    einsaetze: list[Entry] = field(default_factory=list)  # as they were opened
    alarm: Entry | None = None  # the first

    @property
    def origin(self) -> Entry:
        return self.truth or self.einsaetze[0]

    @property
    def key(self) -> str:
        return str(self.origin.seq)

    @property
    def titel(self) -> str:
        return f"„{self.truth['titel']}“" if self.truth else f"Einsatz in {self.origin['ort']}"

    @property
    def einsatz(self) -> str:
        return self.alarm.einsatz if self.alarm else self.einsaetze[0].einsatz if self.einsaetze else ""

    @property
    def about(self) -> dict[str, str]:
        return {"fall": self.key, "einsatz": self.einsatz}

    @property
    def answered(self) -> list[Entry]:
        return [each for each in self.calls if each.art in CONNECTS]

    def only_hearsay(self, before: int) -> bool:
        """Whether all who had been heard until then saw it from afar."""
        heard = [self.callers[each["anruf"]] for each in self.answered if each.seq < before]
        return bool(heard) and all(typ == "zeuge" for typ in heard)


def cases(evidence: Evidence) -> list[Fall]:
    known = {entry["vorfall"]: Fall(entry) for entry in evidence.of("vorfall")}
    of_call = {}
    for entry in evidence.of("vorfall_anruf"):
        if fall := known.get(entry["vorfall"]):
            fall.callers[entry["anruf"]], of_call[entry["anruf"]] = entry["typ"], fall
    for entry in evidence.of(*_OF_A_CALL, *PARTS):
        if entry["anruf"] in of_call:
            of_call[entry["anruf"]].calls.append(entry)
    found = list(known.values())
    cause = {entry.einsatz: entry["vorfall"] for entry in evidence.of("vorfall_einsatz")}
    for opened in evidence.of("einsatz"):
        fall = known.get(cause.get(opened.einsatz))
        if fall is None:
            found.append(fall := Fall(None))
        fall.einsaetze.append(opened)
        alarms = [*evidence.of(*SENDS_HELP, einsatz=opened.einsatz)[:1], *filter(None, [fall.alarm])]
        fall.alarm = min(alarms, key=lambda each: each.seq, default=None)
    return found
