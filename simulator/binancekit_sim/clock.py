"""The exchange's clock: the machine's or a fixed time, plus an offset that tests can move."""

import time

SECOND = 1000
MINUTE = 60 * SECOND
HOUR = 60 * MINUTE
DAY = 24 * HOUR


class Clock:
    """With a `start`, it stands there until it is stepped, so that a run can be repeated."""

    def __init__(self, start: int | None = None) -> None:
        self.is_fixed = start is not None
        self._offset = start or 0

    def now(self) -> int:
        """Epoch milliseconds."""
        return self._offset + (0 if self.is_fixed else time.time_ns() // 1_000_000)

    def elapsed(self) -> float:
        """Seconds from some origin, which pass both in real time and with each step."""
        return time.monotonic() + self._offset / SECOND

    def step(self, seconds: float) -> None:
        self._offset += round(seconds * SECOND)


def to_milliseconds(stamp: int) -> int:
    """Spot takes times in either unit, and tells them apart by size."""
    return stamp // 1000 if stamp >= 10**14 else stamp
