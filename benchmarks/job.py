"""One timed run. It is imported in every client's environment, so it needs no other package."""

from __future__ import annotations

import asyncio
import gc
import json
import re
import socket
import time
from collections.abc import Awaitable, Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import urlsplit

T = TypeVar("T")

SYMBOL = "NKNUSDT"
DEPTH_TOPIC, TRADE_TOPIC = f"{SYMBOL.lower()}@depth@100ms", f"{SYMBOL.lower()}@aggTrade"
API_KEY, SECRET = "k" * 64, "s" * 64
PRICE, QUANTITY = "0.35", "100"
BODY_LENGTH = re.compile(rb"(?i)\ncontent-length: *(\d+)")
_WARM_UP_SECONDS = 0.03
_CHUNK = 2**16


@dataclass
class Job:
    origin: str
    folder: str  # of the payloads
    seconds: float  # for which work is repeated
    frames: int = 0
    size: int = 1  # calls at once, books or levels
    per_second: int = 0  # paces the trades, whose delay is then measured

    count: int = 0
    wall: float = 0.0
    cpu: float = 0.0
    figures: dict[str, float] = field(default_factory=dict)

    @contextmanager
    def timed(self, count: int = 0) -> Iterator[None]:
        if not self.count:
            gc.collect()
        wall, cpu = time.perf_counter(), time.process_time()
        yield
        self.wall += time.perf_counter() - wall
        self.cpu += time.process_time() - cpu
        self.count += count

    def repeat(self, call: Callable[[], T]) -> T:
        for _ in _turns(_WARM_UP_SECONDS):
            call()
        with self.timed():
            for _ in _turns(self.seconds):
                result = call()
                self.count += 1
        return result

    async def repeat_async(self, call: Callable[[], Awaitable[T]]) -> T:
        async def together() -> T:
            return (await asyncio.gather(*[call() for _ in range(self.size)]))[-1]

        step = call if self.size == 1 else together
        for _ in _turns(_WARM_UP_SECONDS):
            await step()
        with self.timed():
            for _ in _turns(self.seconds):
                result = await step()
                self.count += self.size
        return result

    def passes(self) -> Iterator[None]:
        """For work that needs an untimed set-up before each timed pass."""
        while self.wall < self.seconds:
            yield

    @cached_property
    def _seen(self) -> list[int]:
        return []

    @property
    def see(self) -> Callable[[int], None]:
        """Takes the id of each event as it reaches the user's code."""
        note = self._seen.append
        return (lambda id: note(time.monotonic_ns())) if self.per_second else note

    @contextmanager
    def playing(self) -> Iterator[Callable[[int], None]]:
        """Have the server send its frames, and give `see`."""
        seen = self._seen
        self._tell("load")
        with self.timed(self.frames):
            self._tell("play")
            yield self.see
        if self.per_second:
            sent = json.loads(self._tell("sent"))
            delays = sorted(arrived - left for left, arrived in zip(sent, seen, strict=True))
            self.figures |= {f"p{n}": delays[len(delays) * n // 100] / 1e9 for n in (50, 99)}
        else:
            self.figures["ids"] = hash(tuple(seen))

    def payload(self, name: str) -> bytes:
        return (Path(self.folder) / name).read_bytes()

    def depth_frames(self) -> list[bytes]:
        return self.payload("depth.jsonl").splitlines()[: self.frames]

    def connect(self) -> socket.socket:
        parts = urlsplit(self.origin)
        connection = socket.create_connection((parts.hostname, parts.port))
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return connection

    def _tell(self, command: str) -> bytes:
        with self.connect() as connection:
            target = f"/bench/{command}?frames={self.frames}&per_second={self.per_second}"
            connection.sendall(f"GET {target} HTTP/1.1\r\n\r\n".encode())
            reply = connection.recv(_CHUNK)
            head, _, body = reply.partition(b"\r\n\r\n")
            while len(body) < int(BODY_LENGTH.findall(head)[0]):
                body += connection.recv(_CHUNK)
        return body


def numbers(*values: Any) -> list[Any]:
    """An answer in the one form that all clients can give, whatever their number type."""
    return [
        numbers(*value)
        if isinstance(value, Iterable) and not isinstance(value, str)
        else float(value)
        for value in values
    ]


def _turns(seconds: float) -> Iterator[None]:
    """At least one."""
    end = time.perf_counter() + seconds
    yield
    while time.perf_counter() < end:
        yield
