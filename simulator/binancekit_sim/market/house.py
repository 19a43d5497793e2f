"""The rest of the market: seeded quotes on a ladder around a price that wanders."""

import random
from collections.abc import Callable
from decimal import Decimal

from ..values import floor_to
from .market import Market
from .records import Order

LEVELS = 60
_RUNG = Decimal("0.00002")
_UNLIMITED = Decimal(10**30)


class House:
    def __init__(self, market: Market, seed: str, *, is_new: bool = False) -> None:
        """A market that `is_new` has had no order and no reader, so its quotes can wait for one."""
        self._market = market
        self._random = random.Random(seed)
        self._quotes: dict[bool, dict[int, Order]] = {True: {}, False: {}}
        self._anchor(market.fair_price)
        if is_new:
            market.stock_book = lambda book: self._quote(book.add)
        else:
            self._quote(market.submit)

    def step(self) -> None:
        """Drift by at most one rung, renew a few quotes, and trade once."""
        market, roll = self._stocked_market(), self._random
        if self._price(self._middle - 1) > 0:
            self._middle += roll.choice((-1, 0, 0, 1))
        market.fair_price = self._price(self._middle) or market.listing.tick
        for is_buy in (True, False):
            distance = roll.randint(1, 10)
            self._withdraw(is_buy, self._middle + (-distance if is_buy else distance))
        self._quote(market.submit)
        is_buy = roll.random() < 0.5
        limit = self._price(self._middle + (3 if is_buy else -3))
        market.submit(Order(is_buy, limit, self._size(1, 300), "IOC"))

    def move_to(self, price: Decimal) -> None:
        """Trade through every order on the way to `price`, and make it the last price."""
        market = self._stocked_market()
        for is_buy, quotes in self._quotes.items():
            for rung in list(quotes):
                self._withdraw(is_buy, rung)
        self._anchor(price)
        # Triggers wait until the move is over, so that what they send finds a book.
        triggers, market.triggers = market.triggers, []
        for is_buy in (True, False):
            market.submit(Order(is_buy, price, _UNLIMITED, "IOC"))
        self._quote(market.submit)
        for is_buy in (False, True):
            market.submit(Order(is_buy, price, market.listing.step))
        market.triggers += triggers
        market.run_triggers()

    def _stocked_market(self) -> Market:
        """The first quotes take the first random numbers, whenever they are made."""
        _ = self._market.book
        return self._market

    def _anchor(self, price: Decimal) -> None:
        tick = self._market.listing.tick
        self._origin = self._market.fair_price = price
        self._gap = max(tick, floor_to(price * _RUNG, tick))
        self._middle = 0

    def _price(self, rung: int) -> Decimal:
        return self._origin + rung * self._gap

    def _size(self, least: int, most: int) -> Decimal:
        # The exchange picks steps worth about the same everywhere, so sizes count in steps.
        return self._market.listing.step * self._random.randint(least, most)

    def _withdraw(self, is_buy: bool, rung: int) -> None:
        order = self._quotes[is_buy].pop(rung, None)
        if order and order.is_open:
            self._market.cancel(order)

    def _quote(self, place: Callable[[Order], None]) -> None:
        wanted = {
            True: range(self._middle - 1, self._middle - LEVELS - 1, -1),
            False: range(self._middle + 1, self._middle + LEVELS + 1),
        }
        for is_buy, quotes in self._quotes.items():
            low, high = sorted((wanted[is_buy][0], wanted[is_buy][-1]))
            # This runs for every quote on every step, and most are untouched.
            for rung in [
                r
                for r, order in quotes.items()
                if not low <= r <= high or (order.status != "NEW" and not order.is_open)
            ]:
                self._withdraw(is_buy, rung)
        for is_buy, quotes in self._quotes.items():
            for rung in wanted[is_buy]:
                if rung not in quotes and (price := self._price(rung)) > 0:
                    quotes[rung] = Order(is_buy, price, self._size(20_000, 200_000))
                    place(quotes[rung])
                    if len(quotes) == LEVELS:
                        break
