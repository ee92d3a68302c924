"""The Regelwerke that an exercise can be started with: the shipped ones, and the instructors' own."""

from itertools import count

from django.db import IntegrityError, transaction
from django.db.models import F

from accounts.models import User
from common.errors import Forbidden, NotFound, Refusal
from exercises.models import StoredRegelwerk
from rules.files import shipped
from rules.schema import Regelwerk


def available() -> dict[str, Regelwerk]:
    own = StoredRegelwerk.objects.order_by("pk").values_list("slug", "content")
    return shipped() | {slug: Regelwerk.model_validate_json(content) for slug, content in own}


def find(regelwerk_id: str) -> Regelwerk:
    if regelwerk_id in shipped():
        return shipped()[regelwerk_id]
    regelwerke = available()
    if regelwerk_id not in regelwerke:
        known = ", ".join(regelwerke)
        raise NotFound(f"Das Regelwerk „{regelwerk_id}“ gibt es nicht. Vorhanden sind: {known}.", field="regelwerk")
    return regelwerke[regelwerk_id]


def add(regelwerk: Regelwerk, owner: User) -> Regelwerk:
    """Store it as a new one. If its id or name is taken, it gets a number; nothing is overwritten."""
    existing = available()
    names = {each.name for each in existing.values()}
    slugs = (regelwerk.id if n == 1 else f"{regelwerk.id[:54]}-{n}" for n in count(1))
    titles = (regelwerk.name if n == 1 else f"{regelwerk.name[:110]} ({n})" for n in count(1))
    slug, name = next(s for s in slugs if s not in existing), next(t for t in titles if t not in names)
    stored = regelwerk.model_copy(update={"id": slug, "name": name})
    try:
        with transaction.atomic():
            StoredRegelwerk.objects.create(slug=slug, owner=owner, content=stored.model_dump_json())
    except IntegrityError:
        raise Refusal("Im selben Moment wurde ein gleichnamiges Regelwerk angelegt. Bitte noch einmal.") from None
    return stored


def editable_by(user: User) -> dict[str, StoredRegelwerk]:
    rows = StoredRegelwerk.objects.all() if user.is_superuser else StoredRegelwerk.objects.filter(owner=user)
    return {row.slug: row for row in rows.defer("content")}


def require_editable(user: User, regelwerk_id: str) -> StoredRegelwerk:
    row = editable_by(user).get(find(regelwerk_id).id)
    if row is None:
        raise Forbidden("Dieses Regelwerk ist mitgeliefert oder gehört jemand anderem. Legen Sie eine Kopie an.")
    return row


def replace(regelwerk: Regelwerk, rev: int) -> None:
    """Save an edit that began at revision `rev`."""
    rows = StoredRegelwerk.objects.filter(slug=regelwerk.id, rev=rev)
    if not rows.update(content=regelwerk.model_dump_json(), rev=F("rev") + 1):
        raise Refusal("Das Regelwerk wurde inzwischen anderswo geändert. Noch einmal Speichern überschreibt das.")
