"""A stored exercise's assessment, with its criteria, its people and what the instructor has added."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from django.db.models import Q

from debrief.assessment import VERSION, Bewertung, examine
from debrief.criteria import Kriterien
from debrief.findings import Befund
from debrief.models import Anmerkung, Massstab, Punktestand
from exercises import door, history, journal
from exercises.actors import Role
from exercises.entries import Entry
from exercises.models import Exercise, Seat
from exercises.seats import name_key
from exercises.world import BAVARIA
from rules.schema import Regelwerk

URTEILE = {"fehler": "Fehler", "schwer": "Schwerer Fehler", "lob": "Lob"}


class Person(NamedTuple):
    """Someone in one exercise. Joining again under the same name gives a further seat."""

    name: str
    seats: tuple[int, ...]

    @property
    def id(self) -> int:
        return self.seats[0]


def persons(seats: Iterable[Seat]) -> list[Person]:
    found: dict[str, Person] = {}
    for seat in sorted(seats, key=lambda each: each.pk):
        if seat.role == Role.DISPONENT:
            known = found.get(name_key(seat.name), Person(seat.name, ()))
            found[name_key(seat.name)] = known._replace(seats=(*known.seats, seat.pk))
    return list(found.values())


def _newest(*conditions: Q) -> Kriterien:
    for condition in conditions:
        if row := Massstab.objects.filter(condition).order_by("-pk").first():
            return Kriterien.model_validate_json(row.content)
    return Kriterien()


def _general(owner: int | None) -> Q:
    return Q(owner=owner or 0, klasse=None, exercise=None)


def usual_criteria(owner: int) -> Kriterien:
    return _newest(_general(owner))


def criteria_of(exercise: Exercise) -> Kriterien:
    """Those set for it, or else its owner's when it began: a later change must not alter an old result."""
    began = min(exercise.created, exercise.klasse.created) if exercise.klasse else exercise.created
    own = Q(exercise=exercise) | Q(klasse=exercise.klasse_id or 0)
    return _newest(own, _general(exercise.owner_id) & Q(created__lte=began))


def _added(row: Anmerkung, regelwerk: Regelwerk, fall: str) -> Befund:
    return Befund(
        key=row.key,
        punkt=f"ausbilder_{row.bereich}",
        regel=row.regel,
        quelle=regelwerk.quelle(row.regel) if row.regel else "Ausbilder",
        erfuellt=float(row.urteil == "lob"),
        schwer=row.urteil == "schwer",
        fall=fall,
        **{name: getattr(row, name) for name in ("time", "text", "erwartet", "seat", "einsatz")},
    )


def _assessed_role(entries: list[Entry], people: list[Person]) -> Role:
    """An instructor who works an exercise alone is assessed as its dispatcher."""
    for entry in reversed(entries):
        if entry.role is Role.DISPONENT:
            return Role.DISPONENT
        if entry.art == "nochmal":
            break
    return Role.DISPONENT if people else Role.AUSBILDER


class Auswertung:
    def __init__(self, exercise: Exercise) -> None:
        self.exercise, self.setup = exercise, history.setup_of(exercise)
        self.entries = journal.read(journal.rows_of(exercise.pk, hidden=True).filter(seq__lte=exercise.seq))
        seats = list(exercise.seats.all())
        self.persons, self.names = persons(seats), {seat.pk: seat.name for seat in seats}
        found, self.evidence, self.faelle = examine(
            self.entries,
            self.setup.regelwerk,
            self.setup.region,
            criteria_of(exercise),
            end=door.current_time(exercise),
            role=_assessed_role(self.entries, self.persons),
        )
        self.bewertung = self._annotated(found)

    def _annotated(self, found: Bewertung) -> Bewertung:
        rows = {row.key: row for row in self.exercise.anmerkungen.order_by("pk")}
        cases = {opened.einsatz: fall.key for fall in self.faelle for opened in fall.einsaetze}
        added = [_added(row, self.setup.regelwerk, cases.get(row.einsatz, "")) for row in rows.values() if row.bereich]
        befunde = [
            replace(each, gestrichen=row.gestrichen, kommentar=row.kommentar) if (row := rows.get(each.key)) else each
            for each in (*found.befunde, *added)
        ]
        return replace(found, befunde=sorted(befunde, key=lambda each: each.time))

    @property
    def cut_short(self) -> bool:
        """The exercise ended before its scenario did, so the score covers only a part of it."""
        endless = any(each["endlos"] for each in self.evidence.of("szenario_abgebrochen"))
        return self.exercise.ended and bool(self.bewertung.umfang.text) and not endless

    def of(self, person: Person | None) -> Bewertung:
        return self.bewertung.of_seats(person.seats) if person else self.bewertung

    def moment(self, time: float | None = 0) -> datetime:
        return (self.exercise.start.astimezone(UTC) + timedelta(seconds=time or 0)).astimezone(BAVARIA)

    def platz(self, seat: int | None) -> str:
        if seat is None:
            return self.persons[0].name if len(self.persons) == 1 else "alle Plätze"
        return self.names.get(seat, f"Platz {seat}")


class Stand(NamedTuple):
    person: Person
    punkte: int | None
    umfang: str  # how much was played; empty for all of it


def scores(exercise: Exercise) -> list[tuple[Person, int | None]]:
    return [(each.person, each.punkte) for each in standings(exercise)]


def standings(exercise: Exercise) -> list[Stand]:
    """Each person's score, worked out again only if something that it depends on has changed."""
    people = persons(exercise.seats.all())
    notes = list(exercise.anmerkungen.order_by("pk").values_list("key", "gestrichen"))
    basis = (
        VERSION,
        exercise.seq,
        door.current_time(exercise),
        exercise.restored,
        criteria_of(exercise),
        notes,
        people,
    )
    stamp = journal.sha256(repr(basis))
    kept = {row.pk: row for row in Punktestand.objects.filter(seat__exercise=exercise, stamp=stamp)}
    if any(person.id not in kept for person in people):
        auswertung = Auswertung(exercise)
        umfang = auswertung.bewertung.umfang.text
        kept = {
            each.id: Punktestand(seat_id=each.id, stamp=stamp, punkte=auswertung.of(each).punkte, umfang=umfang)
            for each in people
        }
        Punktestand.objects.bulk_create(
            kept.values(), update_conflicts=True, update_fields=["stamp", "punkte", "umfang"], unique_fields=["seat"]
        )
    return [Stand(person, kept[person.id].punkte, kept[person.id].umfang) for person in people]
