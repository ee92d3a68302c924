import io
import subprocess
import wave

import numpy as np
import pytest

from alarms import tones
from alarms.records import Ausloesung
from tests.support.processes import program


def samples(*loops, art="melder", **options):
    content = tones.wav(tones.segments([Ausloesung("FF", "", art, loop) for loop in loops], **options))
    with wave.open(io.BytesIO(content)) as file:
        assert (file.getframerate(), file.getnchannels(), file.getsampwidth()) == (22_050, 1, 2)
        return file.readframes(file.getnframes())


def decoded(raw, tmp_path):
    (tmp_path / "alarm.raw").write_bytes(raw)
    command = [program("multimon-ng"), "-q", "-t", "raw", "-a", "ZVEI1", tmp_path / "alarm.raw"]
    lines = subprocess.run(command, capture_output=True, text=True, check=True, timeout=30).stdout.splitlines()
    return [call for line in lines if len(call := line.removeprefix("ZVEI1:").strip()) == 5]


@pytest.mark.parametrize("art", ["melder", "sirene"])
def test_an_independent_decoder_hears_each_loop_twice(art, tmp_path):
    heard = decoded(samples("22345", "27770", "16890", "00000", art=art), tmp_path)
    assert heard == [call for call in ("2E345", "27E70", "16890", "0E0E0") for _ in range(2)]


def test_the_dispatcher_hears_each_loop_once(tmp_path):
    assert decoded(samples("26390", "", "26301", short=True), tmp_path) == ["26390", "26301"]


@pytest.mark.parametrize(("probe", "expected"), [(False, [675, 1240]), (True, [675, 1860])])
def test_a_siren_gets_its_double_tone(probe, expected):
    signal = np.frombuffer(samples("26390", art="sirene", probe=probe), "<i2")
    one_second = signal[4 * tones.RATE : 5 * tones.RATE]
    assert sorted(np.argsort(abs(np.fft.rfft(one_second)))[-2:]) == expected
