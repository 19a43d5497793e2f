"""Bounds the memory of what bots have not read yet, by hanging up on the slowest. No I/O."""

from __future__ import annotations

from typing import Protocol

from binancekit.clock import Clock
from binancekit.gateway import bounds

GRACE_SECONDS = 1.0  # even a quick reader takes a moment over a large reply


class Reader(Protocol):
    def abort(self) -> None: ...


class Backlog:
    def __init__(self, clock: Clock) -> None:
        self.bytes = 0
        self._clock = clock
        self._behind: dict[Reader, tuple[float, int]] = {}  # since when, the longest first

    def add(self, reader: Reader, size: int) -> None:
        now = self._clock.monotonic()
        since, held = self._behind.get(reader, (now, 0))
        self._behind[reader] = since, held + size
        self.bytes += size
        while self.bytes > bounds.UNREAD_BYTES:
            slowest, (since, _) = next(iter(self._behind.items()))
            if now - since < GRACE_SECONDS and self.bytes < 2 * bounds.UNREAD_BYTES:
                break
            self.forget(slowest)
            slowest.abort()

    def remove(self, reader: Reader, size: int) -> None:
        since, held = self._behind.get(reader, (0.0, 0))
        if held > size:
            self._behind[reader] = since, held - size
            self.bytes -= size
        else:
            self.forget(reader)

    def forget(self, reader: Reader) -> None:
        self.bytes -= self._behind.pop(reader, (0.0, 0))[1]
