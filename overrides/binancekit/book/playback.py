"""Rebuilds one book from the lines of a recording. No I/O.

The recorder runs this too, on the lines that it writes, so it knows when a replay would need a
new snapshot.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator

import msgspec

from binancekit.book.core import OrderBook, leaps, restate
from binancekit.book.replica import LOW_SHARE, MOST_BUFFERED
from binancekit.errors import DecodeError, OutOfSync
from binancekit.streams.events import Gap
from binancekit.streams.snapshots import BookSnapshot, snapshot_line

Change = tuple[OrderBook, int] | Gap
"""The book, which the next change alters, with the time at which it stood so; or a Gap."""


class Envelope(msgspec.Struct, gc=False):
    """A combined frame. Any other line has no `stream`."""

    stream: str | None = None
    data: msgspec.Raw = msgspec.Raw()


read_envelope = msgspec.json.Decoder(Envelope).decode


class Playback:
    """Each `on_` method is a generator, and must be run to its end."""

    def __init__(self) -> None:
        self._book: OrderBook | None = None
        self._successor: OrderBook | None = None  # a snapshot that the diffs have yet to reach
        self._recent: deque[bytes] = deque(maxlen=MOST_BUFFERED)
        self._symbol = ""
        self._low = 0.0
        self._time = 0
        self._outage: Gap | None = None

    @property
    def wants_snapshot(self) -> bool:
        book = self._book
        return book is None or (self._successor is None and book.is_thinner_than(self._low))

    def on_frame(self, frame: bytes, time: int) -> Iterator[Change]:
        """A `time` of 0 is unknown, and the one before it stands."""
        self._recent.append(frame)
        if self._book is not None:
            yield from self._apply(self._book, frame, time or self._time)

    def on_gap(self, gap: Gap) -> Iterator[Change]:
        self._recent.clear()
        yield from self._lose(gap.detail or gap.reason, gap.start, gap.end)

    def on_snapshot(self, snapshot: BookSnapshot) -> Iterator[Change]:
        try:
            book = OrderBook(snapshot, limit=snapshot.limit)
            for frame in self._recent:  # a snapshot may be older than the diffs before it
                book.apply(frame)
        except (OutOfSync, DecodeError, ValueError):
            return
        self._symbol, self._low = snapshot.symbol, snapshot.limit * LOW_SHARE
        if self._book is None:
            yield from self._restore(book, snapshot.time)
        elif book.update_id > self._book.update_id:
            self._successor = book  # to change now would skip the states between
        elif book.update_id == self._book.update_id:
            self._book, self._successor = book, None

    def restart(self, topic: str, time: int) -> list[bytes]:
        """Return the lines from which a new file's replay reaches this state."""
        self._recent.clear()
        lines = []
        for book in (self._book, self._successor):
            if book is not None:
                limit, bids, asks = restate(book)
                head = BookSnapshot(self._symbol, topic, time, limit, book.update_id, [], [])
                lines.append(snapshot_line(head, bids, asks))
        return lines

    def _apply(self, book: OrderBook, frame: bytes, time: int) -> Iterator[Change]:
        try:
            if (successor := self._successor) is not None and successor.apply(frame):
                if leaps(book, frame):  # as when a file of the recording is missing
                    yield from self._lose("events are missing before a snapshot", self._time, time)
                    yield from self._restore(successor, time)
                    return
                book, self._book, self._successor = successor, successor, None
            elif not book.apply(frame):
                return
        except (OutOfSync, DecodeError, ValueError) as error:
            self._recent.clear()
            yield from self._lose(str(error), self._time, time)
        else:
            self._time = time
            yield book, time

    def _lose(self, cause: str, start: int, end: int) -> Iterator[Change]:
        had_book, self._book, self._successor = self._book is not None, None, None
        if had_book:
            span = min(start, end), max(start, end)
            self._outage = Gap((self._symbol,), *span, "out_of_sync", cause, ongoing=True)
            yield self._outage

    def _restore(self, book: OrderBook, time: int) -> Iterator[Change]:
        if (outage := self._outage) is not None:
            yield Gap(
                outage.topics, outage.start, max(outage.end, time), outage.reason, outage.detail
            )
        self._book, self._outage, self._time = book, None, time
        yield book, time
