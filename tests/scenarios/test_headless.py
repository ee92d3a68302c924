import json
from datetime import UTC, datetime
from random import Random

import pytest

from exercises import door, journal
from exercises.actors import AUSBILDER
from exercises.clock import Run
from exercises.commands import parse
from exercises.world import World
from geo import store as karten
from ils.cli import main
from incidents.einsatz import open_einsaetze
from regions import store
from regions.generator import builtin_region
from regions.places import pick_place
from rules.files import shipped
from scenarios import headless, library
from scenarios.dispatcher.desk import Room
from scenarios.dispatcher.model import ModelDispatcher
from scenarios.files import shipped_texts, vorlagen
from scenarios.probelauf import review
from scenarios.schema import PANNEN
from tests.support.scenarios import Shift, scenario
from units.fleet import Unit

REGELWERKE = list(shipped())


def play(name, regelwerk="untermain", **options):
    return headless.play(
        shipped_texts().get(name, name), builtin_region(), shipped()[regelwerk], szenario="", **options
    )


def objections(world):
    outcomes, remarks = review(world.outbox.entries)
    lapses = [each.text for each in world.outbox.entries if each.art in ("pflicht_versaeumt", "unverlangt")]
    return [*remarks, *lapses, *((each.wahrheit["titel"], each.einwaende) for each in outcomes if each.einwaende)]


# Each scenario under one Regelwerk in turn; `python -m benchmarks.simulation --all` plays every pair.
@pytest.mark.parametrize(("index", "name"), list(enumerate(shipped_texts())))
def test_the_model_dispatcher_solves_every_scenario(index, name):
    world = play(name, REGELWERKE[index % len(REGELWERKE)], automatik=bool(index % 2))
    assert objections(world) == [] and open_einsaetze(world) == []
    assert all(entry.text for entry in world.outbox.entries)


def test_it_reads_the_first_minutes_of_every_template_rightly():
    for name in vorlagen():
        (outcome,) = review(play(scenario(f"- vorfall: {name}"), until=150).outbox.entries)[0]
        assert (name, outcome.einwaende) == (name, [])


def test_it_corrects_a_wrong_place_when_the_crew_finds_nothing():
    class Hasty(ModelDispatcher):
        def open_einsatz(self, anruf, ort, verdict):
            return super().open_einsatz(anruf, pick_place(self.world.region, "wohnhaus", Random(3)), verdict)

    world = play("krankentransport", dispatcher=Hasty)
    assert [each["richtig"] for each in world.outbox.entries if each.art == "vorfall_einsatz"] == [False, True]
    assert open_einsaetze(world) == []


def test_it_reads_no_hidden_record(monkeypatch):
    peeked, inside = set(), []

    class Watched(ModelDispatcher):
        def work(self):
            steps = super().work()
            while True:
                inside.append(True)
                seconds = next(steps)
                inside.pop()
                yield seconds

        def do(self, command):
            inside.append(False)
            result = super().do(command)
            inside.pop()
            return result

    def spying(real):
        def spy(world, kind, *key):
            if inside and inside[-1]:
                peeked.add(kind)
            return real(world, kind, *key)

        return spy

    for name in ("get", "all"):
        monkeypatch.setattr(World, name, spying(getattr(World, name)))
    play("pannen", dispatcher=Watched)
    assert len(peeked) > 5 and [kind for kind in peeked if kind.hidden] == []


def test_the_seed_decides_the_journal():
    first, again, other = (headless.journal_sha256(play("bma", seed=seed).outbox.entries) for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize("speed", [1, 16])
def test_a_stored_exercise_gives_the_same_journal_at_any_speed(db, monkeypatch, speed):
    room, item = Room(), library.find("stille-wehr")
    world = headless.play(item.text, builtin_region(), shipped()["passau"], szenario=item.id, seed=4, room=room)
    wall = [began := datetime(2026, 1, 1, tzinfo=UTC).timestamp()]
    monkeypatch.setattr(door.time, "time", lambda: wall[0])
    monkeypatch.setattr(door, "OUTAGE_SECONDS", 10_000)
    karten.save(karten.load(builtin_region().karte))
    exercise = library.start(item, store.create(builtin_region()), shipped()["passau"], seed=4, start=world.setup.start)
    door.submit(exercise.pk, Run(speed=speed), AUSBILDER)
    for time, command, actor in room.sent:
        wall[0] = began + time / speed
        door._cache.clear()  # as another process would: from the stored steps alone
        door.submit(exercise.pk, command, actor)
    stored = journal.read(journal.rows_of(exercise.pk, hidden=True))
    assert headless.journal_sha256(stored) == headless.journal_sha256(world.outbox.entries)


@pytest.mark.parametrize("seed", range(3))
def test_crews_cope_with_a_dispatcher_who_does_anything(seed):
    shift, rng = Shift(regelwerk=REGELWERKE[seed], seed=seed), Random(seed)
    shift.do("schicht.set_load", last=40)
    shift.do("besatzung.set_rate", prozent=30)
    world = shift.world
    desk = ModelDispatcher(world, 1, Room())
    work = desk.work()
    while world.now < 2400:
        shift.wait(next(work))
        busy = [unit for unit in world.all(Unit) if unit.einsatz]
        if busy and rng.random() < 0.3:
            unit = rng.choice(busy)
            on_unit, on_einsatz = {"einsatzmittel": unit.key}, {"einsatz": unit.einsatz}
            code = rng.choice(list(world.regelwerk.anweisungen_for(unit.funk)))
            payloads = [
                {"type": "funk.set_status", "status": rng.choice([1, 2, 3, 4, 6, 7, 8]), **on_unit},
                {"type": "funk.instruct", "code": code, **on_unit},
                {"type": "funk.tell", "text": rng.choice(["Frage Lage?", "Frage Stärke?", "Einrücken"]), **on_unit},
                {"type": "besatzung.panne", "art": rng.choice(list(PANNEN)), **on_unit},
                {"type": rng.choice(["funk.abort", "einsatz.release", "funk.board", "funk.leave"]), **on_unit},
                {"type": "einsatz.move", "ort": pick_place(world.region, "wohnhaus", rng), **on_einsatz},
                {"type": "einsatz.close", "abschlussmeldung": "egal", **on_einsatz},
            ]
            meddler = ModelDispatcher(world, 2, desk.room)
            meddler.actor = AUSBILDER
            meddler.do(parse(rng.choice(payloads)))
    assert len(shift.journal("status", status=4)) > 3


def test_simulate_prints_one_json_line_and_names_an_unknown_scenario(db, capsys, monkeypatch):
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")
    assert main(["simulate", "reanimation", "--regelwerk", "passau", "--json"]) == 0
    line = json.loads(capsys.readouterr().out)
    assert (line["szenario"], line["einsaetze"], line["offen"], len(line["journal_sha256"])) == (
        "reanimation",
        1,
        0,
        64,
    )
    assert main(["simulate", "reanimaton"]) == 1
    assert "Ähnlich sind: reanimation" in capsys.readouterr().err
