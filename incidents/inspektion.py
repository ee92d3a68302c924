"""The nearest-unit alternative, vehicles that turn out unasked, and notices to the Kreisbrandinspektion (D6, D8)."""

from typing import Annotated, Any

from pydantic import Field

from common.errors import Refusal
from common.validation import Text
from exercises.commands import Command, Result
from exercises.entries import Art, Entry, after, aside
from exercises.world import World
from incidents import pflichten
from incidents.assignments import GEBUCHT
from incidents.einsatz import Einsatz, EinsatzNummer, active, find_einsatz, zuteilungen
from incidents.opening import ForOpenEinsatz
from incidents.proposal import candidates, first_feuerwehr
from units.fleet import Unit, UnitName, find_unit
from units.position import arrivals

ALTERNATIVE = Art("alternative", "Näher als {einsatzmittel} ist {naechstes}")
ENTSCHEIDUNG = Art(
    "entscheidung",
    lambda d: (
        f"Der Einsatzleiter {'nimmt ' + d['naechstes'] if d['angenommen'] else 'bleibt bei ' + d['einsatzmittel']}"
    ),
)
KBI_INFORMIERT = Art(
    "kbi_informiert",
    lambda d: f"Kreisbrandinspektion informiert{aside(d['einsatzmittel'], 'zu ')}{aside(d['text'])}",
    free=("text",),
)
NICHT_DISPONIERT = Art("nicht_disponiert", "{einsatzmittel} rückt entgegen der Ausrückeordnung mit aus", warning=True)
HINGEWIESEN = Art("hingewiesen", "{einsatzmittel} darauf hingewiesen, dass es nicht alarmiert wurde")


class AboutUnit(Command):
    einsatz: EinsatzNummer
    einsatzmittel: UnitName


class TellInspektion(ForOpenEinsatz):
    command = "einsatz.tell_kbi"
    label = "Kreisbrandinspektion informieren"
    rule = "D6"
    einsatzmittel: UnitName
    text: Annotated[Text, Field(title="Anlass")] = ""

    def run(self, world: World) -> Result:
        einsatz, unit = find_einsatz(world, self.einsatz), find_unit(world, self.einsatzmittel)
        world.log(KBI_INFORMIERT, einsatz=einsatz.key, einsatzmittel=unit.key, text=self.text)
        pflichten.settle(world, einsatz.key, "kbi", unit.key)
        return None


def offer_nearest(world: World, einsatz: Einsatz, named: Unit) -> str:
    """Note a unit of the same type that would arrive sooner than the one asked for, and say so."""
    alike = [unit for unit, _ in candidates(world, einsatz, [named.typ], {*einsatz.ausgefallen, *einsatz.benannt})]
    times = arrivals(world, [named, *alike], einsatz.ort.point)
    nearest = min([named, *alike], key=lambda each: times[each.key].seconds)
    if nearest is named:
        return ""
    einsatz.alternativen = {**einsatz.alternativen, named.key: nearest.key}
    world.log(ALTERNATIVE, einsatz=einsatz.key, einsatzmittel=named.key, naechstes=nearest.key)
    text = f"Dem Einsatzleiter {nearest.key} statt {named.key} anbieten"
    pflichten.owe(world, einsatz.key, "alternative", text, Decide, einsatzmittel=named.key, asks=True)
    return f"{nearest.key} wäre schneller da. Bieten Sie es dem Einsatzleiter an."


class Decide(AboutUnit):
    command = "einsatz.decide"
    label = "Entscheidung des Einsatzleiters eintragen"
    explanation = "Bleibt er bei seinem Wunsch, erfährt es die Kreisbrandinspektion."
    rule = "D6"
    menus = ("einsatz",)
    angenommen: Annotated[bool, Field(title="Er nimmt das nächstgelegene Fahrzeug")] = False

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return isinstance(subject, Einsatz) and bool(subject.alternativen)

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"angenommen": True, "einsatzmittel": next(iter(subject.alternativen if subject else ()), "")}

    def run(self, world: World) -> Result:
        einsatz, named = find_einsatz(world, self.einsatz), self.einsatzmittel
        if named not in einsatz.alternativen:
            raise Refusal(f"Zu {named} steht keine Entscheidung aus.", field="einsatzmittel")
        nearest = einsatz.alternativen[named]
        world.log(ENTSCHEIDUNG, einsatz=einsatz.key, einsatzmittel=named, naechstes=nearest, angenommen=self.angenommen)
        if self.angenommen:
            einsatz.benannt = tuple(dict.fromkeys(nearest if name == named else name for name in einsatz.benannt))
        _decided(world, einsatz, named, pflichten.PFLICHT_ERFUELLT, departs=not self.angenommen)
        return {"einsatz": einsatz.key}


