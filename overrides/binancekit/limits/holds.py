"""Holds and bans, timed so that a jump of the wall clock cannot change their length.

They run on the machine's monotonic clock with its sleep included, and between machines on Redis's
clock. Where neither is known, as after a reboot, the wall clock is read once for what is left. A
short hold never ends a longer one.
"""

from __future__ import annotations

import msgspec

EVERYTHING = ""  # the scope of a hold that applies to every endpoint
LONGEST_BAN = 3 * 86_400.0
_SAME_CLOCK_TOLERANCE = 0.05


class Moment(msgspec.Struct, frozen=True):
    """The present on several clocks, in seconds.

    `steady` has clocks that this machine's wall clock cannot move, by name, with our own first.
    """

    wall: float
    steady: dict[str, float]


class Hold(msgspec.Struct):
    """A time for which the exchange asked us to stay away."""

    scope: str  # EVERYTHING, or one endpoint
    seconds: float
    until: float  # on the wall clock of the process that was told
    ends: dict[str, float] = {}  # on each steady clock that has timed it

    def remaining(self, now: Moment) -> float:
        """Return the seconds left, and note when the hold ends on each clock of `now`."""
        left = self._estimate(now)
        for name, reading in now.steady.items():
            if name not in self.ends or self._restarted(name, reading):
                self.ends[name] = reading + left
        return left

    def _estimate(self, now: Moment) -> float:
        by_wall = min(self.until - now.wall, self.seconds)
        for name, reading in now.steady.items():
            if name in self.ends and not self._restarted(name, reading):
                return self.ends[name] - reading
            # If a stored end agrees with the wall clock, it is from our clock under another name.
            if any(
                abs(end - reading - by_wall) < _SAME_CLOCK_TOLERANCE for end in self.ends.values()
            ):
                break
        return by_wall

    def _restarted(self, name: str, reading: float) -> bool:
        """Whether that clock reads earlier than the hold's start, as it may after a reboot."""
        return self.ends[name] - reading > self.seconds + 1
