"""Margin orders. They are spot's, from another account and in a slightly different dress."""

from typing import Any

from ..clock import DAY
from ..errors import Refusal, range_too_long
from ..gateway.calls import HANDLERS, Call, handles
from ..trading.spot import as_spot
from ..values import Json, fixed

_LIKE_SPOT = (
    "newOrder getOrder cancelOrder openOrders cancelOpenOrders allOrders myTrades "
    "newOco newOto newOtoco getOrderList cancelOrderList openOrderLists allOrderLists "
    "newListenKey renewListenKey closeListenKey"
)
# The parameter of each history that lifts its default window.
_CURSORS = {"allOrders": "orderId", "myTrades": "fromId"}

# What spot shows of an order or a trade, and margin's documents do not.
_SPOT_ONLY = (
    "origQuoteOrderQty workingTime quoteQty expiryReason "
    "preventedMatches preventedMatchId preventedQuantity"
)


def _apply_order_terms(call: Call, operation: str) -> None:
    """Margin takes no stop that would trade at the market, and its OTO lists never repay."""
    params = call.params
    kinds = {value for name, value in params.items() if name == "type" or name.endswith("Type")}
    lacks_limit = operation == "newOco" and "stopLimitPrice" not in params
    if lacks_limit or kinds & {"STOP_LOSS", "TAKE_PROFIT"}:
        raise Refusal(
            -3116,
            "STOP_LOSS and TAKE_PROFIT orders, whether placed standalone or as a leg of an order "
            "list, are not supported for this account.",
        )
    if operation in ("newOto", "newOtoco") and params.get("sideEffectType") == "AUTO_BORROW_REPAY":
        params["sideEffectType"] = "MARGIN_BUY"


def _history(call: Call, operation: str) -> list[Json]:
    params = call.params
    if "startTime" in params and params.get("endTime", 0) - params["startTime"] >= DAY:
        raise range_too_long(DAY)
    rows: list[Json] = HANDLERS["spot", operation](call)
    if params.keys() & {"startTime", "endTime", "orderId", _CURSORS[operation]}:
        return rows
    return [row for row in rows if row["time"] > call.now - DAY]


def _loan(call: Call, reply: Json) -> Json:
    first = reply["orders"][0] if "orders" in reply else reply
    order = as_spot(call.desk.blotters[first["symbol"]].by_id[first["orderId"]])
    for asset, amount in (order.loans or {}).items():
        return {"marginBuyBorrowAsset": asset, "marginBuyBorrowAmount": fixed(amount)}
    return {}


def _trim(row: Json, operation: str) -> None:
    hidden = _SPOT_ONLY.split()
    if operation.startswith("cancel"):
        hidden.append("transactTime")
    for report in (row, *row.get("orderReports", ())):
        for name in hidden:
            report.pop(name, None)
        for fill in report.get("fills", ()):
            fill.update(commission=None, commissionAsset=None)
    if "orders" not in row and operation != "cancelOpenOrders":
        del row["orderListId"]


def _register(operation: str) -> None:
    @handles("margin", operation)
    def like_spot(call: Call) -> Any:
        _apply_order_terms(call, operation)
        if operation in _CURSORS:
            reply: Any = _history(call, operation)
        else:
            reply = HANDLERS["spot", "newOcoV1" if operation == "newOco" else operation](call)
        if operation.endswith("ListenKey"):
            return reply
        if operation.startswith("new"):
            reply.update(_loan(call, reply))
        if operation == "cancelOrder":
            reply["orderId"] = str(reply["orderId"])
        for row in reply if isinstance(reply, list) else [reply]:
            _trim(row, operation)
            row["isIsolated"] = call.params.get("isIsolated") == "TRUE"
        return reply


for _operation in _LIKE_SPOT.split():
    _register(_operation)
