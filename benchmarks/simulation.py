"""The storm's speed and the question matcher's hit rate: `python -m benchmarks.simulation`.

With `--all`, every shipped scenario is played under every Regelwerk instead.
"""

import argparse
import json
import os
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import Any

import django

QUESTIONS = ("questions.tsv", "questions-late.tsv")
RUNS = 3


def matcher(name: str) -> dict[str, Any]:
    """Only counts are printed: whoever sees the misses will tune on them."""
    from scenarios.themen import understand

    lines = [
        line
        for line in Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
        if not line.startswith("#")
    ]
    heard = [(label, understand(text)) for label, text in (line.split("\t") for line in lines)]
    meant = [(label, themen) for label, themen in heard if label != "-"]
    return {
        "set": name,
        "questions": len(meant),
        "understood": sum(themen == (label,) for label, themen in meant),
        "understood_with_a_second_topic": sum(label in themen and len(themen) > 1 for label, themen in meant),
        "not_understood": sum(not themen for _, themen in meant),
        "misunderstood": sum(bool(themen) and label not in themen for label, themen in meant),
        "nonsense": len(heard) - len(meant),
        "nonsense_rejected": sum(not themen for label, themen in heard if label == "-"),
    }


def storm() -> dict[str, Any]:
    from regions.generator import builtin_region
    from rules.files import shipped
    from scenarios import headless
    from scenarios.files import shipped_texts

    region, seconds, calls = builtin_region(), [], []
    for seed in range(RUNS):
        start = time.perf_counter()
        world = headless.play(shipped_texts()["unwetter"], region, shipped()["untermain"], seed=seed, until=3600)
        seconds.append(round(time.perf_counter() - start, 2))
        calls.append(sum(entry.art == "vorfall_anruf" for entry in world.outbox.entries))
    return {"storm_hour_seconds": seconds, "median": median(seconds), "calls": calls}


def every_pair(seed: int, *, automatik: bool) -> dict[str, Any]:
    from incidents.einsatz import open_einsaetze
    from regions.generator import builtin_region
    from rules.files import shipped
    from scenarios import headless
    from scenarios.files import shipped_texts
    from scenarios.probelauf import review

    runs, amiss = 0, []
    for regelwerk in shipped().values():
        for name, text in shipped_texts().items():
            world = headless.play(text, builtin_region(), regelwerk, seed=seed, automatik=automatik)
            outcomes, remarks = review(world.outbox.entries)
            remarks += [f"{each.wahrheit['titel']}: {line}" for each in outcomes for line in each.einwaende]
            remarks += [f"offen: {einsatz.key}" for einsatz in open_einsaetze(world)]
            runs, amiss = runs + 1, [*amiss, *(f"{regelwerk.id} {name}: {each}" for each in remarks)]
    return {"runs": runs, "amiss": amiss}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--all", action="store_true")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--no-automatik", action="store_true")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ |= {"DJANGO_SETTINGS_MODULE": "ils.settings", "ILS_DATA": folder}
        django.setup()
        results = (
            [every_pair(options.seed, automatik=not options.no_automatik)]
            if options.all
            else [*map(matcher, QUESTIONS), storm()]
        )
    for result in results:
        print(json.dumps(result, ensure_ascii=False))


if __name__ == "__main__":
    main()
