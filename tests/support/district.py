"""The small region in two Kreise, with the catalogue's types and a row in every table."""

from common.validation import validate
from regions import catalog
from regions.schema import RegionData
from tests.support.region import HLF_B, LF_A, document


def district():
    """Aubach and Birkstadt lie in Westkreis, Eschau and Lohfeld in Ostkreis."""
    data = document()
    for row in (*data["zonen"], *data["dienststellen"]):
        row["kreis"] = "Westkreis" if row["lon"] < 11.6 else "Ostkreis"
    data["alarmwege"][1]["einsatzmittel"] = [LF_A]
    data["objekte"][0] |= {"plz": "09123", "hinweis": 'Tor "Süd"; Schlüssel\nbeim Hausmeister'}
    data["sonderplaene"] = [{"name": "Hochwasser", "einsatzmittel": [LF_A, HLF_B]}]
    return validate(RegionData, data | {"typen": catalog.typen(), "geraete": catalog.geraete()})
