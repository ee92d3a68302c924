"""Telling open pages what changed. A push is a hint: a page that misses one fetches its state again."""

import asyncio
import logging
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from channels.layers import get_channel_layer

from exercises.journal import to_json
from exercises.models import Exercise
from exercises.world import Outbox, World

logger = logging.getLogger(__name__)

Renderer = Callable[[Exercise, World, Outbox], dict[str, Any]]
SEND_TIMEOUT = 2

# Every audience gets the topics that changed. Its renderer adds fragments, made once for all its screens.
AUDIENCES: dict[str, Renderer] = {"hints": lambda exercise, world, outbox: {}}

_loop: asyncio.AbstractEventLoop | None = None
_loop_lock = threading.Lock()


def group(exercise_id: int, audience: str) -> str:
    return f"exercise.{exercise_id}.{audience}"


def use_loop(loop: asyncio.AbstractEventLoop) -> None:
    """Send from the server's loop: the in-memory layer does not wake a loop from another thread."""
    global _loop
    _loop = loop


def _sending_loop() -> asyncio.AbstractEventLoop:
    with _loop_lock:
        if _loop is not None and not _loop.is_closed():
            return _loop
        loop = asyncio.new_event_loop()
        threading.Thread(target=loop.run_forever, name="push", daemon=True).start()
        use_loop(loop)
        return loop


def send(name: str, message: dict[str, Any]) -> None:
    """Send to a group without waiting. The change is stored already, so a failure is only logged."""
    sending = get_channel_layer().group_send(name, {"type": "forward", "text": to_json(message)})
    asyncio.run_coroutine_threadsafe(asyncio.wait_for(sending, SEND_TIMEOUT), _sending_loop()).add_done_callback(
        _report
    )


def _report(future: Future[None]) -> None:
    if not future.cancelled() and future.exception():
        logger.warning("push not sent: %r", future.exception())


def publish(exercise: Exercise, world: World, outbox: Outbox, previous_rev: int) -> None:
    topics = {topic for record in outbox.records.values() if not record.hidden for topic in record.topics()}
    for entry in outbox.entries:
        if not entry.kind.hidden:
            topics.update(["journal", f"einsatz:{entry.einsatz}"] if entry.einsatz else ["journal"])
    head = {"rev": exercise.rev, "prev": previous_rev, "time": world.now, "rate": exercise.rate}
    head["since"] = outbox.steps[0].time  # earlier than `time` by as much as a timer was late
    for audience, render in AUDIENCES.items():
        try:
            send(group(exercise.pk, audience), {**head, "topics": sorted(topics), **render(exercise, world, outbox)})
        except Exception:
            logger.exception("push for %s not rendered", audience)
