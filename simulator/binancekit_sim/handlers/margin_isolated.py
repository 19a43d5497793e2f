"""Isolated margin accounts, one for each pair."""

from decimal import Decimal

from ..errors import Refusal
from ..gateway.calls import Call, handles
from ..trading.margin import CrossDesk, IsolatedDesk
from ..values import ZERO, Json, fixed

_MOST_ENABLED = 10
# The margin level above which each status holds.
_STATUSES = {
    "EXCESSIVE": Decimal(2),
    "NORMAL": Decimal("1.09"),
    "MARGIN_CALL": Decimal("1.07"),
    "PRE_LIQUIDATION": Decimal("1.05"),
}


def _asset(desk: IsolatedDesk, asset: str) -> Json:
    row, balance = desk.asset_row(asset), desk.funds[asset]
    net_value = (balance.total - desk.debts[asset]) * desk.price(asset)
    return {
        **row,
        "netAssetOfBtc": fixed(net_value / desk.price("BTC")),
        "totalAsset": fixed(balance.total),
        "borrowEnabled": True,
        "repayEnabled": True,
    }


def _pair(desk: IsolatedDesk) -> Json:
    market, level = desk.market, desk.level
    statuses = (status for status, least in _STATUSES.items() if level > least)
    return {
        "symbol": market.symbol,
        "isolatedCreated": True,
        "enabled": desk.is_enabled,
        "tradeEnabled": desk.is_enabled,
        "marginLevel": fixed(level),
        "marginLevelStatus": next(statuses, "FORCE_LIQUIDATION"),
        "marginRatio": str(desk.leverage),
        "indexPrice": fixed(market.fair_price),
        "liquidatePrice": fixed(ZERO),
        "liquidateRate": fixed(ZERO),
        "baseAsset": _asset(desk, market.listing.base),
        "quoteAsset": _asset(desk, market.listing.quote),
    }


@handles("margin", "isolatedAccounts")
def isolated_accounts(call: Call) -> Json:
    cross = call.desk_as(CrossDesk)
    desks = [cross.pairs[market.symbol] for market in call.markets if market.symbol in cross.pairs]
    reply = {"assets": [_pair(desk) for desk in desks]}
    if "symbols" in call.params:
        return reply
    assets = sum((desk.assets_value for desk in desks), ZERO) / cross.price("BTC")
    debts = sum((desk.debts_value for desk in desks), ZERO) / cross.price("BTC")
    return {
        **reply,
        "totalAssetOfBtc": fixed(assets),
        "totalLiabilityOfBtc": fixed(debts),
        "totalNetAssetOfBtc": fixed(assets - debts),
    }


@handles("margin", "enableIsolatedAccount")
def enable_isolated_account(call: Call) -> Json:
    call.desk_as(CrossDesk).isolated(call.market).is_enabled = True
    return {"success": True, "symbol": call.market.symbol}


@handles("margin", "disableIsolatedAccount")
def disable_isolated_account(call: Call) -> Json:
    desk = call.desk_as(CrossDesk).isolated(call.market)
    if any(desk.debts.values()) or any(held.total for held in desk.funds.balances.values()):
        raise Refusal(-1020, "An isolated account with assets or debts cannot be disabled.")
    desk.is_enabled = False
    return {"success": True, "symbol": call.market.symbol}


@handles("margin", "isolatedAccountLimit")
def isolated_account_limit(call: Call) -> Json:
    enabled = sum(desk.is_enabled for desk in call.desk_as(CrossDesk).pairs.values())
    return {"enabledAccount": enabled, "maxAccount": max(enabled, _MOST_ENABLED)}
