import pytest
from django.test import Client

from accounts.models import User
from regions import store
from tests.support.district import district
from upkeep.models import Assignment


@pytest.fixture
def region(db):
    return store.create(district())


@pytest.fixture
def person(region):
    """Makes a logged-in browser for a member of the Kreisbrandinspektion who holds the given Kreise."""

    def log_in(name, *kreise, **roles):
        user = User.objects.create(username=name, **(roles or {"kreisbrandinspektion": True}))
        for kreis in kreise:
            Assignment.objects.create(user=user, region=region, kreis=kreis)
        client = Client()
        client.force_login(user)
        return client

    return log_in
