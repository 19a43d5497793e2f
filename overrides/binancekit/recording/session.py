"""Runs a recorder: it waits for frames and snapshots, and hands them over."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from typing import TypeAlias

from binancekit.clock import Clock
from binancekit.errors import ApiError, BinanceError
from binancekit.recording.books import RecordedDepth
from binancekit.recording.recorder import Recorder
from binancekit.streams.events import Gap
from binancekit.streams.snapshots import BookSnapshot

Arrival: TypeAlias = tuple[str, bytes, float] | Gap
"""A Gap; or a topic, its frame, and the epoch time at which the socket read it."""

_TICK_SECONDS = 0.05
_POLL_SECONDS = 0.01
# Frames wait this long at the start, so that a few books' snapshots open the file.
_OPENING_SECONDS = 0.8
_DRAIN_SECONDS = 2.0


class Session:
    """`receive` takes a timeout, and raises `TimeoutError` if nothing came.

    `report_outages` makes it give a Gap for each outage that is still open.
    """

    def __init__(
        self,
        recorder: Recorder,
        receive: Callable[[float], Arrival],
        fetch: Callable[[RecordedDepth], Future[BookSnapshot]],
        clock: Clock,
        *,
        only_books: bool,
        report_outages: Callable[[], None],
        count: int | None = None,
    ) -> None:
        self._recorder, self._receive, self._fetch, self._clock = recorder, receive, fetch, clock
        self._only_books, self._count = only_books, count or math.inf
        self._report_outages = report_outages
        self._request: tuple[RecordedDepth, Future[BookSnapshot]] | None = None
        self._patience, self._ticked_at = 0.0, -math.inf
        self._opens_by = clock.monotonic() + _OPENING_SECONDS

    @property
    def is_done(self) -> bool:
        return self._recorder.written["events"] >= self._count

    def step(self, longest: float) -> None:
        """Wait for work, but for no more than `longest` seconds, and do a moment's worth."""
        is_idle, clock = False, self._clock
        if self._request and clock.monotonic() < self._opens_by:
            answered = threading.Lock()
            answered.acquire()
            self._request[1].add_done_callback(lambda _: answered.release())
            clock.block(answered, _TICK_SECONDS)
        elif self._patience:
            self._opens_by = -math.inf
            is_idle = self._take(min(self._patience, longest, clock.longest_block), _TICK_SECONDS)
            if clock.monotonic() < self._ticked_at + _POLL_SECONDS / 2:
                self._patience = _POLL_SECONDS  # a tick looks at every book, so frames share one
                return
        self._ticked_at = clock.monotonic()
        self._tend_snapshots()
        patience = self._recorder.tick(is_idle=is_idle)
        self._patience = _POLL_SECONDS if self._request else max(patience, _POLL_SECONDS)

    def finish(self) -> None:
        """Write what has come already, and any outage that is not over."""
        with suppress(BinanceError):
            self._report_outages()
        with suppress(BinanceError):
            self._take(0.0, _DRAIN_SECONDS)
        self._recorder.finish()

    def _take(self, timeout: float, seconds: float) -> bool:
        """Take frames for up to `seconds` after the first. Return whether none is left."""
        until = math.inf
        while not self.is_done and self._clock.monotonic() < until:
            try:
                arrival = self._receive(timeout)
            except TimeoutError:
                return True
            except BinanceError as error:
                self._recorder.on_failure(error)
                raise
            if isinstance(arrival, Gap):
                self._recorder.on_gap(arrival)
            else:
                topic, frame, received = arrival
                self._recorder.on_frame(topic, frame, int(received * 1000))
            if until == math.inf:
                timeout, until = 0.0, self._clock.monotonic() + seconds
        return False

    def _tend_snapshots(self) -> None:
        if self._request and self._request[1].done():
            (book, future), self._request = self._request, None
            try:
                snapshot = future.result()
            except BinanceError as error:
                self._raise_if_hopeless(book, error)
                self._recorder.on_no_snapshot(book, error)
            else:
                self._recorder.on_snapshot(snapshot)
        if not self._request and (due := self._recorder.next_request()):
            self._request = due, self._fetch(due)

    def _raise_if_hopeless(self, failed: RecordedDepth, error: BinanceError) -> None:
        """There is nothing to record if no book can start, and nothing else was asked for."""
        books = self._recorder.books.values()
        if self._only_books and all(
            book.fetched_at is None and (book.error or book is failed) for book in books
        ):
            if isinstance(error, ApiError):
                error.args = (f"no snapshot of {failed.symbol}: {error}",)
            raise error
