"""What can be read from a book."""

from __future__ import annotations

from decimal import Decimal
from typing import TYPE_CHECKING

from binancekit.book.side import Level, Side
from binancekit.errors import OutOfSync
from binancekit.support.exact import EXACT
from binancekit.wire.encoding import to_decimal

if TYPE_CHECKING:
    from binancekit_api.base import Number

_TWO = Decimal(2)


class BookView:
    """Both sides of a book at one update id. One that `top()` returned never changes."""

    __slots__ = ("_asks", "_bids", "_fault", "_update_id", "symbol", "time")

    def __init__(
        self, symbol: str, update_id: int, bids: Side, asks: Side, time: int | None = None
    ) -> None:
        self.time = time
        """When the exchange sent the last diff, in epoch milliseconds; None after a snapshot."""
        self.symbol = symbol
        self._update_id = update_id
        self._bids = bids
        self._asks = asks
        self._fault = ""

    def __setstate__(self, state: tuple[None, dict[str, object]]) -> None:
        for name, value in {"time": None, **state[1]}.items():  # older pickles have no time
            setattr(self, name, value)

    def __repr__(self) -> str:
        bid, ask = (side.best().price if side.keys else None for side in (self._bids, self._asks))
        state = "out of sync" if self._fault else f"bid {bid}, ask {ask}"
        return f"<{type(self).__name__} {self.symbol or '?'} at {self._update_id}: {state}>"

    @property
    def in_sync(self) -> bool:
        """Whether reads work. Otherwise they raise `OutOfSync`."""
        return not self._fault

    @property
    def update_id(self) -> int:
        """The exchange's id of the last change that the book holds."""
        self._check()
        return self._update_id

    @property
    def best_bid(self) -> Level:
        if self._fault:  # not _check(): a call would be a third of this read's cost
            raise OutOfSync(self._fault)
        return self._bids.best()

    @property
    def best_ask(self) -> Level:
        if self._fault:
            raise OutOfSync(self._fault)
        return self._asks.best()

    @property
    def spread(self) -> Decimal:
        """The best ask less the best bid, exact in any decimal context."""
        return EXACT.subtract(self.best_ask.price, self.best_bid.price)

    @property
    def mid(self) -> Decimal:
        """Halfway between the best bid and the best ask, exact in any decimal context."""
        return EXACT.divide(EXACT.add(self.best_ask.price, self.best_bid.price), _TWO)

    def bids(self, n: int | None = None) -> list[Level]:
        """The best `n` bids, best first; fewer if fewer are known, and by default all."""
        self._check()
        return self._bids.first(n)

    def asks(self, n: int | None = None) -> list[Level]:
        """The best `n` asks, best first; fewer if fewer are known, and by default all."""
        self._check()
        return self._asks.first(n)

    def average_price(self, side: str, quantity: Number) -> Decimal:
        """The mean price of a market order, before fees. "BUY" takes asks and "SELL" takes bids.

        It has 28 digits. On COIN-M it is the mean weighted by contracts.
        """
        if side not in ("BUY", "SELL"):
            raise ValueError(f"side must be 'BUY' or 'SELL', not {side!r}")
        amount = to_decimal("quantity", quantity)
        if amount <= 0:
            raise ValueError(f"quantity must be more than 0, not {quantity}")
        self._check()
        return (self._asks if side == "BUY" else self._bids).average_price(amount)

    def top(self, n: int | None = None) -> BookView:
        """A copy of the best `n` levels of both sides; by default, of all."""
        self._check()
        return BookView(
            self.symbol, self._update_id, self._bids.copy(n), self._asks.copy(n), self.time
        )

    def _become(self, view: BookView) -> None:
        """For a subclass that is built from a view: share its levels, with no second copy."""
        BookView.__init__(self, view.symbol, view.update_id, view._bids, view._asks, view.time)

    def _check(self) -> None:
        if self._fault:
            raise OutOfSync(self._fault)
