"""The debrief's charts: a timeline per Einsatz, times against the Hilfsfrist, and a person's progress."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import ceil

from debrief.criteria import Grenzen
from debrief.evidence import duration
from debrief.figures import Box, Dot, Figure, Label, Line
from debrief.findings import Befund
from debrief.timelines import Verlauf, Zeiten

ROW, BAR, LEFT, RIGHT = 22, 15, 215, 24
PHASES = {
    "ring": "klingelt",
    "call": "Gespräch bis Alarm",
    "s0": "Ausrücken",
    "s3": "3 Anfahrt",
    "s4": "4 vor Ort",
    "s7": "7 Transport",
    "s8": "8 am Ziel",
    "s6": "6 außer Dienst",
    "rest": "bis Abschluss",
}
_STEPS = (1, 2, 5, 10, 15, 30, 60, 120, 360, 1440)  # minutes between grid lines
_LETTERING = {"call": "paper", "ring": "text", "s4": "light", "s6": "light", "s7": "light"}
Scale = Callable[[float], float]


def _clipped(text: str, most: int = 33) -> str:
    return text if len(text) <= most else f"{text[: most - 1]}…"


def _axis(figure: Figure, seconds: float, right: float, bottom: float) -> Scale:
    step = 60 * next((each for each in _STEPS if seconds / 60 / each <= 10), ceil(seconds / 600))
    span = max(ceil(seconds / step), 1) * step

    def x(time: float) -> float:
        return LEFT + (figure.width - LEFT - right) * time / span

    for tick in range(0, span + 1, step):
        figure.add(Line(x(tick), 18, x(tick), bottom), Label(x(tick), 8, str(tick // 60), "muted", "middle"))
    figure.add(Label(LEFT - 14, 8, "Minuten ab Anruf", "muted", "end"))
    return x


def _bar(figure: Figure, x: Scale, y: float, start: float, end: float, tone: str, text: str = "") -> None:
    width = max(x(end) - x(start), 1)
    figure.add(Box(x(start), y - BAR / 2, width, BAR, tone, f"{PHASES[tone]}: {duration(end - start)}"))
    if text and width >= 6.5 * len(text) + 5:
        figure.add(Label(x(start) + 3, y, text, _LETTERING.get(tone, "dark")))


def _phases(zeiten: Zeiten, until: float | None) -> list[tuple[float, float, str]]:
    """Each stretch between two known times, counted from the call."""
    begins = zip((*zeiten[:5],), ("ring" if zeiten.angenommen else "call", "call", "s0", "s3", "rest"), strict=True)
    known = [(time, tone) for time, tone in begins if time is not None] + [(until, "")] * (until is not None)
    return [
        (a - zeiten.anruf, b - zeiten.anruf, tone)
        for (a, tone), (b, _) in pairwise(known)
        if a is not None and b is not None and b > a
    ]


def _legend(figure: Figure, y: float, tones: Sequence[str], left: float = 0) -> float:
    for tone in tones:
        figure.add(Box(left, y - 5, 10, 10, tone), Label(left + 14, y, PHASES[tone], "muted"))
        left += 30 + 6 * len(PHASES[tone])
    return left


def timeline(
    verlauf: Verlauf, befunde: Sequence[Befund], now: float, link: Callable[[Befund], str], width: int = 1100
) -> Figure:
    zeiten, start = verlauf.zeiten, verlauf.zeiten.anruf
    rows = [("Leitstelle", zeiten), *([("Musterdisponent", verlauf.muster)] if verlauf.muster else [])]
    bottom = 26 + ROW * (len(rows) + len(verlauf.spuren) + bool(befunde))
    figure = Figure(width, bottom + 24, f"Verlauf von Einsatz {verlauf.einsatz}")
    last = max(
        [*(time for _, each in rows for time in each if time), *(each.ende or now for each in verlauf.spuren)],
        default=now,
    )
    last = max(last, zeiten.ende or min(now, last + 600), *(each.time for each in befunde))
    x, y, used = _axis(figure, last - start, RIGHT, bottom), 33.0, set()
    if befunde:
        figure.add(Label(0, y, "Befunde", "muted"))
        for each in befunde:
            tone = each.level or "muted"
            figure.add(Dot(x(max(each.time - start, 0)), y, 5, tone, f"{each.about.titel}: {each.text}", link(each)))
        y += ROW
    for name, times in rows:
        figure.add(Label(0, y, name))
        for a, b, tone in _phases(times, times.ende or (min(now, last) if times is zeiten else last)):
            _bar(figure, x, y, a, b, tone)
            used.add(tone)
        y += ROW
    figure.add(Line(0, y - ROW / 2 + 2, width - RIGHT, y - ROW / 2 + 2))
    for spur in verlauf.spuren:
        figure.add(Label(0, y + 4, _clipped(spur.name)))
        for (a, status), (b, _) in pairwise([*spur.phases, (spur.ende or now, 0)]):
            _bar(figure, x, y + 4, a - start, b - start, f"s{status}", str(status or ""))
            used.add(f"s{status}")
        y += ROW
    _legend(figure, bottom + 14, [tone for tone in PHASES if tone in used])
    return figure


def hilfsfrist(verlaeufe: Sequence[Verlauf], grenzen: Grenzen, width: int = 1100) -> Figure | None:
    """Time-critical Einsätze at which a unit arrived. The Rettungsdienst's limit is on travel time alone."""
    rows = []
    for each in verlaeufe:
        zeiten = each.zeiten
        if each.dienst and zeiten.an is not None and zeiten.alarm is not None:
            drive = (zeiten.aus or zeiten.alarm) - zeiten.anruf
            limit = (
                grenzen.hilfsfrist_feuerwehr
                if each.dienst == "feuerwehr"
                else drive + grenzen.hilfsfrist_rettungsdienst
            )
            rows.append((each, zeiten.an, zeiten.an - zeiten.anruf, limit))
    if not rows:
        return None
    bottom = 24 + (ROW + 4) * len(rows)
    figure = Figure(width, bottom + 24, "Gesprächs-, Ausrücke- und Fahrzeit gegenüber der Hilfsfrist")
    x = _axis(figure, max(max(took, limit) for _, _, took, limit in rows), 150, bottom)
    for index, (each, arrival, took, limit) in enumerate(rows):
        y = 35 + (ROW + 4) * index
        figure.add(Label(0, y, _clipped(f"Nr. {each.nummer} · {each.titel or each.stichwort}")))
        for a, b, tone in _phases(each.zeiten, arrival):
            _bar(figure, x, y, a, b, tone, duration(b - a).removesuffix(" min"))
        verdict = f"{duration(took - limit)} darüber" if took > limit else "eingehalten"
        figure.add(Line(x(limit), y - 11, x(limit), y + 11, "text", 2.5))
        figure.add(Label(width - 132, y, verdict, "danger" if took > limit else "ok"))
    left = _legend(figure, bottom + 14, ("ring", "call", "s0", "s3"))
    figure.add(
        Line(left + 4, bottom + 7, left + 4, bottom + 21, "text", 2.5),
        Label(left + 14, bottom + 14, "Hilfsfrist", "muted"),
    )
    return figure


def progress(punkte: Sequence[int | None]) -> Figure:
    figure = Figure(160, 36, "Punkte im Verlauf des Kurses")
    step = 148 / max(len(punkte) - 1, 1)
    points = [(6 + index * step, 32 - 0.28 * each, each) for index, each in enumerate(punkte) if each is not None]
    figure.add(Line(0, 4, 160, 4), Line(0, 32, 160, 32))
    figure.add(*(Line(a[0], a[1], b[0], b[1], "muted", 1.5) for a, b in pairwise(points)))
    figure.add(*(Dot(x, y, 2.5, "text", f"{each} Punkte") for x, y, each in points))
    return figure
