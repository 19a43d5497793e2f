"""The cross-margin account, and its loans."""

from decimal import Decimal

from ..gateway.calls import Call, handles
from ..trading.margin import MarginDesk
from ..trading.wallet import Entry
from ..values import ZERO, Json, fixed
from .margin_trading import require_cross
from .wallet import amount_of, numbered_page, wallet_of

# The margin level that the exchange shows for an account without debts.
_TOP_LEVEL = Decimal(999)


def _desk(call: Call) -> MarginDesk:
    require_cross(call)
    return call.desk_as(MarginDesk)


@handles("margin", "account")
def account(call: Call) -> Json:
    desk = _desk(call)
    assets, debts, bitcoin = desk.assets_value, desk.debts_value, desk.price("BTC")
    level = fixed(min(_TOP_LEVEL, assets / debts) if debts else _TOP_LEVEL)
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
        "userAssets": [
            {
                "asset": asset,
                "free": fixed(balance.free),
                "locked": fixed(balance.locked),
                "borrowed": fixed(desk.debts[asset]),
                "interest": fixed(ZERO),
                "netAsset": fixed(balance.total - desk.debts[asset]),
            }
            for asset, balance in desk.funds.balances.items()
        ],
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
    row = {
        "txId": id,
        "type": "MANUAL",
        "asset": asset,
        "amount": fixed(amount),
        "principal": fixed(amount),
        "interest": fixed(ZERO),
        "status": "CONFIRMED",
        "timestamp": now,
    }
    wallet.loans[kind].append(Entry(now, row))
    return {"tranId": id}


@handles("margin", "borrowRepayHistory")
def borrow_repay_history(call: Call) -> Json:
    require_cross(call)
    return numbered_page(call, wallet_of(call).loans[call.params["type"]], "asset", "txId")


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
