"""Runs the state machine on an event loop: feeds it the stream, and makes its reads."""

from __future__ import annotations

import asyncio
import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from math import inf

from binancekit._context import Context
from binancekit.account.bookmark import Bookmark
from binancekit.account.changes import ChangeQueue
from binancekit.account.contents import Contents
from binancekit.account.fills import Checkpoint, Place
from binancekit.account.machine import Machine
from binancekit.account.models import Change, LiveOrder, OrderKey
from binancekit.account.options import AccountOptions, Choices
from binancekit.account.reads import NO_SUCH_SYMBOL, Read, perform
from binancekit.account.sources import Sources, feeds_of
from binancekit.clock import ServerClock
from binancekit.errors import ApiError, BinanceError, JournalError, OutOfSync, RateLimited
from binancekit.live.loop_rest import LoopRest
from binancekit.live.owner import to_the_end
from binancekit.live.pauses import Pulse
from binancekit.live.supervisor import Supervisor
from binancekit.live.waits import Signal, idle
from binancekit.streams.events import Gap, StreamClosed
from binancekit.user.source import UserSource, is_incurable

_log = logging.getLogger("binancekit.account")
_READS_AT_ONCE = 4
_LONGEST_TICK = 0.25


class _Clocks:
    def __init__(self, clock: ServerClock) -> None:
        self._clock = clock

    def exchange(self) -> int:
        return self._clock.now() + self._clock.uncertainty

    def wall(self, exchange_time: int) -> float:
        return (exchange_time - self._clock.offset) / 1000


