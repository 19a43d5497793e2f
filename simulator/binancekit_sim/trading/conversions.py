"""An account's quotes and conversions. They are priced off spot's book, and leave it untouched."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from ..values import SATOSHI, Json, fixed


@dataclass(eq=False)
class Conversion:
    """A quote, which becomes an order once it is accepted. A limit order is one from the start."""

    quote_id: str
    from_asset: str
    to_asset: str
    from_amount: Decimal
    to_amount: Decimal
    wallet: str
    expires: int
    order_id: int | None = None
    status: str = "PROCESS"
    time: int = 0
    # Ends a limit order that is still waiting, with the status given.
    end: Callable[[str], None] | None = None

    def terms(self) -> Json:
        return {
            "fromAmount": fixed(self.from_amount),
            "toAmount": fixed(self.to_amount),
            "ratio": fixed(max(self.to_amount / self.from_amount, SATOSHI)),
            "inverseRatio": fixed(max(self.from_amount / self.to_amount, SATOSHI)),
        }

    def order(self) -> Json:
        return {
            "orderId": self.order_id,
            "orderStatus": self.status,
            "fromAsset": self.from_asset,
            "toAsset": self.to_asset,
            **self.terms(),
            "createTime": self.time,
        }


class Conversions:
    def __init__(self) -> None:
        self.by_quote: dict[str, Conversion] = {}
        self.orders: dict[int, Conversion] = {}
        # The exchange's ids are too large for a float, and so are these.
        self._ids = itertools.count(10**18 + 1)

    def book(self, conversion: Conversion, time: int) -> None:
        conversion.order_id, conversion.time = next(self._ids), time
        self.orders[conversion.order_id] = conversion
