import hashlib
import hmac
import json
import socket
from datetime import UTC, datetime, timedelta, timezone
from decimal import Decimal, localcontext
from urllib.parse import parse_qsl

import httpx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from binancekit import ApiError, InvalidOrder, Spot
from binancekit.spot import Side
from binancekit.usdm import BatchOrder
from binancekit.wire.encoding import encode_arguments
from binancekit_api.spot.operations import OPERATIONS
from tests.support import LIMIT_BUY, Scripted

REFUSAL = httpx.Response(400, json={"code": -1100, "msg": "no"})


@pytest.fixture
def wire(build):
    """Calls a method, and returns the query that it sent."""

    def wire(method, *args, product="Spot", options=None, **kwargs):
        transport = Scripted(REFUSAL)
        client = build(product, api_key="k", secret="s", transport=transport, **(options or {}))
        with pytest.raises(ApiError):
            getattr(client, method)(*args, **kwargs)
        return transport.requests[0].url.query.decode()

    return wire


def test_text_is_encoded_once_and_signed_as_sent(sim, connect):
    with pytest.raises(ApiError) as caught:
        connect().my_trades("测试币USDT", extra={"email": "sub+1@example.com&x=%41"})
    assert caught.value.code != -1022
    payload, _, signature = sim.requests[-1].query.rpartition("&signature=")
    assert payload.startswith(
        "symbol=%E6%B5%8B%E8%AF%95%E5%B8%81USDT&email=sub%2B1%40example.com%26x%3D%2541&timestamp="
    )
    assert signature == hmac.new(b"sim-secret", payload.encode(), hashlib.sha256).hexdigest()


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.00000073, "0.00000073"),
        (Decimal("7.3E-7"), "0.00000073"),
        ("7.3e-7", "0.00000073"),
        (2.3, "2.3"),
        (Decimal("1E+3"), "1000"),
        (12, "12"),
        (
            Decimal("12345678901234567890123456789.12345678"),
            "12345678901234567890123456789.12345678",
        ),
    ],
)
def test_numbers_are_exact_and_plain(wire, value, text):
    with localcontext(prec=3):
        query = dict(parse_qsl(wire("new_order", "X", Side.BUY, "LIMIT", price=value)))
    assert (query["price"], query["side"]) == (text, "BUY")


@given(st.floats(min_value=1e-12, max_value=1e15))
def test_a_float_keeps_its_value(value):
    order = {"symbol": "X", "side": "BUY", "type": "LIMIT", "price": value}
    text = encode_arguments(OPERATIONS["new_order"], order)["price"]
    assert float(text) == value
    assert set(text) <= set("0123456789.")


def test_times_lists_booleans_and_recv_window(wire):
    tokyo = datetime(2024, 3, 1, 9, 0, 0, 1000, tzinfo=timezone(timedelta(hours=9)))
    assert "startTime=1709251200001" in wire("klines", "X", "1m", start_time=tokyo)
    assert wire("ticker_price", symbols=("A", "B")) == "symbols=%5B%22A%22%2C%22B%22%5D"
    query = wire("account", omit_zero_balances=False, options={"recv_window": 700})
    assert query.startswith("omitZeroBalances=false&recvWindow=700&timestamp=")
    assert "recvWindow=9&" in wire("account", recv_window=9, options={"recv_window": 700})


def test_a_batch_has_these_bytes_from_either_client(wire):
    first = {"symbol": "X", "side": "BUY", "type": "MARKET", "quantity": 1e-7}
    first |= {"reduce_only": True, "new_client_order_id": "a"}
    second = BatchOrder(
        symbol="Y", side="SELL", type="MARKET", quantity=Decimal(2), new_client_order_id="b"
    )
    query = dict(parse_qsl(wire("new_batch_orders", [first, second], product="Usdm")))
    assert query["batchOrders"] == (
        '[{"symbol":"X","side":"BUY","type":"MARKET","reduceOnly":"true",'
        '"quantity":"0.0000001","newClientOrderId":"a"},'
        '{"symbol":"Y","side":"SELL","type":"MARKET","quantity":"2","newClientOrderId":"b"}]'
    )
    query = dict(parse_qsl(wire("cancel_batch_orders", "X", order_id_list=[1, 2], product="Usdm")))
    assert json.loads(query["orderIdList"]) == [1, 2]


