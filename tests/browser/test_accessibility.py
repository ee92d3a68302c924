"""The main screens pass axe in dark and light. The `people` fixture fails on any console error."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support.keyboard import answer_to, press

LAPTOP = (1366, 768)


def findings(page, screen):
    """Only colours differ between the themes, so the second run checks nothing else."""
    found = []
    for scheme, only in (("dark", {}), ("light", {"runOnly": ["color-contrast", "link-in-text-block"]})):
        page.emulate_media(color_scheme=scheme)
        result = Axe().run(page, options={"resultTypes": ["violations"], **only}).response
        found += [
            f"{screen}, {scheme}: {violation['id']} at {node['target']}: {node['failureSummary']}"
            for violation in result["violations"]
            if violation["impact"] in ("serious", "critical")
            for node in violation["nodes"][:3]
        ]
    return found


def test_the_main_screens_have_no_serious_finding(people, product):
    admin = people.admin("/klasse/neu/?szenario=zimmerbrand&getrennt=nein", size=LAPTOP)
    admin.get_by_role("button", name="Klasse anlegen").click()
    klasse = {"code": admin.locator("#code").inner_text()}
    board = people.join(klasse, "Anna")
    admin.get_by_role("button", name="+1 min").click()
    expect(board.locator("#anrufe")).to_contain_text("Notruf 112")
    answer_to(board, "F2")
    for place, schlagwort, keys in (("hauptstr 5 auerstadt", "zimmerbrand", 2), ("rathaus", "atemnot", 1)):
        press(board, "F3")
        board.keyboard.type(f"{place}\n{schlagwort}")
        press(board, *["F9"] * keys)
        expect(board.locator("#alarme li").first).to_be_visible()
    expect(board.locator("#kopf")).to_contain_text("RD")
    admin.get_by_role("button", name="Brennender Container").click()
    handset = people.join(klasse, "Bert", "fahrzeug", size=(390, 760))
    handset.locator(".vehicles button").first.click()
    handset.locator('.keypad [value="5"]').click()
    expect(board.locator("#sprechwuensche li")).to_have_count(1)

    found = findings(board, "board") + findings(handset, "handset") + findings(admin, "console")
    press(board, "Alt+N")
    expect(board.locator("dialog form")).to_be_visible()
    found += findings(board, "dialog")

    admin.get_by_role("button", name="Übung beenden").click()
    admin.locator("dialog .primary").click()
    press(board, "Escape")
    board.get_by_role("link", name="Zur Auswertung").click()
    expect(board.get_by_text("Musterdisponent").first).to_be_visible()
    found += findings(board, "debrief")
    board.locator(".findings .what").first.click()
    expect(board.locator("#caption")).not_to_be_empty()
    found += findings(board, "replay")

    region = next(each["id"] for each in product.api("/regions")["regions"] if each["builtin"])
    for path in ("/", "/beitreten/", "/szenarien/", "/szenarien/neu/", f"/daten/{region}/", "/hilfe/teilnehmer/"):
        assert admin.goto(path).ok, path
        found += findings(admin, path)
    assert not found, "\n".join(found)
