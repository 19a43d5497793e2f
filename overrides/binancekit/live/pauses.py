"""Notices that the process was stopped, its machine slept, or its event loop was blocked."""

from __future__ import annotations

from collections.abc import Callable
from math import inf
from typing import NamedTuple

from binancekit.clock import Clock

# Books and accounts refuse reads after a pause this long, since events may be waiting unread.
LONGEST_PAUSE = 2.0
_SMALLEST_JUMP = 0.5


class Moment(NamedTuple):
    """A time on both clocks: a machine's sleep stops one, and the other can be set."""

    wall: float
    monotonic: float

    @classmethod
    def now(cls, clock: Clock) -> Moment:
        return cls(clock.time(), clock.monotonic())

    def since(self, earlier: Moment) -> float:
        """Return the seconds that have passed, by whichever clock counted more."""
        return max(self.wall - earlier.wall, self.monotonic - earlier.monotonic)


class Pulse:
    """Beats while its event loop runs. More than `longest` seconds between beats are a pause.

    `elapsed` never runs back and, unlike monotonic time, counts a machine's sleep. A forward step
    of the wall clock cannot be told from a sleep, and so counts as one. `woke_at` is its reading
    at the end of the last pause.
    """

    def __init__(
        self, clock: Clock, on_pause: Callable[[], object] = tuple, longest: float = LONGEST_PAUSE
    ) -> None:
        self.clock = clock
        self.last = self.before = Moment.now(clock)
        self.elapsed, self.woke_at = 0.0, -inf
        self._on_pause = on_pause
        self._longest = longest

    @property
    def is_late(self) -> bool:
        """Whether a pause is under way, or has ended and the loop has yet to run. Any thread."""
        last = self.last
        return Moment.now(self.clock).since(last) > self._longest

    def beat(self, was_idle: bool = False) -> None:
        """Give this to `Clock.heartbeat`, or call it often."""
        now, last = Moment.now(self.clock), self.last
        steady, passed = now.monotonic - last.monotonic, now.since(last)
        self.elapsed += passed if passed - steady > _SMALLEST_JUMP else steady
        if passed > self._longest and not was_idle:
            self.woke_at = self.elapsed
            self._on_pause()  # before `last` moves, so that no thread misses the pause
        self.before, self.last = now if was_idle else last, now
