"""Choosing where a Vorfall happens in any region, and how a caller names the place."""

from collections.abc import Sequence
from random import Random

from geo.points import Ort, Point, distance
from regions.places import centre_of, find_places, pick_place, zone_of
from regions.schema import RegionData
from scenarios.schema import Ortswahl

TRIES = 14
TRIES_FOR_A_BRIGADE = 120
APART = 600  # metres between Vorfälle, so that the hint at a nearby Einsatz does not mislead
SAME_HOUSE, SAME_STRETCH = 120, 700
_BUSY_PLACES = ("krankenhaus", "pflegeheim", "autobahn")  # where one Vorfall after another is plausible
_INSTEAD = {
    "autobahn": "landstrasse",
    "landstrasse": "kreuzung",
    "wald": "landstrasse",
    "gewaesser": "wald",
    "bahnstrecke": "landstrasse",
    "bauernhof": "wohnhaus_dorf",
    "hotel": "gaststaette",
    "halle": "industrie",
    "kindergarten": "schule",
    "schwimmbad": "sportplatz",
    "wohnheim": "wohnhaus_stadt",
    "krankenhaus": "arztpraxis",
    "wohnhaus": "kreuzung",
}


def _of_kind(region: RegionData, kind: str, rng: Random) -> Ort:
    tried = []
    while kind not in tried:
        if ort := pick_place(region, kind, rng):
            return ort
        tried.append(kind)
        kind = _INSTEAD.get(kind, "wohnhaus")
    return centre_of(rng.choice(region.zonen))


def local_brigade(region: RegionData, ort: Ort) -> str:
    folge = zone_of(region, ort).bereichsfolge
    return next((name for name in folge if region.dienststelle[name].organisation == "feuerwehr"), "")


def _has_radio(region: RegionData, ort: Ort, funk: str) -> bool:
    brigade = local_brigade(region, ort)
    return any(unit.funk == funk for unit in region.einsatzmittel if unit.dienststelle == brigade)


def _has_bma(region: RegionData, ort: Ort) -> bool:
    return ort.objekt in region.objekt and region.objekt[ort.objekt].bma


def _nameable(region: RegionData, ort: Ort) -> bool:
    """Whether its label and a caller's words both lead back to it. Of two places with one name, only the first does."""
    return all(
        any(distance(found.point, ort.point) < SAME_HOUSE for found in find_places(region, name, 1))
        for name in (str(ort), spoken(ort))
    )


def choose(
    region: RegionData,
    wahl: Ortswahl,
    rng: Random,
    taken: Sequence[Ort] = (),
    near: Point | None = None,
    *,
    bma: bool = False,
) -> Ort:
    """A place as wished for, clear of the `taken` ones, as far as the region allows."""
    if wahl.adresse:
        found = find_places(region, wahl.adresse, 1)
        if found and all(
            word in str(found[0]).casefold() for word in wahl.adresse.casefold().replace(",", " ").split()
        ):
            return found[0]
    kind = rng.choice(wahl.art)
    candidates = [_of_kind(region, kind, rng) for _ in range(TRIES_FOR_A_BRIGADE if wahl.funk else TRIES)]

    def drawbacks(ort: Ort) -> tuple[bool, bool, bool, float]:
        return (
            any(same_place(ort, other) or (ort.ort, ort.strasse) == (other.ort, other.strasse) for other in taken),
            (bool(wahl.funk) and not _has_radio(region, ort, wahl.funk or "")) or (bma and not _has_bma(region, ort)),
            any(distance(ort.point, other.point) < APART for other in taken),
            distance(ort.point, near) if near else 0,
        )

    if kind not in _BUSY_PLACES and all(drawbacks(ort)[0] for ort in candidates):  # a small region has few
        candidates = [_of_kind(region, _INSTEAD.get(kind, "wohnhaus"), rng) for _ in range(TRIES)]
    ranked = sorted(candidates, key=drawbacks)
    return next((ort for ort in ranked if _nameable(region, ort)), ranked[0])


def same_place(sent_to: Ort, truth: Ort) -> bool:
    """Whether a crew that is sent to one place finds what happened at the other."""
    apart = distance(sent_to.point, truth.point)
    if truth.hausnummer or truth.objekt:
        return apart <= SAME_HOUSE
    if "Richtung" in truth.zusatz and sent_to.zusatz.partition("Richtung")[2] != truth.zusatz.partition("Richtung")[2]:
        return False  # the other carriageway
    return apart <= SAME_STRETCH


def street_of(ort: Ort) -> str:
    return " ".join(filter(None, [ort.strasse, ort.hausnummer, ort.zusatz.replace("km ", "Kilometer ")]))


def spoken(ort: Ort, *, with_town: bool = True) -> str:
    where = ", ".join(filter(None, [ort.objekt, street_of(ort)]))
    if not where:
        return f"Mitten in {ort.ort}"
    if not with_town or not ort.ort:
        return where
    return f"{where} {'in' if ort.hausnummer or ort.objekt or 'Ecke' in ort.zusatz else 'bei'} {ort.ort}"
