from tests.support.processes import Product, Services
from tests.support.region import HLF_B, document
from tests.support.sockets import board_socket, instructor_seat, receive_until


def test_a_re_alarm_fired_by_the_worker_arrives_on_a_socket(tmp_path, request):
    services = Services()
    request.addfinalizer(services.stop)
    product = Product(tmp_path, services)
    request.addfinalizer(product.stop)
    exercise = product.exercise(document())
    product.do(exercise, "einsatz.alarm", **product.do(exercise, "einsatz.open", zone="Aubach", stichworte=["B 2"]))
    product.do(exercise, "clock.advance", seconds=340)

    with board_socket(product, instructor_seat(product, exercise)) as socket:
        receive_until(socket, "heartbeat")
        product.do(exercise, "clock.run", speed=16)
        # Nothing asks the web process from here on, so only the worker can fire the timer.
        push = receive_until(socket, "Ersatz für FF Aubach")

    assert any(HLF_B in html for list_id, _, html in push["patches"] if list_id == "tableau")
    entries = product.api(f"/exercises/{exercise['id']}/journal")["entries"]
    assert [entry["time"] for entry in entries if entry["art"] == "alarm"] == [0, 360]
    assert product.request("/health")[1] == {"status": "ok", "mode": "server", "timers": True}
