"""The most that the account holds, and that its orders can add, for a guard. No I/O.

An order's trades and the holding that they move are told apart, and in either order. So a trade
counts by itself until the holding is known to include it, which takes one of these:

- a statement of the holding with a later time;
- statements with the same time, that moved the holding by as much as that moment's trades;
- a read that was asked for well after the trade, and that agrees with the holding.

Only reads tell a debt. Where there can be one, each trade since the last read is added to it.
Whatever is unsure is counted twice, and never left out.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal

from attrs import define, field

from binancekit.account.gaps import Clocks
from binancekit.account.holdings import Holdings, Key, key_of
from binancekit.account.models import (
    ENDED,
    TRIGGERED,
    UNKNOWN,
    ZERO,
    Balance,
    LiveOrder,
    OrderKey,
    Position,
)
from binancekit.account.options import Timing
from binancekit.account.orders import OrderTable, Record
from binancekit.core.books import Amended
from binancekit.core.terms import Terms, is_closing
from binancekit.support.exact import EXACT
from binancekit_api.descriptors import Operation

_add, _subtract = EXACT.add, EXACT.subtract
_PLACED = (TRIGGERED, "FINISHED")
_UNFILLED = ENDED - {UNKNOWN, "FILLED", "FINISHED"}
_LEGS = {"BUY": ("BOTH", "LONG"), "SELL": ("BOTH", "SHORT")}


def _amount(value: Balance | Position | None) -> Decimal:
    if value is None:
        return ZERO
    if isinstance(value, Position):
        return value.quantity
    return _subtract(value.total, value.borrowed) if value.borrowed else value.total


@define
class _Read:
    """The last list of one market's holdings."""

    until: int = 0  # it includes every trade before this time
    answered_at: int = 0  # and none after this one
    amounts: dict[Key, Decimal] = field(factory=dict)
    disputed: set[Key] = field(factory=set)


@define
class _Moves:
    """How far the statements of one moment have moved a holding."""

    time: int
    by_side: dict[str, Decimal]


