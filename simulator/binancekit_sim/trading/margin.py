"""A cross-margin account: a spot account of its own, which may borrow. Loans bear no interest."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal

from ..errors import Refusal
from ..market.records import Trade
from ..market.venue import Venue
from ..values import SATOSHI, ZERO, fixed, floor_to
from .desk import Fill, Ticket
from .spot import SpotDesk, as_spot
from .spot_orders import SpotTicket

_LEVERAGE = 3
# Money may leave only while the assets are worth this many times the debts.
_LEVEL_TO_LEAVE = 2
_BORROWING = ("MARGIN_BUY", "AUTO_BORROW_REPAY")
_REPAYING = ("AUTO_REPAY", "AUTO_BORROW_REPAY")


class MarginDesk(SpotDesk):
    stream_route = "private"

    def __init__(self, venue: Venue) -> None:
        super().__init__(venue)
        self.debts: defaultdict[str, Decimal] = defaultdict(Decimal)

    def price(self, asset: str) -> Decimal:
        """In USDT, by the last trade; 0 for an asset that has no such market."""
        market = self.venue.markets.get(f"{asset}USDT")
        return market.tape.last_price if market else Decimal(asset == "USDT")

    def require_asset(self, asset: str) -> Decimal:
        """Returns its price."""
        if not self.price(asset):
            raise Refusal(-3027, "Not a valid margin asset.")
        return self.price(asset)

    @property
    def assets_value(self) -> Decimal:
        return self._value({asset: held.total for asset, held in self.funds.balances.items()})

    @property
    def debts_value(self) -> Decimal:
        return self._value(self.debts)

    def borrowable(self, asset: str) -> Decimal:
        return floor_to(self._credit_left / self.require_asset(asset), SATOSHI)

    def transferable(self, asset: str) -> Decimal:
        free, price = self.funds[asset].free, self.require_asset(asset)
        spare = max(ZERO, self.assets_value - _LEVEL_TO_LEAVE * self.debts_value)
        return min(free, floor_to(spare / price, SATOSHI)) if self.debts_value else free

    def borrow(self, amounts: Mapping[str, Decimal]) -> None:
        for asset in amounts:
            self.require_asset(asset)
        if self._value(amounts) > self._credit_left:
            raise Refusal(-3006, "Your borrow amount has exceed maximum borrow amount.")
        for asset, amount in amounts.items():
            self._change_debt("BORROW", asset, amount)

    def repay(self, asset: str, amount: Decimal) -> None:
        self.require_asset(asset)
        if amount > self.debts[asset]:
            raise Refusal(-3015, "Repay amount exceeds borrow amount.")
        if amount > self.funds[asset].free:
            raise Refusal(-3041, "Balance is not enough.")
        self._change_debt("REPAY", asset, -amount)

    def cover(self, order: SpotTicket, shortfalls: Mapping[str, Decimal]) -> None:
        if order.side_effect in _BORROWING:
            self.borrow(shortfalls)
            order.loans = shortfalls
        else:
            super().cover(order, shortfalls)

    def on_trade(self, order: Ticket, trade: Trade, is_maker: bool) -> Fill:
        order = as_spot(order)
        asset = order.received_asset
        before = self.funds[asset].free
        fill = super().on_trade(order, trade, is_maker)
        if order.side_effect in _REPAYING:
            self._repay_up_to(asset, self.funds[asset].free - before)
        return fill

    def cancel(self, order: SpotTicket, cancel_id: str | None) -> list[SpotTicket]:
        first = order.order_list.orders[0] if order.order_list else order
        loans = (first.loans or {}) if first.repays_at_cancel else {}
        before = {asset: self.funds[asset].free for asset in loans}
        cancelled = super().cancel(order, cancel_id)
        for asset, loan in loans.items():
            self._repay_up_to(asset, min(loan, self.funds[asset].free - before[asset]))
        return cancelled

    @property
    def _credit_left(self) -> Decimal:
        debts = self.debts_value
        return max(ZERO, (self.assets_value - debts) * (_LEVERAGE - 1) - debts)

    def _value(self, amounts: Mapping[str, Decimal]) -> Decimal:
        return sum((amount * self.price(asset) for asset, amount in amounts.items()), ZERO)

    def _repay_up_to(self, asset: str, most: Decimal) -> None:
        if amount := min(most, self.debts[asset]):
            self._change_debt("REPAY", asset, -amount)

    def _change_debt(self, reason: str, asset: str, change: Decimal) -> None:
        self.debts[asset] += change
        row = {"a": asset, "p": fixed(self.debts[asset]), "i": fixed(ZERO)}
        self.publish({"e": "liabilityChange", "E": self.clock.now(), "t": reason, "L": [row]})
        self.credit(asset, change)
