"""The selected Einsatz: its facts, its proposal and its units."""

from collections import Counter
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from pydantic import RootModel

from alarms.dispatch import Alarm
from alarms.records import Aussendung, has_confirmed, open_alarms
from common.text import minutes
from common.validation import parse_json, validate
from desk import tagebuch
from desk.menus import offered
from desk.procedures import about_einsatz, duties
from desk.queues import phase_of
from exercises import door
from exercises.actors import Role
from exercises.models import Seat
from exercises.seats import at_desk
from exercises.world import World
from incidents.einsatz import Einsatz, Zuteilung, find_einsatz, zuteilungen
from incidents.need import cover, need
from incidents.proposal import Pick, propose
from regions.schema import PRIORITAETEN
from units.fleet import Unit, find_unit
from units.position import arrivals

SHORTCUTS = {
    "einsatz.request": ("Nachforderung", "Alt+N"),
    "einsatz.change": ("Stichwort", "Alt+S"),
    "einsatz.lagemeldung": ("Lage", "Alt+L"),
    "einsatz.close": ("Abschluss", "Alt+A"),
    "einsatz.reopen": ("Wieder öffnen", ""),
}
ALTERNATIVES_SHOWN = 150
PARTS = ("kopf", "vorschlag", "kraefte")


class Changes(RootModel[dict[str, bool]]):
    """The units that the dispatcher has ticked or unticked in the proposal."""


def _standing(world: World, zuteilung: Zuteilung) -> tuple[str, str]:
    if zuteilung.ende is not None:
        return f"frei, Rüstzeit {minutes(zuteilung.ruestzeit)}" if zuteilung.ruestzeit else "frei", ""
    if zuteilung.abbruch:
        return "soll abbrechen", "warn"
    if zuteilung.art == "gebucht":
        return "gebucht", ""
    if not zuteilung.zaehlt:
        return "ausgefallen", "danger"
    if zuteilung.ausgerueckt:
        return "", ""
    for alarm in open_alarms(world, zuteilung.einsatz):
        if zuteilung.einsatzmittel in alarm.einsatzmittel:
            return "unbestätigt", "warn" if alarm.phase == "wartet" else "danger"
    return ("bestätigt", "ok") if has_confirmed(world, zuteilung.einsatz, zuteilung.dienststelle) else ("", "")


def facts(world: World, einsatz: Einsatz, seat: Seat) -> dict[str, Any]:
    commands = {command.command for command in offered(world, Role(seat.role), "einsatz", einsatz)}
    return {
        "duties": duties(world, einsatz, seat),
        "phase": phase_of(world, einsatz),
        "prio": PRIORITAETEN[einsatz.prio],
        "objekt": world.region.objekt.get(einsatz.ort.objekt),
        "shortcuts": [(name, *rest) for name, rest in SHORTCUTS.items() if name in commands],
    }


def forces(world: World, einsatz: Einsatz, seat: Seat) -> dict[str, Any]:
    rows = [
        {
            "zuteilung": each,
            "unit": world.get(Unit, each.einsatzmittel),
            "standing": _standing(world, each),
            "zeiten": [each.seit, each.zeiten.get(3), each.zeiten.get(4)],
        }
        for each in zuteilungen(world, einsatz)
    ]
    return {
        **about_einsatz(world, einsatz),
        "rows": rows,
        "aussendungen": [each for each in reversed(world.all(Aussendung)) if each.einsatz == einsatz.key],
        "verlauf": tagebuch.latest(seat.exercise_id, world, einsatz.key),
    }


def selection(world: World, einsatz: Einsatz, seat: Seat, changes: dict[str, bool]) -> dict[str, Any]:
    """The proposal with the dispatcher's changes, and need against cover for what is ticked."""
    proposal = propose(world, einsatz)
    added = [world.get(Unit, name) for name, ticked in changes.items() if ticked and name not in proposal.names]
    picks = [*proposal.picks, *(Pick(unit, Counter(), "hinzugefügt") for unit in added if unit and unit.disponierbar)]
    chosen = [pick.unit for pick in picks if changes.get(pick.unit.key, True)]
    covered = sum((unit.supply for unit in chosen), cover(world, einsatz))
    times = arrivals(world, [pick.unit for pick in picks], einsatz.ort.point)
    return {
        "picks": [(pick, pick.unit in chosen, times[pick.unit.key]) for pick in picks],
        "needs": [
            (name, amount, covered[name], amount - covered[name]) for name, amount in need(world, einsatz).items()
        ],
        "without_unit": [name for name in proposal.dienststellen if name not in {unit.dienststelle for unit in chosen}],
        "departs": chosen != proposal.units,
        "pending": bool(picks or proposal.fehlt or proposal.dienststellen),
        "an_kez": proposal.an_kez and not chosen,
        "count": len(chosen),
        "may_alarm": seat.role in Alarm.roles and einsatz.offen,
    }


@at_desk
def detail(request: HttpRequest, seat: Seat, part: str = "panel") -> HttpResponse:
    changes = validate(Changes, parse_json(request.GET.get("aenderungen") or "{}")).root
    with door.reading(seat.exercise_id) as (_, world):
        einsatz = find_einsatz(world, request.GET.get("nummer", ""), offen=False)
        context = {"world": world, "seat": seat, "einsatz": einsatz}
        if part in ("panel", "kopf"):
            context |= facts(world, einsatz, seat)
        if part in ("panel", "vorschlag"):
            context |= selection(world, einsatz, seat, changes)
        if part in ("panel", "kraefte"):
            context |= forces(world, einsatz, seat)
        return render(request, f"desk/einsatz/{part}.html", context)


@at_desk
def alternatives(request: HttpRequest, seat: Seat) -> HttpResponse:
    """Available units by arrival time: all of them, or those that could stand in for one."""
    with door.reading(seat.exercise_id) as (_, world):
        einsatz = find_einsatz(world, request.GET.get("nummer", ""))
        proposal, instead = propose(world, einsatz), request.GET.get("statt", "")
        taken = {*proposal.names, instead}
        units = [unit for unit in world.all(Unit) if unit.disponierbar and unit.key not in taken]
        if instead:
            wanted = find_unit(world, instead).supply
            wanted = wanted & need(world, einsatz) or wanted
            units = [unit for unit in units if unit.supply & wanted]
        times = arrivals(world, units, einsatz.ort.point)
        rows = sorted(((unit, times[unit.key]) for unit in units), key=lambda row: row[1].seconds)
        context = {"rows": rows[:ALTERNATIVES_SHOWN], "instead": instead}
        return render(request, "desk/dialogs/alternatives.html", context)
