"""`ils start`: serve the product."""

import asyncio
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
from exercises import push, sweep
from ils.cli.prepare import prepare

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
    from daphne.server import Server

    from ils.asgi import application

    _require_free(options.port)
    prepare()
    address = f"http://{LOOPBACK}:{options.port}"
    administrator = links.administrator_without_password()
    entrance = address + (links.issue(administrator) if administrator else "/")
    connection.close()
    if options.lan and not settings.SERVER_MODE:
        settings.ALLOWED_HOSTS.append("*")
    stop = threading.Event()

    def ready() -> None:
        push.use_loop(asyncio.get_event_loop())
        if not settings.SERVER_MODE:
            threading.Thread(target=sweep.run_embedded, args=[stop], name="timers", daemon=True).start()
        print(f"ILS-Trainer läuft auf {address} (beenden mit Strg+C). Nur zur Ausbildung.", flush=True)
        if administrator:
            print(f"Einmaliger Anmeldelink für „{administrator.username}“: {entrance}", flush=True)
        if not options.no_browser:
            threading.Timer(0.5, webbrowser.open, [entrance]).start()

    interface = "0.0.0.0" if options.lan else LOOPBACK
    try:
        Server(application, [f"tcp:port={options.port}:interface={interface}:backlog=512"], ready_callable=ready).run()
    finally:
        stop.set()
