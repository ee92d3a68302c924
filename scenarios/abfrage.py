"""Reading a call as a dispatcher does: from what was said, and nothing else."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from common.text import fold
from radio.gespraech import LEITSTELLE
from scenarios.anruf import Anruf
from scenarios.themen import THEMEN, Cue, read_data, understand

ABOUT_THE_PLACE = ("ort", "ortschaft", "umgebung")
BMA = "B1710"
_NO_SIGNS = (*ABOUT_THE_PLACE, "name", "rufnummer", "patient", "ziel", "vorerkrankungen")
_FOR_A_TRANSPORT = {("ort",): "Wo soll die Person abgeholt werden?", ("was",): "Was ist der Grund des Transports?"}
_CLAUSES = re.compile(r"[.,!?;…()]| und | aber ")
_NEGATION = re.compile(r"\b(kein\w*|nicht\w*|niemand\w*|nie)\b")

Step = tuple[str, ...]  # Themen that are asked in one breath


@dataclass(frozen=True)
class Einschaetzung:
    art: str
    schlagwort: str  # its code; empty if no Einsatz is called for
    vorher: tuple[Step, ...] = ()  # before alarming
    nachher: tuple[Step, ...] = ()
    hinweise: tuple[str, ...] = ()


class _Sign:
    def __init__(self, notation: str) -> None:
        self.cues = [(each.strip().startswith("~"), Cue(each.strip(" ~"))) for each in notation.split(",")]

    def shows(self, affirmed: str, everything: str) -> bool:
        return any(cue.length_in(everything if anywhere else affirmed) for anywhere, cue in self.cues)


def _steps(items: list[Any]) -> tuple[Step, ...]:
    return tuple((item,) if isinstance(item, str) else tuple(item) for item in items)


@cache
def _rules() -> list[tuple[list[_Sign], Einschaetzung]]:
    data, rules = read_data("abfrage"), []
    for art, signs, code, questions, advice in data["regeln"]["liste"]:
        scheme = data["art"][art]
        vorher, nachher = _steps(scheme["vorher"]), _steps(scheme.get("nachher", []))
        if questions == "!":  # every second counts: only the place may still be asked
            vorher, nachher = (("ort",),), (("name",),)
        else:
            vorher += _steps(questions.split())
        hinweise = tuple(dict.fromkeys([*advice.split(), *scheme.get("hinweise", [])]))
        parsed = [_Sign(data["zeichen"][sign[1:]] if sign.startswith("=") else sign) for sign in signs]
        rules.append((parsed, Einschaetzung(art, code, vorher, nachher, hinweise)))
    return rules


def exchanges(anruf: Anruf) -> Iterator[tuple[tuple[str, ...], str]]:
    """Each thing that the caller said, with the Themen of the question before it."""
    asked: tuple[str, ...] = ()
    for zeile in anruf.zeilen:
        if zeile.von == LEITSTELLE:
            asked = understand(zeile.text)
        else:
            yield asked, zeile.text
            asked = ()


def place_answers(anruf: Anruf) -> list[str]:
    return [text for asked, text in exchanges(anruf) if set(asked) & set(ABOUT_THE_PLACE)]


@lru_cache(maxsize=1024)
def assess_text(said: str) -> Einschaetzung:
    clauses = [fold(clause) for clause in _CLAUSES.split(said)]
    affirmed, everything = " | ".join(each for each in clauses if not _NEGATION.search(each)), " | ".join(clauses)
    return next(verdict for signs, verdict in _rules() if all(sign.shows(affirmed, everything) for sign in signs))


def assess(anruf: Anruf) -> Einschaetzung:
    if anruf.leitung == "bma":
        return Einschaetzung("feuer", BMA)
    telling = [
        text
        for asked, text in exchanges(anruf)
        if not any(thema in _NO_SIGNS or THEMEN[thema].hinweis for thema in asked)
    ]
    return assess_text(". ".join(telling))


def open_steps(anruf: Anruf, steps: tuple[Step, ...]) -> list[Step]:
    unasked = (tuple(thema for thema in step if thema not in anruf.themen) for step in steps)
    return [step for step in unasked if step]


def wording(step: Step) -> str:
    return " ".join(THEMEN[thema].text for thema in step)


def next_question(anruf: Anruf) -> str:
    """The standard question that Enter asks. Advice is left to the trainee."""
    if anruf.dienstlich:
        return ""
    verdict = assess(anruf)
    step = next(iter(open_steps(anruf, (*verdict.vorher, *verdict.nachher))), ())
    return _FOR_A_TRANSPORT[step] if verdict.art == "transport" and step in _FOR_A_TRANSPORT else wording(step)
