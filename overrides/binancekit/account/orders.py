"""The account's orders. One never moves backwards, nor shows more than its fills. No I/O."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from decimal import Decimal

from msgspec.structs import replace

from binancekit.account.models import (
    ENDED,
    TRIGGERED,
    UNKNOWN,
    ZERO,
    Fill,
    LiveOrder,
    OrderKey,
    order_key,
)

# Several changes can share a millisecond, so the time alone does not order them.
_STAGES = {"PENDING_NEW": -1, "TRIGGERING": 1, TRIGGERED: 2}


def _progress(order: LiveOrder) -> tuple[bool, Decimal, int, int]:
    status = order.status
    return status in ENDED, order.executed_quantity, _STAGES.get(status, 0), order.update_time


def _outcome(order: LiveOrder) -> tuple[str, Decimal, int | None]:
    return order.status, order.executed_quantity, order.placed_order_id


class Record:
    """All that is known of one order. `shown` trails `latest` while fills are missing."""

    __slots__ = (
        *("earlier", "filled", "fills", "heard_at", "is_news", "key", "latest", "parent"),
        *("seen_unfilled", "shown", "wants_history", "written_off"),
    )

    def __init__(self, key: OrderKey) -> None:
        self.key = key
        self.latest: LiveOrder | None = None
        self.shown: LiveOrder | None = None
        self.fills: dict[int, Fill] = {}
        self.filled = ZERO
        self.heard_at = 0.0  # when the stream last told of it, which will then tell its end too
        self.is_news = False  # one of its fills was delivered, so its end must be too
        self.parent: Record | None = None  # the algo order that placed it
        self.seen_unfilled = False  # so every fill that it lacks is news
        self.wants_history = False  # it has fills from before the start, not yet asked for
        self.earlier = ZERO  # how much of those is still unlisted
        self.written_off = False  # its missing fills are no longer waited for

    @property
    def lacks_state(self) -> bool:
        latest = self.latest
        return latest is None or (self.filled > latest.executed_quantity and not latest.ended)

    @property
    def lacks_fills(self) -> bool:
        if self.latest is None or self.written_off:
            return False
        return self.wants_history or self.filled + self.earlier < self.latest.executed_quantity


class OrderTable:
    def __init__(self, origin: int, on_change: Callable[[LiveOrder, Record], None]) -> None:
        self.records: dict[OrderKey, Record] = {}
        self.open: dict[OrderKey, LiveOrder] = {}
        self._origin = origin
        self._on_change = on_change
        self._ended: deque[tuple[float, Record]] = deque()

    def record(self, key: OrderKey) -> Record:
        record = self.records.get(key)
        if record is None:
            record = self.records[key] = Record(key)
        return record

    def add_fill(self, record: Record, fill: Fill) -> None:
        record.fills[fill.trade_id] = fill
        record.filled += fill.quantity
        if record.earlier and fill.time < self._origin:
            record.earlier = max(record.earlier - fill.quantity, ZERO)

    def update(self, record: Record, order: LiveOrder, *, in_order: bool) -> bool:
        """Take a state unless a later one is known. Only the stream, `in_order`, wins a tie."""
        latest = record.latest
        if latest is None:
            record.seen_unfilled = not (order.executed_quantity or order.is_algo or record.fills)
            if order.update_time < self._origin and order.executed_quantity > record.filled:
                record.wants_history = True
                record.earlier = order.executed_quantity - record.filled
        else:
            new, old = _progress(order), _progress(latest)
            if latest.status == UNKNOWN:
                old = (False, *old[1:])
            if new < old or new[1] < old[1] or (new == old and (old[0] or not in_order)):
                return False
            if old[0] and _outcome(order) == _outcome(latest):  # sources differ on when it ended
                return False
            if new[0] and order.client_order_id != latest.client_order_id:
                order = replace(order, client_order_id=latest.client_order_id)  # the cancel's own
            if order.order_list_id is None and latest.order_list_id is not None:
                order = replace(order, order_list_id=latest.order_list_id)
        record.latest = order
        return True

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
        ended = self._ended
        while ended and ended[0][0] < before:
            record = ended.popleft()[1]
            assert record.shown is not None
            if record.shown.ended and self.records.get(record.key) is record:
                del self.records[order_key(record.shown)]
