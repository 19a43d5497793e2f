"""The exchange's clock: the machine's, plus an offset that tests can move."""

import time

SECOND = 1000
MINUTE = 60 * SECOND
HOUR = 60 * MINUTE
DAY = 24 * HOUR


class Clock:
    def __init__(self) -> None:
        self._offset = 0

    def now(self) -> int:
        """Epoch milliseconds."""
        return time.time_ns() // 1_000_000 + self._offset

    def step(self, seconds: float) -> None:
        self._offset += round(seconds * SECOND)


def to_milliseconds(stamp: int) -> int:
    """Spot takes times in either unit, and tells them apart by size."""
    return stamp // 1000 if stamp >= 10**14 else stamp
