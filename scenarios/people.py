"""Names that nobody has, and telephone numbers that the Bundesnetzagentur keeps free for fiction."""

from collections.abc import Collection
from random import Random

_FIRST = {
    "frau": ("Anna", "Berta", "Claudia", "Doris", "Erika", "Franziska", "Gabi", "Hanna", "Irmgard", "Julia", "Leyla"),
    "mann": ("Anton", "Bernd", "Christian", "Emre", "Franz", "Georg", "Hans", "Josef", "Korbinian", "Ludwig", "Max"),
}
_STEMS = ("Muster", "Beispiel", "Probe", "Übungs", "Exempel", "Planspiel")
_ENDINGS = ("huber", "meier", "bauer", "leitner", "gruber", "hofer", "berger", "wirt")


def person(rng: Random, wer: str | None = None, taken: Collection[str] = ()) -> str:
    firsts, used = _FIRST[wer or rng.choice(list(_FIRST))], {name.split()[0] for name in taken}
    first = rng.choice([each for each in firsts if each not in used] or firsts)
    name = f"{first} {rng.choice(_STEMS)}{rng.choice(_ENDINGS)}"
    return f"{name} {len(taken) + 1}" if name in taken else name


def number(rng: Random, *, mobile: bool) -> str:
    return f"0171 39200{rng.randrange(100):02d}" if mobile else f"089 99998-{rng.randrange(200, 1000)}"


POLIZEI = "089 99998-110"
