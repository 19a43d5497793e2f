"""Futures balances and positions."""

from decimal import Decimal

from ..gateway.calls import Call, handles
from ..trading.futures import FuturesDesk
from ..trading.futures_views import ACCOUNT_ALIAS
from ..trading.positions import Position
from ..values import ZERO, Json, fixed

_UNTOTALLED = ("availableBalance", "maxWithdrawAmount")
STANDING = {
    "feeTier": 0,
    "canTrade": True,
    "canDeposit": True,
    "canWithdraw": True,
    "updateTime": 0,
}
SINGLE_ASSET_MODE = {"multiAssetsMargin": False, "tradeGroupId": -1}

# Each reply shows its own choice of a position's figures.
_MARGINS = "initialMargin maintMargin positionInitialMargin openOrderInitialMargin"
_IN_ACCOUNT = f"{_MARGINS} unrealizedProfit leverage isolated entryPrice breakEvenPrice"
_RISK = "entryPrice breakEvenPrice markPrice unRealizedProfit liquidationPrice isolatedMargin"
_RISK_AND_SETTINGS = f"{_RISK} leverage marginType isAutoAddMargin"


def _figures(desk: FuturesDesk, asset: str) -> dict[str, str]:
    funds = desk.funds
    positions, wallet = list(funds.positions_in(asset)), funds.wallets[asset]

    def total(name: str) -> Decimal:
        return sum((getattr(position, name) for position in positions), ZERO)

    figures = {
        "walletBalance": wallet,
        "unrealizedProfit": total("unrealized"),
        "marginBalance": wallet + total("unrealized"),
        "maintMargin": total("maintenance_margin"),
        "initialMargin": total("margin") + total("order_margin"),
        "positionInitialMargin": total("margin"),
        "openOrderInitialMargin": total("order_margin"),
        "crossWalletBalance": funds.cross_wallet(asset),
        "crossUnPnl": sum((p.unrealized for p in positions if not p.holding.is_isolated), ZERO),
        "availableBalance": max(ZERO, funds.available(asset)),
        "maxWithdrawAmount": funds.withdrawable(asset),
    }
    return {name: fixed(value) for name, value in figures.items()}


def _totals(desk: FuturesDesk) -> Json:
    """In single-asset mode they count USDT alone."""
    return {
        name if name in _UNTOTALLED else f"total{name[0].upper()}{name[1:]}": value
        for name, value in _figures(desk, "USDT").items()
    }


def _assets(desk: FuturesDesk, **more: object) -> list[Json]:
    return [
        {"asset": asset, **_figures(desk, asset), **more, "updateTime": desk.update_time}
        for asset in desk.wallets
    ]


def _position(desk: FuturesDesk, position: Position, shown: str) -> Json:
    holding = position.holding
    amounts = {
        "entryPrice": position.entry_price,
        "breakEvenPrice": position.break_even_price,
        "markPrice": position.market.fair_price,
        "liquidationPrice": desk.funds.liquidation_price(position),
        "isolatedMargin": position.wallet + position.unrealized if holding.is_isolated else ZERO,
        "isolatedWallet": position.wallet,
        "initialMargin": position.margin + position.order_margin,
        "maintMargin": position.maintenance_margin,
        "positionInitialMargin": position.margin,
        "openOrderInitialMargin": position.order_margin,
        "bidNotional": position.ordered[True],
        "askNotional": position.ordered[False],
        **dict.fromkeys(("unrealizedProfit", "unRealizedProfit"), position.unrealized),
        **dict.fromkeys(("notional", "notionalValue"), position.notional),
    }
    others = {
        "leverage": str(holding.leverage),
        "isolated": holding.is_isolated,
        "marginType": "isolated" if holding.is_isolated else "cross",
        "isAutoAddMargin": "false",
        "marginAsset": position.listing.margin_asset,
        "adl": 0,
        **dict.fromkeys(("maxNotional", "maxNotionalValue", "maxQty"), str(holding.cap)),
    }
    return {
        "symbol": position.market.symbol,
        "positionSide": position.side,
        "positionAmt": position.listing.quantity(position.amount),
        **{
            name: others[name] if name in others else fixed(amounts[name]) for name in shown.split()
        },
        "updateTime": position.update_time,
    }


def _positions(call: Call, shown: str, *, active_only: bool = False) -> list[Json]:
    desk = call.desk_as(FuturesDesk)
    sides = ("LONG", "SHORT") if desk.is_hedged else ("BOTH",)
    asset = call.params.get("marginAsset")
    holdings = [
        desk.funds.holding(m) for m in call.markets if asset in (None, m.listing.margin_asset)
    ]
    positions = (holding.positions[side] for holding in holdings for side in sides)
    return [_position(desk, p, shown) for p in positions if not (active_only and p.is_idle)]


@handles("usdm", "account")
def account(call: Call) -> Json:
    desk = call.desk_as(FuturesDesk)
    shown = "unrealizedProfit isolatedMargin notional isolatedWallet initialMargin maintMargin"
    positions = _positions(call, shown, active_only=True)
    return {**_totals(desk), "assets": _assets(desk), "positions": positions}


@handles("usdm", "accountV2")
def account_v2(call: Call) -> Json:
    desk = call.desk_as(FuturesDesk)
    shown = f"{_IN_ACCOUNT} maxNotional bidNotional askNotional"
    return {
        **STANDING,
        **SINGLE_ASSET_MODE,
        "feeBurn": False,
        **_totals(desk),
        "assets": _assets(desk, marginAvailable=True),
        "positions": _positions(call, shown),
    }


@handles("coinm", "account")
def coinm_account(call: Call) -> Json:
    positions = _positions(call, f"{_IN_ACCOUNT} maxQty notionalValue")
    return {**STANDING, "assets": _assets(call.desk_as(FuturesDesk)), "positions": positions}


@handles("usdm coinm", "balance")
@handles("usdm", "balanceV2")
def balance(call: Call) -> list[Json]:
    desk = call.desk_as(FuturesDesk)
    shown = ("asset", "crossWalletBalance", "crossUnPnl", "availableBalance", "updateTime")
    return [
        {
            "accountAlias": ACCOUNT_ALIAS,
            "balance": row["walletBalance"],
            **{name: row[name] for name in shown},
            **(
                {"withdrawAvailable": row["maxWithdrawAmount"]}
                if desk.is_coinm
                else {"maxWithdrawAmount": row["maxWithdrawAmount"], "marginAvailable": True}
            ),
        }
        for row in _assets(desk)
    ]


@handles("usdm", "positionRisk")
def position_risk(call: Call) -> list[Json]:
    shown = f"{_RISK} {_MARGINS} notional marginAsset isolatedWallet adl bidNotional askNotional"
    return _positions(call, shown, active_only=True)


@handles("usdm", "positionRiskV2")
def position_risk_v2(call: Call) -> list[Json]:
    return _positions(call, f"{_RISK_AND_SETTINGS} maxNotionalValue notional isolatedWallet")


@handles("coinm", "positionRisk")
def coinm_position_risk(call: Call) -> list[Json]:
    return _positions(call, f"{_RISK_AND_SETTINGS} maxQty notionalValue")


@handles("usdm coinm", "adlQuantiles")
def adl_quantiles(call: Call) -> list[Json] | Json:
    """Only a control deleverages anyone here, so every position is last in the queue."""
    holdings = map(call.desk_as(FuturesDesk).funds.holding, call.markets)
    rows = [
        {"symbol": holding.market.symbol, "adlQuantile": dict.fromkeys(holding.positions, 0)}
        for holding in holdings
        if holding.has_position
    ]
    return {} if "symbol" in call.params and not rows else rows
