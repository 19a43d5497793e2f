"""Local time, which tests can replace, and the exchange's time, estimated from it."""

from __future__ import annotations

import math
import sys
import time
from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import asyncio
    import threading

BEAT_SECONDS = 0.1
_REMEASURE_AFTER = 600.0
_RETRY_AFTER = 5.0
_STEP = 0.05  # a move of this many seconds against the monotonic clock counts as a step
# A system clock that runs while the machine sleeps, and a matching one that stops.
_SLEEP_CLOCKS = ("CLOCK_BOOTTIME", "CLOCK_MONOTONIC")
if sys.platform == "darwin":
    _SLEEP_CLOCKS = ("CLOCK_MONOTONIC_RAW", "CLOCK_UPTIME_RAW")


class Clock:
    """The system clock. Subclass it and pass `clock=` to make a client's waits instant.

    A call waits with `sleep`. Streams, books and accounts read the same time, but their timers run
    beside each other, so those use `call_later`, `heartbeat` and `block`.
    """

    loop: asyncio.AbstractEventLoop | None = None
    """A loop that runs during this clock's waits. Blocking streams then start no thread."""
    longest_block = 0.2
    """Waits for a lock are cut into slices, because on Windows Ctrl-C does not interrupt one."""

    def time(self) -> float:
        return time.time()

    def monotonic(self) -> float:
        return time.monotonic()

    def time_asleep(self) -> float:
        """Seconds of the machine's sleep that `monotonic()` left out, where the system tells."""
        running, halting = (getattr(time, name, None) for name in _SLEEP_CLOCKS)
        if sys.platform == "win32" or running is None or halting is None:
            return 0.0
        return max(time.clock_gettime(running) - time.clock_gettime(halting) for _ in range(3))

    def sleep(self, seconds: float) -> None:
        time.sleep(seconds)

    async def sleep_async(self, seconds: float) -> None:
        import asyncio

        await asyncio.sleep(seconds)

    def block(self, lock: threading.Lock, seconds: float) -> bool:
        """Wait for a lock, and return whether it was acquired."""
        return lock.acquire(timeout=seconds)

    def call_later(self, seconds: float, callback: Callable[[], object]) -> asyncio.Handle:
        import asyncio

        return asyncio.get_running_loop().call_later(seconds, callback)

    def heartbeat(self, beat: Callable[[bool], object]) -> Callable[[], object]:
        """Call `beat(False)` every `BEAT_SECONDS`, and return a function that stops this.

        A simulated clock may skip the beats of an idle time. It then calls `beat(True)` at the end.
        """

        def ring() -> None:
            timers[0] = self.call_later(BEAT_SECONDS, ring)
            beat(False)

        timers = [self.call_later(BEAT_SECONDS, ring)]
        return lambda: timers[0].cancel()

    def jitter(self) -> float:
        """A number from 0 to 1, which spreads out the retries of many clients."""
        import random

        return random.random()


SYSTEM_CLOCK = Clock()


def direct(reading: Callable[[], float]) -> Callable[[], float]:
    """A clock's `time` or `monotonic` for a hot path: the system's own, unless it is overridden."""
    own: dict[object, Callable[[], float]] = {
        Clock.time: time.time,
        Clock.monotonic: time.monotonic,
    }
    return own.get(getattr(reading, "__func__", None), reading)


class ServerClock:
    """The exchange's time is between `now()` and `now() + uncertainty`, in milliseconds.

    A lower bound suits signing: a timestamp may be five seconds late, but only one second early.
    Once measured, the estimate ignores steps (jumps) of the wall clock. A step may be a sleep that
    the system did not report, so each one calls for a new measurement.
    """

    def __init__(self, local: Clock) -> None:
        self.local = local
        self.uncertainty = 0
        self.attempts = 0
        self._measured = False
        self._stepped = False
        self._due = -math.inf
        # The anchor is the offset, with the wall clock's lead and the time asleep when it was set.
        # It is one tuple, so that no thread sees half of a change.
        self._anchor = 0, self._wall_lead(), local.time_asleep()

    def now(self) -> int:
        offset, lead, _ = self._anchor
        wall = self.local.time()
        gained = wall - self.local.monotonic() - lead
        if not -_STEP < gained < _STEP:
            return self._follow_step()
        return int((wall - gained if gained > 0 else wall) * 1000) + offset

    @property
    def offset(self) -> int:
        """How far the exchange's clock is ahead of the wall clock."""
        self.now()
        return self._anchor[0]

    def needs_measuring(self, in_use: bool) -> bool:
        """Routine measurements are made only while the estimate is `in_use`."""
        monotonic = self.local.monotonic()
        if not -_STEP < self.local.time() - monotonic - self._anchor[1] < _STEP:
            self._follow_step()
        return (in_use or self._stepped) and monotonic >= self._due

    def measured(self, server_time: int, round_trip: float) -> None:
        """Take a reply that has just come, `round_trip` seconds after it was asked for."""
        offset = server_time - int(self.local.time() * 1000) - 1
        self._anchor = offset, self._wall_lead(), self.local.time_asleep()
        self.uncertainty = max(int(round_trip * 1000), 0) + 2
        self._measured, self._stepped = True, False
        self._next_attempt(_REMEASURE_AFTER)

    def failed(self) -> None:
        self._next_attempt(_RETRY_AFTER)

    def _follow_step(self) -> int:
        """Move the anchor past a step or a sleep, and return the exchange's time."""
        offset, old_lead, was_asleep = self._anchor
        wall, lead, asleep = self.local.time(), self._wall_lead(), self.local.time_asleep()
        if abs(lead - old_lead) < _STEP / 2:  # the thread was only paused between two readings
            return int((wall - max(lead - old_lead, 0)) * 1000) + offset
        if self._measured:
            step = math.ceil((lead - old_lead - (asleep - was_asleep)) * 1000)
            offset -= step
            self.uncertainty += max(step, 0) + 1
            self._stepped = True
        self._anchor, self._due = (offset, lead, asleep), -math.inf
        return int(self.local.time() * 1000) + offset

    def _wall_lead(self) -> float:
        # A pause between the two readings only lowers the result, so the highest is the best.
        return max(self.local.time() - self.local.monotonic() for _ in range(3))

    def _next_attempt(self, seconds: float) -> None:
        self.attempts += 1
        self._due = self.local.monotonic() + seconds
