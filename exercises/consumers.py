"""The socket that pushes travel on. It takes no commands: the page only sends heartbeats."""

import time
from typing import Any
from urllib.parse import urlsplit

from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.db import DatabaseError

from common.errors import Refusal
from exercises import door, push, seats
from exercises.actors import Role
from exercises.journal import to_json
from exercises.models import Exercise, Seat
from exercises.sweep import timers_alive
from regions.warmth import warm_up_in_background

FORBIDDEN = 4403
SHORTEST_HEARTBEAT = 0.5


def same_origin(scope: dict[str, Any]) -> bool:
    """Channels' own check ignores the port."""
    headers = dict(scope["headers"])
    return bool(headers.get(b"host")) and urlsplit(headers.get(b"origin", b"")).netloc == headers[b"host"]


class LiveConsumer(AsyncWebsocketConsumer):
    seat: Seat
    own = False
    last_heartbeat = 0.0

    async def connect(self) -> None:
        audience = self.scope["url_route"]["kwargs"]["audience"]
        if not (same_origin(self.scope) and audience in push.AUDIENCES and await self._authorise(audience)):
            await self.close(FORBIDDEN)
            return
        self.groups = [push.group(self.seat.exercise_id, audience)]
        await self.channel_layer.group_add(self.groups[0], self.channel_name)
        await self.accept()
        await self.receive()

    async def dispatch(self, message: dict[str, Any]) -> None:
        if message["type"] == "forward":  # Channels would hop to a thread first, to close connections we never use
            await self.send(message["text"])
        else:
            await super().dispatch(message)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        if self.groups and time.monotonic() - self.last_heartbeat >= SHORTEST_HEARTBEAT:
            self.last_heartbeat = time.monotonic()
            try:
                heartbeat = await self._heartbeat()
            except DatabaseError:
                heartbeat = None  # the page says that it is cut off, and tries again
            await (self.send(to_json(heartbeat)) if heartbeat else self.close())

    @database_sync_to_async
    def _authorise(self, audience: str) -> bool:
        session, user = self.scope["session"], self.scope["user"]
        try:
            self.seat = seats.authorised(session, user, self.scope["url_route"]["kwargs"]["seat_id"])
        except (Refusal, DatabaseError):
            return False
        # An instructor who looks into a seat does not make its trainee present.
        self.own = seats.is_own(session, self.seat)
        warm_up_in_background(self.seat.exercise.region_id)
        return audience == "hints" or self.seat.role != Role.FAHRZEUG

    @database_sync_to_async
    def _heartbeat(self) -> dict[str, Any] | None:
        exercise = Exercise.objects.filter(pk=self.seat.exercise_id).first()
        if exercise is None:
            return None
        if self.own and time.time() - self.seat.seen_at > seats.PRESENT_SECONDS / 3:
            self.seat.seen_at = time.time()
            with door.writing():
                Seat.objects.filter(pk=self.seat.pk).update(seen_at=self.seat.seen_at)
        clock = {"time": door.current_time(exercise), "rate": exercise.rate}
        return {
            "heartbeat": True,
            "rev": exercise.rev,
            "restored": exercise.restored,
            "timers": timers_alive(),
            **clock,
        }
