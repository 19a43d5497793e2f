"""One timed run. It is imported in every client's environment, so it needs no other package."""

from __future__ import annotations

import asyncio
import gc
import json
import re
import socket
import sys
import time
from collections.abc import Awaitable, Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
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
CERTIFICATE = "certificate.pem"
FIRST_KLINE = 1_700_000_040_000
KLINE_COLUMNS = {
    "open_time": int,
    **dict.fromkeys(["open", "high", "low", "close", "volume"], float),
    "close_time": int,
    "quote_volume": float,
    "trades": int,
    **dict.fromkeys(["bought", "paid"], float),
    "unused": str,
}
_WARM_UP_SECONDS = 0.02
_CHUNK = 2**16


@dataclass
class Job:
    origin: str
    plain_origin: str  # the same server without TLS, which takes the run's own commands
    folder: str  # of the payloads
    seconds: float  # for which work is repeated
    frames: int = 0
    size: int = 1  # calls at once, books or levels
    per_second: int = 0  # paces the trades, whose delay is then measured
    variant: str = ""  # the server sends this form of a payload, if there is one

    count: int = 0
    wall: float = 0.0
    cpu: float = 0.0
    figures: dict[str, float] = field(default_factory=dict)
    parts: dict[str, dict[str, float]] = field(default_factory=dict)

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

    def recordings(self) -> Iterator[tuple[Job, bytes, list[bytes]]]:
        """Each book's snapshot and frames, with a job that times it as a part of this one."""
        for path in sorted(Path(self.folder).glob("*.book")):
            part = replace(self, seconds=self.seconds / 8, count=1, wall=0.0, cpu=0.0)
            snapshot, *frames = path.read_bytes().splitlines()
            yield part, snapshot, frames
            # Its count began at 1, which spares each part a collection of garbage.
            self.parts[path.stem] = {"count": part.count - 1, "wall": part.wall, "cpu": part.cpu}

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
        self.tell("load")
        with self.timed(self.frames):
            self.tell("play")
            yield self.see
        if self.per_second:
            sent = json.loads(self.tell("sent"))
            delays = sorted(arrived - left for left, arrived in zip(sent, seen, strict=True))
            self.figures |= {f"p{n}": delays[len(delays) * n // 100] / 1e9 for n in (50, 99)}
        else:
            self.figures["ids"] = hash(tuple(seen))

    def payload(self, name: str) -> bytes:
        return read_payload(self.folder, name, self.variant)

    def depth_frames(self) -> list[bytes]:
        return self.payload("depth.jsonl").splitlines()[: self.frames]

    def connect(self) -> socket.socket:
        return _connect(self.origin)

    def tell(self, command: str) -> bytes:
        query = f"frames={self.frames}&per_second={self.per_second}&variant={self.variant}"
        with _connect(self.plain_origin) as connection:
            return fetch(connection, f"/bench/{command}?{query}")


def read_payload(folder: str, name: str, variant: str) -> bytes:
    special = Path(folder, f"{variant}.{name}")
    return (special if special.exists() else Path(folder, name)).read_bytes()


def _connect(origin: str) -> socket.socket:
    parts = urlsplit(origin)
    connection = socket.create_connection((parts.hostname, parts.port))
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return connection


def fetch(connection: socket.socket, target: str) -> bytes:
    connection.sendall(f"GET {target} HTTP/1.1\r\n\r\n".encode())
    head, _, body = connection.recv(_CHUNK).partition(b"\r\n\r\n")
    while len(body) < int(BODY_LENGTH.findall(head)[0]):
        body += connection.recv(_CHUNK)
    return body


def pandas_frames(job: Job, get_klines: Callable[[], Any]) -> list[Any]:
    """What a peer's user writes. The peers borrow our pandas, so that all use one version."""
    sys.path += set(json.loads(job.payload("libraries.json"))) - set(sys.path)
    import pandas

    floats = {name: kind for name, kind in KLINE_COLUMNS.items() if kind is float}
    columns = list(KLINE_COLUMNS)
    frame = job.repeat(lambda: pandas.DataFrame(get_klines(), columns=columns).astype(floats))
    return numbers(frame["close"], frame["volume"])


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
