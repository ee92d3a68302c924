"""`ils export` and `ils import`: one table of a region as CSV or XLSX."""

import argparse
import json
import sys
from pathlib import Path
from typing import Any

from common import spreadsheets
from common.errors import Invalid
from ils.cli.prepare import prepare, progress
from regions import store
from upkeep import saving
from upkeep.tables import exporting, sheets
from upkeep.tables.importing import MISSING, plan_import
from upkeep.tables.spec import TABLES, find_table


def add(subparsers: Any) -> None:
    out = subparsers.add_parser("export", help="eine Tabelle als CSV ausgeben")
    into = subparsers.add_parser("import", help="eine Tabelle aus CSV oder XLSX einlesen")
    for parser in (out, into):
        parser.add_argument("table", metavar="TABELLE", help=", ".join(TABLES))
        parser.add_argument("--region", metavar="NAME", help="ohne Angabe die eingebaute Region")
    out.add_argument("--output", type=Path, metavar="DATEI", help="in eine .csv- oder .xlsx-Datei für Excel schreiben")
    out.set_defaults(run=run_export)
    into.add_argument("file", type=Path, metavar="DATEI")
    into.add_argument("--dry-run", action="store_true", help="nur prüfen, nichts speichern")
    into.add_argument(
        "--missing",
        choices=MISSING,
        default="keep",
        help="Einträge, die in der Datei fehlen. " + "; ".join(f"{key}: {text}" for key, text in MISSING.items()),
    )
    into.add_argument("--json", action="store_true", help="das Ergebnis als JSON ausgeben")
    into.set_defaults(run=run_import)


def run_export(options: argparse.Namespace) -> None:
    table = find_table(options.table)
    prepare()
    region = store.data_of(store.find(options.region))
    if options.output:
        options.output.write_bytes(exporting.as_file(region, table, options.output.suffix.lower().lstrip(".")))
    else:  # as bytes, so that neither the console's code page nor its line ends get in between
        sys.stdout.buffer.write(spreadsheets.write_csv(exporting.grid(region, table)).encode())


def run_import(options: argparse.Namespace) -> None:
    table = find_table(options.table)
    with options.file.open("rb") as file:
        raw = file.read(sheets.MAX_BYTES + 1)
    sheets.check_size(len(raw))
    prepare()
    region = store.find(options.region)
    plan = plan_import(store.data_of(region), table, raw, missing=options.missing)
    for note in plan.notes:
        progress(f"Hinweis: {note}")
    if plan.faults:
        raise Invalid("\n".join([*map(str, plan.faults), f"{len(plan.faults)} Fehler. Es wurde nichts geändert."]))
    saved = bool(plan.edits) and not options.dry_run
    if saved:
        saving.save(region, plan.result, None, f"Import aus {options.file.name}")
    if options.json:
        print(json.dumps(plan.counts | {"gespeichert": saved, "hinweise": plan.notes}))
        return
    for edit in plan.edits:
        details = (f"{each.label}: {each.before or '-'} -> {each.after or '-'}" for each in edit.differences)
        print(
            f"{edit.kind}: {edit.key}"
            + (f" ({', '.join(details)})".replace("\n", " ") if edit.before and edit.after else "")
        )
    print(f"{table.title}: {plan.summary}." + (" Probelauf, nichts gespeichert." if options.dry_run else ""))
