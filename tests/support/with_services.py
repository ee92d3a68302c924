"""Run a command in server mode, on a PostgreSQL and a Redis of its own."""

import os
import subprocess
import sys

from tests.support.processes import Services

if __name__ == "__main__":
    services = Services()
    try:
        sys.exit(subprocess.call(sys.argv[1:], env=os.environ | services.env))
    finally:
        services.stop()
