"""The board's pushed lists. A page load and a push render a row with the same function, so they cannot differ."""

import hashlib
import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from exercises.records import Record
from exercises.world import Outbox, World

Patch = tuple[str, str, str]  # list id, row id, and the row's HTML or "" to remove it
Render = Callable[[World, Any, str], str]  # world, record and row id; "" if the record has no row


@dataclass(frozen=True)
class RowList:
    id: str
    kind: type[Record]
    render: Render
    also: Callable[[Outbox], Iterable[str]] | None  # keys of rows that show something else that changed


LISTS: list[RowList] = []


def row_list(
    list_id: str, kind: type[Record], *, also: Callable[[Outbox], Iterable[str]] | None = None
) -> Callable[[Render], Render]:
    """Show each record of a kind as a row of the element `list_id`. Several kinds may share a list."""

    def register(render: Render) -> Render:
        LISTS.append(RowList(list_id, kind, render, also))
        return render

    return register


def row_id(rows: RowList, key: str) -> str:
    return f"{rows.id}-{hashlib.blake2s(f'{rows.kind.kind} {key}'.encode(), digest_size=6).hexdigest()}"


def row(template: str, world: World, html_id: str, order: tuple[float, ...], **context: Any) -> str:
    """Render a row whose root element begins with `{{ attributes }}`. Rows sort by `order`, which is not negative."""
    position = "-".join(f"{number:011.3f}" for number in order)
    attributes = mark_safe(f'data-order="{position}" id="{html_id}"')
    html = render_to_string(template, {"world": world, "attributes": attributes, **context})
    return " ".join(html.split())


def fields(**values: Any) -> str:
    """A button's `data-fields`."""
    return json.dumps(values, ensure_ascii=False)


def whole_lists(world: World) -> dict[str, SafeString]:
    rendered: dict[str, list[str]] = {rows.id: [] for rows in LISTS}
    for rows in LISTS:
        rendered[rows.id] += (rows.render(world, record, row_id(rows, record.key)) for record in world.all(rows.kind))
    return {name: mark_safe("".join(sorted(each, key=_position))) for name, each in rendered.items()}


def _position(html: str) -> str:
    return html.partition('data-order="')[2].partition('"')[0]


def patches(world: World, outbox: Outbox) -> list[Patch]:
    found = []
    for rows in LISTS:
        changed = [key for kind, key in outbox.records if kind == rows.kind.kind]
        for key in dict.fromkeys([*changed, *(rows.also(outbox) if rows.also else ())]):
            record, html_id = world.get(rows.kind, key), row_id(rows, key)
            found.append((rows.id, html_id, rows.render(world, record, html_id) if record else ""))
    return found
