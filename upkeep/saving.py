"""Saving a new version of a region, with its history (V5). Exercises keep the version they began with."""

from collections.abc import Iterator

from django.db import transaction

from accounts.models import User
from common.errors import Refusal
from common.validation import storable
from regions import store
from regions.models import Region
from regions.schema import RegionData
from upkeep import changes, ordering
from upkeep.models import RecordChange, Revision
from upkeep.rights import kreis_of


def save(
    region: Region, result: RegionData, user: User | None, occasion: str, rename: changes.Edit | None = None
) -> None:
    """`result` must be built from the version that `region` was loaded with. Without a user it is the command line."""
    old = store.data_of(region)
    records = list(_records(old, result, rename))
    with transaction.atomic():
        if not store.advance(region, result):
            raise Refusal("Im selben Augenblick hat jemand anderes gespeichert. Bitte speichern Sie noch einmal.")
        revision = Revision.objects.create(
            region=region, user=user, by_command=user is None, occasion=storable(occasion)[:300]
        )
        for record in records:
            record.revision = revision
        RecordChange.objects.bulk_create(records, batch_size=500)


def _records(old: RegionData, new: RegionData, rename: changes.Edit | None) -> Iterator[RecordChange]:
    edits = list(changes.between(old, new, rename))
    for edit in edits:
        yield RecordChange(
            table=edit.table,
            key=edit.key,
            kreis=kreis_of(new if edit.after else old, edit.table, edit.after or edit.before),
            before=edit.before and edit.before.model_dump(mode="json"),
            after=edit.after and edit.after.model_dump(mode="json"),
        )
    if not edits and old.einsatzmittel != new.einsatzmittel:
        for home in new.dienststellen:
            before, after = ({"reihenfolge": ordering.units_of(each, home.name)} for each in (old, new))
            if before != after:
                yield RecordChange(table="dienststellen", key=home.name, kreis=home.kreis, before=before, after=after)


def last_editor(region: Region, table: str, key: str) -> str:
    revisions = Revision.objects.filter(region=region, changes__table=table, changes__key=key)
    revision = revisions.order_by("pk").last()
    return f"„{revision.who}“" if revision else "jemand anderes"
