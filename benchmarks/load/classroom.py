"""A class: many copies of the storm at its height, each with two screens."""

import asyncio
import json
import random
import secrets
import statistics
import time
from typing import Any
from urllib.parse import quote

import psutil

from benchmarks.load.clients import Http, Screen, spread, until_all_have_it
from benchmarks.load.fixtures import stored
from tests.support.processes import Product

COPIES = 24
STORM_MINUTE = 25
SECONDS = 40
BETWEEN_COMMANDS = 3  # a quick trainee
MAP_SPREAD, MAP_GAP, CONSOLE_GAP = 1, 0.7, 2  # as the pages have them


async def _trainee(screens: list[Screen], einsaetze: list[str], rng: random.Random, end: float) -> list[float]:
    """Writes a note, then fetches its Einsatz and the hints as the board would."""
    seat, times = screens[0], []
    await asyncio.sleep(rng.uniform(0, BETWEEN_COMMANDS))
    while time.monotonic() < end:
        text, einsatz = secrets.token_hex(8), rng.choice(einsaetze)
        form = {"type": "einsatz.note", "einsatz": einsatz, "text": text, "key": text}
        times.append((await until_all_have_it(seat.http, f"{seat.seat}befehl/", form, screens, text))[0])
        await seat.http.ask(f"{seat.seat}einsatz/?nummer={quote(einsatz)}")
        await seat.http.ask(f"{seat.seat}hinweise/")
        await asyncio.sleep(rng.uniform(0.5, 1.5) * BETWEEN_COMMANDS)
    return times


async def _map(screen: Screen, end: float) -> None:
    """Fetches the situation whenever a unit has changed, as an open map does."""
    seen, since = 0, ""
    while time.monotonic() < end:
        fresh, seen = (screen.kept or [])[seen:], len(screen.kept or [])
        if any("unit" in json.loads(each).get("topics", ()) for each in fresh):
            await asyncio.sleep(random.uniform(0, MAP_SPREAD))
            seen = len(screen.kept or [])
            await screen.http.ask(f"{screen.seat}lage/{since}")
            since = f"?seit={screen.pushes()[-1]['time']}"
        await asyncio.sleep(MAP_GAP)


async def _console(http: Http, path: str, end: float) -> None:
    while time.monotonic() < end:
        await http.ask(f"{path}stand/")
        await asyncio.sleep(CONSOLE_GAP)


async def measure(product: Product, *, speed: int) -> dict[str, Any]:
    product.web.kill()  # so that the memory is this load's alone
    product.web.start()
    product.wait_until_ready()
    klasse = stored(product, "storms", COPIES, STORM_MINUTE)
    desks = [[await Screen.join(product.port, code, name) for name in "AB"] for code in klasse["codes"]]
    instructor, console = Http(product.port, product.admin_cookie), f"/klasse/{klasse['klasse']}/"
    for _, second in desks:
        second.kept = []
    await instructor.ask(f"{console}befehl/", {"type": "clock.run", "speed": speed})
    began = time.monotonic()
    end = began + SECONDS
    trainees = [_trainee(desk, klasse["einsaetze"], random.Random(index), end) for index, desk in enumerate(desks)]
    others = [_console(instructor, console, end), *(_map(second, end) for _, second in desks)]
    times, _ = await asyncio.gather(asyncio.gather(*trainees), asyncio.gather(*others))
    megabytes = psutil.Process(product.web.popen.pid).memory_info().rss // 10**6
    elapsed = time.monotonic() - began
    await instructor.ask(f"{console}befehl/", {"type": "exercise.end"})
    await asyncio.sleep(1)
    pushes = [second.pushes() for _, second in desks]
    await asyncio.gather(*(screen.close() for desk in desks for screen in desk))
    late = [(push["time"] - push["since"]) / speed for each in pushes for push in each if push["time"] > push["since"]]
    return spread([ms for each in times for ms in each]) | {
        "slowest_clock_share": round(min(each[-1]["time"] - each[0]["time"] for each in pushes) / speed / elapsed, 2),
        "timer_late_p99_s": round(statistics.quantiles(late, n=100, method="inclusive")[98], 2),
        "timer_pushes": len(late),
        "open_einsaetze": len(klasse["einsaetze"]),
        "web_megabytes": megabytes,
    }


async def start(product: Product) -> dict[str, Any]:
    """From sending the form until the console is there."""
    http = Http(product.port, product.admin_cookie)
    region = next(each["id"] for each in product.api("/regions")["regions"] if each["builtin"])
    form = {"szenario": "unwetter", "getrennt": "ja", "kopien": COPIES, "region": region, "regelwerk": "untermain"}
    began = time.perf_counter()
    console = await http.ask("/klasse/neu/", form)
    if not console.startswith("/klasse/"):
        raise RuntimeError("the form was refused")
    await http.ask(console)
    return {"seconds": round(time.perf_counter() - began, 2)}
