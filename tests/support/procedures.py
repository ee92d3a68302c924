"""The small region with what the rarer procedures need: GPS, two Kreise, plans, a MANV and a K-Schutz ambulance."""

from common.validation import validate
from incidents.patients import Patient
from incidents.pflichten import Pflicht
from regions.schema import RegionData
from tests.support.play import Play
from tests.support.region import DLK_L, LF_L, RTW_B, TSF_E, document

MZF_B, SEG_KTW = "Florian Birkstadt 11/1", "Rotkreuz Birkstadt 72/70"
BIRKSTADT, LOHFELD = "Klinikum Birkstadt", "Kreisklinik Lohfeld"
HOF = {"lat": 49.1, "lon": 11.502, "ort": "Aubach", "strasse": "Hauptstraße", "hausnummer": "12"}
HEIM = {"lat": 49.1, "lon": 11.612, "ort": "Eschau", "objekt": "Seniorenheim"}


def rich_document(funk="fms"):
    rich = document(funk)
    rich["einsatzmittel"] += [
        {"funkrufname": MZF_B, "dienststelle": "FF Birkstadt", "typ": "MZF", "funk": funk},
        {"funkrufname": SEG_KTW, "dienststelle": "SEG Birkstadt", "typ": "KTW-B", "funk": funk},
    ]
    next(unit for unit in rich["einsatzmittel"] if unit["funkrufname"] == RTW_B)["gps"] = True
    rich["zonen"][-1]["kreis"] = "Landkreis Miltenberg"
    rich["stichworte"] += [
        {"name": "RD MANV 10 – 15", "art": "rd", "prio": 1, "bedarf": {"RTW": 8, "Notarzt": 3}},
        {"name": "RD MANV 16 – 25", "art": "rd", "prio": 1, "bedarf": {"RTW": 10, "Notarzt": 4}},
        {"name": "SON SEG", "art": "sonstige", "prio": 2, "bedarf": {"KTW-B": 1}},
        {"name": "SON KBI", "art": "sonstige", "prio": 2, "bedarf": {"KBI": 1}},
    ]
    rich["sonderplaene"] = [
        {"name": "Waldbrand", "einsatzmittel": [TSF_E, LF_L], "hinweis": "Sammelplatz am Sportheim"},
        {"name": "Kontingent Standard", "art": "kontingent", "einsatzmittel": [LF_L, DLK_L]},
    ]
    return rich


class Procedures(Play):
    def __init__(self, regelwerk="untermain", *, funk="fms", **setup):
        super().__init__(regelwerk, region=validate(RegionData, rich_document(funk)), **setup)

    def patient(self, number):
        return self.world.get(Patient, str(number))

    def duties(self):
        return [pflicht.art for pflicht in self.world.all(Pflicht)]

    def meet(self, art, **more):
        (pflicht,) = [each for each in self.world.all(Pflicht) if each.art == art]
        return self.do(pflicht.command, **pflicht.fields, **more)

    def at(self, seconds):
        """The moment that many seconds from now, as a form sends it."""
        return self.world.moment(self.world.now + seconds).isoformat()
