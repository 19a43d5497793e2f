"""Futures balances and positions."""

from decimal import Decimal

from ..gateway.calls import Call, handles
from ..trading.futures import FuturesDesk
from ..trading.positions import Position
from ..values import ZERO, Json, fixed

_UNTOTALLED = ("availableBalance", "maxWithdrawAmount")


def _figures(desk: FuturesDesk, asset: str) -> dict[str, str]:
    positions, wallet = desk.positions_in(asset), desk.wallets[asset]

    def total(name: str) -> Decimal:
        return sum((getattr(position, name) for position in positions), ZERO)

    available = max(ZERO, desk.available(asset))
    figures = {
        "walletBalance": wallet,
        "unrealizedProfit": total("unrealized"),
        "marginBalance": wallet + total("unrealized"),
        "maintMargin": total("maintenance_margin"),
        "initialMargin": total("margin") + total("order_margin"),
        "positionInitialMargin": total("margin"),
        "openOrderInitialMargin": total("order_margin"),
        "crossWalletBalance": wallet,
        "crossUnPnl": total("unrealized"),
        "availableBalance": available,
        "maxWithdrawAmount": min(available, wallet),
    }
    return {name: fixed(value) for name, value in figures.items()}


def _active(call: Call) -> list[Position]:
    desk = call.desk_as(FuturesDesk)
    positions = (desk.position(market) for market in call.markets)
    return [p for p in positions if p.amount or desk.blotters[p.market.symbol].open]


def _position(position: Position) -> Json:
    return {
        "symbol": position.market.symbol,
        "positionSide": "BOTH",
        "positionAmt": position.market.listing.quantity(position.amount),
        "isolatedMargin": "0",
        "notional": fixed(position.notional),
        "isolatedWallet": "0",
        "initialMargin": fixed(position.margin + position.order_margin),
        "maintMargin": fixed(position.maintenance_margin),
        "updateTime": position.update_time,
    }


@handles("usdm", "account")
def account(call: Call) -> Json:
    desk = call.desk_as(FuturesDesk)
    # In single-asset mode the totals count USDT alone.
    totals = {
        name if name in _UNTOTALLED else f"total{name[0].upper()}{name[1:]}": value
        for name, value in _figures(desk, "USDT").items()
    }
    return {
        **totals,
        "assets": [
            {"asset": asset, **_figures(desk, asset), "updateTime": desk.update_time}
            for asset in desk.wallets
        ],
        "positions": [
            {**_position(p), "unrealizedProfit": fixed(p.unrealized)} for p in _active(call)
        ],
    }


@handles("usdm", "balance")
def balance(call: Call) -> list[Json]:
    desk = call.desk_as(FuturesDesk)
    shown = ("crossWalletBalance", "crossUnPnl", *_UNTOTALLED)
    return [
        {
            "accountAlias": "sim",
            "asset": asset,
            "balance": fixed(wallet),
            **{name: value for name, value in _figures(desk, asset).items() if name in shown},
            "marginAvailable": True,
            "updateTime": desk.update_time,
        }
        for asset, wallet in desk.wallets.items()
    ]


@handles("usdm", "positionRisk")
def position_risk(call: Call) -> list[Json]:
    return [
        {
            **_position(position),
            "entryPrice": fixed(position.entry_price),
            "breakEvenPrice": fixed(position.entry_price),
            "markPrice": fixed(position.market.fair_price),
            "unRealizedProfit": fixed(position.unrealized),
            "liquidationPrice": "0",
            "marginAsset": position.asset,
            "positionInitialMargin": fixed(position.margin),
            "openOrderInitialMargin": fixed(position.order_margin),
            "adl": 0,
            "bidNotional": "0",
            "askNotional": "0",
        }
        for position in _active(call)
    ]
