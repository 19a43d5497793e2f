"""Keeps replicas in sync: it passes them frames, and fetches the snapshots that they ask for."""

from __future__ import annotations

import asyncio
import logging
import re
import threading
from collections.abc import Iterable
from typing import TYPE_CHECKING

from binancekit.book.options import BookChoices
from binancekit.book.replica import Replica
from binancekit.book.snapshots import Snapshots
from binancekit.book.updates import UpdateQueue
from binancekit.book.watchdog import Watchdog
from binancekit.config.settings import check_seconds
from binancekit.errors import ApiError, BinanceError, ConnectionFailed, OutOfSync, RateLimited
from binancekit.live.errors import StreamDetached
from binancekit.live.keywords import BookOptions
from binancekit.live.supervisor import Supervisor
from binancekit.live.waits import idle, time_limit
from binancekit.streams.dialer import is_permanent
from binancekit.streams.events import Gap
from binancekit.streams.multiplexer import Callbacks, Multiplexer
from binancekit.streams.records import StreamLog
from binancekit.streams.routing import Channel, resolve
from binancekit.support.backoff import Backoff
from binancekit.support.forks import watch_forks
from binancekit.support.registry import generated

if TYPE_CHECKING:
    from binancekit._context import Context

_log = logging.getLogger("binancekit.book")

_SYMBOL = re.compile(r"[\w.-]{1,100}")
_FIRST_SYNC_ATTEMPTS = 8


