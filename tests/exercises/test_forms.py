import pytest
from django.http import QueryDict

from common.errors import Invalid
from exercises.actors import Role
from exercises.forms import read_command


def request(rows):
    return read_command(QueryDict(f"type=einsatz.request&einsatz=1&{rows}"), Role.DISPONENT).bedarf


def test_a_point_separates_thousands_and_is_never_just_dropped():
    assert request("bedarf=Wasser&bedarf.menge=2.400") == {"Wasser": 2400}
    with pytest.raises(Invalid):
        request("bedarf=RTW&bedarf.menge=1.5")
    closed = read_command(QueryDict("type=krankenhaus.close&krankenhaus=Klinik&minuten=1.000"), Role.DISPONENT)
    assert closed.minuten == 1000


def test_a_thing_that_is_named_in_two_rows_is_not_lost():
    assert request("bedarf=RTW&bedarf.menge=2&bedarf=RTW&bedarf.menge=") == {"RTW": 3}
