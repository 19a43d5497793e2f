"""How spot and margin word their replies and events."""

from itertools import pairwise

from tests.explorer.exchange.records import ONE, text
from tests.explorer.exchange.wording import zeros


def order_row(order, state=None):
    state = state or order.now
    spent = sum(
        each.quantity * each.price // ONE for each in order.trades if each.time <= state.time
    )
    row = {
        "symbol": order.symbol,
        "orderId": order.id,
        "orderListId": -1,
        "clientOrderId": state.client_id,
        "price": text(state.price),
        "origQty": text(state.quantity),
        "executedQty": text(state.executed),
        "cummulativeQuoteQty": text(spent),
        "status": state.status,
        "timeInForce": "GTC",
        "type": order.type,
        "side": order.side,
    }
    if order.is_routed:
        row |= {"workingFloor": "SOR", "usedSor": True}
    if order.market.name in ("cross", "isolated"):
        row["isIsolated"] = order.market.name == "isolated"
    return row


def listed(order, state):
    times = {"time": order.created, "updateTime": state.time, "isWorking": True}
    return order_row(order, state) | times | zeros("stopPrice icebergQty origQuoteOrderQty")


def placed(order):
    fills = [
        _amounts(trade)
        | (
            {"tradeId": -1, "allocId": trade.id, "matchType": "ONE_PARTY_TRADE_REPORT"}
            if order.is_routed
            else {"tradeId": trade.id}
        )
        for trade in order.trades
    ]
    return order_row(order) | {"transactTime": order.created, "fills": fills}


def cancelled(order):
    before = {"origClientOrderId": order.states[-2].client_id, "transactTime": order.now.time}
    return order_row(order) | before


def amended(order):
    row = cancelled(order)
    row |= {"qty": row.pop("origQty"), "cumulativeQuoteQty": row.pop("cummulativeQuoteQty")}
    return {"transactTime": row.pop("transactTime"), "executionId": 1, "amendedOrder": row}


def amendments(desk):
    order, _ = desk.find()
    return [
        {"symbol": order.symbol, "orderId": order.id, "executionId": index, "time": new.time}
        | {"origClientOrderId": old.client_id, "newClientOrderId": new.client_id}
        | {"origQty": text(old.quantity), "newQty": text(new.quantity)}
        for index, (old, new) in enumerate(pairwise(order.states))
        if new.quantity != old.quantity and new.time <= desk.moment
    ]


def trade_row(trade):
    order = trade.order
    row = _amounts(trade) | {
        "symbol": order.symbol,
        "orderId": order.id,
        "orderListId": -1,
        "quoteQty": text(trade.quantity * trade.price // ONE),
        "time": trade.time,
        "isBuyer": order.side == "BUY",
        "isMaker": trade.is_maker,
    }
    if order.is_routed:
        return row | {"allocationId": trade.id, "allocationType": "SOR", "isAllocator": False}
    return row | {"id": trade.id, "isBestMatch": True}


def spot_account(desk):
    rates = dict.fromkeys(("maker", "taker", "buyer", "seller"), 10)
    balances = desk.balances()
    return {
        **{f"{name}Commission": rate for name, rate in rates.items()},
        **dict.fromkeys(("canTrade", "canWithdraw", "canDeposit"), True),
        "updateTime": max(held.time for _, held in balances),
        "accountType": "SPOT",
        "balances": [_balance(*each) for each in balances],
        "permissions": ["SPOT"],
    }


def cross_account(desk):
    assets = [_balance(*each) | zeros("borrowed interest netAsset") for each in desk.balances()]
    totals = zeros("marginLevel totalAssetOfBtc totalLiabilityOfBtc totalNetAssetOfBtc")
    return {"borrowEnabled": True, "tradeEnabled": True, "userAssets": assets} | totals


def isolated_account(desk):
    rest = zeros("borrowed interest netAsset netAssetOfBtc totalAsset")
    rest |= {"borrowEnabled": True, "repayEnabled": True}
    base, quote = (_balance(*each) | rest for each in desk.balances())
    pair = {"symbol": desk.market.symbols[0], "baseAsset": base, "quoteAsset": quote}
    pair |= dict.fromkeys(("isolatedCreated", "enabled", "tradeEnabled"), True)
    pair |= zeros("marginLevel marginRatio indexPrice liquidatePrice liquidateRate")
    return {"assets": [pair | {"marginLevelStatus": "EXCESSIVE"}]}


def order_event(order, execution, trade):
    state, renamed = order.now, execution in ("CANCELED", "REPLACED")
    event = zeros("P F Z Y Q") | {
        "e": "executionReport",
        "E": state.time,
        "s": order.symbol,
        "c": state.client_id,
        "C": order.states[-2].client_id if renamed else "",
        "S": order.side,
        "o": order.type,
        "f": "GTC",
        "q": text(state.quantity),
        "p": text(state.price),
        "g": -1,
        "x": execution,
        "X": state.status,
        "r": "NONE",
        "i": order.id,
        "l": text(trade.quantity if trade else 0),
        "z": text(state.executed),
        "L": text(trade.price if trade else 0),
        "n": text(trade.fee if trade else 0),
        "N": trade and trade.fee_asset,
        "T": state.time,
        "t": trade.id if trade and not order.is_routed else -1,
        "I": order.id * 100 + len(order.states),
        "w": order.is_open,
        "m": bool(trade and trade.is_maker),
        "M": False,
        "O": order.created,
    }
    if order.is_routed:
        event |= {"k": "SOR", "uS": True}
        event |= {"a": trade.id, "b": "ONE_PARTY_TRADE_REPORT"} if trade else {}
    return event


def holdings_event(now, balances, position, reason):
    rows = [{"a": asset, "f": text(held.amount), "l": text(held.other)} for asset, held in balances]
    return {"e": "outboundAccountPosition", "E": now, "u": now, "U": now, "B": rows}


def transfer_event(now, asset, amount):
    return {"e": "balanceUpdate", "E": now, "a": asset, "d": text(amount), "U": now, "T": now}


def _balance(asset, held):
    return {"asset": asset, "free": text(held.amount), "locked": text(held.other)}


def _amounts(trade):
    return {
        "price": text(trade.price),
        "qty": text(trade.quantity),
        "commission": text(trade.fee),
        "commissionAsset": trade.fee_asset,
    }
