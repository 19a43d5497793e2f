"""Limits that the exchange shares, waives or keeps for one endpoint, and its receive window."""

from decimal import Decimal
from urllib.parse import parse_qs

import pytest

from binancekit import RateLimited, ReplaceFailed, Spot
from tests.support import LIMIT_BUY, SHARED, Scripted, needs_shared, sent

KEYS = {"api_key": "k", "secret": "s", "base_url": "http://127.0.0.1:9"}


def buy(client, **options):
    return client.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY, **options)


def order_limits(client):
    return {u.seconds: u.limit for u in client.usage() if u.bucket.startswith("futures-orders")}


@pytest.fixture(autouse=True)
def _early_in_a_minute(clock):
    clock.align(60, 1)


@needs_shared
@pytest.mark.parametrize("products", [["Usdm", "Coinm"], ["Coinm"]])
def test_the_recorded_replies_leave_300_orders_in_ten_seconds(build, clock, products):
    for name in products:
        info = (SHARED / "recent" / f"{name.lower()}_exchange_info.json").read_bytes()
        transport = Scripted(info, {}, clock=clock)
        client = build(name, **KEYS, clock=clock, transport=transport)
        client.exchange_info()
    clock.align(60, 1)
    path = "/dapi/v1/order"
    for _ in range(300):
        client.request("POST", path, signed=True)
    with pytest.raises(RateLimited, match="not sent"):
        client.new_order("BTCUSD_PERP", "BUY", "MARKET", quantity=1)


def test_an_omitted_shared_limit_keeps_its_announced_size(build, clock):
    minute = {"rateLimitType": "ORDERS", "interval": "MINUTE", "intervalNum": 1, "limit": 900}
    short = minute | {"interval": "SECOND", "intervalNum": 10, "limit": 70}
    for name, path, limits in [("Usdm", "fapi", [minute, short]), ("Coinm", "dapi", [minute])]:
        client = build(name, **KEYS, transport=Scripted({"rateLimits": limits}))
        client.request("GET", f"/{path}/v1/exchangeInfo")
    assert order_limits(client) == {10: 70, 60: 900}


def test_cancel_only_goes_out_at_the_order_limit(sim, connect):
    sim.set_limit("spot-orders-10s", 2)
    spot = connect(max_order_wait=0)
    spot.exchange_info()

    def replace(order, mode):
        options = {"cancel_order_id": order.order_id, "order_rate_limit_exceeded_mode": mode}
        spot.cancel_replace("BTCUSDT", "BUY", "LIMIT", "STOP_ON_FAILURE", **LIMIT_BUY, **options)

    for order in [buy(spot), buy(spot)]:  # the second meets the hold that the first one caused
        with pytest.raises(RateLimited, match="not sent"):
            replace(order, "DO_NOTHING")
        with pytest.raises(ReplaceFailed) as caught:
            replace(order, "CANCEL_ONLY")
        assert caught.value.canceled.order_id == order.order_id
    assert spot.open_orders() == []


@pytest.mark.parametrize("code", [-1003, -1015])
@pytest.mark.parametrize("call", [lambda margin: margin.account(), buy])
def test_a_429_on_a_sapi_endpoint_holds_that_endpoint_alone(sim, connect, clock, call, code):
    spot, margin = connect(), connect("Margin", retries=0)
    margin.open_orders()
    sim.inject("rate_limit", code=code, retry_after=90)
    with pytest.raises(RateLimited):
        call(margin)
    with pytest.raises(RateLimited, match="not sent"):
        call(connect("Margin"))
    spot.cancel_order("BTCUSDT", order_id=buy(spot).order_id)
    margin.open_orders()
    assert clock.slept == []


def test_a_418_on_a_sapi_endpoint_stops_all(sim, connect):
    margin = connect("Margin")
    margin.open_orders()
    sim.inject("rate_limit", status=418, retry_after=120)
    for call in (margin.account, margin.open_orders, connect().ping):
        with pytest.raises(RateLimited):
            call()


@pytest.mark.parametrize("window", ["6000.346", 6000.346, Decimal("6000.3460")])
def test_spot_takes_a_fraction_of_a_millisecond(sim, connect, window):
    buy(connect(recv_window=window))
    buy(connect(), recv_window=window)
    assert [parse_qs(r.query)["recvWindow"] for r in sent(sim, "POST")] == [["6000.346"]] * 2


def test_so_does_its_websocket_api(sim):
    options = {"base_url": sim.url, "recv_window": "6000.346"}
    with Spot(sim.api_key, sim.secret, **options) as spot, spot.ws_api() as api:
        assert buy(api).status == buy(api, recv_window="7000.5").status == "NEW"


@pytest.mark.parametrize(
    ("product", "window"),
    [("Spot", "6000.3461"), ("Spot", "soon"), ("Usdm", "6000.346"), ("Margin", 6000.5)],
)
def test_a_window_that_the_product_cannot_take(sim, connect, product, window):
    with pytest.raises(ValueError, match="recv_window"):
        connect(product, recv_window=window)
    with pytest.raises(ValueError, match="recv_window"):
        buy(connect(product), recv_window=window)
    assert sim.requests == []
