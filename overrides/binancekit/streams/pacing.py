"""When to try again and how often to send. No I/O: the caller supplies the time."""

from __future__ import annotations

import os
import random
import threading
from collections import deque
from collections.abc import Callable

# A connection counts as having worked once it has lasted this many first delays.
_SETTLED_DELAYS = 20


class Backoff:
    """Delays between attempts: none, then doubling from `first` to `longest`, with jitter."""

    def __init__(
        self, first: float, longest: float, jitter: Callable[[], float] = random.random
    ) -> None:
        self._first = first
        self._longest = longest
        self._jitter = jitter
        self._ceiling = 0.0

    def next_delay(self) -> float:
        delay = self._ceiling * (1 + self._jitter()) / 2
        self._ceiling = min(self._longest, self._ceiling * 2 or self._first)
        return delay

    def connection_lasted(self, seconds: float) -> None:
        """Reset the delays, unless the connection was dropped soon after it opened."""
        if seconds >= self._first * _SETTLED_DELAYS:
            self._ceiling = 0.0


class Pacer:
    """Allows `limit` actions in any span of `seconds`. Safe across threads."""

    def __init__(self, limit: int, seconds: float) -> None:
        self._recent: deque[float] = deque(maxlen=limit)
        self._seconds = seconds
        self._held_until = float("-inf")
        self._lock = threading.Lock()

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

    def renew_lock(self) -> None:
        self._lock = threading.Lock()


_connect_pacers: dict[str, Pacer] = {}


def _renew_locks() -> None:
    """Replace the locks after a fork, since a thread of the parent may have held one."""
    for pacer in _connect_pacers.values():
        pacer.renew_lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_renew_locks)


def connect_pacer(origin: str, per_5_minutes: int) -> Pacer:
    """Return the pacer that all of this process's connections to an origin share."""
    return _connect_pacers.setdefault(origin, Pacer(per_5_minutes, 305.0))


def message_pacer(per_second: int) -> Pacer:
    """Return a pacer for one socket, leaving room for pongs and for bunching on the way."""
    return Pacer(max(1, per_second - 2), 1.1)
