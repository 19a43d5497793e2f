"""A futures position and its arithmetic."""

from dataclasses import dataclass
from decimal import Decimal

from ..market.market import Market
from ..values import SATOSHI, ZERO

LEVERAGE = 20
_MAINTENANCE_RATE = Decimal("0.004")


@dataclass(slots=True)
class Position:
    """`amount` is negative when short. `order_margin` is what open orders have reserved."""

    market: Market
    amount: Decimal = ZERO
    entry_price: Decimal = ZERO
    realized: Decimal = ZERO
    order_margin: Decimal = ZERO
    update_time: int = 0

    @property
    def asset(self) -> str:
        return str(self.market.listing.info["marginAsset"])

    @property
    def notional(self) -> Decimal:
        return self.amount * self.market.fair_price

    @property
    def unrealized(self) -> Decimal:
        return self.amount * (self.market.fair_price - self.entry_price)

    @property
    def margin(self) -> Decimal:
        return abs(self.notional) / LEVERAGE

    @property
    def maintenance_margin(self) -> Decimal:
        return abs(self.notional) * _MAINTENANCE_RATE

    def trade(self, change: Decimal, price: Decimal) -> Decimal:
        """Apply a fill, and return the profit that it realises."""
        before, self.amount = self.amount, self.amount + change
        if before * change >= 0:
            self.entry_price = (before * self.entry_price + change * price) / self.amount
            return ZERO
        closed = min(abs(before), abs(change)).copy_sign(before)
        profit = (closed * (price - self.entry_price)).quantize(SATOSHI)
        if before * self.amount <= 0:
            self.entry_price = price if self.amount else ZERO
        self.realized += profit
        return profit
