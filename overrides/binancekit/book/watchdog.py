"""Checks that books are current, by pinging connections and probing books that get no diffs.

A book is readable for a short lease, which each check extends. If the checks stop, reads stop too.
"""

from __future__ import annotations

import logging
from collections.abc import Callable, Coroutine, Mapping
from math import inf

from binancekit.book import freshness
from binancekit.book.freshness import Freshness
from binancekit.book.inputs import DepthReply
from binancekit.book.replica import Replica
from binancekit.book.snapshots import Snapshots
from binancekit.clock import Clock
from binancekit.errors import BinanceError
from binancekit.live.pauses import LONGEST_PAUSE, Pulse
from binancekit.live.waits import idle
from binancekit.streams.dialer import is_permanent
from binancekit.streams.multiplexer import Multiplexer
from binancekit.streams.options import Options
from binancekit.streams.pacing import Pacer
from binancekit.streams.reconnecting import ReconnectingConnection

_log = logging.getLogger("binancekit.book")

_TICK = 0.25
# Pings share a socket's few messages a second with subscriptions, and may have to wait for them.
_SHORTEST_PING_INTERVAL = 1.0
_SHORTEST_PING_TIMEOUT = 4.0


class Watchdog:
    """`on_change` is told, under the books' lock, of a book whose lease lapsed or was restored."""

    def __init__(
        self,
        replicas: Mapping[str, Replica],
        multiplexer: Multiplexer,
        snapshots: Snapshots,
        options: Options,
        clock: Clock,
        *,
        spawn: Callable[[Coroutine[object, None, None]], object],
        on_change: Callable[[Replica], None],
        on_muted: Callable[[str, float], None],
    ) -> None:
        self._replicas = replicas  # by topic
        self._multiplexer = multiplexer
        self._snapshots = snapshots
        self._spawn = spawn
        self._on_change = on_change
        self._on_muted = on_muted
        self._ping_interval = max(options.ping_interval, _SHORTEST_PING_INTERVAL)
        self._ping_window = self._ping_interval + max(options.ping_timeout, _SHORTEST_PING_TIMEOUT)
        self._pulse = Pulse(clock)
        self._pacer = Pacer(freshness.PROBES_PER_MINUTE, 60.0)
        self._pinged_at: dict[ReconnectingConnection, float] = {}
        self._pinging: set[ReconnectingConnection] = set()
        self._probing: set[Replica] = set()

    def now(self) -> float:
        """Read the clocks, and note whether the process has been paused since the last time."""
        self._pulse.beat()
        return self._pulse.elapsed

    async def run(self) -> None:
        while True:
            self._tick(self.now())
            await idle(self._pulse.clock, _TICK)

    def review(self, replica: Replica, now: float) -> None:
        """Extend a book's lease, or end it. `now` is the latest reading of `now()`."""
        if replica.book is None:
            return
        known = replica.freshness
        known.observe(replica.book.update_id)
        connected_for = known.connected_at + self._ping_window - now
        heard_for = known.heard_until(len(self._replicas)) - now
        if known.connected_at < self._pulse.woke_at:
            doubt = "the process was paused, or its event loop blocked"
        elif connected_for <= 0:
            doubt = "its connection has not answered a ping in time"
        elif heard_for <= 0:
            doubt = "no diff has come, and no probe has shown that the market is quiet"
        else:
            doubt = ""
        with replica.lock:
            replica.heard_at = self._pulse.last.wall - (now - known.heard_at)
            if doubt:
                changed = replica.suspend(doubt)
            else:
                seconds = min(connected_for, heard_for, LONGEST_PAUSE)
                changed = replica.vouch(seconds, self._pulse.last.monotonic, self._pulse.last.wall)
            if changed:
                self._on_change(replica)

    def _tick(self, now: float) -> None:
        due: list[tuple[bool, float, str]] = []
        for topic, replica in self._replicas.items():
            self.review(replica, now)
            if replica.book is None or replica in self._probing:
                continue
            known = replica.freshness
            if known.is_muted:
                self._on_muted(topic, replica.heard_at)
            elif known.wants_probe(now):
                due.append((not known.is_busy, known.heard_until(0), topic))
        for *_, topic in sorted(due):
            if self._pacer.take(now):
                break
            self._probing.add(self._replicas[topic])
            self._spawn(self._probe(self._replicas[topic]))
        self._pinged_at = {
            connection: self._pinged_at.get(connection, -inf)
            for connection in self._multiplexer.connections
        }
        for connection, pinged_at in self._pinged_at.items():
            is_due = pinged_at < self._pulse.woke_at or now - pinged_at >= self._ping_interval
            if is_due and connection not in self._pinging:
                self._pinging.add(connection)
                self._spawn(self._ping(connection))

    async def _ping(self, connection: ReconnectingConnection) -> None:
        pinged_at = self._pinged_at[connection] = self.now()
        try:
            answered = await connection.ping()
        finally:
            self._pinging.discard(connection)
        now = self.now()
        for topic in connection.channels if answered else ():
            replica = self._replicas[topic]
            if replica.book is not None:
                replica.freshness.on_pong(replica.book.update_id, pinged_at)
                self.review(replica, now)

    async def _probe(self, replica: Replica) -> None:
        known = replica.freshness
        known.on_probing()
        try:
            snapshot, asked_at = await self._snapshots.probe(replica.symbol, self.now)
        except BinanceError as error:
            if is_permanent(error):
                raise
            _log.warning("Could not probe the %s book: %s", replica.symbol, str(error))
            known.on_probe_failed(self.now())
        else:
            self._judge(replica, known, snapshot, asked_at)
        finally:
            self._probing.discard(replica)

    def _judge(
        self, replica: Replica, known: Freshness, snapshot: DepthReply, asked_at: float
    ) -> None:
        if replica.book is None or replica.freshness is not known:
            return
        now = self.now()
        known.observe(replica.book.update_id)
        with replica.lock:
            agrees = self._snapshots.agrees(snapshot, replica.book)
        if agrees:
            known.on_agreed(asked_at)
        else:
            known.on_change_found(now)
        self.review(replica, now)