class Exposure:
    def __init__(
        self,
        orders: OrderTable,
        balances: Holdings[Balance],
        positions: Holdings[Position],
        cash_market: str | None,
        has_debts: bool,
        timing: Timing,
        clocks: Clocks,
    ) -> None:
        self._orders = orders
        self._balances = balances
        self._positions = positions
        self._cash_market = cash_market
        self._has_debts = has_debts
        self._timing = timing
        self._clocks = clocks
        # market -> symbol -> the orders that may still count, with when each last changed
        self._active: defaultdict[str, dict[str, dict[Record, int]]] = defaultdict(dict)
        self._reads: defaultdict[str, _Read] = defaultdict(_Read)
        self._moves: dict[Key, _Moves] = {}
        self._is_hedged = False  # whether a LONG or SHORT leg has ever been seen

    def on_record(self, record: Record, time: int) -> None:
        key, order = record.key, record.latest
        table = self._active[key.market].setdefault(key.symbol, {})
        self._is_hedged = self._is_hedged or _leg_of(record) != "BOTH"
        has_traded = record.fills or (order and (order.executed_quantity or order.placed_order_id))
        if order and order.status in _UNFILLED and not has_traded:
            table.pop(record, None)
        else:
            table[record] = max(time, table.get(record, 0))

    def on_holding(self, old: Balance | Position, new: Balance | Position) -> None:
        key = key_of(new)
        self._is_hedged |= isinstance(new, Position) and new.side != "BOTH"
        time = (self._balances if isinstance(new, Balance) else self._positions).time_of(key)
        moves = self._moves.get(key)
        if moves is None or moves.time != time:
            moves = self._moves[key] = _Moves(time, {"BUY": ZERO, "SELL": ZERO})
        change = _subtract(_amount(new), _amount(old))
        side = "BUY" if change > 0 else "SELL"
        moves.by_side[side] = _add(moves.by_side[side], change.copy_abs())

    def on_read(
        self, market: str, gives: str, values: Iterable[Balance | Position], age: float
    ) -> None:
        """Take a market's list, which was asked for `age` seconds ago and has been compared."""
        if (gives == "balances") != self.holds_balances(market):
            return
        # The first read has no stream to be checked against, and so must be trusted sooner.
        lag = self._timing.patience if self._reads[market].until else self._timing.lag
        until = self._clocks.exchange() - int((age + lag) * 1000)
        amounts = {key_of(value): _amount(value) for value in values}
        table = self._balances if gives == "balances" else self._positions
        known = {key_of(each): _amount(each) for each in table.all() if each.market == market}
        disputed = {key for key in known if known[key] != amounts.get(key, ZERO)}
        self._reads[market] = _Read(until, self._clocks.exchange_at_most(), amounts, disputed)
        self._forget(market, until, disputed)

    def holds_balances(self, market: str) -> bool:
        return market == self._cash_market

    def read_until(self, market: str) -> int:
        read = self._reads[market]
        return 0 if read.disputed else read.until

    def has(self, operation: Operation, market: str, symbol: str, ids: tuple[int, ...]) -> bool:
        is_algo = operation.reconcile is not None and operation.reconcile.finds.kind == "algo"
        for order_id in ids:
            key = OrderKey(market, symbol, order_id, is_algo)
            if not (_is_sized(self._orders.records.get(key)) or key in self._orders.forgotten):
                return False
        return bool(ids)

    def has_named(self, market: str, symbol: str, client_id: str | None) -> bool:
        return any(
            key[:2] == (market, symbol)
            and record.latest is not None
            and record.latest.client_order_id == client_id
            and _is_sized(record)
            for key, record in self._orders.records.items()
        )

    def amended(self, market: str, terms: Terms, ids: tuple[int, ...] = ()) -> Amended | None:
        order_id = str(ids[0] if len(ids) == 1 else terms.params.get("orderId") or "")
        if not order_id.isdecimal():
            return None
        record = self._orders.records.get(OrderKey(market, terms.symbol, int(order_id)))
        order = record.latest if record else None
        if order is None or order.quantity is None or order.side != terms.side:
            return None
        return Amended(order.quantity, _reduces(order), order.ended and order.status != UNKNOWN)

    def exposure(
        self, market: str, symbol: str, side: str, base: str | None, shares: Callable[[str], bool]
    ) -> tuple[Decimal, Decimal]:
        active = self._active[market]
        if base is not None:
            tables = [table for name, table in active.items() if shares(name)]
            held = self._held_balance((market, base), tables, side)
        else:
            tables, held = [active[symbol]] if symbol in active else [], ZERO
            for leg in _LEGS[side] if self._is_hedged else ("BOTH",):
                # The other side earns no room, since a reducing order may close it at any time.
                held = _add(held, max(self._held((market, symbol, leg), tables, side, None), ZERO))
        return held, self._resting(tables, side, self.read_until(market))

    def _held_balance(self, key: Key, tables: list[dict[Record, int]], side: str) -> Decimal:
        if not self._has_debts:
            return self._held(key, tables, side, key[1])
        read = self._reads[key[0]]
        held = _towards(side, read.amounts.get(key, ZERO))
        for table in tables:
            for record, changed_at in table.items():
                for traded, time, quantity, is_sure in _trades(record, changed_at, key[1]):
                    if traded in (side, None):
                        held = _add(held, quantity) if time >= read.until else held
                    elif is_sure and time > read.answered_at:
                        held = _subtract(held, quantity)
        return max(held, _towards(side, _amount(self._balances.get(key))))

    def _held(
        self, key: Key, tables: list[dict[Record, int]], side: str, base: str | None
    ) -> Decimal:
        holdings = self._positions if base is None else self._balances
        value, stated_at, read = holdings.get(key), holdings.time_of(key), self._reads[key[0]]
        if base is None and value is None and not any(tables):
            return ZERO
        included_before = stated_at if key in read.disputed else max(stated_at, read.until)
        held, at_once = _towards(side, _amount(value)), ZERO
        for table in tables:
            done = []
            for record, changed_at in table.items():
                order = record.latest
                if order and not (record.fills or order.executed_quantity or order.status in ENDED):
                    continue
                if base is None and _leg_of(record) != key[2]:
                    continue
                is_done = order is not None and order.ended and not self._may_place(record)
                for traded, time, quantity, is_sure in _trades(record, changed_at, base):
                    if time >= included_before:
                        is_done = False
                        if traded in (side, None):
                            if time == stated_at and is_sure:
                                at_once = _add(at_once, quantity)
                            else:
                                held = _add(held, quantity)
                if is_done:
                    done.append(record)
            for record in done:
                del table[record]
        if at_once:
            moves = self._moves.get(key)
            moved = moves.by_side[side] if moves and moves.time == stated_at else ZERO
            held = _add(held, max(_subtract(at_once, moved), ZERO))
        return held

    def _resting(self, tables: list[dict[Record, int]], side: str, read_until: int) -> Decimal:
        total = ZERO
        alternatives: dict[tuple[str, int, bool], Decimal] = {}
        for table in tables:
            for record, changed_at in table.items():
                order = record.latest
                if order is None or order.side not in (side, None) or not order.quantity:
                    continue
                if is_closing(order.side, order.position_side, order.reduce_only):
                    continue
                if order.is_algo and (order.status in _PLACED or order.placed_order_id):
                    is_past = order.ended and changed_at < read_until
                    if self._may_place(record) and not is_past:
                        total = _add(total, order.quantity)
                elif order.status not in ENDED:
                    left = order.quantity
                    if order.executed_quantity or record.filled:
                        left = _subtract(left, max(order.executed_quantity, record.filled))
                        left = max(left, ZERO)
                    if order.order_list_id is None or order.order_list_id < 0:
                        total = _add(total, left)
                    else:  # of a list's orders that are at the same stage, only one can trade
                        stage = order.symbol, order.order_list_id, order.status == "PENDING_NEW"
                        alternatives[stage] = max(left, alternatives.get(stage, ZERO))
        for left in alternatives.values():
            total = _add(total, left)
        return total

    def _may_place(self, record: Record) -> bool:
        """Whether a stop has fired, and the order that it placed is yet to be seen."""
        order = record.latest
        if order is None or not order.is_algo:
            return False
        if order.placed_order_id is None:
            return order.status in _PLACED
        key = OrderKey(order.market, order.symbol, order.placed_order_id)
        return not (_is_sized(self._orders.records.get(key)) or key in self._orders.forgotten)

    def _forget(self, market: str, until: int, disputed: set[Key]) -> None:
        active, is_cash = self._active[market], self.holds_balances(market)
        for symbol, table in list(active.items()):
            if any(symbol.startswith(key[1]) for key in disputed) and not (
                is_cash and self._has_debts
            ):
                continue
            for record, changed_at in list(table.items()):
                is_over = record.latest.ended if record.latest else not self._is_kept(record)
                times = (time for _, time, _, _ in _trades(record, changed_at, None))
                if is_over and max(times, default=changed_at) < until:
                    del table[record]
            if not table:
                del active[symbol]

    def _is_kept(self, record: Record) -> bool:
        return self._orders.records.get(record.key) is record


