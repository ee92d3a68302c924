"""Krankentransporte that are booked for later (S9)."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import Field

from common.errors import Invalid
from common.validation import Line, RequiredText, Text
from exercises import aufgaben
from exercises.actors import REPORTED, TIMERS
from exercises.commands import Command, Options, Result
from exercises.entries import Art
from exercises.moments import Moment
from exercises.records import Record
from exercises.world import World
from geo.points import Ort
from incidents.opening import Open, SchlagwortCode, Stichworte, resolve
from incidents.patients import Zielklinik, add_patient, destination, send_to

VORBESTELLT = Art("vorbestellt", "Transport {vorbestellung} vorbestellt für {wann}: {ort} nach {ziel}", free=("name",))
VORBESTELLUNG_EROEFFNET = Art("vorbestellung_eroeffnet", "Aus Vorbestellung {vorbestellung}, Termin {wann}")
ABBESTELLT = Art("abbestellt", "Transport {vorbestellung} abbestellt: {grund}", free=("grund",))


@dataclass(kw_only=True)
class Vorbestellung(Record):
    """Its key is its number."""

    kind = "vorbestellung"
    termin: float
    ort: Ort
    ziel: Ort
    name: str
    stichworte: tuple[str, ...]
    schlagwort: str = ""
    anrufer: str = ""
    rufnummer: str = ""
    notiz: str = ""

    @property
    def cause(self) -> str:
        return f"vorbestellung:{self.key}"


def _when(world: World, time: float) -> str:
    return f"{world.moment(time):%d.%m. %H:%M} Uhr"


BOOKED = Options(lambda w: {b.key: f"{_when(w, b.termin)} · {b.name} · {b.ort}" for b in w.all(Vorbestellung)})


class BookTransport(Command):
    command = "transport.book"
    label = "Krankentransport vorbestellen"
    explanation = "Rechtzeitig vor dem Termin erscheint eine Aufgabe, die den Einsatz eröffnet."
    rule = "S9"
    roles = REPORTED
    menus = ("allgemein",)
    ort: Annotated[Ort, Field(title="Abholort")]
    termin: Annotated[Moment, Field(title="Abholung um")]
    name: Annotated[Line, Field(title="Patient")] = ""
    krankenhaus: Zielklinik = ""
    zielort: Annotated[Ort | None, Field(title="oder ein anderes Ziel")] = None
    schlagwort: SchlagwortCode = ""
    stichworte: Stichworte = []
    anrufer: Annotated[Line, Field(title="Besteller")] = ""
    rufnummer: Annotated[Line, Field(title="Rückrufnummer")] = ""
    notiz: Annotated[Text, Field(title="Hinweise")] = ""

    @classmethod
    def initial(cls, world: World, subject: Any) -> dict[str, Any]:
        return {"termin": world.moment(world.now + 3600)}

    def run(self, world: World) -> Result:
        termin, ziel = world.time_of(self.termin), destination(world, self.krankenhaus, self.zielort)
        if ziel is None:
            raise Invalid("Bitte eine Zielklinik oder ein anderes Ziel wählen.", field="krankenhaus")
        if termin < world.now - 60:
            raise Invalid(f"Der Termin ist schon vorbei: Es ist {_when(world, world.now)}.", field="termin")
        usual = [each.name for each in world.region.stichworte if each.prio == 3 and "KTW" in each.bedarf][:1]
        _, stichworte, _ = resolve(world, self.schlagwort, self.stichworte or ([] if self.schlagwort else usual))
        booking = Vorbestellung(
            key=str(world.number("vorbestellung")),
            termin=termin,
            ort=self.ort,
            ziel=ziel,
            stichworte=tuple(each.name for each in stichworte),
            **self.model_dump(include={"name", "schlagwort", "anrufer", "rufnummer", "notiz"}),
        )
        number, wann = int(world.add(booking).key), _when(world, termin)
        places = {"ort": str(self.ort), "punkt": list(self.ort.point), "ziel": str(ziel)}
        world.log(VORBESTELLT, vorbestellung=number, termin=termin, wann=wann, name=self.name, **places)
        due = termin - world.werte.vorlauf_krankentransport - world.now
        world.schedule(due, TransportDue(vorbestellung=number), key=booking.cause)
        return {"vorbestellung": number, "meldung": f"Vorbestellt für {wann}."}


class ForBooking(Command):
    rule = "S9"
    vorbestellung: Annotated[int, BOOKED, Field(title="Vorbestellung")]

    @classmethod
    def offered(cls, world: World, subject: Any) -> bool:
        return bool(world.all(Vorbestellung))

    def find(self, world: World) -> Vorbestellung:
        return world.require(
            Vorbestellung,
            self.vorbestellung,
            "Diese Vorbestellung ist schon eröffnet oder abbestellt.",
            field="vorbestellung",
        )

    def take(self, world: World) -> Vorbestellung:
        booking = self.find(world)
        world.cancel(booking.cause)
        aufgaben.withdraw(world, booking.cause)
        world.remove(booking)
        return booking


class StartTransport(ForBooking):
    command = "transport.start"
    label = "Vorbestellten Transport eröffnen"
    menus = ("allgemein",)

    def run(self, world: World) -> Result:
        booking = self.take(world)
        details = {name: getattr(booking, name) for name in ("ort", "schlagwort", "anrufer", "rufnummer", "notiz")}
        einsatz = Open(stichworte=list(booking.stichworte), **details).open(world)
        einsatz.termin = booking.termin
        about = {"vorbestellung": self.vorbestellung, "termin": booking.termin, "wann": _when(world, booking.termin)}
        world.log(VORBESTELLUNG_EROEFFNET, einsatz=einsatz.key, **about)
        patient = add_patient(world, einsatz.key, name=booking.name)
        return {"einsatz": einsatz.key, **(send_to(world, patient, booking.ziel) or {})}


class CancelTransport(ForBooking):
    command = "transport.cancel"
    label = "Vorbestellten Transport abbestellen"
    roles = REPORTED
    menus = ("allgemein",)
    grund: Annotated[RequiredText, Field(title="Grund")]

    def run(self, world: World) -> Result:
        self.take(world)
        world.log(ABBESTELLT, vorbestellung=self.vorbestellung, grund=self.grund)
        return None


class TransportDue(ForBooking):
    command = "transport.due"
    roles = TIMERS

    def run(self, world: World) -> Result:
        booking = self.find(world)
        text = f"Vorbestellter Transport, {_when(world, booking.termin)}: {booking.ort} nach {booking.ziel}."
        action = StartTransport(vorbestellung=self.vorbestellung)
        aufgaben.assign(
            world, booking.cause, "vorbestellung", text, rule="S9", action=action, button="Einsatz eröffnen"
        )
        return None
