"""Spot orders and the spot account."""

from ..errors import Refusal
from ..gateway.calls import Call, handles
from ..trading import spot_views
from ..trading.spot import COMMISSION, SpotDesk
from ..values import ZERO, Json, fixed

_RATES = {"maker": fixed(COMMISSION), "taker": fixed(COMMISSION)}
_NO_RATES = {"maker": fixed(ZERO), "taker": fixed(ZERO)}


@handles("spot", "newOrder")
def new_order(call: Call) -> Json:
    desk = call.desk_as(SpotDesk)
    order = desk.prepare(call.market, call.params)
    desk.place(order)
    return spot_views.placed(order, call.params.get("newOrderRespType"))


@handles("spot", "testOrder")
def test_order(call: Call) -> Json:
    call.desk_as(SpotDesk).prepare(call.market, call.params)
    if not call.params.get("computeCommissionRates"):
        return {}
    return {
        "standardCommissionForOrder": _RATES,
        "specialCommissionForOrder": _NO_RATES,
        "taxCommissionForOrder": _NO_RATES,
        "discount": {
            "enabledForAccount": False,
            "enabledForSymbol": False,
            "discountAsset": "BNB",
            "discount": fixed(ZERO),
        },
    }


@handles("spot", "cancelOrder")
def cancel_order(call: Call) -> Json:
    desk = call.desk_as(SpotDesk)
    order = desk.find_open(call.market, call.params)
    if call.params.get("cancelRestrictions") not in (None, f"ONLY_{order.status}"):
        raise Refusal(-2011, "Order was not canceled due to cancel restrictions.")
    desk.cancel(order, call.params.get("newClientOrderId"))
    return spot_views.cancelled(order)


@handles("spot", "cancelOpenOrders")
def cancel_open_orders(call: Call) -> list[Json]:
    desk = call.desk_as(SpotDesk)
    orders = desk.open_orders(call.market)
    if not orders:
        raise Refusal(-2011, "Unknown order sent.")
    for order in orders:
        desk.cancel(order)
    return [spot_views.cancelled(order) for order in orders]


@handles("spot", "account")
def account(call: Call) -> Json:
    assert call.account
    desk = call.desk_as(SpotDesk)
    basis_points = int(COMMISSION * 10_000)
    return {
        "makerCommission": basis_points,
        "takerCommission": basis_points,
        "buyerCommission": 0,
        "sellerCommission": 0,
        "commissionRates": {**_RATES, "buyer": fixed(ZERO), "seller": fixed(ZERO)},
        "canTrade": True,
        "canWithdraw": True,
        "canDeposit": True,
        "brokered": False,
        "requireSelfTradePrevention": False,
        "preventSor": False,
        "updateTime": desk.update_time,
        "accountType": "SPOT",
        "balances": [
            {"asset": asset, "free": fixed(balance.free), "locked": fixed(balance.locked)}
            for asset, balance in desk.balances.items()
            if balance.free or balance.locked or not call.params.get("omitZeroBalances")
        ],
        "permissions": ["SPOT"],
        "uid": call.account.uid,
    }
