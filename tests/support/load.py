"""Commands that keep coming while something breaks, sent as a careful client would."""

import http.client
import threading

from tests.support.processes import until
from tests.support.region import KTW, NEF, RTW_B, RTW_L, document

LISTS = ("einsaetze", "sprechwuensche", "alarme", "aufgaben", "tableau", "tagebuch")
MOST_COMMANDS = 2000


def shown(page):
    """The board's pushed lists, without the counters that tick."""
    return page.evaluate(
        """(ids) => ids.map((id) => {
            const copy = document.getElementById(id).cloneNode(true);
            copy.querySelectorAll("[data-since], [data-until]").forEach((counter) => counter.remove());
            return copy.textContent;
        })""",
        list(LISTS),
    )


class BusyExercise:
    """Four unconfirmed alarms, 20 s apart, and a steady stream of notes."""

    def __init__(self, product):
        self.product, self.exercise = product, product.exercise(document())
        self.path = f"/exercises/{self.exercise['id']}"
        for unit in (RTW_B, RTW_L, KTW, NEF):
            self.einsatz = self.do("einsatz.open", zone="Aubach", stichworte=["RD 1"])["einsatz"]
            self.do("einsatz.alarm", einsatz=self.einsatz, einsatzmittel=[unit], grund="Last")
            self.do("clock.advance", seconds=20)
        self.acknowledged, self.refusals, self.stopping = [], [], threading.Event()
        self.thread = threading.Thread(target=self._send, daemon=True)

    def do(self, command, **fields):
        return self.product.do(self.exercise, command, **fields)

    def start(self):
        self.do("clock.run", speed=16)
        self.thread.start()
        self.wait_for_progress()

    def wait_for_progress(self):
        before = len(self.acknowledged)
        until(lambda: len(self.acknowledged) >= before + 3, "commands to be acknowledged")

    def _send(self):
        for _ in range(MOST_COMMANDS):
            text = f"Vermerk {len(self.acknowledged)}"
            note = {"type": "einsatz.note", "einsatz": self.einsatz, "text": text, "key": text}
            try:
                status, answer = self.product.request(f"/api/v1{self.path}/commands", note)
                self.acknowledged.append(text) if status == 200 else self.refusals.append(answer["message"])
            except (OSError, http.client.HTTPException):
                pass  # unanswered, so the same key goes again
            if self.stopping.wait(0.05):
                return

    def entries(self, art):
        found = []
        while page := self.product.api(f"{self.path}/journal?after={found[-1]['seq'] if found else 0}")["entries"]:
            found += page
        return [entry for entry in found if entry["art"] == art]

    def stop(self):
        self.stopping.set()
        if self.thread.is_alive():
            self.thread.join()

    def check_nothing_is_lost_or_doubled(self, page):
        self.wait_for_progress()
        self.stop()
        # With no commands coming, only the timers' own process can get the exercise to its last deadline.
        self.do("clock.run", speed=16)
        until(lambda: len(self.entries("aufgabe")) == 4 or self._hurry(), "the last timer")
        self.do("clock.pause")
        assert [entry["text"] for entry in self.entries("vermerk")] == self.acknowledged
        assert [entry["time"] for entry in self.entries("alarm") if entry["wiederholung"]] == [120, 140, 160, 180]
        assert [entry["time"] for entry in self.entries("aufgabe")] == [240, 260, 280, 300]
        reloaded = page.context.new_page()
        reloaded.goto(page.url)
        until(lambda: shown(page) == shown(reloaded), "the open board to equal a reload")

    def _hurry(self):
        state = self.product.api(f"{self.path}/state")
        if state["time"] < 270:
            self.do("clock.advance", seconds=280 - state["time"])
        if not state["running"]:  # an outage has paused it meanwhile
            self.do("clock.run", speed=16)
