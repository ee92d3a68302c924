"""A small region without roads. From west to east: Aubach, Birkstadt, Eschau, Lohfeld."""

from common.validation import validate
from regions.schema import RegionData

LF_A, TLF_A = "Florian Aubach 43/1", "Florian Aubach 21/1"
HLF_B, DLK_B = "Florian Birkstadt 40/1", "Florian Birkstadt 30/1"
TSF_E = "Florian Eschau 46/1"
LF_L, DLK_L = "Florian Lohfeld 41/1", "Florian Lohfeld 30/1"
RTW_B, RTW_B2, RTW_L = "Rotkreuz Birkstadt 71/1", "Rotkreuz Birkstadt 71/2", "Rotkreuz Lohfeld 71/1"
KTW, NEF = "Rotkreuz Birkstadt 72/1", "Rotkreuz Birkstadt 76/1"
HVO, SEG, GKW, KBI = "Rotkreuz Aubach 79/1", "Rotkreuz Birkstadt 54/1", "Heros Birkstadt 22/51", "Florian Land 3"

LON = {"Aubach": 11.50, "Birkstadt": 11.55, "Eschau": 11.61, "Lohfeld": 11.66}
OTHERS = ["KBI West", "HvO Aubach", "THW Birkstadt", "SEG Birkstadt"]


def _crew(personal, wasser, **more):
    return {"Personal": personal, "Löschwasser": wasser, "Pressluftatmer": 4, **more}


def document(funk="fms"):
    """The region as a document, with every unit on the given kind of radio."""
    stations = [
        *((f"FF {place}", "feuerwehr", place) for place in LON),
        ("RW Birkstadt", "rettungsdienst", "Birkstadt"),
        ("RW Lohfeld", "rettungsdienst", "Lohfeld"),
        ("KBI West", "fuehrung", "Aubach"),
        ("HvO Aubach", "hvo", "Aubach"),
        ("THW Birkstadt", "thw", "Birkstadt"),
        ("SEG Birkstadt", "seg", "Birkstadt"),
    ]
    units = [
        (LF_A, "FF Aubach", "LF 10", _crew(9, 1200)),
        (TLF_A, "FF Aubach", "TLF 3000", {}),
        (HLF_B, "FF Birkstadt", "HLF 20", _crew(9, 1600, Wärmebildkamera=1, Rettungssatz=1)),
        (DLK_B, "FF Birkstadt", "DLK", {}),
        (TSF_E, "FF Eschau", "TSF-W", _crew(6, 750)),
        (LF_L, "FF Lohfeld", "LF 20", _crew(9, 2000, Wärmebildkamera=1)),
        (DLK_L, "FF Lohfeld", "DLK", {}),
        (RTW_B, "RW Birkstadt", "RTW", {}),
        (RTW_B2, "RW Birkstadt", "RTW", {}),
        (KTW, "RW Birkstadt", "KTW", {}),
        (NEF, "RW Birkstadt", "NEF", {"Notarzt": 1}),
        (RTW_L, "RW Lohfeld", "RTW", {}),
        (KBI, "KBI West", "KBI", {}),
        (HVO, "HvO Aubach", "HvO", {}),
        (GKW, "THW Birkstadt", "GKW", {}),
        (SEG, "SEG Birkstadt", "GW-San", {}),
    ]
    stichworte = [
        ("B 2", "brand", 1, {"Personal": 6, "Löschwasser": 1000, "Pressluftatmer": 4}),
        ("B 3", "brand", 1, {"Personal": 12, "Löschwasser": 1600, "Pressluftatmer": 6}),
        ("B 4", "brand", 1, {"Personal": 24, "Löschwasser": 3200, "DLK": 1}),
        ("THL 1", "thl", 3, {"Personal": 3}),
        ("RD 1", "rd", 1, {"RTW": 1}),
        ("RD 2", "rd", 1, {"RTW": 1, "Notarzt": 1}),
        ("RD 3", "rd", 1, {"RTW": 2, "Notarzt": 1}),
        ("RD KTP", "rd", 3, {"KTW": 1}),
        ("INF AUSKUNFT", "info", 3, {}),
    ]
    return {
        "format": "ils-region",
        "version": 1,
        "name": "Testkreis",
        "zonen": [
            {
                "name": zone,
                "lat": 49.1,
                "lon": lon,
                "kreis": "Testkreis",
                "bereichsfolge": [f"FF {place}" for place in sorted(LON, key=lambda p: abs(LON[p] - lon))] + OTHERS,
            }
            for zone, lon in LON.items()
        ],
        "dienststellen": [
            {
                "name": name,
                "organisation": organisation,
                "lat": 49.102,
                "lon": LON[place],
                "kreis": "Testkreis",
                "schleife": f"263{index:02d}",
                "fax": "Fax 1" if name in ("FF Aubach", "FF Birkstadt") else "",
            }
            for index, (name, organisation, place) in enumerate(stations)
        ],
        "alarmwege": [
            {"dienststelle": "FF Aubach", "name": "Vollalarm", "art": "sirene", "schleife": "26390", "personal": 25},
            {"dienststelle": "FF Aubach", "name": "Kleinalarm", "schleife": "26391", "personal": 4},
        ],
        "einsatzmittel": [
            {"funkrufname": name, "dienststelle": home, "typ": typ, "funk": funk, "liefert": liefert}
            for name, home, typ, liefert in units
        ],
        "stichworte": [dict(zip(("name", "art", "prio", "bedarf"), row, strict=True)) for row in stichworte],
        "schlagworte": [
            {
                "code": "B1123",
                "kategorie": "im Gebäude",
                "name": "Zimmer",
                "stichworte": ["B 3"],
                "synonyme": ["Zimmerbrand"],
            }
        ],
        "objekte": [
            {
                "name": "Grundschule Aubach",
                "art": "schule",
                "ort": "Aubach",
                "strasse": "Schulweg",
                "hausnummer": "2",
                "lat": 49.099,
                "lon": 11.501,
                "einsatzplan": "17",
                "hinweis": "Zufahrt über den Pausenhof",
                "zusatzbedarf": {"DLK": 1},
            }
        ],
        "krankenhaeuser": [
            {"name": "Klinikum Birkstadt", "ort": "Birkstadt", "lat": 49.11, "lon": 11.55, "ortstaste": "01"},
            {"name": "Kreisklinik Lohfeld", "ort": "Lohfeld", "lat": 49.11, "lon": 11.66, "ortstaste": "02"},
        ],
    }


def region(funk="fms"):
    return validate(RegionData, document(funk))
