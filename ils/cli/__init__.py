"""The `ils` command. Each module in `subcommands` offers `add(subparsers)` and sets `run` on its parsers."""

import argparse
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

import django
from django.core.exceptions import ImproperlyConfigured
from django.db import OperationalError

from common.errors import Refusal
from ils.loading import loading

SUBCOMMANDS = "ils.cli.subcommands"


def _parser(common: argparse.ArgumentParser) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="ils", parents=[common], description="ILS-Trainer. Nur zur Ausbildung, nie für echte Notfälle."
    )
    subparsers = parser.add_subparsers(title="Befehle", metavar="BEFEHL")
    for module in pkgutil.iter_modules(import_module(SUBCOMMANDS).__path__):
        import_module(f"{SUBCOMMANDS}.{module.name}").add(subparsers)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    common = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    common.add_argument("--data", metavar="ORDNER", help="Datenordner (oder ILS_DATA); gilt für jeden Befehl")
    known, rest = common.parse_known_args(arguments)
    if known.data:
        os.environ["ILS_DATA"] = known.data
    if not rest or (rest[0].startswith("-") and rest[0] not in ("-h", "--help")):
        rest = ["start", *rest]
    if rest[0] == "start" and not os.environ.get("ILS_HOSTS"):
        os.environ.setdefault("ILS_TLS", "0")  # with no name of its own it is not behind a proxy
    try:
        if rest[0] == "test":  # needs neither Django nor a data folder, and hands its arguments to pytest
            return import_module(f"{SUBCOMMANDS}.test").run_pytest(rest[1:])
        os.environ["DJANGO_SETTINGS_MODULE"] = "ils.settings"
        with loading():
            django.setup()
            options = _parser(common).parse_args(rest)
        return options.run(options) or 0
    except (Refusal, ImproperlyConfigured) as error:
        print(error, file=sys.stderr)
    except OperationalError as error:
        print(f"Die Datenbank ist nicht benutzbar: {str(error).splitlines()[0]}", file=sys.stderr)
    except OSError as error:
        print(f"{error.filename or 'Fehler'}: {error.strerror}", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    return 1
