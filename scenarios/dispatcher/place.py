"""Finding the place that a caller has described, by the search that a trainee uses."""

import re
from typing import NamedTuple

from common.text import fold
from geo.points import Ort
from regions.places import find_places
from regions.schema import RegionData
from scenarios.abfrage import Step, exchanges, next_question, place_answers, wording
from scenarios.anruf import Anruf
from scenarios.places import street_of

_FRAGMENTS = re.compile(r"(?<!St)(?<!Dr)(?<!\d)[.!?](?: |$)|[:„“]|(?<=\d)\.$")
_FILLERS = re.compile(r"\b(in|bei|Mitten|Der Ort heißt|Auf dem letzten Ortsschild stand)\b")


class Guess(NamedTuple):
    ort: Ort | None
    named: bool  # the caller has said its street or object
    sure: bool  # and its town


def _rated(ort: Ort, heard: str) -> tuple[bool, bool, int]:
    """Whether it was named, whether its town was too, and how much of what was heard it explains."""
    street, rest, said = street_of(ort), heard, []
    for part in (ort.objekt, street, ort.ort):  # a word counts once: a hamlet's street bears the hamlet's name
        said.append(bool(part) and f" {fold(part)} " in rest)
        rest = rest.replace(f" {fold(part)} ", " ", 1) if said[-1] else rest
    named = said[0] if ort.objekt else said[1]
    return named, named and (said[2] or "Richtung" in ort.zusatz), len(heard) - len(rest)


def guess_place(region: RegionData, anruf: Anruf) -> Guess:
    talk = list(exchanges(anruf))
    texts = place_answers(anruf) or anruf.gehoert[:1]
    heard = f" {fold(' '.join(texts))} "
    towns = [text for asked, text in talk if "ortschaft" in asked][-1:]
    fragments = [each for text in texts for each in _FRAGMENTS.split(text) if each.strip()]
    queries = [_FILLERS.sub(" ", " ".join([each, *towns])) for each in fragments]
    hits = [ort for query in dict.fromkeys(queries) for ort in find_places(region, query)]
    best = max(hits, key=lambda ort: _rated(ort, heard), default=None)
    return Guess(best, *_rated(best, heard)[:2]) if best else Guess(None, named=False, sure=False)


def narrowing_question(guess: Guess, anruf: Anruf) -> Step:
    """What to ask about a place that is not sure yet."""
    return ("ortschaft",) if guess.named or "umgebung" in anruf.themen else ("umgebung",)


def suggested_question(region: RegionData, anruf: Anruf) -> str:
    """The next standard question, unless the place was asked for and is still ambiguous."""
    if "ort" in anruf.themen and "ortschaft" not in anruf.themen and not anruf.einsatz:
        guess = guess_place(region, anruf)
        if not guess.sure:
            return wording(narrowing_question(guess, anruf))
    return next_question(anruf)
