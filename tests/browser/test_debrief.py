"""From a mistake on the board to the debrief, the replay and a second try."""

from playwright.sync_api import expect


def test_a_hint_leads_on_to_debrief_replay_and_a_second_try(people, product):
    exercise = product.exercise()
    page = people.join(exercise, "Anna")
    state = product.api(f"/exercises/{exercise['id']}/state")
    product.do(exercise, "clock.advance", seconds=60)
    product.do(exercise, "funk.status", einsatzmittel=next(n for n in state["einsatzmittel"] if "71/1" in n), status=5)
    product.do(exercise, "clock.advance", seconds=60)
    zone = next(iter(page.request.get(page.locator("[data-map]").get_attribute("data-map")).json()["orte"]))[1]
    nummer = product.do(exercise, "einsatz.open", zone=zone, stichworte=["RD 1"])["einsatz"]
    form = {"type": "einsatz.close", "einsatz": nummer, "abschlussmeldung": "x"}
    headers = {"X-CSRFToken": page.locator("body").get_attribute("data-csrf")}
    assert page.request.post(f"{page.url}befehl/", form=form, headers=headers).ok
    expect(page.locator("#hinweise")).to_contain_text("Einsatz nicht richtig abgeschlossen")

    product.do(exercise, "clock.advance", seconds=60)
    product.do(exercise, "exercise.end")
    page.get_by_role("link", name="Zur Auswertung").click()
    page.locator(".findings .what").click()
    expect(page.locator("#caption")).to_contain_text("sagt nichts")
    expect(page.locator("#sprechwuensche li")).to_have_count(1)
    page.locator("#position").fill("0")
    expect(page.locator("#sprechwuensche li")).to_have_count(0)
    page.get_by_role("button", name="+30 s").click()
    page.get_by_role("button", name="16×").click()
    page.get_by_role("button", name="Abspielen").click()
    expect(page.locator("#sprechwuensche li")).to_have_count(1)

    page.get_by_role("button", name="Ab hier nochmal").click()
    page.locator("#sprechwuensche button").click()
    expect(page.locator("#gespraech")).to_contain_text("71/1")
