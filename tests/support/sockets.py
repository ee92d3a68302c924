"""A seat's socket on a running product."""

import json
import urllib.request

from websockets.sync.client import connect

from tests.support.processes import DIRECT


def instructor_seat(product, exercise):
    """The path of the administrator's seat in the exercise."""
    request = urllib.request.Request(
        f"{product.url}/uebung/{exercise['id']}/", headers={"Cookie": f"sessionid={product.admin_cookie}"}
    )
    with urllib.request.build_opener(DIRECT).open(request) as response:
        return response.url.removeprefix(product.url)


def board_socket(product, seat):
    return connect(
        f"ws://127.0.0.1:{product.port}/ws{seat}board/",
        origin=product.url,
        additional_headers={"Cookie": f"sessionid={product.admin_cookie}"},
        proxy=None,
    )


def receive_until(socket, text, seconds=30):
    """The first push that contains `text`."""
    while text not in (message := socket.recv(seconds)):
        pass
    return json.loads(message)
