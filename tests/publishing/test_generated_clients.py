"""Each stock generator gives clients that compile, and that trade with and without the gateway."""

import json
import os
from decimal import Decimal

import httpx
import pytest

from binancekit import Spot
from binancekit.products import PRODUCTS, operations_of
from binancekit_sim import Simulator
from tests.publishing.toolchains import Go, Java, OpenapiPythonClient, OpenapiTypescript, TypeScript
from tests.roads import through_the_gateway
from tests.support import keys_for, sent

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
    check_tour(toolchain, sim, sim)
    check_example(toolchain, sim, sim)

    # Given the gateway's address, the same programs see the same, though replies are lost.
    with Simulator(tick=None) as behind, through_the_gateway(behind) as gateway:
        behind.inject("reset_after", on="POST /api/v3/order", times=3)
        behind.inject("reset_after", on="POST /api/v3/orderList/oco")
        check_tour(toolchain, behind, gateway)
        check_example(toolchain, behind, gateway)
        assert [each.status for each in behind.requests].count(None) == 4

    if language is OpenapiPythonClient:
        check_transport(toolchain, sim)


def check_tour(toolchain, sim, road):
    market = market_as_sent(sim)
    assert len(market["klines"]) == 3
    assert len(market["all"]) > 2
    assert "MARKET_LOT_SIZE" in [row[0] for row in market["filters"]]

    seen = toolchain.tour(**keys_for(road), BATCH=json.dumps(BATCH, separators=(",", ":")))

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


def check_example(toolchain, sim, road):
    printed = toolchain.example(**keys_for(road))
    assert printed.split() == [sim.orders("spot")[-1]["clientOrderId"], "FILLED"]


def check_transport(toolchain, sim):
    """The generated client has no key, and its order's reply is lost."""
    sim.clear_requests()
    before = len(sim.ledger())
    sim.inject("reset_after", on="POST /api/v3/order")
    printed = toolchain.example("buy_with_transport.py", **keys_for(sim)).splitlines()
    assert [each.status for each in sent(sim, "POST")] == [None]
    fills = [f"{fill['qty']} at {fill['price']}" for fill in sim.ledger()[before:]]
    assert fills
    order = sim.orders()[-1]
    assert printed == [f"{order['clientOrderId']} FILLED", *fills, f"{len(fills)} in myTrades"]
