import gzip
import json
import pickle
import threading
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import httpx
import msgspec
import pytest

from binancekit import (
    ApiError,
    ConnectionFailed,
    DecodeError,
    OutcomeUnknown,
    RateLimited,
    Spot,
    Unknown,
    decode_event,
    decode_response,
)
from binancekit.spot import MiniTicker24hr, OrderAck, OrderFull, OrderResult, Ticker24hr
from binancekit.wire.decoding import MAX_DEPTH
from tests.support import CAPTURES, LIMIT_BUY, FakeClock, Scripted, needs_shared

TRADE = {"id": 1, "price": "2.50", "qty": "3", "quoteQty": "7.5", "time": 4}
TRADE |= {"isBuyerMaker": True, "isBestMatch": True}


def test_a_reply_has_the_form_that_was_asked_for(connect):
    spot = connect()
    assert isinstance(spot.ticker_price("BTCUSDT").price, Decimal)
    assert len(spot.ticker_price()) > 1
    assert type(spot.ticker_24hr("BTCUSDT")) is Ticker24hr
    assert type(spot.ticker_24hr(type="MINI")[0]) is MiniTicker24hr
    for form, model in {"ACK": OrderAck, "RESULT": OrderResult, None: OrderFull}.items():
        order = spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY, new_order_resp_type=form)
        assert type(order) is model
        assert not order.recovered


def test_a_new_status_and_a_new_filter_are_there_to_read(connect, build):
    info = json.loads(connect().raw.exchange_info().body)
    novel = {"filterType": "MOON_PHASE", "phase": "full"}
    info["symbols"][1]["status"] = "NEW_STATE"
    info["symbols"][1]["filters"].append(novel)
    symbols = build(transport=Scripted(info)).exchange_info().symbols
    assert symbols[1].status == symbols[1].status.value == "NEW_STATE"
    assert symbols[1].filters[-1] == Unknown(novel)
    assert symbols[1].filters[-1].filter_type == "MOON_PHASE"
    assert isinstance(symbols[1].filters[0].tick_size, Decimal)


@pytest.mark.parametrize(
    ("change", "field", "value"),
    [
        ({"price": 12.5}, "price", Decimal("12.5")),
        ({"id": "42"}, "id", 42),
        ({"price": ""}, "price", None),
        ({"isBuyerMaker": "false"}, "is_buyer_maker", False),
        ({"added": {"deep": [1]}}, "price", Decimal("2.50")),
    ],
)
def test_respelt_and_added_fields_decode(build, change, field, value):
    trades = build(transport=Scripted([TRADE, TRADE | change])).trades("X")
    assert repr(getattr(trades[1], field)) == repr(value)


def test_the_tolerant_path_keeps_every_digit():
    body = '{"symbol":12.5,"price":0.12345678901234567890123}'
    ticker = decode_response("spot", "GET /api/v3/ticker/price", body)
    assert (ticker.symbol, ticker.price) == ("12.5", Decimal("0.12345678901234567890123"))


def test_recorded_replies_with_the_same_keys_are_told_apart():
    balance = {"asset": "USDT", "marginBalance": "1", "walletBalance": "1"}
    day = {"type": "futures", "updateTime": 1, "data": {"assets": [balance], "position": []}}
    body = json.dumps({"code": 200, "msg": "", "snapshotVos": [day]})
    assert type(decode_response("wallet", "account_snapshots", body)).__name__ == "FuturesSnapshots"


def test_an_unknown_event_type_decodes():
    assert decode_event("spot", '{"e":"novelty","x":1}').raw == {"e": "novelty", "x": 1}


def test_a_missing_field_names_its_path_and_keeps_the_body(build):
    broken = [TRADE, {key: value for key, value in TRADE.items() if key != "qty"}]
    with pytest.raises(DecodeError, match=r"missing at \$\[1\].qty") as caught:
        build(transport=Scripted(broken)).trades("X")
    assert (caught.value.path, json.loads(caught.value.body)) == ("$[1].qty", broken)


@pytest.mark.parametrize(
    ("status", "body", "code", "message"),
    [
        (400, b'{"code":-1121,"msg":"Invalid symbol."}', -1121, "Invalid symbol."),
        (200, b'{"code":-1121,"msg":"Invalid symbol."}', -1121, "Invalid symbol."),
        (403, b"<html>\n<h1>Blocked</h1></html>", None, "<html> <h1>Blocked</h1></html>"),
        (404, b"", None, "empty reply: Not Found"),
        (302, b"\xff", None, "\ufffd"),
    ],
)
def test_errors_carry_status_code_and_message(build, status, body, code, message):
    transport = Scripted(httpx.Response(status, content=body))
    with pytest.raises(ApiError) as caught:
        build(transport=transport).ping()
    error = caught.value
    assert (error.status, error.code, error.message) == (status, code, message)
    assert len(transport.requests) == 1


