"""Shapes of options' market data that REST replies and stream events share."""

from decimal import Decimal

from ..values import Json, fixed
from .market import Market
from .options_venue import OptionsVenue, option_of

# Fractions of the index that a writer must put up, and the least that they fall to.
INITIAL_MARGIN = Decimal("0.15"), Decimal("0.1")
MAINTENANCE_MARGIN = Decimal("0.075"), Decimal("0.05")


def symbol_info(market: Market) -> Json:
    option = option_of(market)
    low, high = map(option.price, option.price_limits(market.fair_price))
    prices, lots = option.info["filters"]
    return {
        "symbol": market.symbol,
        "underlying": option.pair,
        "side": option.option_side,
        "strikePrice": fixed(option.strike),
        "expiryDate": option.expiry,
        "unit": 1,
        "quoteAsset": option.quote,
        "status": "TRADING",
        "minQty": lots["minQty"],
        "maxQty": lots["maxQty"],
        "priceScale": option.traits["priceScale"],
        "quantityScale": option.traits["quantityScale"],
        "liquidationFeeRate": "0.0019",
        "initialMargin": fixed(INITIAL_MARGIN[0]),
        "minInitialMargin": fixed(INITIAL_MARGIN[1]),
        "maintenanceMargin": fixed(MAINTENANCE_MARGIN[0]),
        "minMaintenanceMargin": fixed(MAINTENANCE_MARGIN[1]),
        "filters": [{**prices, "minPrice": low, "maxPrice": high}, lots],
    }


def greeks(venue: OptionsVenue, market: Market) -> dict[str, float]:
    terms = option_of(market).terms(venue.indexes[market.listing.pair], venue.clock.now())
    return terms.greeks(terms.volatility(float(market.fair_price)))


def mark(venue: OptionsVenue, market: Market) -> Json:
    option = option_of(market)
    terms = option.terms(venue.indexes[option.pair], venue.clock.now())
    bid, _, ask, _ = market.book.top()
    low, high = map(option.price, option.price_limits(market.fair_price))
    quotes = {"markIV": market.fair_price, "bidIV": bid, "askIV": ask}
    return {
        "symbol": market.symbol,
        "markPrice": option.price(market.fair_price),
        **{key: f"{terms.volatility(float(p)) if p else -1:.6f}" for key, p in quotes.items()},
        **{name: f"{value:z.8f}" for name, value in greeks(venue, market).items()},
        "highPriceLimit": high,
        "lowPriceLimit": low,
        "riskFreeInterest": "0",
    }
