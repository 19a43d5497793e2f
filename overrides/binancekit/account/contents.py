"""What is in the account, merged from events and reads that may come in any order. No I/O."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from msgspec.structs import replace

from binancekit.account.doubts import Doubts
from binancekit.account.fills import FillLog, Place
from binancekit.account.holdings import Holdings
from binancekit.account.models import (
    TRIGGERED,
    UNKNOWN,
    Balance,
    Change,
    Fill,
    LiveOrder,
    OrderKey,
    Position,
    order_key,
)
from binancekit.account.options import Timing
from binancekit.account.orders import OrderTable, Record
from binancekit.account.reads import Read
from binancekit.account.sources import Sources
from binancekit.account.tally import BalanceTally, PositionTally


class Contents:
    def __init__(
        self, sources: Sources, timing: Timing, place: Place, emit: Callable[[Change], None]
    ) -> None:
        discoverable = {market for market in sources.trades if sources.discovers(market)}
        self.log = FillLog(place, discoverable)
        self.orders = OrderTable(place.origin, self._on_order)
        self.balances: Holdings[Balance] = Holdings(timing, self._on_balance)
        self.positions: Holdings[Position] = Holdings(timing, self._on_position)
        self.doubts = Doubts(timing)
        self.position_tally = PositionTally()
        # Profit and funding also move a balance, so the sum works only where there are none.
        with_positions = {reader.feed.market for reader in sources.reading("positions")}
        self.cash_market = next(
            (each for each in sources.trades if each not in with_positions), None
        )
        self.balance_tally = None if self.cash_market is None else BalanceTally()
        self.has_baseline = False  # what the first snapshot finds is not a change
        self.on_ended: Callable[[], None] = lambda: None
        self._timing = timing
        self._emit = emit

    def take_fill(self, fill: Fill) -> tuple[Record | None, bool]:
        """Return the record that gained the fill, and whether the fill was delivered."""
        key = OrderKey(fill.market, fill.symbol, fill.order_id)
        record = self.orders.records.get(key)
        if record is not None and fill.trade_id in record.fills:
            return None, False
        self.log.watch(key[:2])
        is_new = self.log.admit(fill, surely_new=record is not None and record.seen_unfilled)
        if is_new:
            self._emit(fill)
            if self.balance_tally is not None and fill.market == self.cash_market:
                self.balance_tally.on_fill(fill)
        elif record is None:
            return None, False
        record = record or self.orders.record(key)
        record.is_news |= is_new
        self.orders.add_fill(record, fill)
        return record, is_new

    def take_order(self, order: LiveOrder, now: float, *, from_stream: bool) -> bool:
        """Return whether this state of the order was news."""
        record = self.orders.record(order_key(order))
        self.log.watch((order.market, order.symbol))
        is_news = self.orders.update(record, order, in_order=from_stream)
        if is_news:
            if from_stream:
                record.heard_at = now
            if (doubt := self.doubts.by_order.get(record.key)) is not None:
                doubt.unlisted = False
        # A read may be just ahead of the stream, but the stream is never ahead of itself.
        self.review(record, now, 0.0 if from_stream else self._timing.lag)
        return is_news

    def review(self, record: Record, now: float, delay: float) -> None:
        """Publish what can be, and have REST asked after `delay` for what is missing."""
        doubts, key = self.doubts, record.key
        if record.lacks_state or record.lacks_fills:
            doubts.raise_about(key, now, delay)
        elif (doubt := doubts.by_order.get(key)) is not None and not doubt.unlisted:
            del doubts.by_order[key]
        if key.is_algo and (child := self.orders.placed_by(record)) and child.latest is None:
            doubts.raise_about(child.key, now, self._timing.lag)
        self.orders.show(record, now)

    def doubt_unlisted(
        self, read: Read, listed: Iterable[LiveOrder], asked_at: float, now: float
    ) -> None:
        """Ask about each open order that a list lacks. Its absence alone proves nothing."""
        feed, keys = read.reader.feed, set(map(order_key, listed))
        settled_by = asked_at - self._timing.lag
        for key, record in self.orders.records.items():
            order = record.latest
            if order is None or order.ended or key in keys or record.heard_at > settled_by:
                continue
            if (key.market, key.is_algo) == (feed.market, feed.algo) and (
                read.symbol in (None, key.symbol)
            ):
                self.doubts.raise_about(key, now).unlisted = True

    def write_off(self, record: Record, now: float, exchange_time: int) -> str | None:
        """Stop asking about an order, and return what stays unknown, if that matters."""
        key, latest = record.key, record.latest
        doubt = self.doubts.by_order.pop(key)
        name = f"{key.symbol} order {key.order_id}"
        if doubt.only_wanted:
            del self.orders.records[key]
            self.on_ended()
            return None
        if latest is not None and record.lacks_fills and not doubt.unlisted:
            problem = f"the exchange did not list every fill of {name}"
        else:
            problem = f"the exchange did not tell what became of {name}"
            latest = latest or LiveOrder(
                key.symbol, key.order_id, UNKNOWN, exchange_time, market=key.market
            )
            executed = max(latest.executed_quantity, record.filled)
            record.latest = replace(latest, status=UNKNOWN, executed_quantity=executed)
        record.written_off = True
        self.orders.show(record, now)
        return problem

    def open_orders(self) -> list[LiveOrder]:
        """A triggered stop is left out, since the order that it placed stands for it."""
        return [order for order in self.orders.open.values() if order.status != TRIGGERED]

    def _on_order(self, order: LiveOrder, record: Record) -> None:
        if not order.ended:
            if self.has_baseline:
                self._emit(order)
            return
        # An order that `wait` dug up from the past is no change.
        is_recent = order.update_time >= self.log.since(record.key[:2])
        if record.shown is not None or record.is_news or is_recent:
            self._emit(order)
        self.on_ended()

    def _on_balance(self, old: Balance, new: Balance, from_stream: bool) -> None:
        if self.balance_tally is not None and new.market == self.cash_market:
            self.balance_tally.on_balance(old, new)
            if not from_stream and old.total != new.total:
                self.balance_tally.events_missed = True
        if self.has_baseline:
            self._emit(new)

    def _on_position(self, old: Position, new: Position, from_stream: bool) -> None:
        self.log.watch((new.market, new.symbol))
        self.position_tally.on_moved((new.market, new.symbol))
        if self.has_baseline:
            self._emit(new)
