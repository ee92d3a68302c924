import re

import pytest
from django.test import Client

from accounts.models import ApiToken, User


@pytest.fixture
def admin(client, db):
    user = User.objects.create_superuser("chefin", password="ein-langes-passwort")
    client.force_login(user)
    return user


def shown_once(response):
    return re.search(r"<code>(.+?)</code>", response.text)[1]


def test_a_new_account_gets_a_link_and_its_role(client, admin):
    link = shown_once(client.post("/konten/neu/", {"username": "lehrer", "ausbilder": "on", "is_active": "on"}))
    newcomer = Client()
    assert "Übung starten" in newcomer.get(link, follow=True).text
    assert newcomer.get("/konten/").status_code == 403


def test_the_last_administrator_cannot_step_down(client, admin):
    assert "letzte Administrator" in client.post(f"/konten/{admin.pk}/", {"username": "chefin", "is_active": "on"}).text


def test_a_token_has_its_users_rights_until_it_is_revoked(client, admin, ausbilder, exercise):
    token = shown_once(client.post(f"/konten/{ausbilder.pk}/token/", {"name": "Skript"}))
    api = Client(headers={"Authorization": f"Bearer {token}"})
    assert api.get(f"/api/v1/exercises/{exercise.pk}/state").status_code == 200
    assert api.post("/api/v1/regions", {}, "application/json").status_code == 403
    client.post(f"/konten/token/{ApiToken.objects.get().pk}/widerrufen/")
    assert api.get(f"/api/v1/exercises/{exercise.pk}/state").status_code == 401


def test_guessing_one_password_locks_that_name_and_nobody_else(admin, ausbilder):
    def log_in(name, password):
        return Client().post("/anmelden/", {"username": name, "password": password})

    for attempt in range(8):
        log_in("chefin", f"falsch {attempt}")
    assert "zu viele falsche Passwörter" in log_in("chefin", "ein-langes-passwort").text
    assert log_in("ausbilder", "ein-langes-passwort").status_code == 302


def test_a_link_made_on_the_laptop_names_the_address_that_others_reach(client, admin, ausbilder, settings):
    def link():
        return client.post(f"/konten/{ausbilder.pk}/link/", headers={"host": "127.0.0.1:8112"})

    settings.ALLOWED_HOSTS, settings.CLASSROOM_URL = ["127.0.0.1"], ""
    assert "nur auf diesem Rechner" in link().text
    settings.CLASSROOM_URL = "http://laptop.example:8112"
    assert shown_once(link()).startswith("http://laptop.example:8112/anmelden/")


def test_a_locked_account_gets_no_link_that_would_not_work(client, admin):
    page = client.post("/konten/neu/", {"username": "lehrer"})
    assert "gesperrt ist" in page.text and "<code>" not in page.text
