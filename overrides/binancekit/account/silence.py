"""Notices a stream that stays open and withholds events. No I/O."""

from __future__ import annotations

from math import inf

from binancekit.account.gaps import Clocks, lies_ahead
from binancekit.account.options import Timing


class Silence:
    """When a read tells of a change first, the stream must tell of it, or of a later one, soon."""

    def __init__(self, timing: Timing, clocks: Clocks) -> None:
        self.due = inf  # when the awaited event is overdue, in monotonic seconds
        self._timing = timing
        self._clocks = clocks
        self._flowing_since: float | None = None
        self._heard_up_to = 0  # these two are in the exchange's time
        self._awaited = 0

    def start_over(self, flowing_since: float | None) -> None:
        self._flowing_since, self.due = flowing_since, inf

    def heard(self, time: int) -> None:
        if time > self._heard_up_to:
            self._heard_up_to = time

    def read_first(self, time: int, now: float) -> None:
        if lies_ahead(self._heard_up_to, self._clocks):
            self._heard_up_to = 0
        if lies_ahead(time, self._clocks):
            return
        if self._flowing_since is None or self.due < inf or time <= self._heard_up_to:
            return
        age = max(self._clocks.exchange_at_most() - time, 0) / 1000
        if age < now - self._flowing_since:
            self._awaited = time
            self.due = now + max(self._timing.patience - age, self._timing.lag)

    def is_proven(self, now: float) -> bool:
        if now < self.due:
            return False
        self.due = inf
        return self._heard_up_to < self._awaited
