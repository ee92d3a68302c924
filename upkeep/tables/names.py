"""Recognising a name however it was typed."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cached_property

from rapidfuzz import fuzz, process

from common.text import fold
from geo.words import short_name
from regions import catalog
from regions.schema import RegionData, Typ

KENNWOERTER = (
    *("Florian", "Rotkreuz", "Sama", "Akkon", "Johannes", "Pelikan"),
    *("Wasserwacht", "Bergwacht", "Kater", "Christoph", "Heros"),
)
SUGGESTIONS = 200  # per file: each compares against every name
_SHORT = {"fl": "Florian", "flo": "Florian", "rk": "Rotkreuz", "ww": "Wasserwacht", "chr": "Christoph"}
_KENNWORT = _SHORT | {word.casefold(): word for word in KENNWOERTER}
_PLAIN = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"} | dict.fromkeys("‐‑–—−", "-") | dict.fromkeys("„“”‚‘’'", '"'))
_DREHLEITER = re.compile(r"^(DLA? ?\(K\)|DLAK|Drehleiter)(?![^\W\d])", re.IGNORECASE)  # as the standard writes it
_FLORIAN = re.compile(r"Florian (\D+) [\d/]+")
_BRIGADE = re.compile(
    r"^(freiwillige feuerwehr|freiw feuerwehr|feuerwehrgeraetehaus|feuerwehrhaus|feuerwehr|ffw|ff|fw) "
)


def loose(text: str) -> str:
    """Equal for spellings that differ only in case, umlauts, dashes, quotes or spacing."""
    plain = unicodedata.normalize("NFKC", text).casefold().translate(_PLAIN)
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(plain.split()))


def call_sign(text: str) -> str:
    """`FL Aubach 43 / 1` as `Florian Aubach 43/1`."""
    first, _, rest = re.sub(r" ?/ ?", "/", " ".join(text.split())).partition(" ")
    return f"{_KENNWORT.get(first.casefold().rstrip('.'), first)} {rest}".strip()


def _brigade(name: str) -> str:
    return _BRIGADE.sub("", fold(name))


class Lookup:
    """Finds a stored name by its exact spelling, then by each looser one that fits only one name."""

    def __init__(self, names: Iterable[str], *spellings: Callable[[str], str]) -> None:
        self.names = dict.fromkeys(names)
        self.indexes: list[tuple[Callable[[str], str], dict[str, str | None]]] = []
        self.suggestions_left = SUGGESTIONS
        for spell in (loose, *spellings):
            index: dict[str, str | None] = {}
            for name in self.names:
                spelling = spell(name)
                index[spelling] = None if spelling in index else name
            self.indexes.append((spell, index))

    def find(self, text: str) -> str | None:
        if text in self.names:
            return text
        return next((name for spell, index in self.indexes if (key := spell(text)) and (name := index.get(key))), None)

    def suggestion(self, text: str) -> str:
        self.suggestions_left -= 1
        if self.suggestions_left < 0:
            return ""
        near = process.extractOne(text, list(self.names), scorer=fuzz.ratio, processor=str.casefold, score_cutoff=70)
        return f" Meinten Sie „{near[0]}“?" if near else ""


class Names:
    """The names of one region, for reading one file or form."""

    def __init__(self, region: RegionData) -> None:
        self.region = region
        self._lookups: dict[str, Lookup] = {}

    @cached_property
    def typen(self) -> dict[str, Typ]:
        return {typ.name: typ for typ in (*catalog.typen(), *self.region.typen)}

    def __getitem__(self, target: str) -> Lookup:
        if target not in self._lookups:
            self._lookups[target] = self._build(target)
        return self._lookups[target]

    def _build(self, target: str) -> Lookup:
        region = self.region
        match target:
            case "einsatzmittel":
                return Lookup((unit.funkrufname for unit in region.einsatzmittel), lambda name: loose(call_sign(name)))
            case "dienststellen":
                return Lookup(region.dienststelle, _brigade)
            case "typen":
                return Lookup([*self.typen, *(unit.typ for unit in region.einsatzmittel)], fold)
            case "bedarf":
                return Lookup([*region.bedarfsarten, *(geraet.name for geraet in catalog.geraete())], fold)
            case "kreise":
                return Lookup(region.kreise, fold)
        return Lookup(row.name for row in getattr(region, target))

    def typ(self, text: str) -> str:
        """A known type, also with sizes behind it as in `DLK 23/12`; or else the text itself."""
        shorter = _DREHLEITER.sub("DLK", text) if not self["typen"].find(text) else text
        while not (found := self["typen"].find(shorter)):
            shorter, cut = re.subn(r"[ /-]+\d+$", "", shorter)
            if not cut:
                return text
        return found

    @cached_property
    def _brigades(self) -> dict[str, set[str]]:
        """The Feuerwehren that go by each place: in their call signs, or in their shortened names."""
        found: dict[str, set[str]] = {}
        for unit in self.region.einsatzmittel:
            match = _FLORIAN.fullmatch(unit.funkrufname)
            if match and self.region.dienststelle[unit.dienststelle].organisation == "feuerwehr":
                found.setdefault(fold(match[1]), set()).add(unit.dienststelle)
        shortened: dict[str, set[str]] = {}
        for row in self.region.dienststellen:
            if row.organisation == "feuerwehr":
                shortened.setdefault(_brigade(short_name(row.name)), set()).add(row.name)
        return shortened | found

    def find(self, target: str, text: str) -> str | None:
        """A Feuerwehr also answers to its place alone: `FF Lauf` for FF Lauf an der Pegnitz."""
        found = self[target].find(text)
        if not found and target == "dienststellen" and len(homes := self._brigades.get(_brigade(text), ())) == 1:
            return next(iter(homes))
        return found

    def home_in(self, funkrufname: str) -> str | None:
        """The Feuerwehr that a call sign names: FF Aubach for `Florian Aubach 43/1`."""
        match = _FLORIAN.fullmatch(funkrufname)
        home = self.find("dienststellen", f"FF {match[1]}") if match else None
        return home if home and self.region.dienststelle[home].organisation == "feuerwehr" else None
