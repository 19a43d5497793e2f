"""The markets of one product."""

import itertools
from decimal import Decimal

from ..clock import Clock
from ..errors import Refusal
from ..values import Json
from .house import House
from .listing import Listing
from .market import Market


class Venue:
    def __init__(self, name: str, clock: Clock, seed: int, *, caps_orders: bool) -> None:
        self.name = name
        self.is_futures = name != "spot"
        self.clock = clock
        # Whether the MAX_NUM_* filters are enforced; load tests need more orders than they allow.
        self.caps_orders = caps_orders
        self.markets: dict[str, Market] = {}
        self.order_ids = itertools.count(1)
        self.list_ids = itertools.count(1)
        # Spot's exchange and asset filters, which hold on every symbol.
        self.filters: list[Json] = []
        self._seed = seed
        self._houses: dict[str, House] = {}

    def add(self, listing: Listing) -> Market:
        if listing.symbol in self.markets:
            raise ValueError(f"{self.name} already lists {listing.symbol}")
        seed = f"{self._seed}/{self.name}/{listing.symbol}"
        # Futures update ids skip numbers, so that only `pu` chains their events.
        market = Market(listing, self.clock, seed, stride=3 if self.is_futures else 1)
        self.markets[listing.symbol] = market
        self._houses[listing.symbol] = House(market, seed)
        return market

    def market(self, symbol: str) -> Market:
        try:
            return self.markets[symbol]
        except KeyError:
            raise Refusal(-1121, "Invalid symbol.") from None

    def step(self) -> None:
        for house in self._houses.values():
            house.step()

    def set_price(self, symbol: str, price: Decimal) -> None:
        if symbol not in self.markets:
            raise ValueError(f"{self.name} has no symbol {symbol!r}")
        tick = self.markets[symbol].listing.tick
        if price <= 0 or price % tick:
            raise ValueError(f"price must be a positive multiple of {tick.normalize():f}")
        self._houses[symbol].move_to(price)