class Synchronizer:
    """Runs on one event loop. Other threads read the replicas while they hold their lock."""

    def __init__(self, context: Context, symbols: Iterable[str], given: BookOptions) -> None:
        options = BookChoices(**given)
        self._snapshots = Snapshots(context, options.limit)
        self.clock = clock = context.clock
        self._tasks = Supervisor(clock, self._clean_up, self._on_end, "book")
        self.close = self._tasks.close
        lock = threading.RLock()  # a signal handler may read a book
        self.replicas = {
            symbol: Replica(
                symbol,
                options.limit,
                lock,
                clock,
                context.settings.product.traits.snapshots_fall_between_events,
            )
            for symbol in map(spell_symbol, symbols)
        }
        if not self.replicas:
            raise ValueError("name at least one symbol")
        topic = generated(context.product, "streams").Topics.diff_depth
        self._channels = resolve(context.product, (topic(s, options.speed) for s in self.replicas))
        names = (channel.name for channel in self._channels)
        self._by_topic = dict(zip(names, self.replicas.values(), strict=True))
        self._backoffs = {
            replica: Backoff(options.reconnect_delay, options.max_reconnect_delay, clock.jitter)
            for replica in self.replicas.values()
        }
        self.queue = UpdateQueue(options.update_levels)
        self._log = StreamLog(context.settings, "order_book")
        for replica in self.replicas.values():
            replica.on_gap = self._log_gap
        self._multiplexer = Multiplexer(
            context.settings, Callbacks(self._on_frame, self._on_gap, self._tasks.end), options
        )
        self._timeout = context.settings.timeout
        self._synced_at: dict[Replica, float] = {}
        self._watchdog = Watchdog(
            self._by_topic,
            self._multiplexer,
            self._snapshots,
            options,
            clock,
            spawn=self._tasks.spawn,
            on_change=self._on_change,
            on_muted=self._on_muted,
        )
        self._fetching: set[Replica] = set()
        self._muted: dict[str, int] = {}  # topics to subscribe to again, with their `breaks`
        self._mutes: dict[str, int] = {}  # times muted in a row, with no diff between
        self._subscribed = False
        self._started = False
        watch_forks(self)

    async def start(self) -> None:
        """Subscribe, and wait until every book is in sync."""
        self._tasks.raise_if_ended()
        if not self._subscribed:
            before = {replica: replica.breaks for replica in self.replicas.values()}
            await self._multiplexer.add(self._channels)
            self._tasks.raise_if_ended()
            if not self._subscribed:
                self._subscribed = True
                self._tasks.spawn(self._watch())
            for replica, breaks in before.items():
                if replica.breaks == breaks:  # otherwise a Gap has already set its state
                    replica.on_subscribed()
                    self._ask_for_snapshot(replica)
        await self._until_in_sync(self.replicas.values())
        self._started = True

    async def wait_in_sync(self, timeout: float | None, symbol: str | None = None) -> None:
        self.queue.owner.enter()
        replicas = [self.replicas[symbol]] if symbol else list(self.replicas.values())
        if timeout is not None:
            check_seconds("timeout", timeout, zero_allowed=True)
        try:
            async with time_limit(self.clock, timeout):
                await (self._until_in_sync(replicas) if self._started else self.start())
        except TimeoutError:
            late = next((replica for replica in replicas if not replica.in_sync), None)
            if late is not None:
                message = f"{late.symbol} was not in sync in {timeout:g} s: {late.why_not}"
                raise TimeoutError(message) from None

    def after_fork(self) -> None:
        """Stop reads in a forked child. Replace the lock, since its holder may be gone."""
        if self.queue.owner.forked:
            lock = threading.RLock()
            for replica in self.replicas.values():
                replica.lock = lock
            self._stop_reads(self.queue.owner.fault or "")

    async def _watch(self) -> None:
        try:
            await self._watchdog.run()
        except asyncio.CancelledError:
            # Unless the books have ended already, the whole loop is shutting down.
            self._tasks.fail(StreamDetached("the event loop that opened the book has ended"))
            raise

    def _stop_reads(self, fault: str) -> None:
        for replica in self.replicas.values():
            with replica.lock:
                replica.on_break(fault, self.clock.time(), connected=False)

    async def _until_in_sync(self, replicas: Iterable[Replica]) -> None:
        await self._tasks.until(lambda: all(replica.in_sync for replica in replicas) or None)

    def _on_frame(self, channel: Channel, frame: bytes, received: float) -> None:
        replica = self._by_topic[channel.name]
        with replica.lock:
            if replica.on_frame(frame):
                self.queue.put_changed(replica)
        if replica.wants_snapshot:
            self._ask_for_snapshot(replica)

    def _on_gap(self, gap: Gap) -> None:
        if self._tasks.error is not None:
            return
        for topic in gap.topics:
            replica = self._by_topic[topic]
            self._on_break(replica, gap.detail, gap.start / 1000, connected=not gap.ongoing)
        if gap.ongoing and not self._started and gap.end - gap.start > self._timeout * 1000:
            self._tasks.end(ConnectionFailed(f"the books' stream stays down: {gap.detail}"))

    def _log_gap(self, gap: Gap) -> None:
        if self._tasks.error is None:  # the books' own end is no gap
            self._log.gap_soon(self.queue.owner.loop, gap)

    def _on_break(self, replica: Replica, fault: str, since: float, *, connected: bool) -> None:
        with replica.lock:
            had_book = replica.book is not None
            replica.on_break(fault, since, connected=connected)
            # While the stream is down, its reminders keep a reader from waiting in silence.
            if had_book or (self._started and not connected):
                self.queue.put_changed(replica)
        if connected:
            self._ask_for_snapshot(replica)

    def _on_change(self, replica: Replica) -> None:
        self.queue.put_changed(replica)
        self._tasks.progress.set()

    def _on_muted(self, topic: str, since: float) -> None:
        replica = self._by_topic[topic]
        mutes = 1 if replica.freshness.has_flowed else self._mutes.get(topic, 0) + 1
        self._mutes[topic] = mutes
        fault = "the book changed on the exchange, and no diff came"
        self._on_break(replica, fault, since, connected=False)
        # A new connection costs all of its books a snapshot, so it is tried ever more rarely.
        if mutes > 1 and mutes.bit_count() == 1:
            self._multiplexer.reconnect(topic, f"{topic} stayed silent after subscribing again")
            return
        if not self._muted:
            self._tasks.spawn(self._resubscribe())
        self._muted[topic] = replica.breaks

    async def _resubscribe(self) -> None:
        """Resubscribe muted topics together, since a socket takes few messages a second."""
        while self._muted:
            before = self._muted.copy()
            await self._multiplexer.resubscribe(list(before))
            self._muted = dict(self._muted.items() - before.items())
            for topic, breaks in before.items():
                replica = self._by_topic[topic]
                if replica.breaks == breaks:
                    replica.connected = True
                    self._ask_for_snapshot(replica)

    def _ask_for_snapshot(self, replica: Replica) -> None:
        if replica not in self._fetching:
            self._fetching.add(replica)
            self._tasks.spawn(self._restore(replica))

    async def _restore(self, replica: Replica) -> None:
        backoff, attempts = self._backoffs[replica], 0
        # A book that keeps falling out of sync must not spend the whole budget on snapshots.
        backoff.connection_lasted(self.clock.monotonic() - self._synced_at.get(replica, 0.0))
        try:
            while replica.wants_snapshot:
                attempts += 1
                if attempts > _FIRST_SYNC_ATTEMPTS and replica not in self._synced_at:
                    raise OutOfSync(f"the {replica.symbol} book cannot start: {replica.fault}")
                await idle(self.clock, backoff.next_delay())
                try:
                    await self._take_snapshot(replica)
                except BinanceError as error:
                    await self._on_snapshot_error(replica, error)
        finally:
            self._fetching.discard(replica)

    async def _take_snapshot(self, replica: Replica) -> None:
        async with self._snapshots.turn:
            if not replica.wants_snapshot:
                return
            breaks = replica.breaks
            snapshot, asked_at = await self._snapshots.fetch(replica.symbol, self._watchdog.now)
        with replica.lock:
            if replica.on_snapshot(snapshot, breaks, asked_at):
                self._synced_at[replica] = self.clock.monotonic()
                self._watchdog.review(replica, self._watchdog.now())
                if replica.in_sync:
                    self._on_change(replica)

    async def _on_snapshot_error(self, replica: Replica, error: BinanceError) -> None:
        """Raise the error, unless the books have started and a retry may succeed."""
        fault = f"no snapshot of {replica.symbol}: {error}"
        if not self._started or is_permanent(error):
            if isinstance(error, ApiError):
                error.args = (fault,)
            raise error
        _log.warning("There is %s", fault)
        with replica.lock:
            replica.fault = fault
            if replica.book is None:
                self.queue.put_changed(replica)
        if isinstance(error, RateLimited):
            await idle(self.clock, error.retry_after)

    def _on_end(self, error: Exception) -> None:
        self._stop_reads(str(error))
        self.queue.fail(error)

    async def _clean_up(self) -> None:
        await self._multiplexer.close()
        await self._snapshots.close()


def spell_symbol(symbol: object) -> str:
    if not isinstance(symbol, str):
        raise TypeError(f"a symbol is a string, not {type(symbol).__name__}")
    if not _SYMBOL.fullmatch(symbol):
        raise ValueError(f"{symbol[:100]!r} is not a symbol, such as 'BTCUSDT'")
    return symbol.upper()
