"""Daphne, PostgreSQL, Redis, a Celery worker and beat as real processes, also while one of them fails."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from copy import copy

import pytest
from playwright.sync_api import expect

from tests.support.processes import ROOT, Product, Services, free_port, until
from tests.support.region import HLF_B, document
from tests.support.sockets import board_socket, instructor_seat, receive_until


@pytest.fixture(scope="module")
def services():
    own = Services()
    yield own
    own.stop()


@pytest.fixture(scope="module")
def running(services, tmp_path_factory):
    product = Product(tmp_path_factory.mktemp("server"), services)
    yield product
    product.stop()


def test_a_re_alarm_fired_by_the_worker_arrives_on_a_socket(running):
    exercise = running.exercise(document())
    running.do(exercise, "einsatz.alarm", **running.do(exercise, "einsatz.open", zone="Aubach", stichworte=["B 2"]))
    running.do(exercise, "clock.advance", seconds=340)

    with board_socket(running, instructor_seat(running, exercise)) as socket:
        receive_until(socket, "heartbeat")
        running.do(exercise, "clock.run", speed=16)
        # Nothing asks the web process from here on, so only the worker can fire the timer.
        push = receive_until(socket, "Ersatz für FF Aubach")

    assert any(HLF_B in html for list_id, _, html in push["patches"] if list_id == "tableau")
    entries = running.api(f"/exercises/{exercise['id']}/journal")["entries"]
    assert [entry["time"] for entry in entries if entry["art"] == "alarm"] == [0, 360]
    assert running.request("/health")[1] == {"status": "ok", "mode": "server", "timers": True}


def test_two_web_processes_and_two_workers_share_one_exercise(running, busy, request):
    exercise, page = busy
    second = copy(running)
    second.port = free_port()
    second.url = f"http://127.0.0.1:{second.port}"
    second.web = running.spawn("web2", "ils", "start", "--port", second.port, "--no-browser")
    request.addfinalizer(second.web.kill)
    request.addfinalizer(running.spawn("worker2", "celery", "-A", "ils.celery", "worker", "-c", "1", "-n", "two").kill)
    second.wait_until_ready()
    with ThreadPoolExecutor(4) as pool:
        opened = pool.map(
            lambda web: web.do(exercise.exercise, "einsatz.open", zone="Eschau", stichworte=["B 2"])["einsatz"],
            [running, second] * 6,
        )
    assert len(set(opened)) == 12
    exercise.check_nothing_is_lost_or_doubled(page)
    assert running.api(f"{exercise.path}/state") == second.api(f"{exercise.path}/state")


def test_without_a_worker_the_instructor_and_health_say_so(running, busy):
    exercise, page = busy
    running.worker.kill()
    expect(page.locator("#connection")).to_contain_text("Kein Prozess führt die Fristen aus", timeout=40_000)
    assert running.request("/health")[1]["timers"] is False
    running.worker.start()
    exercise.check_nothing_is_lost_or_doubled(page)


@pytest.mark.parametrize("victim", ["web", "beat"])
def test_kill_9_loses_nothing(running, busy, victim):
    exercise, page = busy
    getattr(running, victim).kill()
    getattr(running, victim).start()
    exercise.check_nothing_is_lost_or_doubled(page)


def test_a_restart_of_redis_with_its_data_gone_loses_nothing(services, busy):
    exercise, page = busy
    services.redis.kill()
    exercise.wait_for_progress()
    services.redis.start()
    exercise.check_nothing_is_lost_or_doubled(page)


def test_a_restart_of_postgresql_is_explained_and_loses_nothing(services, busy):
    exercise, page = busy
    services.postgres("stop")
    try:
        until(lambda: exercise.refusals, "a refusal")
    finally:
        services.postgres("start")
    assert "Datenbank antwortet gerade nicht" in exercise.refusals[0]
    exercise.check_nothing_is_lost_or_doubled(page)


def test_a_backup_moves_between_the_modes_while_the_server_runs(running, tmp_path):
    def ils(*arguments, env):
        done = subprocess.run([sys.executable, "-m", "ils", *arguments], cwd=ROOT, env=env, capture_output=True)
        assert done.returncode == 0, done.stderr.decode()

    laptop = {k: v for k, v in running.env.items() if not k.endswith("_URL")} | {"ILS_DATA": str(tmp_path / "laptop")}
    exercise = running.exercise(document())
    running.do(exercise, "einsatz.open", zone="Aubach", stichworte=["B 2"], notiz="vor der Sicherung")
    paths = [f"/exercises/{exercise['id']}/{part}" for part in ("state", "journal")]
    before = [running.api(path) for path in paths]
    ils("backup", tmp_path / "server.zip", env=running.env)
    running.do(exercise, "einsatz.open", zone="Eschau", stichworte=["B 3"])
    ils("restore", tmp_path / "server.zip", env=laptop)
    ils("backup", tmp_path / "laptop.zip", env=laptop)
    ils("restore", tmp_path / "laptop.zip", env=running.env)
    ils("verify", env=running.env)
    assert [running.api(path) for path in paths] == before
    assert running.exercise(document())["id"] > exercise["id"]


def test_check_deploy_is_clean(running):
    command = [sys.executable, "manage.py", "check", "--deploy", "--fail-level", "WARNING"]
    assert subprocess.run(command, cwd=ROOT, env=running.env, check=False).returncode == 0
