"""Decides when a recorded book needs a snapshot, by replaying the lines as they are written."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable
from enum import Enum, auto

from binancekit.book.playback import Change, Playback
from binancekit.clock import Clock
from binancekit.errors import BinanceError, RateLimited
from binancekit.history.query import UNLISTED
from binancekit.streams.dialer import is_permanent
from binancekit.streams.events import Gap
from binancekit.streams.snapshots import BookSnapshot
from binancekit.support.backoff import Backoff

_FIRST_DELAY, _LONGEST_DELAY = 0.25, 30.0
_DELAY_WHEN_REFUSED = 600.0  # a symbol may be halted, or not be listed yet


class State(Enum):
    WHOLE = auto()  # it needs no snapshot
    DUE = auto()  # it needs one at `due_at`
    ASKED = auto()
    OFFLINE = auto()  # a snapshot would be stale before the diffs came back


class RecordedDepth:
    """One symbol's diffs and snapshots. Times are monotonic."""

    def __init__(self, symbol: str, topic: str, clock: Clock) -> None:
        self.symbol, self.topic, self._clock = symbol, topic, clock
        self.state, self.due_at = State.DUE, clock.monotonic()
        self.error: BinanceError | None = None  # of the latest request
        self.fetched_at: float | None = None
        self._playback = Playback()
        self._backoff = Backoff(_FIRST_DELAY, _LONGEST_DELAY, clock.jitter)

    def on_frame(self, frame: bytes) -> None:
        self._play(self._playback.on_frame(frame, 0))

    def on_gap(self, gap: Gap) -> None:
        if self.state is not State.ASKED and (gap.ongoing or self.state is State.OFFLINE):
            self.state = State.OFFLINE if gap.ongoing else State.WHOLE
        self._play(self._playback.on_gap(gap))

    def on_snapshot(self, snapshot: BookSnapshot) -> None:
        self.state, self.error, self.fetched_at = State.WHOLE, None, self._clock.monotonic()
        self._play(self._playback.on_snapshot(snapshot))

    def on_error(self, error: BinanceError) -> None:
        held = error.retry_after if isinstance(error, RateLimited) else 0.0
        is_refused = is_permanent(error) or getattr(error, "code", None) in UNLISTED
        delay = _DELAY_WHEN_REFUSED if is_refused else self._backoff.next_delay()
        self.state, self.error = State.DUE, error
        self.due_at = self._clock.monotonic() + max(delay, held)

    def restart(self, time: int) -> list[bytes]:
        """The snapshots that open a new file. They cost no request, and leave no seam."""
        return self._playback.restart(self.topic, time)

    def _play(self, changes: Iterable[Change]) -> None:
        deque(changes, maxlen=0)
        if self.state is State.WHOLE and self._playback.wants_snapshot:
            # A book that keeps falling out of sync must not spend the whole budget on snapshots.
            now = self._clock.monotonic()
            self._backoff.connection_lasted(now - (self.fetched_at or now))
            self.state, self.due_at = State.DUE, now + self._backoff.next_delay()
