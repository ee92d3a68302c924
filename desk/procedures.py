"""The pages beside the board: current notices, the KEZ's seat, the crib sheet and the Einsatzbericht."""

from collections import Counter
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from alarms.records import KEZ, Aussendung, Schleifenstoerung
from common.pdf import pdf_response
from desk.merkblatt import calendar, crib_sheet
from desk.rows import fields
from exercises import door, journal
from exercises.actors import Role
from exercises.commands import COMMANDS
from exercises.models import Seat
from exercises.seats import at_any_seat, at_desk, at_seat
from exercises.views import live_context
from exercises.world import World
from incidents.bericht import bericht_pdf, sections
from incidents.einsatz import Einsatz, active, find_einsatz
from incidents.krankenhaeuser import stopps
from incidents.patients import Patient, carries, patients_of
from incidents.pflichten import pflichten_of
from incidents.proposal import first_feuerwehr
from incidents.sonderlage import Sonderlage
from incidents.vorbestellung import Vorbestellung
from notices.abmeldung import Abmeldung
from notices.uebungen import Uebung
from notices.wachen import Wache
from radio.gruppen import Gruppe, Schaltung
from radio.netz import Stoerung
from units.auftrag import Auftrag
from units.fleet import Unit, find_unit

DONE_SHOWN = 15
LISTED = {
    "vorbestellungen": Vorbestellung,
    "abmeldungen": Abmeldung,
    "wachen": Wache,
    "uebungen": Uebung,
    "auftraege": Auftrag,
    "gruppen": Gruppe,
    "schaltungen": Schaltung,
    "stoerungen": Stoerung,
    "schleifen": Schleifenstoerung,
}


def duties(world: World, einsatz: Einsatz, seat: Seat) -> list[dict[str, Any]]:
    """The Einsatz's open Pflichten, as buttons."""
    return [
        {"pflicht": each, "fields": fields(**each.fields), "query": urlencode(each.fields)}
        for each in pflichten_of(world, einsatz.key)
        if seat.exercise.arbeitshilfen and seat.role in COMMANDS[each.command].roles
    ]


def about_einsatz(world: World, einsatz: Einsatz) -> dict[str, Any]:
    patients = patients_of(world, einsatz.key)
    unplaced = [each for each in patients if not each.erledigt and not each.einsatzmittel]
    units = [find_unit(world, each.einsatzmittel) for each in active(world, einsatz)]
    return {
        "patients": patients,
        "collector": units[0] if len(units) == 1 and carries(units[0]) and len(unplaced) > 1 else None,
        "gruppen": [each for each in world.all(Gruppe) if each.einsatz == einsatz.key],
        "schaltungen": [each for each in world.all(Schaltung) if each.einsatz == einsatz.key],
    }


@at_seat(Role.DISPONENT, Role.AUSBILDER)
def notices(request: HttpRequest, seat: Seat, template: str = "desk/meldungen/page.html") -> HttpResponse:
    with door.reading(seat.exercise_id) as (exercise, world):
        sent = Counter(each.ziel.objekt for each in world.all(Patient) if each.ziel and not each.ohne_transport)
        context: dict[str, Any] = {name: world.all(kind) for name, kind in LISTED.items()}
        context["vorbestellungen"].sort(key=lambda each: each.termin)
        context |= {
            "kliniken": [(each, stopps(world, each.name), sent[each.name]) for each in world.region.krankenhaeuser],
            "marked": [unit for unit in world.all(Unit) if unit.bedingt or unit.bereich or unit.gesperrt],
            "calendar": calendar(world.regelwerk, world.moment()),
        }
        return render(request, template, live_context(seat, exercise, world) | context)


@at_seat(Role.KEZ, Role.AUSBILDER)
def kez(request: HttpRequest, seat: Seat, template: str = "desk/kez/page.html") -> HttpResponse:
    with door.reading(seat.exercise_id) as (exercise, world):
        faxes = {each.einsatz: each.key for each in world.all(Aussendung) if KEZ in each.fax_an}
        jobs = [(each, faxes.get(each.key), first_feuerwehr(world, each)) for each in world.all(Einsatz) if each.kez]
        columns = {
            "Eingegangen": [job for job in jobs if job[0].offen and not job[0].kez_wehr],
            "In Arbeit": [job for job in jobs if job[0].offen and job[0].kez_wehr],
            "Erledigt": [job for job in reversed(jobs) if not job[0].offen][:DONE_SHOWN],
        }
        context = {"columns": columns, "lage": world.one(Sonderlage)}
        return render(request, template, live_context(seat, exercise, world) | context)


@at_any_seat
def merkblatt(request: HttpRequest, seat: Seat) -> HttpResponse:
    with door.reading(seat.exercise_id) as (_, world):
        regelwerk, now = world.regelwerk, world.moment()
    return render(request, "regelwerke/merkblatt.html", crib_sheet(regelwerk, now))


@at_desk
def bericht(request: HttpRequest, seat: Seat) -> HttpResponse:
    with door.reading(seat.exercise_id) as (_, world):
        einsatz = find_einsatz(world, request.GET.get("einsatz", ""), offen=False)
        entries = journal.read(journal.rows_of(seat.exercise_id, hidden=False).filter(einsatz=einsatz.key))
        content = list(sections(world, einsatz, entries))
    return pdf_response(bericht_pdf(einsatz.key, content), f"Einsatzbericht {einsatz.id}.pdf")


urlpatterns = [
    path("meldungen/", notices, name="meldungen"),
    path("meldungen/listen/", notices, {"template": "desk/meldungen/lists.html"}, name="meldungen-lists"),
    path("kez/", kez, name="kez"),
    path("kez/einsaetze/", kez, {"template": "desk/kez/jobs.html"}, name="kez-jobs"),
    path("merkblatt/", merkblatt, name="merkblatt"),
    path("bericht.pdf", bericht, name="bericht"),
]
