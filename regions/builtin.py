"""The built-in region."""

from geo import store as karten
from regions import store
from regions.models import Region


def ensure_builtin() -> None:
    """Store the built-in region unless it is there."""
    if Region.objects.filter(builtin=True).exists():
        return
    from regions.generator import builtin_region  # scipy is slow to import

    region = builtin_region()
    karten.save(karten.load(region.karte))
    store.create(region, builtin=True)
