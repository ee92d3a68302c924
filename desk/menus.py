"""Menus, the command palette, and the form of any command. They list whatever commands declare."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from desk.rows import fields
from exercises import door
from exercises.actors import Role
from exercises.commands import COMMANDS, Command, Menu
from exercises.forms import command_named, fields_of
from exercises.models import Seat
from exercises.seats import at_desk
from exercises.world import World
from incidents.einsatz import Einsatz, find_einsatz
from radio.gruppen import working_group
from radio.instructions import Instruct
from radio.keys import SetStatus
from regions.schema import FUNKARTEN, ORGANISATIONEN
from rules.schema import STATUSES
from units.auftrag import Auftrag
from units.fleet import Unit, by_dienststelle, find_dienststelle, find_unit

SUBJECTS = ("einsatz", "einsatzmittel", "dienststelle")


def offered(world: World, role: Role, menu: Menu | None, subject: Any = None) -> list[type[Command]]:
    """The commands of one menu, or with no menu those of the palette."""
    listed = [each for each in COMMANDS.values() if role in each.roles and (menu in each.menus if menu else each.menus)]
    return sorted((each for each in listed if each.offered(world, subject)), key=lambda each: each.label)


def _subject(world: World, menu: str, name: str) -> Any:
    if menu == "einsatz":
        return find_einsatz(world, name, offen=False)
    return find_unit(world, name) if menu == "einsatzmittel" else find_dienststelle(world, name)


def _about_unit(world: World, unit: Unit, role: Role) -> dict[str, Any]:
    tasten, anweisungen = world.regelwerk.tasten_for(unit.funk), world.regelwerk.anweisungen_for(unit.funk)
    return {
        "einsatz": world.get(Einsatz, unit.einsatz),
        "funk": FUNKARTEN[unit.funk],
        "kanal": working_group(world, unit),
        "auftrag": world.get(Auftrag, unit.key),
        "bedeutung": tasten[unit.status].text,
        "statuses": [(key, tasten[key].text, fields(einsatzmittel=unit.key, status=key)) for key in STATUSES]
        if role in SetStatus.roles
        else [],
        "anweisungen": [
            (code, each.text, fields(einsatzmittel=unit.key, code=code)) for code, each in anweisungen.items()
        ]
        if role in Instruct.roles
        else [],
    }


@at_desk
def menu(request: HttpRequest, seat: Seat, menu: Menu) -> HttpResponse:
    name, role = request.GET.get("name", ""), Role(seat.role)
    with door.reading(seat.exercise_id) as (_, world):
        subject = _subject(world, menu, name)
        context = {"world": world, "seat": seat, "menu": menu, "name": name, "subject": subject}
        if menu == "einsatzmittel":
            context |= _about_unit(world, subject, role)
        elif menu == "dienststelle":
            context |= {
                "organisation": ORGANISATIONEN[subject.organisation],
                "units": by_dienststelle(world)[name],
                "alarmwege": [way for way in world.region.alarmwege if way.dienststelle == name],
            }
        context["commands"] = [describe(command) for command in offered(world, role, menu, subject)]
        return render(request, f"desk/dialogs/{menu}.html", context)


def describe(command: type[Command]) -> dict[str, Any]:
    # Templates would instantiate a class.
    return {name: getattr(command, name) for name in ("command", "label", "explanation", "rule", "menus")}


@at_desk
def palette(request: HttpRequest, seat: Seat) -> HttpResponse:
    with door.reading(seat.exercise_id) as (_, world):
        context = {
            "commands": [describe(command) for command in offered(world, Role(seat.role), None)],
            "einsatz": world.get(Einsatz, request.GET.get("einsatz", "")),
            "units": world.all(Unit),
        }
        return render(request, "desk/dialogs/palette.html", context)


def render_form(request: HttpRequest, seat: Seat, name: str) -> HttpResponse:
    """The fields named in the query string are fixed; the others are asked for."""
    command = command_named(name)
    command.require_role(Role(seat.role))
    given = {field: value for field in command.model_fields if (value := request.GET.get(field))}
    with door.reading(seat.exercise_id) as (_, world):
        subject = next(
            (_subject(world, menu, request.GET[menu]) for menu in command.menus if request.GET.get(menu)), None
        )
        every = fields_of(command, world, command.initial(world, subject))
        asked = [each for each in every if each.name not in given]
        about = [each for each in every if each.name in given and each.options and each.name not in command.menus]
        context = {"world": world, "seat": seat, "command": describe(command), "given": given, "fields": asked}
        context["about"] = [each.options.get(given[each.name], given[each.name]) for each in about]
        context |= {"subject": subject, "source": world.regelwerk.cite(command.rule) if command.rule else ""}
        return render(request, [f"commands/{name}.html", "desk/dialogs/form.html"], context)


form = at_desk(render_form)
