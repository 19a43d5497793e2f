"""Runs the state machine on an event loop: feeds it the stream, and makes its reads."""

from __future__ import annotations

import asyncio
import logging
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from math import inf

from binancekit._context import Context
from binancekit.account.bookmark import Bookmark, Update
from binancekit.account.changes import ChangeQueue
from binancekit.account.contents import Contents
from binancekit.account.guarded import GuardedAccount
from binancekit.account.machine import Machine
from binancekit.account.models import Change, LiveOrder, OrderKey
from binancekit.account.options import AccountOptions, Choices
from binancekit.account.phases import Phase
from binancekit.account.place import Checkpoint, CursorKey
from binancekit.account.reads import Read, perform, together
from binancekit.account.risk_watch import RiskWatch
from binancekit.account.rows import RowReader
from binancekit.account.setbacks import Failure
from binancekit.account.sources import Sources, feeds_of
from binancekit.account.symbols import ListedSymbols
from binancekit.clock import ServerClock
from binancekit.core.receipts import Receipt
from binancekit.errors import ApiError, BinanceError, JournalError, OutOfSync, RateLimited
from binancekit.history.query import UNLISTED
from binancekit.live.loop_rest import LoopRest
from binancekit.live.owner import to_the_end
from binancekit.live.pauses import Pulse
from binancekit.live.supervisor import Supervisor
from binancekit.live.waits import Signal, idle
from binancekit.streams.events import Gap, StreamClosed
from binancekit.streams.records import StreamLog
from binancekit.support.registry import market_operation
from binancekit.user.source import UserSource, is_incurable

_log = logging.getLogger("binancekit.account")
_READS_AT_ONCE = 4
_LONGEST_TICK = 0.25
_SYMBOLS_PATIENCE = 2.0


class _Clocks:
    def __init__(self, clock: ServerClock) -> None:
        self._clock = clock
        self.exchange = clock.now

    def exchange_at_most(self) -> int:
        return self._clock.now() + self._clock.uncertainty

    def wall(self, exchange_time: int) -> float:
        return (exchange_time - self._clock.offset) / 1000


def _failure(error: BinanceError) -> Failure:
    if isinstance(error, RateLimited):
        return Failure(str(error), "rate limit", error.retry_after)
    if is_incurable(error):
        return Failure(str(error), "key")
    if isinstance(error, ApiError) and error.code in UNLISTED:
        return Failure(str(error), "unlisted symbol")
    is_refusal = isinstance(error, ApiError) and error.status in (400, 404, 501)
    return Failure(str(error), "refusal" if is_refusal else "passing")


