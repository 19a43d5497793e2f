"""What `cancel_everything()` and `flatten()` did, and what they could not do."""

from __future__ import annotations

from decimal import Decimal
from typing import Any, Literal

from msgspec import Struct

from binancekit.errors import BinanceError, OutcomeUnknown

_NAMED_IN_A_MESSAGE = 8


class OpenItem(Struct, frozen=True):
    """An order or a position, as a read showed it. A short position's quantity is negative."""

    kind: Literal["order", "position"]
    symbol: str
    side: str | None
    """BUY or SELL for an order, and LONG or SHORT for a position."""
    quantity: Decimal | None
    id: int | str | None = None
    market: str | None = None
    """Where a product has several, such as "isolated" or "um"."""

    def __str__(self) -> str:
        quantity = None if self.quantity is None else f"{self.quantity:f}"
        words = (self.market, self.kind, self.id, self.symbol, self.side, quantity)
        return " ".join(str(word) for word in words if word is not None)


class PanicReport(Struct, frozen=True):
    """The result of `cancel_everything()` or `flatten()`."""

    canceled: tuple[OpenItem, ...] = ()
    """The orders that were found open and have ended. One may have filled before its cancel."""
    closed: tuple[OpenItem, ...] = ()
    """The positions that were found open and are gone, each at the size that it first had."""
    orders: tuple[Any, ...] = ()
    """The exchange's replies to the closing orders."""
    in_doubt: tuple[OutcomeUnknown, ...] = ()
    """Closing orders whose fate is unknown. They can only have reduced a position."""


class PanicIncomplete(BinanceError):
    """Something is still open, or could not be read. Calling again is safe.

    `remaining` has what was last seen open, `errors` the reasons, each under a symbol or the name
    of a read, and `report` what was done. An empty `remaining` does not mean that nothing is open.
    """

    def __init__(
        self, report: PanicReport, remaining: tuple[OpenItem, ...], errors: dict[str, Exception]
    ) -> None:
        parts = [f"{item} is still open" for item in remaining[:_NAMED_IN_A_MESSAGE]]
        if unnamed := remaining[_NAMED_IN_A_MESSAGE:]:
            parts.append(f"so are {len(unnamed)} more")
        parts += [f"{name}: {error}" for name, error in [*errors.items()][:_NAMED_IN_A_MESSAGE]]
        super().__init__("; ".join(parts))
        self.report = report
        self.remaining = remaining
        self.errors = errors
