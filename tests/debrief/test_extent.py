"""A scenario that was not played to its end."""

import io

import pytest
from django.urls import reverse
from pypdf import PdfReader

from debrief.assessment import assess, examine
from debrief.criteria import Kriterien
from debrief.timelines import courses
from exercises.actors import AUSBILDER
from exercises.klassen import form_klasse
from tests.support.debrief import browser_of, start, work
from tests.support.scenarios import TRAINEE, Shift

FIRST = "- {zeit: 0:10, vorfall: {vorlage: zimmerbrand, fragen: [], hinweise: []}}\n"
LATER = "- {zeit: 1 h, vorfall: heimfahrt}\n"


def judged(shift):
    return assess(shift.world.outbox.entries, shift.world.regelwerk, shift.world.region)


def after_the_first_call(ablauf, head=""):
    shift = Shift(ablauf, head=head, allein=True)
    shift.wait(10)
    shift.dispatch()
    return shift


@pytest.mark.parametrize(
    ("command", "actor", "punkte"), [("allein.end", TRAINEE, 25), ("exercise.end", AUSBILDER, 100)]
)
def test_stopping_after_the_first_call_costs_a_trainee_the_rest_but_the_bell_costs_nothing(command, actor, punkte):
    shift = after_the_first_call(FIRST + LATER)
    assert judged(shift).umfang.text == "Zwischenstand, 0 Vorfälle abgearbeitet"
    shift.do(command, actor)
    bewertung = judged(shift)
    assert (bewertung.fehler, bewertung.punkte, bewertung.of_seats([1]).punkte) == ([], punkte, punkte)
    assert bewertung.umfang.text == "0 von 2 Vorfällen abgearbeitet, 1 alarmiert"


def test_a_unit_that_is_still_on_its_way_has_turned_out():
    shift = after_the_first_call(FIRST)
    left, world = shift.until("status", status=3), shift.world
    _, evidence, faelle = examine(world.outbox.entries, world.regelwerk, world.region, Kriterien())
    zeiten = courses(evidence, faelle)[0].zeiten
    assert (zeiten.aus, zeiten.an) == (left.time, None)


def test_a_vorfall_that_the_instructor_left_out_is_not_missed():
    shift = after_the_first_call(FIRST + LATER)
    shift.do("ereignis.skip", ereignis="2")
    shift.act("allein.end")
    assert judged(shift).punkte == 50


def test_a_shift_without_an_end_is_whole_after_an_hour():
    early, late = (after_the_first_call(FIRST, "schicht: {last: 4}") for _ in range(2))
    late.wait(3600)
    for shift in (early, late):
        shift.act("allein.end")
    assert (judged(early).umfang.anteil, judged(late).umfang.anteil) == (0.5 / 5, 1)


def test_how_much_was_played_stands_wherever_the_score_does(builtin, teacher, ausbilder):
    exercise = start("sammeltransport", ausbilder)
    klasse = form_klasse(exercise, kurs="Herbst")
    (anna,) = work(exercise, "Anna", until=120)
    said = "0 von 2 Vorfällen abgearbeitet"
    pages = [reverse(name, args=[klasse.pk]) for name in ("debrief-klasse", "debrief-kurs")]
    pages += [reverse("debrief-klasse-table", args=[klasse.pk, subject, "csv"]) for subject in ("ergebnisse", "kurs")]
    assert [url for url in pages if said not in teacher.get(url).text] == []
    own = [reverse("debrief", args=[exercise.pk]), reverse("debriefs"), reverse("debrief-own-export")]
    assert [url for url in own if said not in browser_of(anna).get(url).text] == []
    report = PdfReader(io.BytesIO(teacher.get(reverse("debrief-pdf", args=[exercise.pk])).content))
    assert said in " ".join(report.pages[0].extract_text().split())
