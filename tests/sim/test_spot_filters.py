"""Each filter alone, with an order on its bound and one just past it."""

from decimal import Decimal

import pytest

from binancekit_sim.market.listing import Listing
from tests.sim.trader import limit
from tests.sim.wire import BID, ORDER

PRICES = {"minPrice": "50000", "maxPrice": "59000", "tickSize": "0.5"}
LOTS = {"minQty": "0.2", "maxQty": "2", "stepSize": "0.1"}
BAND = {"multiplierUp": "1.5", "multiplierDown": "0.5", "avgPriceMins": 0}
SIDES = {
    "bidMultiplierUp": "1",
    "bidMultiplierDown": "0.5",
    "askMultiplierUp": "2",
    "askMultiplierDown": "1",
    "avgPriceMins": 0,
}
FLOOR = {"minNotional": "60000", "applyToMarket": True, "avgPriceMins": 0}
RANGE = {
    "minNotional": "30000",
    "maxNotional": "60000",
    "applyMinToMarket": False,
    "applyMaxToMarket": True,
    "avgPriceMins": 0,
}
DELTAS = {
    "minTrailingAboveDelta": 10,
    "maxTrailingAboveDelta": 20,
    "minTrailingBelowDelta": 30,
    "maxTrailingBelowDelta": 40,
}


def buy(quantity=1, price=55000, **more):
    return limit("BUY", quantity, price, **more)


def market(quantity=None, **more):
    return {"side": "BUY", "type": "MARKET", "quantity": quantity, **more}


def stop(side="SELL", **more):
    return {"side": side, "type": "STOP_LOSS", "quantity": 1, **more}


def impose(trader, kind, rule):
    venue, entry = trader.exchange.venue("spot"), {"filterType": kind, **rule}
    is_general = kind.startswith("EXCHANGE_") or kind == "MAX_ASSET"
    venue.filters = [entry] * is_general
    btc = venue.market("BTCUSDT")
    btc.listing = Listing(
        {**btc.listing.info, "filters": [entry] * (not is_general)}, Decimal(60000)
    )


@pytest.mark.parametrize(
    ("kind", "rule", "good", "bad"),
    [
        ("PRICE_FILTER", PRICES, buy(price=50000), buy(price=49999.5)),
        ("PRICE_FILTER", PRICES, buy(price=59000), buy(price=59000.5)),
        ("PRICE_FILTER", PRICES, stop(stopPrice=55000.5), stop(stopPrice=55000.25)),
        (
            "PRICE_FILTER",
            {**PRICES, "maxPrice": "0", "tickSize": "0"},
            buy(price=99999.99),
            buy(price=1),
        ),
        ("LOT_SIZE", LOTS, buy(0.2), buy(0.1)),
        ("LOT_SIZE", LOTS, market(2), market(2.1)),
        ("LOT_SIZE", LOTS, buy(icebergQty=0.3), buy(icebergQty=0.35)),
        ("MARKET_LOT_SIZE", LOTS, buy(3), market(3)),
        ("PERCENT_PRICE", BAND, buy(price=30000), buy(price=29999.99)),
        ("PERCENT_PRICE", BAND, limit("SELL", 1, 90000), buy(price=90000.01)),
        ("PERCENT_PRICE_BY_SIDE", SIDES, limit("SELL", 1, 60001), buy(price=60001)),
        ("PERCENT_PRICE_BY_SIDE", SIDES, buy(price=59999), limit("SELL", 1, 59999)),
        ("MIN_NOTIONAL", FLOOR, market(1), market(0.99)),
        ("MIN_NOTIONAL", FLOOR, market(quoteOrderQty=60000), market(quoteOrderQty=59999)),
        ("MIN_NOTIONAL", {**FLOOR, "applyToMarket": False}, market(0.1), buy()),
        ("NOTIONAL", RANGE, market(0.1), buy(0.1)),
        ("NOTIONAL", RANGE, market(1), market(1.01)),
        ("ICEBERG_PARTS", {"limit": 4}, buy(icebergQty=0.25), buy(icebergQty=0.24)),
        ("TRAILING_DELTA", DELTAS, stop(trailingDelta=30), stop(trailingDelta=20)),
        ("TRAILING_DELTA", DELTAS, stop("BUY", trailingDelta=20), stop("BUY", trailingDelta=30)),
        ("MAX_POSITION", {"maxPosition": "10002"}, buy(2), buy(0.1)),
        ("MAX_ASSET", {"asset": "BTC", "limit": "2"}, buy(2), buy(2.1)),
        ("MAX_ASSET", {"asset": "USDT", "limit": "55000"}, buy(), buy(price=55001)),
    ],
)
def test_bounds(alice, kind, rule, good, bad):
    impose(alice, kind, rule)
    alice.call("newOrder", **good)
    for operation in ("testOrder", "newOrder"):
        assert alice.refusal(operation, **bad) == (-1013, f"Filter failure: {kind}")


@pytest.mark.parametrize("prefix", ["", "EXCHANGE_"])
@pytest.mark.parametrize(
    ("kind", "bound", "operation", "terms"),
    [
        ("MAX_NUM_ORDERS", "maxNumOrders", "newOrder", buy()),
        ("MAX_NUM_ALGO_ORDERS", "maxNumAlgoOrders", "newOrder", stop(stopPrice=55000)),
        ("MAX_NUM_ICEBERG_ORDERS", "maxNumIcebergOrders", "newOrder", buy(icebergQty=0.5)),
        ("MAX_NUM_ORDER_LISTS", "maxNumOrderLists", "newOcoV1", buy(stopPrice=65000)),
    ],
)
def test_caps_count_what_is_open(alice, prefix, kind, bound, operation, terms):
    impose(alice, prefix + kind, {bound: 2})
    for _ in range(2):
        alice.call(operation, **terms)
        alice.call(operation, **terms)
        assert alice.refusal(operation, **terms) == (-1013, f"Filter failure: {prefix}{kind}")
        alice.call("cancelOpenOrders")


def test_exchange_filters_are_shown_and_count_every_symbol(sim, wire):
    cap = {"filterType": "EXCHANGE_MAX_NUM_ORDERS", "maxNumOrders": 1}
    most = {"filterType": "MAX_ASSET", "asset": "BTC", "limit": "5.00000000"}
    sim.set_exchange_filters([cap, most])
    with pytest.raises(ValueError, match="not a complete"):
        sim.set_exchange_filters([{"filterType": "EXCHANGE_MAX_NUM_ORDERS"}])
    assert wire.get("/api/v3/exchangeInfo")["exchangeFilters"] == [cap]
    assert wire.signed("GET", "/api/v3/myFilters", symbol="BTCUSDT").json()["assetFilters"] == [
        most
    ]
    wire.signed("POST", ORDER["spot"], BID)
    second = wire.signed("POST", ORDER["spot"], BID, symbol="ETHUSDT", price=2900)
    assert second.json()["msg"] == "Filter failure: EXCHANGE_MAX_NUM_ORDERS"
