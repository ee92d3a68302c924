"""What a caller says to a question. A fact is revealed only by asking for it."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from exercises.records import Record
from exercises.world import World
from scenarios import places
from scenarios.anruf import Formular
from scenarios.schema import Anrufer
from scenarios.themen import THEMEN, read_data
from scenarios.vorfall import Vorfall, fill_in

PANIC_OUTLASTS = 2  # questions; after that insisting gets through, as calming does at once
_SEEN_FROM_AFAR = ("brand", "gebaeude", "fahrzeuge")
_COUNTS = ("Verletzt ist niemand, soweit ich weiß.", "Eine Person.", "Zwei Personen.", "Drei Personen.")


@dataclass(kw_only=True)
class Stimme(Record):
    """Who is behind a call. Its key is the call's."""

    kind = "stimme"
    hidden = True
    rolle: Anrufer
    name: str
    vorfall: str = ""
    gefragt: tuple[str, ...] = ()
    antworten: int = 0
    gefasst: bool = False
    versuche: int = 1  # times they have dialled
    zurueckgerufen: bool = False
    meldung: int = 0  # a crew's or an officer's message that has yet to be heard
    formulare: tuple[Formular, ...] = ()
    einsatz: str = ""
    gespielt: bool = False  # an instructor answers instead
    offen: tuple[str, ...] | None = None  # the Themen of a question that the instructor has yet to answer


@cache
def _stock() -> dict[str, Any]:
    return read_data("antworten")


def _phrase(world: World, stimme: Stimme, table: str, key: str) -> str:
    found = _stock()[table].get(key, "")
    return found if isinstance(found, str) else world.random("satz", stimme.name, stimme.antworten, key).choice(found)


def opening(world: World, stimme: Stimme, vorfall: Vorfall | None) -> str:
    rolle = stimme.rolle
    if rolle.typ == "hosentasche":
        return _phrase(world, stimme, "sonst", "versehen" if stimme.zurueckgerufen else "rascheln")
    text = rolle.sagt or (
        "Brandmeldeanlage ausgelöst: <adresse>." if rolle.leitung == "bma" else "Hallo? Ist da der Notruf?"
    )
    return fill_in(world, vorfall, text, stimme.name) if vorfall else text


def respond(
    world: World, stimme: Stimme, vorfall: Vorfall | None, themen: list[str], rufnummer: str
) -> tuple[str, list[str]]:
    """The answer, and the Themen that it really responds to."""
    rolle = stimme.rolle
    if rolle.leitung == "bma":
        return _phrase(world, stimme, "sonst", "automatisch"), []
    if rolle.typ == "hosentasche":
        return opening(world, stimme, vorfall), themen if stimme.zurueckgerufen else []
    if not themen:
        return _phrase(world, stimme, "sonst", "unklar"), []
    if rolle.typ == "panisch" and not stimme.gefasst:
        if "beruhigen" not in themen and stimme.antworten < PANIC_OUTLASTS:
            return _phrase(world, stimme, "sonst", "panik"), []
        stimme.gefasst = True
        if themen == ["beruhigen"]:
            return _phrase(world, stimme, "sonst", "gefasst"), themen
    sentences = []
    for thema in themen:
        own = {"name": f"{stimme.name}.", "rufnummer": f"Unter {rufnummer}."}
        text = _phrase(world, stimme, "nochmal", thema) if _under_way(stimme, vorfall, thema) else ""
        text = text or rolle.antworten.get(thema) or own.get(thema) or _about(world, stimme, vorfall, thema)
        sentences.append(fill_in(world, vorfall, text, stimme.name) if vorfall else text)
        stimme.gefragt += (thema,)
    return " ".join(dict.fromkeys(sentences)), themen


def _under_way(stimme: Stimme, vorfall: Vorfall | None, thema: str) -> bool:
    """Whether the caller has taken this advice already."""
    return vorfall is not None and thema in stimme.gefragt and thema in vorfall.vorlage.hinweise


def help_arrives(world: World, stimme: Stimme) -> str:
    return _phrase(world, stimme, "sonst", "eingetroffen")


def _about(world: World, stimme: Stimme, vorfall: Vorfall | None, thema: str) -> str:
    typ = "profi" if stimme.rolle.leitung == "polizei" else stimme.rolle.typ
    unknown = _phrase(world, stimme, "sonst", f"unbekannt_{typ}") or _phrase(world, stimme, "sonst", "unbekannt")
    advice = THEMEN[thema].hinweis
    if vorfall is None:
        if thema == "was":
            return stimme.rolle.sagt
        return "In Ordnung, danke." if advice else _phrase(world, stimme, "sonst", "unbekannt_profi")
    scripted = vorfall.vorlage.antworten.get(thema, "")
    if thema == "eingetroffen":
        return _phrase(world, stimme, "sonst", "hilfe_da" if "eingetroffen" in vorfall.staende else "noch_niemand")
    if (
        thema in ("ort", "ortschaft", "umgebung")
        and (typ == "zeuge" or not scripted)
        and (where := _where(stimme, vorfall, thema))
    ):
        return where
    if thema == "was" and (typ == "zeuge" or not scripted):
        return f"Wie gesagt: {opening(world, stimme, vorfall)}"
    if typ == "zeuge" and not advice and thema != "notfall":
        return scripted if scripted and thema in _SEEN_FROM_AFAR else unknown
    if scripted:
        return scripted
    count = len(vorfall.betroffene)
    if thema == "anzahl":
        return _COUNTS[count] if count < len(_COUNTS) else f"Ungefähr {count} Personen."
    if thema == "bereitschaftsdienst" and not vorfall.vorlage.schlagwort:
        return _phrase(world, stimme, "sonst", "verweis")
    if typ == "kind" and not advice and thema not in ("notfall", "patient", "bewusstsein", "atmung"):
        return unknown
    fitting = _phrase(world, stimme, "mit_patient", thema) if count else ""
    return _phrase(world, stimme, "immer", thema) or fitting or _phrase(world, stimme, "sonst", "unpassend")


def _where(stimme: Stimme, vorfall: Vorfall, thema: str) -> str:
    """How this caller names the place. Empty for the usual answer."""
    ort, typ = vorfall.ort, stimme.rolle.typ
    again = "ort" in stimme.gefragt
    if thema == "ortschaft":
        return f"Auf dem letzten Ortsschild stand {ort.ort}." if typ == "ortsfremd" else f"Der Ort heißt {ort.ort}."
    if typ == "kind":
        if thema == "ort" and not again:
            return "Bei uns daheim. Die Adresse kann ich nicht auswendig, aber die Mama hat sie aufgeschrieben."
        return "Da hängt ein Zettel am Kühlschrank. Da steht: <adresse>."
    if typ == "ortsfremd":
        if thema == "ort":
            return "Das weiß ich eben nicht, ich bin nicht von hier. Ich kann Ihnen nur sagen, was ich sehe."
        if ort.objekt:
            return f"Ich stehe vor einem Gebäude, da steht „{ort.objekt}“ dran."
        return f"Moment, da vorne ist ein Schild: {places.spoken(ort, with_town=False)}."
    if thema == "umgebung":
        return ""
    if typ == "zeuge" and ort.hausnummer and not ort.objekt:
        return f"{ort.strasse} in {ort.ort}. Die Hausnummer kann ich nicht erkennen."
    forgets_town = typ in ("aufgeregt", "panisch") or "doppelte_strasse" in vorfall.vorlage.ort.art
    return f"{places.spoken(ort, with_town=again or not forgets_town)}."
