"""What a spot or margin account's stream says."""

from decimal import Decimal

from ..values import ZERO, Json, fixed
from . import spot_views
from .desk import Fill
from .spot_funds import quote_amount
from .spot_orders import OrderList, SpotTicket

_CONDITIONAL_KEYS = {
    "stopPrice": "P",
    "icebergQty": "F",
    "trailingDelta": "d",
    "trailingTime": "D",
    "strategyId": "j",
    "strategyType": "J",
    "preventedMatchId": "v",
    "preventedQuantity": "A",
    "expiryReason": "eR",
    "workingFloor": "k",
    "usedSor": "uS",
    "matchType": "b",
    "allocId": "a",
}


def balance_update(asset: str, change: Decimal, now: int) -> Json:
    return {"e": "balanceUpdate", "E": now, "a": asset, "d": fixed(change), "T": now}


def list_status(order_list: OrderList, kind: str | None = None) -> Json:
    view, now = spot_views.listed(order_list), order_list.market.clock.now()
    return {
        "e": "listStatus",
        "E": now,
        "s": view["symbol"],
        "g": order_list.id,
        "c": order_list.contingency,
        "l": kind or view["listStatusType"],
        "L": view["listOrderStatus"],
        "r": "NONE",
        "C": order_list.client_id,
        "T": now,
        "O": [{"s": view["symbol"], "i": o.id, "c": o.client_id} for o in order_list.orders],
    }


def execution_report(order: SpotTicket, execution: str, id: int, fill: Fill | None) -> Json:
    price, quantity = (fill.trade.price, fill.trade.quantity) if fill else (ZERO, ZERO)
    has_worked = order.working_time >= 0
    can_rest = order.price is not None and order.time_in_force == "GTC"
    event = {
        "e": "executionReport",
        "E": order.update_time,
        "s": order.market.symbol,
        "c": order.client_id,
        "S": order.side,
        "o": order.type,
        "f": order.time_in_force,
        "q": fixed(order.quantity),
        "p": fixed(order.price or ZERO),
        "P": fixed(ZERO),
        "F": fixed(ZERO),
        "g": order.list_id,
        "C": order.former_client_id if execution in ("CANCELED", "REPLACED") else "",
        "x": execution,
        "X": order.status,
        "r": "NONE",
        "i": order.id,
        "l": fixed(quantity),
        "z": fixed(order.executed),
        "L": fixed(price),
        "n": fixed(fill.commission) if fill else "0",
        "N": fill.commission_asset if fill else None,
        "T": fill.trade.time if fill else order.update_time,
        "t": fill.trade.id if fill else -1,
        "I": id,
        "w": has_worked and order.is_open and (can_rest or execution == "NEW"),
        "m": bool(fill and fill.is_maker),
        "M": fill is not None,
        "O": order.time,
        "Z": fixed(order.executed_quote),
        "Y": fixed(quote_amount(price, quantity)),
        "Q": fixed(order.quote_quantity),
        "V": order.self_trade_mode,
    }
    allocated = spot_views.allocated(fill) if fill else {}
    for name, value in (spot_views.conditional(order) | allocated).items():
        event[_CONDITIONAL_KEYS[name]] = value
    if has_worked:
        event["W"] = order.working_time
    if execution == "TRADE_PREVENTION":
        match = order.preventions[-1]
        other = match.maker if order is match.taker else match.taker
        event.update(B=event["A"], u=-1, U=other.id, Cs=other.market.symbol)
    return event
