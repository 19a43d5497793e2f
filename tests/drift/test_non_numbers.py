"""No reply or event gives a NaN or an infinity, whatever the caller's decimal context."""

import decimal
import json

import pytest

from binancekit import DecodeError, decode_event, decode_response
from binancekit.spot import Kline
from binancekit.wire.decoding import parse_json, to_model
from tests.drift.mutations import changed, event, example, schema_warnings

TEXTS = ["NaN", "nan", "-sNaN", "NaN12", "Infinity", "-inf", " INF ", "soon"]
KLINE = [1, "1", "1", "1", "1", "1", 2, "1", 1, "1", "1", "0"]


@pytest.fixture(params=["DefaultContext", "ExtendedContext"], autouse=True)
def context(request):
    with decimal.localcontext(getattr(decimal, request.param)):
        yield


def order(text, **options):
    reply = changed(example("usdm", "get_order"), ["stopPrice"], text)
    return decode_response("usdm", "get_order", json.dumps(reply), **options).stop_price


def account_event(text, **options):
    frame = changed(event("usdm", "ORDER_TRADE_UPDATE"), ["o", "sp"], text)
    return decode_event("usdm", json.dumps(frame), **options).order.stop_price


def combined_frame(text, **options):
    frame = {
        "stream": "btcusdt@kline_1m",
        "data": changed(event("spot", "kline"), ["k", "q"], text),
    }
    return decode_event(
        "spot", json.dumps(frame, separators=(",", ":")), **options
    ).kline.quote_volume


@pytest.mark.parametrize("read", [order, account_event, combined_frame])
def test_text_that_is_no_number_gives_none_and_a_warning(read):
    for text in TEXTS:
        with schema_warnings() as caught:
            assert (read(text), read(text), len(caught)) == (None, None, 1), text
        with pytest.raises(DecodeError):
            read(text, strict=True)
    assert read("") is read("", strict=True) is None
    assert read("1.5") == decimal.Decimal("1.5")


@pytest.mark.parametrize("text", ["NaN", "-Infinity"])
def test_a_large_reply_is_checked_too(text):
    rows = [*[KLINE] * 1400, changed(KLINE, [7], text)]
    with pytest.raises(DecodeError, match=r"\$\[1400\]\[7\]"):
        decode_response("spot", "klines", json.dumps(rows), strict=True)


def test_so_is_a_reply_that_was_pieced_together():
    with schema_warnings():
        assert to_model(changed(KLINE, [7], "NaN"), Kline).quote_volume is None


def test_a_number_too_large_to_hold_is_an_error():
    with pytest.raises(DecodeError):
        parse_json(b"[1e99999999999999999999]")


def test_an_asset_may_have_such_a_name():
    reply = changed(example("spot", "account"), ["balances", 0, "asset"], "NAN")
    assert (
        decode_response("spot", "account", json.dumps(reply), strict=True).balances[0].asset
        == "NAN"
    )
