"""The status tableau. Built without templates, because it may hold thousands of tiles."""

from html import escape

from django.utils.safestring import SafeString, mark_safe

from desk.rows import Patch
from exercises.world import Outbox, World
from incidents.einsatz import Einsatz
from units.fleet import Unit, by_dienststelle

GROUPS = {"feuerwehr": "feuerwehr", "fuehrung": "feuerwehr", "rettungsdienst": "rettungsdienst"}
ORDER = ("rettungsdienst", "feuerwehr", "weitere")


def _remark(unit: Unit) -> str:
    marks = {
        "fremd": unit.fremd,
        "auswärts": unit.bereich,
        unit.auftrag: unit.auftrag,
        "gebunden": unit.gebunden,
        "abgem.": unit.abgemeldet,
        "gesperrt": unit.gesperrt,
        "bedingt": unit.bedingt,
    }
    return next((mark for mark, holds in marks.items() if holds), "")


def tile(world: World, unit: Unit) -> str:
    einsatz = world.get(Einsatz, unit.einsatz)
    mark = f"Nr. {einsatz.id}" if einsatz else _remark(unit) or unit.typ
    busy = "" if unit.disponierbar and unit.status == 2 else " busy"
    bound = " bound" if einsatz or _remark(unit) else ""
    name = escape(unit.key)
    return (
        f'<button type="button" id="unit-{unit.id}" class="unit{busy}{bound}" data-unit="{name}" '
        f'title="{name} ({escape(unit.typ)})"><span class="status s{unit.status}">{unit.status}</span> '
        f"<b>{escape(unit.key.rpartition(' ')[2])}</b> <i>{escape(mark)}</i></button>"
    )


def _group_of(units: list[Unit]) -> str:
    return GROUPS.get(units[0].organisation, "weitere")


def whole(world: World) -> SafeString:
    stations = sorted(by_dienststelle(world).items(), key=lambda item: (ORDER.index(_group_of(item[1])), item[0]))
    return mark_safe(
        "".join(
            f'<div class="station" data-group="{_group_of(units)}"><button type="button" class="bare" '
            f'data-dienststelle="{escape(name)}">{escape(name.replace("Rettungswache", "RW"))}</button>'
            f"<div>{''.join(tile(world, unit) for unit in units)}</div></div>"
            for name, units in stations
        )
    )


def changes(world: World, outbox: Outbox) -> tuple[list[Patch], bool]:
    """Patches for the changed tiles, and whether a unit joined, left or moved, which needs the whole tableau."""
    units = [record for record in outbox.records.values() if isinstance(record, Unit)]
    regrouped = ("unit", "") in outbox.fields or ("unit", "dienststelle") in outbox.fields
    return [("tableau", f"unit-{unit.id}", tile(world, unit)) for unit in units if not regrouped], regrouped
