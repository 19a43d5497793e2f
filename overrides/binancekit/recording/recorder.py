"""Decides which lines make a recording, and in which file each goes. It waits for nothing."""

from __future__ import annotations

import logging
from collections import Counter
from collections.abc import Iterable

from msgspec.structs import replace

from binancekit.clock import Clock
from binancekit.errors import BinanceError, DecodeError
from binancekit.recording.books import RecordedDepth, State
from binancekit.recording.downtime import LONGEST_DOUBT
from binancekit.recording.lines import with_key
from binancekit.recording.outputs import Output
from binancekit.streams.events import Gap, catalog
from binancekit.streams.snapshots import BookSnapshot
from binancekit.support.redaction import redact
from binancekit.wire.times import SECOND

_log = logging.getLogger("binancekit.book")

# This is less than `LONGEST_DOUBT`, so the gap after a kill covers the diffs that were waiting.
_LONGEST_WAIT_FOR_SNAPSHOT = 20 * SECOND


class Recorder:
    """Times are epoch milliseconds. A frame goes in the file of the time that it was received."""

    def __init__(
        self, product: str, books: Iterable[RecordedDepth], output: Output, clock: Clock
    ) -> None:
        self.books = {book.topic: book for book in books}
        self.written: Counter[str] = Counter()
        self.heard: set[str] = set()
        self._left_out: list[Gap] = []  # of the topics that an earlier run had, and this one lacks
        self._decode = catalog(product).decode
        self._output, self._clock = output, clock
        # The diffs of each book that has no snapshot in this file yet, which must come first.
        self._early: dict[str, list[tuple[bytes, int]]] = {topic: [] for topic in self.books}

    def on_frame(self, topic: str, frame: bytes, received: int) -> None:
        self.heard.add(topic)
        if received >= self._output.ends_at:
            self._rotate(received)
        try:
            self._decode(frame)
        except DecodeError as error:  # no reader could take it either
            self.on_gap(
                Gap((topic,), received - SECOND, received + 1, "malformed", redact(str(error)))
            )
            return
        self.written["events"] += 1
        if topic in self._early:
            self._early[topic].append((frame, received))
        else:
            self._write_frame(topic, frame, received)

    def on_gap(self, gap: Gap) -> None:
        books = [self.books[topic] for topic in gap.topics if topic in self.books]
        for book in books:
            if self._early.get(book.topic):
                self._release(book.topic)
        self._output.write(gap.to_json())
        self.written["gaps"] += 1
        for book in books:
            book.on_gap(gap)

    def on_downtime(self, gaps: Iterable[Gap]) -> None:
        for gap in gaps:
            self.on_gap(gap)
            if gap.ongoing:
                self._left_out.append(gap)

    def on_failure(self, error: BinanceError) -> None:
        """The stream has ended for good, and gives no Gap for the outage that led to it."""
        if self.heard:
            now, topics = self._now(), tuple(sorted(self.heard))
            self.on_gap(Gap(topics, now - LONGEST_DOUBT, now, "disconnected", redact(str(error))))

    def on_snapshot(self, snapshot: BookSnapshot) -> None:
        self._write_snapshot(snapshot.to_json())
        self.books[snapshot.topic].on_snapshot(snapshot)
        self._release(snapshot.topic)

    def on_no_snapshot(self, book: RecordedDepth, error: BinanceError) -> None:
        if str(error) != str(book.error):
            _log.warning("There is no snapshot of %s: %s", book.symbol, error)
        book.on_error(error)

    def next_request(self) -> RecordedDepth | None:
        """The book whose snapshot is most overdue. The caller must answer for it."""
        now = self._clock.monotonic()
        due = (b for b in self.books.values() if b.state is State.DUE and b.due_at <= now)
        if book := min(due, key=lambda book: book.due_at, default=None):
            book.state = State.ASKED
        return book

    def tick(self, *, is_idle: bool) -> float:
        """Do what is due, and return the seconds until more is. `is_idle`: no frame is waiting."""
        now, monotonic = self._now(), self._clock.monotonic()
        if is_idle and now >= self._output.ends_at + SECOND:
            self._rotate(now)
        times = [self._output.ends_at + SECOND]
        for topic, early in list(self._early.items()):
            if early and abs(now - early[0][1]) >= _LONGEST_WAIT_FOR_SNAPSHOT:
                self._release(topic)
            elif early:
                times.append(early[0][1] + _LONGEST_WAIT_FOR_SNAPSHOT)
        requests = [book.due_at for book in self.books.values() if book.state is State.DUE]
        return min(
            (min(times) - now) / SECOND, min([self._output.flush(monotonic), *requests]) - monotonic
        )

    def finish(self) -> None:
        for topic in list(self._early):
            self._release(topic)
        for gap in self._left_out:  # the next run reads only the end of the file
            self.on_gap(replace(gap, end=max(gap.end, self._now())))
        self._output.flush(self._clock.monotonic())

    def _now(self) -> int:
        return int(self._clock.time() * SECOND)

    def _rotate(self, time: int) -> None:
        self._output.rotate(time)
        for topic, book in self.books.items():
            snapshots = book.restart(time)
            for snapshot in snapshots:
                self._write_snapshot(snapshot)
            if not snapshots:
                self._early.setdefault(topic, [])

    def _release(self, topic: str) -> None:
        for frame, received in self._early.pop(topic, ()):
            self._write_frame(topic, frame, received)

    def _write_frame(self, topic: str, frame: bytes, received: int) -> None:
        self._output.write(with_key(frame, "received", received))
        if book := self.books.get(topic):
            book.on_frame(frame)

    def _write_snapshot(self, line: bytes) -> None:
        self._output.write(line)
        self.written["snapshots"] += 1
