"""The account's orders. One never moves backwards, nor shows more than its fills. No I/O."""

from __future__ import annotations

from collections import OrderedDict, deque
from collections.abc import Callable, Mapping
from decimal import Decimal

from msgspec.structs import replace

from binancekit.account.gaps import Clocks, lies_ahead
from binancekit.account.models import (
    ENDED,
    TRIGGERED,
    UNKNOWN,
    ZERO,
    Fill,
    LiveOrder,
    OrderKey,
)
from binancekit.support.exact import EXACT

# Several changes can share a millisecond, so the time alone does not order them.
_STAGES = {"PENDING_NEW": -1, "TRIGGERING": 1, TRIGGERED: 2}
# How many forgotten orders we still know to have ended, so that no late news can reopen them.
_ENDS_KEPT = 20_000


def _progress(order: LiveOrder) -> tuple[bool, Decimal, int, int]:
    status = order.status
    return status in ENDED, order.executed_quantity, _STAGES.get(status, 0), order.update_time


def _outcome(order: LiveOrder) -> tuple[str, Decimal, int | None]:
    return order.status, order.executed_quantity, order.placed_order_id


def name_within_order(fill: Fill) -> int:
    """Trades and allocations are numbered apart, and one order may have both."""
    return ~fill.trade_id if fill.is_allocation else fill.trade_id


class Record:
    """All that is known of one order. `shown` trails `latest` while fills are missing."""

    __slots__ = (
        *("created", "earlier", "earlier_until", "filled", "fills", "heard_at", "is_news"),
        *("is_witnessed", "key", "known_since", "latest", "parent", "shown", "wants_history"),
        *("withdrawn_at", "written_off"),
    )

    def __init__(self, key: OrderKey, time: int) -> None:
        self.key = key
        self.known_since = self.created = time  # it was created no later than this
        self.latest: LiveOrder | None = None
        self.shown: LiveOrder | None = None
        self.fills: dict[int, Fill] = {}
        self.filled = ZERO
        self.heard_at = 0.0  # when the stream or a reply last told of it
        self.is_news = False  # one of its fills was delivered, so its end must be too
        self.is_witnessed = False  # it was seen before its first fill
        self.parent: Record | None = None  # the algo order that placed it
        self.wants_history = False  # it has fills that are done with, and not yet asked for
        self.earlier = ZERO  # how much of those is still unlisted
        self.earlier_until = 0
        self.withdrawn_at: float | None = None  # our cancel worked, and did not say how it ended
        self.written_off = False  # its missing fills are no longer waited for

    @property
    def lacks_state(self) -> bool:
        latest = self.latest
        if latest is None:
            return True
        is_behind = self.filled > latest.executed_quantity or self.withdrawn_at is not None
        return is_behind and not latest.ended

    @property
    def lacks_fills(self) -> bool:
        if self.latest is None or self.written_off:
            return False
        counted = EXACT.add(self.filled, self.earlier) if self.earlier else self.filled
        return self.wants_history or counted < self.latest.executed_quantity


