"""`ils test`."""

import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from common.errors import Refusal

CHECKOUT = Path(__file__).resolve().parents[3]


def add(subparsers: Any) -> None:
    subparsers.add_parser("test", help="die Tests ausführen; weitere Argumente gehen an pytest")


def run_pytest(arguments: Sequence[str]) -> int:
    if not (CHECKOUT / "tests" / "conftest.py").exists():
        raise Refusal("Die Tests laufen nur im Quellordner: python3 start.py test")
    return subprocess.call([sys.executable, "-m", "pytest", "-n", "2", "--dist", "loadfile", *arguments], cwd=CHECKOUT)
