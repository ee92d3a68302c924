"""Random commands under each Regelwerk. The seed is in the test's name, so a failure can be played again."""

import json
import random
from collections import Counter

import pytest

from common.errors import Refusal
from exercises.actors import AUSBILDER, Actor, Role
from exercises.aufgaben import Aufgabe
from exercises.commands import COMMANDS, parse
from exercises.forms import fields_of
from exercises.world import World
from incidents.einsatz import Zuteilung, open_einsaetze
from incidents.pflichten import Pflicht
from incidents.proposal import propose
from radio.sprechfunk import Tonruf
from radio.sprechwunsch import queue
from rules.files import shipped
from tests.support.procedures import HEIM, HOF, Procedures
from units.fleet import Unit

STEPS = 900
PACKAGES = ("units", "incidents", "alarms", "radio", "notices", "exercises.aufgaben")
MAIN_JOB = ["funk.status"] * 8 + ["einsatz.open", "einsatz.alarm", "einsatz.alarm", "einsatz.close", "funk.accept"]
TEXTS = ["1/5", "01", "Kanal 495", "Müller <b>", "{x}", "J", "E", "L", "Aubach"]


def playable():
    return sorted(name for name, each in COMMANDS.items() if each.__module__.startswith(PACKAGES) and each.roles)


def value_for(field, play, rng):
    options = list(field.options) or TEXTS
    if field.name == "einsatzmittel" and rng.random() < 0.6:
        options = [unit.key for unit in play.world.all(Unit) if unit.einsatz] or options
    return {
        "checkbox": lambda: rng.random() < 0.5,
        "number": lambda: rng.choice([0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 6, 7, 8, 9]),
        "datetime": lambda: play.at(rng.choice([-90_000, -60, 600, 4000, 100_000, 2_000_000])),
        "ort": lambda: rng.choice([HOF, HEIM]),
        "schlagwort": lambda: rng.choice(["", "B1123"]),
        "list": lambda: rng.sample(options, min(len(options), rng.choice([1, 1, 2]))),
        "bedarf": lambda: {rng.choice(options): rng.choice([1, 2])},
    }.get(field.widget, lambda: rng.choice(options))()


def draw(play, rng):
    world, roll = play.world, rng.random()
    if roll < 0.06 and (tasks := world.all(Aufgabe)):
        return {"type": "aufgabe.do", "aufgabe": rng.choice(tasks).id}
    if roll < 0.1 and (duties := world.all(Pflicht)):
        return {"type": (duty := rng.choice(duties)).command, **duty.fields}
    if roll < 0.13 and (calls := world.all(Tonruf)):
        return {"type": "funk.accept_tonruf", "kanal": rng.choice(calls).key}
    name = rng.choice(MAIN_JOB if roll < 0.5 else playable())
    fields = fields_of(COMMANDS[name], world, {})
    wanted = [each for each in fields if each.required or each.name in ("ort", "stichworte") or rng.random() < 0.4]
    return {"type": name, **{each.name: value_for(each, play, rng) for each in wanted}}


def check_units(world):
    assigned = [(each.einsatzmittel, each.einsatz) for each in world.all(Zuteilung) if each.ende is None]
    assert sorted(assigned) == sorted((unit.key, unit.einsatz) for unit in world.all(Unit) if unit.einsatz)
    for einsatz in open_einsaetze(world)[-3:]:
        assert not [unit.key for unit in propose(world, einsatz).units if unit.status == 6 or unit.einsatz]


def waiting_to_speak(entries):
    waiting = set()
    for entry in entries:
        if entry.art == "notruf" or (entry.art == "status" and entry["wirkung"].startswith("sprechwunsch")):
            waiting.add(entry["einsatzmittel"])
        elif entry.art == "sprechwunsch_angenommen":
            waiting.remove(entry["einsatzmittel"])
        elif entry.art == "sammeldurchsage":
            waiting -= set(entry["storniert"])
    return waiting


def check_timers(play):
    alarms = Counter((e.einsatz, e["dienststelle"]) for e in play.journal("alarm", wiederholung=False))
    expired = Counter((e.einsatz, e["dienststelle"], e["phase"]) for e in play.journal("alarmfrist"))
    assert expired
    assert all(count <= alarms[einsatz, dienststelle] for (einsatz, dienststelle, _), count in expired.items())


def play_at_random(regelwerk, seed):
    rng = random.Random(f"{regelwerk} {seed}")
    play = Procedures(regelwerk, funk=["digital", "fms", "sprechfunk"][seed % 3], automatik=bool(seed % 2))
    world, done = play.world, set()
    if seed % 2:  # chance alone seldom gives the KEZ a job or a vehicle two patients
        play.do("lage.flaechenlage")
        for _ in range(6):
            play.alarm("THL 1")
            play.do("patient.add", einsatz=play.open("RD KTP"), zielort=HEIM)
    for _ in range(STEPS):
        payload = draw(play, rng)
        try:
            command = parse(payload)
        except Refusal:
            continue
        actor = rng.choice([AUSBILDER, AUSBILDER, Actor(Role.DISPONENT, 1)])
        before = {
            (kind, key): dict(vars(r)) for kind, table in world._tables.items() for key, r in table.items() if key
        }
        seq = world.seq
        try:
            json.dumps(world.execute(command, actor))
            done.add(command.command)
        except Refusal:
            assert world.seq == seq, payload
            assert all(vars(world._tables[kind][key]) == fields for (kind, key), fields in before.items()), payload
            assert sum(1 for table in world._tables.values() for key in table if key) == len(before), payload
        play.wait(rng.choice([0, 0, 0, 5, 30, 200]))
        check_units(world)
    return play, done


@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.parametrize("regelwerk", list(shipped()))
def test_random_play_keeps_every_invariant(regelwerk, seed):
    play, done = play_at_random(regelwerk, seed)
    entries = play.journal()

    assert len(done) > len(playable()) // 2
    assert {each.key for each in queue(play.world)} == waiting_to_speak(entries)
    check_timers(play)
    assert all(json.loads(json.dumps(entry.data)) == entry.data for entry in entries)
    restored = World(play.world.setup)
    for step in play.world.flush().steps:
        restored.apply(json.loads(json.dumps(step.changes)))
    assert restored.snapshot() == play.world.snapshot()
