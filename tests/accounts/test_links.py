from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from accounts import links
from accounts.models import LoginLink

pytestmark = pytest.mark.django_db


def test_the_first_administrator_has_no_password_and_a_link_that_works_once(client):
    admin = links.administrator_without_password()
    link = links.issue(admin)
    assert not admin.has_usable_password()
    assert "Übung starten" in client.get(link, follow=True).text
    assert Client().get(link).status_code == 403


def test_a_link_expires(client):
    link = links.issue(links.administrator_without_password())
    LoginLink.objects.update(expires=timezone.now() - timedelta(seconds=1))
    assert client.get(link).status_code == 403


def test_once_a_password_is_set_no_link_is_offered_and_it_logs_in(client):
    client.get(links.issue(links.administrator_without_password()))
    client.post("/passwort/", {"new_password1": "drei rote Leitern", "new_password2": "drei rote Leitern"})
    assert links.administrator_without_password() is None
    assert Client().post("/anmelden/", {"username": "admin", "password": "drei rote Leitern"}).status_code == 302


def test_a_program_that_only_checks_a_link_does_not_use_it_up(client):
    link = links.issue(links.administrator_without_password())
    Client().head(link)
    assert client.get(link).status_code == 302
