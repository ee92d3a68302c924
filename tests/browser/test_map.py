import json
import re

from playwright.sync_api import expect

from tests.support.osm import at, district
from tests.support.region import RTW_B, document

LOOK_AT = "([point, zoom]) => void document.querySelector('.map').map.leaflet.setView(point, zoom, {animate: false})"


def test_an_imported_district_is_played_on_its_map(people, product, tmp_path):
    admin = people.admin("/daten/openstreetmap/")
    admin.get_by_label("Kartendatei").set_input_files(district().write(tmp_path / "laber.osm.pbf"))
    admin.get_by_label("Name der neuen Region").fill("Labertal")
    admin.get_by_label("Oder nur dieser Ausschnitt").fill("hier")
    admin.get_by_role("button", name="Import starten").click()
    expect(admin.get_by_role("alert")).to_contain_text("vier Zahlen")
    admin.get_by_label("Oder nur dieser Ausschnitt").clear()
    admin.get_by_role("button", name="Import starten").click()  # the file is still chosen
    expect(admin.get_by_text("Die Region ist angelegt")).to_be_visible()
    expect(admin.locator(".map")).to_contain_text("OpenStreetMap")

    region = next(each["id"] for each in product.api("/regions")["regions"] if each["name"] == "Labertal")
    exercise = product.api("/exercises", {"region": region, "regelwerk": "untermain", "simulation": False})
    page = people.join(exercise, "Anna")
    expect(page.locator(".map .leaflet-tile-loaded").first).to_be_visible()
    page.evaluate(LOOK_AT, [at(120, 15), 17])
    page.locator(".map").click()
    expect(page.locator("#entry").get_by_label("Einsatzort").first).to_have_value("Au an der Laber, Hauptstraße 2")

    nummer = product.do(exercise, "einsatz.open", zone="Zell", stichworte=["RD 1"])["einsatz"]
    product.do(exercise, "einsatz.alarm", einsatz=nummer)
    product.do(exercise, "funk.status", einsatzmittel="Rotkreuz Au 71/1", status=3)
    page.evaluate(LOOK_AT, [at(2000, 0), 13])
    expect(page.locator(".map-unit .s3")).to_be_visible()
    page.locator(".map-einsatz > div").click()
    expect(page.locator("#einsatz")).to_contain_text(nummer)


def test_a_vehicle_moves_along_its_route_with_the_clock(people, product):
    exercise = product.exercise(document(), simulation=False)
    product.do(exercise, "gebiet.cover", einsatzmittel=RTW_B, dienststelle="RW Lohfeld")
    product.do(exercise, "funk.status", einsatzmittel=RTW_B, status=3)
    page = people.join(exercise, "Anna")
    start = page.locator(".map-unit > div").bounding_box()["x"]
    product.do(exercise, "clock.run", speed=16)
    page.wait_for_function(
        "x => document.querySelector('.map-unit > div').getBoundingClientRect().x > x", arg=start + 15
    )


def test_markup_in_a_name_stays_text_on_the_map(people, product):
    markup = "<b>Eck</b>"
    renamed = json.dumps(document()).replace("Birkstadt 71/1", f"Birkstadt {markup}").replace("RD 1", f"RD {markup}")
    exercise = product.exercise(json.loads(renamed.replace("Lohfeld", f"Loh{markup}")), simulation=False)
    unit = f"Rotkreuz Birkstadt {markup}"
    nummer = product.do(exercise, "einsatz.open", zone=f"Loh{markup}", stichworte=[f"RD {markup}"])["einsatz"]
    product.do(exercise, "einsatz.alarm", einsatz=nummer, einsatzmittel=[unit], grund="Probe")
    product.do(exercise, "funk.status", einsatzmittel=unit, status=3)
    page = people.join(exercise, "Anna")
    expect(page.locator(".map-einsatz")).to_contain_text(f"RD {markup}")
    expect(page.locator(".map-einsatz > div")).to_have_attribute("title", re.compile(f"Loh{markup}"))
    expect(page.locator(".map-unit")).to_contain_text(markup)
    page.locator(".map-unit > div").click()
    expect(page.locator("dialog h2")).to_contain_text(unit)
    expect(page.locator("b", has_text=re.compile("^Eck$"))).to_have_count(0)
