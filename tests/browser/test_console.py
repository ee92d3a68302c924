import re

from playwright.sync_api import expect

from tests.support.keyboard import answer_to, press


def start_class(page, szenario, copies):
    page.get_by_role("link", name="Klasse mit einem Szenario starten").click()
    page.get_by_label("Szenario", exact=True).select_option(szenario)
    page.get_by_label("Eigene Leitstellen").fill(str(copies))
    page.get_by_role("button", name="Klasse anlegen").click()
    return {"code": page.locator("#code").inner_text()}


def test_an_instructor_injects_a_call_into_one_copy_and_plays_the_caller(people):
    instructor = people.admin()
    klasse = start_class(instructor, "krankentransport", 3)
    anna, bert = people.join(klasse, "Anna"), people.join(klasse, "Bert", size=(1366, 768))
    expect(instructor.locator(".glances tbody tr")).to_have_count(3)
    instructor.get_by_role("link", name="Nur Anna steuern").click()
    instructor.get_by_role("button", name="Auslassen").first.click()
    instructor.get_by_role("button", name=re.compile("Zimmerbrand")).first.click()
    expect(anna.locator("#anrufe")).to_contain_text("112")
    expect(bert.locator("#anrufe li")).to_have_count(0)

    anna.keyboard.press("F2")
    instructor.get_by_role("button", name="Übernehmen").click()
    instructor.get_by_label("Der Anrufer sagt").fill("Hallo? <i>Hören</i> Sie mich?")
    instructor.get_by_label("Notiz", exact=True).fill("Anna zögert")
    instructor.get_by_role("button", name="Anheften").click()
    expect(instructor.locator("#notes")).to_contain_text("Anna zögert")
    instructor.get_by_role("button", name="Sagen").click()
    expect(anna.locator("#anruf")).to_contain_text("Hallo? <i>Hören</i> Sie mich?")
    assert "zögert" not in anna.content()

    instructor.get_by_role("link", name="Alle", exact=True).click()
    instructor.get_by_role("button", name="16×").click()
    for trainee in (anna, bert):
        expect(trainee.locator("#uhr")).to_have_text("16×")


def test_in_a_class_of_three_a_trainee_works_an_injected_call_to_the_end(people):
    instructor = people.admin()
    klasse = start_class(instructor, "krankentransport", 3)
    trainees = [people.join(klasse, name, size=(1366, 768)) for name in ("Anna", "Bert", "Cem")]
    instructor.get_by_role("button", name="Auslassen").first.click()
    instructor.get_by_role("button", name="Brennender Container").click()
    for trainee in trainees:
        expect(trainee.locator("#anrufe")).to_contain_text("Notruf 112")
    anna = trainees[0]
    for idle in trainees[1:]:
        idle.close()
    instructor.get_by_role("link", name="Nur Anna steuern").click()
    instructor.get_by_role("button", name="16×").click()

    answer_to(anna, "F2")
    expect(anna.locator("#frage-text")).to_be_focused()
    address = answer_to(anna)
    press(anna, "F3")
    anna.keyboard.type(re.sub(r"^[^,]*[a-zß], (?=.* in )", "", address).replace(" in ", " "))
    press(anna, "Enter")
    anna.keyboard.type("container brennt")
    press(anna, "F9")
    expect(anna.locator("#einsatz")).to_be_focused()
    press(anna, "F9")
    expect(anna.locator("#kraefte")).to_contain_text("Durchsage")
    press(anna, "F7")

    for _ in range(80):
        if "alle frei" in anna.locator("#einsaetze").inner_text():
            break
        if anna.locator("#sprechwuensche button").count():
            press(anna, "F4")
            expect(anna.locator("#gespraech .said").first).to_be_visible()
            anna.get_by_role("button", name="Ende").click()
        else:
            with instructor.expect_response("**/befehl/"):
                instructor.get_by_role("button", name="+1 min").click()
    press(anna, "Alt+A")
    anna.get_by_label("Abschlussmeldung").fill("Container abgelöscht")
    press(anna, "Enter")
    expect(anna.locator("#einsaetze .closed")).to_have_count(1)
    expect(anna.locator("#kraefte")).to_contain_text("trifft als erstes Einsatzmittel ein")
