"""A placeholder fleet, since no map knows the vehicles. It lets a region be played until the real list is imported."""

from collections.abc import Mapping, Sequence

from geo.karte import Siedlung
from geo.osm.extract import Report
from geo.points import distance
from geo.words import short_name
from regions.osm.sites import Station
from regions.roster import Roster
from regions.schema import Krankenhaus, Organisation

MARK = "(Platzhalter)"
_BRIGADES = {
    "stadt": ("HLF 20", "LF 20", "DLK", "MZF"),
    "kleinstadt": ("HLF 20", "LF 20", "DLK", "MZF"),
    "ortsteil": ("LF 10",),
    "dorf": ("LF 10", "TSF-W"),
    "weiler": ("TSF-W",),
}
# Kennwort, the vehicles of the most central station, and those of each other one.
_FLEETS: dict[Organisation, tuple[str, tuple[str, ...], tuple[str, ...]]] = {
    "feuerwehr": (
        "Florian",
        ("HLF 20", "HLF 20", "LF 20 KatS", "DLK", "TLF 4000", "RW", "GW-G", "ELW 1", "Boot", "First Responder"),
        (),
    ),
    "rettungsdienst": ("Rotkreuz", ("RTW", "RTW", "RTW", "NEF", "NEF", "KTW", "KTW", "ELRD"), ("RTW", "NEF", "KTW")),
    "seg": ("Rotkreuz", ("SanEL", "GW-San", "RTW", "RTW", "Betreuungs-LKW", "KIT"), ()),
    "thw": ("Heros", ("Fachberater THW", "GKW"), ("Fachberater THW", "GKW")),
    "wasserwacht": ("Wasserwacht", ("GW-Wasserrettung", "Boot"), ("GW-Wasserrettung", "Boot")),
    "bergwacht": ("Bergwacht", ("Bergrettungsfahrzeug",), ("Bergrettungsfahrzeug",)),
    "fuehrung": ("Florian", (), ()),
}
_ALWAYS: dict[Organisation, str] = {
    "feuerwehr": "FF",
    "rettungsdienst": "Rettungswache",
    "seg": "SEG",
    "thw": "THW",
    "wasserwacht": "Wasserwacht",
    "fuehrung": "KBI",
}


def missing_stations(stations: Sequence[Station], centre: Siedlung, report: Report) -> list[Station]:
    present, short = {station.organisation for station in stations}, short_name(centre.name)
    invented = [
        Station(f"{word} {short} {MARK}", organisation, (centre.lat, centre.lon), centre.name, short)
        for organisation, word in _ALWAYS.items()
        if organisation not in present
    ]
    for station in invented:
        report.guessed("Dienststellen, die in der Datei fehlen", station.name)
    return invented


def missing_hospital(centre: Siedlung, report: Report) -> Krankenhaus:
    name = f"Krankenhaus {short_name(centre.name)} {MARK}"
    report.guessed("Ein Krankenhaus, weil die Datei keines enthält", name)
    return Krankenhaus(name=name, ort=centre.name, lat=centre.lat, lon=centre.lon, ortstaste="01")


def equip(roster: Roster, stations: Mapping[str, Station], places: Sequence[Siedlung], centre: Siedlung) -> None:
    sizes = {place.name: place.art for place in places}
    served: set[Organisation] = set()

    def rank(name: str) -> tuple[int, bool, float]:
        each = stations[name]
        return list(_FLEETS).index(each.organisation), each.ort != centre.name, distance(each.point, centre[2:4])

    for name in sorted(stations, key=rank):
        station = stations[name]
        word, central, other = _FLEETS[station.organisation]
        types = other or _BRIGADES[sizes[station.ort]] if station.organisation in served else central
        roster.equip(name, f"{word} {station.rufname}", types, platzhalter=True)
        if station.organisation == "fuehrung":
            for number, typ in enumerate(("KBR", "KBI"), 1):
                roster.unit(name, f"{word} {station.rufname} Land {number}", typ, platzhalter=True)
        served.add(station.organisation)
