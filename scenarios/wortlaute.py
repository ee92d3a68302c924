"""Other words for a template that comes up again, so that sixty callers in a storm do not say nine sentences."""

from functools import cache

from scenarios.files import vorlagen
from scenarios.schema import Vorlage
from scenarios.themen import read_data


@cache
def wortlaute() -> dict[str, list[list[str]]]:
    return read_data("wortlaute")["wortlaute"]


def _words(vorlage: Vorlage) -> list[str]:
    return [vorlage.anrufe[0].sagt, vorlage.antworten.get("was", ""), vorlage.lage.text]


def reworded(vorlage: Vorlage, earlier: int) -> Vorlage:
    """The template for its next use after `earlier` ones. Words that a scenario has put in are never replaced."""
    others = wortlaute().get(vorlage.vorlage)
    if not others or _words(vorlage) != _words(vorlagen()[vorlage.vorlage]):
        return vorlage
    sagt, was, lage = [_words(vorlage), *others][earlier % (len(others) + 1)]
    return vorlage.model_copy(
        update={
            "anrufe": (vorlage.anrufe[0].model_copy(update={"sagt": sagt}), *vorlage.anrufe[1:]),
            "antworten": {**vorlage.antworten, "was": was},
            "lage": vorlage.lage.model_copy(update={"text": lage}),
        }
    )
