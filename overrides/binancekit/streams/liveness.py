"""Tracks when a socket was last proven alive, even if the process stalls. No I/O.

A frame may wait in the network's buffers while the process is stopped or its loop is blocked, so
the time at which it is read proves nothing. The loop therefore ticks. A frame was not there when
the loop last looked, so it shows that the peer was alive at the tick before that. After a stall
the buffers may hold any amount, and only the answer to a later ping counts.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from binancekit.clock import Clock

TICK_SECONDS = 0.1
STALL_SECONDS = 1.0


class Moment(NamedTuple):
    """A time on both clocks: a machine's sleep stops one, and the other can be set."""

    wall: float
    monotonic: float

    @classmethod
    def now(cls, clock: Clock) -> Moment:
        return cls(clock.time(), clock.monotonic())

    def since(self, earlier: Moment) -> float:
        """Return the seconds that have passed, by whichever clock counted more."""
        return max(self.wall - earlier.wall, self.monotonic - earlier.monotonic)


class ReadLate(float):
    """The epoch time at which a delayed frame was read. It may have arrived at `earliest`."""

    earliest: float


def earliest_arrival(received: float) -> float:
    """Return the earliest epoch time at which a frame that was read at `received` arrived."""
    return received.earliest if isinstance(received, ReadLate) else received


class Liveness:
    """The socket's loop reports to it. Any thread may read `age`, `blind_for` and `alive_at`."""

    def __init__(self, clock: Clock | None = None) -> None:
        self._clock = clock or Clock()
        self.heard = False  # set for each frame, and cleared by the next tick
        self.opened()

    def opened(self) -> None:
        self._proven = self._last_tick = self._tick_before = now = self.now()
        self._blind_since: Moment | None = None
        self._doubted_at = now
        self.prompt_until = now.wall + 2 * TICK_SECONDS  # a frame that is read later is late

    def now(self) -> Moment:
        return Moment.now(self._clock)

    def age(self) -> float:
        """Return the seconds since the peer was last proven alive."""
        return self.now().since(self._proven)

    def blind_for(self) -> float:
        """Return for how many seconds frames may have been waiting unread.

        That is about one tick in health. It grows from the start of a stall, with no help from
        the loop, until a ping that was sent after the stall is answered.
        """
        last_tick = self._last_tick  # read first, since a tick writes it last
        return self.now().since(self._blind_since or last_tick)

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
        late.earliest = received - self.now().since(self._blind_since or self._tick_before)
        return late

    def tick(self) -> None:
        now = self.now()
        if now.since(self._last_tick) > STALL_SECONDS:
            self.doubt()
        if self._blind_since is None:
            if self.heard:
                self._prove(self._tick_before)
            self.prompt_until = now.wall + 2 * TICK_SECONDS
        self.heard = False
        self._tick_before, self._last_tick = self._last_tick, now

    def doubt(self) -> None:
        """Note that the socket has gone unread until now."""
        self._blind_since = self._blind_since or self._tick_before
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
