"""The exchange's clock: the machine's or a fixed time, plus an offset that tests can move."""

import itertools
import time
from collections.abc import Callable

from sortedcontainers import SortedDict

SECOND = 1000
MINUTE = 60 * SECOND
HOUR = 60 * MINUTE
DAY = 24 * HOUR


class Clock:
    """With a `start`, it stands there until it is stepped, so that a run can be repeated."""

    def __init__(self, start: int | None = None) -> None:
        self.is_fixed = start is not None
        self._offset = start or 0
        self._alarms: SortedDict[tuple[int, int], Callable[[], None]] = SortedDict()
        self._alarm_ids = itertools.count()

    def now(self) -> int:
        """Epoch milliseconds."""
        return self._offset + (0 if self.is_fixed else time.time_ns() // 1_000_000)

    def elapsed(self) -> float:
        """Seconds from some origin, which pass both in real time and with each step."""
        return time.monotonic() + self._offset / SECOND

    def step(self, seconds: float) -> None:
        self._offset += round(seconds * SECOND)
        self.ring()

    def call_at(self, due: int, action: Callable[[], None]) -> Callable[[], object]:
        """Set an alarm, and return what calls it off."""
        key = due, next(self._alarm_ids)
        self._alarms[key] = action
        return lambda: self._alarms.pop(key, None)

    def ring(self) -> None:
        """Run the alarms that are due, earliest first."""
        while self._alarms and self._alarms.peekitem(0)[0][0] <= self.now():
            self._alarms.popitem(0)[1]()


def check_time(name: str, stamp: float) -> None:
    # The generated history starts in 2019.
    if not 1_577_836_800_000 <= stamp < 7_258_118_400_000:
        raise ValueError(f"{name} must lie in the years 2020 to 2199, in epoch milliseconds")


def to_milliseconds(stamp: int) -> int:
    """Spot takes times in either unit, and tells them apart by size."""
    return stamp // 1000 if stamp >= 10**14 else stamp
