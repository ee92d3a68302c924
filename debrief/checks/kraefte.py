"""Departures from the proposal, and further units (D1, D2, D4, D5, D7, A12, S9)."""

from collections import Counter
from collections.abc import Iterator
from math import inf
from typing import Any

from common.text import amounts, enumerate_german
from debrief.cases import SENDS_HELP, Fall
from debrief.evidence import Evidence, meaningful
from debrief.findings import Befund
from exercises.entries import Entry, aside

_HEARD_WITHIN = 600  # seconds in which an entered Nachforderung is taken to be the one that a crew made


def _need_at(evidence: Evidence, entry: Entry) -> Counter[str]:
    choices = [each for each in evidence.of("einsatz", "stichwort", einsatz=entry.einsatz) if each.seq <= entry.seq]
    return evidence.need(choices[-1]["stichworte"], choices[-1]["schlagwort"]) if choices else Counter()


def departures(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    for entry in evidence.of("abweichung"):
        changes = aside(enumerate_german(entry["zusaetzlich"]), "zusätzlich ") + aside(
            enumerate_german(entry["ohne"]), "ohne "
        )
        text = f"Vom Vorschlag abgewichen{changes}. Grund: „{entry['grund']}“"
        erwartet = "Einen nachvollziehbaren Grund angeben."
        yield from evidence.judge("abweichung", entry, entry, float(meaningful(entry["grund"])), text, erwartet)
        if not entry["ohne"]:
            continue
        soon = [
            each.seq
            for each in evidence.of("alarm", einsatz=entry.einsatz)
            if evidence.watch.idle(entry.time, each.time) <= evidence.grenzen.nachforderung
        ]
        sent = evidence.units.supply(evidence.alarmed(entry.einsatz, max(soon, default=0) + 1))
        lacking = (_need_at(evidence, entry) - sent) & evidence.units.supply(entry["ohne"])
        if "RTW" in evidence.units.supply(entry["zusaetzlich"]):
            del lacking["KTW"]  # it can do all that a KTW can
        text = f"Ohne {enumerate_german(entry['ohne'])} " + (
            f"fehlt: {amounts(lacking)}." if lacking else "fehlt nichts."
        )
        yield from evidence.judge("bedarf", entry, entry, float(not lacking), text, "Den Bedarf des Stichworts decken.")
    for entry in evidence.of("unverlangt"):
        text = f"{enumerate_german(entry['einsatzmittel'])} nach dem Eintreffen ohne Anforderung alarmiert."
        yield from evidence.judge(
            "unverlangt", entry, entry, 0, text, "Nur alarmieren, was die Einsatzleitung verlangt."
        )
    for entry in evidence.of("transportziel"):
        if entry["abgemeldet"] and entry.role is evidence.role:
            text = f"{entry['ziel']} war abgemeldet und wurde als Ziel gewählt."
            yield from evidence.judge("klinik", entry, entry, 0.5, text, "Eine aufnahmebereite Klinik wählen.")


def _wishes(evidence: Evidence) -> Iterator[tuple[Entry, str, str, Counter[str]]]:
    """Each moment at which the dispatcher learned that more is needed: its rule, its wording, and what."""
    said, heard = {each["meldung"]: each for each in evidence.of("meldung")}, dict[str, float]()
    for entry in evidence.of("meldung_gehoert", "nachforderung", "stichwort", "ausfall"):
        if entry.art == "meldung_gehoert":
            meldung = said[entry["meldung"]]
            if meldung["meldungsart"] == "nachforderung" and entry["befehle"] and meldung.data.get("bedarf"):
                heard[entry.einsatz] = entry.time
                coming = [
                    name
                    for name in evidence.alarmed(entry.einsatz, entry.seq)
                    if name not in evidence.alarmed(entry.einsatz, meldung.seq)
                ]
                wanted = Counter(meldung["bedarf"]) - evidence.units.supply(coming)
                yield entry, "D5", f"Nachforderung ({amounts(wanted)})", wanted
            elif meldung["meldungsart"] == "defekt" and _may_add(evidence, entry) and not _enough(evidence, entry):
                broken = [meldung["einsatzmittel"]]
                wanted = evidence.units.supply(broken) & _shortfall(evidence, entry, without=broken)
                yield entry, "D1", f"Ersatz für {broken[0]}", wanted
        elif entry.art == "ausfall":
            failed = [
                each["einsatzmittel"] for each in evidence.of("frei", einsatz=entry.einsatz) if each.time == entry.time
            ]
            wanted = evidence.units.supply(failed) & _shortfall(evidence, entry, without=failed)
            yield entry, "A12", f"Ersatz für {entry['einsatzmittel'] or entry['dienststelle']}", wanted
        elif entry.time - heard.get(entry.einsatz, -inf) <= _HEARD_WITHIN:
            continue
        elif entry.art == "nachforderung":
            wanted = Counter(entry["bedarf"]) + evidence.units.supply([entry["einsatzmittel"]])
            yield entry, "D5", entry.text, wanted
        elif (
            entry["erhoeht"]
            and (entry["verlangt"] or _may_add(evidence, entry))
            and evidence.alarmed(entry.einsatz, entry.seq)
        ):
            yield entry, "D4", f"Erhöhung auf {' / '.join(entry['stichworte'])}", _shortfall(evidence, entry)


def _enough(evidence: Evidence, entry: Entry) -> bool:
    """Whether the Einsatzleitung's last word was that it needs no more (L2)."""
    told = [each["ergebnis"] for each in evidence.of("lagemeldung", einsatz=entry.einsatz) if each.seq < entry.seq]
    return next(filter(None, reversed(told)), "") in ("ausreichend", "abbruch")


def _may_add(evidence: Evidence, entry: Entry) -> bool:
    """Where D7 forbids adding units unasked, a unit that is on the scene soon after settles it."""
    if evidence.regelwerk.werte.erhoehen_nach_eintreffen:
        return True
    arrivals = evidence.of("erstes_eintreffen", einsatz=entry.einsatz)
    return not arrivals or evidence.watch.idle(entry.time, arrivals[0].time) > evidence.grenzen.nachforderung


def _shortfall(evidence: Evidence, entry: Entry, without: list[str] | None = None) -> Counter[str]:
    there = [name for name in evidence.alarmed(entry.einsatz, entry.seq) if name not in (without or ())]
    return _need_at(evidence, entry) - evidence.units.supply(there)


def reinforcements(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    for entry, regel, subject, wanted in _wishes(evidence):
        opened = evidence.of("einsatz", einsatz=entry.einsatz)
        if not (wanted and opened):
            continue

        def helps(alarm: Entry, wanted: Counter[str] = wanted) -> bool:
            return alarm.art == "an_kez" or bool(evidence.units.supply(alarm["einsatzmittel"]) & wanted)

        deed = evidence.following(entry, *SENDS_HELP, einsatz=entry.einsatz, where=helps)
        lapsed = evidence.following(
            entry,
            "abschluss",
            "lagemeldung",
            einsatz=entry.einsatz,
            where=lambda each: each.art == "abschluss" or each["ergebnis"] in ("ausreichend", "abbruch"),
        )
        if deed and lapsed and lapsed.seq < deed.seq:
            deed = None
        failed = [each["dienststelle"] for each in evidence.of("ausfall", "nachalarmierung", einsatz=entry.einsatz)]
        start = evidence.units.first_free(wanted, opened[0]["zone"], entry.time + 0.001, failed)
        more: dict[str, Any] = {"regel": regel, "lapsed": lapsed, "start": start, "erwartet": "Alarmieren"}
        more |= {"gewicht": 2, "schwer": opened[0]["prio"] <= 2}
        yield from evidence.timed(
            "nachforderung", entry, deed, evidence.grenzen.nachforderung, subject, "alarmiert", **more
        )
