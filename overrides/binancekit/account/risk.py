"""The exchange's own figures of an account's risk. None is computed here.

A figure that a product does not state is None. Times are the exchange's, in epoch milliseconds.
"""

from __future__ import annotations

from decimal import Decimal

import msgspec


class Totals(msgspec.Struct, frozen=True, kw_only=True):
    """Figures in one `asset`. `equity` is the wallet with its unrealised profit."""

    asset: str | None = None
    equity: Decimal | None = None
    available: Decimal | None = None
    initial_margin: Decimal | None = None
    maintenance_margin: Decimal | None = None
    unrealized_pnl: Decimal | None = None
    margin_level: Decimal | None = None
    """On margin and portfolio margin, the ratio at whose low end the account is liquidated."""


class PositionRisk(msgspec.Struct, frozen=True, kw_only=True):
    """One leg. An isolated margin account has one too, with no `quantity`."""

    symbol: str
    side: str = "BOTH"
    quantity: Decimal | None = None
    mark_price: Decimal | None = None
    unrealized_pnl: Decimal | None = None
    liquidation_price: Decimal | None = None
    maintenance_margin: Decimal | None = None
    market: str = ""


class Risk(Totals, frozen=True, kw_only=True):
    """The account's totals, as a read made at `as_of` gave them.

    COIN-M has no totals for the whole account, and `assets` has each coin's. USD-M's totals are in
    USD if the account is in multi-asset mode.
    """

    as_of: int
    assets: tuple[Totals, ...] = ()
    positions: tuple[PositionRisk, ...] = ()


class MarginCall(msgspec.Struct, frozen=True, kw_only=True):
    """The exchange warns of liquidation. In a fast market, that may have happened already."""

    time: int
    status: str | None = None
    equity: Decimal | None = None
    maintenance_margin: Decimal | None = None
    margin_level: Decimal | None = None
    positions: tuple[PositionRisk, ...] = ()
