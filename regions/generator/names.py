"""Invented names for places, and the street names that Bavarian places share."""

from collections.abc import Iterator
from itertools import count
from random import Random

CITY = "Auerstadt"
TOWNS = ("Falkenried", "Isenbruck", "Markt Tannbach", "Weidenfurt")
RIVER = "Auer"
AUTOBAHN, NORTHWARDS, SOUTHWARDS = "A 97", "Nürnberg", "München"

_STEMS = """Adels Aigen Berns Dachs Dieters Ebers Eggen Eschen Frauen Fuchs Geisen Gunders Haber Hasel Hirsch Irlen
Jetten Kager Kersch Kien Lampers Lerchen Mangolds Moos Nessel Otten Petten Pirken Raiten Reichers Rotten Sand Seibers
Stadel Tiefen Trauters Utten Vogel Walters Wiesen Wolfers Zeil""".split()  # noqa: SIM905
_ENDINGS = "bach berg brunn dorf hausen heim hofen kirchen kofen ried reuth zell feld wang stetten".split()  # noqa: SIM905
_PREFIXES = ("", "", "", "Ober", "Unter", "Nieder")

_COMMON = """Kirchstraße, Schulstraße, Gartenstraße, Bergstraße, Am Anger, Lindenstraße, Birkenweg, Mühlweg,
Ringstraße, Raiffeisenstraße, Am Sportplatz, Waldstraße, Wiesenweg, Kapellenweg, Flurstraße, Sonnenstraße, Am Weiher,
Schmiedgasse, Feldstraße, Siedlungsstraße, Pfarrgasse, Am Hang, Brunnenstraße, Kellerberg, Im Winkel, Friedhofstraße,
St.-Florian-Straße, Hirtengasse"""
COMMON_STREETS = tuple(name.strip() for name in _COMMON.split(","))
CENTRE_STREETS = ("Marktplatz", "Bahnhofstraße", "Rathausgasse", "Spitalstraße", "Schloßstraße", "Am Stadtgraben")
_THEMES = (
    """Ahorn Buchen Eichen Erlen Eschen Fichten Föhren Kastanien Lärchen Pappel Tannen Ulmen Weiden Eiben Kiefern
    Akazien Holunder Schlehen Hasel Wacholder Kirsch Apfel Nußbaum Hopfen Platanen Weißdorn Ginster Quitten""",
    """Amsel Drossel Finken Meisen Lerchen Schwalben Falken Sperber Bussard Fasanen Kranich Reiher Storchen Zeisig
    Specht Eulen Adler Habicht Kiebitz Wachtel Tauben Möwen Elster Pirol Biber Dachs Hirsch Igel Marder""",
    """Rosen Tulpen Nelken Lilien Veilchen Astern Dahlien Flieder Enzian Edelweiß Krokus Narzissen Margeriten Mohn
    Klee Kornblumen Lavendel Primel Salbei Kamillen Malven Arnika Jasmin Distel Farn Schilf Heide""",
    """Bäcker Metzger Gerber Weber Färber Schlosser Wagner Sattler Hafner Bader Brauer Fischer Jäger Müller Seiler
    Binder Glaser Drechsler Schreiner Zimmerer Kürschner Flößer Schäfer Gärtner Ziegel Salz Zoll Kloster Schützen
    Turner""",
    """Arber Lusen Rachel Osser Watzmann Zugspitz Karwendel Wendelstein Hochgern Alpspitz Ochsenkopf Donau Isar Inn
    Naab Regen Altmühl Lech Main Vils Ammer Loisach Salzach Chiemsee Tegernsee Spessart Rhön Jura Allgäu
    Böhmerwald""",
    """Mars Venus Jupiter Saturn Merkur Kometen Stern Mond Frühlings Sommer Herbst Winter Morgen Abend Nord Süd Ost
    West Post Kasernen Industrie Gewerbe Werk Hafen Lager Park Burg Turm Tor Mauer Quellen Höhen Tal Auen Sand
    Stein""",
)


def village_names(rng: Random) -> Iterator[str]:
    """Each stem once before any returns, so that neighbours are easy to tell apart."""
    used = set()
    while True:
        for stem in rng.sample(_STEMS, len(_STEMS)):
            name = stem + rng.choice(_ENDINGS)
            name = (rng.choice(_PREFIXES) + name).capitalize() if len(name) < 10 else name
            if name not in used:
                used.add(name)
                yield name


def street_names(rng: Random, *, urban: bool) -> Iterator[str]:
    if urban:
        yield from CENTRE_STREETS
    yield from sorted(COMMON_STREETS, key=lambda name: COMMON_STREETS.index(name) + rng.uniform(0, 24))
    stems = [stem for theme in rng.sample(_THEMES, len(_THEMES)) for stem in theme.split()]
    endings = [(*rng.sample(("straße", "weg"), 2), "ring", "gasse") for _ in stems]
    for turn in range(4):
        yield from (stem + ending[turn] for stem, ending in zip(stems, endings, strict=True))
    yield from (f"Planstraße {number}" for number in count(1))


def towards(place: str) -> str:
    """The street that leads to a place: Moosdorfer Straße, Hofhausener Straße."""
    return f"{place.split()[-1].removesuffix('e')}er Straße"
