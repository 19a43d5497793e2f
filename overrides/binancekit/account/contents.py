"""What is in the account, merged from events, replies and reads that come in any order. No I/O."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Literal

from msgspec.structs import replace

from binancekit.account.doubts import Doubts
from binancekit.account.exposure import Exposure
from binancekit.account.fills import FillLog
from binancekit.account.gaps import Clocks
from binancekit.account.holdings import Holdings
from binancekit.account.models import (
    TRIGGERED,
    UNKNOWN,
    Balance,
    Change,
    Fill,
    Listing,
    LiveOrder,
    OrderKey,
    Position,
    order_key,
)
from binancekit.account.options import Timing
from binancekit.account.orders import OrderTable, Record, name_within_order
from binancekit.account.place import Place
from binancekit.account.reads import Read
from binancekit.account.sources import Sources
from binancekit.account.tally import BalanceTally, PositionTally
from binancekit.support.exact import EXACT

Source = Literal["stream", "reply", "read"]


def _traded(place: Place) -> dict[OrderKey, Decimal]:
    traded: defaultdict[OrderKey, Decimal] = defaultdict(Decimal)
    for (cursor, _, order_id), finished in place.finished.items():
        key = OrderKey(cursor.market, cursor.symbol, order_id)
        traded[key] = EXACT.add(traded[key], finished.quantity)
    return dict(traded)


class Contents:
    def __init__(
        self,
        sources: Sources,
        timing: Timing,
        place: Place,
        clocks: Clocks,
        emit: Callable[[Change], None],
    ) -> None:
        discoverable = {market for market in sources.trades if sources.discovers(market)}
        self.log = FillLog(place, discoverable, timing.horizon, clocks)
        self.orders = OrderTable(_traded(place), clocks, self._on_order)
        self.balances: Holdings[Balance] = Holdings(timing, clocks, self._on_balance)
        self.positions: Holdings[Position] = Holdings(timing, clocks, self._on_position)
        self.doubts = Doubts(timing)
        self.position_tally = PositionTally()
        # Profit and funding also move a balance, so the sum works only where there are none.
        self.cash_market = sources.cash_market
        self.balance_tally = None
        if self.cash_market is not None:
            self.balance_tally = BalanceTally(place, self.cash_market)
        has_debts = any("borrowed" in each.feed.fields for each in sources.reading("balances"))
        self.exposure = Exposure(
            self.orders, self.balances, self.positions, self.cash_market, has_debts, timing, clocks
        )
        self.has_baseline = False  # what the first snapshot finds is not a change
        self.on_ended: Callable[[], None] = lambda: None
        self._started_at = clocks.exchange()
        self._clocks = clocks
        self._timing = timing
        self._emit = emit

    def take_fill(
        self, fill: Fill, source: Source, client_id: str | None = None
    ) -> tuple[Record | None, bool]:
        """Return the record that gained the fill, and whether the fill was delivered."""
        key = OrderKey(fill.market, fill.symbol, fill.order_id)
        record = self.orders.records.get(key)
        if record is not None and name_within_order(fill) in record.fills:
            return None, False
        if fill.client_order_id is None:
            known = record.latest.client_order_id if record and record.latest else client_id
            fill = replace(fill, client_order_id=known)
        is_witnessed = source == "stream" or (record is not None and record.is_witnessed)
        is_new = self.log.admit(fill, is_witnessed=is_witnessed)
        if is_new:
            self._emit(fill)
            if self.balance_tally is not None and fill.market == self.cash_market:
                self.balance_tally.on_fill(fill.symbol, fill)
        elif record is None:
            return None, False
        record = record or self.orders.record(key)
        record.is_news |= is_new
        self.orders.add_fill(record, fill)
        self.exposure.on_record(record, fill.time)
        return record, is_new

    def take_order(self, order: LiveOrder, now: float, source: Source) -> bool:
        """Return whether this state of the order was news."""
        orders, key = self.orders, order_key(order)
        if key in orders.forgotten and key not in orders.records:
            return False
        record, done_before = orders.record(key), self.log.done_before(order.market, order.symbol)
        is_news = orders.update(record, order, done_before, in_order=source != "read")
        if is_news:
            self.exposure.on_record(record, order.update_time)
            if source != "read":
                record.heard_at = now
            if (doubt := self.doubts.by_order.get(key)) is not None:
                doubt.unlisted = False
        # A read or a reply may be just ahead of the stream, which is never ahead of itself.
        delay = 0.0 if source == "stream" else self._timing.lag
        self.review(record, now, delay, is_ours=source == "reply")
        return is_news

    def withdraw(self, record: Record, now: float) -> None:
        """Our own cancel worked, so the order is not open. How it ended is still to be learnt."""
        if record.latest is not None and not record.latest.ended:
            record.withdrawn_at = now
            self.review(record, now, self._timing.lag, is_ours=True)

    def review(self, record: Record, now: float, delay: float, *, is_ours: bool = False) -> None:
        """Publish what can be, and have REST asked after `delay` for what is missing."""
        doubts, key = self.doubts, record.key
        if record.lacks_state or record.lacks_fills:
            is_new = key not in doubts.by_order
            doubts.raise_about(key, now, delay).is_ours |= is_ours and is_new
        elif (doubt := doubts.by_order.get(key)) is not None and not doubt.unlisted:
            del doubts.by_order[key]
        if key.is_algo and (child := self.orders.placed_by(record)) and child.latest is None:
            doubts.raise_about(child.key, now, self._timing.lag)
        self.orders.show(record, now)

    def doubt_unlisted(self, read: Read, listed: Iterable[LiveOrder], now: float) -> None:
        """Ask about each open order that a list lacks. Its absence alone proves nothing."""
        feed, keys = read.reader.feed, set(map(order_key, listed))
        settled_by = read.asked_at - self._timing.lag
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
        if doubt.is_idle:
            del self.orders.records[key]
            self.on_ended()
            return None
        if latest is not None and record.lacks_fills and not doubt.unlisted:
            is_done_with = record.wants_history
            problem = None if is_done_with else f"the exchange did not list every fill of {name}"
        else:
            problem = f"the exchange did not tell what became of {name}"
            latest = latest or LiveOrder(
                key.symbol, key.order_id, UNKNOWN, exchange_time, is_algo=key.is_algo
            )
            executed = max(latest.executed_quantity, record.filled)
            record.latest = replace(
                latest, status=UNKNOWN, executed_quantity=executed, market=key.market
            )
        record.written_off, record.wants_history, record.withdrawn_at = True, False, None
        self.exposure.on_record(record, exchange_time)
        self.orders.show(record, now)
        return problem

    def open_orders(self) -> list[LiveOrder]:
        """A triggered stop is left out, since the order that it placed stands for it.

        So is an order that is known to have ended, though its end waits for its fills.
        """
        records, found = self.orders.records, []
        for key, order in self.orders.open.items():
            record = records[key]
            is_over = record.withdrawn_at is not None or (record.latest or order).ended
            if order.status != TRIGGERED and not is_over:
                found.append(order)
        return found

    def listings_in_use(self) -> set[Listing]:
        records = self.orders.records.items()
        in_use = {key[:2] for key, each in records if each.shown is None or not each.shown.ended}
        return in_use | {(p.market, p.symbol) for p in self.positions.all() if p.quantity}

    def explained_totals(self) -> dict[str, Decimal] | None:
        """The cash balances that the fills delivered so far account for, if that is known."""
        tally = self.balance_tally
        return None if tally is None or tally.is_blank else tally.explained()

    def _on_order(self, order: LiveOrder, record: Record) -> None:
        if not order.ended:
            if self.has_baseline:
                self._emit(order)
            return
        # An order that `wait` dug up from the past is no change.
        is_recent = (
            order.update_time >= self._started_at and record.key not in self.orders.forgotten
        )
        if record.shown is not None or record.is_news or is_recent:
            self._emit(order)
        self.on_ended()

    def _on_balance(self, old: Balance, new: Balance, heard: int | None) -> None:
        self.exposure.on_holding(old, new)
        if self.balance_tally is not None and new.market == self.cash_market:
            self.balance_tally.on_balance(new.asset, new.total)
            if heard is None and old.total != new.total:
                self.balance_tally.events_missed = True
        if self.has_baseline:
            self._emit(new)

    def _on_position(self, old: Position, new: Position, heard: int | None) -> None:
        self.exposure.on_holding(old, new)
        self.log.watch(new.market, new.symbol)
        self.position_tally.on_moved((new.market, new.symbol))
        if self.has_baseline:
            if old.quantity != new.quantity:
                self.log.stir(new.market, new.symbol, heard or self._clocks.exchange())
            self._emit(new)
