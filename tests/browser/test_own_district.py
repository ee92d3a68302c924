from playwright.sync_api import expect

VILLAGES = {"Westheim": 11.50, "Mitteldorf": 11.53, "Ostried": 11.56}
VEHICLES = (
    "Fahrzeuge der Feuerwehren;;;;;\r\n;;;;;\r\n"
    "Nr.;Feuerwehr;Rufname;Fahrzeugtyp;Besatzung;Löschwasser (l)\r\n"
    "1;Westheim;FL Westheim 40/7;HLF 20;1/8;1.600\r\n"
    "2;FFW Mitteldorf;FL Mitteldorf 43/7;lf10;1/8;1.200\r\n"
    "3;Ostried;FL Ostried 41/7;LF 20;1/8;2.400\r\n"
).encode("cp1252")


def map_file():
    """Three villages on one road, each with a Gerätehaus and an address."""

    def element(opening, *children, **tags):
        tagged = "".join(f'<tag k="{key.replace("__", ":")}" v="{value}"/>' for key, value in tags.items())
        return f"<{opening}>{''.join(children)}{tagged}</{opening.split()[0]}>"

    nodes = []
    for at, (name, lon) in enumerate(VILLAGES.items(), 1):
        tags = [
            {},
            {"place": "village", "name": name},
            {"amenity": "fire_station", "name": f"Freiwillige Feuerwehr {name}"},
            {"addr__street": "Dorfstraße", "addr__housenumber": "5", "addr__city": name},
        ]
        nodes += [element(f'node id="{at}{n}" lat="49.100{n}" lon="{lon}"', **each) for n, each in enumerate(tags)]
    road = element('way id="1"', *(f'<nd ref="{at}0"/>' for at in (1, 2, 3)), highway="secondary", name="Dorfstraße")
    return element('osm version="0.6"', *nodes, road).encode()


def choose_file(page, label, name, content):
    page.get_by_label(label).set_input_files({"name": name, "mimeType": "application/octet-stream", "buffer": content})


def proposal_in_a_new_exercise(people):
    board = people.admin("/daten/")
    board.get_by_role("link", name="Eigener Kreis").click()
    board.get_by_role("link", name="Hier üben").click()
    board.get_by_role("button", name="Übung starten", exact=True).click()
    expect(board.locator("body[data-connected=true]")).to_be_attached()
    board.keyboard.press("F3")
    for text in ("dorfstr 5 westheim", "pkw brand"):
        board.keyboard.type(text)
        board.keyboard.press("Enter")
    board.keyboard.press("F9")
    return board.locator("#vorschlag")


def test_from_a_map_file_and_a_vehicle_list_to_a_changed_proposal(people):
    page = people.admin("/daten/")
    page.get_by_role("link", name="Region aus OpenStreetMap").click()
    choose_file(page, "Kartendatei", "kreis.osm", map_file())
    page.get_by_label("Name der neuen Region").fill("Eigener Kreis")
    page.get_by_role("button", name="Import starten").click()

    page.get_by_role("link", name="Fahrzeugliste einlesen").click()
    choose_file(page, "Excel- oder CSV-Datei", "fahrzeuge.csv", VEHICLES)
    page.get_by_role("button", name="Vorschau anzeigen").click()
    expect(page.locator(".counts")).to_contain_text("3 neu")
    page.get_by_role("button", name="Übernehmen").click()
    page.get_by_label("Suchen").fill("FF Westheim")
    expect(page.locator("tbody th")).to_have_text(["Florian Westheim 40/7"])
    earlier = proposal_in_a_new_exercise(people)
    expect(earlier).to_contain_text("Florian Westheim 40/7")

    page.get_by_role("link", name="Bereichsfolgen").click()
    page.get_by_role("link", name="Westheim").click()
    ranks = page.locator(".ranked li")
    ranks.filter(has_text="FF Ostried").drag_to(ranks.first, target_position={"x": 60, "y": 2})
    expect(ranks.first).to_contain_text("FF Ostried")
    ranks.filter(has_text="FF Mitteldorf").press("Alt+ArrowUp")
    expect(ranks.nth(1)).to_contain_text("FF Mitteldorf")
    page.keyboard.press("Enter")
    expect(page.locator(".impact")).to_contain_text("Ändert den Vorschlag in 1 von 3 Zonen")
    page.get_by_role("button", name="Speichern").click()
    expect(page.locator("tbody")).to_contain_text("1. FF Ostried 2. FF Mitteldorf 3. FF Westheim")

    changed = proposal_in_a_new_exercise(people)
    expect(changed).to_contain_text("Florian Ostried 41/7")
    expect(changed).not_to_contain_text("Florian Westheim 40/7")
    earlier.page.reload()
    earlier.page.locator("#einsaetze button").first.click()
    expect(earlier).to_contain_text("Florian Westheim 40/7")
