"""Holds and bans, timed so that a step of the wall clock changes none. No I/O."""

from __future__ import annotations

import msgspec
from attrs import frozen

EVERYTHING = ""  # the scope of a hold on all that its record governs
LONGEST_BAN = 3 * 86_400.0
_AGREEMENT = 0.05


@frozen
class Moment:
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
        """Seconds to go. From here on, the clocks of `now` time this hold."""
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
            # Our clock under another name, which is the case if the wall clock bears it out.
            if any(abs(end - reading - by_wall) < _AGREEMENT for end in self.ends.values()):
                break
        return by_wall

    def _restarted(self, name: str, reading: float) -> bool:
        """Whether that clock reads earlier than the hold's start, as it may after a reboot."""
        return self.ends[name] - reading > self.seconds + 1
