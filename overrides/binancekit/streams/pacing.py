"""How often to connect and to send. No I/O: the caller supplies the time."""

from __future__ import annotations

import threading
import weakref
from collections import deque

from binancekit.clock import Clock
from binancekit.support.forks import watch_forks


class Pacer:
    """Allows `limit` actions in any span of `seconds`. Safe across threads."""

    def __init__(self, limit: int, seconds: float) -> None:
        self._recent: deque[float] = deque(maxlen=limit)
        self._seconds = seconds
        self._held_until = float("-inf")
        self._lock = threading.Lock()
        watch_forks(self)

    def take(self, now: float) -> float:
        """Count an action and return 0, or return how long to wait before asking again."""
        with self._lock:
            free_at = self._held_until
            if len(self._recent) == self._recent.maxlen:
                free_at = max(free_at, self._recent[0] + self._seconds)
            if free_at > now:
                return free_at - now
            self._recent.append(now)
            return 0.0

    def hold(self, until: float) -> None:
        with self._lock:
            self._held_until = max(self._held_until, until)

    def after_fork(self) -> None:
        self._lock = threading.Lock()


# By clock, since the readings of two clocks cannot be compared.
_connect_pacers: dict[tuple[int, str], Pacer] = {}


def connect_pacer(clock: Clock, origin: str, per_5_minutes: int) -> Pacer:
    """Return the pacer that all of this process's connections to an origin share."""
    is_own = type(clock).monotonic is not Clock.monotonic
    key = id(clock) if is_own else 0, origin
    if is_own and key not in _connect_pacers:
        weakref.finalize(clock, _connect_pacers.pop, key, None)
    return _connect_pacers.setdefault(key, Pacer(per_5_minutes, 305.0))


def message_pacer(per_second: int) -> Pacer:
    """Return a pacer for one socket, leaving room for pongs and for bunching on the way."""
    return Pacer(max(1, per_second - 2), 1.1)
