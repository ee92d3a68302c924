"""Finding a Schlagwort by what a dispatcher types: its name, a synonym, its code or its Stichwort."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA

from common.text import fold
from regions.schema import RegionData, Schlagwort

MAX_WORDS = 8
INDEXES_KEPT = 16
FILLERS = frozenset(
    {"der", "die", "das", "dem", "den", "ein", "eine", "einem", "einer", "es", "ist", "hat", "im", "in", "am", "an"}
    | {"auf", "mit", "und", "von", "vom", "bei"}
    | {"mann", "frau", "oma", "opa", "vater", "mutter", "mein", "meine", "jemand"}
)
# How well a typed word matches a word of the index.
EXACT, PREFIX, TYPO, INSIDE, TYPO_IN_PREFIX = 1.0, 0.85, 0.7, 0.55, 0.5


class Index:
    def __init__(self, rows: Sequence[Schlagwort]) -> None:
        self.rows = rows
        self.holders: defaultdict[str, set[int]] = defaultdict(set)
        self.phrases: list[list[list[str]]] = []
        self.labels: list[tuple[str, str]] = []
        for number, row in enumerate(rows):
            phrases = [fold(text).split() for text in (*row.synonyme, row.name)]
            self.phrases.append([phrase for phrase in phrases if phrase])
            self.labels.append((_squeeze(row.code), _squeeze(row.stichworte[0])))
            context = fold(f"{row.code} {row.kategorie} {row.stichworte[0]} {'Brand' if row.code[0] == 'B' else ''}")
            for word in (*context.split(), *(word for phrase in phrases for word in phrase)):
                self.holders[word].add(number)
        self.words = sorted(self.holders)

    def similar(self, typed: str) -> dict[str, float]:
        """The words that `typed` may stand for."""
        found: dict[str, float] = {}
        if len(typed) >= 4 and typed.isalpha():
            slips = 1 if len(typed) < 8 else 2
            starts = [word[: len(typed)] for word in self.words]
            for _, _, at in process.extract(typed, starts, scorer=OSA.distance, score_cutoff=1, limit=None):
                found[self.words[at]] = TYPO_IN_PREFIX
            found |= {word: INSIDE for word in self.words if typed in word}
            for word, far, _ in process.extract(typed, self.words, scorer=OSA.distance, score_cutoff=slips, limit=None):
                found[word] = TYPO - 0.05 * (far - 1)
        for word in self.words[bisect_left(self.words, typed) : bisect_left(self.words, typed + "~")]:
            found[word] = EXACT if word == typed else PREFIX
        return found

    def search(self, query: str) -> list[Schlagwort]:
        typed = fold(query).split()[:MAX_WORDS]
        meant = [word for word in typed if word not in FILLERS] or typed
        matches = [similar for word in meant if (similar := self.similar(word))]
        scores: defaultdict[int, float] = defaultdict(float)
        for similar in matches:
            best: dict[int, float] = {}
            for word, quality in sorted(similar.items(), key=lambda item: item[1]):
                best.update(dict.fromkeys(self.holders[word], quality))
            for number, quality in best.items():
                scores[number] += quality
        scores = defaultdict(float, {n: score for n, score in scores.items() if score >= 0.4 * len(matches)})
        for number in scores:
            scores[number] += 0.3 * self._fit(number, matches)
        squeezed = "".join(typed)
        for number, (code, stichwort) in enumerate(self.labels):
            if squeezed in (code, stichwort):
                scores[number] += 20 if squeezed == code else 10
            elif len(squeezed) > 1 and stichwort.startswith(squeezed):
                scores[number] = max(scores[number], len(matches) * PREFIX)
        return [self.rows[number] for number in sorted(scores, key=lambda number: (-scores[number], number))]

    def _fit(self, number: int, matches: list[dict[str, float]]) -> float:
        """How fully the query spells one synonym or the name. The first synonym is the commonest, and wins a tie."""
        best = 0.0
        for rank, phrase in enumerate(self.phrases[number]):
            words = [word for word in phrase if word not in FILLERS] or phrase
            hit = sum(max(similar.get(word, 0) for similar in matches) for word in words)
            best = max(best, hit / max(len(words), len(matches)) - (0.01 if rank else 0))
        return best


def _squeeze(text: str) -> str:
    return fold(text).replace(" ", "")


_indexes: dict[int, Index] = {}  # by the identity of the rows, which each index keeps alive


def find_schlagworte(region: RegionData, query: str, limit: int = 8) -> list[Schlagwort]:
    """Schlagworte for what was typed so far, the most likely first."""
    if not fold(query):
        return []
    index = _indexes.get(id(region.schlagworte))
    if index is None:
        if len(_indexes) >= INDEXES_KEPT:
            _indexes.clear()
        index = _indexes[id(region.schlagworte)] = Index(region.schlagworte)
    return index.search(query)[:limit]
