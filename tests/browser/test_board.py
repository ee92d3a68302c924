from playwright.sync_api import expect

from tests.support.region import DLK_B, HLF_B, LF_A, LF_L, RTW_B, RTW_L, TSF_E, document

PHONE = (390, 780)


def type_and_enter(page, text):
    page.keyboard.type(text)
    page.keyboard.press("Enter")


def status_of(page, name):
    return page.locator(f'#tableau [data-unit="{name}"] .status')


def fill_dialog(page, key, text):
    page.keyboard.press(key)
    expect(page.locator("dialog textarea")).to_be_focused()
    page.keyboard.press("Control+A")
    type_and_enter(page, text)


def test_two_seats_and_a_handset_play_a_zimmerbrand_by_keyboard(people, product):
    exercise = product.exercise(document())
    anna, bert = people.join(exercise, "Anna"), people.join(exercise, "Bert", size=(1366, 768))
    handset = people.join(exercise, "Maschinist", "fahrzeug", size=PHONE)
    handset.get_by_role("button", name=TSF_E).click()
    expect(handset.locator("body[data-connected=true] #display")).to_contain_text("Kein Einsatz")
    bert.keyboard.press("F3")
    bert.keyboard.press("Tab")
    bert.keyboard.press("Tab")
    bert.keyboard.type("halb getippt")

    anna.keyboard.press("F3")
    type_and_enter(anna, "aubach")
    type_and_enter(anna, "zimmerbrand")
    anna.keyboard.type("Rauch im <b>1. OG</b>")
    anna.keyboard.press("F9")
    expect(anna.locator("#vorschlag")).to_contain_text(HLF_B)
    expect(anna.locator("#einsatz")).to_be_focused()
    anna.keyboard.press("F9")
    expect(bert.locator("#alarme")).to_contain_text("FF Aubach")

    product.do(exercise, "clock.advance", seconds=355)
    expect(bert.locator("#alarme")).to_contain_text("über Funk angesprochen")
    product.do(exercise, "clock.run", speed=4)
    expect(handset.locator("#display")).to_contain_text("ALARM: B 3")
    expect(handset.locator("#display")).to_contain_text("Rauch im <b>1. OG</b>")
    for key in "34":
        handset.keyboard.press(key)
        expect(status_of(bert, TSF_E)).to_have_text(key)
    expect(bert.get_by_label("Hinweise", exact=True)).to_have_value("halb getippt")
    expect(bert.get_by_label("Hinweise", exact=True)).to_be_focused()

    handset.keyboard.press("5")
    expect(anna.locator("#sprechwuensche")).to_contain_text(TSF_E)
    anna.keyboard.press("F4")
    expect(handset.locator("#display")).to_contain_text("Sprechaufforderung")
    fill_dialog(anna, "Alt+L", "Feuer aus")
    expect(anna.locator("#kopf")).to_contain_text("Feuer aus")
    fill_dialog(anna, "Alt+A", "Wohnung übergeben")
    expect(anna.locator("dialog")).to_contain_text("Noch im Einsatz")
    handset.keyboard.press("1")
    expect(status_of(anna, TSF_E)).to_have_text("1")
    anna.keyboard.press("Enter")
    expect(bert.locator("#einsaetze .closed")).to_have_count(1)
    assert not any(
        unit["einsatz"] for unit in product.api(f"/exercises/{exercise['id']}/state")["einsatzmittel"].values()
    )
    people.errors[:] = [error for error in people.errors if "409" not in error]  # the refusal asked for above


def test_swapping_a_unit_asks_for_a_reason_and_a_double_click_acts_once(people, product):
    exercise = product.exercise(document())
    product.do(exercise, "einsatz.open", zone="Aubach", stichworte=["RD 1"])
    anna = people.join(exercise, "Anna")
    anna.locator("#einsaetze button").click()
    anna.get_by_role("button", name="Tauschen").click()
    anna.locator("dialog").get_by_role("button", name=RTW_L).click()
    expect(anna.get_by_role("checkbox", name=RTW_B)).not_to_be_checked()
    anna.get_by_label("Grund der Abweichung").fill("Brücke gesperrt")
    anna.get_by_role("button", name="alarmieren").dblclick()
    expect(anna.locator("#kraefte")).to_contain_text("Brücke gesperrt")
    entries = product.api(f"/exercises/{exercise['id']}/journal")["entries"]
    assert [entry["einsatzmittel"] for entry in entries if entry["art"] == "alarm"] == [[RTW_L]]


