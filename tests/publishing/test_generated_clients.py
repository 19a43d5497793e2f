"""Each stock generator gives clients that compile, and that read the simulator rightly."""

import json
import os
from decimal import Decimal

import httpx
import pytest

from binancekit import Spot
from binancekit.products import PRODUCTS, operations_of
from tests.publishing.toolchains import Go, Java, OpenapiPythonClient, OpenapiTypescript, TypeScript
from tests.support import keys_for

pytestmark = [
    pytest.mark.slow,
    pytest.mark.timeout(900),
]

COMPILED = [Go, Java, TypeScript, OpenapiTypescript]
TOURED = ["spot", "usdm"]
LIMIT = {"symbol": "BTCUSDT", "side": "BUY", "type": "LIMIT", "timeInForce": "GTC"}
BATCH = [LIMIT | {"quantity": "0.010", "price": price} for price in ("58000.10", "58000.123456")]


def has_orders(product):
    operations = operations_of(product).values()
    return any(each.method == "POST" and "order" in each.path.lower() for each in operations)


@pytest.mark.parametrize("language", COMPILED)
def test_clients_compile(language, tmp_path):
    every = os.environ.get("BINANCEKIT_SOAK") or language is OpenapiTypescript  # which is quick
    wanted = [name for name in PRODUCTS if every or has_orders(name) or name == "wallet"]
    products = [name for name in wanted if name not in TOURED]
    assert {"margin", "coinm", "portfolio", "wallet"} <= {*products}
    toolchain = language(tmp_path)
    toolchain.generate(products)
    toolchain.compile(products)


def market_as_sent(sim):
    def get(path, **query):
        return httpx.get(f"{sim.url}/api/v3/{path}", params=query).raise_for_status().json()

    (symbol,) = get("exchangeInfo", symbol="BTCUSDT")["symbols"]
    keys = ("filterType", "tickSize", "stepSize", "maxQty", "minNotional")
    prices = {each["symbol"]: each["price"] for each in get("ticker/price")}
    depth = get("depth", symbol="BTCUSDT", limit=5)
    return {
        "filters": [[each.get(key) for key in keys] for each in symbol["filters"]],
        "one": prices["BTCUSDT"],
        "several": {name: prices[name] for name in ("BTCUSDT", "ETHUSDT")},
        "all": prices,
        "klines": get("klines", symbol="BTCUSDT", interval="1h", endTime=1700000000000, limit=3),
        "bids": depth["bids"],
        "asks": depth["asks"],
    }


@pytest.mark.parametrize("language", [*COMPILED, OpenapiPythonClient])
def test_clients_read_and_trade(language, sim, tmp_path):
    toolchain = language(tmp_path)
    toolchain.generate(TOURED)
    toolchain.compile(TOURED)
    market = market_as_sent(sim)
    assert len(market["klines"]) == 3
    assert len(market["all"]) > 2
    assert "MARKET_LOT_SIZE" in [row[0] for row in market["filters"]]

    seen = toolchain.tour(**keys_for(sim), BATCH=json.dumps(BATCH, separators=(",", ":")))

    # The prices are compared as text, trailing zeros and all, which no float would keep.
    assert {key: seen[key] for key in market} == market
    ack, result, full, *legs = sim.orders("spot")
    with Spot(api_key=sim.api_key, secret=sim.secret, base_url=sim.url) as spot:
        trades = [[t.order_id, f"{t.price:f}", f"{t.qty:f}"] for t in spot.my_trades("BTCUSDT")]
    assert seen["trades"] == trades
    assert len(legs) == 2
    assert seen["lists"] == [
        [state, [[leg["orderId"], status] for leg in legs]]
        for state, status in (("EXECUTING", "NEW"), ("ALL_DONE", "CANCELED"))
    ]
    fills = [price for order_id, price, _ in trades if order_id == full["orderId"]]
    assert fills
    assert seen["orders"] == [
        [ack["orderId"], "tour:/ACK", None, []],
        [result["orderId"], "tour:/RESULT", result["cummulativeQuoteQty"], []],
        [full["orderId"], "tour:/FULL", full["cummulativeQuoteQty"], fills],
    ]
    assert Decimal(full["executedQty"]) == Decimal("0.00123")
    (booked,) = sim.orders("usdm")
    assert Decimal(booked["price"]) == Decimal("58000.10")
    assert seen["batch"] == [[booked["price"], None], [None, -1111]]

    printed = toolchain.example(**keys_for(sim))
    assert printed.split() == [sim.orders("spot")[-1]["clientOrderId"], "FILLED"]
