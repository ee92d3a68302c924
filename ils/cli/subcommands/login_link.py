"""`ils login-link`: the way back in after a forgotten password."""

from argparse import Namespace
from typing import Any

from accounts import links
from accounts.models import User
from common.errors import NotFound
from ils.cli.prepare import prepare
from ils.cli.subcommands.start import DEFAULT_PORT, LOOPBACK


def add(subparsers: Any) -> None:
    parser = subparsers.add_parser("login-link", help="einen einmaligen Anmeldelink ausgeben")
    parser.add_argument("name", metavar="BENUTZER")
    parser.add_argument("--port", type=int, default=DEFAULT_PORT)
    parser.set_defaults(run=run)


def run(options: Namespace) -> None:
    prepare()
    user = User.objects.filter(username=options.name, is_active=True).first()
    if user is None:
        raise NotFound(f"Ein aktives Konto „{options.name}“ gibt es nicht.")
    print(links.absolute(links.issue(user), f"http://{LOOPBACK}:{options.port}"))
