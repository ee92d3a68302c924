"""Finding the place that a caller has described, by the search that a trainee uses."""

import re
from typing import NamedTuple

from common.text import fold
from geo.points import Ort
from regions.places import find_places
from regions.schema import RegionData
from scenarios.abfrage import ABOUT_THE_PLACE, exchanges
from scenarios.anruf import Anruf

_FRAGMENTS = re.compile(r"(?<!St)(?<!Dr)(?<!\d)[.!?](?: |$)|[:„“]|(?<=\d)\.$")
_FILLERS = re.compile(r"\b(in|bei|Mitten|Das gehört zu|Auf dem letzten Ortsschild stand)\b")


class Guess(NamedTuple):
    ort: Ort | None
    named: bool  # the caller has said its street or object
    sure: bool  # and its town


def _said(text: str, heard: str) -> bool:
    return f" {fold(text.replace('km ', 'Kilometer '))} " in heard


def guess_place(region: RegionData, anruf: Anruf) -> Guess:
    talk = list(exchanges(anruf))
    texts = [text for asked, text in talk if set(asked) & set(ABOUT_THE_PLACE)] or [text for _, text in talk[:1]]
    heard = f" {fold(' '.join(texts))} "
    towns = [text for asked, text in talk if "ortschaft" in asked][-1:]
    fragments = [each for text in texts for each in _FRAGMENTS.split(text) if each.strip()]
    queries = [_FILLERS.sub(" ", " ".join([each, *towns])) for each in fragments]
    hits = [ort for query in dict.fromkeys(queries) for ort in find_places(region, query)]

    def rated(ort: Ort) -> tuple[bool, bool, int]:
        street = " ".join(filter(None, [ort.strasse, ort.hausnummer, ort.zusatz]))
        parts = [each for each in (ort.objekt, street, ort.ort) if each and _said(each, heard)]
        named = ort.objekt in parts if ort.objekt else street in parts
        return named, named and (ort.ort in parts or "Richtung" in ort.zusatz), sum(map(len, parts))

    best = max(hits, key=rated, default=None)
    return Guess(best, *rated(best)[:2]) if best else Guess(None, named=False, sure=False)
