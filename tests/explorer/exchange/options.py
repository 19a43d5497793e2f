"""How options word their replies and events. A charged fee is negative."""

from tests.explorer.exchange import futures
from tests.explorer.exchange.records import text
from tests.explorer.exchange.wording import zeros

_CONTRACT = {"priceScale": 2, "quantityScale": 2, "optionSide": "CALL", "quoteAsset": "USDT"}
_SECOND_ID = 2**61  # a trade has two ids, and the documents do not say which one events carry


def order_row(order, state=None):
    state = state or order.now
    return _CONTRACT | {
        "orderId": order.id,
        "symbol": order.symbol,
        "status": state.status,
        "clientOrderId": state.client_id,
        "price": text(state.price),
        "quantity": text(state.quantity),
        "executedQty": text(state.executed),
        "avgPrice": "0",
        "side": order.side,
        "type": order.type,
        "timeInForce": order.time_in_force,
        "reduceOnly": False,
        "mmp": False,
        "createTime": order.created,
        "createDate": order.created,
        "updateTime": state.time,
    }


def trade_row(trade):
    return _CONTRACT | {
        "id": _SECOND_ID + trade.id,
        "tradeId": trade.id,
        "orderId": trade.order.id,
        "symbol": trade.order.symbol,
        "price": text(trade.price),
        "quantity": text(trade.quantity),
        "fee": text(-trade.fee),
        "realizedProfit": text(trade.profit),
        "side": trade.order.side,
        "type": "LIMIT",
        "liquidity": "MAKER" if trade.is_maker else "TAKER",
        "time": trade.time,
    }


def bill_row(row):
    named = {"id": row.id, "asset": row.asset, "type": row.type, "symbol": row.symbol}
    return named | {"amount": text(row.amount), "createDate": row.time}


def account(desk):
    unvaried = zeros("equity available initialMargin maintMargin unrealizedPNL adjustedEquity")
    assets = [
        unvaried | {"asset": asset, "marginBalance": text(held.amount)}
        for asset, held in desk.balances()
    ]
    rights = dict.fromkeys(("canTrade", "canDeposit", "canWithdraw"), True)
    return {"asset": assets, "greek": [], "time": desk.moment, "reduceOnly": False} | rights


def position_row(symbol, held):
    return {
        **_CONTRACT,
        **zeros("markPrice markValue unrealizedPNL strikePrice bidQuantity askQuantity"),
        "symbol": symbol,
        "side": "LONG" if held.amount > 0 else "SHORT",
        "quantity": text(held.amount),
        "entryPrice": text(held.other),
        "expiryDate": 1_900_000_000_000,
        "time": held.time,
    }


def order_event(order, execution, trade):
    event = futures.order_event(order, execution, trade)
    if trade:
        event["o"]["n"] = text(-trade.fee)
    return event


def holdings_event(now, balances, position, reason):
    wallets = [{"a": asset, "b": text(held.amount), "bc": "0"} for asset, held in balances]
    legs = [
        {"s": s, "c": text(held.amount), "p": "0", "a": text(held.other)} for s, held in position
    ]
    return {
        "e": "BALANCE_POSITION_UPDATE",
        "E": now,
        "T": now,
        "m": reason,
        "B": wallets,
        "P": legs,
    }
