"""Opening an Einsatz and correcting what was entered."""

from collections import Counter
from typing import Annotated, Any, ClassVar

from pydantic import Field

from common.errors import Invalid, NotFound, Refusal
from common.validation import Line, Name, RequiredText, Text
from exercises.commands import Command, Menu, Options, Result, fixed
from exercises.entries import Art, aside
from exercises.world import World
from geo.points import Ort
from incidents.einsatz import Einsatz, EinsatzNummer, find_einsatz, zuteilungen
from incidents.need import cover, need, planned
from regions.places import centre_of, zone_of
from regions.schema import PRIORITAETEN, Prio, Schlagwort, Stichwort

LETTERS = {"brand": "B", "thl": "T", "abc": "A", "rd": "R", "sonstige": "S", "info": "I"}

EINSATZ = Art(
    "einsatz",
    lambda d: f"Einsatz eröffnet: {' / '.join(d['stichworte'])}{aside(d['schlagwort_text'])}, {d['ort']}",
    free=("anrufer", "rufnummer", "notiz"),
)
STICHWORT = Art(
    "stichwort", lambda d: f"Stichwort von {' / '.join(d['vorher'])} auf {' / '.join(d['stichworte'])} geändert"
)
ORT_KORRIGIERT = Art("ort_korrigiert", "Einsatzort korrigiert: {ort} (vorher {vorher})", warning=True)
ANGABEN = Art(
    "angaben",
    lambda d: f"Angaben geändert: Priorität {d['prio']}{aside(d['anrufer'], 'Anrufer: ')}{aside(d['notiz'])}",
    free=("anrufer", "rufnummer", "notiz"),
)
VERMERK = Art("vermerk", "Vermerk: {text}", free=("text",))

Stichworte = Annotated[
    list[Name], Options(lambda world: list(world.region.stichwort)), Field(title="Stichworte", max_length=6)
]
SchlagwortCode = Annotated[Line, Field(title="Schlagwort")]
PrioChoice = Annotated[
    Prio | None, fixed({n: f"{n} {text}" for n, text in PRIORITAETEN.items()}), Field(title="Priorität")
]


class ForOpenEinsatz(Command):
    """A command in the menu of an open Einsatz."""

    menus: ClassVar[tuple[Menu, ...]] = ("einsatz",)
    einsatz: EinsatzNummer

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return not isinstance(subject, Einsatz) or subject.offen


def resolve(world: World, code: str, names: list[str]) -> tuple[Schlagwort | None, list[Stichwort], int]:
    """The Schlagwort, the Stichworte (those given, or else the Schlagwort's) and the priority they imply."""
    schlagwort = world.region.schlagwort.get(code)
    if code and schlagwort is None:
        raise NotFound(f"Das Schlagwort „{code}“ gibt es nicht.", field="schlagwort")
    chosen = list(dict.fromkeys(names or (schlagwort.stichworte if schlagwort else ())))
    if not chosen:
        raise Invalid("Bitte ein Schlagwort oder ein Stichwort wählen.", field="schlagwort")
    for name in chosen:
        if name not in world.region.stichwort:
            raise NotFound(f"Das Stichwort „{name}“ gibt es nicht.", field="stichworte")
    stichworte = [world.region.stichwort[name] for name in chosen]
    own = schlagwort.prio if schlagwort and tuple(chosen) == schlagwort.stichworte else None
    return schlagwort, stichworte, own or min(stichwort.prio for stichwort in stichworte)


class Open(Command):
    command = "einsatz.open"
    zone: Line = ""
    ort: Annotated[Ort | None, Field(title="Einsatzort")] = None
    schlagwort: SchlagwortCode = ""
    stichworte: Stichworte = []
    prio: PrioChoice = None
    anrufer: Annotated[Line, Field(title="Anrufer")] = ""
    rufnummer: Annotated[Line, Field(title="Rückrufnummer")] = ""
    notiz: Annotated[Text, Field(title="Hinweise")] = ""

    def run(self, world: World) -> Result:
        return {"einsatz": self.open(world).key}

    def create(self, world: World, time: float) -> Einsatz:
        if self.zone and self.zone not in world.region.zone:
            raise NotFound(f"Die Zone „{self.zone}“ gibt es nicht.", field="zone")
        if self.ort is None and not self.zone:
            raise Invalid("Bitte einen Einsatzort wählen.", field="ort")
        ort = self.ort or centre_of(world.region.zone[self.zone])
        schlagwort, stichworte, prio = resolve(world, self.schlagwort, self.stichworte)
        serial = world.number("einsatz")
        einsatz = Einsatz(
            key=f"{LETTERS[stichworte[0].art]} {world.region.kennung} {world.moment(time):%y%m%d} {serial}",
            id=serial,
            eroeffnet=time,
            ort=ort,
            zone=self.zone or zone_of(world.region, ort).name,
            stichworte=tuple(stichwort.name for stichwort in stichworte),
            prio=self.prio or prio,
            schlagwort=self.schlagwort,
            schlagwort_text=str(schlagwort or ""),
            anrufer=self.anrufer,
            rufnummer=self.rufnummer,
            notiz=self.notiz,
        )
        return world.add(einsatz)

    def open(self, world: World) -> Einsatz:
        einsatz = self.create(world, world.now)
        world.log(
            EINSATZ,
            einsatz=einsatz.key,
            stichworte=list(einsatz.stichworte),
            schlagwort=einsatz.schlagwort,
            schlagwort_text=einsatz.schlagwort_text,
            prio=einsatz.prio,
            ort=str(einsatz.ort),
            punkt=list(einsatz.ort.point),
            zone=einsatz.zone,
            anrufer=self.anrufer,
            rufnummer=self.rufnummer,
            notiz=self.notiz,
        )
        return einsatz


