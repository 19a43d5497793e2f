"""One symbol's live book: when it is in sync, and when it needs a snapshot. No I/O."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from contextlib import AbstractContextManager
from math import inf

from binancekit.book.core import OrderBook
from binancekit.book.freshness import Freshness
from binancekit.book.inputs import DepthReply
from binancekit.book.view import BookView
from binancekit.clock import Clock, direct
from binancekit.errors import DecodeError, OutOfSync
from binancekit.streams.events import Gap, gap_between

# Only frames newer than the snapshot matter, and this is 100 s of the fastest stream.
MOST_BUFFERED = 1000
# A new snapshot is taken ahead of need, once a cut side is down to this share of the limit.
LOW_SHARE = 0.1
_LAPSED = "it has not been heard from lately; the process or its event loop may have been paused"


class Replica:
    """One symbol's book and its state. Times are epoch seconds, and callers hold `lock`.

    The book is readable only during a lease, which each read checks against both clocks: the
    monotonic one stands still while a machine sleeps, and the wall clock may be set back.
    """

    def __init__(
        self,
        symbol: str,
        limit: int,
        lock: AbstractContextManager[object],
        clock: Clock,
        between_events: bool = False,
    ) -> None:
        self._between_events = between_events
        self._monotonic, self._time = direct(clock.monotonic), direct(clock.time)
        self.lock = lock
        self.freshness = Freshness(0, -inf)
        self.heard_at = 0.0  # the book is known to have been right at this time
        self.symbol = symbol
        self.book: OrderBook | None = None
        self.fault = "it has not been started; use `with`, or wait_in_sync()"
        self.connected = False
        self.breaks = 0  # counts stream breaks; a snapshot from before one may miss events
        self._limit = limit
        self._low = limit * LOW_SHARE
        self._buffer: deque[bytes] | None = deque(maxlen=MOST_BUFFERED)
        self._lease_monotonic = self._lease_wall = -inf
        self._suspended = True
        self._lost_at: dict[object, float | None] = {None: None}  # by reader, until it is told
        self._restored_at = 0.0
        self._out_since: float | None = None
        self.on_gap: Callable[[Gap], object] = id  # hears of each loss and its end, for the log

    @property
    def wants_snapshot(self) -> bool:
        return self.connected and self._buffer is not None

    @property
    def in_sync(self) -> bool:
        return self._monotonic() < self._lease_monotonic and self._time() < self._lease_wall

    def current(self) -> OrderBook:
        book = self.book
        # This repeats `in_sync`, since a call would cost as much as the check.
        if book is not None and self._monotonic() < self._lease_monotonic:  # noqa: SIM102
            if self._time() < self._lease_wall:
                return book
        raise OutOfSync(f"the {self.symbol} book is out of sync: {self.why_not}")

    @property
    def why_not(self) -> str:
        """Why the book is out of sync, given that it is."""
        return self.fault if self._suspended else _LAPSED

    def vouch(self, seconds: float, monotonic: float, wall: float) -> bool:
        """Allow reads for `seconds` from the given time. Return whether that restores the book."""
        was_out, self._suspended = self._suspended, False
        self._lease_monotonic, self._lease_wall = monotonic + seconds, wall + seconds
        if was_out:
            self._restored_at = wall
            self._log_gap(wall, ongoing=False)
        return was_out

    def suspend(self, fault: str, since: float = inf) -> bool:
        """Stop reads, but go on applying diffs. Return whether they were allowed until now."""
        was_out, self._suspended = self._suspended, True
        self._lease_monotonic, self.fault = -inf, fault
        for reader, lost_at in () if was_out else self._lost_at.items():
            self._lost_at[reader] = lost_at or min(since, self.heard_at)
        if not was_out:
            self._out_since = min(since, self.heard_at)
            self._log_gap(self._time(), ongoing=True)
        return not was_out

    def on_frame(self, frame: bytes) -> bool:
        """Return whether a reader has news: the book changed, or has just gone out of sync."""
        book, changed = self.book, False
        if book is not None:
            try:
                changed = book.apply(frame) and not self._suspended
            except (OutOfSync, DecodeError, ValueError) as error:
                self._lose(str(error), inf)
                changed = True
            else:
                if self._buffer is None and book.is_thinner_than(self._low):
                    self._buffer = deque(maxlen=MOST_BUFFERED)
        if self._buffer is not None:
            self._buffer.append(frame)
        return changed

    def on_subscribed(self) -> None:
        """Note that diffs are flowing. Early ones are kept, since the snapshot may be older."""
        self.fault, self.connected = "it awaits a snapshot", True

    def on_break(self, fault: str, since: float, *, connected: bool) -> None:
        """The stream has lost events, and is flowing again if `connected`."""
        self._lose(fault, since)
        self._buffer = deque(maxlen=MOST_BUFFERED)
        self.connected = connected
        self.breaks += 1

    def on_snapshot(self, snapshot: DepthReply, breaks: int, asked_at: float) -> bool:
        """Return whether the snapshot was used. `breaks` is the count from before its request.

        `asked_at` is a `Pulse`'s `elapsed`. Reads still need a lease.
        """
        if breaks != self.breaks or self._buffer is None:
            return False
        try:
            book = OrderBook(snapshot, limit=self._limit, between_events=self._between_events)
            book.symbol = self.symbol
            for frame in tuple(self._buffer):
                try:
                    book.apply(frame)
                except (DecodeError, ValueError):
                    self._buffer.remove(frame)  # the next frame shows whether it mattered
        except OutOfSync as error:
            self.fault = f"the snapshot was of no use: {error}"
            return False
        self.book, self._buffer = book, None
        self.freshness = Freshness(book.update_id, asked_at, busy=self.freshness.is_busy)
        return True

    def add_reader(self, reader: object) -> bool:
        """Keep a further reader's Gaps apart. Return whether there is anything to tell it yet."""
        self._lost_at[reader] = self.heard_at if self._suspended and self._restored_at else None
        return bool(self._restored_at)

    def report(self, levels: int, reader: object = None) -> BookView | Gap:
        """What a reader is told next: any time spent out of sync, and then the book."""
        if not self.in_sync:
            self.suspend(self.why_not)
        elif self.book is not None and self._lost_at[reader] is None:
            return self.book.top(levels)
        now = self._time()
        start, ongoing = self._lost_at[reader] or now, self._suspended
        end = now if ongoing else self._restored_at
        if not ongoing:
            self._lost_at[reader] = None
        return gap_between((self.symbol,), start, end, "out_of_sync", self.fault, ongoing=ongoing)

    def _log_gap(self, end: float, *, ongoing: bool) -> None:
        if self._out_since is not None:
            span = self._out_since, end
            self.on_gap(
                gap_between((self.symbol,), *span, "out_of_sync", self.fault, ongoing=ongoing)
            )

    def _lose(self, fault: str, since: float) -> None:
        self.suspend(fault, since)
        self.book = None
        if self._buffer is None:
            self._buffer = deque(maxlen=MOST_BUFFERED)