ITEM = {"symbol": "X", "side": "BUY", "type": "LIMIT"}
BAD_CALLS = [
    *[
        (lambda c, bad=bad: c.new_order("X", "BUY", "LIMIT", price=bad), "price")
        for bad in (float("nan"), float("inf"), Decimal("NaN"), "Infinity", True, "1,5", "1e999")
    ],
    (lambda c: c.klines("X", "1m", start_time=datetime(2024, 1, 1)), "start_time"),
    (lambda c: c.klines("X", "1m", limit=1.5), "limit"),
    (lambda c: c.klines(None, "1m"), "symbol"),
    (lambda c: c.open_orders(""), "symbol"),
    (lambda c: c.get_order("X", order_id=9007199254740993e2), "order_id"),
    (lambda c: c.new_order("X", "BUY", "LIMIT", quantiy=1), "quantiy"),
    (lambda c: c.new_batch_orders([{**ITEM, "quantiy": 1}]), "did you mean 'quantity'"),
    (lambda c: c.new_batch_orders([{**ITEM, "price": True}]), r"batch_orders\[0\].price"),
    (lambda c: c.new_batch_orders([ITEM] * 6), "takes 5"),
    (lambda c: c.new_batch_orders([{**ITEM, "new_client_order_id": "a"}] * 2), "same client id"),
    (lambda c: c.account(extra={"timestamp": 1}), "timestamp"),
    (lambda c: c.ping(timeout=0), "timeout"),
    (lambda c: c.request("GET", "https://elsewhere/x"), "path"),
    (lambda c: c.request("GET", "/x?a=1"), "path"),
]


@pytest.mark.parametrize(("call", "named"), BAD_CALLS)
def test_a_bad_argument_is_refused_before_sending(build, call, named):
    transport = Scripted({})
    with pytest.raises((ValueError, TypeError), match=named):
        call(build("Usdm", api_key="k", secret="s", transport=transport))
    assert transport.requests == []


def test_a_futures_stop_is_pointed_to_the_algo_method(sim, connect):
    usdm = connect("Usdm")
    with pytest.raises(InvalidOrder, match="new_algo_order"):
        usdm.new_order("BTCUSDT", "SELL", "STOP_MARKET", quantity=1, stop_price=50_000)
    with pytest.raises(InvalidOrder, match="new_algo_order"):
        usdm.new_batch_orders([ITEM, {**ITEM, "type": "TAKE_PROFIT"}])
    assert not sim.requests


def test_a_signed_call_needs_keys(build):
    with pytest.raises(ValueError, match="new_order needs a client built with api_key"):
        build(transport=Scripted({})).new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)


def test_request_reaches_endpoints_outside_the_spec(build):
    transport = Scripted(b'{"rate":0.10}')
    client = build(api_key="k", secret="s", transport=transport)
    when = datetime(2024, 3, 1, tzinfo=UTC)
    reply = client.request("GET", "/sapi/v1/a b", {"n": 1e-7, "t": when, "no": None}, signed=True)
    assert repr(reply) == "{'rate': Decimal('0.10')}"
    request = transport.requests[0]
    assert request.url.raw_path.startswith(b"/sapi/v1/a%20b?n=0.0000001&t=1709251200000&timestamp=")
    assert request.headers["X-MBX-APIKEY"] == "k"


@pytest.mark.parametrize(
    ("product", "env", "host"),
    [
        ("Spot", "live", "api.binance.com"),
        ("Spot", "testnet", "testnet.binance.vision"),
        ("Spot", "demo", "demo-api.binance.com"),
        ("Spot", "us", "api.binance.us"),
        ("Usdm", "live", "fapi.binance.com"),
    ],
)
def test_environments(build, product, env, host):
    transport = Scripted({})
    build(product, env=env, transport=transport).ping()
    assert (transport.requests[0].url.scheme, transport.requests[0].url.host) == ("https", host)


@pytest.mark.parametrize(
    ("product", "options", "cause"),
    [
        ("Usdm", {"env": "us"}, "usdm has no 'us' environment"),
        ("Margin", {"env": "testnet"}, "margin has no 'testnet' environment"),
        ("Wallet", {"env": "testnet"}, "wallet has no 'testnet' environment"),
        ("Spot", {"env": "prod"}, "it has live"),
        ("Spot", {"base_url": "127.0.0.1:9000"}, "base_url"),
        ("Spot", {"base_url": "http://127.0.0.1/api"}, "origin alone"),
        ("Spot", {"recv_window": 60_001}, "recv_window"),
        ("Spot", {"limits": "postgres://x"}, "limits must start"),
    ],
)
def test_bad_options(build, product, options, cause):
    with pytest.raises(ValueError, match=cause):
        build(product, **options)


def test_a_constructor_opens_no_socket(monkeypatch):
    monkeypatch.setattr(socket, "socket", None)
    monkeypatch.setattr(socket, "getaddrinfo", None)
    assert Spot("k", "s", base_url="http://127.0.0.1:9").key_type == "HMAC"
