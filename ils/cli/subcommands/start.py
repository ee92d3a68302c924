"""`ils start`: serve the product."""

import socket
import threading
import webbrowser
from argparse import Namespace
from typing import Any

from django.conf import settings
from django.db import connection
from filelock import FileLock, Timeout

from accounts import links
from common.errors import Refusal
from ils import background
from ils.cli.classroom import announce_classroom, classroom_addresses
from ils.cli.prepare import prepare
from ils.loading import loading

DEFAULT_PORT = 8112
LOOPBACK = "127.0.0.1"


def add(subparsers: Any) -> None:
    parser = subparsers.add_parser("start", help="das Programm starten (Vorgabe)")
    parser.add_argument("--port", type=int, default=DEFAULT_PORT)
    parser.add_argument("--lan", action="store_true", help="für das Klassenzimmer öffnen")
    parser.add_argument("--no-browser", action="store_true", help="keinen Browser öffnen")
    parser.set_defaults(run=run)


def run(options: Namespace) -> None:
    if settings.SERVER_MODE:
        _serve(options)
        return
    try:
        lock = FileLock(settings.DATA_DIR / "server.lock").acquire(blocking=False)
    except Timeout:
        raise Refusal(
            f"Mit dem Datenordner {settings.DATA_DIR} läuft der ILS-Trainer schon. "
            "Benutzen Sie das laufende Programm, oder wählen Sie mit --data einen anderen Ordner."
        ) from None
    with lock:
        _serve(options)


def _require_free(port: int) -> None:
    if not 0 < port < 65536:
        raise Refusal("Der Port muss zwischen 1 und 65535 liegen.")
    try:
        socket.create_server((LOOPBACK, port)).close()
    except OSError:
        raise Refusal(
            f"Der Port {port} ist belegt oder gesperrt. Wählen Sie einen anderen: --port {port + 1}"
        ) from None


def _serve(options: Namespace) -> None:
    with loading():
        from daphne.server import Server

        from ils.asgi import application

    _require_free(options.port)
    prepare()
    address = f"http://{LOOPBACK}:{options.port}"
    administrator = links.administrator_without_password()
    entrance = links.absolute(links.issue(administrator) if administrator else "/", address)
    connection.close()
    classroom = classroom_addresses(options.port) if options.lan and not settings.SERVER_MODE else []
    if options.lan and not settings.TLS:
        settings.ALLOWED_HOSTS.append("*")  # a laptop's address changes with the network
        settings.CLASSROOM_URL = classroom[0] if classroom else ""

    def ready() -> None:
        background.start()
        print(f"ILS-Trainer läuft auf {address} (beenden mit Strg+C). Nur zur Ausbildung.", flush=True)
        if administrator:
            print(f"Einmaliger Anmeldelink für „{administrator.username}“: {entrance}", flush=True)
        if options.lan and not settings.SERVER_MODE:
            announce_classroom(classroom)
        if not options.no_browser:
            threading.Timer(0.5, webbrowser.open, [entrance]).start()

    endpoint = f"tcp:port={options.port}:interface={'0.0.0.0' if options.lan else LOOPBACK}:backlog=512"
    forwarded = "X-Forwarded-For" if settings.TLS else None
    Server(application, [endpoint], ready_callable=ready, proxy_forwarded_address_header=forwarded).run()
