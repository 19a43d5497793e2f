"""When the account is next read over REST. No I/O, and times are monotonic seconds.

A full round reads the trades of every watched symbol. A brief one reads the snapshots, and the
trades of only those symbols that have shown signs of life.
"""

from __future__ import annotations

from math import inf

from binancekit.account.options import Timing

_AUDIT_SHARE = 0.05
_LEAST_INTERVAL = 30.0
# If the rate limit earns back a full round's cost within this many seconds, we make a full round
# where a brief one would do.
_CHEAP_SECONDS = 10.0


class Schedule:
    def __init__(self, timing: Timing) -> None:
        self._timing = timing
        self._full_due = self._brief_due = inf
        self._cost = 0.0  # of a full round, in seconds of the tightest rate limit
        self._ended_at = -inf
        self._completed_at = -inf

    @property
    def due(self) -> float:
        return min(self._full_due, self._brief_due)

    @property
    def is_cheap(self) -> bool:
        return self._cost <= _CHEAP_SECONDS

    @property
    def interval(self) -> float:
        return self._timing.audit_every or max(self._cost / _AUDIT_SHARE, _LEAST_INTERVAL)

    def interrupted(self, now: float) -> None:
        """Most outages are over in a moment, and the round that closes one is enough."""
        self._full_due = min(self._full_due, now + self._timing.patience)

    def resumed(self, now: float) -> None:
        """An earlier read could show the account as it was during the outage."""
        self._full_due, self._brief_due = now + self._timing.lag, inf

    def look_again(self, now: float, seconds: float) -> None:
        self._brief_due = min(self._brief_due, now + seconds)

    def hinted(self, now: float) -> None:
        """Something may have changed. A flood of hints must not become a flood of rounds."""
        pause = min(self.interval, _LEAST_INTERVAL) / 10
        self.look_again(now, max(self._timing.lag, self._ended_at + pause - now))

    def begin(self, now: float, cost: float) -> bool:
        """Start the round that is due, and return whether it is a full one."""
        self._cost = cost
        is_full = now >= self._full_due or self.is_cheap
        self._brief_due = inf
        if is_full:
            self._full_due = inf
        return is_full

    def ended(self, now: float, cost: float) -> None:
        """Each read of the round has been tried. `cost` is what a full round would take now."""
        self._ended_at, self._cost = now, cost
        self._full_due = min(self._full_due, now + self.interval)

    def completed(self, now: float) -> None:
        self._completed_at = now

    @property
    def overdue_at(self) -> float:
        # The limiter spreads a costly round over time.
        spread = 0.0 if self.is_cheap else 2 * self._cost
        return self._completed_at + self.interval + spread + self._timing.horizon
