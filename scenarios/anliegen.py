"""Calls on the service line that ask for something other than an Einsatz."""

from collections import Counter
from collections.abc import Callable
from datetime import timedelta
from typing import Annotated

from pydantic import Field

from alarms.flaechenlage import Flaechenlage
from common.errors import Refusal
from exercises.actors import INSTRUCTORS
from exercises.commands import Command, Result, fixed
from exercises.world import World
from geo.points import Point, distance
from notices import uebungen, wachen
from notices.abmeldung import TakeOutUnit
from radio.absicherung import Cover
from regions.places import centre_of
from scenarios import places
from scenarios.callers import Simulated
from scenarios.crews.meldungen import telephone
from scenarios.schema import Anliegen, AnliegenArt, Ortswahl
from scenarios.vorfall import Vorfall
from units.fleet import Unit
from units.position import home_of

ANLIEGEN = {
    "abmeldung": "Ein Fahrzeug wird abgemeldet",
    "gebietsabsicherung": "Gebietsabsicherung wird verlangt",
    "uebung": "Eine Übung wird angemeldet",
    "sicherheitswache": "Eine Sicherheitswache wird angemeldet",
    "flaechenlage": "Die Flächenlage wird angeordnet",
    "entwarnung": "Die Flächenlage wird aufgehoben",
}
COVERED_WITHIN = 4000  # metres from a station with a free vehicle
Wish = tuple[str, Command]


def _free_unit(world: World, anliegen: Anliegen, default: Callable[[Unit], bool]) -> Unit:
    """Of the wanted type: the nearest to the Vorfall named, or any."""
    free = [each for each in world.all(Unit) if each.disponierbar and each.status == 2 and not each.auftrag]
    fitting = [each for each in free if each.typ == anliegen.typ] or [each for each in free if default(each)]
    if not fitting:
        raise Refusal("Kein passendes Fahrzeug ist frei.")
    if vorfall := world.get(Vorfall, anliegen.bei):
        return min(fitting, key=lambda each: distance(home_of(world, each), vorfall.ort.point))
    return world.random("anliegen", anliegen.art).choice(fitting)


def _minutes(anliegen: Anliegen) -> int:
    return max(round(anliegen.dauer / 60), 1)


def _abmeldung(world: World, anliegen: Anliegen) -> Wish:
    unit, minutes = _free_unit(world, anliegen, lambda each: "Personal" in each.liefert), _minutes(anliegen)
    text = f"Hier {unit.dienststelle}. {unit.key} muss in die Werkstatt. Bitte melden Sie es für {minutes} Minuten ab."
    return text, TakeOutUnit(einsatzmittel=unit.key, grund="Werkstatt", minuten=minutes, weg="telefon")


def _gebietsabsicherung(world: World, anliegen: Anliegen) -> Wish:
    """For a station that has nothing free, or else for the place that is farthest from all that is."""
    typ = anliegen.typ or "RTW"
    vehicles = [each for each in world.all(Unit) if each.organisation == "rettungsdienst" and each.typ == typ]
    spare = [each for each in vehicles if each.disponierbar and not each.auftrag]
    if not spare:
        raise Refusal(f"Kein {typ} ist frei.")
    free = Counter(each.dienststelle for each in spare)

    def nearest(point: Point) -> Unit:
        return min(spare, key=lambda each: (free[each.dienststelle] < 2, distance(home_of(world, each), point)))

    def uncovered(unit: Unit) -> bool:
        return all(distance(home_of(world, unit), home_of(world, each)) > COVERED_WITHIN for each in spare)

    if bare := next(filter(uncovered, vehicles), None):
        unit, why = nearest(home_of(world, bare)), f"Bei {bare.dienststelle} ist kein {typ} mehr frei."
        form = Cover(einsatzmittel=unit.key, dienststelle=bare.dienststelle)
    else:
        zone = max(world.region.zonen, key=lambda zone: min(distance(home_of(world, e), zone.point) for e in spare))
        unit, why = nearest(zone.point), f"Nach {zone.name} braucht jeder freie {typ} zu lange."
        form = Cover(einsatzmittel=unit.key, ort=centre_of(zone))
    return f"Hier der Schichtführer. {why} Schicken Sie {unit.key} zur Gebietsabsicherung dorthin.", form


def _uebung(world: World, anliegen: Anliegen) -> Wish:
    vorfall = world.get(Vorfall, anliegen.bei)
    ort = vorfall.ort if vorfall else places.choose(world.region, Ortswahl(art=("schule",)), world.random("uebung"))
    wehr, begin = (
        places.local_brigade(world.region, ort),
        (world.moment() + timedelta(minutes=65)).replace(second=0, microsecond=0),
    )
    text = f"Hier {wehr or 'die Feuerwehr'}. Wir üben ab {begin:%H:%M} Uhr mit der Nebelmaschine: "
    text += f"{places.spoken(ort)}. Wir probieren sie gleich schon aus."
    return text, uebungen.Announce(ort=ort, beginn=begin, minuten=_minutes(anliegen), dienststelle=wehr)


def _sicherheitswache(world: World, anliegen: Anliegen) -> Wish:
    unit, minutes = _free_unit(world, anliegen, lambda each: "Personal" in each.liefert), _minutes(anliegen)
    text = f"Hier {unit.dienststelle}. {unit.key} steht ab sofort {minutes} Minuten Sicherheitswache beim Theaterabend."
    return text, wachen.Announce(anlass="Theaterabend", einsatzmittel=[unit.key], minuten=minutes)


def _flaechenlage(world: World, anliegen: Anliegen) -> Wish:
    if anliegen.art == "flaechenlage":
        return "Hier der Kreisbrandrat. Die KEZ ist besetzt. Bitte schalten Sie auf Flächenlage.", Flaechenlage(
            aktiv=True
        )
    return "Hier der Kreisbrandrat. Das Unwetter ist durch. Sie können die Flächenlage beenden.", Flaechenlage(
        aktiv=False
    )


_WISHES = {
    "abmeldung": _abmeldung,
    "gebietsabsicherung": _gebietsabsicherung,
    "uebung": _uebung,
    "sicherheitswache": _sicherheitswache,
    "flaechenlage": _flaechenlage,
    "entwarnung": _flaechenlage,
}


class InjectRequest(Command):
    command = "anliegen.inject"
    label = "Dienstlichen Anruf einspielen"
    explanation = "Die Serviceleitung klingelt sofort."
    roles = INSTRUCTORS
    menus = ("allgemein",)
    art: Annotated[AnliegenArt, fixed(ANLIEGEN), Field(title="Anliegen")]

    def run(self, world: World) -> Result:
        return Request(anliegen=Anliegen(art=self.art)).run(world)


class Request(Simulated):
    command = "anliegen.ring"
    anliegen: Anliegen

    def run(self, world: World) -> Result:
        text, form = _WISHES[self.anliegen.art](world, self.anliegen)
        telephone(world, self.anliegen.art, text, [form])
        return None
