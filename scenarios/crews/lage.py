"""What the leader at a scene reports: the Lage, what more is needed, the triage count, and the end."""

from collections import Counter

from common.text import enumerate_german
from exercises.commands import Command
from exercises.world import World
from incidents.einsatz import Einsatz, find_einsatz, stichworte_of
from incidents.lagemeldung import Ergebnis, Lagemeldung
from incidents.manv import Triage
from incidents.need import gap
from incidents.opening import Change
from radio.keys import SetStatus
from scenarios.crews.crew import Crew, medical
from scenarios.crews.meldungen import take_back, tell
from scenarios.crews.stelle import Stelle, false_alarm, on_the_way, true_schlagwort
from scenarios.schlagworte import bedarf_of, schlagwort_named
from scenarios.schlagworte import stichworte_of as stichworte_for
from scenarios.vorfall import Vorfall, fill_in
from units.fleet import Unit

_SPOKEN = {
    "Personal": "{} weitere Einsatzkräfte",
    "Löschwasser": "{} Liter Löschwasser",
    "Schaummittel": "{} Liter Schaummittel",
    "Löschpulver": "{} Kilo Löschpulver",
    "Pressluftatmer": "{} Pressluftatmer",
    "Wasserretter": "{} Wasserretter",
    "Bergretter": "{} Bergretter",
}
_ONE = {
    "Notarzt": "einen Notarzt",
    "DLK": "eine Drehleiter",
    "RTW": "einen RTW",
    "KTW": "einen KTW",
    "FW-EL": "die Kreisbrandinspektion",
    "Zugeinrichtung": "eine Seilwinde",
    "Druckschlaucheinheit": "einen Schlauchwagen",
}


def _spoken(bedarf: Counter[str]) -> str:
    return enumerate_german(
        _ONE[name]
        if amount == 1 and name in _ONE
        else _SPOKEN.get(name, "{} × " + name.replace("{", "(").replace("}", ")")).format(amount)
        for name, amount in bedarf.items()
    )


def describe(world: World, vorfall: Vorfall, stelle: Stelle, unit: Unit) -> str:
    lage = vorfall.vorlage.lage
    if stelle.arbeit_fertig:
        return closing_words(world, vorfall)
    if lage.text:
        return fill_in(world, vorfall, lage.text)
    if false_alarm(vorfall):
        return "Vor Ort liegt kein Notfall vor."
    if medical(unit) and vorfall.betroffene:
        diagnose = vorfall.betroffene[0].angaben.diagnose
        return f"Wir sind beim Patienten{f': {diagnose}' if diagnose else ''}."
    return "Lage wie gemeldet. Wir sind bei der Arbeit."


def closing_words(world: World, vorfall: Vorfall) -> str:
    return fill_in(world, vorfall, vorfall.vorlage.lage.abschluss) or "Die Arbeiten sind beendet."


def _send(world: World, crew: Crew, unit: Unit, art: str, text: str, *forms: Command, **facts: object) -> None:
    if crew.panne == "status_vergessen" and unit.status == 3:
        text = f"Wir sind schon seit {world.moment(crew.seit):%H:%M} Uhr vor Ort. {text}"
        forms = (SetStatus(einsatzmittel=unit.key, status=4), *forms)
    urgent = bool(facts.get("bedarf")) and find_einsatz(world, crew.einsatz, offen=False).zeitkritisch
    tell(world, unit, art, text, *forms, einsatz=crew.einsatz, urgent=urgent or bool(facts.get("stichworte")), **facts)


def _higher_stichwort(world: World, vorfall: Vorfall, einsatz: Einsatz, lacking: Counter[str]) -> Change | None:
    name = true_schlagwort(world, vorfall, einsatz)
    right, have = stichworte_for(world.region, name), Counter[str]()
    for stichwort in stichworte_of(world, einsatz):
        have |= Counter(stichwort.bedarf)
    if not (bedarf_of(world.region, name) - have) & lacking or {each.name for each in right} <= set(einsatz.stichworte):
        return None
    if all(each.prio > einsatz.prio for each in right):  # something else is needed, but it is no raise
        return None
    schlagwort = schlagwort_named(name, world.region)
    code = schlagwort.code if schlagwort and schlagwort.code in world.region.schlagwort else ""
    return Change(einsatz=einsatz.key, schlagwort=code, stichworte=[each.name for each in right], verlangt=True)