class Change(ForOpenEinsatz):
    command = "einsatz.change"
    label = "Stichwort ändern"
    explanation = "Wählen Sie ein anderes Schlagwort oder die Stichworte. Vorgeschlagen wird nur, was dazukommt."
    rule = "D4"
    schlagwort: SchlagwortCode = ""
    stichworte: Stichworte = []
    verlangt: Annotated[bool, Field(title="Die Einsatzleitung hat das verlangt")] = False

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        schlagwort, stichworte, einsatz.prio = resolve(world, self.schlagwort, self.stichworte)
        before, needed, plan = einsatz.stichworte, need(world, einsatz), planned(world, einsatz)
        einsatz.stichworte = tuple(stichwort.name for stichwort in stichworte)
        if schlagwort:
            einsatz.schlagwort, einsatz.schlagwort_text = schlagwort.code, str(schlagwort)
        # A Nachforderung came on top of the old plan, so it sinks by what is neither sent nor planned any more.
        dropped = plan - (planned(world, einsatz) | cover(world, einsatz))
        einsatz.mindestens = dict(Counter(einsatz.mindestens) - dropped)
        raised = need(world, einsatz) - needed
        einsatz.verlangt = einsatz.verlangt or self.verlangt
        if raised or einsatz.zeitkritisch:
            einsatz.take_back_from_kez()
        einsatz.gedeckt = einsatz.gedeckt and not raised
        for zuteilung in zuteilungen(world, einsatz):
            # A unit that has gone home covered the old need, but cannot help with the new one.
            if zuteilung.ende is not None and any(name in raised for name in zuteilung.liefert):
                zuteilung.zaehlt = False
        world.log(
            STICHWORT,
            einsatz=einsatz.key,
            vorher=list(before),
            stichworte=list(einsatz.stichworte),
            schlagwort=einsatz.schlagwort,
            erhoeht=bool(raised),
            nach_eintreffen=einsatz.eingetroffen is not None,
            verlangt=einsatz.verlangt,
        )
        return {"einsatz": einsatz.key}


class Move(ForOpenEinsatz):
    command = "einsatz.move"
    label = "Einsatzort korrigieren"
    explanation = "Alarmierte Einsatzmittel erhalten die neue Adresse als Durchsage und Fax."
    ort: Annotated[Ort, Field(title="Einsatzort")]

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        if self.ort == einsatz.ort:
            raise Refusal("Das ist bereits der Einsatzort.", field="ort")
        before = str(einsatz.ort)
        einsatz.ort, einsatz.zone = self.ort, zone_of(world.region, self.ort).name
        einsatz.ort_korrigiert = world.now
        if einsatz.eingetroffen is not None:  # whoever is sent to the new place is not added unasked (D7)
            einsatz.verlangt = True
        world.log(ORT_KORRIGIERT, einsatz=einsatz.key, ort=str(self.ort), punkt=list(self.ort.point), vorher=before)
        return None


class Edit(ForOpenEinsatz):
    command = "einsatz.edit"
    label = "Angaben ändern"
    anrufer: Annotated[Line | None, Field(title="Anrufer")] = None
    rufnummer: Annotated[Line | None, Field(title="Rückrufnummer")] = None
    notiz: Annotated[Text | None, Field(title="Hinweise")] = None
    prio: PrioChoice = None

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {name: getattr(subject, name) for name in ("anrufer", "rufnummer", "notiz", "prio")} if subject else {}

    def run(self, world: World) -> Result:
        einsatz = find_einsatz(world, self.einsatz)
        for name, value in self.model_dump(exclude={"einsatz"}, exclude_none=True).items():
            setattr(einsatz, name, value)
        if einsatz.zeitkritisch:
            einsatz.take_back_from_kez()
        world.log(ANGABEN, einsatz=einsatz.key, **self.initial(world, einsatz))
        return None


class Note(Command):
    command = "einsatz.note"
    label = "Vermerk ins Einsatztagebuch"
    rule = "S20"
    menus = ("einsatz",)
    einsatz: EinsatzNummer
    text: Annotated[RequiredText, Field(title="Vermerk")]

    def run(self, world: World) -> Result:
        world.log(VERMERK, einsatz=find_einsatz(world, self.einsatz, offen=False).key, text=self.text)
        return None