class OrderTable:
    """`traded` tells how much of some orders had been executed when an earlier run stopped."""

    def __init__(
        self,
        traded: Mapping[OrderKey, Decimal],
        clocks: Clocks,
        on_change: Callable[[LiveOrder, Record], None],
    ) -> None:
        self.records: dict[OrderKey, Record] = {}
        self.open: dict[OrderKey, LiveOrder] = {}
        self.forgotten: OrderedDict[OrderKey, None] = OrderedDict()
        self._traded = traded
        self._clocks = clocks
        self._on_change = on_change
        self._ended: deque[tuple[float, Record]] = deque()

    def record(self, key: OrderKey) -> Record:
        record = self.records.get(key)
        if record is None:
            record = self.records[key] = Record(key, self._clocks.exchange())
        return record

    def add_fill(self, record: Record, fill: Fill) -> None:
        record.fills[name_within_order(fill)] = fill
        record.filled = EXACT.add(record.filled, fill.quantity)
        if fill.time < record.created:
            record.created = fill.time
        if record.earlier and fill.time <= record.earlier_until:
            record.earlier = max(EXACT.subtract(record.earlier, fill.quantity), ZERO)

    def update(self, record: Record, order: LiveOrder, done_before: int, *, in_order: bool) -> bool:
        """Take a state unless a later one is known. Only one that comes `in_order` wins a tie."""
        latest, executed = record.latest, order.executed_quantity
        if latest is None:
            if record.key in self.forgotten and not order.ended:
                return False
            if executed < self._traded.get(record.key, ZERO):
                return False
            record.is_witnessed = not (executed or record.fills)
            record.created = min(record.created, order.update_time)
            if order.update_time < done_before and executed > record.filled:
                record.wants_history, record.earlier_until = True, order.update_time
                record.earlier = EXACT.subtract(executed, record.filled)
        elif latest.status == UNKNOWN:  # the exchange's word outranks our guess
            if executed < latest.executed_quantity:
                return False
            record.written_off = False
        else:
            new, old = _progress(order), _progress(latest)
            if new[3] < old[3] and lies_ahead(old[3], self._clocks):
                old = (*old[:3], 0)
            if new < old or new[1] < old[1] or (new == old and (old[0] or not in_order)):
                return False
            if old[0] and _outcome(order) == _outcome(latest):  # sources differ on when it ended
                return False
            if new[0] and order.client_order_id != latest.client_order_id:
                order = replace(order, client_order_id=latest.client_order_id)  # the cancel's own
            if order.order_list_id is None and latest.order_list_id is not None:
                order = replace(order, order_list_id=latest.order_list_id)
            if record.written_off and new[1] > old[1]:  # wait for the new fills, not the lost ones
                record.written_off = False
                record.earlier = max(EXACT.subtract(old[1], record.filled), ZERO)
                record.earlier_until = latest.update_time
        record.latest = order
        return True

    def history_was_read(self, record: Record, kept_from: int) -> None:
        """The fills that the exchange no longer lists are not waited for."""
        record.wants_history = False
        if record.created < kept_from and record.latest is not None and record.lacks_fills:
            record.earlier = EXACT.subtract(record.latest.executed_quantity, record.filled)
            record.earlier_until = record.latest.update_time

    def placed_by(self, record: Record) -> Record | None:
        """The record of the order that an algo order placed, if it has placed one."""
        order = record.latest
        if order is None or order.placed_order_id is None:
            return None
        child = self.record(OrderKey(order.market, order.symbol, order.placed_order_id))
        child.parent = record
        return child

    def show(self, record: Record, now: float) -> None:
        """Publish the latest state, if the fills that it counts have all been delivered."""
        order = record.latest
        if order is None or record.lacks_fills:
            return
        ended = order.status in ENDED
        if record.filled > order.executed_quantity and not ended:
            return
        if record.fills:
            order = replace(order, fills=tuple(record.fills.values()))
        elif ended and (child := self.placed_by(record)):
            placed = child.shown
            if placed is None or not placed.ended:
                return
            order = replace(order, fills=placed.fills, executed_quantity=placed.executed_quantity)
        if order == record.shown:
            return
        if ended:
            self.open.pop(record.key, None)
            self._ended.append((now, record))
        else:
            self.open[record.key] = order
        self._on_change(order, record)
        record.shown = order
        if ended and record.parent is not None:
            parent, record.parent = record.parent, None
            self.show(parent, now)

    def forget_ended(self, before: float) -> None:
        ended, forgotten = self._ended, self.forgotten
        while ended and ended[0][0] < before:
            record = ended.popleft()[1]
            assert record.shown is not None and record.latest is not None
            is_over = record.shown.ended and record.latest.ended and not record.lacks_fills
            if is_over and self.records.get(record.key) is record:
                del self.records[record.key]
                if record.shown.status != UNKNOWN:
                    forgotten[record.key] = None
                    if len(forgotten) > _ENDS_KEPT:
                        forgotten.popitem(last=False)