class Keeper:
    """Only `reading` and `in_sync` may be used from other threads."""

    def __init__(self, context: Context, symbols: tuple[str, ...], given: AccountOptions) -> None:
        self._choices = choices = Choices(symbols, given)
        context.credentials.require("live_account", signed=True)
        self.sources = Sources(feeds_of(context.product), context.engine.operations, choices.pair)
        self.queue = ChangeQueue(choices.queue_size)
        self.bookmarks = context.bookmarks
        self.bookmark = Bookmark(choices.reader, choices.pair)
        self.machine: Machine | None = None
        self.clock = context.clock
        self._context = context
        self._clocks = _Clocks(context.engine.sender.server_clock)
        self._rest = LoopRest(context)
        self._stream: UserSource | None = None
        self._lock = threading.RLock()
        self._tasks = self._supervisor()
        self._reads = 0
        self._nudge = Signal(self.clock)
        self._tick, self._wakes_at = min(choices.timing.lag / 10, _LONGEST_TICK), 0.0
        self._pulse = Pulse(self.clock)
        self._read_past = -inf  # the end of the last pause whose events have all been read
        self._started = self.closed = False

    @property
    def in_sync(self) -> bool:
        return self._trouble() is None

    @contextmanager
    def reading(self) -> Iterator[Contents]:
        if self.queue.owner.forked:  # the lock may have been copied while it was held
            raise OutOfSync(f"the account is out of sync: {self._trouble()}")
        with self._lock:
            if trouble := self._trouble():
                raise OutOfSync(f"the account is out of sync: {trouble}")
            assert self.machine is not None
            yield self.machine.contents

    async def start(self) -> None:
        if self.closed:
            raise StreamClosed("the live account is closed")
        self._tasks = self._supervisor()
        self._tasks.spawn(self._run())
        try:
            await self.wait_in_sync(None)
        except BaseException:
            await to_the_end(self._tasks.close())
            raise
        self._started = True

    async def close(self) -> None:
        self.closed = True
        await self._tasks.close()

    async def wait_in_sync(self, timeout: float | None) -> None:
        try:
            await self._tasks.until(lambda: self.in_sync or None, timeout)
        except TimeoutError:
            raise TimeoutError(f"not in sync after {timeout:g} s: {self._trouble()}") from None

    async def wait(self, keys: list[OrderKey], timeout: float | None) -> LiveOrder:
        machine = self.machine
        assert machine is not None
        records, name = (
            machine.contents.orders.records,
            f"{keys[0].symbol} order {keys[0].order_id}",
        )
        keys = [key for key in keys if key in records] or keys
        with self._lock:
            for key in keys:
                machine.expect(key, self.clock.monotonic())
        self._nudge.set()

        def ended() -> LiveOrder | None:
            known = [records[key].shown for key in keys if key in records]
            if not known:
                raise LookupError(f"the exchange does not know {name} in this account")
            return next((order for order in known if order and order.ended), None)

        try:
            return await self._tasks.until(ended, timeout)
        except TimeoutError:
            raise TimeoutError(f"{name} has not ended after {timeout:g} s") from None

    def _trouble(self) -> str | None:
        if self._tasks.error is not None:
            return str(self._tasks.error)
        if fault := self.queue.owner.fault:
            return fault
        if self.machine is None:
            return "it has not been opened; enter it with `with`"
        if self.machine.trouble is None and self._was_paused():
            return "the process or its event loop was paused"
        return self.machine.trouble

    def _was_paused(self) -> bool:
        return self._pulse.is_late or self._pulse.woke_at > self._read_past

    async def _run(self) -> None:
        run, choices, bookmarks = self._rest.run, self._choices, self.bookmarks
        saved = await run(bookmarks.load(self.bookmark.name)) if bookmarks else {}
        place = self.bookmark.read(saved)
        # A signed call proves the key and sets our clock, on which the starting point depends.
        await self._perform(Read("round", self.sources.reading("balances")[0]))
        stream = self._stream = UserSource(self._context, choices.stream)
        await stream.start()
        if place is None:
            place = Place(origin := self._clocks.exchange(), origin)
            if bookmarks is not None:
                await run(bookmarks.save(self.bookmark.name, self.bookmark.begin(place)))
        # No order may be placed, on the strength of our being in sync, before the starting point.
        await idle(self.clock, self._context.engine.sender.server_clock.uncertainty / 1000)
        machine = Machine(
            self.sources, choices.timing, choices.symbols, place, self._clocks, self._emit
        )
        machine.contents.on_ended = self._tasks.progress.set
        if stream.is_flowing:
            machine.resumed(self.clock.monotonic())
        self.machine, self._pulse = machine, Pulse(self.clock, self._nudge.set)
        stream.on_outage = lambda: self._on_outage(machine)
        self._tasks.spawn(self._listen(machine, stream))
        stop_beating = self.clock.heartbeat(self._pulse.beat)
        try:
            await self._keep_time(machine, stream)
        finally:
            stop_beating()

    def _on_outage(self, machine: Machine) -> None:
        machine.interrupted(self.clock.monotonic())
        self._nudge.set()

    async def _listen(self, machine: Machine, stream: UserSource) -> None:
        while True:
            if not self._drain_batch(machine, stream):
                ready = Signal(self.clock)
                stream.queue.notify(ready.set)
                await ready.wait()
            await asyncio.sleep(0)

    def _drain_batch(self, machine: Machine, stream: UserSource) -> bool:
        queue, contents = stream.queue, machine.contents
        if not queue.refill():
            return False
        with self._lock:
            now = self.clock.monotonic()
            while queue.batch:
                event = queue.event_of(queue.batch.popleft())
                if type(event) is not Gap:
                    machine.on_event(event, now)
                    continue
                if stream.is_flowing and not event.ongoing:
                    machine.resumed(now)
                else:
                    machine.interrupted(now)
                self._emit(event)
        is_due_sooner = max(machine.rests_until, now + self._tick) < self._wakes_at
        if contents.doubts.by_order or contents.log.newly_watched or is_due_sooner:
            self._nudge.set()
        return True

    async def _keep_time(self, machine: Machine, stream: UserSource) -> None:
        while True:
            self._pulse.beat()
            woke_at = self._pulse.woke_at
            if woke_at > self._read_past and stream.is_flowing:
                if not await stream.confirm():
                    stream.distrust("the connection did not answer after a pause")
                while self._drain_batch(machine, stream):
                    pass
            self._nudge.is_set = False
            await self._save_symbols(machine)
            with self._lock:
                reads = machine.advance(self.clock.monotonic(), _READS_AT_ONCE - self._reads)
            self._read_past = woke_at
            if machine.stream_is_silent:
                stream.distrust("a read showed a change that the stream did not")
            for read in reads:
                self._reads += 1
                self._tasks.spawn(self._answer(machine, read))
            self._tasks.progress.set()
            now = self.clock.monotonic()
            rests_until = now if machine.contents.log.newly_watched else machine.rests_until
            self._wakes_at = max(rests_until, now + self._tick)
            await self._nudge.wait(self._wakes_at - now)

    async def _save_symbols(self, machine: Machine) -> None:
        """A restart must know where to look, even for fills that the program has yet to read."""
        log = machine.contents.log
        listings, log.newly_watched = log.newly_watched, {}
        if listings and self.bookmarks is not None:
            fields = self.bookmark.watch(listings)
            try:
                await self._rest.run(self.bookmarks.save(self.bookmark.name, fields))
            except JournalError as error:
                _log.warning("Could not save the watched symbols: %s", str(error))
                log.newly_watched |= listings
                await idle(self.clock, _LONGEST_TICK)

    async def _perform(self, read: Read) -> list[object]:
        ask = self._context.engine.result
        return await self._rest.run(perform(read, self.sources, ask, self._clocks.exchange()))

    async def _answer(self, machine: Machine, read: Read) -> None:
        try:
            found = await self._perform(read)
        except BinanceError as error:
            with self._lock:
                self._weigh_failure(machine, read, error)
        else:
            with self._lock:
                machine.answered(read, found, self.clock.monotonic())
        finally:
            self._reads -= 1
            self._nudge.set()

    def _weigh_failure(self, machine: Machine, read: Read, error: BinanceError) -> None:
        """Raise an error that ends the account. Until it is first in sync, most do."""
        now, starting = self.clock.monotonic(), not machine.contents.has_baseline
        if isinstance(error, ApiError) and error.code == NO_SUCH_SYMBOL and read.symbol:
            if machine.delisted(read, now) and starting:
                raise ValueError(f"the exchange does not list {read.symbol}") from error
            return
        wait = error.retry_after if isinstance(error, RateLimited) else 0.0
        if is_incurable(error) or (starting and not isinstance(error, RateLimited)):
            raise error
        _log.warning("Could not read the account: %s", str(error))
        machine.failed(read, str(error), now, wait)

    def _emit(self, item: Change | Checkpoint) -> None:
        if self.bookmarks is not None or type(item) is not Checkpoint:
            self.queue.put(item, int(self._pulse.last.wall * 1000))

    def _supervisor(self) -> Supervisor:
        return Supervisor(self.clock, self._clean_up, self._on_end, "live account")

    def _on_end(self, error: Exception) -> None:
        if self._started:  # otherwise `start` raises it, and may be tried again
            self.queue.fail(error)

    async def _clean_up(self) -> None:
        self._reads = 0
        if self._stream is not None:
            await self._stream.close()
        await self._rest.close()