def _towards(side: str, amount: Decimal) -> Decimal:
    return amount if side == "BUY" else amount.copy_negate()


def _reduces(order: LiveOrder) -> bool:
    return is_closing(order.side, order.position_side, order.reduce_only)


def _is_sized(record: Record | None) -> bool:
    """An acknowledgement may tell of an order without its quantity."""
    order = record.latest if record else None
    if order is None:
        return False
    return bool(order.side and order.quantity) or (order.ended and order.status != UNKNOWN)


def _leg_of(record: Record) -> str:
    known = next(iter(record.fills.values()), record.latest)
    return known.position_side if known else "BOTH"


def _trades(
    record: Record, changed_at: int, base: str | None
) -> Iterator[tuple[str | None, int, Decimal, bool]]:
    """The side, time and quantity of what an order has traded, and whether those are exact."""
    for fill in record.fills.values():
        quantity = fill.quantity
        if fill.commission and fill.commission_asset == base:
            quantity = _subtract(quantity, _towards(fill.side, fill.commission))
        yield fill.side, fill.time, quantity, True
    order = record.latest
    if order is None:
        return
    if order.status == UNKNOWN:  # all of it may have traded
        executed, time = max(order.quantity or ZERO, order.executed_quantity), changed_at
    elif order.is_algo:
        return
    else:
        executed, time = order.executed_quantity, order.update_time
    if executed > record.filled:
        yield order.side, time, _subtract(executed, record.filled), False
