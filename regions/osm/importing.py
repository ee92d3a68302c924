"""Building a region from an OpenStreetMap file, and storing it."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from common.errors import Invalid
from geo import store as karten
from geo.karte import Karte, Siedlung
from geo.network import network_of
from geo.osm import reading
from geo.osm.extract import Extract, Progress, Report
from geo.osm.mapping import karte_of
from geo.osm.settlements import Settlements, areas_of
from geo.travel import ON_NETWORK
from regions import store
from regions.bereichsfolgen import with_bereichsfolgen
from regions.models import Region
from regions.osm import placeholders
from regions.osm.order import Order
from regions.osm.sites import Sites
from regions.roster import Roster
from regions.schema import Dienststelle, Krankenhaus, RegionData, Zone

_SIZES = ("stadt", "kleinstadt", "dorf", "ortsteil", "weiler")


class Imported(NamedTuple):
    region: Region
    result: dict[str, Any]  # the counts, and under `bericht` what was skipped or guessed


def import_region(path: Path, order: Order, progress: Progress = lambda share, step: None) -> Imported:
    order.check()
    extract = reading.read(path, progress, order.gebiet, order.area())
    if not extract.roads:
        where, field = ("Der Ausschnitt", "box") if order.box else ("Die Datei", "datei")
        hint = " Die Reihenfolge ist West, Süd, Ost, Nord." if order.box else ""
        raise Invalid(f"{where} enthält keine Straße.{hint}", field=field)
    progress(0.62, "Adressen werden den Orten zugeordnet")
    settlements = Settlements(extract, order.name[:70])
    progress(0.72, "Die Karte wird aufgebaut")
    karte = karte_of(extract, settlements)
    progress(0.8, "Objekte und Dienststellen werden gesucht")
    data = _region(extract, settlements, karte, order)
    progress(0.88, "Bereichsfolgen werden nach Fahrzeit berechnet")
    data = with_bereichsfolgen(data)
    _report_remote(data, extract.report)
    counts = {
        "strassen": len({(weg.ort, weg.name) for weg in karte.wege if weg.name}),
        "adressen": len(karte.adressen),
        "hydranten": len(karte.hydranten),
    } | {
        name: len(getattr(data, name))
        for name in ("zonen", "dienststellen", "einsatzmittel", "objekte", "krankenhaeuser")
    }
    return Imported(store.create(data), counts | {"bericht": extract.report.rows()})


def _region(extract: Extract, settlements: Settlements, karte: Karte, order: Order) -> RegionData:
    sites, places, report = Sites(extract, settlements), settlements.places, extract.report
    districts = areas_of(extract, "6", [(place.lat, place.lon) for place in places])
    kreis = {place.name: district or order.name for place, district in zip(places, districts, strict=True)}
    centre, found, objekte = _centre(karte), sites.stations(), sites.objekte()
    invented = placeholders.missing_stations(found, centre, report) if order.platzhalter else []
    roster = Roster()
    stations = {
        roster.station(
            each.name,
            each.organisation,
            each.point,
            kreis=kreis[each.ort],
            hauptamtlich=each.organisation == "rettungsdienst",
            platzhalter=each in invented,
        ): each
        for each in (*found, *invented)
    }
    for name in stations:
        report.guessed("Schleifen, fortlaufend vergeben", f"{name}: {roster.dienststellen[name].schleife}")
    hospitals = [
        Krankenhaus(name=each.name, ort=each.ort, lat=each.lat, lon=each.lon, ortstaste=f"{number:02d}")
        for number, each in enumerate((objekt for objekt in objekte if objekt.art == "krankenhaus"), 1)
    ]
    if order.platzhalter:
        placeholders.equip(roster, stations, places, centre)
        for unit in roster.einsatzmittel:
            report.guessed("Einsatzmittel, als Platzhalter gekennzeichnet", unit.funkrufname)
        hospitals = hospitals or [placeholders.missing_hospital(centre, report)]
    return RegionData(
        name=order.name,
        karte=karten.save(karte),
        zonen=tuple(Zone(name=each.name, lat=each.lat, lon=each.lon, kreis=kreis[each.name]) for each in places),
        objekte=tuple(objekte),
        krankenhaeuser=tuple(hospitals),
        **roster.tables(),
    )


def _centre(karte: Karte) -> Siedlung:
    """The largest place: by its kind, then by its streets."""
    streets = Counter(weg.ort for weg in karte.wege if weg.innerorts)
    return min(karte.siedlungen, key=lambda place: (_SIZES.index(place.art), -streets[place.name]))


def _report_remote(region: RegionData, report: Report) -> None:
    """Name what lies off the connected roads, since its travel times are estimates."""
    if (network := network_of(region.karte)) is None:
        report.guessed("Alle Fahrzeiten nach Entfernung, weil die Straßen kein befahrbares Netz bilden")
        return
    tables: dict[str, Sequence[Dienststelle | Zone]] = {"Dienststellen": region.dienststellen, "Zonen": region.zonen}
    for what, rows in tables.items():
        spots = network.spots(network.plane.metres([row.point for row in rows]), leaving=True)
        for row, gap in zip(rows, spots.gap.tolist(), strict=True):
            if gap > ON_NETWORK:
                report.guessed(f"Fahrzeiten für {what} abseits des Straßennetzes", f"{row.name} ({gap:.0f} m)")
