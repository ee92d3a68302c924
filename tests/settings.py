"""The product's settings on a scratch data folder. DATABASE_URL and REDIS_URL choose PostgreSQL as usual."""

import atexit
import os
import shutil
import tempfile

os.environ["ILS_DATA"] = tempfile.mkdtemp(prefix="ils-test-")
os.environ["ILS_API_TOKEN"] = "a-token-for-the-tests-0123456789abcdef"
atexit.register(shutil.rmtree, os.environ["ILS_DATA"], ignore_errors=True)

os.environ["ILS_TLS"] = "0"

from ils.settings import *  # noqa: F403
from ils.settings import DATA_DIR, DATABASES, SERVER_MODE

STRICT_TIMERS = True
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
CHANNEL_LAYERS = {"default": {"BACKEND": "channels.layers.InMemoryChannelLayer"}}
if not SERVER_MODE:
    DATABASES["default"]["TEST"] = {"NAME": DATA_DIR / "test.sqlite3"}  # threads need a file
