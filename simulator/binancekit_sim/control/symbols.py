"""Symbols from an exchangeInfo reply."""

import contextlib
from collections.abc import Mapping
from decimal import Decimal
from typing import Annotated, Any

import msgspec

from ..market.listing import Listing
from ..market.venue import Venue
from ..values import Json, Number, floor_to, parse_amount

Name = Annotated[str, msgspec.Meta(min_length=1)]
# With no price given, a symbol opens this many ticks up, which is typical of real ones.
_GUESSED_TICKS = 10_000
_LOT = "minQty maxQty stepSize"
# The numbers that the engines read from each filter. "a|b" is one's name on spot, and on futures.
_NUMBERS = {
    "PRICE_FILTER": "minPrice maxPrice tickSize",
    "LOT_SIZE": _LOT,
    "MARKET_LOT_SIZE": _LOT,
    "PERCENT_PRICE": "multiplierUp multiplierDown",
    "PERCENT_PRICE_BY_SIDE": "bidMultiplierUp bidMultiplierDown askMultiplierUp askMultiplierDown",
    "MIN_NOTIONAL": "minNotional|notional",
    "NOTIONAL": "minNotional maxNotional",
    "ICEBERG_PARTS": "limit",
    "MAX_POSITION": "maxPosition",
    "MAX_NUM_ORDERS": "maxNumOrders|limit",
    "MAX_NUM_ALGO_ORDERS": "maxNumAlgoOrders|limit",
    "MAX_NUM_ICEBERG_ORDERS": "maxNumIcebergOrders",
    "MAX_NUM_ORDER_LISTS": "maxNumOrderLists",
    "MAX_NUM_ORDER_AMENDS": "maxNumOrderAmends",
    "TRAILING_DELTA": (
        "minTrailingAboveDelta maxTrailingAboveDelta minTrailingBelowDelta maxTrailingBelowDelta"
    ),
}


class _Symbol(msgspec.Struct, rename="camel"):
    symbol: Name
    base_asset: Name
    quote_asset: Name
    filters: list[Json]
    order_types: list[str]


class _Spot(_Symbol):
    status: str
    is_spot_trading_allowed: bool


class _Contract(_Symbol):
    pair: Name
    margin_asset: Name
    contract_type: str
    price_precision: Annotated[int, msgspec.Meta(ge=0, le=20)]
    quantity_precision: Annotated[int, msgspec.Meta(ge=0, le=20)]


class _Usdm(_Contract):
    status: str


class _Coinm(_Contract):
    contract_status: str
    contract_size: Annotated[int, msgspec.Meta(gt=0)]


_SHAPES = {"spot": _Spot, "usdm": _Usdm, "coinm": _Coinm}


def read_listings(
    exchange_info: str | bytes | Json, venue: Venue, prices: Mapping[str, Number]
) -> list[Listing]:
    """Check the whole document, so that a bad one adds nothing."""
    if venue.name not in _SHAPES:
        raise ValueError(f"{venue.name} takes no exchange_info; use list_option")
    try:
        # Copied even when it is already parsed, since the caller may change it later.
        raw = exchange_info if isinstance(exchange_info, str | bytes) else None
        document = msgspec.json.decode(msgspec.json.encode(exchange_info) if raw is None else raw)
    except (msgspec.DecodeError, RecursionError) as error:
        raise ValueError(f"exchange_info is not JSON: {error}") from None
    entries = document.get("symbols") if isinstance(document, dict) else None
    if not isinstance(entries, list):
        raise ValueError('exchange_info has no list of "symbols"')
    listings = {}
    for index, entry in enumerate(entries):
        try:
            listing = _listing(entry, venue, prices)
        except (msgspec.ValidationError, ValueError) as error:
            raise ValueError(f"symbols[{index}] does not suit {venue.name}: {error}") from None
        listings[listing.symbol] = listing
    if unknown := prices.keys() - listings.keys():
        raise ValueError(f"prices names symbols that exchange_info lacks: {sorted(unknown)}")
    return list(listings.values())


def _listing(entry: Any, venue: Venue, prices: Mapping[str, Number]) -> Listing:
    msgspec.convert(entry, _SHAPES[venue.name])
    for rule in entry["filters"]:
        if not isinstance(rule.get("filterType"), str):
            raise ValueError("a filter has no filterType")
        for names in _NUMBERS.get(rule["filterType"], "").split():
            name = names.split("|")[-1 if venue.is_futures else 0]
            parse_amount(f"{name} of {rule['filterType']}", rule.get(name))
    with contextlib.suppress(ArithmeticError, TypeError):
        listing = Listing(entry, Decimal(0))
        listing.opening_price = _opening_price(listing, venue, prices.get(listing.symbol))
        return listing
    raise ValueError("a filter holds something that is not a number")


def _opening_price(listing: Listing, venue: Venue, given: Number | None) -> Decimal:
    tick = listing.tick
    if given is not None:
        return listing.checked_price(parse_amount("price", given))
    if known := venue.markets.get(listing.symbol):
        return max(floor_to(known.fair_price, tick), tick)
    rule = listing.filters.get("PRICE_FILTER", {})
    guess = max(tick * _GUESSED_TICKS, Decimal(rule.get("minPrice", 0)) * 10)
    ceiling = Decimal(rule.get("maxPrice", 0)) / 2 or guess
    return max(floor_to(min(guess, ceiling), tick), tick)
