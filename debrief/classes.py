"""Results side by side: a class on one scenario, and a course over many."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from debrief.assessment import Bewertung
from debrief.findings import Befund, Punkt
from debrief.results import Auswertung, Person, standings
from exercises.actors import Role
from exercises.models import Exercise, Klasse
from exercises.seats import name_key

COMMONEST = 8


class Ergebnis(NamedTuple):
    auswertung: Auswertung
    person: Person
    bewertung: Bewertung


class Haeufig(NamedTuple):
    about: Punkt
    belege: list[str]
    names: list[str]
    anzahl: int


class Werdegang(NamedTuple):
    name: str
    cells: list[
        tuple[int, Person, int | None, str] | None
    ]  # per class: exercise, person, score and how much was played

    @property
    def punkte(self) -> list[int | None]:
        return [cell[2] if cell else None for cell in self.cells]

    @property
    def umfaenge(self) -> list[str]:
        return [cell[3] if cell else "" for cell in self.cells]


def joined(klasse: Klasse) -> list[Exercise]:
    """A copy that nobody joined has no result."""
    return list(klasse.exercises.filter(seats__role=Role.DISPONENT).distinct().order_by("pk"))


def results(exercises: Iterable[Exercise]) -> list[Ergebnis]:
    rows = [Ergebnis(each, person, each.of(person)) for each in map(Auswertung, exercises) for person in each.persons]
    return sorted(rows, key=lambda row: name_key(row.person.name))


def mean(values: Iterable[int | None]) -> int | None:
    known = [each for each in values if each is not None]
    return round(sum(known) / len(known)) if known else None


def commonest(rows: Sequence[Ergebnis]) -> list[Haeufig]:
    """By how many people made it. A mistake of the whole room is counted once."""
    found: defaultdict[Punkt, dict[tuple[int, str], Befund]] = defaultdict(dict)
    people: defaultdict[Punkt, dict[int, str]] = defaultdict(dict)
    for row in rows:
        for each in row.bewertung.fehler:
            found[each.about][row.auswertung.exercise.pk, each.key] = each
            people[each.about][row.person.id] = row.person.name
    ranked = [
        Haeufig(about, sorted({each.beleg for each in own.values()}), list(people[about].values()), len(own))
        for about, own in found.items()
    ]
    return sorted(ranked, key=lambda each: (-len(each.names), -each.anzahl))[:COMMONEST]


def course_of(klasse: Klasse) -> list[Klasse]:
    if not klasse.kurs:
        return [klasse]
    own = Klasse.objects.filter(owner=klasse.owner_id).order_by("pk")
    return [each for each in own if name_key(each.kurs) == name_key(klasse.kurs)]


def progress(klassen: Sequence[Klasse]) -> list[Werdegang]:
    people: dict[str, Werdegang] = {}
    for column, klasse in enumerate(klassen):
        for exercise in joined(klasse):
            for person, punkte, umfang in standings(exercise):
                row = people.setdefault(name_key(person.name), Werdegang(person.name, [None] * len(klassen)))
                row.cells[column] = exercise.pk, person, punkte, umfang
    return [people[key] for key in sorted(people)]
