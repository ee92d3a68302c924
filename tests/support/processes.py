"""The product and its services as real processes on loopback. Each is ended by its own id."""

import json
import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from http.cookiejar import CookieJar
from pathlib import Path

import psutil
import pytest

ROOT = Path(__file__).resolve().parents[2]
DIRECT = urllib.request.ProxyHandler({})


def program(*names, also=()):
    """The path of an outside program. Without it a user's test run skips, and CI fails."""
    path = os.pathsep.join([os.environ.get("PATH", ""), *map(str, also)])
    if found := next(filter(None, (shutil.which(name, path=path) for name in names)), None):
        return found
    return (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def until(condition, what, seconds=60):
    give_up = time.monotonic() + seconds
    while time.monotonic() < give_up:
        if result := condition():
            return result
        time.sleep(0.05)
    raise TimeoutError(f"gave up waiting for {what}")


def listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Process:
    def __init__(self, command, log, **options):
        self.command, self.log, self.options = [str(part) for part in command], Path(log), options
        self.start()

    def start(self):
        with self.log.open("ab") as out:
            self.popen = subprocess.Popen(
                self.command, stdin=subprocess.DEVNULL, stdout=out, stderr=out, **self.options
            )

    def kill(self):
        """`kill -9`, with its children."""
        if self.popen.poll() is None:
            family = [psutil.Process(self.popen.pid), *psutil.Process(self.popen.pid).children(recursive=True)]
            for member in family:
                try:  # noqa: SIM105
                    member.kill()
                except psutil.NoSuchProcess:
                    pass
        self.popen.wait()

    def output(self):
        return self.log.read_text(encoding="utf-8", errors="replace")


class Services:
    """A PostgreSQL and a Redis of one's own."""

    def __init__(self):
        debian = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
        self.bin, redis = Path(program("initdb", also=debian)).resolve().parent, program("redis-server")
        self.folder = Path(tempfile.mkdtemp(prefix="ils-services-"))
        self.owner = {"user": "postgres"} if hasattr(os, "geteuid") and os.geteuid() == 0 else {}
        if self.owner:
            shutil.chown(self.folder, "postgres")
        self.pg_port, self.redis_port = free_port(), free_port()
        self._run("initdb", "-D", "pg", "-U", "ils", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        self.postgres("start")
        self.redis = Process(
            [redis, "--port", self.redis_port, "--bind", "127.0.0.1", "--save", "", "--dir", self.folder],
            self.folder / "redis.log",
        )
        until(lambda: listening(self.redis_port), "Redis")
        self.env = {
            "DATABASE_URL": f"postgres://ils@127.0.0.1:{self.pg_port}/postgres",
            "REDIS_URL": f"redis://127.0.0.1:{self.redis_port}/0",
        }

    def _run(self, name, *arguments):
        subprocess.run(
            [self.bin / name, *arguments], cwd=self.folder, check=True, stdout=subprocess.DEVNULL, **self.owner
        )

    def postgres(self, action):
        options = f"-p {self.pg_port} -h 127.0.0.1 -k {self.folder}"
        self._run("pg_ctl", action, "-w", "-m", "fast", "-D", "pg", "-l", "pg.log", "-o", options)

    def stop(self):
        self.redis.kill()
        self.postgres("stop")
        shutil.rmtree(self.folder, ignore_errors=True)


class Product:
    """`ils start` on a free port; with `services`, in server mode beside a Celery worker and beat."""

    def __init__(self, folder, services=None, env=None, python=sys.executable, cwd=ROOT):
        self.python, self.cwd = python, cwd
        self.folder, self.port, self.token = Path(folder), free_port(), secrets.token_hex(24)
        self.url = f"http://127.0.0.1:{self.port}"
        inherited = {
            k: v
            for k, v in os.environ.items()
            if k not in ("DATABASE_URL", "REDIS_URL", "DJANGO_SETTINGS_MODULE", "ILS_TLS")
        }
        own = {"ILS_DATA": str(self.folder / "data"), "ILS_API_TOKEN": self.token, "PYTHONUTF8": "1"}
        self.env = inherited | own | (services.env if services else {}) | (env or {})
        self.processes = []
        try:
            self.web = self.spawn("web", "ils", "start", "--port", self.port, "--no-browser")
            self.wait_until_ready()
            if services:
                self.worker = self.spawn("worker", "celery", "-A", "ils.celery", "worker", "--concurrency", "2")
                self.beat = self.spawn("beat", "celery", "-A", "ils.celery", "beat")
            until(lambda: self.request("/health")[1]["timers"], "the timers")
            self.admin_cookie = self._log_in()
        except BaseException:
            self.stop()
            raise

    def spawn(self, name, *module):
        self.processes.append(
            Process([self.python, "-m", *module], self.folder / f"{name}.log", cwd=self.cwd, env=self.env)
        )
        return self.processes[-1]

    def wait_until_ready(self):
        def ready():
            assert self.web.popen.poll() is None, self.web.output()
            return listening(self.port) and self.request("/health")[0] == 200

        until(ready, "the web process", 180)

    def _log_in(self):
        jar = CookieJar()
        link = re.search(r"http://\S+/anmelden/\S+", self.web.output())[0]
        urllib.request.build_opener(DIRECT, urllib.request.HTTPCookieProcessor(jar)).open(link).close()
        return next(cookie.value for cookie in jar if cookie.name == "sessionid")

    def request(self, path, body=None):
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        request = urllib.request.Request(self.url + path, None if body is None else json.dumps(body).encode(), headers)
        try:
            response = urllib.request.build_opener(DIRECT).open(request, timeout=60)
        except urllib.error.HTTPError as refusal:
            response = refusal
        with response:
            return response.status, json.load(response)

    def api(self, path, body=None):
        status, answer = self.request(f"/api/v1{path}", body)
        assert status == 200, answer
        return answer

    def exercise(self, document=None, regelwerk="untermain", **settings):
        """A new exercise in the given region document, or else in the built-in region."""
        if document:
            region = self.api("/regions", {**document, "name": f"{document['name']} {secrets.token_hex(3)}"})["id"]
        else:
            region = next(each["id"] for each in self.api("/regions")["regions"] if each["builtin"])
        return self.api("/exercises", {"region": region, "regelwerk": regelwerk, **settings})

    def do(self, exercise, command, /, **fields):
        return self.api(f"/exercises/{exercise['id']}/commands", {"type": command, **fields})

    def stop(self):
        for process in self.processes:
            process.kill()
