"""The data check: what is allowed, but would spoil an exercise."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from statistics import median
from typing import Any, NamedTuple

from geo.points import distance
from regions.integrity import key_of
from regions.schema import RegionData
from upkeep.tables.names import KENNWOERTER, Names, call_sign, loose

FAR_METRES = 150_000
FAR_AWAY = "Weit entfernte Koordinaten"
CALL_SIGN = re.compile(r"(?P<kennwort>\S+) \D+ (\d{1,2}/)?(?P<kennzahl>\d{1,2})/\d{1,2}")
WITHOUT_KENNZAHL = ("Christoph", "Heros")  # helicopters and the THW number their own way


class Finding(NamedTuple):
    topic: str
    serious: bool
    table: str
    row: Any
    text: str

    @property
    def key(self) -> str:
        return key_of(self.table, self.row)


def findings(region: RegionData) -> list[Finding]:
    found = [*_zones(region), *_needs(region), *_call_signs(region), *_stations(region), *_positions(region)]
    return sorted(found, key=lambda finding: (not finding.serious, finding.topic))


def _zones(region: RegionData) -> Iterator[Finding]:
    for zone in region.zonen:
        if not zone.bereichsfolge:
            yield Finding("Zonen ohne Bereichsfolge", True, "zonen", zone, "Hier wird keine Feuerwehr vorgeschlagen.")
        elif all(region.dienststelle[name].organisation != "feuerwehr" for name in zone.bereichsfolge):
            yield Finding("Zonen ohne Feuerwehr", True, "zonen", zone, "In der Bereichsfolge steht keine Feuerwehr.")


def _needs(region: RegionData) -> Iterator[Finding]:
    supply: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for unit in region.einsatzmittel:
        supply[unit.dienststelle].update(Counter(unit.liefert) | Counter([unit.typ]))
    total: Counter[str] = Counter()
    everywhere: Counter[str] = Counter()
    for name, supplied in supply.items():
        total.update(supplied)
        if region.dienststelle[name].organisation == "rettungsdienst":
            everywhere.update(supplied)
    listed = {row.name for row in region.typen} | {row.name for row in region.geraete}
    for table, field in (("stichworte", "bedarf"), ("schlagworte", "zusatzbedarf"), ("objekte", "zusatzbedarf")):
        for row in getattr(region, table):
            lacking = [f"{name} {total[name]} von {n}" for name, n in getattr(row, field).items() if total[name] < n]
            if lacking:
                # Any small region is too small for the largest Stichworte. A name that nobody knows is a mistake.
                unknown = any(not total[name] and name not in listed for name in getattr(row, field))
                text = f"In der ganzen Region gibt es nur: {', '.join(lacking)}. Der Rest erscheint als fehlend."
                yield Finding("Bedarf, den niemand decken kann", unknown, table, row, text)
    most: Counter[str] = Counter()
    for stichwort in region.stichworte:
        most |= Counter(stichwort.bedarf) & total
    for zone in region.zonen:
        reached = Counter(everywhere)
        for name in zone.bereichsfolge:
            if region.dienststelle[name].organisation != "rettungsdienst":
                reached.update(supply[name])
        if zone.bereichsfolge and (short := most - reached):
            text = f"Die Region hätte mehr, als die Bereichsfolge erreicht: {', '.join(short)}."
            yield Finding("Zu kurze Bereichsfolgen", False, "zonen", zone, text)


def _call_signs(region: RegionData) -> Iterator[Finding]:
    seen: dict[str, str] = {}
    typen = Names(region).typen
    for unit in region.einsatzmittel:
        name = unit.funkrufname
        if (first := seen.setdefault(loose(call_sign(name)), name)) != name:
            yield Finding("Doppelte Funkrufnamen", True, "einsatzmittel", unit, f"Klingt am Funk wie „{first}“.")
        organisation, kennwort = region.dienststelle[unit.dienststelle].organisation, name.split()[0]
        kennzahl = typen[unit.typ].kennzahl if unit.typ in typen else ""
        match = CALL_SIGN.fullmatch(name)
        if kennwort not in KENNWOERTER:
            text = f"„{kennwort}“ ist kein übliches Kennwort wie Florian oder Rotkreuz."
        elif organisation == "feuerwehr" and kennwort not in ("Florian", "Kater"):
            text = f"„{kennwort}“ ist nicht das Kennwort einer Feuerwehr."
        elif kennwort in WITHOUT_KENNZAHL or organisation == "fuehrung":
            continue
        elif not match:
            text = "Üblich sind Kennwort, Ort, Kennzahl und laufende Nummer, etwa „Florian Aubach 40/1“."
        elif kennzahl and match["kennzahl"].zfill(2) != kennzahl.zfill(2):
            text = f"Zum Typ {unit.typ} gehört die Kennzahl {kennzahl}, nicht {match['kennzahl']}."
        else:
            continue
        yield Finding("Auffällige Funkrufnamen", False, "einsatzmittel", unit, text)


def _stations(region: RegionData) -> Iterator[Finding]:
    ranked = {name for zone in region.zonen for name in zone.bereichsfolge}
    equipped = {unit.dienststelle for unit in region.einsatzmittel}
    guessed = Counter(unit.dienststelle for unit in region.einsatzmittel if unit.platzhalter)
    loops: dict[str, str] = {}
    for row in region.dienststellen:
        if row.name not in equipped:
            yield Finding("Dienststellen ohne Einsatzmittel", False, "dienststellen", row, "Sie kann nicht ausrücken.")
        elif row.name not in ranked and row.organisation != "rettungsdienst":
            yield Finding("In keiner Bereichsfolge", True, "dienststellen", row, "Sie wird nie vorgeschlagen.")
        if guessed[row.name]:
            yield Finding("Platzhalter", False, "dienststellen", row, f"Geschätzte Einsatzmittel: {guessed[row.name]}.")
        if row.schleife and (first := loops.setdefault(row.schleife, row.name)) != row.name:
            yield Finding("Doppelte Schleifen", False, "dienststellen", row, f"{row.schleife} hat auch „{first}“.")
    for way in region.alarmwege:
        if way.schleife and (first := loops.setdefault(way.schleife, way.dienststelle)) != way.dienststelle:
            yield Finding("Doppelte Schleifen", False, "alarmwege", way, f"{way.schleife} hat auch „{first}“.")


def _positions(region: RegionData) -> Iterator[Finding]:
    centre = median(zone.lat for zone in region.zonen), median(zone.lon for zone in region.zonen)
    for table in ("zonen", "dienststellen", "objekte", "krankenhaeuser"):
        for row in getattr(region, table):
            if (far := distance(centre, row.point)) > FAR_METRES:
                text = f"Liegt {far / 1000:.0f} km von der Mitte der Region. Sind Breite und Länge vertauscht?"
                yield Finding(FAR_AWAY, True, table, row, text)
