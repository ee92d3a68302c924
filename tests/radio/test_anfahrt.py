from geo.points import distance
from tests.support.play import Play
from tests.support.region import HLF_B, RTW_B, RTW_B2, RTW_L
from units.position import position


def metres_to_go(play, unit, nummer):
    return distance(position(play.world, play.unit(unit)), play.einsatz(nummer).ort.point)


def test_status_3_sets_a_vehicle_moving_and_1_stops_it():
    play = Play()
    nummer = play.alarm("RD 1")
    whole = metres_to_go(play, RTW_B, nummer)
    play.wait(30)
    assert metres_to_go(play, RTW_B, nummer) == whole
    play.press(RTW_B, 3)
    play.wait(60)
    rest = metres_to_go(play, RTW_B, nummer)
    assert 0 < rest < whole - 500
    play.press(RTW_B, 1)
    play.wait(600)
    assert metres_to_go(play, RTW_B, nummer) == rest


def test_a_vehicle_freed_on_the_way_is_proposed_from_where_it_stopped():
    play = Play()
    play.do("einsatz.alarm", einsatz=play.open("RD 1"), einsatzmittel=[RTW_L], grund="Test")
    play.press(RTW_L, 3)
    play.wait(800)
    play.press(RTW_L, 1)
    assert play.proposal(play.open("RD 1")) == [RTW_L]


def test_a_vehicle_booked_on_the_road_heads_for_the_einsatzort():
    play = Play("passau")
    nummer = play.alarm("B 2")
    play.press(HLF_B, 3)
    play.do("einsatz.book", einsatz=nummer, einsatzmittel=HLF_B)
    play.wait(600)
    assert metres_to_go(play, HLF_B, nummer) < 5


def test_a_corrected_address_turns_it_round():
    play = Play()
    nummer = play.alarm("RD 1")
    play.press(RTW_B, 3)
    play.do("einsatz.move", einsatz=nummer, ort={"lat": 49.1, "lon": 11.61, "ort": "Eschau"})
    play.wait(600)
    assert metres_to_go(play, RTW_B, nummer) < 5


def test_a_person_s_vehicle_moves_among_simulated_ones():
    play = Play(simulation=True)
    play.do("funk.board", einsatzmittel=RTW_B2)
    nummer = play.open("RD 1")
    play.do("einsatz.alarm", einsatz=nummer, einsatzmittel=[RTW_B2], grund="Test")
    play.press(RTW_B2, 3)
    play.wait(600)
    assert (metres_to_go(play, RTW_B2, nummer) < 5, play.unit(RTW_B2).status) == (True, 3)
