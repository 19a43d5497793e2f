"""The spot account: its balances, its terms, and its records beyond orders and trades."""

from ..errors import bad_combination, missing_either, no_such_order
from ..gateway.calls import Call, handles
from ..trading import spot_views
from ..trading.spot import SpotDesk, as_spot
from ..trading.spot_funds import COMMISSION
from ..values import ZERO, Json, fixed

_RATES = {"maker": fixed(COMMISSION), "taker": fixed(COMMISSION)}
_SIDE_RATES = {"buyer": fixed(ZERO), "seller": fixed(ZERO)}


def commission_terms(suffix: str, **more_rates: str) -> Json:
    nothing = dict.fromkeys(_RATES | more_rates, fixed(ZERO))
    return {
        f"standardCommission{suffix}": _RATES | more_rates,
        f"specialCommission{suffix}": nothing,
        f"taxCommission{suffix}": nothing,
        "discount": {
            "enabledForAccount": False,
            "enabledForSymbol": False,
            "discountAsset": "BNB",
            "discount": fixed(ZERO),
        },
    }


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
        "commissionRates": _RATES | _SIDE_RATES,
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
            for asset, balance in desk.funds.balances.items()
            if balance.total or not call.params.get("omitZeroBalances")
        ],
        "permissions": ["SPOT"],
        "uid": call.account.uid,
    }


@handles("spot", "commissionRate")
def commission_rate(call: Call) -> Json:
    return {"symbol": call.market.symbol, **commission_terms("", **_SIDE_RATES)}


@handles("spot", "orderRateLimits")
def order_rate_limits(call: Call) -> list[Json]:
    assert call.account
    buckets = call.exchange.catalog.buckets[call.product]
    names = [bucket.name for bucket in buckets if bucket.type == "ORDERS"]
    windows = [call.exchange.limiter.window(name, call.account.uid) for name in names]
    return [{**window.bucket.describe(), "count": window.used} for window in windows]


@handles("spot", "myFilters")
def my_filters(call: Call) -> Json:
    listing, rules = call.market.listing, call.venue.filters
    return {
        "exchangeFilters": [rule for rule in rules if "asset" not in rule],
        "symbolFilters": listing.info["filters"],
        "assetFilters": [r for r in rules if r.get("asset") in (listing.base, listing.quote)],
    }


@handles("spot", "orderAmendments")
def order_amendments(call: Call) -> list[Json]:
    order = call.desk.find(call.market, call.params)
    if order is None:
        raise no_such_order()
    first = call.params.get("fromExecutionId", 0)
    rows = [row for row in as_spot(order).amendments if row["executionId"] >= first]
    return rows[: call.limit(500)]


@handles("spot", "myPreventedMatches")
def my_prevented_matches(call: Call) -> list[Json]:
    desk, params, market = call.desk_as(SpotDesk), call.params, call.market
    if "preventedMatchId" in params:
        if "orderId" in params or "fromPreventedMatchId" in params:
            raise bad_combination()
        match = desk.preventions[market.symbol].get(params["preventedMatchId"])
        return [spot_views.prevented_match(match)] if match else []
    if "orderId" not in params:
        raise missing_either("preventedMatchId", "orderId")
    order, first = desk.find(market, params), params.get("fromPreventedMatchId", 0)
    matches = [m for m in as_spot(order).preventions if m.id >= first] if order else []
    return [spot_views.prevented_match(match) for match in matches[: call.limit(500)]]
