import re

from playwright.sync_api import expect

from scenarios.snippets import BLANK
from tests.support.keyboard import answer_to, press


def enter_what_was_heard(page):
    press(page, "F4")
    expect(page.locator("#gehoert button")).to_be_visible()
    press(page, "F10")
    expect(page.locator("dialog button.primary")).to_be_focused()
    press(page, "Enter")
    expect(page.locator("#gehoert button")).to_have_count(0)
    expect(page.locator("#szenario")).to_contain_text("Funkgespräch")
    press(page, "Escape")


def test_a_first_visitor_is_guided_from_the_call_to_the_close_by_keyboard(people):
    page = people.stranger(size=(1366, 768))
    page.get_by_role("button", name="Geführte Übung starten").click()
    hint = page.locator("#szenario")
    expect(page.locator("#anrufe")).to_contain_text("Notruf 112")

    # Ten keys besides the typed address and Schlagwort.
    assert answer_to(page, "F2") == "Hier brennt ein Papiercontainer."
    expect(page.locator("#frage-text")).to_be_focused()
    address = answer_to(page)
    answer_to(page)
    answer_to(page)
    name = answer_to(page).rstrip(".")
    expect(page.get_by_label("Anrufer", exact=True)).to_have_value(name)
    expect(hint).to_contain_text("Legen Sie den Einsatz an")
    press(page, "F3")
    page.keyboard.type(address.split(", ", 1)[1].replace(" in ", " "))
    press(page, "Enter")
    page.keyboard.type("container brennt")
    press(page, "F9", "F9")  # the second comes before the Einsatz is on the screen
    expect(page.locator("#einsatz")).to_be_focused()
    expect(page.locator("#kopf")).to_contain_text(name)
    expect(hint).to_contain_text("Der Alarm ist draußen")
    press(page, "F7")

    reports = 0
    while True:
        expect(hint).to_contain_text(re.compile("überspringt|möchte sprechen|wieder frei. Schließen"))
        if "Schließen" in hint.inner_text():
            break
        if "möchte sprechen" in hint.inner_text():
            enter_what_was_heard(page)
            reports += 1
        else:
            press(page, "Alt+V")
            expect(hint).not_to_contain_text("überspringt")
    assert reports >= 2
    press(page, "Alt+A")
    expect(page.locator("dialog textarea")).to_have_value(re.compile("Container abgelöscht"))
    expect(page.locator("dialog textarea")).to_be_focused()
    press(page, "Enter")
    expect(hint).to_contain_text("Geschafft")
    page.get_by_role("button", name="Übung beenden").click()
    expect(page.locator("#uhr")).to_contain_text("Übung beendet")


def test_an_instructor_mends_extends_tests_and_saves_a_scenario(people):
    page = people.admin("/szenarien/neu/")
    text = page.get_by_label("Das Szenario als Text")
    text.fill(BLANK.replace("ort: bauernhof", "ort: bauerhof"))
    page.get_by_role("button", name=re.compile("Zeile 16.*bauernhof")).click()
    page.keyboard.type("      ort: schule")
    expect(page.locator("#findings")).to_contain_text("Keine Fehler")

    page.get_by_label("Vorlage", exact=True).select_option("oelspur")
    page.get_by_role("button", name="Anfügen").click()
    expect(page.locator("#findings")).to_contain_text("THL 1")
    page.get_by_role("button", name="Vom Musterdisponenten").click()
    expect(page.locator("#probelauf")).to_contain_text("alles wie erwartet gelöst")
    page.get_by_role("button", name="Speichern").click()
    expect(page.get_by_role("status").first).to_contain_text("Gespeichert")
    expect(text).to_have_value(re.compile("ort: schule.*vorlage: oelspur", re.DOTALL))
