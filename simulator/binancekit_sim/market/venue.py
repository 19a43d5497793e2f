"""The markets of one product."""

import copy
import itertools
from decimal import Decimal

from ..clock import Clock
from ..errors import Refusal
from ..values import Json
from .house import House
from .listing import Listing
from .market import Market
from .tape import Tape


class Venue:
    def __init__(self, name: str, clock: Clock, seed: int, *, caps_orders: bool) -> None:
        self.name = name
        self.is_futures = name != "spot"
        self.clock = clock
        # Whether the MAX_NUM_* filters are enforced; load tests need more orders than they allow.
        self.caps_orders = caps_orders
        self.markets: dict[str, Market] = {}
        # Markets that only the archive remembers, and the time at which their files end.
        self.delisted: dict[str, Market] = {}
        self.archived_until: dict[str, int] = {}
        # When each symbol is said to close for good. Nothing happens at that time.
        self.closing_times: dict[str, int] = {}
        self.order_ids = itertools.count(1)
        self.list_ids = itertools.count(1)
        # Spot's exchange and asset filters, which hold on every symbol.
        self.filters: list[Json] = []
        # Spot's groups of symbols among which an order may be routed.
        self.sor_groups: list[list[Market]] = []
        self._seed = seed
        # A market sleeps, with an empty book and at no cost, until it is first named.
        self._houses: dict[str, House] = {}
        # Symbols whose price a replay sets, and steps leave alone.
        self.held: set[str] = set()

    def add(self, listing: Listing) -> None:
        """List a new symbol, awake."""
        self.relist(listing)
        symbol = listing.symbol
        self._houses[symbol] = House(self.markets[symbol], self._seed_of(symbol), is_new=True)

    def relist(self, listing: Listing) -> None:
        """List a symbol, asleep, or give a listed one new rules and move it to their price."""
        seed = self._seed_of(listing.symbol)
        if market := self.markets.get(listing.symbol):
            market.listing = listing
            self.set_price(listing.symbol, listing.opening_price, wake=False)
            return
        # Futures update ids skip numbers, so that only `pu` chains their events.
        market = Market(listing, self.clock, seed, stride=3 if self.is_futures else 1)
        self.markets[listing.symbol] = market
        self.archived_until.pop(listing.symbol, None)

    def delist(self, symbol: str, at: int) -> None:
        self.delisted[symbol], self.archived_until[symbol] = self.listed(symbol), at
        del self.markets[symbol]
        self.closing_times.pop(symbol, None)
        self._houses.pop(symbol, None)

    def is_awake(self, market: Market) -> bool:
        return market.symbol in self._houses

    def listed(self, symbol: str) -> Market:
        """The market that a control names, left asleep if it is."""
        if symbol not in self.markets:
            raise ValueError(f"{self.name} has no symbol {symbol!r}")
        return self.markets[symbol]

    def market(self, symbol: str) -> Market:
        """The market that a request names, which wakes it."""
        market = self.markets.get(symbol)
        if market is None:
            raise Refusal(-1121, "Invalid symbol.")
        if symbol not in self._houses:
            self._houses[symbol] = House(market, self._seed_of(symbol))
        return market

    def contracts(self, pair: str) -> list[Market]:
        if found := [market for market in self.markets.values() if market.listing.pair == pair]:
            return found
        raise Refusal(-4144, "Invalid pair.")

    def step(self) -> None:
        for symbol, house in tuple(self._houses.items()):
            if symbol not in self.held:
                house.step()

    def set_price(self, symbol: str, price: Decimal, *, wake: bool = True) -> None:
        market = self.listed(symbol)
        market.listing.checked_price(price)
        if not self.is_awake(market):
            # Nobody has traded here yet, so its past can lead up to this price.
            market.listing = copy.copy(market.listing)
            market.fair_price = market.listing.opening_price = price
            market.tape = Tape(market.listing, self.clock, self._seed_of(symbol))
            if not wake:
                return
            self.market(symbol)
        self._houses[symbol].move_to(price)

    def print_trade(self, symbol: str, price: Decimal) -> None:
        """Follow a recorded trade. A repeat of the price matters only to orders that it reaches."""
        market = self.markets[symbol]
        bid, _, ask, _ = market.book.top()
        if price != market.fair_price or not bid < price < ask:
            self.set_price(symbol, price)

    def _seed_of(self, symbol: str) -> str:
        return f"{self._seed}/{self.name}/{symbol}"
