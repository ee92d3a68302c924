"""Browsers reduced to what the server sees of them: a kept-alive HTTP connection and a socket with heartbeats."""

import asyncio
import json
import re
import secrets
import statistics
import time
from collections.abc import Sequence
from http.cookies import SimpleCookie
from typing import Any
from urllib.parse import urlencode

from websockets.asyncio.client import connect

HEARTBEAT_SECONDS = 5
PATIENCE = 60


class Http:
    def __init__(self, port: int, session: str = "") -> None:
        self.port = port
        self.cookies = {"csrftoken": secrets.token_hex(16), "sessionid": session}
        self.streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    @property
    def cookie(self) -> str:
        return "; ".join(f"{name}={value}" for name, value in self.cookies.items() if value)

    async def ask(self, path: str, form: dict[str, Any] | None = None) -> str:
        """The body, or where a redirect leads."""
        if self.streams is None or self.streams[0].at_eof():
            self.streams = await asyncio.open_connection("127.0.0.1", self.port)
        reader, writer = self.streams
        body = urlencode(form or {})
        writer.write(
            f"{'GET' if form is None else 'POST'} {path} HTTP/1.1\r\nHost: 127.0.0.1:{self.port}\r\n"
            f"Cookie: {self.cookie}\r\nX-CSRFToken: {self.cookies['csrftoken']}\r\n"
            f"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(body)}\r\n\r\n{body}".encode()
        )
        head = (await asyncio.wait_for(reader.readuntil(b"\r\n\r\n"), PATIENCE)).decode()
        length = re.search(r"(?im)^content-length: (\d+)", head)
        content = await (reader.readexactly(int(length[1])) if length else reader.readuntil(b"0\r\n\r\n"))
        for line in re.findall(r"(?im)^set-cookie: (.*)$", head):
            self.cookies |= {name: morsel.value for name, morsel in SimpleCookie(line).items()}
        if int(head.split()[1]) >= 400:
            raise RuntimeError(f"{path}: {head.splitlines()[0]} {content[:300]!r}")
        location = re.search(r"(?im)^location: (\S+)", head)
        return location[1] if location else content.decode()


class Screen:
    """Notes when a message with the awaited text arrives."""

    def __init__(self, http: Http, seat: str) -> None:
        self.http, self.seat = http, seat
        self.awaited = ""
        self.arrival: asyncio.Future[tuple[float, int]] | None = None
        self.kept: list[str] | None = None
        self.tasks: list[asyncio.Task[None]] = []

    @classmethod
    async def join(cls, port: int, code: str, name: str) -> "Screen":
        http = Http(port)
        screen = cls(http, await http.ask("/beitreten/", {"code": code, "name": name, "rolle": "disponent"}))
        return await screen.listen(f"/ws{screen.seat}board/")

    async def listen(self, path: str) -> "Screen":
        host = f"127.0.0.1:{self.http.port}"
        headers = {"Cookie": self.http.cookie, "Origin": f"http://{host}"}
        self.socket = await connect(f"ws://{host}{path}", additional_headers=headers, proxy=None, max_size=None)
        self.tasks = [asyncio.create_task(self._read()), asyncio.create_task(self._beat())]
        return self

    async def _read(self) -> None:
        async for message in self.socket:
            text = str(message)
            if self.kept is not None:
                self.kept.append(text)
            if self.arrival and not self.arrival.done() and self.awaited in text:
                self.arrival.set_result((time.perf_counter(), len(text.encode())))

    async def _beat(self) -> None:
        while True:
            await asyncio.sleep(HEARTBEAT_SECONDS)
            await self.socket.send("")

    def pushes(self) -> list[dict[str, Any]]:
        return [message for message in map(json.loads, self.kept or []) if "heartbeat" not in message]

    async def close(self) -> None:
        for task in self.tasks:
            task.cancel()
        await self.socket.close()


async def until_all_have_it(
    http: Http, path: str, form: dict[str, Any], screens: Sequence[Screen], text: str
) -> tuple[float, int]:
    """Milliseconds from sending until the last screen has a message with `text`, and that message's bytes."""
    arrivals = []
    for screen in screens:
        screen.awaited, screen.arrival = text, asyncio.get_running_loop().create_future()
        arrivals.append(screen.arrival)
    sent = time.perf_counter()
    await http.ask(path, form)
    last, size = max(await asyncio.wait_for(asyncio.gather(*arrivals), PATIENCE))
    return (last - sent) * 1000, size


def percentile(values: Sequence[float], share: int) -> float:
    return round(statistics.quantiles(values, n=100, method="inclusive")[share - 1], 1)


def spread(values: Sequence[float]) -> dict[str, float]:
    return {"p50_ms": percentile(values, 50), "p95_ms": percentile(values, 95), "n": len(values)}