def test_a_wrong_entry_is_explained_at_its_field_and_keeps_what_was_typed(people, product):
    exercise = product.exercise(document())
    product.do(exercise, "einsatz.open", zone="Aubach", stichworte=["B 2"])
    anna = people.join(exercise, "Anna")
    anna.keyboard.press("F3")
    type_and_enter(anna, "aubach")
    expect(anna.locator("#ortshinweise")).to_contain_text("In der Nähe läuft schon")
    anna.get_by_label("Anrufer", exact=True).fill("Frau Muster")
    anna.keyboard.press("F9")
    expect(anna.locator("#entry [data-error=schlagwort]")).to_have_text(
        "Bitte ein Schlagwort oder ein Stichwort wählen."
    )
    expect(anna.get_by_label("Anrufer", exact=True)).to_have_value("Frau Muster")
    people.errors[:] = [error for error in people.errors if "422" not in error]


def test_a_board_that_was_offline_says_so_and_ends_up_equal_to_a_reload(people, product):
    def shown(page):
        lists = ("einsaetze", "sprechwuensche", "alarme", "aufgaben", "tableau", "tagebuch")
        return [page.locator(f"#{name}").inner_text() for name in lists]

    exercise = product.exercise(document(), automatik=False)
    steady, cut_off = people.join(exercise, "Anna"), people.join(exercise, "Bert")
    cut_off.wait_for_load_state("networkidle")
    cut_off.context.set_offline(True)
    expect(cut_off.locator("#connection")).to_contain_text("Keine Verbindung")
    for stichwort in ("B 4", "RD 2"):
        einsatz = product.do(exercise, "einsatz.open", zone="Aubach", stichworte=[stichwort])["einsatz"]
        product.do(exercise, "einsatz.alarm", einsatz=einsatz)
    product.do(exercise, "clock.advance", seconds=310)
    for unit, key in [(LF_A, 3), (LF_A, 5), (DLK_B, 9), (LF_L, 6)]:
        product.do(exercise, "funk.status", einsatzmittel=unit, status=key)
    cut_off.context.set_offline(False)
    expect(cut_off.locator("#connection")).to_be_hidden()
    for page in (steady, cut_off):
        expect(status_of(page, LF_L)).to_have_text("6")
        live = shown(page)
        page.reload()
        expect(page.locator("body[data-connected=true]")).to_be_attached()
        assert live == shown(page)
    while_offline = ("WebSocket", "DISCONNECTED", "htmx:sendError", "htmx:afterRequest")
    people.errors[:] = [error for error in people.errors if not any(sign in error for sign in while_offline)]


def test_a_part_that_failed_to_load_is_fetched_again(people, product):
    page = people.join(product.exercise(document()), "Anna")
    page.route("**/telefon/fragen/", lambda route: route.abort(), times=1)
    with page.expect_event("requestfailed", lambda request: request.url.endswith("/telefon/fragen/")):
        page.reload()
    expect(page.locator("#fragen li").first).to_be_attached()
    people.errors[:] = [error for error in people.errors if "htmx:" not in error and "ERR_FAILED" not in error]


def test_what_is_typed_while_a_dialog_loads_arrives_in_it(people, product):
    exercise = product.exercise(document())
    product.do(exercise, "einsatz.open", zone="Aubach", stichworte=["B 2"])
    page, held = people.join(exercise, "Anna"), []
    page.keyboard.press("Alt+ArrowDown")
    expect(page.locator("#kopf")).to_be_visible()
    page.route("**/menue/einsatz/**", lambda route: held.append(route))
    with page.expect_request("**/menue/einsatz/**"):
        page.keyboard.press("Alt+M")
    type_and_enter(page, "vermerk")
    type_and_enter(page, "Hund im Garten")
    held[0].continue_()
    expect(page.locator("#kraefte")).to_contain_text("Vermerk: Hund im Garten")


def test_a_long_list_is_condensed_and_one_key_finds_what_waits(people, product):
    exercise = product.exercise(document())
    product.do(exercise, "lage.flaechenlage")
    opened = [product.do(exercise, "einsatz.open", zone="Aubach", stichworte=["THL 1"]) for _ in range(8)]
    for each in opened[:-1]:
        product.do(exercise, "einsatz.alarm", **each)
    page = people.join(exercise, "Anna", size=(1366, 768))
    rows = page.locator("#einsaetze button")
    expect(rows.last).to_be_in_viewport(ratio=0.9)
    assert ["bei der KEZ" in text for text in rows.all_inner_texts()] == [False] * 2 + [True] * 6
    expect(page.locator("#h-einsaetze")).to_contain_text("8 Einsätze")
    page.keyboard.press("Alt+W")
    expect(page.locator("#kopf")).to_contain_text(opened[-1]["einsatz"])
    page.keyboard.press("F9")
    expect(page.locator("#einsaetze-next")).to_be_hidden()
