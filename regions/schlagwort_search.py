"""Finding a Schlagwort by what a dispatcher types: its name, a synonym, its code, its Stichwort or their own words."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from math import log

from rapidfuzz import process
from rapidfuzz.distance import OSA

from common.text import fold
from regions.catalog import read_data
from regions.schema import RegionData, Schlagwort

_WORDS = read_data("suchworte")
FILLERS = frozenset(_WORDS["fuellworte"].split())
_ENDINGS = _WORDS["endungen"].split()
_SAME = {other: word for word, others in _WORDS["gleich"].items() for other in others.split()}

MAX_WORDS = 8
INDEXES_KEPT = 16
# How well a typed word matches a word of the index.
EXACT, SAME, PREFIX, TYPO, INSIDE, TYPO_IN_PREFIX = 1.0, 0.95, 0.85, 0.7, 0.55, 0.5
LEAST_SHARE = 0.3  # of what was typed, that a hit has to explain
FIT = 0.45  # the weight of spelling out one whole phrase

Match = dict[str, float]  # the words that a typed one may stand for
Slot = frozenset[str]  # the words that can fill one place of a phrase


def _parts(word: str) -> list[str]:
    """`Scheunenbrand` is `scheunen` and `brand`."""
    ending = next((each for each in _ENDINGS if word.endswith(each) and len(word) >= len(each) + 3), "")
    return [word.removesuffix(ending), ending] if ending and word not in _SAME else [word]


def _forms(word: str) -> set[str]:
    return {word, _SAME.get(word, word)}


def _without_fillers(words: list[str]) -> list[str]:
    return [each for each in words if each not in FILLERS] or words


def _slots(text: str) -> list[Slot]:
    slots: list[Slot] = []
    for word in _without_fillers(fold(text).split()):
        if slots and "ohne" in slots[-1]:  # what a Schlagwort rules out must not lead to it
            slots.append(frozenset({word}))
            continue
        *firsts, last = _parts(word)
        # The first part of a compound may end in a joining letter.
        slots += [frozenset({word, *_forms(each), *_forms(each.rstrip("ns"))}) for each in firsts]
        slots.append(frozenset({word, *_forms(last)}))
    return slots


class Index:
    def __init__(self, rows: Sequence[Schlagwort]) -> None:
        self.rows = rows
        self.holders: defaultdict[str, set[int]] = defaultdict(set)
        self.phrases: list[list[list[Slot]]] = []
        self.labels: list[tuple[str, str]] = []
        for number, row in enumerate(rows):
            phrases = [slots for text in (*row.synonyme, row.name) if (slots := _slots(text))]
            self.phrases.append(phrases)
            self.labels.append((_squeeze(row.code), _squeeze(row.stichworte[0])))
            context = _slots(f"{row.code} {row.kategorie} {row.stichworte[0]} {'Brand' if row.code[0] == 'B' else ''}")
            for slot in (*context, *(slot for phrase in phrases for slot in phrase)):
                for word in slot:
                    self.holders[word].add(number)
        self.words = sorted({*self.holders, *(other for other, word in _SAME.items() if word in self.holders)})

    def similar(self, typed: str) -> Match:
        """The words that `typed` may stand for."""
        found: Match = {}
        known = typed in self.holders or typed in _SAME
        if len(typed) >= 4 and typed.isalpha():
            found |= {word: INSIDE for word in self.words if typed in word}
        if len(typed) >= 4 and typed.isalpha() and not known:  # `Sturm` is no slip for `Sturz`
            slips = 1 if len(typed) < 8 else 2
            starts = [word[: len(typed)] for word in self.words]
            for _, _, at in process.extract(typed, starts, scorer=OSA.distance, score_cutoff=1, limit=None):
                found.setdefault(self.words[at], TYPO_IN_PREFIX)
            for word, far, _ in process.extract(typed, self.words, scorer=OSA.distance, score_cutoff=slips, limit=None):
                found[word] = TYPO - 0.05 * (far - 1)
        for word in self.words[bisect_left(self.words, typed) : bisect_left(self.words, typed + "~")]:
            found[word] = EXACT if word == typed else INSIDE if known else PREFIX
        for word, quality in list(found.items()):
            if same := _SAME.get(word):
                found[same] = max(found.get(same, 0), quality * SAME)
        return found

    def _matches(self, typed: list[str]) -> list[Match]:
        """For each word that the index can make something of. A compound that it does not know is taken apart."""
        matches = []
        for word in _without_fillers(typed):
            whole = self.similar(word)
            matches += [whole] if max(whole.values(), default=0) > INSIDE else [*map(self.similar, _parts(word))]
        return [match for match in matches if match]

    def search(self, query: str) -> list[Schlagwort]:
        typed = fold(query).split()[:MAX_WORDS]
        matches = self._matches(typed)
        shares: defaultdict[int, float] = defaultdict(float)
        total = 0.0
        for match in matches:
            best: dict[int, float] = {}
            for word, quality in sorted(match.items(), key=lambda item: item[1]):
                best.update(dict.fromkeys(self.holders.get(word, ()), quality))
            # A word that few Schlagworte have says more than `Brand` does.
            top = max(best.values())
            weight = top * log(2 + len(self.rows) / sum(quality > top - 0.1 for quality in best.values()))
            total += weight
            for number, quality in best.items():
                shares[number] += weight * quality
        scores: defaultdict[int, float] = defaultdict(float)
        for number, share in shares.items():
            if share >= LEAST_SHARE * total:
                scores[number] = share / total + FIT * self._fit(number, matches)
        squeezed = "".join(typed)
        for number, (code, stichwort) in enumerate(self.labels):
            if squeezed in (code, stichwort):
                scores[number] += 20 if squeezed == code else 10
            elif len(squeezed) > 1 and stichwort.startswith(squeezed):
                scores[number] = max(scores[number], PREFIX)
        return [self.rows[number] for number in sorted(scores, key=lambda number: (-scores[number], number))]

    def _fit(self, number: int, matches: list[Match]) -> float:
        """How fully the query spells one synonym or the name. The first synonym is the commonest, and wins a tie."""
        best = 0.0
        for rank, phrase in enumerate(self.phrases[number]):
            hit = sum(max(match.get(word, 0) for match in matches for word in slot) for slot in phrase)
            best = max(best, hit / max(len(phrase), len(matches)) - (0.01 if rank else 0))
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
