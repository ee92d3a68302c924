import pytest

from exercises.klassen import form_klasse
from regions.builtin import ensure_builtin
from tests.support.debrief import start, work


@pytest.fixture
def builtin(db):
    ensure_builtin()


@pytest.fixture
def teacher(client, ausbilder):
    client.force_login(ausbilder)
    return client


@pytest.fixture
def pair(builtin, ausbilder):
    """Two seats in a class of three copies: Anna made no mistake, Bernd sent help to the wrong place."""
    klasse = form_klasse(start("zimmerbrand", ausbilder), copies=3, kurs="Frühjahr")
    first, second, _ = klasse.exercises.order_by("pk")
    return (*work(first, "Anna Musterhuber"), *work(second, "=Bernd <b>Probemeier", fehler=["falscher-ort"]))