def ask_for_more(world: World, vorfall: Vorfall, stelle: Stelle, crew: Crew, unit: Unit, lacking: Counter[str]) -> None:
    einsatz = find_einsatz(world, crew.einsatz, offen=False)
    unheard = take_back(world, unit, "nachforderung", einsatz.key)
    again, first_report = stelle.forderungen > 0, stelle.gemeldet is None or unheard
    stelle.forderungen, stelle.gefordert_um, stelle.gemeldet = stelle.forderungen + 1, world.now, world.now
    seen = describe(world, vorfall, stelle, unit) if first_report else "Lage unverändert."
    change = _higher_stichwort(world, vorfall, einsatz, lacking)
    if change:
        wish = f"Erhöhen Sie auf {' / '.join(change.stichworte)}" + (
            f", wir brauchen {_spoken(lacking)}." if len(lacking) < 3 else "."
        )
    else:
        wish = f"Wir brauchen {'immer noch' if again and not unheard else 'zusätzlich'} {_spoken(lacking)}."
    # What the proposal already shows as open must not be asked for a second time.
    bedarf = {} if change else dict(lacking - gap(world, einsatz))
    report = Lagemeldung(
        einsatz=einsatz.key,
        einsatzmittel=unit.key,
        text=f"{seen} {wish}",
        ergebnis="nachforderung",
        bedarf=bedarf,
        auf_sicht=bool(change) and first_report,
    )
    facts = {"bedarf": dict(lacking), "stichworte": change.stichworte if change else [], "wiederholt": again}
    _send(world, crew, unit, "nachforderung", report.text, report, *filter(None, [change]), **facts)


def report(world: World, vorfall: Vorfall, stelle: Stelle, crew: Crew, unit: Unit, *, art: str = "lage") -> None:
    """A Lagemeldung with nothing to ask for. The last one is the Abschlussmeldung."""
    first, stelle.gemeldet = stelle.gemeldet is None, world.now
    text, outcome = describe(world, vorfall, stelle, unit), ""
    medics_needed = len(stelle.vergeben) < len(vorfall.betroffene)
    if art == "abschluss" and not medics_needed:
        take_back(world, unit, "nachforderung", crew.einsatz)
    coming = [*on_the_way(world, vorfall, medics=False), *on_the_way(world, vorfall, medics=True)]
    ergebnis: Ergebnis = "ausreichend"
    if (false_alarm(vorfall) or stelle.arbeit_fertig) and coming and not medics_needed:
        ergebnis = "abbruch"
        outcome = "" if "abbrechen" in text or "nicht nötig" in text else " Anfahrende Kräfte können abbrechen."
    elif art == "lage" and first:
        outcome = " Die Kräfte reichen aus."
    if (
        medics_needed
        and not any(map(medical, coming))
        and gap(world, find_einsatz(world, crew.einsatz, offen=False))["RTW"]
    ):
        ergebnis = ""  # an ambulance is still wanted, although none is free
    form = Lagemeldung(
        einsatz=crew.einsatz,
        einsatzmittel=unit.key,
        text=text,
        ergebnis=ergebnis,
        auf_sicht=first and false_alarm(vorfall),
    )
    _send(world, crew, unit, art, text + outcome + " Wir rücken ein." * (art == "abschluss"), form, ergebnis=ergebnis)


def report_triage(world: World, vorfall: Vorfall, crew: Crew, unit: Unit) -> None:
    people = [each.angaben for each in vorfall.betroffene]
    rot, gruen = sum(each.arztbegleitung for each in people), sum(not each.transport for each in people)
    form = Triage(einsatz=crew.einsatz, rot=rot, gelb=max(len(people) - rot - gruen, 0), gruen=gruen)
    text = f"Die Sichtung ist abgeschlossen: {form.rot} rot, {form.gelb} gelb, {form.gruen} grün."
    tell(world, unit, "sichtung", text, form, einsatz=crew.einsatz, urgent=True)