@pytest.mark.parametrize(
    "error",
    [
        RateLimited("slow", retry_after=2.0, code=-1003, status=429),
        OutcomeUnknown("lost", operation="x", params={"a": 1}, sent_at=1, client_order_id="c"),
    ],
)
def test_errors_cross_process_boundaries(error):
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), vars(copy)) == (type(error), str(error), vars(error))


def test_reads_retry_with_growing_jittered_pauses(build):
    clock = FakeClock()
    failures = httpx.ReadError("reset"), httpx.Response(502), httpx.ConnectError("refused")
    assert build(transport=Scripted(*failures, [TRADE]), clock=clock).trades("X")[0].id == 1
    for pause, ceiling in zip(clock.slept, (0.1, 0.2, 0.4), strict=True):
        assert ceiling / 2 <= pause < ceiling


def test_retries_end(build):
    transport = Scripted(httpx.ReadTimeout("slow"))
    with pytest.raises(ConnectionFailed, match="ping failed: ReadTimeout"):
        build(transport=transport, clock=FakeClock(), retries=2).ping(timeout=0.5)
    assert [r.extensions["timeout"]["read"] for r in transport.requests] == [0.5] * 3


def test_eight_threads_each_see_their_own_reply_and_headers():
    together = threading.Barrier(8)

    def answer(request):
        symbol = request.url.params["symbol"]
        together.wait()
        return httpx.Response(200, json={"symbol": symbol, "price": "1"}, headers={"X-For": symbol})

    spot = Spot(transport=Scripted(answer), limits="memory:threads")
    names = [f"S{number}" for number in range(32)]
    with ThreadPoolExecutor(8) as pool:
        replies = list(pool.map(spot.raw.ticker_price, names))
    seen = [(r.status, r.data.symbol, r.headers["X-For"]) for r in replies]
    assert seen == [(200, name, name) for name in names]


def test_threads_share_real_connections_without_mixing_replies(sim):
    limits = list(range(1, 65))
    with Spot(base_url=sim.url, limits="memory:pool") as spot, ThreadPoolExecutor(8) as pool:
        replies = pool.map(lambda limit: spot.klines("BTCUSDT", "1m", limit=limit), limits)
        assert list(map(len, replies)) == limits


def test_a_reply_that_inflates_past_the_limit_is_refused(build, monkeypatch):
    def packed(size):
        stream = httpx.ByteStream(gzip.compress(b"{}" + b" " * size))
        return httpx.Response(200, stream=stream, headers={"Content-Encoding": "gzip"})

    client = build(transport=Scripted(packed(20 * 2**20), packed(2**21)))
    assert len(client.raw.ping().body) > 20 * 2**20
    monkeypatch.setattr("binancekit.http.messages.MAX_REPLY_BYTES", 2**20)
    with pytest.raises(DecodeError, match="larger than the limit"):
        client.ping()


@pytest.mark.parametrize("opening", [b"[", b'{"a":', b"[[],"])
def test_deep_nesting_is_refused(build, opening):
    client = build(transport=Scripted(b'{"x":' + opening * 200_000))
    with pytest.raises(DecodeError, match=f"deeper than {MAX_DEPTH}"):
        client.ping()


def test_brackets_in_text_are_not_nesting(build):
    assert build(transport=Scripted(['\\"' + "[" * 999])).request("GET", "/x") == [
        '\\"' + "[" * 999
    ]


def assert_unchanged(recorded, decoded, path="$"):
    """Every recorded value is in the model, digit for digit."""
    if isinstance(recorded, dict):
        for key, value in recorded.items():
            assert key in decoded, f"{path}.{key} was dropped"
            assert_unchanged(value, decoded[key], f"{path}.{key}")
    elif isinstance(recorded, list):
        for pair in zip(recorded, decoded, strict=True):
            assert_unchanged(*pair, f"{path}[]")
    elif isinstance(decoded, Decimal):
        assert format(decoded, "f") == str(recorded), path
    else:
        assert decoded == recorded or str(decoded) == recorded, path


@needs_shared
@pytest.mark.parametrize(
    ("product", "prefix"), [("spot", "/api/v3"), ("usdm", "/fapi/v1"), ("coinm", "/dapi/v1")]
)
def test_recorded_replies_decode_with_no_value_changed(product, prefix):
    files = dict.fromkeys((CAPTURES / product / "depth").iterdir(), "depth")
    files[CAPTURES / product / "exchange_info.json"] = "exchangeInfo"
    for file, endpoint in files.items():
        model = decode_response(product, f"GET {prefix}/{endpoint}", file.read_bytes(), strict=True)
        plain = msgspec.to_builtins(model, builtin_types=[Decimal])
        assert_unchanged(json.loads(file.read_bytes()), plain)
