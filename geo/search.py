"""Typo-tolerant search among named places."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from common.text import fold
from geo.gazetteer import Entry, number_key
from geo.karte import Siedlung
from geo.plane import Floats, Ints
from geo.points import Ort
from geo.words import Query, Vocabulary, spellings, words

# A typed word can match an entry's own name, its place, or something else that is known of it.
_NAME, _PLACE, _OTHER = range(3)
_FIELD_WEIGHTS = np.array([[1.0], [1.0], [0.9]])
# These only order entries that match equally well.
_KIND_RANK = {"ort": 0.06, "strasse": 0.04, "objekt": 0.03, "landstrasse": 0.02}
_PLACE_RANK = {"stadt": 0.009, "kleinstadt": 0.006, "dorf": 0.003}
_WHOLE_NAME, _WHOLE_PLACE, _HOUSE_EXISTS = 0.14, 0.04, 0.09
_IN_ORDER = 0.01
_SHORTLIST = 400
_CLOSE_TO_BEST = 0.45


class Index:
    def __init__(self, entries: Sequence[Entry], places: Mapping[str, Siedlung]) -> None:
        self.entries = entries
        postings: dict[str, list[int]] = defaultdict(list)
        lengths, ranks = [], []
        for number, entry in enumerate(entries):
            place = places.get(entry.ort)
            name = entry.objekt or entry.strasse or entry.ort
            other = entry.strasse if entry.objekt else "", entry.also, entry.plz, place.gemeinde if place else ""
            for field, texts in ((_NAME, (name, entry.ecke)), (_PLACE, (entry.ort,)), (_OTHER, other)):
                slot = field * len(entries) + number
                for text in filter(None, texts):
                    for word in spellings(text):
                        postings[word].append(slot)
            lengths.append([sum(map(len, words(name) + words(entry.ecke))), sum(map(len, words(entry.ort)))])
            ranks.append(_KIND_RANK.get(entry.kind, 0) + _PLACE_RANK.get(place.art if place else "", 0))
        self.postings: dict[str, Ints] = {word: np.array(slots) for word, slots in postings.items()}
        self.vocabulary = Vocabulary(postings)
        self.lengths = np.maximum(np.array(lengths).T, 1)
        self.ranks = np.array(ranks)
        self.crossing = np.array([entry.kind == "kreuzung" for entry in entries])

    def find(self, text: str, limit: int) -> list[Ort]:
        query = Query.read(text)
        if not query.required:
            return []
        scores = self._scores(query)
        shortlist = np.flatnonzero(scores > max(scores.max() - _CLOSE_TO_BEST, 0))
        shortlist = shortlist[np.argsort(-scores[shortlist], kind="stable")[: max(_SHORTLIST, limit)]]
        ranked, label = [], fold(text)
        for number in shortlist.tolist():
            entry = self.entries[number]
            typed = _house_number(entry, query)
            exists = typed and (number_key(typed) in entry.houses or typed == entry.hausnummer)
            # "Straße nach A bei B" has the same words as "Straße nach B bei A".
            in_order = entry.kind == "landstrasse" and fold(entry.strasse) in label
            ranked.append((scores[number] + _HOUSE_EXISTS * bool(exists) + _IN_ORDER * in_order, entry, typed))
        ranked.sort(key=lambda each: -each[0])
        found = [
            (entry.at_number(typed) if typed and entry.kind in ("strasse", "landstrasse") else entry).as_ort()
            for _, entry, typed in ranked[: limit + 8]
        ]
        # A label that was copied from the screen finds exactly its place.
        return sorted(found, key=lambda ort: (str(ort) != text, fold(str(ort)) != label))[:limit]

    def _likeness(self, similar: Mapping[str, float]) -> Floats:
        """For each field of each entry, the likeness of its best word."""
        likeness = np.zeros(3 * len(self.entries))
        for word in sorted(similar, key=similar.__getitem__):
            likeness[self.postings[word]] = similar[word]
        return likeness.reshape(3, -1) * _FIELD_WEIGHTS

    def _scores(self, query: Query) -> Floats:
        count = len(self.entries)
        total, matched, letters = np.zeros(count), np.zeros(count), np.zeros((2, count))
        for word in query.required:
            likeness = self._likeness(self.vocabulary.similar(word))
            best = likeness.max(axis=0)
            total += best
            matched += best > 0
            letters += len(word) * (likeness[:_OTHER] == best) * best
        for word in query.optional:
            if word in self.postings:
                likeness = self._likeness({word: 1})[:_OTHER]
                total += (total > 0) * 0.08 * likeness.max(axis=0)
                letters += len(word) * likeness
        # Half of the words must fit: a street that is not in the named place is offered where it does exist.
        total[2 * matched < len(query.required)] = 0
        if query.corner:
            total[self.crossing & (total > 0)] += 0.3
        else:
            total[self.crossing & (total < total[~self.crossing].max(initial=0) + 0.1)] = 0
        whole = np.minimum(letters / self.lengths, 1)
        return np.where(total > 0, total + _WHOLE_NAME * whole[_NAME] + _WHOLE_PLACE * whole[_PLACE] + self.ranks, 0)


def _house_number(entry: Entry, query: Query) -> str:
    """The last typed number that is not part of a name, as in B 299 or Straße des 17. Juni."""
    if not query.numbers:
        return ""
    unused = list(query.numbers)
    for word in (*words(entry.strasse), *words(entry.ort), *words(entry.objekt)):
        if word in unused:
            unused.remove(word)
    for letters, digits in pairwise(words(entry.also)):
        if letters in query.required and digits in unused:
            unused.remove(digits)
    return unused[-1] if unused else ""
