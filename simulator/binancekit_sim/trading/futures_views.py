"""Futures orders, fills and positions, as replies and events show them."""

from decimal import Decimal

from ..values import ZERO, Json, fixed
from .desk import Fill, Ticket
from .positions import Position


def _average_price(order: Ticket) -> str:
    return fixed(order.executed_quote / order.executed if order.executed else ZERO, 5)


def _state(order: Ticket) -> Json:
    listing = order.market.listing
    return {
        "orderId": order.id,
        "symbol": listing.symbol,
        "status": order.status,
        "clientOrderId": order.client_id,
        "price": listing.price(order.price or ZERO),
        "origQty": listing.quantity(order.quantity),
        "executedQty": listing.quantity(order.executed),
        "timeInForce": order.time_in_force,
        "type": order.type,
        "reduceOnly": False,
        "closePosition": False,
        "side": order.side,
        "positionSide": "BOTH",
        "stopPrice": listing.price(ZERO),
        "workingType": "CONTRACT_PRICE",
        "priceProtect": False,
        "origType": order.type,
        "priceMatch": "NONE",
        "selfTradePreventionMode": order.self_trade_mode,
        "goodTillDate": 0,
        "updateTime": order.update_time,
    }


def changed(order: Ticket) -> Json:
    """The reply to a place, an amendment or a cancel, which has no avgPrice or cumQuote."""
    state = _state(order)
    return {**state, "cumQty": state["executedQty"]}


def queried(order: Ticket) -> Json:
    return {
        **_state(order),
        "avgPrice": _average_price(order),
        "cumQuote": fixed(order.executed_quote),
        "time": order.time,
    }


def own_trade(fill: Fill) -> Json:
    order, trade, listing = fill.order, fill.trade, fill.order.market.listing
    return {
        "symbol": listing.symbol,
        "id": trade.id,
        "orderId": order.id,
        "side": order.side,
        "price": listing.price(trade.price),
        "qty": listing.quantity(trade.quantity),
        "realizedPnl": fixed(fill.profit),
        "quoteQty": fixed(trade.price * trade.quantity),
        "commission": fixed(fill.commission),
        "commissionAsset": fill.commission_asset,
        "time": trade.time,
        "positionSide": "BOTH",
        "buyer": order.is_buy,
        "maker": fill.is_maker,
    }


def order_update(order: Ticket, execution: str, fill: Fill | None) -> Json:
    listing, now = order.market.listing, order.update_time
    update = {
        "s": listing.symbol,
        "c": order.client_id,
        "S": order.side,
        "o": order.type,
        "f": order.time_in_force,
        "q": listing.quantity(order.quantity),
        "p": listing.price(order.price or ZERO),
        "ap": _average_price(order),
        "sp": "0",
        "x": execution,
        "X": order.status,
        "i": order.id,
        "l": listing.quantity(fill.trade.quantity) if fill else "0",
        "z": listing.quantity(order.executed),
        "L": listing.price(fill.trade.price) if fill else "0",
        "n": fixed(fill.commission) if fill else "0",
        "N": listing.info["marginAsset"],
        "T": now,
        "t": fill.trade.id if fill else 0,
        "b": "0",
        "a": "0",
        "m": bool(fill and fill.is_maker),
        "R": False,
        "wt": "CONTRACT_PRICE",
        "ot": order.type,
        "ps": "BOTH",
        "cp": False,
        "rp": fixed(fill.profit) if fill else "0",
        "pP": False,
        "si": 0,
        "ss": 0,
        "V": order.self_trade_mode,
        "pm": "NONE",
        "gtd": 0,
        "er": "0",
    }
    return {"e": "ORDER_TRADE_UPDATE", "E": now, "T": now, "o": update}


def account_update(
    now: int, reason: str, wallet: tuple[str, Decimal, Decimal], positions: list[Position]
) -> Json:
    asset, balance, change = wallet
    balances = [{"a": asset, "wb": fixed(balance), "cw": fixed(balance), "bc": fixed(change)}]
    rows = [
        {
            "s": position.market.symbol,
            "pa": position.market.listing.quantity(position.amount),
            "ep": fixed(position.entry_price),
            "bep": fixed(position.entry_price),
            "cr": fixed(position.realized),
            "up": fixed(position.unrealized),
            "mt": "cross",
            "iw": "0",
            "ps": "BOTH",
        }
        for position in positions
    ]
    return {"e": "ACCOUNT_UPDATE", "E": now, "T": now, "a": {"m": reason, "B": balances, "P": rows}}
