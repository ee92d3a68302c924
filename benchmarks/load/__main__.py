import argparse
import asyncio
import json
import os
import platform
import tempfile
import time
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

from benchmarks.load import classroom, control_room
from tests.support.processes import Product, Services


def warm_start(product: Product) -> dict[str, Any]:
    product.web.kill()
    began = time.perf_counter()
    product.web.start()
    product.wait_until_ready()
    return {"seconds": round(time.perf_counter() - began, 2)}


LOADS: dict[str, Callable[[Product], dict[str, Any]]] = {
    "start": warm_start,
    "room": lambda product: asyncio.run(control_room.measure(product, units=1500, screens=16, commands=300, bare=True)),
    "class": lambda product: asyncio.run(classroom.measure(product, speed=1)),
    "class-4x": lambda product: asyncio.run(classroom.measure(product, speed=4)),
    "class-start": lambda product: asyncio.run(classroom.start(product)),
    "screens": lambda product: asyncio.run(control_room.measure(product, units=1500, screens=300, commands=100)),
    "tenfold": lambda product: asyncio.run(
        control_room.measure(product, units=15_000, screens=16, commands=200, hours=8)
    ),
}


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure the product as real processes on loopback.")
    parser.add_argument("--mode", choices=["embedded", "server"], action="append")
    parser.add_argument("--load", choices=list(LOADS), action="append")
    options = parser.parse_args()
    print(json.dumps({"cores": os.cpu_count(), "machine": platform.machine(), "python": platform.python_version()}))
    for mode in options.mode or ["embedded", "server"]:
        with ExitStack() as stack:
            services = Services() if mode == "server" else None
            if services:
                stack.callback(services.stop)
            product = Product(stack.enter_context(tempfile.TemporaryDirectory()), services)
            stack.callback(product.stop)
            for name in options.load or LOADS:
                print(json.dumps({"mode": mode, "load": name, **LOADS[name](product)}), flush=True)


main()
