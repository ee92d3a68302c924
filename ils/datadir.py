"""The data folder and the secret key in it."""

import os
import secrets
from pathlib import Path

import platformdirs
from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock


def data_dir() -> Path:
    folder = Path(os.environ.get("ILS_DATA") or platformdirs.user_data_dir("ils-trainer", appauthor=False))
    try:
        folder.expanduser().mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"Der Datenordner {folder} lässt sich nicht anlegen: {error.strerror}.") from None
    return folder.expanduser().resolve()


def secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    with FileLock(folder / "secret-key.lock"):  # web, worker and beat may start together
        if not path.exists() or not path.stat().st_size:
            path.touch(mode=0o600)
            path.write_text(secrets.token_urlsafe(50), encoding="ascii")
        return path.read_text(encoding="ascii")
