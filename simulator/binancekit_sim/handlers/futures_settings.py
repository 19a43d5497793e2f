"""Leverage, margin type, position mode and the terms that a futures account trades on."""

from ..errors import Refusal, invalid
from ..gateway.calls import Call, handles
from ..market.market import Market
from ..trading.futures import FuturesDesk
from ..trading.futures_brackets import brackets
from ..trading.futures_errors import too_precise, wrong_position_side
from ..trading.futures_funds import MAKER_FEE, TAKER_FEE
from ..values import Json, fixed, places_of
from .futures_account import SINGLE_ASSET_MODE, STANDING

_SUCCESS = {"code": 200, "msg": "success"}


@handles("usdm coinm", "setLeverage")
def set_leverage(call: Call) -> Json:
    desk = call.desk_as(FuturesDesk)
    desk.funds.set_leverage(call.market, call.params["leverage"])
    holding = desk.funds.holding(call.market)
    cap = "maxQty" if desk.is_coinm else "maxNotionalValue"
    return {"symbol": call.market.symbol, "leverage": holding.leverage, cap: str(holding.cap)}


@handles("usdm coinm", "setMarginType")
def set_margin_type(call: Call) -> Json:
    desk = call.desk_as(FuturesDesk)
    holding, isolated = desk.funds.holding(call.market), call.params["marginType"] == "ISOLATED"
    if holding.is_isolated == isolated:
        raise Refusal(-4046, "No need to change margin type.")
    if desk.has_orders(call.market.symbol):
        raise Refusal(-4047, "Margin type cannot be changed if there exists open orders.")
    if holding.has_position:
        raise Refusal(-4048, "Margin type cannot be changed if there exists position.")
    holding.is_isolated = isolated
    return _SUCCESS


@handles("usdm coinm", "positionMode")
def position_mode(call: Call) -> Json:
    return {"dualSidePosition": call.desk_as(FuturesDesk).is_hedged}


@handles("usdm coinm", "setPositionMode")
def set_position_mode(call: Call) -> Json:
    """One setting serves USD-M and COIN-M, so either can block the change."""
    assert call.account
    hedged = call.params["dualSidePosition"]
    desks = [desk for desk in call.account.desks.values() if isinstance(desk, FuturesDesk)]
    if desks[0].is_hedged == hedged:
        raise Refusal(-4059, "No need to change position side.")
    if any(desk.has_orders(symbol) for desk in desks for symbol in desk.venue.markets):
        raise Refusal(-4067, "Position side cannot be changed if there exists open orders.")
    if any(holding.has_position for desk in desks for holding in desk.funds.holdings.values()):
        raise Refusal(-4068, "Position side cannot be changed if there exists position.")
    for desk in desks:
        desk.is_hedged = hedged
    return _SUCCESS


@handles("usdm coinm", "amendPositionMargin")
def amend_position_margin(call: Call) -> Json:
    desk, params = call.desk_as(FuturesDesk), call.params
    side, kind, amount = params.get("positionSide", "BOTH"), int(params["type"]), params["amount"]
    if kind not in (1, 2):
        raise invalid("type")
    if places_of(amount) > 8:
        raise too_precise()
    if desk.is_hedged == (side == "BOTH"):
        raise wrong_position_side()
    position = desk.funds.holding(call.market).positions[side]
    desk.funds.move_margin(position, amount if kind == 1 else -amount)
    desk.margin_changes.append(
        {
            "symbol": call.market.symbol,
            "type": kind,
            **({} if desk.is_coinm else {"deltaType": "USER_ADJUST"}),
            "amount": fixed(amount),
            "asset": position.listing.margin_asset,
            "time": call.now,
            "positionSide": side,
        }
    )
    message = "Successfully modify position margin."
    return {"amount": float(amount), "code": 200, "msg": message, "type": kind}


def _brackets(market: Market) -> list[Json]:
    # The misspelling is the exchange's.
    inverse = market.listing.is_inverse
    cap, floor = ("qtyCap", "qtylFloor") if inverse else ("notionalCap", "notionalFloor")
    return [
        {
            "bracket": number,
            "initialLeverage": row.leverage,
            cap: row.cap,
            floor: row.floor,
            "maintMarginRatio": float(row.rate),
            "cum": float(row.deduction),
        }
        for number, row in enumerate(brackets(market.listing), 1)
    ]


@handles("usdm coinm", "leverageBrackets")
def leverage_brackets(call: Call) -> list[Json]:
    return [{"symbol": m.symbol, "notionalCoef": 1, "brackets": _brackets(m)} for m in call.markets]


@handles("coinm", "leverageBracketsV1")
def pair_leverage_brackets(call: Call) -> list[Json]:
    pairs = {market.listing.pair: market for market in call.markets}
    return [{"pair": pair, "brackets": _brackets(market)} for pair, market in pairs.items()]


@handles("usdm coinm", "commissionRate")
def commission_rate(call: Call) -> Json:
    return {
        "symbol": call.market.symbol,
        "makerCommissionRate": fixed(MAKER_FEE, 6),
        "takerCommissionRate": fixed(TAKER_FEE, 6),
        **({"rpiCommissionRate": "0"} if call.product == "usdm" else {}),
    }


@handles("usdm", "accountConfig")
def account_config(call: Call) -> Json:
    return {**STANDING, **SINGLE_ASSET_MODE, **position_mode(call)}


@handles("usdm", "symbolConfig")
def symbol_config(call: Call) -> list[Json]:
    return [
        {
            "symbol": holding.market.symbol,
            "marginType": "ISOLATED" if holding.is_isolated else "CROSSED",
            "isAutoAddMargin": False,
            "leverage": holding.leverage,
            "maxNotionalValue": str(holding.cap),
        }
        for holding in map(call.desk_as(FuturesDesk).funds.holding, call.markets)
    ]


@handles("usdm", "multiAssetsMode")
def multi_assets_mode(call: Call) -> Json:
    return {"multiAssetsMargin": False}


@handles("usdm", "bnbBurn")
def bnb_burn(call: Call) -> Json:
    return {"feeBurn": False}


@handles("usdm", "orderRateLimits")
def order_rate_limits(call: Call) -> list[Json]:
    limits = call.exchange.limiter.describe(call.product)
    return [limit for limit in limits if limit["rateLimitType"] == "ORDERS"]
