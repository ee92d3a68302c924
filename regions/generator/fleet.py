"""The Dienststellen and Einsatzmittel of a generated region."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any

from regions.generator.land import Land, Place
from regions.generator.objects import Sites
from regions.roster import Roster
from regions.schema import Funk, Organisation, Sonderplan

_CITY_BRIGADE = ("HLF 20", "HLF 20", "DLK", "TLF 4000", "RW", "GW-G", "GW-A", "ELW 1", "WLF", "Boot", "KdoW")
_CITY_SECOND = ("LF 20", "LF 20 KatS", "DLK", "MZF", "First Responder")
_TOWN_BRIGADES = (
    ("HLF 20", "LF 20", "TLF 4000", "GW-L2", "MZF", "Boot"),
    ("HLF 20", "LF 10", "DLK", "RW", "MZF", "Boot"),
    ("HLF 20", "LF 20 KatS", "DLK", "TLF 3000", "GW-G", "ELW 1"),
    ("HLF 10", "LF 20", "DLK", "RW", "SW 2000", "MZF"),
)
_VILLAGE_BRIGADES: tuple[tuple[Funk, tuple[str, ...]], ...] = (
    ("digital", ("HLF 10", "TLF 2000", "MZF")),
    ("digital", ("LF 10", "MTW")),
    ("fms", ("TSF-W", "MTW")),
    ("digital", ("MLF", "MZF")),
    ("sprechfunk", ("TSF",)),
    ("digital", ("LF 10", "TSF", "MZF")),
    ("fms", ("LF 8/6", "MZF")),
    ("digital", ("TSF-W", "TSF", "MTW")),
    ("ohne", ("TSA",)),
    ("digital", ("LF 20", "GW-L1", "MZF")),
    ("fms", ("LF 8", "TLF 16/25")),
    ("sprechfunk", ("TSF-W",)),
    ("digital", ("HLF 10", "LF 8/6", "MTW")),
)
_TOWN_AMBULANCES = (
    ("RTW", "RTW", "KTW"),
    ("RTW", "RTW", "NEF", "KTW"),
    ("RTW", "RTW", "NEF", "KTW"),
    ("RTW", "RTW", "NEF", "KTW"),
)


def raise_fleet(land: Land, sites: Sites) -> Roster:
    return _Fleet(land, sites).roster


class _Fleet:
    def __init__(self, land: Land, sites: Sites) -> None:
        self.land, self.sites, self.roster = land, sites, Roster()
        self._faxes = count(201)
        kinds = ("stadt", "kleinstadt", "dorf")
        cities, towns, villages = ([place for place in land.places if place.art == art] for art in kinds)
        for number, city in enumerate(cities):
            self._city(city, number)
        for number, town in enumerate(towns):
            self._town(town, number)
        for number, village in enumerate(villages):
            self._village(village, number)

    def _city(self, city: Place, number: int) -> None:
        name = city.name
        self._brigade(city, f"FF {name}", f"Florian {name} 1", _CITY_BRIGADE, 0.1, hauptamtlich=True)
        self._brigade(city, f"FF {name} Wache 2", f"Florian {name} 2", _CITY_SECOND, 0.8)
        red_cross = ("RTW", "RTW", "RTW", "NEF", "KTW", "KTW", "KTW", "ELRD")
        self._station(city, f"BRK Rettungswache {name}", "rettungsdienst", f"Rotkreuz {name}", red_cross)
        self._station(city, f"Malteser Rettungswache {name}", "rettungsdienst", f"Johannes {name}", ("RTW", "KTW"))
        pad = self._station(city, f"Luftrettung {name}", "rettungsdienst", ring=1)
        self.roster.unit(pad, f"Christoph {91 + number}", "RTH")
        self._station(city, f"SEG {name}", "seg", f"Rotkreuz {name}", ("SanEL", "GW-San", "RTW", "KTW", "KIT"))
        self._station(city, f"THW {name}", "thw", f"Heros {name}", ("Fachberater THW", "GKW"), ring=0.9)
        self._station(city, f"Wasserwacht {name}", "wasserwacht", f"Wasserwacht {name}", ("GW-Wasserrettung", "Boot"))
        if not number:
            self.roster.unit(self._station(city, f"Stadtbrandrat {name}", "fuehrung"), f"Florian {name} 1", "KBR")

    def _town(self, town: Place, number: int) -> None:
        name, turn = town.name, number % 4
        self._brigade(town, f"FF {name}", f"Florian {name}", (*_TOWN_BRIGADES[turn], "First Responder"), 0.2)
        word, owner = ("Akkon", "Johanniter") if turn == 3 else ("Rotkreuz", "BRK")
        self._station(town, f"{owner} Rettungswache {name}", "rettungsdienst", f"{word} {name}", _TOWN_AMBULANCES[turn])
        county = f"Florian {self.land.places[0].name} Land"
        if number:
            self.roster.unit(self._station(town, f"KBI {name}", "fuehrung"), f"{county} {number + 1}", "KBI")
        else:
            self.roster.unit(self._station(town, "Kreisbrandrat", "fuehrung"), f"{county} 1", "KBR")
        if turn == 0:
            self._station(town, f"SEG {name}", "seg", f"Rotkreuz {name}", ("GW-San", "Betreuungs-LKW", "KTW"), "fms")
        elif turn == 1:
            self._station(town, f"DLRG {name}", "wasserwacht", f"Pelikan {name}", ("GW-Wasserrettung", "Boot"))
        elif turn == 2:
            self._station(town, f"Bergwacht {name}", "bergwacht", f"Bergwacht {name}", ("Bergrettungsfahrzeug",))
        else:
            self._station(town, f"THW {name}", "thw", f"Heros {name}", ("Fachberater THW", "GKW"), ring=0.9)

    def _village(self, village: Place, number: int) -> None:
        name = village.name
        funk, types = _VILLAGE_BRIGADES[number % len(_VILLAGE_BRIGADES)]
        self._brigade(village, f"FF {name}", f"Florian {name}", types, 0.1, funk)
        if number % 5 == 1:
            self._station(village, f"HvO {name}", "hvo", f"Rotkreuz {name}", ("HvO",))
        elif number % 13 == 0:
            self._station(
                village, f"First Responder {name}", "first_responder", f"Florian {name}", ("First Responder",)
            )
        elif number % 7 == 3:
            sign = f"Florian {self.land.places[0].name} Land {2 + number // 7 % 3}/{1 + number // 21}"
            self.roster.unit(self._station(village, f"KBM {name}", "fuehrung"), sign, "KBM")

    def _brigade(
        self,
        place: Place,
        name: str,
        prefix: str,
        types: Sequence[str],
        ring: float,
        funk: Funk = "digital",
        **more: Any,
    ) -> None:
        station = self._station(place, name, "feuerwehr", prefix, types, funk, ring, **more)
        first = self.roster.einsatzmittel[-len(types)].funkrufname
        if len(types) > 2:
            self.roster.alarmweg(station, "Kleinalarm", 9, einsatzmittel=(first,))
        if len(types) > 1:
            self.roster.alarmweg(station, "Zugalarm" if len(types) > 3 else "Melder", 6 + 4 * len(types))
        self.roster.alarmweg(station, "Vollalarm", 18 + 7 * len(types), art="sirene")

    def _station(
        self,
        place: Place,
        name: str,
        organisation: Organisation,
        prefix: str = "",
        types: Sequence[str] = (),
        funk: Funk = "digital",
        ring: float = 0.5,
        hauptamtlich: bool = False,
    ) -> str:
        """Fax numbers are extensions of the exercise, so that none can reach a real machine."""
        has_fax = funk in ("digital", "fms") and organisation not in ("fuehrung", "hvo", "first_responder")
        station = self.roster.station(
            name,
            organisation,
            self.sites.point(place, ring),
            kreis=self.land.kreis_of(place),
            fax=f"Übungsfax {next(self._faxes)}" if has_fax else "",
            hauptamtlich=hauptamtlich or organisation == "rettungsdienst",
        )
        self.roster.equip(station, prefix, types, funk)
        return station


def sonderplaene(roster: Roster, land: Land) -> Iterator[Sonderplan]:
    def units(*types: str) -> tuple[str, ...]:
        """One of each type, from the Landkreis where it has one, so that the city keeps its cover."""
        county = land.kreis_of(land.places[1])
        free = sorted(roster.einsatzmittel, key=lambda unit: roster.dienststellen[unit.dienststelle].kreis != county)
        return tuple(
            free.pop(next(index for index, unit in enumerate(free) if unit.typ == typ)).funkrufname for typ in types
        )

    yield Sonderplan(
        name="Gefahrgutzug",
        einsatzmittel=units("ELW 1", "GW-G", "GW-A", "HLF 20", "TLF 4000"),
        hinweis="Mit dem Wind anfahren, Bereitstellung in 300 m Abstand.",
    )
    yield Sonderplan(
        name="Wasserförderung lange Wegstrecke",
        einsatzmittel=units("SW 2000", "GW-L2", "LF 20 KatS", "LF 8", "TSF"),
        hinweis="Reicht für etwa 4 km Schlauchleitung.",
    )
    yield Sonderplan(name="Waldbrand", einsatzmittel=units("TLF 4000", "TLF 3000", "TLF 2000", "TLF 16/25", "KBM"))
    yield Sonderplan(
        name="Hilfeleistungskontingent Hochwasser",
        art="kontingent",
        einsatzmittel=units("KBI", "MZF", "LF 20 KatS", "LF 10", "LF 10", "GW-L1", "MTW", "GW-San"),
        hinweis="Für überörtliche Hilfe, 48 Stunden auf sich gestellt.",
    )