class Keeper:
    """Its coroutines run on its event loop. Any thread may use the rest."""

    def __init__(self, context: Context, symbols: tuple[str, ...], given: AccountOptions) -> None:
        self._choices = choices = Choices(symbols, given)
        context.credentials.require("live_account", signed=True)
        self.sources = Sources(feeds_of(context.product), context.engine.operations, choices.pair)
        for symbol in choices.symbols:
            if not any(self.sources.may_list(market, symbol) for market in self.sources.trades):
                raise ValueError(f"{context.product} does not list {symbol}")
        self.queue = ChangeQueue(choices.queue_size)
        stream_log = StreamLog(context.settings, "live_account")
        self.queue.on_gap = lambda gap: stream_log.gap_soon(self.queue.owner.loop, gap)
        self.bookmarks = context.bookmarks
        self._clocks = _Clocks(context.engine.sender.server_clock)
        self.bookmark = Bookmark(
            choices.reader, choices.pair, choices.symbols, self._clocks.exchange
        )
        self.machine: Machine | None = None
        self.clock = context.clock
        self._context = context
        self._rest = LoopRest(context)
        self.symbols = ListedSymbols(context, self.sources, self._rest)
        self.risk: RiskWatch | None = None
        if choices.risk:
            self.risk = RiskWatch(
                self.sources, choices.timing, self.clock, self._clocks.exchange, self._read_together
            )
        self._thread = 0  # of the event loop
        self._call_soon: Callable[[Callable[[], None]], object] = id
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

    def watched(self) -> set[CursorKey]:
        assert self.machine is not None
        with self._lock:
            cursors = self.machine.contents.log.cursors.items()
            return {key for key, cursor in cursors if cursor.is_watched}

    def refuse_unlisted(self, contents: Contents, markets: Iterable[str], symbol: str) -> None:
        """Raise for a symbol that no market lists, and that the account has never shown."""
        cursors = contents.log.cursors
        if all(
            self.symbols.lacks(m, symbol) and (m, symbol, False) not in cursors for m in markets
        ):
            self._from_any_thread(self.symbols.is_doubted.set)  # in case it is newly listed
            raise ValueError(f"the exchange does not list {symbol}")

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
        choices, tasks = self._choices, self._tasks
        saved = (
            await self._rest.run(self.bookmarks.load(self.bookmark.name)) if self.bookmarks else {}
        )
        # A signed call proves the key, and sets our clock.
        await self._perform(Read("round", self.sources.reading("balances")[0]))
        tasks.spawn(self.symbols.keep_fresh())
        if self.risk is not None:
            await self.risk.read()
            tasks.spawn(self.risk.keep_fresh())
        stream = self._stream = UserSource(self._context, choices.stream, choices.timing.horizon)
        await stream.start()
        place, update = self.bookmark.open(saved, await self._stated_time())
        await self._save(update)
        await self.symbols.was_tried.wait(_SYMBOLS_PATIENCE)
        machine = Machine(
            self.sources, choices.timing, choices.symbols, place, self._clocks, self._emit
        )
        self._thread = threading.get_ident()
        self._call_soon = asyncio.get_running_loop().call_soon_threadsafe
        machine.contents.on_ended = partial(self._from_any_thread, tasks.progress.set)
        if stream.is_flowing:
            machine.resumed(self.clock.monotonic())
        self.machine, self._pulse = machine, Pulse(self.clock, self._nudge.set)
        stream.on_outage = lambda: self._on_outage(machine)
        tasks.spawn(self._listen(machine, stream))
        with ExitStack() as stack:
            stack.callback(self.clock.heartbeat(self._pulse.beat))
            stack.callback(self._context.listen(partial(self._on_receipt, machine)))
            guarded = GuardedAccount(self.sources, machine.contents, self._lock, self._trouble)
            self._context.engine.accounts.append(guarded)
            stack.callback(self._context.engine.accounts.remove, guarded)
            await self._keep_time(machine, stream)

    async def _stated_time(self) -> int:
        """The starting point comes from the exchange itself, since our estimate may be off."""
        product = self._context.settings.product.traits.market_data
        asking = self._context.engine.for_market(product).result
        reply = await self._rest.run(asking(market_operation(product, "server_time"), {}))
        return int(reply.server_time)

    def _on_receipt(self, machine: Machine, receipt: Receipt) -> None:
        """This runs on the caller's thread, before it has its reply."""
        if not self.queue.owner.forked:
            with self._lock:
                machine.on_receipt(receipt, self.clock.monotonic())
                is_due = self._is_due_sooner(machine)
            if is_due:
                self._from_any_thread(self._nudge.set)

    def _from_any_thread(self, action: Callable[[], None]) -> None:
        if threading.get_ident() == self._thread:
            action()
        else:
            with suppress(RuntimeError):  # the loop has closed
                self._call_soon(action)

    def _is_due_sooner(self, machine: Machine) -> bool:
        now = self.clock.monotonic()
        is_due = max(machine.rests_until(now), now + self._tick) < self._wakes_at
        return is_due or bool(machine.contents.log.newly_watched)

    def _on_outage(self, machine: Machine) -> None:
        with self._lock:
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
        queue = stream.queue
        if not queue.refill():
            return False
        with self._lock:
            now = self.clock.monotonic()
            while queue.batch:
                event = queue.event_of(queue.batch.popleft())
                if type(event) is not Gap:
                    machine.on_event(event, now)
                    if self.risk is not None:
                        self._warn(self.risk, event)
                    continue
                if stream.is_flowing and not event.ongoing:
                    machine.resumed(now)
                else:
                    machine.interrupted(now)
                self._emit(event)
            # An event may have settled the last doubt, which calls for a new verdict.
            is_due = machine.trouble is not None or self._is_due_sooner(machine)
        if is_due:
            self._nudge.set()
        return True

    def _warn(self, risk: RiskWatch, event: object) -> None:
        reader = self.sources.warnings.get(type(event))
        if reader is not None and (call := reader.margin_call(event)):
            self._emit(call)
        if reader is not None or type(event) in self.sources.events:
            risk.is_outdated.set()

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
            await self._save_ahead(machine)
            with self._lock:
                reads = machine.advance(self.clock.monotonic(), _READS_AT_ONCE - self._reads)
            self._read_past = woke_at
            if machine.phase is Phase.SILENT:
                stream.distrust("a read showed a change that the stream did not")
            for read in reads:
                self._reads += 1
                self._tasks.spawn(self._answer(machine, read))
            is_saved = await self._save_ahead(machine)
            self._tasks.progress.set()
            with self._lock:
                now = self.clock.monotonic()
                is_full = self._reads >= _READS_AT_ONCE  # an answer will wake us
                due = machine.rests_until(now) if is_saved else now
                self._wakes_at = max(
                    due, now + (self._choices.timing.lag if is_full else self._tick)
                )
            await self._nudge.wait(self._wakes_at - now)

    async def _save_ahead(self, machine: Machine) -> bool:
        """A restart must know where to look, even for fills that the program has yet to read."""
        log, tally = machine.contents.log, machine.contents.balance_tally
        with self._lock:
            marks, totals = dict(log.newly_watched), tally.opening if tally else None
        if marks or totals is not None:
            try:
                await self._save(self.bookmark.watch(marks, totals))
            except JournalError as error:
                _log.warning("Could not save the watched symbols: %s", str(error))
                await idle(self.clock, _LONGEST_TICK)
                return False
            with self._lock:
                log.newly_watched = dict(log.newly_watched.items() - marks.items())
                if tally and totals is not None:
                    tally.opening = None
        return True

    async def _save(self, update: Update) -> None:
        if self.bookmarks is not None:
            await self._rest.run(self.bookmarks.save(self.bookmark.name, update.fields))
            update.done()

    async def _perform(self, read: Read) -> list[object]:
        return await self._rest.run(perform(read, self.sources, self._context.engine.result))

    async def _read_together(self, readers: Sequence[RowReader]) -> list[list[object]]:
        return await self._rest.run(together(readers, self.sources, self._context.engine.result))

    async def _answer(self, machine: Machine, read: Read) -> None:
        try:
            found = await self._perform(read)
        except BinanceError as error:
            failure = _failure(error)
            with self._lock:
                must_end = machine.failed(read, failure, self.clock.monotonic())
            if must_end and failure.kind == "unlisted symbol":
                raise ValueError(f"the exchange does not list {read.symbol}") from error
            if must_end:
                raise
            level = logging.INFO if failure.kind == "unlisted symbol" else logging.WARNING
            _log.log(level, "Could not read the account: %s", str(error))
        else:
            with self._lock:
                machine.answered(read, found, self.clock.monotonic())
        finally:
            self._reads -= 1
            self._nudge.set()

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
