"""Adds snapshots to a stream of diffs, wherever a replay of it will need one."""

from __future__ import annotations

import logging
import time
from collections import deque
from collections.abc import Iterable
from math import inf
from typing import Protocol, Self

from attrs import Factory, define

from binancekit._context import BlockingContext
from binancekit.book.inputs import DepthReply
from binancekit.book.playback import Change, Playback, read_envelope
from binancekit.book.snapshots import check_depth
from binancekit.book.synchronizer import spell_symbol
from binancekit.clock import SYSTEM_CLOCK
from binancekit.errors import ApiError, BinanceError, RateLimited
from binancekit.streams.dialer import is_permanent
from binancekit.streams.events import Gap
from binancekit.streams.routing import resolve
from binancekit.streams.snapshots import BookSnapshot, SnapshotLevel
from binancekit.support.backoff import Backoff
from binancekit.support.registry import generated

_log = logging.getLogger("binancekit.book")

_SPEED = "100ms"
_FIRST_DELAY, _LONGEST_DELAY = 0.25, 30.0
# After a snapshot that took longer than this, frames get as long, so that their queue can drain.
_SLOW_SECONDS = 1.0


class Frames(Protocol):
    def get(self, *, timeout: float) -> bytes | Gap: ...


@define
class _Book:
    symbol: str
    topic: str
    playback: Playback = Factory(Playback)
    backoff: Backoff = Factory(lambda: Backoff(_FIRST_DELAY, _LONGEST_DELAY, SYSTEM_CLOCK.jitter))
    fetched_at: float | None = None


class BookRecorder:
    """Subscribe to `topics`, and pass the subscription to `reading`. Times are monotonic."""

    def __init__(self, context: BlockingContext, symbols: Iterable[str], limit: int) -> None:
        self._context, self._limit = context, limit
        self._depth = context.engine.operations["depth"]
        check_depth(self._depth, limit)
        names = list(dict.fromkeys(map(spell_symbol, symbols)))
        topic = generated(context.product, "streams").Topics.diff_depth
        channels = resolve(context.product, (topic(symbol, _SPEED) for symbol in names))
        self._books = {c.name: _Book(s, c.name) for s, c in zip(names, channels, strict=True)}
        self.topics = tuple(self._books)
        self._due = dict.fromkeys(self._books, -inf)
        self._rested_at = -inf

    def reading(self, frames: Frames) -> Self:
        self._frames = frames
        return self

    def get(self, *, timeout: float) -> bytes | Gap | BookSnapshot:
        """The next line of the recording. Raises `TimeoutError` after `timeout` seconds."""
        deadline = time.monotonic() + timeout
        while (now := time.monotonic()) < deadline:
            topic = min(self._due, key=self._due.__getitem__, default=None)
            due = inf if topic is None else max(self._due[topic], self._rested_at)
            if topic is not None and due <= now:
                if (snapshot := self._fetch(self._books[topic])) is not None:
                    return snapshot
                continue
            try:
                item = self._frames.get(timeout=min(deadline, due) - now)
            except TimeoutError:
                continue
            self._follow(item)
            return item
        raise TimeoutError

    def _follow(self, item: bytes | Gap) -> None:
        if isinstance(item, Gap):
            for book in filter(None, map(self._books.get, item.topics)):
                self._play(book, book.playback.on_gap(item))
                if item.ongoing:  # a snapshot would be stale before the diffs came back
                    del self._due[book.topic]
        elif own := self._books.get(read_envelope(item).stream or ""):
            self._play(own, own.playback.on_frame(item, 0))

    def _play(self, book: _Book, changes: Iterable[Change]) -> None:
        deque(changes, maxlen=0)
        if book.playback.wants_snapshot and book.topic not in self._due:
            # A book that keeps falling out of sync must not spend the whole budget on snapshots.
            now = time.monotonic()
            book.backoff.connection_lasted(now - (book.fetched_at or now))
            self._due[book.topic] = now + book.backoff.next_delay()

    def _fetch(self, book: _Book) -> BookSnapshot | None:
        began, context = time.monotonic(), self._context
        flow = context.engine.result(self._depth, {"symbol": book.symbol, "limit": self._limit})
        try:
            reply: DepthReply = context.driver.run(flow)
        except BinanceError as error:
            self._postpone(book, error)
            return None
        finally:
            if (now := time.monotonic()) - began > _SLOW_SECONDS:
                self._rested_at = now + _SLOW_SECONDS
        bids, asks = (
            [SnapshotLevel(level.price, level.quantity) for level in side]
            for side in (reply.bids, reply.asks)
        )
        came = int(time.time() * 1000)
        snapshot = BookSnapshot(
            book.symbol, book.topic, came, self._limit, reply.last_update_id, bids, asks
        )
        book.fetched_at = now
        del self._due[book.topic]
        self._play(book, book.playback.on_snapshot(snapshot))
        return snapshot

    def _postpone(self, book: _Book, error: BinanceError) -> None:
        """Raise the error, unless the book has started and a retry may succeed."""
        fault = f"no snapshot of {book.symbol}: {error}"
        if book.fetched_at is None or is_permanent(error):
            if isinstance(error, ApiError):
                error.args = (fault,)
            raise error
        _log.warning("There is %s", fault)
        held = error.retry_after if isinstance(error, RateLimited) else 0.0
        self._due[book.topic] = time.monotonic() + max(book.backoff.next_delay(), held)
