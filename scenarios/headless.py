"""Playing a scenario without a browser or a database, with the model dispatcher at the seats."""

import hashlib
import heapq
import json
from collections.abc import Iterable
from datetime import datetime

from exercises.actors import AUSBILDER
from exercises.clock import CLOCK_ARTEN, End
from exercises.entries import Entry
from exercises.world import BAVARIA, Setup, World
from regions.schema import RegionData
from rules.schema import Regelwerk
from scenarios.dispatcher.desk import Desk, Room
from scenarios.dispatcher.model import ModelDispatcher, ModelKez
from scenarios.files import read_scenario
from scenarios.lektion import Lektion, Regie
from scenarios.library import start_time
from scenarios.loading import Load
from scenarios.steering import SetLoad
from scenarios.timeline import Ereignis

DAY = datetime(2026, 5, 6, 10, tzinfo=BAVARIA)  # a Wednesday; fixed, so that the journal is too
ENDLESS_SHIFT = 2 * 3600  # how much of a shift without an end is played
OVERTIME = 4 * 3600  # after the last planned event


def play(
    text: str,
    region: RegionData,
    regelwerk: Regelwerk,
    *,
    szenario: str = "",
    seed: int = 0,
    automatik: bool = True,
    start: datetime | None = None,
    dispatcher: type[Desk] = ModelDispatcher,
    room: Room | None = None,
    until: float | None = None,
) -> World:
    """The ended world; `world.outbox.entries` is its whole journal, hidden entries included.

    It ends when all is worked off, at `until`, or when the dispatcher has let it run far over time.
    """
    parsed = read_scenario(text, region)
    setup = Setup(region, regelwerk, start or start_time(parsed, DAY), seed, automatik, simulation=True)
    world = World(setup).begin()
    world.execute(Load(text=text, szenario=szenario), AUSBILDER)
    return work_off(world, parsed.plaetze, dispatcher, room or Room(), until)


def work_off(world: World, seats: int, dispatcher: type[Desk], room: Room, until: float | None = None) -> World:
    """Play a world whose scenario has just been loaded."""
    desks = [dispatcher(world, seat, room) for seat in range(1, seats + 1)]
    desks.append(ModelKez(world, seats + 1, room))
    work = [desk.work() for desk in desks]
    turns = [(index / 4, index) for index in range(len(desks))]
    regie = world.one(Regie)
    endless = bool(regie.last) and regie.schicht_bis is None
    planned = max((each.zeit for each in world.all(Ereignis)), default=0)
    limit = until or max(planned, ENDLESS_SHIFT if endless else regie.schicht_bis or 0) + OVERTIME
    while world.one(Lektion).fertig is None and turns[0][0] <= limit:
        time, index = turns[0]
        world.run_until(time)
        if endless and time >= ENDLESS_SHIFT:
            endless = False
            _instruct(world, room, SetLoad(last=0))
        heapq.heapreplace(turns, (round(time + next(work[index]), 1), index))
    _instruct(world, room, End())
    return world


def _instruct(world: World, room: Room, command: SetLoad | End) -> None:
    world.execute(command, AUSBILDER)
    room.sent.append((world.now, command, AUSBILDER))


def journal_sha256(entries: Iterable[Entry]) -> str:
    """Covers exercise time and content, but neither clock commands nor row ids such as seats."""
    digest = hashlib.sha256()
    for entry in entries:
        if entry.art not in CLOCK_ARTEN:
            data = {name: value for name, value in entry.data.items() if name != "platz"}
            digest.update(json.dumps([f"{entry.time:.3f}", entry.art, entry.role.value, data], sort_keys=True).encode())
    return digest.hexdigest()
