"""How long a book may be trusted, and when to ask the exchange about it. No I/O.

Two separate proofs are needed. An answered ping proves that everything sent before the ping has
arrived. A diff, or a probe that finds no change, proves that the exchange is not withholding diffs.
"""

from __future__ import annotations

from math import inf

# A book without diffs is probed after this long, and then at doubling intervals.
FIRST_PROBE = 10.0
LONGEST_PROBE_INTERVAL = 60.0
# Once a probe is due, it has this long to confirm the book.
PROBE_ALLOWANCE = 15.0
# Probes take at most a tenth of any product's request weight.
PROBES_PER_MINUTE = 120

# A change that a probe found may still be on its way as a diff.
_DIFF_ALLOWANCE = 2.0
# A book is busy once it has been seen to change this often, each time before a probe was due.
_BUSY_CHANGES = 5


class Freshness:
    """What is known about one book since its last snapshot. Times are a `Pulse`'s `elapsed`."""

    def __init__(self, update_id: int, asked_at: float, *, busy: bool = False) -> None:
        self.has_flowed = False  # whether any diff has come
        self.connected_at = asked_at  # all that was sent before this has arrived
        self.heard_at = asked_at  # no change before this was withheld
        self._update_id = update_id
        self._changes = _BUSY_CHANGES if busy else 0
        self._is_still = False  # whether no diff has come since the last probe began
        self._interval = FIRST_PROBE
        self._retry_at = -inf
        self._doubted_at = inf

    @property
    def is_busy(self) -> bool:
        return self._changes >= _BUSY_CHANGES

    @property
    def is_muted(self) -> bool:
        """Whether a probe found a change, and a later ping has shown that no diff is coming."""
        return self.connected_at > self._doubted_at + _DIFF_ALLOWANCE

    def wants_probe(self, now: float) -> bool:
        due = max(self.heard_at + self._interval, self._retry_at)
        return now >= due and self._doubted_at == inf

    def heard_until(self, books: int) -> float:
        """When the book's silence has lasted too long. Quiet books may queue for their probes."""
        queueing = 0.0 if self.is_busy else books * 60 / PROBES_PER_MINUTE
        return self.heard_at + self._interval + PROBE_ALLOWANCE + queueing

    def observe(self, update_id: int) -> None:
        """Note any new diff. It may have waited in a buffer, so the ping before it dates it."""
        if update_id != self._update_id:
            self._update_id, self.has_flowed = update_id, True
            self._changes += 1
            self._is_still = False
            self.heard_at = max(self.heard_at, self.connected_at)
            self._interval, self._doubted_at = FIRST_PROBE, inf

    def on_pong(self, update_id: int, pinged_at: float) -> None:
        self.observe(update_id)
        self.connected_at = max(self.connected_at, pinged_at)

    def on_probing(self) -> None:
        self._is_still = True

    def on_agreed(self, asked_at: float) -> None:
        """A probe found nothing that the book lacks. It is quiet unless diffs came meanwhile."""
        self.heard_at = max(self.heard_at, asked_at)
        if self._is_still:
            self._changes = 0
            self._interval = min(2 * self._interval, LONGEST_PROBE_INTERVAL)

    def on_change_found(self, now: float) -> None:
        self._doubted_at = now

    def on_probe_failed(self, now: float) -> None:
        overdue = now - self.heard_at - self._interval
        self._retry_at = now + min(max(overdue, 1.0), LONGEST_PROBE_INTERVAL)
