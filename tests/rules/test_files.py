import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from common.errors import Refusal
from rules.files import dump, parse, shipped
from rules.regeln import REGELN
from rules.wording import WERTE
from tests.support.play import Play
from tests.support.region import LF_A

ROOT = Path(__file__).parents[2]
PASSAU = (ROOT / "rules/data/passau.toml").read_text("utf-8")


@pytest.mark.parametrize("regelwerk", shipped().values(), ids=list(shipped()))
def test_an_export_reads_back_the_same(regelwerk):
    assert parse(dump(regelwerk).encode()) == regelwerk


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_reads_like_a_clean_one(encoding):
    assert parse(PASSAU.replace("\n", "\r\n").encode(encoding)) == shipped()["passau"]


def test_one_stray_byte_does_not_garble_the_other_umlauts():
    assert parse(PASSAU.encode() + "# geändert".encode("cp1252")) == shipped()["passau"]


def test_a_silent_handbook_is_never_named_as_the_source():
    bayern, untermain = shipped()["bayern"], shipped()["untermain"]
    assert (bayern.werte.frist_notfall, bayern.quelle("frist_notfall")) == (120, "Voreinstellung")
    assert (untermain.quelle("frist_notfall"), untermain.quelle("frist_ansprache")) == ("UM 4.1.3", "Voreinstellung")
    assert {wert.regel for wert in WERTE} <= set(REGELN)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("wert = 420", "wert = 0", "frist_feuerwehr: Der Wert muss mindestens 1 sein"),
        ("wert = 420", "wert = true", "ganze Zahl"),
        ("frist_feuerwehr", "frist_feuerwer", "frist_feuerwer: Dieses Feld ist unbekannt"),
        ('"ILS Passau"', "„ILS Passau“", "Zeile 4, Spalte 8. Texte stehen in geraden Anführungszeichen"),
        ("version = 1", "version = 2", "neueren Fassung"),
        ("ils-regelwerk", "ils-region", "kein Regelwerk"),
        ('S1 = "5.2"', 'S99 = "5.2"', "S99"),
        ('0 = { wirkung = "keine"', '0 = { wirkung = "status"', "Taste 0"),
        ("Kanal 462", "Kanal 463", "zweimal"),
        ("[werte]", "#" * 300_000, "256 KB"),
    ],
    ids=lambda value: value[:20],
)
def test_a_mistake_is_named(old, new, message):
    with pytest.raises(Refusal, match=re.escape(message)):
        parse(PASSAU.replace(old, new, 1).encode())


def test_a_sixth_centre_needs_no_code():
    text = PASSAU.replace('{ wert = 420, quelle = "1.2" }', "90").replace(
        '0 = { wirkung = "keine"', '0 = { wirkung = "notruf"'
    )
    play = Play(parse(text.encode()))
    play.alarm("B 2")
    play.press(LF_A, 0)
    play.wait(100)
    assert (play.times("ansprache"), play.times("notruf")) == ([90], [0])


VALUES = [
    "0",
    "-1",
    "1e400",
    "nan",
    "9" * 5000,
    '""',
    "[]",
    "{}",
    "true",
    "[[1]]",
    "12:00:00",
    "2026-01-01",
    '"\\u0000"',
]
PLACES = [match.span(1) for match in re.finditer(r'= ("[^"]*"|\w+|\[[^]]*\])', PASSAU)]


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(st.sampled_from(PLACES), st.sampled_from(VALUES).map(str.encode) | st.binary(max_size=12))
def test_a_damaged_file_is_refused_or_reads_back(place, damage):
    try:
        regelwerk = parse(PASSAU[: place[0]].encode() + damage + PASSAU[place[1] :].encode())
    except Refusal as refusal:
        assert refusal.message
    else:
        assert parse(dump(regelwerk).encode()) == regelwerk


def test_the_table_of_procedures_has_every_rule_and_its_tests_exist():
    lines = (ROOT / "docs/procedures.md").read_text("utf-8").splitlines()
    rows = {match[1]: line for line in lines if (match := re.match(r"\| ([SADLV]\d+) \|", line))}
    assert list(rows) == list(REGELN)
    for rule, row in rows.items():
        named = re.findall(r"\[(test_\w+)\]\(\.\./([\w/.]+)\)", row)
        assert named, rule
        for test, path in named:
            assert f"def {test}(" in (ROOT / path).read_text("utf-8"), (rule, test)


def test_the_example_in_the_docs_is_a_valid_file():
    example = (ROOT / "docs/regelwerk.md").read_text("utf-8").split("```toml\n")[1].split("```")[0]
    assert parse(example.encode()).quelle("frist_feuerwehr") == "ML 2.1"
