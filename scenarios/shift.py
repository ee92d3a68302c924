"""The endless shift: Vorfälle drawn from the templates, at an adjustable rate."""

from exercises.clock import Pause
from exercises.commands import Result
from exercises.world import World
from scenarios import course
from scenarios.callers import Simulated
from scenarios.files import vorlagen
from scenarios.lektion import Lektion, Regie
from scenarios.schema import Vorlage
from scenarios.schlagworte import stichworte_of
from scenarios.vorfall import Vorfall, draw_up

KEY = "schicht"
FIRST_CALL_AFTER = 15
ABANDONED_AFTER = 5  # unanswered Vorfälle in a row
NOT_REPEATED_WITHIN = 12  # Vorfälle


def playable(world: World, vorlage: Vorlage) -> bool:
    return not vorlage.schlagwort or bool(stichworte_of(world.region, vorlage.schlagwort))


def pace(world: World, *, first: bool = False) -> None:
    """Plan the next Vorfall for the present load. The nth is the same in every copy of the exercise."""
    regie = world.one(Regie)
    world.cancel(KEY)
    if regie.last:
        gap = world.random(KEY, "abstand", len(_drawn(world))).expovariate(1)
        delay = FIRST_CALL_AFTER if first else (0.15 + 0.85 * min(gap, 3)) * 3600 / regie.last
        if regie.schicht_bis is None or world.now + delay <= regie.schicht_bis:
            Next().later(world, delay, KEY)


def _drawn(world: World) -> list[Vorfall]:
    return [each for each in world.all(Vorfall) if each.key.startswith(f"{KEY} ")]


class Next(Simulated):
    command = "schicht.next"

    def run(self, world: World) -> Result:
        drawn = _drawn(world)
        recent = drawn[-NOT_REPEATED_WITHIN:]
        unanswered = len(recent) >= ABANDONED_AFTER and not any(
            each.staende[:1] == ("angenommen",) for each in recent[-ABANDONED_AFTER:]
        )
        if unanswered and world.one(Lektion).allein:  # the trainee has walked away, and this would never end
            Pause().run(world)
        pool = [each for each in vorlagen().values() if each.gewicht and playable(world, each)]
        pool = [each for each in pool if each.vorlage not in {seen.vorlage.vorlage for seen in recent}] or pool
        (vorlage,) = world.random(KEY, len(drawn)).choices(pool, [each.gewicht for each in pool])
        course.begin(world, draw_up(world, f"{KEY} {len(drawn) + 1}", vorlage, taken=[each.ort for each in recent]))
        pace(world)
        return None
