import importlib
import json
from decimal import Decimal

import msgspec
import pytest

from binancekit.errors import DecodeError
from binancekit.streams import Gap, decode_event, events
from binancekit_api.base import Unknown
from tests.streams.scripted import combined, trade
from tests.support import CAPTURES, needs_shared


def assert_holds(decoded, sent):
    if isinstance(sent, dict):
        for key, value in sent.items():
            assert_holds(decoded[key], value)
    elif isinstance(sent, list):
        for pair in zip(decoded, sent, strict=True):
            assert_holds(*pair)
    elif isinstance(decoded, Decimal):
        assert format(decoded, "f") == sent
    else:
        assert (type(decoded), decoded) == (type(sent), sent)


@pytest.mark.parametrize("product", ["spot", "usdm", "coinm"])
@needs_shared
def test_recorded_frames_decode_with_no_value_changed(product):
    pytest.importorskip(f"binancekit_api.{product}.streams")
    for frame in (CAPTURES / product / "stream.jsonl").read_bytes().splitlines():
        sent = json.loads(frame)["data"]
        event = decode_event(product, frame, strict=True)
        assert_holds(msgspec.to_builtins(event, builtin_types=[Decimal]), sent)
        assert decode_event(product, json.dumps(sent)) == event


def test_every_wrapping_gives_the_same_event():
    frames = [
        json.dumps(trade(7)),
        json.dumps(trade(7)).encode(),
        combined("btcusdt@aggTrade", trade(7)),
        combined("notInTheSpec", trade(7)),
        json.dumps({"data": trade(7), "stream": "btcusdt@aggTrade", "new": 1}),
        json.dumps({"subscriptionId": 0, "event": trade(7)}),
    ]
    (event,) = {decode_event("spot", frame) for frame in frames}
    assert (event.agg_trade_id, str(event.quantity)) == (7, "0.0020")


def test_an_all_market_array_is_a_list_that_may_hold_unknown_events():
    ticker = {"e": "24hrMiniTicker", "E": 1, "s": "BTCUSDT", **dict.fromkeys("cohlvq", "2.50")}
    data = [ticker, {"e": "new"}]
    for frame in (json.dumps(data), combined("!miniTicker@arr", data)):
        known, unknown = decode_event("spot", frame)
        assert (known.symbol, unknown) == ("BTCUSDT", Unknown(raw={"e": "new"}))


def test_partial_depth_takes_its_symbol_from_the_stream_name():
    data = {"lastUpdateId": 9, "bids": [["1.10", "2"]], "asks": []}
    assert decode_event("spot", combined("ethbtc@depth5@100ms", data)).symbol == "ETHBTC"
    bare = decode_event("spot", json.dumps(data))
    assert (bare.symbol, bare.bids[0].price) == (None, Decimal("1.10"))


@pytest.mark.parametrize(
    "frame",
    [
        "",
        "7",
        "[7]",
        b"\xff",
        "[" * 100_000,
        '{"e":"aggTrade"}',
        combined("btcusdt@bookTicker", {"u": 1}),
        Gap(("a",), 1, 2, "overflow").to_json().replace(b'"version":1', b'"version":2'),
        '{"gap":{},"version":1}',
    ],
    ids=lambda frame: repr(frame[:20]),
)
def test_a_broken_frame_is_a_decode_error(frame):
    with pytest.raises(DecodeError):
        decode_event("spot", frame)


def test_an_oversized_frame_is_refused(monkeypatch):
    monkeypatch.setattr("binancekit.streams.decoding.MAX_FRAME_BYTES", 10)
    with pytest.raises(DecodeError, match="limit of 10 bytes"):
        decode_event("spot", json.dumps(trade(1)))


@pytest.mark.parametrize("product", ["futures", "", "spot.streams", None])
def test_an_unknown_product_is_named(product):
    with pytest.raises(ValueError, match="not a product with streams"):
        decode_event(product, "{}")


@pytest.mark.parametrize("product", ["spot", "usdm"])
def test_every_stream_of_the_spec_is_found_by_name(product):
    module = importlib.import_module(f"binancekit_api.{product}.streams")
    for stream in module.STREAMS.values():
        values = {param.wire: (*param.choices, "btcusdt")[0] for param in stream.params}
        assert events.catalog(product).names.find(stream.address.format(**values)) is stream
    for model in module.EVENTS.values():
        keys = {field.name: field.encode_name for field in msgspec.structs.fields(model)}
        assert keys["event_type"] == "e"
