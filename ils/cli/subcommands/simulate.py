"""`ils simulate`."""

import argparse
import json
from pathlib import Path
from typing import Any

from common.errors import Invalid, TooLarge
from common.text import decode
from debrief.assessment import assess
from exercises import regelwerke
from exercises.entries import aside
from ils.cli.prepare import prepare
from incidents.einsatz import Einsatz, open_einsaetze
from regions import store
from scenarios import headless, library
from scenarios.dispatcher import mistakes
from scenarios.dispatcher.model import ModelDispatcher
from scenarios.files import read_scenario
from scenarios.yamlfile import LONGEST

BEFUND = ("regel", "time", "text", "quelle", "erwartet", "einsatz", "punkt", "schwer")


def add(subparsers: Any) -> None:
    parser = subparsers.add_parser("simulate", help="Szenarien ohne Browser vom Musterdisponenten spielen lassen")
    parser.add_argument("szenario", nargs="?", metavar="SZENARIO", help="Kennung aus der Bibliothek oder eine Datei")
    parser.add_argument("--all", action="store_true", help="alle mitgelieferten Szenarien")
    parser.add_argument("--regelwerk", default="untermain", metavar="ID")
    parser.add_argument("--region", metavar="NAME", help="ohne Angabe die mitgelieferte")
    parser.add_argument("--seed", type=int, default=0, metavar="N")
    parser.add_argument("--no-automatik", action="store_true", help="Fristen werden zu Aufgaben des Disponenten")
    parser.add_argument("--fehler", metavar="NAME", help=f"einen Fehler machen: {', '.join(mistakes.FEHLER)}")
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
    dispatcher = ModelDispatcher if options.fehler is None else mistakes.find(options.fehler)
    prepare()
    items, regelwerk = _chosen(options), regelwerke.find(options.regelwerk)
    region = store.data_of(store.find(options.region))
    for item in items:
        world = headless.play(
            item.text,
            region,
            regelwerk,
            szenario=item.id,
            seed=options.seed,
            automatik=not options.no_automatik,
            dispatcher=dispatcher,
        )
        entries = world.outbox.entries
        bewertung = assess(entries, regelwerk, region)
        result: dict[str, Any] = {
            "szenario": item.id,
            "einsaetze": len(world.all(Einsatz)),
            "offen": len(open_einsaetze(world)),
            "minuten": round(world.now / 60),
            "journal_sha256": headless.journal_sha256(entries),
            "punkte": bewertung.punkte,
            "gespielt": bewertung.umfang.gespielt,
            "befunde": [{name: getattr(each, name) for name in BEFUND} for each in bewertung.fehler],
        }
        lines = [f"{world.moment(entry.time):%H:%M:%S} {entry.text}" for entry in entries if options.tagebuch]
        if options.json:
            print(json.dumps(result | ({"tagebuch": lines} if lines else {})), flush=True)
        else:
            summary = f"{item.id}: Einsätze {result['einsaetze']}, offen {result['offen']}, {result['minuten']} min"
            summary += ", nichts zu bewerten" if bewertung.punkte is None else f", {bewertung.punkte} Punkte"
            summary += aside(bewertung.umfang.text)
            found = [f"  {world.moment(each.time):%H:%M:%S} {each.text} ({each.beleg})" for each in bewertung.fehler]
            print(*lines, summary, *found, sep="\n", flush=True)
