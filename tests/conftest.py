import pytest
from django.conf import settings
from django.core.cache import cache
from playwright.sync_api import sync_playwright

from accounts.models import User
from exercises.creation import create_exercise
from regions import store
from rules.files import shipped
from tests.support.browser import People, launch
from tests.support.processes import Product, Services
from tests.support.region import region as small_region


@pytest.fixture(autouse=True)
def fresh_allowances():
    cache.clear()


@pytest.fixture
def ausbilder(db):
    return User.objects.create_user("ausbilder", password="ein-langes-passwort", ausbilder=True)


@pytest.fixture
def region(db):
    return store.create(small_region())


@pytest.fixture
def exercise(region, ausbilder):
    """A stored, paused exercise in the small region."""
    return create_exercise(region, shipped()["untermain"], owner=ausbilder)


@pytest.fixture(scope="session")
def product(tmp_path_factory):
    """The running product, in the mode that the tests run in."""
    services = Services() if settings.SERVER_MODE else None
    try:
        running = Product(tmp_path_factory.mktemp("product"), services)
        yield running
        running.stop()
        assert "Traceback" not in running.web.output()
    finally:
        if services:
            services.stop()


@pytest.fixture
def people(product):
    """Browsers on the running product. Playwright ends with each test: its event loop would upset Django."""
    with sync_playwright() as playwright:
        browser = launch(playwright)
        visitors = People(browser, product)
        yield visitors
        visitors.close()
        browser.close()
    assert visitors.errors == []
