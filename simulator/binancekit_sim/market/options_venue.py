"""The markets of options, which are listed and expire as the clock moves."""

import contextlib
import itertools
from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from decimal import Decimal
from functools import partial

from ..clock import DAY, HOUR, SECOND, Clock
from ..errors import Refusal
from ..values import floor_to
from .market import Market
from .options_listings import EXPIRY_HOUR, QUOTE, UNDERLYINGS, OptionListing
from .records import Trade
from .venue import Venue

# Beside the next two days, so that a test can name an option that is there on any day.
LONG_EXPIRATION = "301227"
_FIRST_ORDER_ID = 4_700_000_000_000_000_001
_FIRST_RECORD_ID = 2_400_000_000_000_000_001


class OptionsVenue(Venue):
    def __init__(self, name: str, clock: Clock, seed: int, *, caps_orders: bool) -> None:
        super().__init__(name, clock, seed, caps_orders=caps_orders)
        self.order_ids = itertools.count(_FIRST_ORDER_ID)
        self.record_ids = itertools.count(_FIRST_RECORD_ID)
        self.indexes = {pair: Decimal(facts[0]) for pair, facts in UNDERLYINGS.items()}
        # Each expired market, with the index at which it was settled.
        self.expired: dict[str, tuple[Market, Decimal]] = {}
        self.on_listed: list[Callable[[Market], None]] = []
        self.on_traded: list[Callable[[Market, Sequence[Trade]], None]] = []
        self.on_expired: list[Callable[[Market, Decimal], None]] = []
        self._roll()

    def list_option(self, symbol: str) -> None:
        listing, now = OptionListing(symbol), self.clock.now()
        if symbol in self.markets or symbol in self.expired or listing.expiry <= now:
            raise ValueError(f"{symbol} is listed already, or has expired")
        listing.opening_price = listing.model_price(self.indexes[listing.pair], now)
        self.relist(listing)
        market = self.markets[symbol]
        market.watchers.append(partial(self._relay_trades, market))
        for listener in self.on_listed:
            listener(market)

    def on_record(self, symbol: str) -> Market:
        """The market that a query of an account's past names, which may have expired."""
        return self.expired[symbol][0] if symbol in self.expired else self.market(symbol)

    def index(self, underlying: str) -> Decimal:
        if underlying not in self.indexes:
            raise Refusal(-1128, "Invalid underlying")
        return self.indexes[underlying]

    def options_on(self, underlying: str) -> list[Market]:
        return [market for market in self.markets.values() if market.listing.pair == underlying]

    def set_price(self, symbol: str, price: Decimal, *, wake: bool = True) -> None:
        """An underlying's name moves its index, and prices each of its options afresh."""
        if symbol not in self.indexes:
            super().set_price(symbol, price, wake=wake)
            return
        if not price:
            raise ValueError("An index must be above 0")
        self.indexes[symbol] = price
        for market in self.options_on(symbol):
            fair = option_of(market).model_price(price, self.clock.now())
            super().set_price(market.symbol, fair, wake=False)

    def _roll(self) -> None:
        """Settle what has expired, list what is due, and do so again at the next expiry."""
        now = self.clock.now()
        for market in [m for m in self.markets.values() if option_of(m).expiry <= now]:
            self._expire(market)
        due = now + DAY - (now - EXPIRY_HOUR * HOUR) % DAY
        days = [datetime.fromtimestamp(time // SECOND, UTC) for time in (due, due + DAY)]
        expirations = [*(f"{day:%y%m%d}" for day in days), LONG_EXPIRATION]
        for (pair, index), expiration in itertools.product(self.indexes.items(), expirations):
            gap = Decimal(UNDERLYINGS[pair][1])
            middle = max(floor_to(index + gap / 2, gap), 2 * gap)
            for strike, letter in itertools.product((middle - gap, middle, middle + gap), "CP"):
                symbol = f"{pair.removesuffix(QUOTE)}-{expiration}-{strike:.0f}-{letter}"
                with contextlib.suppress(ValueError):
                    self.list_option(symbol)
        self.clock.call_at(due, self._roll)

    def _expire(self, market: Market) -> None:
        index = self.indexes[market.listing.pair]
        self.expired[market.symbol] = self.markets.pop(market.symbol), index
        self._houses.pop(market.symbol, None)
        for listener in self.on_expired:
            listener(market, index)

    def _relay_trades(self, market: Market, trades: Sequence[Trade], _: Sequence[Trade]) -> None:
        for listener in self.on_traded if trades else ():
            listener(market, trades)


def option_of(market: Market) -> OptionListing:
    assert isinstance(market.listing, OptionListing)
    return market.listing


def options_venue(venue: Venue) -> OptionsVenue:
    assert isinstance(venue, OptionsVenue)
    return venue
