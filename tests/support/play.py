"""An exercise in memory, for testing rules without a database."""

from datetime import datetime

import pytest

from common.errors import Refusal
from exercises.actors import AUSBILDER
from exercises.aufgaben import Aufgabe
from exercises.commands import parse
from exercises.world import Setup, World
from incidents.einsatz import Einsatz
from incidents.proposal import propose
from rules.files import shipped
from tests.support.region import region as small_region
from units.fleet import find_unit


class Play:
    def __init__(self, regelwerk="untermain", *, funk="fms", start="2026-05-06T14:00+02:00", region=None, **setup):
        rules = shipped()[regelwerk] if isinstance(regelwerk, str) else regelwerk
        self.world = World(Setup(region or small_region(funk), rules, datetime.fromisoformat(start), **setup)).begin()

    def do(self, command, /, actor=AUSBILDER, **fields):
        result = self.world.execute(parse({"type": command, **fields}), actor)
        self.world.run_until(self.world.now)
        return result

    def refused(self, command, /, **fields):
        """The refusal's message, after checking that nothing changed."""
        before = self.world.snapshot(), self.world.seq
        with pytest.raises(Refusal) as caught:
            self.do(command, **fields)
        assert (self.world.snapshot(), self.world.seq) == before
        return caught.value.message

    def wait(self, seconds):
        self.world.run_until(self.world.now + seconds)

    def open(self, *stichworte, zone="Aubach", **fields):
        return self.do("einsatz.open", zone=zone, stichworte=stichworte, **fields)["einsatz"]

    def alarm(self, *stichworte, **fields):
        nummer = self.open(*stichworte, **fields)
        self.do("einsatz.alarm", einsatz=nummer)
        return nummer

    def press(self, unit, *keys):
        for key in keys:
            self.do("funk.status", einsatzmittel=unit, status=key)

    def unit(self, name):
        return find_unit(self.world, name)

    def einsatz(self, nummer):
        return self.world.get(Einsatz, nummer)

    def proposal(self, nummer):
        return propose(self.world, self.einsatz(nummer)).names

    def journal(self, art=None, **data):
        entries = [entry for entry in self.world.outbox.entries if art in (None, entry.art)]
        assert all(entry.text for entry in entries)  # every wording renders
        return [entry for entry in entries if all(entry.data.get(name) == value for name, value in data.items())]

    def times(self, art, **data):
        return [entry.time for entry in self.journal(art, **data)]

    def tasks(self):
        return [aufgabe.art for aufgabe in self.world.all(Aufgabe)]

    def do_task(self, art):
        (aufgabe,) = [each for each in self.world.all(Aufgabe) if each.art == art]
        return self.do("aufgabe.do", aufgabe=aufgabe.id)