def _decided(world: World, einsatz: Einsatz, named: str, outcome: Art, *, departs: bool) -> None:
    einsatz.alternativen = {name: other for name, other in einsatz.alternativen.items() if name != named}
    pflichten.settle(world, einsatz.key, "alternative", named, outcome)
    if departs:
        text = f"Kreisbrandinspektion informieren: {named} war nicht das nächstgelegene"
        pflichten.owe(world, einsatz.key, "kbi", text, TellInspektion, einsatzmittel=named)


def alarmed_without_offer(world: World, einsatz: Einsatz, alarmed: list[str]) -> None:
    for named in einsatz.alternativen:
        outcome = pflichten.PFLICHT_VERSAEUMT if named in alarmed else pflichten.PFLICHT_ENTFALLEN
        _decided(world, einsatz, named, outcome, departs=named in alarmed)


class Remind(AboutUnit):
    command = "einsatz.remind"
    label = "Auf die Disposition hinweisen"
    explanation = "Für ein Fahrzeug, das entgegen der Ausrückeordnung mitfährt."
    rule = "D8"
    menus = ("einsatz",)

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return isinstance(subject, Einsatz) and any(each.art == "gebucht" for each in active(world, subject))

    def run(self, world: World) -> Result:
        einsatz, unit = find_einsatz(world, self.einsatz), find_unit(world, self.einsatzmittel)
        world.log(HINGEWIESEN, einsatz=einsatz.key, einsatzmittel=unit.key)
        pflichten.settle(world, einsatz.key, "hinweis", unit.key)
        return None


def _may_come_along(world: World, einsatz: Einsatz, unit: Unit) -> bool:
    own = [each for each in zuteilungen(world, einsatz) if each.dienststelle == unit.dienststelle]
    alarmed = [find_unit(world, each.einsatzmittel) for each in own if each.art == "alarmiert"]
    extra = [find_unit(world, each.einsatzmittel) for each in own if each.art == "gebucht"]
    others = [each for each in extra if each is not unit]
    if unit in alarmed:
        return True
    if world.werte.mitausruecken == "begleitfahrzeug":
        return len(alarmed) == 1 and alarmed[0].typ.startswith(world.werte.truppfahrzeuge) and not others
    leads = world.werte.fuehrungsfahrzeuge
    at_home = unit.dienststelle == first_feuerwehr(world, einsatz)
    return at_home or (unit.typ.startswith(leads) and not any(each.typ.startswith(leads) for each in others))


@after(GEBUCHT)
def check_ausrueckeordnung(world: World, entry: Entry) -> None:
    einsatz, unit = find_einsatz(world, entry.einsatz), find_unit(world, entry["einsatzmittel"])
    if unit.organisation != "feuerwehr" or entry["angeordnet"] or _may_come_along(world, einsatz, unit):
        return
    world.log(NICHT_DISPONIERT, einsatz=einsatz.key, einsatzmittel=unit.key)
    if world.werte.mitausruecken == "begleitfahrzeug":
        text = f"Kreisbrandinspektion informieren: {unit.key} fährt ohne Anordnung mit"
        pflichten.owe(world, einsatz.key, "kbi", text, TellInspektion, einsatzmittel=unit.key, rule="D8")
    else:
        text = f"{unit.key} darauf hinweisen, dass es nicht alarmiert ist"
        pflichten.owe(world, einsatz.key, "hinweis", text, Remind, einsatzmittel=unit.key)
