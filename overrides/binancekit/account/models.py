"""What a live account holds, in the same form for every product.

`market` tells the parts of an account that trades in several markets apart, and is otherwise empty.
"""

from __future__ import annotations

from decimal import Decimal
from typing import NamedTuple, TypeAlias

import msgspec
from msgspec.structs import astuple

from binancekit.account.risk import MarginCall
from binancekit.streams.events import Gap
from binancekit.support.exact import QUOTIENT, exactly

ZERO = Decimal(0)
UNKNOWN = "UNKNOWN"
"""The status of an order that is no longer open, and whose end the exchange would not tell."""
TRIGGERED = "TRIGGERED"
ENDED = frozenset(
    {"FILLED", "CANCELED", "CANCELLED", "REJECTED", "EXPIRED", "EXPIRED_IN_MATCH", "FINISHED"}
    | {UNKNOWN}
)


class _Annotated(msgspec.Struct, frozen=True, gc=False, eq=False):
    """Its last field is a note that only some sources give, so comparisons leave it out."""

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and astuple(self)[:-1] == astuple(other)[:-1]

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(astuple(self)[:-1])


class Fill(_Annotated, frozen=True):
    """One trade of one order. Both sides of a trade with yourself have the same `trade_id`.

    A routed spot order may fill by allocations, which are not trades of its symbol. Such a fill
    `is_allocation`, and its `trade_id` is the allocation's id.
    """

    symbol: str
    trade_id: int
    order_id: int
    side: str
    price: Decimal
    quantity: Decimal
    commission: Decimal | None
    commission_asset: str | None
    realized_pnl: Decimal | None
    time: int
    position_side: str = "BOTH"
    is_maker: bool | None = None
    market: str = ""
    is_allocation: bool = False
    client_order_id: str | None = None
    """None if the stream missed the fill, and the exchange no longer tells its order's id."""


class LiveOrder(msgspec.Struct, frozen=True, gc=False):
    """An order as it stood at `update_time`. A price that it does not have is None.

    For a stop that waits outside the book (`is_algo`), `order_id` is its algo id, and
    `placed_order_id` names the order that it placed. Once it has ended, it has that order's fills.
    """

    symbol: str
    order_id: int
    status: str
    update_time: int
    client_order_id: str | None = None
    side: str | None = None
    type: str | None = None
    price: Decimal | None = None
    stop_price: Decimal | None = None
    quantity: Decimal | None = None
    executed_quantity: Decimal = ZERO
    position_side: str = "BOTH"
    reduce_only: bool = False
    order_list_id: int | None = None
    is_algo: bool = False
    placed_order_id: int | None = None
    market: str = ""
    fills: tuple[Fill, ...] = ()

    @property
    def ended(self) -> bool:
        return self.status in ENDED

    @property
    @exactly
    def average_price(self) -> Decimal | None:
        """The mean price of `fills`, weighted by quantity, or None if there are none.

        COIN-M's own figure is weighted by the coins traded, so it can be slightly lower.
        """
        quantity = sum((fill.quantity for fill in self.fills), ZERO)
        cost = sum((fill.price * fill.quantity for fill in self.fills), ZERO)
        return QUOTIENT.divide(cost, quantity) if quantity else None


class Balance(_Annotated, frozen=True):
    """`total` is `free` plus `locked`, or on futures the wallet, which has no such parts."""

    asset: str
    total: Decimal
    free: Decimal | None = None
    locked: Decimal | None = None
    borrowed: Decimal | None = None
    market: str = ""
    reason: str | None = None
    """The exchange's word for the last change, such as FUNDING_FEE. Spot and margin give none."""


class Position(msgspec.Struct, frozen=True, gc=False):
    """One leg. `quantity` is negative when short, and a flat leg has no `entry_price`."""

    symbol: str
    side: str
    quantity: Decimal
    entry_price: Decimal | None = None
    market: str = ""


Change: TypeAlias = Fill | LiveOrder | Balance | Position | Gap | MarginCall


class OrderKey(NamedTuple):
    """Ids are unique only within a symbol, and algo orders count apart."""

    market: str
    symbol: str
    order_id: int
    is_algo: bool = False


Listing: TypeAlias = tuple[str, str]
"""A market and a symbol."""
FillKey: TypeAlias = tuple[str, str, int, int]


def order_key(order: LiveOrder) -> OrderKey:
    return OrderKey(order.market, order.symbol, order.order_id, order.is_algo)


def fill_key(fill: Fill) -> FillKey:
    return fill.market, fill.symbol, fill.trade_id, fill.order_id
