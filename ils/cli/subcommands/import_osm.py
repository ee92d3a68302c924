"""`ils import-osm`."""

import argparse
import json
from pathlib import Path
from typing import Any

from common.errors import NotFound
from common.validation import validate
from ils.cli.prepare import prepare, progress
from regions.osm.order import COUNTS, Order


def add(subparsers: Any) -> None:
    parser = subparsers.add_parser("import-osm", help="eine Region aus einer OpenStreetMap-Datei anlegen")
    parser.add_argument("file", metavar="DATEI", type=Path, help=".osm.pbf oder .osm")
    parser.add_argument("--name", required=True, help="Name der neuen Region")
    parser.add_argument("--gebiet", default="", help="nur diese Gemeinde oder dieser Landkreis")
    parser.add_argument("--box", default="", metavar="WEST,SÜD,OST,NORD", help="nur dieser Ausschnitt, in Grad")
    parser.add_argument("--no-platzhalter", action="store_true", help="keine Platzhalter-Fahrzeuge anlegen")
    parser.add_argument("--json", action="store_true", help="das Ergebnis als JSON ausgeben")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> None:
    from regions.osm.importing import import_region  # osmium and scipy are slow to import

    fields = {"name": options.name, "gebiet": options.gebiet, "box": options.box}
    order = validate(Order, fields | {"platzhalter": not options.no_platzhalter})
    if not options.file.is_file():
        raise NotFound(f"Die Datei „{options.file}“ gibt es nicht.")
    prepare()
    shown = set()

    def show(share: float, step: str) -> None:
        if step not in shown:
            shown.add(step)
            progress(f"{share:4.0%} {step} ...")

    region, result = import_region(options.file, order, show)
    if options.json:
        print(json.dumps({"id": region.pk, "name": region.name, **result}))
        return
    print(f"Die Region „{region.name}“ ist angelegt.")
    for key, label in COUNTS.items():
        print(f"{result[key]:8} {label}")
    for row in result["bericht"]:
        examples = f" ({'; '.join(row['beispiele'])})" if row["beispiele"] else ""
        print(f"{row['art']}: {row['text']}: {row['anzahl']}{examples}")
