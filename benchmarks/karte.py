"""Address search, proposals and the OpenStreetMap import: `python -m benchmarks.karte [--osm FILE]`.

Each size runs in a process of its own, with a fresh data folder, so that its memory is its own.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from datetime import UTC, datetime
from pathlib import Path
from random import Random
from typing import Any

import django
import psutil

ROOT = Path(__file__).resolve().parent.parent
SEARCHES, PROPOSALS = 100, 100
GENERATED = "generated.osm.pbf"


def _seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return round(time.perf_counter() - start, 2)


def _percentiles(action: Callable[[Any], object], cases: Iterable[Any]) -> dict[str, float]:
    times = []
    for case in cases:
        start = time.perf_counter()
        action(case)
        times.append(1000 * (time.perf_counter() - start))
    times.sort()
    return {"median_ms": round(times[len(times) // 2], 1), "p95_ms": round(times[int(len(times) * 0.95)], 1)}


def _megabytes() -> int:
    return psutil.Process().memory_info().rss // 2**20


def _slip(word: str, rng: Random) -> str:
    """Drop a letter, or swap two."""
    at = rng.randrange(1, len(word) - 1)
    return word[:at] + word[at + 1] + rng.choice(("", word[at])) + word[at + 2 :]


def _write_osm(region: Any, path: Path) -> None:
    """The generated region as a map file, to see how the import grows."""
    import osmium
    from osmium.osm.mutable import Node, Way

    from geo import store as karten

    karte = karten.load(region.karte)
    nodes: list[tuple[tuple[float, float], dict[str, str]]] = [(point, {}) for point in karte.knoten]
    nodes += [(each[3:], {"addr:street": each.strasse, "addr:housenumber": each.hausnummer}) for each in karte.adressen]
    nodes += [(each.point, {"place": "village", "name": each.name}) for each in region.zonen]
    nodes += [(each.point, {"amenity": "fire_station"}) for each in region.dienststellen if each.name.startswith("FF")]
    with osmium.SimpleWriter(str(path)) as writer:
        for number, ((lat, lon), tags) in enumerate(nodes, 1):
            writer.add_node(Node(id=number, location=(lon, lat), tags=tags))
        for number, weg in enumerate(karte.wege, 1):
            tags = {"highway": "residential" if weg.innerorts else "secondary", "name": weg.name}
            writer.add_way(Way(id=number, nodes=[node + 1 for node in weg.knoten], tags=tags))


def generate(scale: int) -> dict[str, Any]:
    from geo import store as karten
    from regions import generator, store

    region = generator.generate(seed=1, scale=scale).replace(name="Benchmark")
    karte = karten.load(region.karte)
    karten.save(karte)
    store.create(region)
    _write_osm(region, Path(os.environ["ILS_DATA"]) / GENERATED)
    return {"einsatzmittel": len(region.einsatzmittel), "adressen": len(karte.adressen), "knoten": len(karte.knoten)}


def measure() -> dict[str, Any]:
    import geo.network  # before the clock starts: importing scipy is not the region's cost
    from exercises.actors import AUSBILDER
    from exercises.commands import parse
    from exercises.world import Setup, World
    from geo import store as karten
    from geo.travel import travel_times
    from incidents.einsatz import Einsatz
    from incidents.proposal import propose
    from regions import store
    from regions.places import find_places, pick_place
    from rules.files import shipped
    from units.position import arrivals

    empty, rng = _megabytes(), Random(1)
    region = store.data_of(store.find("Benchmark"))
    centre = region.zonen[0].point
    result: dict[str, Any] = {
        "load_s": _seconds(lambda: karten.load(region.karte)),
        "first_search_s": _seconds(lambda: find_places(region, "haupt")),
        "first_route_s": _seconds(lambda: travel_times(region.karte, [centre], centre)),
    }
    houses = [ort for _ in range(SEARCHES) if (ort := pick_place(region, "wohnhaus", rng))]
    typed = [f"{_slip(ort.strasse, rng)} {ort.hausnummer} {ort.ort}".lower() for ort in houses]
    keystrokes = [text[:length] for text in typed for length in range(1, len(text) + 1)]
    result["search"] = _percentiles(lambda text: find_places(region, text), keystrokes)
    result["search"]["first_hit"] = sum(find_places(region, t)[:1] == [o] for t, o in zip(typed, houses, strict=True))

    world = World(Setup(region, shipped()["untermain"], datetime(2026, 5, 6, tzinfo=UTC))).begin()
    opened = [
        world.execute(
            parse({"type": "einsatz.open", "ort": ort.model_dump(), "stichworte": ["B 8", "RD 2"]}), AUSBILDER
        )
        for ort in houses[:PROPOSALS]
    ]
    geo.network.network_of(region.karte).approach.cache_clear()  # type: ignore[union-attr]

    def with_arrivals(einsatz: Einsatz) -> None:
        proposal = propose(world, einsatz)
        assert not proposal.fehlt
        arrivals(world, proposal.units, einsatz.ort.point)

    result["proposal"] = _percentiles(with_arrivals, [world.get(Einsatz, each["einsatz"]) for each in opened])
    return result | {"memory_mb": _megabytes() - empty}


def _python(folder: str, *arguments: str) -> dict[str, Any]:
    """Runs embedded, and with compiled modules as an installation has them."""
    dropped = ("DATABASE_URL", "REDIS_URL", "PYTHONDONTWRITEBYTECODE")
    env = {name: value for name, value in os.environ.items() if name not in dropped}
    env |= {"ILS_DATA": folder, "PYTHONPYCACHEPREFIX": f"{folder}/compiled", "DJANGO_SETTINGS_MODULE": "ils.settings"}
    return json.loads(subprocess.check_output([sys.executable, "-m", *arguments], cwd=ROOT, env=env))


def _import(folder: str, path: Path) -> dict[str, Any]:
    """The whole command, with starting Python and Django."""
    return {"import_s": _seconds(lambda: _python(folder, "ils", "import-osm", str(path), "--name", "Import", "--json"))}


def _step(name: str, scale: int) -> dict[str, Any]:
    django.setup()
    from ils.cli.prepare import prepare

    prepare()
    return generate(scale) if name == "generate" else measure() if name == "measure" else {}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scales", type=int, nargs="*", default=[1, 4, 14], help="multiples of the built-in region")
    parser.add_argument("--osm", type=Path, nargs="*", default=[], help="files to import")
    parser.add_argument("--step", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.step:
        print(json.dumps(_step(options.step, options.scales[0])))
        return
    for scale in options.scales:
        with tempfile.TemporaryDirectory() as folder:
            result = {"scale": scale}
            for step in ("generate", "measure"):
                result |= _python(folder, "benchmarks.karte", "--step", step, "--scales", str(scale))
            print(json.dumps(result | _import(folder, Path(folder) / GENERATED)), flush=True)
    for path in options.osm:
        with tempfile.TemporaryDirectory() as folder:
            _python(folder, "benchmarks.karte", "--step", "prepare")
            print(json.dumps({"file": path.name} | _import(folder, path.resolve())), flush=True)


if __name__ == "__main__":
    main()
