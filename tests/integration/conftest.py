import pytest
from playwright.sync_api import sync_playwright

from tests.support.browser import People, launch
from tests.support.load import BusyExercise


@pytest.fixture
def busy(running):
    """An exercise under load on the module's own `running` product, and the instructor's open board."""
    exercise = BusyExercise(running)
    with sync_playwright() as playwright:
        browser = launch(playwright)
        page = People(browser, running).admin(f"/uebung/{exercise.exercise['id']}/", size=(1366, 768))
        page.wait_for_selector("body[data-connected=true]")
        exercise.start()
        yield exercise, page
        exercise.stop()
        browser.close()
