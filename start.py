#!/usr/bin/env python3
"""Set up `.venv` if needed, then run `ils` with the given arguments.

Written so that an old Python can parse it and say that it is too old.
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def step(message: str, command: "list[str]", advice: str) -> None:
    # Progress goes to standard error, so that `--json` output stays clean.
    print(message, file=sys.stderr, flush=True)
    if subprocess.call(command, stdout=sys.stderr) != 0:
        sys.exit(advice)


def install(requirements: Path) -> None:
    stamp = VENV / (requirements.name + ".sha256")
    digest = hashlib.sha256(requirements.read_bytes()).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == digest:
        return
    if not stamp.exists() or not PYTHON.exists():
        step(
            "Die Python-Umgebung wird in .venv angelegt ...",
            [sys.executable, "-m", "venv", str(VENV)],
            "Die Umgebung ließ sich nicht anlegen. Unter Debian und Ubuntu fehlt oft das Paket python3-venv.",
        )
    step(
        "Die benötigten Pakete werden installiert. Das dauert einmalig einige Minuten ...",
        [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "-r", str(requirements)],
        "Die Installation ist fehlgeschlagen. Der erste Start braucht eine Internetverbindung.",
    )
    stamp.write_text(digest)


def main() -> int:
    if sys.version_info[:2] < OLDEST_PYTHON:
        found = sys.version.split()[0]
        sys.exit("Der ILS-Trainer braucht Python 3.11 oder neuer, gestartet wurde er mit Python " + found + ".")
    install(ROOT / "requirements.txt")
    if sys.argv[1:2] == ["test"]:
        install(ROOT / "requirements-test.txt")
    command = [str(PYTHON), "-m", "ils", *sys.argv[1:]]
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
    if os.name != "nt":
        os.execv(command[0], command)
    try:
        return subprocess.call(command)
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
