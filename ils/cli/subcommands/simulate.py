"""`ils simulate`."""

import argparse
import json
from pathlib import Path
from typing import Any

from common.errors import Invalid, TooLarge
from common.text import decode
from exercises import regelwerke
from ils.cli.prepare import prepare
from incidents.einsatz import Einsatz, open_einsaetze
from regions import store
from scenarios import headless, library
from scenarios.files import read_scenario
from scenarios.yamlfile import LONGEST


def add(subparsers: Any) -> None:
    parser = subparsers.add_parser("simulate", help="Szenarien ohne Browser vom Musterdisponenten spielen lassen")
    parser.add_argument("szenario", nargs="?", metavar="SZENARIO", help="Kennung aus der Bibliothek oder eine Datei")
    parser.add_argument("--all", action="store_true", help="alle mitgelieferten Szenarien")
    parser.add_argument("--regelwerk", default="untermain", metavar="ID")
    parser.add_argument("--region", metavar="NAME", help="ohne Angabe die mitgelieferte")
    parser.add_argument("--seed", type=int, default=0, metavar="N")
    parser.add_argument("--no-automatik", action="store_true", help="Fristen werden zu Aufgaben des Disponenten")
    parser.add_argument("--json", action="store_true", help="eine JSON-Zeile je Szenario")
    parser.add_argument("--tagebuch", action="store_true", help="auch das ganze Einsatztagebuch ausgeben")
    parser.set_defaults(run=run)


def _chosen(options: argparse.Namespace) -> list[library.Item]:
    if bool(options.szenario) == options.all:
        known = ", ".join(item.id for item in library.library())
        raise Invalid(f"Nennen Sie entweder ein Szenario oder --all. Vorhanden sind: {known}.")
    if options.all:
        return library.shipped()
    path = Path(options.szenario)
    if path.suffix.lower() not in (".yaml", ".yml") and not path.is_file():
        return [library.find(options.szenario)]
    if path.stat().st_size > 4 * LONGEST:
        raise TooLarge(f"{path} ist zu groß für ein Szenario.")
    text = decode(path.read_bytes())
    return [library.Item(path.stem[:200], text, read_scenario(text, check=False))]


def run(options: argparse.Namespace) -> None:
    prepare()
    items, regelwerk = _chosen(options), regelwerke.find(options.regelwerk)
    region = store.data_of(store.find(options.region))
    for item in items:
        world = headless.play(
            item.text, region, regelwerk, szenario=item.id, seed=options.seed, automatik=not options.no_automatik
        )
        entries = world.outbox.entries
        result: dict[str, Any] = {
            "szenario": item.id,
            "einsaetze": len(world.all(Einsatz)),
            "offen": len(open_einsaetze(world)),
            "minuten": round(world.now / 60),
            "journal_sha256": headless.journal_sha256(entries),
        }
        lines = [f"{world.moment(entry.time):%H:%M:%S} {entry.text}" for entry in entries if options.tagebuch]
        if options.json:
            print(json.dumps(result | ({"tagebuch": lines} if lines else {})), flush=True)
        else:
            summary = f"{item.id}: Einsätze {result['einsaetze']}, offen {result['offen']}, {result['minuten']} min"
            print(*lines, summary, sep="\n", flush=True)
