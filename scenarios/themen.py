"""What can be said to a caller, and understanding which of it a dispatcher typed. No language model is involved."""

import re
import tomllib
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from rapidfuzz import process
from rapidfuzz.distance import OSA

from common.text import fold

DATA = Path(__file__).parent / "data"
LEVELS, WEIGHTS = ("sure", "likely", "weak"), (3, 2, 1)
MOST_AT_ONCE = 3
_CLAUSES = re.compile(r"[?!.;:]|,? (?:und|sowie|oder) ", re.IGNORECASE)


class Cue:
    """Signs in folded text, written as `data/fragen.toml` explains."""

    def __init__(self, notation: str) -> None:
        # Brackets can hold alternatives that are themselves joined by "&"; those must come in that order.
        parts = re.split(r"&(?![^(]*\))", notation)
        self.patterns = [re.compile(r"\b" + self._regex(part.strip())) for part in parts]

    @staticmethod
    def _regex(part: str) -> str:
        return "(?:" + part.replace("*", r"\w*").replace("!", r"\b").replace(" & ", r".*\b") + ")"

    def length_in(self, folded: str) -> int:
        """How many letters it explains, or 0 if it is absent."""
        total = 0
        for pattern in self.patterns:
            if not (found := pattern.search(folded)):
                return 0
            total += len(found[0])
        return total


def cues(notation: str) -> tuple[Cue, ...]:
    return tuple(Cue(each) for each in notation.split(",") if each.strip())


@dataclass(frozen=True)
class Thema:
    id: str
    name: str
    text: str  # the wording offered for picking
    hinweis: bool  # advice, not a question
    signs: tuple[tuple[Cue, ...], ...]

    def score(self, folded: str) -> float:
        """The strongest sign decides. Further signs, and then the longer match, break ties."""
        hits = sorted(
            (
                (weight, length)
                for weight, group in zip(WEIGHTS, self.signs, strict=True)
                for cue in group
                if (length := cue.length_in(folded))
            ),
            reverse=True,
        )
        return hits[0][0] + min(hits[0][1], 40) / 100 + 0.1 * min(len(hits) - 1, 3) if hits else 0


def read_data(name: str) -> dict[str, Any]:
    return tomllib.loads((DATA / f"{name}.toml").read_text(encoding="utf-8"))


_FRAGEN, _HINWEISE = read_data("fragen"), read_data("hinweise")
THEMEN = {
    key: Thema(key, each["name"], each["text"], table is _HINWEISE, tuple(cues(each.get(name, "")) for name in LEVELS))
    for table in (_FRAGEN, _HINWEISE)
    for key, each in table.items()
    if isinstance(each, dict)
}
_STANDARD = {
    variant: words[0] for words in map(str.split, _FRAGEN["schreibweisen"].split(";")) for variant in words[1:]
}
FRAGEN = [key for key, thema in THEMEN.items() if not thema.hinweis]
HINWEISE = [key for key, thema in THEMEN.items() if thema.hinweis]
_OFFERED = {fold(thema.text): key for key, thema in THEMEN.items()}


@cache
def _vocabulary() -> list[str]:
    written = [
        each.get(name, "")
        for each in (_FRAGEN | _HINWEISE).values()
        if isinstance(each, dict)
        for name in (*LEVELS, "text")
    ]
    return sorted({word for word in fold(" ".join([*written, _FRAGEN["richtig"]])).split() if len(word) >= 4})


def _respelled(folded: str) -> str:
    """With slips mended, and the known last part of a compound set apart."""

    def mend(word: str) -> str:
        if len(word) < 5:
            return word
        found = process.extractOne(word, _vocabulary(), scorer=OSA.distance, score_cutoff=1 if len(word) < 11 else 2)
        if found and found[0][0] == word[0]:
            return found[0]
        tails = (word[at:] for at in range(3, len(word) - 4))
        return next((f"{word} {tail}" for tail in tails if tail in _vocabulary()), word)

    return " ".join(map(mend, folded.split()))


def _spelled_out(folded: str) -> str:
    return " ".join(_STANDARD.get(word, word) for word in folded.split())


def _best(typed: str) -> tuple[float, str]:
    folded = _spelled_out(typed)
    scored = max(((thema.score(folded), key) for key, thema in THEMEN.items()), key=lambda each: each[0])
    if scored[0] < WEIGHTS[1] and (mended := _respelled(folded)) != folded:
        again = max(((thema.score(mended), key) for key, thema in THEMEN.items()), key=lambda each: each[0])
        return max(scored, again, key=lambda each: each[0])
    return scored


@lru_cache(maxsize=2048)
def understand(text: str) -> tuple[str, ...]:
    """The Themen that were asked about, in their order; none if the text is unclear."""
    folded = fold(text)
    offered = sorted((folded.find(each), len(each) + 1, key) for each, key in _OFFERED.items() if each in folded)
    if sum(length for _, length, _ in offered) > len(folded):  # the offered wordings and nothing besides
        return tuple(key for _, _, key in offered)[:MOST_AT_ONCE]
    score, whole = _best(folded)
    if not score:
        return ()
    clauses = [_best(clause) for part in _CLAUSES.split(text) if (clause := fold(part))]
    sure = list(dict.fromkeys(key for clause_score, key in clauses if clause_score >= WEIGHTS[0]))
    return tuple(sure[:MOST_AT_ONCE]) if len(sure) > 1 else (whole,)
