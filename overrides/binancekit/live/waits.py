"""Waits on an event loop, timed by the injected clock."""

from __future__ import annotations

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from math import inf, isnan

from binancekit.clock import Clock


class Signal:
    """Like `asyncio.Event`, but a wait may have a time limit."""

    def __init__(self, clock: Clock) -> None:
        self.is_set = False
        self._clock = clock
        self._waiters: list[asyncio.Future[bool]] = []

    def set(self) -> None:
        self.is_set = True
        for waiter in self._waiters:
            _settle(waiter, True)

    async def wait(self, seconds: float = inf) -> bool:
        """Return whether it was set in time."""
        return self.is_set or await self.wait_anew(seconds)

    async def wait_anew(self, seconds: float = inf) -> bool:
        """Wait for the next `set`, whatever came before."""
        self.is_set, timer = False, None
        waiter = asyncio.get_running_loop().create_future()
        self._waiters.append(waiter)
        if seconds < inf:
            timer = self._clock.call_later(seconds, lambda: _settle(waiter, False))
        try:
            return await waiter or self.is_set
        finally:
            self._waiters.remove(waiter)
            if timer is not None:
                timer.cancel()


def _settle(waiter: asyncio.Future[bool], result: bool) -> None:
    if not waiter.done():
        waiter.set_result(result)


async def idle(clock: Clock, seconds: float) -> None:
    """Wait beside other tasks. `Clock.sleep_async` may return at once, and a loop would spin."""
    await Signal(clock).wait(seconds)


@asynccontextmanager
async def time_limit(clock: Clock, seconds: float | None) -> AsyncIterator[None]:
    """`asyncio.timeout`, by the clock."""
    async with asyncio.timeout(None) as limit:
        timer = (
            clock.call_later(seconds, lambda: limit.reschedule(0)) if seconds is not None else None
        )
        try:
            yield
        finally:
            if timer is not None:
                timer.cancel()


class Deadline:
    """The end of a reader's `timeout`."""

    def __init__(self, clock: Clock, timeout: float | None) -> None:
        if timeout is not None and isnan(timeout):
            raise ValueError("timeout must be a number of seconds or None, not nan")
        self.timeout = self._unspent = inf if timeout is None else timeout
        self._clock = clock
        self._end = inf if timeout is None else clock.monotonic() + timeout

    @property
    def left(self) -> float:
        if self._end == inf:
            return inf
        return min(self._end - self._clock.monotonic(), self._unspent)

    def spend(self, seconds: float) -> None:
        """Count a wait that ran out, so that the deadline passes even if the clock stands still."""
        self._unspent -= seconds
