import codecs
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from common.errors import Refusal
from common.text import decode
from scenarios.files import read_scenario, shipped_texts, vorfall_faults, vorlagen
from scenarios.outline import outline
from scenarios.snippets import BLANK, with_event
from tests.support.scenarios import scenario


def fault(text):
    with pytest.raises(Refusal) as caught:
        read_scenario(text)
    return caught.value.message


def test_the_course_is_complete_and_valid():
    course = [read_scenario(text) for text in shipped_texts().values()]
    assert len(course) >= 24 and len([each for each in vorlagen().values() if each.gewicht]) >= 80
    assert {rule[0] for each in course for rule in each.regeln} == set("SADLV")
    assert all(each.beschreibung and each.lernziele and each.loesung for each in course)
    assert [each for vorlage in vorlagen().values() for each in vorfall_faults(vorlage)] == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("ort: bauernhof", "ort: bauerhof", "Zeile 16, Feld „art“.*bauernhof"),
        ("R6000", "R6", "Zeile 17, Feld „schlagwort“.*„R6“ gibt es nicht"),
        ("R6000", "Scheune brennt", "Zeile 17.*etwa B1412"),
        ("zeit: 0:10", "zeit: 10", "Zeile 12, Feld „zeit“.*2:30"),
        ("stufe: 2", "stufe: 9", "Zeile 4, Feld „stufe“.*höchstens 5"),
        ("  verletzung:", "  verletzungen:", "Zeile 25, Feld „verletzungen“.*Ähnlich sind: verletzung"),
        ("minuten:", "minutn:", "Zeile 5, Feld „minutn“: Dieses Feld ist unbekannt"),
        ("schimpft.", "sagt: au", "Zeile 24.*Anführungszeichen"),
        ("Beim Apfel", '"Beim Apfel', "Zeile 23.*nicht geschlossen"),
        ("Leiter gefallen", "<leiter> gefallen", "Zeile 21.*Platzhalter"),
        ("minuten: 15", "stufe: 3", "Zeile 5.*zum zweiten Mal"),
        ("version: 1", "version: 2", "Zeile 2.*version: 1"),
        ("zeit: 0:10", "wenn: leiter alarmiert", "Zeile 12.*weiter oben"),
        ("zeit: 0:10", "mitteilung: Hallo", "Zeile 12.*genau eines"),
        ("name: leiter", "vorlage: zimerbrand", "Zeile 14.*zimmerbrand"),
        ("titel: Mein Szenario\n", "", "Feld „titel“: Die Angabe fehlt"),
    ],
)
def test_a_fault_is_named_with_its_line(old, new, message):
    assert re.search(message, fault(BLANK.replace(old, new)))


@pytest.mark.parametrize(
    "saved",
    [
        BLANK.replace("\n", "\r\n").encode("cp1252"),
        codecs.BOM_UTF8 + BLANK.encode(),
        BLANK.encode("utf-16"),
        re.sub(r"(?m)^(?:  )+", lambda found: "\t" * (len(found[0]) // 2), BLANK).encode(),
        re.sub(r"(?m)^ +", lambda found: "\xa0" * len(found[0]), BLANK).encode(),
        f"```yaml\n{BLANK}```\n".replace(": ", ":\xa0").encode(),
        f"---\n{BLANK}\n\n---\n".replace("loesung:", "Lösung:").replace("0:10", "10 s").encode(),
    ],
)
def test_a_file_as_people_save_it_reads_like_a_clean_one(saved):
    assert read_scenario(decode(saved)) == read_scenario(BLANK)


def test_hostile_files_are_refused():
    aliases = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(
        f"a{n}: &a{n} [{f'*a{n - 1},' * 8}]\n" for n in range(1, 9)
    )
    assert "Angaben" in fault(aliases)
    assert "zu tief" in fault("a: " + "[" * 50 + "]" * 50)
    assert "höchstens" in fault("#" * 300_001)
    assert "400 Ereignisse" in fault(scenario("- serie: {vorlagen: katze, anzahl: 200, dauer: 1 h}\n" * 3))
    assert read_scenario(BLANK.replace("Mein Szenario", "!!python/name:os.system x")).titel == "x"


def test_a_template_is_changed_only_where_the_scenario_says_so():
    (own,) = read_scenario(scenario("- vorfall: {vorlage: zimmerbrand, antworten: {personen: Oma!}}")).vorfaelle
    assert own.antworten == vorlagen()["zimmerbrand"].antworten | {"personen": "Oma!"}


def test_every_template_can_be_written_out_into_a_scenario():
    for name, vorlage in vorlagen().items():
        written = read_scenario(with_event(BLANK, {"vorlage": name, "ausschreiben": "on"})).vorfaelle[-1]
        assert written == vorlage.model_copy(update={"vorlage": "", "gruppe": "", "gewicht": 1})


PIECES = st.sampled_from(
    ["", "-", "[]", "{}", "[a, [b]]", "{a: b}", "*x", "&x y", "? x", "9" * 400, "nan", "\x85", "<x>"]
)


@settings(max_examples=300, deadline=None, derandomize=True, database=None)
@given(st.sampled_from([BLANK, *shipped_texts().values()]), st.data())
def test_a_mangled_file_is_read_or_refused_but_never_crashes(text, data):
    lines = text.split("\n")
    for _ in range(data.draw(st.integers(1, 3))):
        index = data.draw(st.integers(2, len(lines) - 1))
        kept = lines[index].partition(":")[0] + ": " if data.draw(st.booleans()) else ""
        lines[index] = kept + data.draw(PIECES | st.text(max_size=12) | st.sampled_from(lines))
    try:
        assert read_scenario("\n".join(lines)).titel
    except Refusal as refusal:
        assert refusal.message.startswith(("Zeile ", "Die Datei"))


@pytest.mark.parametrize(
    ("line", "advice"), [("    frage: ort", "Meinen Sie „fragen“?"), ("  fragen: ort", "Einrückung")]
)
def test_an_unknown_field_comes_with_its_likely_cause(line, advice):
    assert advice in fault(scenario(f"- vorfall:\n    vorlage: katze\n{line}"))


def test_the_outline_names_vorfaelle_by_their_title():
    ablauf = "- vorfall: zimmerbrand\n- {wenn: zimmerbrand eroeffnet, anruf: {zu: zimmerbrand, sagt: Feuer!}}"
    row = outline(read_scenario(scenario(ablauf)))[1]
    assert (row.wann, row.was) == ("sobald „Zimmerbrand“ als Einsatz eröffnet ist", "Weiterer Anruf zu „Zimmerbrand“")
