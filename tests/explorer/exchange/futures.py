"""How USD-M and COIN-M word their replies and events, alone or under portfolio margin."""

from tests.explorer.exchange.records import text
from tests.explorer.exchange.wording import zeros

_ONE_WAY = {"positionSide": "BOTH", "reduceOnly": False, "closePosition": False}
_TRIGGER = {"workingType": "CONTRACT_PRICE", "priceProtect": False, "priceMatch": "NONE"}
_MARGINS = "initialMargin maintMargin positionInitialMargin openOrderInitialMargin"


def order_row(order, state=None):
    state = state or order.now
    return {
        "orderId": order.id,
        "symbol": order.symbol,
        "status": state.status,
        "clientOrderId": state.client_id,
        "price": text(state.price),
        "origQty": text(state.quantity),
        "executedQty": text(state.executed),
        "cumQty": text(state.executed),
        "timeInForce": order.time_in_force,
        "type": order.type,
        "origType": order.type,
        "side": order.side,
        "stopPrice": "0",
        "updateTime": state.time,
        **_ONE_WAY,
        **_TRIGGER,
    }


def placed(order):
    """The default reply shows the order before it is matched."""
    return order_row(order, order.states[0])


def listed(order, state):
    return order_row(order, state) | zeros("avgPrice cumQuote cumBase") | {"time": order.created}


def algo_row(order, state=None):
    state = state or order.now
    return {
        "algoId": order.id,
        "clientAlgoId": state.client_id,
        "algoType": "CONDITIONAL",
        "orderType": order.type,
        "symbol": order.symbol,
        "side": order.side,
        "timeInForce": "GTC",
        "quantity": text(state.quantity),
        "algoStatus": state.status,
        "actualOrderId": str(state.placed_id or ""),
        "triggerPrice": text(state.price),
        "price": "0",
        "selfTradePreventionMode": "NONE",
        "createTime": order.created,
        "updateTime": state.time,
        "triggerTime": state.time if state.placed_id else 0,
        "goodTillDate": 0,
        **_ONE_WAY,
        **_TRIGGER,
    }


def algo_cancelled(order):
    names = {"algoId": order.id, "clientAlgoId": order.now.client_id}
    return names | {"code": "200", "msg": "success"}


def conditional_row(order, state=None):
    """Portfolio margin's COIN-M stops keep older names, and have no TRIGGERING state."""
    state = state or order.now
    row = {
        "strategyId": order.id,
        "newClientStrategyId": state.client_id,
        "strategyStatus": state.status,
        "strategyType": order.type,
        "symbol": order.symbol,
        "side": order.side,
        "timeInForce": "GTC",
        "origQty": text(state.quantity),
        "price": "0",
        "stopPrice": text(state.price),
        "bookTime": order.created,
        "updateTime": state.time,
        **_ONE_WAY,
    }
    return row | ({"orderId": state.placed_id} if state.placed_id else {})


def trade_row(trade):
    order = trade.order
    return zeros("quoteQty baseQty") | {
        "symbol": order.symbol,
        "pair": order.symbol.partition("_")[0],
        "id": trade.id,
        "orderId": order.id,
        "side": order.side,
        "positionSide": "BOTH",
        "price": text(trade.price),
        "qty": text(trade.quantity),
        "realizedPnl": text(trade.profit),
        "commission": text(trade.fee),
        "commissionAsset": trade.fee_asset,
        "marginAsset": trade.fee_asset,
        "time": trade.time,
        "buyer": order.side == "BUY",
        "maker": trade.is_maker,
    }


def income_row(row):
    return {
        "symbol": row.symbol,
        "incomeType": row.type,
        "income": text(row.amount),
        "asset": row.asset,
        "info": "",
        "time": row.time,
        "tradeId": str(row.trade_id or ""),
        "tranId": row.id,
    }


def balance_row(asset, held):
    return zeros(f"crossUnPnl availableBalance maxWithdrawAmount withdrawAvailable {_MARGINS}") | {
        "accountAlias": "model",
        "asset": asset,
        "balance": text(held.amount),
        "crossWalletBalance": text(held.amount),
        "marginAvailable": True,
        "updateTime": held.time,
    }


def position_row(symbol, held):
    unvaried = zeros(
        "breakEvenPrice markPrice unRealizedProfit liquidationPrice isolatedMargin notional "
        "isolatedWallet bidNotional askNotional maxQty notionalValue maxNotionalValue " + _MARGINS
    )
    return unvaried | {
        "symbol": symbol,
        "positionSide": "BOTH",
        "positionAmt": text(held.amount),
        "entryPrice": text(held.other),
        "marginAsset": "USDT",
        "marginType": "cross",
        "isAutoAddMargin": "false",
        "leverage": "20",
        "adl": 0,
        "updateTime": held.time,
    }


def portfolio_balance(asset, held):
    unvaried = zeros(
        "totalWalletBalance crossMarginBorrowed crossMarginInterest umWalletBalance "
        "umUnrealizedPNL cmWalletBalance cmUnrealizedPNL"
    )
    amounts = {"crossMarginFree": text(held.amount), "crossMarginLocked": text(held.other)}
    return unvaried | amounts | {"asset": asset, "updateTime": held.time}


def order_event(order, execution, trade):
    state = order.now
    times = {"E": state.time, "T": state.time}
    body = {"s": order.symbol, "S": order.side, "ps": "BOTH", "f": order.time_in_force, "R": False}
    body |= {"q": text(state.quantity), "wt": "CONTRACT_PRICE"}
    if order.is_stop:
        return times | _stop_event(order, state, body)
    body |= zeros("ap sp b a") | {
        "c": state.client_id,
        "o": order.type,
        "ot": order.type,
        "p": text(state.price),
        "x": execution,
        "X": state.status,
        "i": order.id,
        "l": text(trade.quantity if trade else 0),
        "z": text(state.executed),
        "L": text(trade.price if trade else 0),
        "T": state.time,
        "t": trade.id if trade else 0,
        "m": bool(trade and trade.is_maker),
        "rp": text(trade.profit if trade else 0),
    }
    if trade:
        body |= {"n": text(trade.fee), "N": trade.fee_asset}
    return times | {"e": "ORDER_TRADE_UPDATE", "o": body}


def _stop_event(order, state, body):
    if order.market.label == "cm":
        body |= {"c": state.client_id, "si": order.id, "st": order.type, "p": "0"}
        body |= {"sp": text(state.price), "os": state.status, "T": order.created, "ut": state.time}
        return {"e": "CONDITIONAL_ORDER_TRADE_UPDATE", "so": body | {"i": state.placed_id or 0}}
    body |= {"caid": state.client_id, "aid": order.id, "at": "CONDITIONAL", "o": order.type}
    body |= {"X": state.status, "ai": str(state.placed_id or ""), "tp": text(state.price), "p": "0"}
    return {
        "e": "ALGO_UPDATE",
        "ao" if order.market.label else "o": body | {"cp": False, "pP": False},
    }


def holdings_event(now, balances, position, reason):
    wallets = [{"a": a, "wb": text(held.amount), "cw": text(held.amount)} for a, held in balances]
    legs = [
        zeros("cr up iw bep")
        | {
            "s": symbol,
            "pa": text(held.amount),
            "ep": text(held.other),
            "ps": "BOTH",
            "mt": "cross",
        }
        for symbol, held in position
    ]
    return {"e": "ACCOUNT_UPDATE", "E": now, "T": now, "a": {"m": reason, "B": wallets, "P": legs}}
