import re

from playwright.sync_api import expect


def start_class(page, szenario, copies):
    page.get_by_role("link", name="Klasse mit einem Szenario starten").click()
    page.get_by_label("Szenario", exact=True).select_option(szenario)
    page.get_by_label("Eigene Leitstellen").fill(str(copies))
    page.get_by_role("button", name="Klasse anlegen").click()
    return {"code": page.locator("#code").inner_text()}


def ask(trainee, question):
    """The caller's answer."""
    heard = trainee.locator("#anruf .said:not(.own)")
    before = heard.count()
    trainee.keyboard.type(question)
    trainee.keyboard.press("Enter")
    expect(heard).to_have_count(before + 1)
    return heard.last.inner_text()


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
