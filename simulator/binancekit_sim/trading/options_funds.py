"""An options account's wallet and positions, and the margin that they need."""

from collections import defaultdict
from copy import copy
from dataclasses import dataclass
from decimal import Decimal
from typing import Self

from ..market.market import Market
from ..market.options_listings import QUOTE
from ..market.options_venue import OptionsVenue, option_of
from ..market.options_views import INITIAL_MARGIN, MAINTENANCE_MARGIN
from ..values import SATOSHI, ZERO, Json, fixed

MAKER_FEE, TAKER_FEE, EXERCISE_FEE = Decimal("0.0002"), Decimal("0.0003"), Decimal("0.00015")
_MOST_FEE_OF_PRICE = Decimal("0.1")
_OPENING_BALANCE = Decimal(100_000)


@dataclass(frozen=True)
class Holding:
    """`quantity` is negative for a writer."""

    market: Market
    quantity: Decimal
    entry_price: Decimal
    time: int

    @property
    def side(self) -> str:
        return "LONG" if self.quantity > 0 else "SHORT"

    @property
    def value(self) -> Decimal:
        return self.quantity * self.market.fair_price

    @property
    def gain(self) -> Decimal:
        return self.value - self.quantity * self.entry_price


class OptionsFunds:
    def __init__(self, venue: OptionsVenue) -> None:
        self._venue = venue
        self.balance = _OPENING_BALANCE
        self.reserved = ZERO
        self.holdings: dict[str, Holding] = {}
        # The contracts in open orders, by symbol and by whether they buy.
        self.ordered: defaultdict[tuple[str, bool], Decimal] = defaultdict(Decimal)
        self.bills: list[Json] = []
        self.exercises: list[Json] = []

    def copy(self) -> Self:
        twin = copy(self)
        twin.holdings, twin.ordered = self.holdings.copy(), self.ordered.copy()
        twin.bills, twin.exercises = self.bills[:], self.exercises[:]
        return twin

    @property
    def initial_margin(self) -> Decimal:
        return self.reserved + self._writers_margin(INITIAL_MARGIN)

    @property
    def maintenance_margin(self) -> Decimal:
        return self._writers_margin(MAINTENANCE_MARGIN)

    @property
    def available(self) -> Decimal:
        return self.balance - self.initial_margin

    def held(self, market: Market) -> Decimal:
        holding = self.holdings.get(market.symbol)
        return holding.quantity if holding else ZERO

    def closable(self, market: Market, is_buy: bool) -> Decimal:
        return max(ZERO, -self.held(market) if is_buy else self.held(market))

    def fee(self, market: Market, rate: Decimal, price: Decimal, quantity: Decimal) -> Decimal:
        each = min(rate * self._venue.indexes[market.listing.pair], _MOST_FEE_OF_PRICE * price)
        return (each * quantity).quantize(SATOSHI)

    def order_margin(
        self, market: Market, is_buy: bool, price: Decimal, quantity: Decimal
    ) -> Decimal:
        """What an order needs. The part that closes a position needs nothing."""
        spoken_for = self.ordered[market.symbol, is_buy]
        opening = max(ZERO, quantity - max(ZERO, self.closable(market, is_buy) - spoken_for))
        each = price if is_buy else self._margin_of_one(market, INITIAL_MARGIN)
        return opening * each + self.fee(market, TAKER_FEE, price, opening)

    def post(self, kind: str, amount: Decimal, market: Market | None = None) -> None:
        """Change the balance, and write the bill."""
        if amount:
            self.balance += amount
            row = {"id": next(self._venue.record_ids), "asset": QUOTE, "amount": fixed(amount)}
            about = {"symbol": market.symbol} if market else {}
            self.bills.append({**row, "type": kind, **about, "createDate": self._venue.clock.now()})

    def trade(self, market: Market, change: Decimal, price: Decimal) -> Decimal:
        """Change a position, and return the profit on the part that this closes."""
        before = self.holdings.pop(market.symbol, Holding(market, ZERO, ZERO, 0))
        quantity, entry, profit = before.quantity + change, before.entry_price, ZERO
        if before.quantity * change >= 0:
            entry = ((before.quantity * entry + change * price) / quantity).quantize(SATOSHI)
        else:
            closed = min(abs(change), abs(before.quantity)).copy_sign(before.quantity)
            profit = (closed * (price - entry)).quantize(SATOSHI)
            entry = price if quantity * change > 0 else entry
        if quantity:
            self.holdings[market.symbol] = Holding(market, quantity, entry, self._venue.clock.now())
        return profit

    def exercise(self, market: Market, index: Decimal) -> None:
        """Settle an expired position in cash."""
        holding, option = self.holdings.pop(market.symbol), option_of(market)
        payoff = max(ZERO, option.moneyness(index))
        amount = (payoff * holding.quantity).quantize(SATOSHI)
        fee = self.fee(market, EXERCISE_FEE, payoff, abs(holding.quantity))
        self.post("EXERCISE_PNL", amount, market)
        self.post("EXERCISE_FEE", -fee, market)
        self.exercises.append(
            {
                "id": next(self._venue.record_ids),
                "currency": QUOTE,
                "symbol": market.symbol,
                "exercisePrice": fixed(option.strike),
                "quantity": option.quantity(abs(holding.quantity)),
                "amount": fixed(amount),
                "fee": fixed(fee),
                "createDate": self._venue.clock.now(),
                "positionSide": holding.side,
                **option.traits,
            }
        )

    def _writers_margin(self, rates: tuple[Decimal, Decimal]) -> Decimal:
        written = (holding for holding in self.holdings.values() if holding.quantity < 0)
        return sum((-h.quantity * self._margin_of_one(h.market, rates) for h in written), ZERO)

    def _margin_of_one(self, market: Market, rates: tuple[Decimal, Decimal]) -> Decimal:
        index, (usual, least) = self._venue.indexes[market.listing.pair], rates
        out_of_the_money = max(ZERO, -option_of(market).moneyness(index))
        return max(index * usual - out_of_the_money, index * least) + market.fair_price
