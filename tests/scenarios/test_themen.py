import tomllib
from pathlib import Path

import pytest

from scenarios.themen import THEMEN, understand


def test_every_offered_wording_is_understood_as_itself():
    assert {key: understand(thema.text) for key, thema in THEMEN.items()} == {key: (key,) for key in THEMEN}


@pytest.mark.parametrize(
    ("typed", "themen"),
    [
        ("wo", "ort"),
        ("Adresse?", "ort"),
        ("Wo sind Sie?", "ort"),
        ("WO BRENNT ES", "ort"),
        ("wo genau tut es weh", "schmerzen"),
        ("Wie viele Verletzte", "anzahl"),
        ("Ist er bewusstlos?", "bewusstsein"),
        ("ansprechbar", "bewusstsein"),
        ("ist sie ansprehcbar", "bewusstsein"),
        ("Kriegt er Luft", "atmung"),
        ("name", "name"),
        ("Wie heißen Sie und wo wohnen Sie?", "name ort"),
        ("Ist er wach? Atmet er?", "bewusstsein atmung"),
        ("Ist noch jemand im Haus?", "personen"),
        ("Die Feuerwehr kommt", "hilfe_kommt"),
        ("Herzdruckmassage beginnen", "reanimation"),
        ("Bleiben Sie ruhig", "beruhigen"),
        ("Verlassen Sie die Wohnung", "verlassen"),
        ("Kartoffelsalat", ""),
        ("???", ""),
    ],
)
def test_free_wordings(typed, themen):
    assert understand(typed) == tuple(themen.split())


def test_nearly_all_wordings_that_it_was_tuned_on_stay_understood():
    written = tomllib.loads(Path(__file__).with_name("wordings.toml").read_text(encoding="utf-8"))["beispiele"]
    labelled = [(key, text) for key, texts in written.items() for text in texts.split(";")]
    missed = [text for key, text in labelled if understand(text) != (key,)]
    assert len(labelled) > 700 and len(missed) <= 15, missed
