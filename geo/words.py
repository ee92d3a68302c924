"""The words of place names and of what dispatchers type, brought to one spelling."""

import re
from bisect import bisect_left
from collections.abc import Container, Iterable
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from common.text import fold

_SHORT_FORMS = {"sankt": "st", "doktor": "dr", "burgermeister": "bgm", "profesor": "prof", "hbf": "bahnhof"}
_ENDING = re.compile(r"(.{3,}?)(strase|weg|platz|gase|ring|ale+|schule|haus|heim|hale|klinik|kirche|bad|markt)")
_HOUSE_NUMBER = re.compile(
    r"(?:(?<![\w])|(?<=[^\W\d]{3}))\d{1,4}(?!\d)(?:\s?[a-z](?!\w))?"  # 5, 5a, 5 a
    r"(?:\s?[-/]\s?\d{1,4}[a-z]?| \d/\d)?(?!\w)",  # 5-7, 5 1/2
    re.IGNORECASE,
)
_CORNER = re.compile(r"\b(?:ecke|kreuzung|einmündung)\b|[^\W\d]\W*[/&+]", re.IGNORECASE)
_FILLERS = frozenset({"ecke", "kreuzung", "einmundung", "in", "bei", "nr", "numer", "hausnumer", "und", "x", "ot"})
_MOST_WORDS = 14
_LONGEST_QUERY = 300


@lru_cache(maxsize=1 << 16)
def words(text: str) -> tuple[str, ...]:
    """Umlauts and doubled letters are levelled, since people spell them in every way."""
    levelled = re.sub(r"([a-z])\1+", r"\1", re.sub(r"([aou])e", r"\1", fold(text)))
    return tuple(_SHORT_FORMS.get(word) or re.sub(r"str$", "strase", word) for word in levelled.split())


@lru_cache(maxsize=1 << 16)
def spellings(name: str) -> tuple[str, ...]:
    """A name's words, and those of writing it together or apart: Bahnhof Straße, Nürnbergerstraße."""
    own = words(name)
    apart = [part for word in own if (found := _ENDING.fullmatch(word)) for part in found.groups()]
    together = [*words("".join(own)), *words("".join(own[-2:]))]
    return tuple(dict.fromkeys([*own, *apart, *together]))


def short_name(place: str) -> str:
    """Lauf, for Lauf an der Pegnitz."""
    return re.split(r" (?:(?:an|am|im|in|bei) |[aib]\.|\()", place)[0][:60]


def unique(name: str, taken: Container[str]) -> str:
    """The name, with a number if it is taken."""
    return name if name not in taken else next(each for n in count(2) if (each := f"{name} {n}") not in taken)


class Query(NamedTuple):
    required: tuple[str, ...]
    optional: tuple[str, ...]  # numbers and fillers count only where a name contains them
    numbers: tuple[str, ...]  # as typed
    corner: bool

    @classmethod
    def read(cls, text: str) -> "Query":
        text = text[:_LONGEST_QUERY]
        numbers = _HOUSE_NUMBER.findall(text)[:_MOST_WORDS]
        rest = words(_HOUSE_NUMBER.sub(" ", text))[:_MOST_WORDS]
        required = tuple(word for word in rest if word not in _FILLERS) or rest
        optional = (*(word for word in rest if word not in required), *words(" ".join(numbers)))
        return cls(required, optional, tuple(numbers), bool(_CORNER.search(text)))


class Vocabulary:
    def __init__(self, known: Iterable[str]) -> None:
        self.words = sorted(known)
        self._beginnings: dict[int, list[str]] = {}

    def similar(self, typed: str) -> dict[str, float]:
        """The known words that `typed` may stand for, each with a likeness of up to 1."""
        found: dict[str, float] = {}
        if len(typed) >= 4 and not any(map(str.isdigit, typed)):
            if len(typed) >= 5:
                found |= {self.words[index]: 0.6 for _, _, index in self._near(typed, self._cut(len(typed)), 1)}
            allowed = 2 if len(typed) >= 6 else 1
            found |= {word: 0.94 - 0.16 * slips for word, slips, _ in self._near(typed, self.words, allowed)}
        for word in self.words[bisect_left(self.words, typed) : bisect_left(self.words, typed + "~")]:
            found[word] = 1 if word == typed else 0.85
        return found

    def _cut(self, length: int) -> list[str]:
        length = min(length, 30)
        if length not in self._beginnings:
            self._beginnings[length] = [word[:length] for word in self.words]
        return self._beginnings[length]

    @staticmethod
    def _near(typed: str, choices: list[str], allowed: int) -> list[tuple[str, int, int]]:
        return process.extract(typed, choices, scorer=OSA.distance, score_cutoff=allowed, limit=None)
