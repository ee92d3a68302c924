"""The Alarmfax in the Bavarian layout (A7). Alarm monitors parse its labels, so they keep their order."""

import textwrap
from collections.abc import Iterator

from common.text import amounts
from exercises.world import World
from geo.points import Ort
from incidents.einsatz import Einsatz, zuteilungen
from incidents.need import need
from incidents.patients import patients_of

WIDTH = 72
EXERCISE_MARK = " ÜBUNG - KEIN ECHTER EINSATZ ".center(WIDTH, "*")


def _section(title: str) -> str:
    return f" {title} ".center(WIDTH, "-")


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _place(ort: Ort | None) -> Iterator[str]:
    ort = ort or Ort(lat=0, lon=0)
    yield f"Straße   : {_one_line(f'{ort.strasse} {ort.zusatz}'):<36} Haus-Nr.: {_one_line(ort.hausnummer)}"
    yield f"Ort      : {_one_line(f'{ort.plz} {ort.ort}')}"
    yield f"Objekt   : {_one_line(ort.objekt)}"
    yield "Station  :"


def _lines(world: World, einsatz: Einsatz, remark: str) -> Iterator[str]:
    def stamp(time: float | None) -> str:
        return "" if time is None else f"{world.moment(time):%d.%m.%Y %H:%M}"

    yield "----- FAX " * 6 + "-----"
    yield EXERCISE_MARK
    yield f"Absender : {world.werte.leitstelle.upper()}"
    yield "Fax      :"
    yield f"Termin   : {stamp(einsatz.termin)}"
    yield f"Einsatznummer: {einsatz.key}"
    yield _section("MITTEILER")
    yield f"Name     : {_one_line(einsatz.anrufer):<35} Rufnummer: {_one_line(einsatz.rufnummer)}"
    yield _section("EINSATZORT")
    yield from _place(einsatz.ort)
    yield f"Koordinate: {einsatz.ort.lat:.5f}, {einsatz.ort.lon:.5f}"
    yield _section("ZIELORT")
    yield from _place(next((each.ziel for each in patients_of(world, einsatz.key) if each.ziel), None))
    yield _section("EINSATZGRUND")
    schlagwort = world.region.schlagwort.get(einsatz.schlagwort)
    yield "Schlagw. : " + (f"#{schlagwort.code}#{schlagwort.kategorie}#{schlagwort.name}" if schlagwort else "")
    yield f"Stichwort: {einsatz.stichwort_text}"
    yield f"Prio.    : {einsatz.prio}"
    yield "(1 = Notfall / 2 = dringend / 3 = nicht zeitkritisch)"
    yield _section("EINSATZMITTEL")
    assigned = zuteilungen(world, einsatz)
    without_unit = [name for name in einsatz.dienststellen if name not in {each.dienststelle for each in assigned}]
    rows = [(each.einsatzmittel, each.seit, each.zeiten.get(3)) for each in assigned if each.art == "alarmiert"]
    for name, alarmed, left in [*((name, world.now, None) for name in without_unit), *rows]:
        yield f"Name      : {name}"
        yield f"Alarmiert : {stamp(alarmed)}"
        yield f"Aus       : {stamp(left)}"
    yield _section("BEMERKUNG")
    objekt = world.region.objekt.get(einsatz.ort.objekt)
    remarks = [remark, einsatz.notiz, f"Mindestens benötigt: {amounts(need(world, einsatz)) or 'nichts'}"]
    if objekt:
        remarks += [objekt.einsatzplan and f"Einsatzplan {objekt.einsatzplan}", objekt.hinweis]
    for text in remarks:
        # Indented, so that nothing a dispatcher types reads as a label or a section.
        yield from textwrap.wrap(text, WIDTH, initial_indent="  ", subsequent_indent="  ")
    yield _section("ENDE FAX")
    yield EXERCISE_MARK


def fax_text(world: World, einsatz: Einsatz, remark: str = "") -> str:
    return "\n".join(line.rstrip() for line in _lines(world, einsatz, remark)) + "\n"
