"""How long a vehicle list takes to import: `python -m benchmarks.tables [ROWS ...]`.

Each size gets a generated region without roads, with one Feuerwehr per three vehicles and one zone per five, and a
placeholder in every Feuerwehr. The list goes through the real pages (upload, preview, saving) into a fresh SQLite file.
"""

import os
import random
import re
import statistics
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from typing import Any

import django

RUNS = 3
TYPES = [("HLF 20", 40), ("LF 10", 43), ("TSF-W", 46)]


def region_for(rows: int, name: str) -> Any:
    from regions import catalog
    from regions.bereichsfolgen import with_bereichsfolgen
    from regions.schema import RegionData

    dice = random.Random(rows)
    places = [{"lat": 49 + dice.random() * 0.7, "lon": 11 + dice.random()} for _ in range(rows // 3)]
    fleet = {"typ": "TSF", "funk": "digital", "liefert": {"Personal": 6}, "platzhalter": True}
    document = {
        "name": name,
        "zonen": [{"name": f"Ort {n}", **place} for n, place in enumerate(places[: rows // 5])],
        "dienststellen": [{"name": f"FF Ort {n}", "organisation": "feuerwehr", **at} for n, at in enumerate(places)],
        "einsatzmittel": [
            {"funkrufname": f"Florian Ort {n} 44/1", "dienststelle": f"FF Ort {n}", **fleet} for n in range(rows // 3)
        ],
        **{table: getattr(catalog, table)() for table in ("typen", "geraete", "stichworte", "schlagworte")},
    }
    return with_bereichsfolgen(RegionData.model_validate(document))


def vehicle_list(rows: int, suffix: str) -> bytes:
    from common import spreadsheets

    lines = [["Rufname", "Feuerwehr", "Fahrzeugtyp", "Besatzung", "Wasser (l)", "GPS"]]
    for n in range(rows // 3):
        lines += [[f"FL Ort {n} {number}/1", f"Ort {n}", typ, "1/8", "1.600", "x"] for typ, number in TYPES]
    return (
        spreadsheets.write_xlsx("Fahrzeuge", lines)
        if suffix == "xlsx"
        else spreadsheets.write_csv(lines).encode("cp1252")
    )


def timed(action: Callable[..., Any], *arguments: Any) -> tuple[float, Any]:
    start = time.perf_counter()
    result = action(*arguments)
    return time.perf_counter() - start, result


def through_the_pages(client: Any, rows: int, suffix: str, run: int) -> tuple[float, float]:
    """Seconds until the preview is shown, and seconds for saving."""
    from django.core.files.uploadedfile import SimpleUploadedFile

    from regions import store

    region = store.create(region_for(rows, f"{rows} {suffix} {run}"))
    file = SimpleUploadedFile(f"fahrzeuge.{suffix}", vehicle_list(rows, suffix))
    uploading, moved = timed(client.post, f"/daten/{region.pk}/tabelle/einsatzmittel/import/", {"datei": file})
    previewing, preview = timed(client.get, moved["Location"])
    assert "aus Zeitgründen" not in preview.text
    token = re.findall(r'name="geprueft" value="(\w+)"', preview.text)[0]
    saving, _ = timed(client.post, moved["Location"], {"geprueft": token})
    region.refresh_from_db()
    assert len(store.data_of(region).einsatzmittel) == rows // 3 * 3
    return uploading + previewing, saving


def peak_megabytes(rows: int, suffix: str) -> float:
    from upkeep.tables.importing import plan_import
    from upkeep.tables.spec import TABLES

    region, content = region_for(rows, "Speicher"), vehicle_list(rows, suffix)
    tracemalloc.start()
    plan_import(region, TABLES["einsatzmittel"], content, missing="placeholders")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def main(sizes: list[int]) -> None:
    from django.core.management import call_command
    from django.db import connection
    from django.test import Client

    from accounts.models import User

    call_command("migrate", verbosity=0)
    client = Client(headers={"host": "localhost"})
    client.force_login(User.objects.create(username="benchmark", is_superuser=True))
    print(f"rows  format  preview s  saving s  reading MB  (median of {RUNS})")
    for rows in sizes:
        for suffix in ("csv", "xlsx"):
            runs = [through_the_pages(client, rows, suffix, run) for run in range(RUNS)]
            preview, saving = map(statistics.median, zip(*runs, strict=True))
            print(f"{rows:<5} {suffix:<7} {preview:9.2f} {saving:9.2f} {peak_megabytes(rows, suffix):11.1f}")
    connection.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ.update(ILS_DATA=folder, DJANGO_SETTINGS_MODULE="ils.settings", DATABASE_URL="", REDIS_URL="")
        django.setup()
        main([int(size) for size in sys.argv[1:]] or [1500, 3000])
