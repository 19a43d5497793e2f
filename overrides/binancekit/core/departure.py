"""When a call left, by the exchange's clock, and how sure we are of that."""

from __future__ import annotations

from attrs import define

# Our timestamps lag the exchange's clock, but may drift this far ahead between measurements.
_CLOCK_DRIFT_MS = 100
# The exchange refuses a request whose timestamp is further ahead of its clock than this.
_MOST_AHEAD_MS = 1000
# If a timestamp seems to lag by more than the default `recvWindow`, the machine probably slept.
_MOST_BEHIND_MS = 5000


@define
class Departure:
    """Uses the time of a call to tell its order from others that had the same client id.

    Times are in epoch milliseconds. `monotonic` is None for a call made by another client.
    """

    sent_at: int
    uncertainty: int = 0  # the exchange's clock may have been this far ahead of `sent_at`
    monotonic: float | None = None
    checked: bool = False

    @property
    def can_be_checked(self) -> bool:
        return self.monotonic is not None and not self.checked

    def check(self, server_time: int, asked: float, answered: float) -> None:
        """Correct the call's time from a new reading, in case a clock jumped before the call.

        `sent_at` only moves back. A later date may just mean that the machine has slept since,
        so it only widens the uncertainty.
        """
        assert self.monotonic is not None
        earliest = server_time - int((answered - self.monotonic) * 1000) - 1
        latest = server_time - int((asked - self.monotonic) * 1000) + 1
        if latest < self.sent_at:
            self.sent_at = max(earliest, self.sent_at - _MOST_AHEAD_MS)
            self.uncertainty = max(latest - self.sent_at, 0)
        elif earliest < self.sent_at - _CLOCK_DRIFT_MS:
            return  # the reading was too slow to reveal a jump, so another is needed
        elif self.uncertainty < earliest - self.sent_at <= _MOST_BEHIND_MS:
            self.uncertainty = latest - self.sent_at
        self.checked = True

    def may_follow(self, time: int) -> bool:
        """Whether something that happened at `time` is late enough to result from the call."""
        return time >= self.sent_at - _CLOCK_DRIFT_MS

    def surely_before(self, time: int) -> bool:
        """Whether `time` is too early to result from the call, even if our clock was ahead."""
        margin = _MOST_AHEAD_MS if self.can_be_checked else _CLOCK_DRIFT_MS
        return time < self.sent_at - margin

    def surely_after(self, time: int) -> bool:
        """Whether `time` is too late for something that was there when the call left."""
        return time > self.sent_at + self.uncertainty + _CLOCK_DRIFT_MS

    def existed(self, created: int) -> bool:
        """Whether an order was already there when the call left."""
        return created <= self.sent_at + self.uncertainty
