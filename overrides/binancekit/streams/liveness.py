"""Tracks when a socket was last proven alive, even if the process stalls. No I/O.

A frame may wait in the network's buffers while the process is stopped or its loop is blocked, so
the time at which it is read proves nothing. The loop therefore beats. A frame was not there when
the loop last looked, so it shows that the peer was alive at the beat before that. After a stall
the buffers may hold any amount, and only the answer to a later ping counts.
"""

from __future__ import annotations

import math

from binancekit.clock import BEAT_SECONDS, Clock
from binancekit.live.pauses import Moment, Pulse

STALL_SECONDS = 1.0


class ReadLate(float):
    """The epoch time at which a delayed frame was read. It may have arrived at `earliest`."""

    earliest: float


def earliest_arrival(received: float) -> float:
    """Return the earliest epoch time at which a frame that was read at `received` arrived."""
    return received.earliest if isinstance(received, ReadLate) else received


class Liveness:
    """The socket's loop reports to it. Any thread may read `alive_at`."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._pulse = Pulse(clock, self.doubt, STALL_SECONDS)
        self._proven = self._doubted_at = self._pulse.last
        self._blind_since: Moment | None = None
        self.heard = False  # set for each frame, and cleared by the next beat
        self.prompt_until = self._proven.wall + 2 * BEAT_SECONDS  # a frame read later is late

    def now(self) -> Moment:
        return Moment.now(self._clock)

    @property
    def alive_at(self) -> float:
        """The epoch time at which the peer was last proven alive. A Gap starts no later."""
        now = self.now()
        return now.wall - now.since(self._proven)

    @property
    def in_doubt(self) -> bool:
        """Whether only the answer to a ping can prove anything."""
        return self._blind_since is not None

    def read_late(self, received: float) -> ReadLate:
        late = ReadLate(received)
        late.earliest = received - self.now().since(self._blind_since or self._pulse.before)
        return late

    def beat(self, was_idle: bool = False) -> None:
        looked_at = self._pulse.before
        self._pulse.beat(was_idle)
        if self._blind_since is None:
            if self.heard:
                self._prove(looked_at)
            self.prompt_until = self._pulse.last.wall + 2 * BEAT_SECONDS
        self.heard = False

    def doubt(self) -> None:
        """Note that the socket has gone unread until now."""
        self._blind_since = self._blind_since or self._pulse.before
        self._doubted_at = self.now()
        self.prompt_until = -math.inf

    def answered(self, asked: Moment) -> None:
        """Note the answer to a ping: all that the peer sent before `asked` has been read."""
        self._prove(asked)
        if self._blind_since is None:
            return
        # A slow answer stood behind a backlog, and another may have built up behind it.
        caught_up = self.now().since(asked) <= STALL_SECONDS
        if caught_up and asked.monotonic >= self._doubted_at.monotonic:
            self._blind_since = None
        elif asked.monotonic > self._blind_since.monotonic:
            self._blind_since = asked

    def _prove(self, moment: Moment) -> None:
        if moment.monotonic >= self._proven.monotonic:
            self._proven = moment
