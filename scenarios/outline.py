"""A scenario's timeline in plain words, for instructors."""

from collections.abc import Mapping
from typing import NamedTuple

from common.text import minutes
from scenarios.anliegen import ANLIEGEN
from scenarios.files import name_of, vorlagen
from scenarios.schema import PANNEN, STAENDE, Ereignis, Szenario
from scenarios.schlagworte import schlagwort_named
from scenarios.themen import THEMEN


class Row(NamedTuple):
    wann: str
    was: str
    erwartet: str = ""
    einzelheiten: str = ""


def _row(ereignis: Ereignis, titel: Mapping[str, str]) -> Row:
    wann = minutes(ereignis.zeit).removesuffix(" min")
    if wenn := ereignis.wenn:
        lead = f"{wann}, nachdem" if ereignis.zeit else "sobald"
        wann = f"{lead} „{titel.get(wenn.vorfall, wenn.vorfall)}“ {STAENDE[wenn.ist]} ist"
    if vorfall := ereignis.vorfall:
        schlagwort = schlagwort_named(vorfall.schlagwort)
        expected = " / ".join(schlagwort.stichworte) if schlagwort else vorfall.schlagwort or "kein Einsatz"
        parts = [
            f"{len(vorfall.anrufe)} Anrufe" * (len(vorfall.anrufe) > 1),
            ", ".join(THEMEN[each].name for each in (*vorfall.fragen, *vorfall.hinweise)),
            *(f"Ein Fahrzeug {PANNEN[each.art]}" for each in vorfall.pannen),
        ]
        return Row(wann, vorfall.titel, expected, " · ".join(filter(None, parts)))
    if serie := ereignis.serie:
        titles = " · ".join(vorlagen()[name].titel if name in vorlagen() else name for name in serie.vorlagen)
        return Row(wann, f"{serie.anzahl} Vorfälle in {round(serie.dauer / 60)} Minuten", einzelheiten=titles)
    if anruf := ereignis.anruf:
        return Row(wann, f"Weiterer Anruf zu „{titel.get(anruf.zu, anruf.zu)}“", einzelheiten=anruf.sagt)
    if ereignis.panne:
        return Row(wann, f"Ein Fahrzeug {PANNEN[ereignis.panne.art]}")
    if ereignis.anliegen:
        return Row(wann, ANLIEGEN[ereignis.anliegen.art])
    return Row(wann, "Mitteilung", einzelheiten=ereignis.mitteilung)


def outline(szenario: Szenario) -> list[Row]:
    titel = {name_of(each): each.titel for each in reversed(szenario.vorfaelle)}  # a name means the first that has it
    rows = [_row(each, titel) for each in szenario.ablauf]
    if schicht := szenario.schicht:
        rows.append(Row("laufend", f"{schicht.last:g} zufällige Vorfälle je Stunde"))
    return rows
