"""The one process of embedded mode, while things go wrong around it."""

import os
import subprocess
import sys

import psutil
import pytest
from playwright.sync_api import expect

from tests.support.processes import ROOT, Product, free_port, program, until


@pytest.fixture(scope="module")
def clock_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("clock") / "offset"
    path.write_text("+0")
    return path


@pytest.fixture(scope="module")
def running(tmp_path_factory, clock_file):
    """Its system clock is offset by what `clock_file` says."""
    library = subprocess.check_output([program("faketime"), "-m", "-f", "+0", "printenv", "LD_PRELOAD"], text=True)
    faked = {
        "LD_PRELOAD": library.strip(),
        "FAKETIME_TIMESTAMP_FILE": str(clock_file),
        "FAKETIME_CACHE_DURATION": "1",
        "FAKETIME_DONT_FAKE_MONOTONIC": "1",
        "FAKETIME_FORCE_MONOTONIC_FIX": "0",
    }
    product = Product(tmp_path_factory.mktemp("embedded"), env=faked)
    yield product
    product.stop()


def test_kill_9_is_shown_and_loses_nothing(running, busy):
    exercise, page = busy
    running.web.kill()
    expect(page.locator("#connection")).to_contain_text("Keine Verbindung")
    running.web.start()
    exercise.check_nothing_is_lost_or_doubled(page)


def test_a_browser_that_was_offline_for_a_minute_catches_up(running, busy):
    exercise, page = busy
    page.context.set_offline(True)
    page.wait_for_timeout(60_000 if os.environ.get("CI") else 3_000)  # the whole minute is left to CI
    expect(page.locator("#connection")).to_contain_text("Keine Verbindung")
    page.context.set_offline(False)
    exercise.check_nothing_is_lost_or_doubled(page)


def test_a_full_disk_is_explained_and_loses_nothing(running, busy):
    exercise, page = busy
    web = psutil.Process(running.web.popen.pid)
    limits = web.rlimit(psutil.RLIMIT_FSIZE)
    web.rlimit(psutil.RLIMIT_FSIZE, (1, limits[1]))  # no file can be written to
    try:
        until(lambda: exercise.refusals, "a refusal")
    finally:
        web.rlimit(psutil.RLIMIT_FSIZE, limits)
    assert "Festplatte des Servers ist voll" in exercise.refusals[0]
    exercise.check_nothing_is_lost_or_doubled(page)


@pytest.mark.parametrize("offset", ["+3600", "+0"], ids=["forward", "back"])
def test_a_jump_of_the_system_clock_pauses_the_exercise_where_it_stood(running, busy, clock_file, offset):
    exercise, page = busy
    if clock_file.read_text() == offset:  # run alone
        offset = "-3600"
    clock_file.write_text(offset)
    expect(page.locator("#uhr")).to_contain_text("Nach Unterbrechung angehalten")
    assert running.api(f"{exercise.path}/state")["time"] < 1000
    exercise.check_nothing_is_lost_or_doubled(page)


def start(running, *arguments):
    command = [sys.executable, "-m", "ils", "start", "--no-browser", *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, env=running.env, capture_output=True, encoding="utf-8", timeout=60)
    assert (done.returncode, "Traceback" in done.stderr) == (1, False)
    return done.stderr


def test_a_second_start_on_one_data_folder_is_explained(running):
    assert "läuft der ILS-Trainer schon" in start(running, "--port", free_port())


def test_a_port_in_use_is_explained(running, tmp_path):
    assert f"Der Port {running.port} ist belegt" in start(running, "--port", running.port, "--data", tmp_path)


def test_too_old_a_python_is_explained():
    pretend = "import runpy, sys; sys.version_info = (3, 9, 2); runpy.run_path('start.py', run_name='__main__')"
    done = subprocess.run([sys.executable, "-c", pretend], cwd=ROOT, capture_output=True, text=True, check=False)
    assert (done.returncode, "braucht Python 3.11" in done.stderr) == (1, True)
