"""Tasks, duties and closing. The Regelwerk has decided which of them arise, so none is known by name here."""

from collections.abc import Iterator
from typing import Any

from debrief.cases import Fall
from debrief.evidence import Evidence, meaningful
from debrief.findings import Befund
from exercises.entries import Entry

_STEPS = {
    "wiederholen": "Erneut alarmieren",
    "ansprechen": "Über Funk ansprechen",
    "nachalarmieren": "Nach Bereichsfolge weiter alarmieren",
    "ruecksprache": "Rücksprache halten und entscheiden",
    "ersetzen": "Ersatz alarmieren",
}


def tasks(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    ends = evidence.by("aufgabe", "aufgabe_erledigt", "aufgabe_verworfen", "aufgabe_entfallen")
    for task in evidence.of("aufgabe"):
        art, end = task["aufgabenart"], next(iter(ends[task["aufgabe"]]), None)
        punkt = "bestaetigung" if art in _STEPS else "lagemeldung" if art == "lagemeldung" else "aufgabe"
        step = _STEPS.get(art) or ("Die Lage anfordern" if art == "lagemeldung" else "Erledigen")
        subject = f"„{task['text'].rstrip('.')}“"
        more: dict[str, Any] = {"regel": task["regel"], "gewicht": 2 if punkt == "bestaetigung" else 1}
        if end and end.art == "aufgabe_verworfen":
            if punkt == "lagemeldung" and not _anyone_on_scene(evidence, end):
                continue
            # A Rücksprache may well end in "no", and lesser tasks can lose their point.
            allowed = meaningful(end["grund"]) and (art == "ruecksprache" or punkt == "aufgabe")
            if not allowed:
                text = f"{subject}: verworfen. Grund: „{end['grund']}“"
                yield from evidence.judge(punkt, task, end, 0, text, f"{step}.", **more)
            if art != "ruecksprache" or not allowed:
                continue
        lapsed = end if end and end.art == "aufgabe_entfallen" and end.role is not evidence.role else None
        limit = evidence.grenzen.bestaetigung if punkt == "bestaetigung" else evidence.grenzen.aufgabe
        more |= {"lapsed": lapsed, "erwartet": step, "schwer": punkt == "bestaetigung" and _urgent(evidence, task)}
        if end and end.art == "aufgabe_entfallen" and not lapsed and not _settled_by_hand(evidence, end):
            more["lapsed"] = lapsed = end
        yield from evidence.timed(punkt, task, None if lapsed else end, limit, subject, "erledigt", **more)


def _settled_by_hand(evidence: Evidence, end: Entry) -> bool:
    """A task also goes when its step is taken some other way; closing the Einsatz is no such way."""
    return not any(each.time == end.time for each in evidence.of("abschluss", einsatz=end.einsatz))


def _urgent(evidence: Evidence, entry: Entry) -> bool:
    return any(each["prio"] <= 2 for each in evidence.of("einsatz", einsatz=entry.einsatz))


def _anyone_on_scene(evidence: Evidence, entry: Entry) -> bool:
    statuses = evidence.of("status", "status_gesetzt", einsatz=entry.einsatz)
    return (
        4
        in {
            each["einsatzmittel"]: each["status"] for each in statuses if each["wirksam"] and each.seq < entry.seq
        }.values()
    )


def duties(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    for duty in evidence.of("pflicht"):
        if duty["pflicht"] == "abgleich":  # the crew's duty
            continue

        def same(entry: Entry, duty: Entry = duty) -> bool:
            return (entry["pflicht"], entry["einsatzmittel"]) == (duty["pflicht"], duty["einsatzmittel"])

        outcomes = ("pflicht_erfuellt", "pflicht_entfallen", "pflicht_versaeumt")
        end = evidence.following(duty, *outcomes, einsatz=duty.einsatz, where=same)
        subject, regel = f"„{duty['text']}“", duty["regel"]
        if end and end.art == "pflicht_versaeumt" and end.role is evidence.role:
            yield from evidence.judge(
                "pflicht", duty, end, 0, f"{subject}: unterblieben.", f"{duty['text']}.", regel=regel
            )
            continue
        deed = end if end and end.art == "pflicht_erfuellt" else None
        # A name can only be entered once the crew has had time to give it.
        limit = evidence.grenzen.pflicht * (2 if duty["pflicht"] == "patientenname" else 1)
        yield from evidence.timed(
            "pflicht", duty, deed, limit, subject, "erledigt", lapsed=end, regel=regel, erwartet=duty["text"]
        )


def closing(evidence: Evidence, faelle: list[Fall]) -> Iterator[Befund]:
    heard = {each["meldung"]: each.seq for each in evidence.of("meldung_gehoert")}
    for fall in faelle:
        for opened in fall.einsaetze:
            einsatz = opened.einsatz
            last = evidence.of("abschluss", "wiedereroeffnet", einsatz=einsatz)[-1:]
            closed = last[0] if last and last[0].art == "abschluss" else None
            if closed and closed.role is evidence.role and (fault := _fault(evidence, fall, closed, heard)):
                text, share = fault
                erwartet = "Abschließen, wenn die Einsatzstelle fertig gemeldet hat, und deren Meldung eintragen."
                yield from evidence.judge("abschluss", opened, closed, share, text, erwartet, schwer=not share)
            elif done := _all_free(evidence, einsatz, closed):
                limit = evidence.grenzen.abschluss
                more: dict[str, Any] = {"erwartet": "Abschließen", "key": f"abschluss-{opened.seq}"}
                yield from evidence.timed("abschluss", done, closed, limit, "Alle Kräfte frei", "abgeschlossen", **more)


def _fault(evidence: Evidence, fall: Fall, closed: Entry, heard: dict[int, int]) -> tuple[str, float] | None:
    needed = fall.truth and fall.truth["stichworte"] and fall.alarm and len(fall.einsaetze) == 1
    handled = evidence.of("erstes_eintreffen", "an_kez", "lagemeldung", "transport", einsatz=closed.einsatz)
    if needed and not handled:
        return "Abgeschlossen, bevor Hilfe vor Ort war.", 0
    for meldung in evidence.of("meldung", einsatz=closed.einsatz):
        asked_for_a_while = meldung.seq < closed.seq and evidence.watch.elapsed(meldung.time, closed.time) > 10
        unheard = heard.get(meldung["meldung"], closed.seq + 1) > closed.seq
        if meldung["meldungsart"] == "abschluss" and asked_for_a_while and unheard:
            return f"Abgeschlossen, ohne die Abschlussmeldung von {meldung['einsatzmittel']} anzunehmen.", 0.3
    if not meaningful(closed["abschlussmeldung"]):
        return f"Die Abschlussmeldung „{closed['abschlussmeldung']}“ sagt nichts.", 0.5
    return None


def _all_free(evidence: Evidence, einsatz: str, closed: Entry | None) -> Entry | None:
    """The entry that freed the last unit, if units have been on scene and all have left."""
    bound: set[str] = set()
    last = None
    for entry in evidence.of("alarm", "alarmiert_gesetzt", "gebucht", "frei", "wiedereroeffnet", einsatz=einsatz):
        if closed and entry.seq > closed.seq:
            break
        named = entry.data.get("einsatzmittel", [])
        if entry.art == "frei":
            bound.discard(named)
        else:
            bound.update([named] if isinstance(named, str) else named)
        last = entry
    return last if not bound and evidence.of("erstes_eintreffen", einsatz=einsatz) else None
