"""Saving and loading region documents."""

from functools import lru_cache

from django.db import IntegrityError, transaction

from common import documents
from common.errors import NotFound, Refusal
from regions import integrity
from regions.models import Region
from regions.schema import RegionData


@lru_cache(maxsize=16)
def load(digest: str) -> RegionData:
    return RegionData.model_validate_json(documents.load(digest))


def data_of(region: Region) -> RegionData:
    return load(region.document_id)


def freeze(data: RegionData) -> str:
    integrity.check(data)
    return documents.store(data.model_dump_json().encode())


def create(data: RegionData, *, builtin: bool = False) -> Region:
    try:
        with transaction.atomic():
            return Region.objects.create(name=data.name, document_id=freeze(data), builtin=builtin)
    except IntegrityError:
        raise _taken(data.name) from None


def require_free(name: str) -> None:
    if Region.objects.filter(name=name).exists():
        raise _taken(name)


def _taken(name: str) -> Refusal:
    return Refusal(f"Eine Region „{name}“ gibt es schon. Wählen Sie einen anderen Namen.", field="name")


def advance(region: Region, data: RegionData) -> bool:
    """Move the region to a new version, unless someone else has moved it since `region` was loaded."""
    digest = freeze(data)
    if not Region.objects.filter(pk=region.pk, document=region.document_id).update(name=data.name, document=digest):
        return False
    region.name, region.document_id = data.name, digest
    return True


def find(name: str | None) -> Region:
    """The region of that name, or the built-in one."""
    region = Region.objects.filter(**({"name": name} if name else {"builtin": True})).first()
    if region is None:
        known = ", ".join(Region.objects.values_list("name", flat=True))
        raise NotFound(f"Die Region „{name}“ gibt es nicht. Vorhanden sind: {known}.")
    return region
