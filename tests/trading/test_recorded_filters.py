"""Our rounding against the simulator's separately written filters, on every recorded symbol."""

import random
from decimal import Decimal
from types import SimpleNamespace

import pytest

from binancekit import InvalidOrder, Rules, decode_response
from binancekit_sim.control.symbols import read_listings
from binancekit_sim.errors import Refusal
from binancekit_sim.exchange import Exchange
from binancekit_sim.trading import futures_filters, spot_filters
from tests.support import CAPTURES, needs_shared

DRAWS = 8


def spot_takes(listing, price, quantity, market):
    order = SimpleNamespace(
        market=SimpleNamespace(listing=listing, reference_price=price),
        price=None if market else price,
        quantity=quantity,
        is_buy=True,
        **dict.fromkeys(["stop_price", "quote_quantity", "peak", "trailing_delta"]),
    )
    spot_filters.check_terms(order, listing.filters.values())


def futures_takes(listing, price, quantity, market):
    contract = SimpleNamespace(listing=listing, product="usdm")
    futures_filters.check_quantity(contract, quantity, at_market=market)
    if not market:
        futures_filters.check_price(contract, price)
    futures_filters.check_notional(contract, quantity, price)


def between(dice, low, high):
    """Spread over every order of magnitude, with far more digits than any step has."""
    value = Decimal(float(low) * (float(high) / float(low)) ** dice.random())
    return min(max(value, low), high)


def verdict(check, *arguments, **options):
    """None, or the filter that is broken."""
    try:
        check(*arguments, **options)
    except InvalidOrder as error:
        return error.filter
    except Refusal as refusal:
        return "MIN_NOTIONAL" if "notional" in str(refusal.body).lower() else str(refusal.body)
    return None


@needs_shared
@pytest.mark.parametrize(("product", "count"), [("spot", 1695), ("usdm", 122), ("coinm", 36)])
def test_a_rounded_value_passes_and_a_quantity_never_grows(product, count):
    body = (CAPTURES / product / "exchange_info.json").read_bytes()
    exchange = Exchange(seed=0, examples=False, limits=False, start_time=None)
    listings = read_listings(body, exchange.venue(product), {})
    symbols = decode_response(product, "exchange_info", body, strict=True).symbols
    takes = spot_takes if product == "spot" else futures_takes
    dice, accepted = random.Random(3), 0
    assert len(symbols) == count
    for info, listing in zip(symbols, listings, strict=True):
        rules = Rules(info)
        prices, lot = rules.filters["PRICE_FILTER"], rules.filters["LOT_SIZE"]
        for _ in range(DRAWS):
            market = dice.random() < 0.3 and "MARKET" in info.order_types
            lots = [lot, rules.filters.get("MARKET_LOT_SIZE", lot) if market else lot]
            most = min(entry.max_qty for entry in lots if entry.max_qty)
            raw_quantity = between(dice, max(entry.min_qty for entry in lots), most)
            top = rules.round_price(prices.max_price or 10**6, "down")
            raw_price = between(dice, prices.min_price or rules.tick_size, top)
            price = rules.round_price(raw_price, dice.choice(["down", "up", "nearest"]))
            quantity = rules.round_quantity(raw_quantity, market=market)
            assert 0 <= raw_quantity - quantity < rules.step_size, info.symbol
            assert abs(raw_price - price) < rules.tick_size, info.symbol

            order = {"type": "MARKET"} if market else {"type": "LIMIT", "price": price}
            ours = verdict(
                rules.check, side="BUY", quantity=quantity, reference_price=price, **order
            )
            # Rounding cannot make an order worth enough; there the two must agree.
            assert ours in (None, "MIN_NOTIONAL"), info.symbol
            assert verdict(takes, listing, price, quantity, market) == ours, info.symbol
            accepted += ours is None
    assert accepted > count * DRAWS / 2
