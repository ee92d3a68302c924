"""The debrief and the replay on a long journal: `python -m benchmarks.debrief [--entries N]`.

Six careless dispatchers work a long shift into a fresh database. Then the real server is asked over HTTP.
"""

import argparse
import os
import statistics
import tempfile
import time
import urllib.request
from pathlib import Path
from random import Random

import django
import psutil

from tests.support.processes import DIRECT, Product

SHIFT = "format: ils-szenario\nversion: 1\ntitel: Lange Schicht\nschicht: {{last: 20, dauer: {minutes} min}}\n"
ENTRIES_A_MINUTE = 23  # a little under what that load gives
MISTAKES = ("keine-hinweise", "spaet-angenommen", "staerke-vergessen")


def _work_a_shift(entries: int) -> tuple[int, float]:
    django.setup()
    from ils.cli.prepare import prepare

    prepare()
    from django.db import connections

    from debrief.assessment import assess
    from debrief.results import Auswertung
    from regions import store
    from rules.files import shipped
    from scenarios import library
    from scenarios.files import read_scenario
    from tests.support.debrief import work

    text = SHIFT.format(minutes=entries // ENTRIES_A_MINUTE)
    item = library.Item("schicht", text, read_scenario(text, check=False))
    exercise = library.start(item, store.find(None), shipped()["untermain"], seed=0)
    work(exercise, *(f"Platz {number}" for number in range(1, 7)), fehler=MISTAKES)
    result = Auswertung(exercise)
    einsaetze, findings = len(result.evidence.of("einsatz")), len(result.bewertung.fehler)
    print(
        f"{exercise.seq} entries, {einsaetze} Einsätze, {findings} findings, {exercise.time / 3600:.1f} h", flush=True
    )
    began = time.perf_counter()
    assess(result.entries, result.setup.regelwerk, result.setup.region)
    print(f"assessment alone: {(time.perf_counter() - began) * 1000:.0f} ms", flush=True)
    connections.close_all()
    return exercise.pk, exercise.time


def _spread(values: list[float]) -> str:
    return (
        f"first {values[0] * 1000:.0f}, median {statistics.median(values) * 1000:.0f}, worst {max(values) * 1000:.0f}"
    )


def _measure(product: Product, what: str, paths: list[str]) -> None:
    """The server's CPU time is given too, because other work on the machine stretches the wall time."""
    server, wall, cpu = psutil.Process(product.web.popen.pid), [], []
    for path in paths:
        request = urllib.request.Request(product.url + path, headers={"Cookie": f"sessionid={product.admin_cookie}"})
        began, used = time.perf_counter(), sum(server.cpu_times()[:2])
        with urllib.request.build_opener(DIRECT).open(request) as response:
            response.read()
        wall.append(time.perf_counter() - began)
        cpu.append(sum(server.cpu_times()[:2]) - used)
    print(f"{what}, {len(paths)}×, ms: {_spread(wall)}; CPU {_spread(cpu)}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--entries", type=int, default=20_000)
    parser.add_argument("--model", action="store_true", help="also time the model dispatcher's run and the PDF")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"ILS_DATA": str(Path(folder) / "data"), "DJANGO_SETTINGS_MODULE": "ils.settings"}
        exercise, end = _work_a_shift(options.entries)
        product, rng = Product(folder), Random(0)
        try:
            _measure(product, "debrief page", [f"/auswertung/uebung/{exercise}/"] * 7)
            _measure(product, "replay page", [f"/wiedergabe/{exercise}/"] * 3)
            jumps = [f"/wiedergabe/{exercise}/stand/?t={rng.uniform(0, end):.1f}" for _ in range(50)]
            _measure(product, "jump", jumps)
            if options.model:
                _measure(product, "model's times", [f"/auswertung/uebung/{exercise}/verlauf/"] * 2)
                _measure(product, "PDF", [f"/auswertung/uebung/{exercise}/bericht.pdf"])
        finally:
            product.stop()


if __name__ == "__main__":
    main()
