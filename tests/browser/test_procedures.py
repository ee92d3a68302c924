from playwright.sync_api import expect

from tests.support.procedures import HEIM, rich_document
from tests.support.region import TSF_E


def test_a_storm_job_goes_from_the_board_to_the_kez_and_back(people, product):
    exercise = product.exercise(rich_document("sprechfunk"))
    anna, karl = people.join(exercise, "Anna"), people.join(exercise, "Karl", "kez")
    monitor = anna.context.new_page()
    monitor.goto(f"{anna.url}monitor/?dienststelle=FF Eschau")
    anna.keyboard.press("Control+K")
    anna.get_by_label("Befehl oder Einsatzmittel suchen").fill("flächenlage")
    anna.keyboard.press("Enter")
    anna.locator("dialog form button.primary").click()
    expect(anna.locator("#banner")).to_contain_text("Flächenlage")

    product.do(exercise, "einsatz.open", ort=HEIM, stichworte=["THL 1"])
    anna.locator("#einsaetze button").click()
    with anna.expect_response("**/ton/1.wav*") as tones:
        anna.get_by_role("button", name="1 Einsatzmittel alarmieren").click()
    assert tones.value.ok
    expect(monitor.locator("#screen")).to_contain_text("Seniorenheim")

    product.do(exercise, "funk.tonruf", einsatzmittel=TSF_E, status=3)
    anna.locator("#sprechwuensche").get_by_role("button", name="Kanal 495").click()
    anna.get_by_role("button", name="Status 3 eintragen").click()
    anna.get_by_role("button", name=f"Stärke von {TSF_E} erfragen").click()
    expect(anna.locator("#kraefte")).to_contain_text(f"Stärke bei {TSF_E} erfragt")

    product.do(exercise, "einsatz.open", zone="Eschau", stichworte=["THL 1"], notiz="Keller unter Wasser")
    anna.locator("#einsaetze").get_by_role("button", name="2 · THL 1").click()
    anna.get_by_role("button", name="An die KEZ faxen").click()
    expect(karl.locator("#kez")).to_contain_text("Keller unter Wasser")
    karl.get_by_role("button", name="Zurück an die Leitstelle").click()
    karl.get_by_label("Was ist passiert?").fill("Person im Keller")
    karl.keyboard.press("Enter")
    expect(anna.locator("#aufgaben")).to_contain_text("als zeitkritisch zurück")
    expect(karl.locator("#kez")).not_to_contain_text("Keller unter Wasser")
