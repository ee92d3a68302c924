import pytest
from django.urls import reverse

from exercises import door
from exercises.actors import AUSBILDER, Role
from exercises.commands import parse
from exercises.klassen import form_klasse
from tests.support.debrief import browser_of
from tests.support.region import HLF_B


@pytest.mark.parametrize("aids", [True, False])
def test_the_board_suggests_a_question_and_lists_duties_only_with_working_aids(exercise, aids):
    form_klasse(exercise, arbeitshilfen=aids)
    seat = exercise.seats.create(name="Anna", role=Role.DISPONENT)

    def do(command, actor=AUSBILDER, **fields):
        return door.submit(exercise.pk, parse({"type": command, **fields}), actor)

    about = do("einsatz.open", zone="Aubach", stichworte=["THL 1"])
    do("einsatz.alarm", **about, einsatzmittel=[HLF_B], grund="Probe")
    do("funk.status", einsatzmittel=HLF_B, status=3)
    do("anruf.inject", sagt="Hilfe!")
    do("anruf.accept", seat.actor)
    browser = browser_of(seat)
    einsatz = browser.get(reverse("einsatz", args=[seat.pk]), {"nummer": about["einsatz"]}).text
    call = browser.get(reverse("telefon", args=[seat.pk])).text
    assert ("Noch zu tun" in einsatz, 'data-suggestion=""' not in call) == (aids, aids)
