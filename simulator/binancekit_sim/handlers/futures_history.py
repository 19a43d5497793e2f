"""A futures account's past: orders, fills, income and amendments, a page at a time."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from heapq import nlargest, nsmallest
from typing import TypeVar

from ..clock import DAY
from ..errors import Refusal, bad_combination, missing_either, range_too_long, start_after_end
from ..gateway.calls import Call, handles
from ..market.market import Market
from ..trading import futures_views
from ..trading.futures import RETENTION, FuturesDesk
from ..values import Json, fixed

T = TypeVar("T")
_WEEK = 7 * DAY
_YEAR = 365 * DAY
_FOREVER = 2**63


def _span(call: Call, window: int, has_cursor: bool) -> tuple[int, int]:
    """A missing end lies a window from the other. With neither and no cursor, the last week."""
    params = call.params
    if "startTime" not in params and "endTime" not in params:
        return 0 if has_cursor else call.now - _WEEK, _FOREVER
    start = params["startTime"] if "startTime" in params else params["endTime"] - window
    end = params.get("endTime", start + window)
    if start > end:
        raise start_after_end()
    if end - start > window:
        if call.product == "usdm":
            raise Refusal(-4165, f"Maximum time interval is {round(window / DAY)} days.")
        raise range_too_long(window)
    return start, end


def _page(
    call: Call,
    rows: Iterable[T],
    id_and_time: Callable[[T], tuple[int, int]],
    limit: int,
    window: int,
    cursor: str = "",
) -> list[T]:
    """The oldest rows from the cursor or startTime on; with neither, the newest."""
    start, end = _span(call, window, cursor in call.params)
    first_id = call.params.get(cursor, 0)

    def is_wanted(row: T) -> bool:
        id, time = id_and_time(row)
        return id >= first_id and start <= time <= end

    def order(row: T) -> tuple[int, int]:
        id, time = id_and_time(row)
        return (id, time) if cursor in call.params else (time, id)

    wanted = list(filter(is_wanted, rows))
    if cursor in call.params or "startTime" in call.params:
        return nsmallest(call.limit(limit), wanted, key=order)
    return nlargest(call.limit(limit), wanted[::-1], key=order)[::-1]


def _markets(call: Call, *needing_symbol: str) -> list[Market]:
    """COIN-M takes a symbol or a pair, and an id means something only within a symbol."""
    if call.product == "coinm" and "symbol" not in call.params:
        if "pair" not in call.params:
            raise missing_either("symbol", "pair")
        if any(name in call.params for name in needing_symbol):
            raise bad_combination()
    return call.markets


def _with_its_market(call: Call) -> Call:
    """Either futures product answers for the other's symbols. Portfolio margin does not."""
    for product in () if call.on_behalf else (call.product, "usdm", "coinm"):
        if call.params.get("symbol") in call.exchange.venue(product).markets:
            return replace(call, product=product)
    return call


def _default_limit(call: Call) -> int:
    return 50 if call.product == "coinm" else 500


@handles("usdm coinm", "allOrders")
def all_orders(call: Call) -> list[Json]:
    call = _with_its_market(call)
    if (
        call.on_behalf
        and not call.params.keys() & {"startTime", "endTime"}
        and "orderId" in call.params
    ):
        call.params["startTime"] = call.now - _WEEK + 1  # even with an order id
    desk = call.desk_as(FuturesDesk)
    orders = (o for m in _markets(call, "orderId") for o in desk.blotters[m.symbol].orders)
    kept = filter(desk.remembers, orders)
    found = _page(call, kept, lambda o: (o.id, o.time), _default_limit(call), _WEEK - 1, "orderId")
    return [futures_views.listed(desk.describe(order), order.market.listing) for order in found]


@handles("usdm coinm", "allAlgoOrders")
def all_algo_orders(call: Call) -> list[Json]:
    algos = call.desk_as(FuturesDesk).algos
    kept = filter(algos.remembers, (a for m in call.markets for a in algos.orders[m.symbol]))
    found = _page(call, kept, lambda algo: (algo.id, algo.time), 500, _WEEK - 1, "algoId")
    return [futures_views.queried_algo_order(algo) for algo in found]


@handles("usdm coinm", "myTrades")
def my_trades(call: Call) -> list[Json]:
    call = _with_its_market(call)
    desk, params, oldest = call.desk, call.params, call.now - RETENTION
    if "fromId" in params and ("startTime" in params or "endTime" in params):
        raise bad_combination()
    fills = (
        fill
        for market in _markets(call, "fromId", "orderId")
        for fill in desk.blotters[market.symbol].fills
        if fill.trade.time >= oldest and params.get("orderId", fill.order.id) == fill.order.id
    )
    found = _page(
        call, fills, lambda f: (f.trade.id, f.trade.time), _default_limit(call), _WEEK, "fromId"
    )
    return [desk.describe_fill(fill) for fill in found]


@handles("usdm coinm", "income")
def income(call: Call) -> list[Json]:
    desk = call.desk_as(FuturesDesk)
    symbol = call.market.symbol if "symbol" in call.params else None
    oldest = call.now - (_YEAR if desk.is_coinm else RETENTION)
    rows = (
        row
        for row in desk.funds.income
        if row.time >= oldest
        and symbol in (None, row.symbol)
        and call.params.get("incomeType", row.type) == row.type
    )
    window = _YEAR if desk.is_coinm else _FOREVER
    return [
        {
            "symbol": row.symbol,
            "incomeType": row.type,
            "income": fixed(row.amount),
            "asset": row.asset,
            "info": row.type,
            "time": row.time,
            "tranId": str(row.id) if desk.is_coinm else row.id,
            "tradeId": "" if row.trade_id is None else str(row.trade_id),
        }
        for row in _page(call, rows, lambda row: (row.id, row.time), 100, window)
    ]


@handles("usdm coinm", "orderAmendments")
def order_amendments(call: Call) -> list[Json]:
    order = call.desk_as(FuturesDesk).find(call.market, call.params)
    rows = order.amendments if order else []
    return _page(call, rows, lambda row: (row["amendmentId"], row["time"]), 50, _FOREVER)


@handles("usdm coinm", "positionMarginHistory")
def position_margin_history(call: Call) -> list[Json]:
    symbol, kind = call.market.symbol, call.params.get("type")
    rows = (
        row
        for row in call.desk_as(FuturesDesk).margin_changes
        if row["symbol"] == symbol and (kind is None or str(kind) == str(row["type"]))
    )
    return _page(call, rows, lambda row: (0, row["time"]), _default_limit(call), 30 * DAY)


@handles("usdm coinm", "forceOrders")
def force_orders(call: Call) -> list[Json]:
    call = _with_its_market(call)
    desk, kind = call.desk_as(FuturesDesk), call.params.get("autoCloseType")
    orders = (o for market in call.markets for o in desk.blotters[market.symbol].orders)
    forced = (order for order in orders if order.forced and kind in (None, order.forced))
    found = _page(call, forced, lambda order: (order.id, order.time), 50, _FOREVER)
    return [desk.describe(order) for order in found]
