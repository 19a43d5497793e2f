"""Spot orders and fills, as replies and events show them."""

from ..values import ZERO, Json, fixed
from .desk import Fill, Ticket
from .spot_orders import SpotTicket

_NOTHING = fixed(ZERO)


def _identity(order: Ticket) -> Json:
    return {
        "symbol": order.market.symbol,
        "orderId": order.id,
        "orderListId": -1,
        "clientOrderId": order.client_id,
    }


def _state(order: Ticket) -> Json:
    assert isinstance(order, SpotTicket)
    return {
        "price": fixed(order.price or ZERO),
        "origQty": fixed(order.quantity),
        "executedQty": fixed(order.executed),
        "origQuoteOrderQty": fixed(order.quote_quantity),
        "cummulativeQuoteQty": fixed(order.executed_quote),
        "status": order.status,
        "timeInForce": order.time_in_force,
        "type": order.type,
        "side": order.side,
        "selfTradePreventionMode": order.self_trade_mode,
    }


def _fill(fill: Fill) -> Json:
    return {
        "price": fixed(fill.trade.price),
        "qty": fixed(fill.trade.quantity),
        "commission": fixed(fill.commission),
        "commissionAsset": fill.commission_asset,
    }


def placed(order: Ticket, detail: str | None) -> Json:
    detail = detail or ("FULL" if order.type in ("LIMIT", "MARKET") else "ACK")
    reply = {**_identity(order), "transactTime": order.time}
    if detail != "ACK":
        reply.update(_state(order), workingTime=order.time)
    if detail == "FULL":
        reply["fills"] = [{**_fill(fill), "tradeId": fill.trade.id} for fill in order.fills]
    return reply


def queried(order: Ticket) -> Json:
    return {
        **_identity(order),
        **_state(order),
        "stopPrice": _NOTHING,
        "icebergQty": _NOTHING,
        "time": order.time,
        "updateTime": order.update_time,
        "isWorking": True,
        "workingTime": order.time,
    }


def cancelled(order: Ticket) -> Json:
    assert isinstance(order, SpotTicket)
    return {
        **_identity(order),
        "origClientOrderId": order.client_id,
        "clientOrderId": order.cancel_id,
        "transactTime": order.update_time,
        **_state(order),
    }


def own_trade(fill: Fill) -> Json:
    return {
        "symbol": fill.order.market.symbol,
        "id": fill.trade.id,
        "orderId": fill.order.id,
        "orderListId": -1,
        **_fill(fill),
        "quoteQty": fixed(fill.trade.price * fill.trade.quantity),
        "time": fill.trade.time,
        "isBuyer": fill.order.is_buy,
        "isMaker": fill.is_maker,
        "isBestMatch": True,
    }


def execution_report(order: Ticket, execution: str, fill: Fill | None) -> Json:
    assert isinstance(order, SpotTicket)
    price, quantity = (fill.trade.price, fill.trade.quantity) if fill else (ZERO, ZERO)
    return {
        "e": "executionReport",
        "E": order.update_time,
        "s": order.market.symbol,
        "c": order.cancel_id or order.client_id,
        "S": order.side,
        "o": order.type,
        "f": order.time_in_force,
        "q": fixed(order.quantity),
        "p": fixed(order.price or ZERO),
        "P": _NOTHING,
        "F": _NOTHING,
        "g": -1,
        "C": order.client_id if order.cancel_id else "",
        "x": execution,
        "X": order.status,
        "r": "NONE",
        "i": order.id,
        "l": fixed(quantity),
        "z": fixed(order.executed),
        "L": fixed(price),
        "n": fixed(fill.commission) if fill else "0",
        "N": fill.commission_asset if fill else None,
        "T": order.update_time,
        "t": fill.trade.id if fill else -1,
        "I": order.market.book.update_id,
        "w": order.is_open,
        "m": bool(fill and fill.is_maker),
        "M": fill is not None,
        "O": order.time,
        "Z": fixed(order.executed_quote),
        "Y": fixed(price * quantity),
        "Q": fixed(order.quote_quantity),
        "W": order.time,
        "V": order.self_trade_mode,
    }
