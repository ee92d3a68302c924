"""Sending an alarm out: Alarmwege, Durchsage and fax (A6 to A8)."""

from collections.abc import Mapping, Sequence
from typing import Any

from alarms.durchsage import durchsage
from alarms.fax import fax_text
from alarms.records import KEZ, Anlass, Ausloesung, Aussendung, Schleifenstoerung
from common.text import enumerate_german
from exercises.entries import Art, Entry, after, aside
from exercises.world import World
from incidents.einsatz import Einsatz, active, find_einsatz
from incidents.need import need
from incidents.opening import ORT_KORRIGIERT
from incidents.sonderlage import under_flaechenlage
from units.alarmwege import smallest_alarmweg
from units.fleet import Unit

Called = Mapping[str, Sequence[Unit]]  # per Dienststelle; one may be called with no unit
WEGE = {"melder": "Funkmeldeempfänger", "sirene": "Sirene", "telefon": "Telefon"}


def _alarm_wording(data: Mapping[str, Any]) -> str:
    way = ", ".join(filter(None, [WEGE[data["weg"]], data["alarmweg"], data["schleife"]]))
    what = "erneut alarmiert" if data["wiederholung"] else "alarmiert"
    without = "Alarmübung" if data.get("uebung") else "ohne Fahrzeug"
    return f"{data['dienststelle']} {what}: {', '.join(data['einsatzmittel']) or without}{aside(way)}"


ALARM = Art("alarm", _alarm_wording)
DURCHSAGE = Art("durchsage", "Durchsage: {text}", free=("text",))
FAX = Art("fax", lambda data: f"Alarmfax an {enumerate_german(data['dienststellen'])}")


def _ausloesung(world: World, einsatz: Einsatz, name: str, units: Sequence[Unit]) -> Ausloesung:
    dienststelle = world.region.dienststelle.get(name)
    at_the_station = all(unit.organisation == "rettungsdienst" and unit.status == 2 for unit in units)
    if dienststelle is None or (units and at_the_station and not einsatz.zeitkritisch):
        return Ausloesung(name, "", "telefon", "")
    personal = min(sum(unit.liefert.get("Personal", 0) for unit in units), need(world, einsatz)["Personal"])
    if name in einsatz.angefordert and len(units) <= 1:
        personal = 0  # asked for by name: its smallest Alarmweg (D5)
    faulty = [each.key for each in world.all(Schleifenstoerung)]
    way = smallest_alarmweg(world.region, dienststelle, [unit.key for unit in units], personal, faulty)
    return Ausloesung(name, way.name, way.art, way.schleife) if way.schleife else Ausloesung(name, "", "telefon", "")


def send(world: World, einsatz: Einsatz, called: Called, *, wiederholung: bool = False) -> None:
    ausloesungen = [_ausloesung(world, einsatz, name, units) for name, units in called.items()]
    for ausloesung in ausloesungen:
        world.log(
            ALARM,
            einsatz=einsatz.key,
            dienststelle=ausloesung.dienststelle,
            wiederholung=wiederholung,
            # In an Alarmübung no unit is bound or expected to answer (A11).
            einsatzmittel=[] if einsatz.uebung else [unit.key for unit in called[ausloesung.dienststelle]],
            uebung=einsatz.uebung,
            weg=ausloesung.art,
            alarmweg=ausloesung.alarmweg,
            schleife=ausloesung.schleife,
        )
    names = [each for name, units in called.items() for each in [unit.key for unit in units] or [name]]
    if wiederholung:
        _announce(world, einsatz, "wiederholung", names, [], ausloesungen, "Wiederholung der Alarmierung.")
    else:
        _announce(world, einsatz, "alarm", names, list(called), ausloesungen, _preface(world, einsatz))


def _preface(world: World, einsatz: Einsatz) -> str:
    flaechenlage = world.werte.zusatz_flaechenlage if under_flaechenlage(world, einsatz) else ""
    text = world.werte.zusatz_alarmuebung if einsatz.uebung else flaechenlage
    return text and f"{text.rstrip('.')}."


def fax_only(world: World, einsatz: Einsatz, recipients: Sequence[str], remark: str) -> None:
    """A fax with no loop and no Durchsage, to Dienststellen or the KEZ."""
    _announce(world, einsatz, "fax", [], recipients, [], remark)


@after(ORT_KORRIGIERT)
def pass_on_correction(world: World, entry: Entry) -> None:
    einsatz = find_einsatz(world, entry.einsatz)
    if names := [each.einsatzmittel for each in active(world, einsatz)] or list(einsatz.dienststellen):
        _announce(world, einsatz, "korrektur", names, einsatz.dienststellen, [], "Achtung, geänderter Einsatzort.")


def _announce(
    world: World,
    einsatz: Einsatz,
    anlass: Anlass,
    names: Sequence[str],
    dienststellen: Sequence[str],
    ausloesungen: Sequence[Ausloesung],
    preface: str = "",
) -> None:
    known = world.region.dienststelle
    aussendung = Aussendung(
        key=str(world.number("aussendung")),
        einsatz=einsatz.key,
        zeit=world.now,
        anlass=anlass,
        durchsage=durchsage(world, einsatz, names, preface) if names else "",
        ausloesungen=tuple(ausloesungen),
        fax=fax_text(world, einsatz, preface) if dienststellen else "",
        fax_an=tuple(name for name in dienststellen if name == KEZ or (name in known and known[name].fax)),
        seat=world.actor.seat,
    )
    world.add(aussendung)
    if aussendung.durchsage:
        world.log(DURCHSAGE, einsatz=einsatz.key, aussendung=aussendung.key, text=aussendung.durchsage)
    if aussendung.fax_an:
        world.log(FAX, einsatz=einsatz.key, aussendung=aussendung.key, dienststellen=list(aussendung.fax_an))
