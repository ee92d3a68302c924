"""One exercise and many screens."""

import asyncio
import secrets
import statistics
import time
from itertools import cycle, islice
from typing import Any

from benchmarks.load.clients import Http, Screen, spread, until_all_have_it
from benchmarks.load.fixtures import stored
from tests.support.processes import Product, free_port, listening, until

WARM_UP = 10
THINKING = 0.02


async def _bare(product: Product, screens: int) -> tuple[Http, list[Screen], Any]:
    port = free_port()
    process = product.spawn("bare", "daphne", "-v", "0", "-p", port, "benchmarks.load.bare:application")
    await asyncio.to_thread(until, lambda: listening(port), "the bare server")
    http = Http(port)
    await http.ask("/prepare")
    return http, [await Screen(http, "").listen("/ws") for _ in range(screens)], process


async def _page_ms(screen: Screen) -> float:
    times = []
    for _ in range(7):
        began = time.perf_counter()
        await screen.http.ask(screen.seat)
        times.append((time.perf_counter() - began) * 1000)
    return round(statistics.median(times), 1)


async def measure(
    product: Product, *, units: int, screens: int, commands: int, hours: int = 0, bare: bool = False
) -> dict[str, Any]:
    """Seats take turns to set the status of a unit on an Einsatz. With `bare`, the yardstick gets every other turn."""
    exercise = stored(product, "control_room", units, hours)
    seats = [await Screen.join(product.port, exercise["code"], f"Platz {number}") for number in range(screens)]
    yardstick = await _bare(product, screens) if bare else None
    turns = cycle([(name, status) for status in (4, 3) for name in exercise["alarmed"]])
    ours, theirs = [], []
    for seat, (name, status) in islice(zip(cycle(seats[:16]), turns), WARM_UP + commands):
        form = {"type": "funk.set_status", "einsatzmittel": name, "status": status, "key": secrets.token_hex(8)}
        ours.append(await until_all_have_it(seat.http, f"{seat.seat}befehl/", form, seats, f"{name}: Status {status}"))
        await asyncio.sleep(THINKING)
        if yardstick:
            theirs.append(await until_all_have_it(yardstick[0], "/write", {"text": name}, yardstick[1], name))
            await asyncio.sleep(THINKING)
    result: dict[str, Any] = spread([ms for ms, _ in ours[WARM_UP:]])
    result |= {"largest_push_bytes": max(size for _, size in ours), "journal_entries": exercise["entries"]}
    result["board_page_ms"] = await _page_ms(seats[0])
    await asyncio.gather(*(screen.close() for screen in [*seats, *(yardstick[1] if yardstick else [])]))
    if yardstick:
        yardstick[2].kill()
        result["bare_p50_ms"] = spread([ms for ms, _ in theirs[WARM_UP:]])["p50_ms"]
        result["times_bare"] = round(result["p50_ms"] / result["bare_p50_ms"], 2)
    product.do(exercise, "exercise.end")
    return result
