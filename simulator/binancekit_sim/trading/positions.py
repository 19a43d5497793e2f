"""Futures positions and their arithmetic. Every amount of money is in the margin asset."""

from copy import copy
from decimal import Decimal

from sortedcontainers import SortedKeyList

from ..market.market import Market
from ..values import SATOSHI, ZERO
from .futures_brackets import bracket_of, largest_position
from .futures_orders import FuturesTicket

DEFAULT_LEVERAGE = 20


class Holding:
    """An account's settings and positions on one symbol."""

    def __init__(self, market: Market) -> None:
        self.market = market
        self.is_isolated = False
        self.positions = {side: Position(self, side) for side in ("BOTH", "LONG", "SHORT")}
        self.set_leverage(DEFAULT_LEVERAGE)

    def copy(self) -> "Holding":
        """For reading only."""
        holding = copy(self)
        holding.positions = {side: copy(position) for side, position in self.positions.items()}
        for position in holding.positions.values():
            position.holding = holding
            position.ordered, position.opening = dict(position.ordered), dict(position.opening)
        return holding

    def set_leverage(self, leverage: int) -> None:
        self.leverage = leverage
        self.cap = largest_position(self.market.listing, leverage)

    @property
    def has_position(self) -> bool:
        return any(position.amount for position in self.positions.values())

    @property
    def exposure(self) -> Decimal:
        return sum((position.exposure() for position in self.positions.values()), ZERO)


class Position:
    """`amount` is negative when short. `wallet` is the margin set apart when isolated."""

    def __init__(self, holding: Holding, side: str) -> None:
        self.holding = holding
        self.market = holding.market
        self.listing = holding.market.listing
        self.side = side
        self.amount = self.realized = self.wallet = ZERO
        self.update_time = 0
        # The value of open orders by is_buy: all of them, and those that can add to the position.
        self.ordered = {True: ZERO, False: ZERO}
        self.opening = {True: ZERO, False: ZERO}
        # Resting reduce-only orders, first to fill first, and their unfilled quantity.
        self.reducers: SortedKeyList[FuturesTicket, tuple[Decimal, int]] = SortedKeyList(key=rank)
        self.reducing = ZERO
        self._entry = ZERO
        # Fees less profit since the position opened.
        self._to_recover = ZERO

    def _scale(self, price: Decimal) -> Decimal:
        """Maps a price to the scale on which profit is linear, and back."""
        size = self.listing.contract_size
        return -size / price if size and price else price

    def _price_at(self, point: Decimal) -> Decimal:
        return max(ZERO, self._scale(point))

    def gain(self, amount: Decimal, bought_at: Decimal, sold_at: Decimal) -> Decimal:
        return amount * (self._scale(sold_at) - self._scale(bought_at))

    @property
    def entry_price(self) -> Decimal:
        return self._price_at(self._entry)

    @property
    def break_even_price(self) -> Decimal:
        return self._price_at(self._entry + self._to_recover / self.amount) if self.amount else ZERO

    @property
    def notional(self) -> Decimal:
        return self.listing.value(self.amount, self.market.fair_price)

    @property
    def unrealized(self) -> Decimal:
        return self.amount * (self._scale(self.market.fair_price) - self._entry)

    @property
    def margin(self) -> Decimal:
        return abs(self.notional) / self.holding.leverage

    @property
    def order_margin(self) -> Decimal:
        return self.exposure() / self.holding.leverage - self.margin

    @property
    def maintenance_margin(self) -> Decimal:
        value = abs(self.notional)
        bracket = bracket_of(self.listing, value)
        return value * bracket.rate - bracket.deduction

    @property
    def is_idle(self) -> bool:
        return not (self.amount or self.ordered[True] or self.ordered[False])

    def exposure(self, is_buy: bool = True, more: Decimal = ZERO) -> Decimal:
        """The position's value if all its bids filled, or all its asks; with `more` ordered."""
        bids = self.opening[True] + (more if is_buy else 0)
        asks = self.opening[False] + (0 if is_buy else more)
        notional = self.notional
        return max(abs(notional + bids), abs(notional - asks))

    def closable(self, is_buy: bool) -> Decimal:
        return max(ZERO, -self.amount if is_buy else self.amount)

    def liquidation_price(self, backing: Decimal) -> Decimal:
        """Where `backing` plus the position's profit falls to its maintenance margin, or 0."""
        if not self.amount:
            return ZERO
        bracket = bracket_of(self.listing, abs(self.notional))
        slope = self.amount - (abs(self.amount) * bracket.rate).copy_sign(self._entry)
        return self._price_at((self.amount * self._entry - backing - bracket.deduction) / slope)

    def trade(self, change: Decimal, price: Decimal, fee: Decimal) -> Decimal:
        """Apply a fill, and return the profit that it realises."""
        point = self._scale(price)
        closed = min(abs(change), self.closable(change > 0)).copy_sign(change)
        opened, profit = change - closed, ZERO
        if closed:
            profit = (closed * (self._entry - point)).quantize(SATOSHI)
            self.wallet = (self.wallet * (self.amount + closed) / self.amount).quantize(SATOSHI)
            self.amount += closed
            self.realized += profit
            self._to_recover += fee * closed / change - profit
            if not self.amount:
                self._entry = self._to_recover = ZERO
        if opened:
            self._entry = (self.amount * self._entry + opened * point) / (self.amount + opened)
            self.amount += opened
            self._to_recover += fee * opened / change
            if self.holding.is_isolated:
                self.wallet += (abs(opened * point) / self.holding.leverage).quantize(SATOSHI)
        return profit


def rank(order: FuturesTicket) -> tuple[Decimal, int]:
    assert order.price is not None
    return -order.price if order.is_buy else order.price, order.id
