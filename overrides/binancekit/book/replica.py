"""One symbol's live book: when it is in sync, and when it needs a snapshot. No I/O."""

from __future__ import annotations

from collections import deque
from typing import Any

from binancekit.book.core import OrderBook
from binancekit.book.view import BookView
from binancekit.errors import DecodeError, OutOfSync
from binancekit.streams.events import Gap, gap_between

# Only frames newer than the snapshot matter, and this is 100 s of the fastest stream.
_MOST_BUFFERED = 1000
# A new snapshot is taken ahead of need, once a cut side is down to this share of the limit.
_LOW_SHARE = 0.1


class Replica:
    """Times are epoch seconds. The owner serializes calls."""

    def __init__(self, symbol: str, limit: int) -> None:
        self.symbol = symbol
        self.book: OrderBook | None = None
        self.fault = "it has not been started; use `with`, or wait_in_sync()"
        self.connected = False
        self.breaks = 0  # of the stream; a snapshot from before one may miss its events
        self._limit = limit
        self._low = limit * _LOW_SHARE
        self._buffer: deque[bytes] | None = deque(maxlen=_MOST_BUFFERED)
        self._good_until: float | None = None
        self._lost_at: float | None = None
        self._restored_at = 0.0

    @property
    def wants_snapshot(self) -> bool:
        return self.connected and self._buffer is not None

    def current(self) -> OrderBook:
        if self.book is None:
            raise OutOfSync(f"the {self.symbol} book is out of sync: {self.fault}")
        return self.book

    def on_frame(self, frame: bytes, now: float) -> bool:
        """Return whether the book changed, or has just gone out of sync."""
        book, changed = self.book, False
        if book is not None:
            try:
                changed = book.apply(frame)
            except (OutOfSync, DecodeError, ValueError) as error:
                self._lose(str(error), self._good_until or now)
                changed = True
            else:
                self._good_until = now
                depth = book.trusted_depth
                if depth is not None and depth < self._low and self._buffer is None:
                    self._buffer = deque(maxlen=_MOST_BUFFERED)
        if self._buffer is not None:
            self._buffer.append(frame)
        return changed

    def on_break(self, fault: str, since: float, *, connected: bool) -> None:
        """The stream has lost events, and is flowing again if `connected`."""
        self._lose(fault, since)
        self._buffer = deque(maxlen=_MOST_BUFFERED)
        self.connected = connected
        self.breaks += 1

    def on_snapshot(self, snapshot: Any, breaks: int, now: float) -> bool:
        """Return whether it was taken up. `breaks` is the count from before it was asked for."""
        if breaks != self.breaks or self._buffer is None:
            return False
        try:
            book = OrderBook(snapshot, limit=self._limit)
            book.symbol = self.symbol
            for frame in tuple(self._buffer):
                try:
                    book.apply(frame)
                except (DecodeError, ValueError):
                    self._buffer.remove(frame)  # the next frame shows whether it mattered
        except OutOfSync as error:
            self.fault = f"the snapshot was of no use: {error}"
            return False
        if self.book is None:
            self._restored_at = now
        self.book, self._buffer, self._good_until = book, None, now
        return True

    def report(self, levels: int, now: float) -> BookView | Gap:
        """What a reader is told next: any time spent out of sync, and then the book."""
        if self.book is not None and self._lost_at is None:
            return self.book.top(levels)
        start, ongoing = self._lost_at or now, self.book is None
        end = now if ongoing else self._restored_at
        if not ongoing:
            self._lost_at = None
        return gap_between((self.symbol,), start, end, "out_of_sync", self.fault, ongoing=ongoing)

    def _lose(self, fault: str, since: float) -> None:
        if self.book is not None and self._lost_at is None:
            self._lost_at = since
        self.book, self.fault = None, fault
        if self._buffer is None:
            self._buffer = deque(maxlen=_MOST_BUFFERED)
