"""One timer for many deadlines, since setting and cancelling one for every call is costly."""

from __future__ import annotations

import asyncio
import math
from collections.abc import Callable


class Alarm:
    """Calls `ring(now)`, which must handle anything overdue and set the alarm for the rest."""

    def __init__(self, loop: asyncio.AbstractEventLoop, ring: Callable[[float], None]) -> None:
        self._loop = loop
        self._ring = ring
        self._due = math.inf
        self._timer: asyncio.TimerHandle | None = None

    def ring_by(self, deadline: float) -> None:
        """Ring no later than `deadline`, which is a time on the loop's clock."""
        if deadline < self._due:
            self.cancel()
            self._due, self._timer = deadline, self._loop.call_at(deadline, self._fire)

    def cancel(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
        self._due, self._timer = math.inf, None

    def _fire(self) -> None:
        now = max(self._loop.time(), self._due)  # a loop may fire a clock tick early
        self._due, self._timer = math.inf, None
        self._ring(now)
