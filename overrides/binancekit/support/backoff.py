"""How long to wait before trying again. No I/O."""

from __future__ import annotations

from collections.abc import Callable

# A connection counts as having worked once it has lasted this many first delays.
_SETTLED_DELAYS = 20


def backoff(first: float, longest: float, doublings: int, jitter: float = 1.0) -> float:
    """`first`, doubled so many times, up to `longest`. A `jitter` under 1 takes up to half off."""
    return min(first * 2.0 ** min(doublings, 64), longest) * (1 + jitter) / 2


class Backoff:
    """The delays between a connection's attempts: none at first, and then `backoff`."""

    def __init__(self, first: float, longest: float, jitter: Callable[[], float]) -> None:
        self._first, self._longest, self._jitter = first, longest, jitter
        self._attempts = 0

    def next_delay(self) -> float:
        self._attempts += 1
        if self._attempts == 1:
            return 0.0
        return backoff(self._first, self._longest, self._attempts - 2, self._jitter())

    def connection_lasted(self, seconds: float) -> None:
        """Reset the delays, unless the connection was dropped soon after it opened."""
        if seconds >= self._first * _SETTLED_DELAYS:
            self._attempts = 0
