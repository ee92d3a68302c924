"""A scenario in memory, with a trainee at seat 1."""

import textwrap

from exercises.actors import Actor, Role
from regions.generator import builtin_region
from scenarios.anruf import last_call
from scenarios.crews.meldungen import heard_at
from scenarios.vorfall import Vorfall
from tests.support.play import Play

TRAINEE = Actor(Role.DISPONENT, 1)


def scenario(ablauf, head=""):
    return f"format: ils-szenario\nversion: 1\ntitel: Probe\n{head}\nablauf:\n{textwrap.dedent(ablauf)}\n"


class Shift(Play):
    def __init__(self, ablauf=None, regelwerk="untermain", *, head="", allein=False, **setup):
        super().__init__(regelwerk, **{"region": builtin_region(), "simulation": True} | setup)
        if ablauf:
            self.do("szenario.load", text=scenario(ablauf, head), allein=allein)

    def act(self, command, /, **fields):
        return self.do(command, TRAINEE, **fields)

    @property
    def call(self):
        return last_call(self.world, 1)

    @property
    def truth(self):
        return self.world.all(Vorfall)[0]

    def take(self, anruf=""):
        self.act("anruf.accept", anruf=anruf)
        return self.call.gehoert[-1]

    def ask(self, text):
        self.act("anruf.ask", text=text)
        return self.call.gehoert[-1]

    def dispatch(self, schlagwort=None, ort=None):
        """Take the call, alarm, and hang up. Returns the Einsatznummer and the alarmed units."""
        self.take()
        chosen = {"schlagwort": schlagwort or self.truth.vorlage.schlagwort, "ort": ort or self.truth.ort}
        nummer = self.act("einsatz.open", **chosen)["einsatz"]
        units = self.act("einsatz.alarm", einsatz=nummer)["alarmiert"]
        self.act("anruf.end")
        return nummer, units

    def until(self, art, limit=7200, **data):
        """Wait for the first such entry."""
        end = self.world.now + limit
        while not (found := self._find(art, data)):
            deadline = self.world.next_deadline()
            assert deadline and deadline.due <= end, f"no {art} {data}"
            self.world.run_until(deadline.due)
        return found[0]

    def _find(self, art, data):
        return [e for e in self.world.outbox.entries if e.art == art and data.items() <= e.data.items()]

    def listen(self, unit):
        """Take the unit's Sprechwunsch, send each filled form, and return what it said."""
        self.act("funk.accept", einsatzmittel=unit)
        heard = heard_at(self.world, 1)
        for form in heard.formulare:
            self.act(form.payload["type"], **{name: value for name, value in form.payload.items() if name != "type"})
        assert heard.formulare == ()
        self.act("funk.end")
        return heard.zuletzt

    def keys(self, unit):
        return [entry["status"] for entry in self.journal("status", einsatzmittel=unit)]
