"""Queries of an account's orders and trades, which work alike on every product."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from ..clock import DAY, to_milliseconds
from ..errors import bad_combination, no_such_order, range_too_long
from ..gateway.calls import Call, handles
from ..trading import spot_views
from ..trading.desk import Fill
from ..trading.spot import as_spot
from ..values import Json

T = TypeVar("T")


def page(
    call: Call, rows: Sequence[T], cursor: str, id_and_time: Callable[[T], tuple[int, int]]
) -> list[T]:
    """The oldest rows from the cursor or startTime on; with neither, the newest."""
    params, limit = call.params, call.limit(500)
    start = to_milliseconds(params.get("startTime", 0))
    end = to_milliseconds(params["endTime"]) if "endTime" in params else None
    if "startTime" in params and end is not None and end - start > DAY:
        raise range_too_long(DAY)
    first_id = params.get(cursor, 0)
    from_oldest = cursor in params or "startTime" in params
    found = []
    for row in rows if from_oldest else reversed(rows):
        id, time = id_and_time(row)
        if id >= first_id and time >= start and (end is None or time <= end):
            found.append(row)
            if len(found) == limit:
                break
    return found if from_oldest else found[::-1]


@handles("spot usdm coinm", "getOrder")
def get_order(call: Call) -> Json:
    order = call.desk.find(call.market, call.params)
    if order is None:
        raise no_such_order()
    return call.desk.describe(order)


@handles("spot usdm coinm", "openOrders")
def open_orders(call: Call) -> list[Json]:
    desk = call.desk
    return [desk.describe(order) for market in call.markets for order in desk.open_orders(market)]


@handles("spot", "allOrders")
def all_orders(call: Call) -> list[Json]:
    desk = call.desk
    orders = desk.blotters[call.market.symbol].orders
    if "startTime" in call.params or "endTime" in call.params:
        call.params.pop("orderId", None)
    return [desk.describe(o) for o in page(call, orders, "orderId", lambda o: (o.id, o.time))]


def _fills(call: Call, cursor: str) -> list[Fill]:
    params = call.params
    if params.keys() & {cursor, "orderId"} and params.keys() & {"startTime", "endTime"}:
        raise bad_combination()
    blotter = call.desk.blotters[call.market.symbol]
    if "orderId" not in params:
        return blotter.fills
    order = blotter.by_id.get(params["orderId"])
    return order.fills if order else []


@handles("spot", "myTrades")
def my_trades(call: Call) -> list[Json]:
    desk, fills = call.desk, [f for f in _fills(call, "fromId") if f.allocation_id is None]
    found = page(call, fills, "fromId", lambda fill: (fill.trade.id, fill.trade.time))
    return [desk.describe_fill(fill) for fill in found]


@handles("spot", "myAllocations")
def my_allocations(call: Call) -> list[Json]:
    fills = (fill for fill in _fills(call, "fromAllocationId") if fill.allocation_id is not None)
    rows = [spot_views.allocation(as_spot(fill.order), fill) for fill in fills]
    if not call.params.keys() & {"startTime", "endTime"}:
        call.params.setdefault("fromAllocationId", 0)  # unlike trades, the oldest come by default
    return page(call, rows, "fromAllocationId", lambda row: (row["allocationId"], row["time"]))
