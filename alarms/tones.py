"""ZVEI five-tone calls and the signals that follow them (A8), as WAV."""

import io
import wave
from collections.abc import Iterable, Iterator

from alarms.records import Ausloesung

RATE = 22_050
DIGITS = dict(zip("1234567890", (1060, 1160, 1270, 1400, 1530, 1670, 1830, 2000, 2200, 2400), strict=True))
REPEAT = 2600  # stands for a digit that equals the tone before it, and wakes pagers
SIREN_FIRE, SIREN_TEST = (675, 1240), (675, 1860)
TONE_SECONDS, PAUSE_SECONDS, SIREN_SECONDS = 0.07, 0.6, 5
WAKE_PULSES, PULSE_SECONDS = 10, 0.25
LOUDNESS = 0.35 * 32_767

Segment = tuple[tuple[int, ...], float]  # frequencies sounding together, and for how long
PAUSE: Segment = ((), PAUSE_SECONDS)


def five_tones(schleife: str) -> list[int]:
    tones: list[int] = []
    for digit in schleife:
        tones.append(REPEAT if tones and tones[-1] == DIGITS[digit] else DIGITS[digit])
    return tones


def segments(ausloesungen: Iterable[Ausloesung], *, probe: bool = False, short: bool = False) -> Iterator[Segment]:
    """Each loop twice, then its siren or wake tone. The `short` form is what the dispatcher listens to."""
    yield PAUSE
    for ausloesung in ausloesungen:
        if not ausloesung.schleife:
            continue
        for _ in range(1 if short else 2):
            yield from (((tone,), TONE_SECONDS) for tone in five_tones(ausloesung.schleife))
            yield PAUSE
        if short:
            continue
        if ausloesung.art == "sirene":
            yield SIREN_TEST if probe else SIREN_FIRE, SIREN_SECONDS
        else:
            yield from [((REPEAT,), PULSE_SECONDS), ((), PULSE_SECONDS)] * WAKE_PULSES
        yield PAUSE


def wav(parts: Iterable[Segment]) -> bytes:
    import numpy as np

    buffer, phase = io.BytesIO(), 0.0
    with wave.open(buffer, "wb") as file:
        file.setparams((1, 2, RATE, 0, "NONE", ""))
        for frequencies, seconds in parts:
            steps = 2 * np.pi * np.arange(round(seconds * RATE)) / RATE
            # Carrying the phase on avoids a click between two tones.
            mixed = sum((np.sin(phase + steps * each) / len(frequencies) for each in frequencies), 0 * steps)
            phase = phase + 2 * np.pi * len(steps) * frequencies[0] / RATE if frequencies else 0
            file.writeframes((mixed * LOUDNESS).astype("<i2").tobytes())
    return buffer.getvalue()
