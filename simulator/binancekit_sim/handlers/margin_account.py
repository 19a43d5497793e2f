"""The cross-margin account, and the loans and liquidations of any margin account."""

from ..clock import DAY
from ..errors import range_too_long
from ..gateway.calls import Call, handles
from ..trading.margin import CrossDesk, IsolatedDesk, MarginDesk
from ..trading.wallet import Entry
from ..values import ZERO, Json, fixed
from .wallet import amount_of, numbered_page, wallet_of


def _desk(call: Call) -> MarginDesk:
    return call.desk_as(MarginDesk)


@handles("margin", "account")
def account(call: Call) -> Json:
    desk = _desk(call)
    assets, debts, bitcoin = desk.assets_value, desk.debts_value, desk.price("BTC")
    level = fixed(desk.level)
    return {
        "created": True,
        "accountType": "MARGIN_1",
        "borrowEnabled": True,
        "tradeEnabled": True,
        "transferInEnabled": True,
        "transferOutEnabled": True,
        "marginLevel": level,
        "collateralMarginLevel": level,
        "totalAssetOfBtc": fixed(assets / bitcoin),
        "totalLiabilityOfBtc": fixed(debts / bitcoin),
        "totalNetAssetOfBtc": fixed((assets - debts) / bitcoin),
        "TotalCollateralValueInUSDT": fixed(assets),
        "totalOpenOrderLossInUSDT": fixed(ZERO),
        "userAssets": [desk.asset_row(asset) for asset in desk.funds.balances],
    }


@handles("margin", "borrowRepay")
def borrow_repay(call: Call) -> Json:
    desk, wallet = _desk(call), wallet_of(call)
    asset, amount, kind = call.params["asset"], amount_of(call), call.params["type"]
    if kind == "BORROW":
        desk.borrow({asset: amount})
    else:
        desk.repay(asset, amount)
    id, now = next(wallet.ids), call.now
    row: Json = {
        "txId": id,
        "type": "MANUAL",
        "asset": asset,
        "amount": fixed(amount),
        "principal": fixed(amount),
        "interest": fixed(ZERO),
        "status": "CONFIRMED",
        "timestamp": now,
    }
    if isinstance(desk, IsolatedDesk):
        row["isolatedSymbol"] = desk.market.symbol
    wallet.loans[kind].append(Entry(now, row))
    return {"tranId": id}


@handles("margin", "borrowRepayHistory")
def borrow_repay_history(call: Call) -> Json:
    loans, pair = wallet_of(call).loans[call.params["type"]], call.params.get("isolatedSymbol")
    entries = (entry for entry in loans if entry.row.get("isolatedSymbol") == pair)
    return numbered_page(call, entries, "asset", "txId")


@handles("margin", "forceOrders")
def force_orders(call: Call) -> Json:
    desk = _desk(call)
    orders = (o for blotter in desk.blotters.values() for o in blotter.orders if o.forced)
    rows: list[Json] = [
        {
            "symbol": order.market.symbol,
            "orderId": order.id,
            "side": order.side,
            "timeInForce": order.time_in_force,
            "price": fixed(order.price or ZERO),
            "avgPrice": fixed(order.fills[0].trade.price),
            "qty": fixed(order.quantity),
            "executedQty": fixed(order.executed),
            "isIsolated": isinstance(desk, IsolatedDesk),
            "updatedTime": order.update_time,
        }
        for order in orders
    ]
    return {"rows": [], **numbered_page(call, (Entry(row["updatedTime"], row) for row in rows))}


@handles("margin", "capitalFlow")
def capital_flow(call: Call) -> list[Json]:
    params, week = call.params, 7 * DAY
    desk, about = _desk(call), {}
    if "symbol" in params and isinstance(desk, CrossDesk):
        desk, about = desk.enabled(params["symbol"]), {"symbol": params["symbol"]}
    end = params.get("endTime", params["startTime"] + week if "startTime" in params else call.now)
    start = params.get("startTime", end - week)
    if end - start > week:
        raise range_too_long(week)
    rows = [
        row | about
        for row in desk.flows
        if max(start, call.now - 90 * DAY) <= row["timestamp"] <= end
        and row["id"] > params.get("fromId", 0)
        and all(params.get(name, row[name]) == row[name] for name in ("asset", "type"))
    ]
    return rows[: call.limit(500)] if "fromId" in params else rows[-call.limit(500) :]


@handles("margin", "maxBorrowable")
def max_borrowable(call: Call) -> Json:
    amount = fixed(_desk(call).borrowable(call.params["asset"]))
    return {"amount": amount, "borrowLimit": amount}


@handles("margin", "maxTransferable")
def max_transferable(call: Call) -> Json:
    return {"amount": fixed(_desk(call).transferable(call.params["asset"]))}


@handles("margin", "priceIndex")
def price_index(call: Call) -> Json:
    market = call.market
    return {"symbol": market.symbol, "price": fixed(market.fair_price), "calcTime": call.now}
