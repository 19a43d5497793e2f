"""Local time, which tests can replace, and the exchange's time, estimated from it."""

from __future__ import annotations

import time

_REMEASURE_AFTER = 600.0
_RETRY_AFTER = 5.0


class Clock:
    """The system clock. Subclass it and pass `clock=` to make a client's waits instant."""

    def time(self) -> float:
        return time.time()

    def monotonic(self) -> float:
        return time.monotonic()

    def sleep(self, seconds: float) -> None:
        time.sleep(seconds)

    async def sleep_async(self, seconds: float) -> None:
        import asyncio

        await asyncio.sleep(seconds)


class ServerClock:
    """The exchange's time is between `now()` and `now() + uncertainty`, in milliseconds.

    A lower bound suits signing: a stamp may be five seconds late, but only one second early.
    """

    def __init__(self, local: Clock) -> None:
        self.local = local
        self.offset = 0
        self.uncertainty = 0
        self.attempts = 0
        self._due = float("-inf")

    def now(self) -> int:
        return int(self.local.time() * 1000) + self.offset

    @property
    def stale(self) -> bool:
        return self.local.monotonic() >= self._due

    def measured(self, server_time: int, asked: float, answered: float) -> None:
        self.offset = server_time - int(answered * 1000) - 1
        self.uncertainty = max(int((answered - asked) * 1000), 0) + 2
        self._next_attempt(_REMEASURE_AFTER)

    def failed(self) -> None:
        self._next_attempt(_RETRY_AFTER)

    def _next_attempt(self, seconds: float) -> None:
        self.attempts += 1
        self._due = self.local.monotonic() + seconds
