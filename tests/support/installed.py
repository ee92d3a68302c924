"""Install a wheel or a git URL into a new environment, and run the main job there, away from the checkout."""

import json
import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from tests.support.browser import People, launch
from tests.support.processes import ROOT, Product


def main_job(product):
    with sync_playwright() as playwright:
        people = People(launch(playwright), product)
        page = people.admin()
        page.get_by_role("button", name="Übung starten", exact=True).click()
        expect(page.locator("body[data-connected=true] .leaflet-container")).to_be_attached()
        page.keyboard.press("F3")
        for text in ("hauptstr 5", "zimmerbrand"):
            page.keyboard.type(text)
            page.keyboard.press("Enter")
        page.keyboard.press("F9")
        page.get_by_role("button", name="Einsatzmittel alarmieren").click()
        expect(page.locator("#kraefte")).to_contain_text("Alarmfax")
        assert page.goto("/hilfe/teilnehmer/").ok
        assert people.errors == []


def check(source, folder):
    os.environ.pop("PYTHONPATH", None)
    venv.create(folder / "venv", with_pip=True)
    scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([scripts / "pip", "install", "--quiet", "-c", ROOT / "requirements.txt", source], check=True)
    product = Product(folder, python=scripts / "python", cwd=folder)
    try:
        main_job(product)
    finally:
        product.stop()
    played = subprocess.check_output([scripts / "ils", "simulate", "--all", "--json"], cwd=folder, env=product.env)
    results = [json.loads(line) for line in played.splitlines()]
    assert len(results) >= 24
    assert not any(result["offen"] for result in results)
    print(f"The installed package alarmed an Einsatz and played {len(results)} scenarios.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        check(sys.argv[1], Path(scratch))
