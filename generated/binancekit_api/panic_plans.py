"""What a product's `x-binance-panic` says: how to end its orders and positions.

Operations are keys of the product's OPERATIONS. Fields and parameters have the exchange's spelling.
"""

from __future__ import annotations

from collections.abc import Mapping

from msgspec import Struct, field


class Listing(Struct, frozen=True, kw_only=True):
    """A read whose reply holds rows."""

    read: str
    arguments: Mapping[str, str] = field(default_factory=dict)  # its cancels take these too
    rows: str | None = None  # the reply's field with the rows, if the reply is not a list
    only: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # other rows do not count
    market: str | None = None


class SymbolSource(Listing, frozen=True, kw_only=True):
    """Finds the symbols that may have orders, where those can be read for one symbol only."""

    locked: str | None = None  # each row is an asset, and an order on it makes this field nonzero
    symbols_of: str | None = None  # the product that lists the symbols of those assets


class OpenOrders(Listing, frozen=True, kw_only=True):
    """One kind of open order."""

    id: str
    quantity: str | None = None
    cancel_all: str | None = None  # takes a symbol
    cancel: str | None = None  # takes one id, where there is no `cancel_all`
    id_parameter: str | None = None  # of `cancel`, if it is not called `id`
    pair: tuple[str, ...] = ()  # two assets, which make the symbol in either order
    legs: str | None = None  # the field whose items have the symbols
    symbols_from: SymbolSource | None = None
    optional: bool = False  # an account that is refused the read can have no such order
    trades_elsewhere: bool = False  # until it ends, it places orders in another product


class Positions(Listing, frozen=True, kw_only=True):
    """Positions, and the order that closes one."""

    quantity: str
    close: str
    rules_of: str  # the product that lists the filters
    hedge_side: str | None = None  # LONG or SHORT in hedge mode, where an order names it too
    direction: str | None = None  # SHORT here makes the quantity negative
    price_limits: PriceLimits | None = None  # given where there are no market orders


class PriceLimits(Listing, frozen=True, kw_only=True):
    """The worst prices that the exchange takes for a symbol."""

    buy: str
    sell: str


class Countdown(Struct, frozen=True, kw_only=True):
    """The exchange's timer, which cancels orders when it runs out."""

    set: str
    of: str  # the parameter that names what it covers
    least_seconds: int = 1
    renew: str | None = None  # if setting it again is not how it is renewed
    renewed: str | None = None  # that call's list of names, and its reply's
