"""Drills: their notices, and the Alarmübung (V1, A11)."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field

from common.errors import Invalid
from common.validation import Line, Text
from exercises import aufgaben
from exercises.actors import REPORTED, TIMERS
from exercises.commands import Command, Options, Result, fixed
from exercises.entries import Art, Entry, after, aside
from exercises.moments import Minutes, Moment
from exercises.records import Record
from exercises.world import World
from geo.points import Ort, distance
from incidents.einsatz import NEARBY_METRES, find_einsatz
from incidents.opening import EINSATZ, Open, SchlagwortCode, Stichworte, resolve
from units.fleet import DIENSTSTELLEN, find_dienststelle

DAY = 86_400
SHOWN_BEFORE = 3600  # smoke machines are tried out before a drill begins
UebungsArt = Literal["verrauchung", "alarm", "gross"]
ARTEN = {"verrauchung": "Übung mit Verrauchung", "alarm": "Übung mit Alarm", "gross": "Großübung"}

UEBUNG = Art(
    "uebung_angemeldet",
    lambda d: (
        f"{ARTEN[d['uebungsart']]} angemeldet: {d['ort']}, {d['wann']}{aside(not d['fristgerecht'] and 'zu spät')}"
    ),
    free=("text",),
)
UEBUNG_ENDE = Art("uebung_ende", "Übung {ort} beendet")
POLIZEI = Art("polizei_verstaendigt", "Polizei über die Übung {ort} verständigt")
ALARMUEBUNG = Art("alarmuebung", "Dieser Einsatz ist eine Alarmübung")
UEBUNGSORT = Art("uebungsort", "Am Einsatzort ist eine Übung angemeldet", warning=True)


@dataclass(kw_only=True)
class Uebung(Record):
    """Its key is its number."""

    kind = "uebung"
    art: UebungsArt
    ort: Ort
    beginn: float
    ende: float
    dienststelle: str = ""
    text: str = ""
    schlagwort: str = ""
    stichworte: tuple[str, ...] = ()
    einsatz: str = ""

    @property
    def label(self) -> str:
        return ARTEN[self.art]


def drills_at(world: World, ort: Ort) -> list[Uebung]:
    current = [each for each in world.all(Uebung) if each.beginn - SHOWN_BEFORE <= world.now]
    return [each for each in current if distance(each.ort.point, ort.point) <= NEARBY_METRES]


def _lead_time(world: World, art: UebungsArt) -> int:
    werte = world.werte
    days = werte.vorlauf_alarmuebung if art == "alarm" else werte.vorlauf_grossuebung
    return werte.vorlauf_verrauchung if art == "verrauchung" else days * DAY


class Announce(Command):
    command = "uebung.announce"
    label = "Übung anmelden"
    explanation = "Kommt von dort ein Notruf, erscheint der Hinweis beim Einsatzort."
    rule = "V1"
    roles = REPORTED
    menus = ("allgemein",)
    art: Annotated[UebungsArt, fixed(ARTEN), Field(title="Art")] = "verrauchung"
    ort: Annotated[Ort, Field(title="Übungsort")]
    beginn: Annotated[Moment | None, Field(title="Beginn", description="Leer: sofort.")] = None
    minuten: Annotated[Minutes, Field(title="Dauer in Minuten")] = 120
    eingegangen: Annotated[Moment | None, Field(title="Anmeldung eingegangen am", description="Leer: jetzt.")] = None
    dienststelle: Annotated[Line, DIENSTSTELLEN, Field(title="Übende Einheit")] = ""
    text: Annotated[Text, Field(title="Übungslage und Ansprechpartner")] = ""
    schlagwort: Annotated[SchlagwortCode, Field(title="Schlagwort für den Übungsalarm")] = ""
    stichworte: Stichworte = []
    genehmigt: Annotated[bool, Field(title="Von der Kreisbrandinspektion genehmigt")] = False

    def run(self, world: World) -> Result:
        begin, received = (world.time_of(each) if each else world.now for each in (self.beginn, self.eingegangen))
        end, lead = begin + self.minuten * 60, _lead_time(world, self.art)
        if end <= world.now:
            raise Invalid("Diese Übung wäre schon vorbei.", field="beginn")
        if received > world.now:
            raise Invalid("Der Eingang kann nicht in der Zukunft liegen.", field="eingegangen")
        in_time = begin - received >= lead
        # A late notice of smoke is still worth having. A late wish for an alarm is turned down.
        if self.art != "verrauchung":
            if not in_time:
                days = f"{lead // DAY} Tag{'e' * (lead != DAY)}"
                raise world.refusal("V1", f"Eine {ARTEN[self.art]} braucht {days} Vorlauf.", field="beginn")
            if world.werte.uebung_genehmigen and not self.genehmigt:
                raise world.refusal("V1", "Die Genehmigung der Kreisbrandinspektion fehlt.", field="genehmigt")
            resolve(world, self.schlagwort, self.stichworte)
        if self.dienststelle:
            find_dienststelle(world, self.dienststelle)
        number, details = world.number("uebung"), self.model_dump(include={"dienststelle", "text"})
        alarm: dict[str, Any] = {"schlagwort": self.schlagwort, "stichworte": tuple(self.stichworte)}
        world.add(Uebung(key=str(number), art=self.art, ort=self.ort, beginn=begin, ende=end, **(details | alarm)))
        where = {"ort": str(self.ort), "punkt": list(self.ort.point)}
        when = {
            "beginn": begin,
            "ende": end,
            "wann": f"{world.moment(begin):%d.%m. %H:%M} Uhr",
            "fristgerecht": in_time,
        }
        world.log(UEBUNG, uebung=number, uebungsart=self.art, **where, **when, **details)
        world.schedule(end - world.now, End(uebung=number), key=f"uebung_ende:{number}")
        if self.art != "verrauchung":
            world.schedule(begin - world.now, AlarmDue(uebung=number), key=f"uebung:{number}")
        if world.werte.polizei_bei_uebung:
            text, action = f"Die Polizei über die Übung {self.ort} verständigen.", TellPolice(uebung=number)
            aufgaben.assign(
                world, f"polizei:{number}", "polizei", text, rule="A11", action=action, button="Verständigen"
            )
        return {"uebung": number}


class ForUebung(Command):
    rule = "A11"
    uebung: Annotated[
        int, Options(lambda w: {e.key: f"{e.label} · {e.ort}" for e in w.all(Uebung)}), Field(title="Übung")
    ]

    def find(self, world: World) -> Uebung:
        return world.require(Uebung, self.uebung, "Diese Übung ist vorbei oder abgesagt.", field="uebung")


class TellPolice(ForUebung):
    command = "uebung.police"
    roles = TIMERS

    def run(self, world: World) -> Result:
        world.log(POLIZEI, uebung=self.uebung, ort=str(self.find(world).ort))
        return None


class AlarmDue(ForUebung):
    command = "uebung.due"
    roles = TIMERS

    def run(self, world: World) -> Result:
        text, action = f"Der Übungsalarm für {self.find(world).ort} ist fällig.", OpenDrill(uebung=self.uebung)
        aufgaben.assign(
            world, f"uebung:{self.uebung}", "alarmuebung", text, rule="A11", action=action, button="Eröffnen"
        )
        return None


class OpenDrill(ForUebung):
    command = "uebung.open"
    label = "Alarmübung eröffnen"
    explanation = "Alarmiert wird wie sonst, aber mit Zusatz. Die Fahrzeuge bleiben disponierbar, keine Frist läuft."
    menus = ("allgemein",)

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return any(each.art != "verrauchung" and not each.einsatz for each in world.all(Uebung))

    def run(self, world: World) -> Result:
        uebung = self.find(world)
        if uebung.art == "verrauchung" or uebung.einsatz:
            raise world.refusal("A11", "Diese Übung ist ohne Alarm angemeldet oder schon eröffnet.", field="uebung")
        einsatz = Open(ort=uebung.ort, schlagwort=uebung.schlagwort, stichworte=list(uebung.stichworte)).open(world)
        einsatz.uebung, uebung.einsatz = True, einsatz.key
        world.cancel(f"uebung:{uebung.key}")
        aufgaben.withdraw(world, f"uebung:{uebung.key}")
        world.log(ALARMUEBUNG, einsatz=einsatz.key, uebung=self.uebung)
        return {"einsatz": einsatz.key}


class End(ForUebung):
    command = "uebung.end"
    label = "Übung einer Einheit beenden oder absagen"
    rule = "V1"
    roles = REPORTED
    menus = ("allgemein",)

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(world.all(Uebung))

    def run(self, world: World) -> Result:
        uebung = self.find(world)
        for cause in ("uebung", "uebung_ende", "polizei"):
            world.cancel(f"{cause}:{uebung.key}")
            aufgaben.withdraw(world, f"{cause}:{uebung.key}")
        world.remove(uebung)
        world.log(UEBUNG_ENDE, uebung=self.uebung, ort=str(uebung.ort))
        return None


@after(EINSATZ)
def note_drill_site(world: World, entry: Entry) -> None:
    einsatz = find_einsatz(world, entry.einsatz, offen=False)
    if not einsatz.uebung and (drills := drills_at(world, einsatz.ort)):
        world.log(UEBUNGSORT, einsatz=einsatz.key, uebung=int(drills[0].key))
